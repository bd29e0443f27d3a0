// The search for what to type to a program, and what one attempt shows about its prompts.

#include <algorithm>
#include <span>
#include <utility>

#include "grader/subject.hpp"
#include "grading/bit_runs.hpp"
#include "grading/placeholders.hpp"
#include "grading/words.hpp"
#include "text/characters.hpp"

namespace app {
namespace {

namespace grading = crclib::grading;
using grading::Aim;
using grading::Case;
using grading::DataShape;
using grading::Exchange;
using grading::Role;

/// The script that gives the same replies again. The choices that lead to the program's own damage
/// are made only for a damaged case, unless the codeword itself is typed after them.
std::string script_of(const std::vector<Exchange>& exchanges) {
    const bool types_codeword = std::ranges::any_of(exchanges, [](const Exchange& each) {
        return grading::holds_value(each.reply.line, "codeword") ||
               grading::holds_value(each.reply.line, "received");
    });
    std::string script;
    bool has_choice = false;
    for (const auto& [prompt, reply] : exchanges) {
        if (!reply.harmless || types_codeword) {
            script += reply.line + '\n';
        } else if (reply.line == "{position}") {
            script += "{position:" + *reply.harmless + "}\n";
        } else if (!has_choice) {
            script += "{damaged:" + reply.line + '/' + *reply.harmless + "}\n";
        } else {
            script += "{damaged:" + reply.line + "/}\n";
        }
        has_choice = has_choice || reply.harmless.has_value();
    }
    return script;
}

/// The lines that the user gave, each with the prompt at which it was typed.
std::vector<Exchange> exchanges_of(const std::string& script, const grading::Dialogue& dialogue) {
    const std::vector<std::string_view> lines = crclib::split(script, '\n');
    std::vector<Exchange> exchanges;
    std::string prompt;
    for (const grading::Event& event : dialogue.events) {
        if (event.kind == grading::Event::Kind::printed) {
            prompt += event.text;
        }
        if (event.kind == grading::Event::Kind::typed && exchanges.size() < lines.size()) {
            exchanges.push_back({prompt, {std::string{lines[exchanges.size()]}, true}});
            prompt.clear();
        }
    }
    return exchanges;
}

}  // namespace

crclib::Polynomial generator_of_size(std::size_t bits) {
    // These two are what an assignment with 9 or 17 bits almost always means.
    if (bits == 9) {
        return crclib::Polynomial{0x107};  // CRC-8
    }
    if (bits == 17) {
        return crclib::Polynomial{0x11021};  // CCITT
    }
    return crclib::Polynomial::power_of_x(bits - 1) + crclib::Polynomial{0b11};
}

bool Attempt::surely_gives(std::string_view name) const {
    // An argument that takes bits may want the data just as well as a codeword.
    if (name != "codeword" && Driver{.arguments = driver.arguments}.gives(name)) {
        return true;
    }
    return std::ranges::any_of(exchanges, [&](const Exchange& each) {
        return each.reply.is_sure && grading::holds_value(each.reply.line, name);
    });
}

bool Attempt::surely_takes_generator() const {
    if (surely_gives("generator")) {
        return true;
    }
    const bool is_delivered = driver.strings && has_fixed_generator_size;
    const std::string printed = probe.dialogue.all(grading::Event::Kind::printed);
    const auto repeats_it = [&](const grading::BitRun& run) {
        return run.bits == probe.test.generator.to_bits() &&
               grading::mentions_any(run.label, "divisor generator key");
    };
    return is_delivered && std::ranges::any_of(grading::printed_runs(printed), repeats_it);
}

bool Attempt::is_plain() const {
    const bool asks_for_data = std::ranges::any_of(exchanges, [](const Exchange& each) {
        return grading::holds_value(each.reply.line, "bits") &&
               grading::mentions_any(grading::last_line_of(each.prompt),
                                     "data message msg dividend frame");
    });
    const bool asks_for_a_number = std::ranges::any_of(exchanges, [](const Exchange& each) {
        return grading::mentions_any(grading::last_line_of(each.prompt), "decimal hex");
    });
    return detours == 0 && asks_for_data && !asks_for_a_number && surely_gives("generator");
}

bool Attempt::leaves_a_question_open() const {
    if (!probe.dialogue.open_prompt) {
        return false;
    }
    const std::string question = grading::last_line_of(*probe.dialogue.open_prompt);
    return question.empty() || std::ranges::none_of(exchanges, [&](const Exchange& each) {
               return grading::last_line_of(each.prompt) == question;
           });
}

bool Attempt::guesses_a_count() const {
    return std::ranges::any_of(exchanges, [](const Exchange& each) {
        return !each.reply.is_sure && grading::mentions_any(each.reply.line, ":length :degree");
    });
}

bool Attempt::guesses_a_form(const Subject& subject) const {
    return grading::mentions_any(driver.typed, ":lines :spaced :polynomial") &&
           !subject.may_read_single_bits();
}

Explorer::Explorer(Subject& subject, std::vector<Driver> drivers, Aim aim,
                   crclib::Polynomial generator, DataShape shape)
    : subject_{subject},
      drivers_{std::move(drivers)},
      aim_{aim},
      generator_{std::move(generator)},
      shape_{shape} {
    for (std::size_t index = 0; index < drivers_.size(); ++index) {
        untried_.emplace(index, Choices{index});
    }
}

/// `widths` gets the number of choices that there were at each step.
Attempt Explorer::attempt(const Choices& choices, const crclib::Polynomial& generator,
                          DataShape shape, Choices& widths) {
    Attempt result{
        .driver = drivers_[choices.front()], .exchanges = {}, .probe = {}, .shape = shape};
    Driver& driver = result.driver;
    grading::ShortCases cases{driver.role, shape, subject_.options.seed.value_or(0) + 1};
    Case probe = cases.clean(generator, shape.bits);
    // The data and then the generator, sent in one piece, must not look like the codeword.
    const auto looks_like_two_fields = [](const Case& test) {
        return (test.data + test.generator.to_bits()).starts_with(test.codeword);
    };
    for (int tries = 0; tries < 8 && looks_like_two_fields(probe); ++tries) {
        probe = cases.clean(generator, shape.bits);
    }
    if (aim_ == Aim::check_typed) {
        probe = cases.flipped(generator, shape.bits, {shape.bits},
                              "a flip in the last bit of the data");
    }
    if (probe.text.empty()) {
        probe.text = "k";  // In case the program turns out to want text.
    }
    widths = {1};
    grading::PromptContext context{aim_, subject_.clues.reads_single_bits};
    context.is_client = driver.socket == SocketUse::connects;
    context.has_verdict = subject_.clues.has_verdict;
    context.proven = subject_.proven_dialogue;
    Typist typist = [&](const std::string& prompt) -> std::optional<std::string> {
        const std::vector<grading::Reply> replies = grading::suggest_replies(prompt, context);
        const std::size_t step = widths.size();
        const std::size_t choice = step < choices.size() ? choices[step] : 0;
        if (choice >= replies.size()) {
            return std::nullopt;
        }
        widths.push_back(replies.size());
        if (replies[choice].ends_the_run) {
            return std::nullopt;
        }
        context.earlier.push_back({prompt, replies[choice]});
        return replies[choice].line;
    };
    if (!shape.is_text) {
        driver.text_coding.reset();
    }
    const std::optional<std::string> told = subject_.told(driver.role).typed;
    if (told) {
        driver.typed = *told;
        typist = {};
    }
    const bool may_name_a_file = driver.input_files.empty() && subject_.clues.opens_files;
    if (may_name_a_file) {
        driver.input_files = {"input.txt"};
    }
    result.probe = subject_.run(driver, probe, typist);
    if (!shape.is_text) {
        result.probe.test.text.clear();
    }
    if (told) {
        result.exchanges = exchanges_of(*told, result.probe.dialogue);
    } else {
        result.exchanges = context.earlier;
        driver.typed = script_of(result.exchanges);
    }
    if (may_name_a_file && !grading::contains(driver.typed, "input.txt")) {
        driver.input_files.clear();
    }
    return result;
}

std::optional<Attempt> Explorer::next() {
    if (untried_.empty() || subject_.keeps_hanging()) {
        return std::nullopt;
    }
    const auto [detours, choices] = *untried_.begin();
    untried_.erase(untried_.begin());
    Choices widths;
    Attempt result = attempt(choices, generator_, shape_, widths);

    // The run may show that the program wants other data. Then it is made again with that.
    const Driver& driver = result.driver;
    DataShape shape = shape_;
    crclib::Polynomial generator = generator_;
    bool has_fixed_generator_size = false;
    const bool reads_text_file = driver.role == Role::sender && !driver.input_files.empty() &&
                                 driver.files_hold_text && !driver.gives("bits");
    shape.is_text = shape.is_text || driver.gives("text") || reads_text_file;
    // The loops in the source say more than the prompts, which are sometimes out of date.
    std::span<const std::size_t> counts = subject_.clues.fixed_counts;
    for (const auto& [prompt, reply] : result.exchanges) {
        std::optional<std::size_t> bits = grading::stated_bits(prompt);
        if (!counts.empty() && grading::mentions_any(reply.line, ":lines :spaced")) {
            bits = counts.front();
            counts = counts.subspan(1);
        }
        if (bits && grading::holds_value(reply.line, "bits")) {
            shape = {.bits = *bits, .is_fixed = true};
        } else if (bits && grading::holds_value(reply.line, "generator")) {
            has_fixed_generator_size = true;
            if (subject_.options.generators.empty() && *bits != generator.degree() + 1) {
                generator = generator_of_size(*bits);
            }
        }
    }
    if (shape.is_text != shape_.is_text || shape.bits != shape_.bits || generator != generator_) {
        result = attempt(choices, generator, shape, widths);
    }
    result.shape = shape;
    result.detours = detours;
    result.has_fixed_generator_size = has_fixed_generator_size;

    for (std::size_t step = choices.size(); step < widths.size(); ++step) {
        for (std::size_t choice = 1; choice < widths[step]; ++choice) {
            Choices other = choices;
            other.resize(step, 0);
            other.push_back(choice);
            untried_.emplace(detours + choice, other);
        }
    }
    return result;
}

}  // namespace app
