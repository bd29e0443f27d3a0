#include "grader/experiment.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "crclib/error.hpp"
#include "grader/edited_experiments.hpp"
#include "grader/findings.hpp"
#include "system/failure.hpp"

namespace app {
namespace {

using crclib::grading::Role;

/// A client is most often the sender, and a server least often.
int place_among_senders(const Subject& subject) {
    if (subject.clues.listens) {
        return 2;
    }
    if (subject.clues.connects) {
        return 0;
    }
    return subject.is_named_as_a_receiver() ? 2 : 1;
}

std::vector<Subject> subjects_of(const std::vector<BuiltProgram>& programs,
                                 const ExperimentOptions& options) {
    std::vector<Subject> subjects;
    for (int place = 0; place <= 2; ++place) {
        for (const BuiltProgram& program : programs) {
            const Subject subject{program, options};
            if (place_among_senders(subject) == place) {
                subjects.push_back(subject);
            }
        }
    }
    return subjects;
}

/// For a part that no program was seen to do.
PartResult absent_part(Role role, const std::vector<Subject>& subjects, bool is_sender_judged) {
    for (const Subject& subject : subjects) {
        if (subject.busy_port) {
            const std::string reason = fmt::format(
                "Another program is using port {}, so this one was not started. Stop that program, "
                "and grade again.",
                *subject.busy_port);
            return {.role = role, .program = subject.program.name, .diagnosis = reason};
        }
        // A sender may well hang on what the search for a check types to it.
        if (subject.keeps_hanging() && !is_sender_judged && subject.may_be(role) &&
            subjects.size() == 1) {
            return {.role = role,
                    .program = subject.program.name,
                    .diagnosis =
                        "It keeps running without an answer. If it is only slow, give a longer "
                        "--timeout."};
        }
    }
    const auto may_be_it = [&](const Subject& subject) { return subject.may_be(role); };
    if (!subjects.empty() && std::ranges::none_of(subjects, may_be_it)) {
        return {.role = role, .diagnosis = "No program has the name that was given for this part."};
    }
    const char* reason =
        role == Role::sender ? "No program computes a CRC." : "No program checks a codeword.";
    PartResult result{.role = role, .status = PartStatus::missing, .diagnosis = reason};
    for (const Subject& subject : subjects) {
        if (role == Role::receiver && !subject.uncalled_check.empty()) {
            add_remark(result, fmt::format("The function {} in {} is never called.",
                                           subject.uncalled_check, subject.program.name));
        }
    }
    return result;
}

/// A program that does nothing but check takes its codeword at what looks like a prompt for data.
bool is_only_the_checker(const PartResult& sender, const std::optional<PartResult>& receiver) {
    if (sender.status != PartStatus::unclear || !receiver ||
        receiver->status == PartStatus::unclear || receiver->program != sender.program) {
        return false;
    }
    return std::ranges::none_of(receiver->learned, [](const std::string& word) {
        const bool begins_with_a_choice = word.starts_with("1\\n") || word.starts_with("2\\n");
        return begins_with_a_choice || word.find("{bits") != std::string::npos ||
               word.find("{text") != std::string::npos;
    });
}

std::vector<PartResult> examine_subjects(std::vector<Subject>& subjects,
                                         const ExperimentOptions& options) {
    // The sender is studied even if it is not graded, since it shows how to speak to the receiver.
    SenderFacts facts;
    std::optional<PartResult> sender = find_sender(subjects, facts);
    std::optional<PartResult> receiver;
    const bool needs_receiver = std::ranges::count(options.parts, Role::receiver) > 0;
    if (needs_receiver || (sender && sender->status == PartStatus::unclear)) {
        for (Subject& subject : subjects) {
            subject.forget_hangs();
        }
        receiver = find_receiver(subjects, facts);
    }
    if (needs_receiver && receiver && receiver->status == PartStatus::unclear) {
        receiver = examine_without_own_flip(receiver->program, subjects, facts).value_or(*receiver);
    }
    if (needs_receiver && (!receiver || receiver->status == PartStatus::unclear)) {
        const std::optional<PartResult> self_check = examine_self_checks(subjects, facts);
        const bool has_no_other_check = receiver && facts.subject != nullptr &&
                                        receiver->program == facts.subject->program.name &&
                                        !facts.subject->has_asked_for_codeword;
        if (self_check) {
            receiver = self_check;
        } else if (facts.wrong_self_check && has_no_other_check) {
            receiver = facts.wrong_self_check;
        }
    }
    if (sender && !facts.is_mostly_right && is_only_the_checker(*sender, receiver)) {
        sender.reset();
    }
    const bool is_sender_judged = sender && sender->status != PartStatus::unclear;
    std::vector<PartResult> results;
    for (const Role role : options.parts) {
        const std::optional<PartResult>& found = role == Role::sender ? sender : receiver;
        results.push_back(found.value_or(absent_part(role, subjects, is_sender_judged)));
    }
    return results;
}

bool lacks_a_mark(const PartResult& result) {
    return result.status == PartStatus::unclear || result.status == PartStatus::missing;
}

/// Whether a result of the copies that ask holds for the programs as they stand.
bool holds_for_the_original(const PartResult& result, std::vector<Subject>& subjects) {
    if (result.status != PartStatus::wrong || result.role != Role::sender) {
        return result.status == PartStatus::right;
    }
    for (Subject& subject : subjects) {
        if (subject.program.name == result.program) {
            return fails_on_its_own_data(subject);
        }
    }
    return false;
}

void try_standard_crcs(std::vector<PartResult>& results, std::vector<Subject>& subjects) {
    const auto sender = std::ranges::find(results, Role::sender, &PartResult::role);
    for (Subject& subject : subjects) {
        const bool may_be_standard =
            subject.clues.has_protocol_crc || !subject.clues.hex_generators.empty();
        if (sender != results.end() && sender->status != PartStatus::right && may_be_standard) {
            *sender = find_standard_sender(subject).value_or(*sender);
        }
    }
}

/// Of several programs for one part the best counts, and that may be one with written data.
bool is_outdone(const PartResult& first, const PartResult& second) {
    return first.status == PartStatus::wrong && second.status == PartStatus::right &&
           second.program != first.program;
}

/// A part that is not right gets a second try, on copies that ask for what is written in the
/// source.
void try_programs_that_ask(std::vector<PartResult>& results, std::vector<Subject>& subjects,
                           const ExperimentOptions& options) {
    const auto may_improve = [&](const PartResult& result) {
        return lacks_a_mark(result) || (result.status == PartStatus::wrong && subjects.size() > 1);
    };
    if (std::ranges::none_of(results, may_improve)) {
        return;
    }
    const std::vector<BuiltProgram> programs = programs_that_ask(subjects);
    if (programs.empty()) {
        return;
    }
    std::vector<Subject> edited = subjects_of(programs, options);
    std::vector<PartResult> second = examine_subjects(edited, options);
    try_standard_crcs(second, edited);
    for (std::size_t part = 0; part < results.size(); ++part) {
        const bool gives_a_mark =
            lacks_a_mark(results[part]) && holds_for_the_original(second[part], subjects);
        if (gives_a_mark || is_outdone(results[part], second[part])) {
            results[part] = second[part];
            add_remark(results[part],
                       "The data is written into the source, so the grader tested a copy that "
                       "asks for it.");
        }
        // Only the copy of the sender could be recorded, so only now does this doubt show.
        if (results[part].role == Role::receiver &&
            std::ranges::any_of(edited, &Subject::misses_a_damaged_copy)) {
            results[part] = second[part];
        }
    }
}

/// The cases expect the plain division of a textbook. The CRC of a real protocol may start from all
/// ones, or be written in hex. It fails the cases without being wrong.
void excuse_protocol_crcs(std::vector<PartResult>& results, const std::vector<Subject>& subjects) {
    for (PartResult& result : results) {
        const auto may_be_meant = [&](const Subject& subject) {
            const bool is_its_program =
                result.program.empty() || result.program == subject.program.name;
            return is_its_program && subject.clues.has_protocol_crc;
        };
        const bool has_no_check =
            result.role == Role::receiver && result.status == PartStatus::missing;
        if (result.status != PartStatus::right && !has_no_check &&
            std::ranges::any_of(subjects, may_be_meant)) {
            result = {
                .role = result.role,
                .program = result.program,
                .diagnosis =
                    "It seems to compute the CRC of a real protocol, such as CRC-32. The grader "
                    "could not test that here. Compare its values with crc_lab digest."};
        }
    }
}

std::vector<PartResult> all_unclear(const ExperimentOptions& options, const std::string& cause) {
    std::vector<PartResult> results;
    results.reserve(options.parts.size());
    for (const Role role : options.parts) {
        results.push_back(
            {.role = role, .diagnosis = "The grader could not go on: " + cause + '.'});
    }
    return results;
}

}  // namespace

std::vector<PartResult> examine_programs(const std::vector<BuiltProgram>& programs,
                                         const ExperimentOptions& options) {
    std::vector<Subject> subjects = subjects_of(programs, options);
    try {
        std::vector<PartResult> results = examine_subjects(subjects, options);
        try_programs_that_ask(results, subjects, options);
        excuse_protocol_crcs(results, subjects);
        try_standard_crcs(results, subjects);
        return results;
    } catch (const Failure& failure) {
        return all_unclear(options, failure.what());
    } catch (const crclib::InputError& error) {
        return all_unclear(options, error.what());
    }
}

}  // namespace app
