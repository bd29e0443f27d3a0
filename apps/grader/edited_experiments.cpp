#include "grader/edited_experiments.hpp"

#include <algorithm>
#include <string>

#include "grader/compilers.hpp"
#include "grader/receiver_trial.hpp"
#include "grader/source_edits.hpp"
#include "grading/placeholders.hpp"
#include "grading/places.hpp"
#include "grading/slips.hpp"
#include "grading/words.hpp"
#include "text/characters.hpp"

namespace app {
namespace edited_experiments {
namespace {

namespace grading = crclib::grading;

/// The written data may already have its zeros, so its own remainder is fair too.
bool is_a_fair_result(const std::string& bits, const std::string& data,
                      const std::string& generator) {
    if (generator == data) {
        return false;
    }
    const std::string codeword = grading::codeword_with({}, data, generator);
    const std::string remainder = grading::remainder_with({}, data, generator);
    const std::string value = grading::from_first_one(bits);
    const bool is_padded = data.ends_with(std::string(generator.size() - 1, '0'));
    return bits == codeword || value == grading::from_first_one(codeword.substr(data.size())) ||
           (is_padded && bits.ends_with(grading::from_first_one(remainder)));
}

/// The script with the choice that a damaged case would make, in every case.
std::string always_damaging(const std::string& script, const grading::Case& damaged) {
    std::string fixed;
    for (const std::string_view line : crclib::split(script, '\n')) {
        const bool is_a_choice = line.starts_with("{damaged:") || line.starts_with("{position");
        fixed += is_a_choice ? grading::fill_in(line, damaged, 0) : std::string{line};
        fixed += '\n';
    }
    fixed.pop_back();
    return fixed;
}

/// What to type to reach the check. The sender's own lines come first. Many programs check only
/// after they were told to flip a bit. The channel undoes that flip.
std::vector<std::string> scripts_to_the_check(Subject& subject, const SenderFacts& sender) {
    const Attempt& sent = *sender.attempt;
    std::vector<std::string> scripts{sent.driver.typed};
    Explorer explorer{subject, subject.drivers_for(grading::Role::receiver),
                      grading::Aim::check_typed, sent.probe.test.generator, sent.shape};
    const std::optional<Attempt> attempt = explorer.next();
    if (attempt && receiver_experiment::damages_itself(attempt->driver)) {
        // The third bit lies inside even the shortest case.
        const grading::Case& test = attempt->probe.test;
        const grading::Case damaged =
            grading::make_case(grading::Role::receiver, "", test.generator, "", test.data, {3});
        scripts.push_back(always_damaging(attempt->driver.typed, damaged));
    }
    return scripts;
}

/// The same lines are typed in every case. Only the channel differs.
Attempt attempt_through_channel(Subject& edited, const SenderFacts& sender,
                                const std::string& script) {
    Attempt attempt = *sender.attempt;
    attempt.driver.role = grading::Role::receiver;
    attempt.driver.command = edited.program.command;
    attempt.driver.typed = script;
    attempt.driver.has_channel = true;
    attempt.shape.suits_a_channel = true;
    if (attempt.shape.is_text) {
        attempt.shape.coding = sender.encoding;
    }
    attempt.driver.text_coding = sender.encoding;
    const crclib::Polynomial generator = sender.generator.value_or(attempt.probe.test.generator);
    grading::ShortCases cases{grading::Role::receiver, attempt.shape, 1};
    attempt.probe = edited.run(attempt.driver, cases.clean(generator, attempt.shape.bits));
    return attempt;
}

/// A program that asks for a codeword must be judged by what it does with that one.
bool may_check_itself(const Subject& subject) {
    const grading::SourceClues& clues = subject.clues;
    const bool may_check = clues.speaks_of_checking || clues.has_verdict || clues.hints_at_verdict;
    return may_check && subject.may_be(grading::Role::receiver) && !subject.has_socket() &&
           !subject.has_asked_for_codeword;
}

/// The channel between the statements of C and C++ looks into arrays of char and int, and into
/// strings. A source with no other container has nowhere else to keep its codeword.
bool has_only_plain_arrays(const BuiltProgram& program) {
    const SourceLanguage language = program.sources.front().language;
    const bool is_c = language == SourceLanguage::c || language == SourceLanguage::cpp;
    return is_c && program.sources.size() == 1 &&
           !grading::has_word(grading::words_of(program.source_text),
                              "bool bitset short long unsigned vector deque list queue struct "
                              "class float double");
}

std::optional<PartResult> examine_copy(const BuiltProgram& copy, const SenderFacts& sender,
                                       const std::string& script, bool reaches_every_array) {
    Subject edited{copy, sender.subject->options};
    const Attempt attempt = attempt_through_channel(edited, sender, script);
    receiver_experiment::Trial trial{edited, attempt, Delivery{}, sender, true};
    trial.has_channel_in_every_array = reaches_every_array;
    const bool is_silent = trial.glance() == receiver_experiment::Trial::Impression::silent;
    if (is_silent || !trial.accepts_clean()) {
        return std::nullopt;
    }
    PartResult result = trial.judge();
    if (result.status == PartStatus::unclear) {
        return std::nullopt;
    }
    add_remark(result,
               "It checks only its own codeword, so the grader tested a copy in which that "
               "codeword is damaged on its way to the check.");
    return result;
}

/// The edit at the calls changes the least, so it comes first.
std::optional<PartResult> examine_self_check(Subject& subject, const SenderFacts& sender) {
    if (!sender.attempt) {
        return std::nullopt;
    }
    const std::vector<std::string> scripts = scripts_to_the_check(subject, sender);
    const SourceFile& main = subject.program.sources.front();
    const std::optional<std::string> at_statements = insert_channel_at_statements(main);
    for (const std::optional<std::string>& text :
         {insert_channel(main, subject.program.source_text), at_statements}) {
        const bool reaches_every_array =
            text == at_statements && has_only_plain_arrays(subject.program);
        const std::optional<BuiltProgram> copy =
            text ? compile_edited(subject.program, *text) : std::nullopt;
        for (std::size_t index = 0; copy && index < scripts.size(); ++index) {
            std::optional<PartResult> result =
                examine_copy(*copy, sender, scripts[index], reaches_every_array);
            if (result) {
                return result;
            }
        }
    }
    return std::nullopt;
}

}  // namespace
}  // namespace edited_experiments

std::vector<BuiltProgram> programs_that_ask(const std::vector<Subject>& subjects) {
    std::vector<BuiltProgram> programs;
    bool has_edited_one = false;
    for (const Subject& subject : subjects) {
        const BuiltProgram& program = subject.program;
        const std::optional<std::string> text = ask_for_written_values(program.sources.front());
        std::optional<BuiltProgram> edited;
        if (text && !subject.keeps_hanging()) {
            edited = compile_edited(program, *text);
        }
        has_edited_one = has_edited_one || edited.has_value();
        programs.push_back(edited.value_or(program));
    }
    if (!has_edited_one) {
        return {};
    }
    return programs;
}

bool fails_on_its_own_data(Subject& subject) {
    namespace grading = crclib::grading;
    const std::string data = written_data(subject.program.sources.front());
    const std::vector<Driver> drivers = subject.drivers_for(grading::Role::sender);
    if (data.empty() || drivers.empty() || subject.clues.generators.empty()) {
        return false;
    }
    const grading::Case any_case =
        grading::make_case(grading::Role::sender, "", subject.clues.generators.front(), "", data);
    const grading::Dialogue dialogue = subject.run(drivers.front(), any_case).dialogue;
    std::vector<grading::BitRun> runs = grading::runs_at(false, any_case, dialogue);
    const std::vector<grading::BitRun> sent = grading::runs_at(true, any_case, dialogue);
    runs.insert(runs.end(), sent.begin(), sent.end());
    const auto is_right = [&](const grading::BitRun& run) {
        return std::ranges::any_of(subject.clues.generators, [&](const crclib::Polynomial& each) {
            return edited_experiments::is_a_fair_result(run.bits, data, each.to_bits());
        });
    };
    return dialogue.ending == grading::Ending::exited && !runs.empty() &&
           std::ranges::none_of(runs, is_right);
}

std::optional<PartResult> examine_without_own_flip(const std::string& program,
                                                   std::vector<Subject>& subjects,
                                                   const SenderFacts& sender) {
    const auto is_meant = [&](const Subject& each) { return each.program.name == program; };
    const auto subject = std::ranges::find_if(subjects, is_meant);
    if (subject == subjects.end() || !subject->has_socket() || !subject->clues.may_inject_errors ||
        !subject->clues.has_verdict || &*subject == sender.subject) {
        return std::nullopt;
    }
    const BuiltProgram& original = subject->program;
    const SourceFile& main = original.sources.front();
    for (const std::optional<std::string>& text :
         {insert_channel(main, original.source_text), insert_channel_at_statements(main)}) {
        const std::optional<BuiltProgram> copy =
            text ? compile_edited(original, *text) : std::nullopt;
        if (!copy) {
            continue;
        }
        Subject edited{*copy, subject->options};
        edited.has_channel = true;
        std::optional<PartResult> result = examine_receiver(edited, subjects, sender);
        if (result && result->status == PartStatus::right) {
            add_remark(*result,
                       "It flips a bit of each frame on purpose, so the grader tested a copy in "
                       "which that flip is undone.");
            return result;
        }
    }
    return std::nullopt;
}

std::optional<PartResult> examine_self_checks(const std::vector<Subject>& subjects,
                                              const SenderFacts& sender) {
    for (const Subject& subject : subjects) {
        if (!edited_experiments::may_check_itself(subject)) {
            continue;
        }
        // Another program may have been taken for the sender. Then this one is studied now.
        std::vector<Subject> alone{subject};
        alone.front().forget_hangs();
        SenderFacts facts = sender;
        if (sender.subject != &subject) {
            static_cast<void>(find_sender(alone, facts));
        }
        std::optional<PartResult> result =
            edited_experiments::examine_self_check(alone.front(), facts);
        if (result) {
            return result;
        }
    }
    return std::nullopt;
}

}  // namespace app
