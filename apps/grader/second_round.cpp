#include "grader/second_round.hpp"

#include <algorithm>
#include <deque>

#include "grading/placeholders.hpp"
#include "report/grade_view.hpp"

namespace app {
namespace second_round {
namespace {

using namespace crclib::grading;

/// The exchanges from the first question until it comes again. Of several such rounds, this is the
/// first in which the value was typed. Empty if the program never comes back to that question.
std::vector<Exchange> round_with(std::string_view value, const Attempt& attempt) {
    std::vector<Exchange> all = attempt.exchanges;
    all.push_back({attempt.probe.dialogue.open_prompt.value_or(""), {}});
    const std::string first_question = last_line_of(all.front().prompt);
    std::vector<Exchange> round;
    bool has_the_value = false;
    for (const Exchange& each : all) {
        if (!first_question.empty() && last_line_of(each.prompt) == first_question) {
            if (has_the_value) {
                return round;
            }
            round.clear();
        }
        round.push_back(each);
        has_the_value = has_the_value || holds_value(each.reply.line, value);
    }
    return {};
}

/// The dialogue from the line that was typed after this many others.
Dialogue after_typing(Dialogue dialogue, std::size_t lines) {
    auto start = dialogue.events.begin();
    std::size_t typed = 0;
    for (; start != dialogue.events.end(); ++start) {
        if (start->kind == Event::Kind::typed) {
            ++typed;
        }
        if (typed > lines) {
            break;
        }
    }
    dialogue.events.erase(dialogue.events.begin(), start);
    return dialogue;
}

/// The second round alone. Nothing unless both rounds asked just the same questions.
std::optional<Observation> run_both(Subject& subject, const Driver& driver,
                                    const std::vector<Exchange>& round, const TwoRounds& pair) {
    std::deque<Exchange> unasked{round.begin(), round.end()};
    for (Exchange& each : unasked) {
        each.reply.line = fill_in(each.reply.line, pair.first, 0);
    }
    unasked.insert(unasked.end(), round.begin(), round.end());
    const Typist typist = [&](const std::string& prompt) -> std::optional<std::string> {
        if (unasked.empty() || last_line_of(prompt) != last_line_of(unasked.front().prompt)) {
            return std::nullopt;
        }
        std::string line = unasked.front().reply.line;
        unasked.pop_front();
        return line;
    };
    const Dialogue whole = subject.run(driver, pair.second, typist).dialogue;
    const bool is_back_at_the_start =
        last_line_of(whole.open_prompt.value_or("")) == last_line_of(round.front().prompt);
    if (!unasked.empty() || !is_back_at_the_start) {
        return std::nullopt;
    }
    return Observation{pair.second, after_typing(whole, round.size())};
}

}  // namespace
}  // namespace second_round

void try_second_rounds(PartResult& result, Subject& subject, const Attempt& attempt,
                       std::span<const TwoRounds> pairs, const RunReader& read) {
    using namespace second_round;
    const Driver& driver = attempt.driver;
    const char* data = attempt.shape.is_text ? "text" : "bits";
    const std::vector<Exchange> round =
        round_with(result.role == Role::sender ? data : "codeword", attempt);
    const bool has_only_a_keyboard = !subject.has_socket() && driver.arguments.empty() &&
                                     driver.input_files.empty() && !driver.has_channel &&
                                     !driver.text_coding;
    // A check that takes its generator from an earlier round cannot be repeated on its own.
    const auto gives_generator = [](const Exchange& each) {
        return holds_value(each.reply.line, "generator");
    };
    const bool is_whole = driver.gives("generator") == std::ranges::any_of(round, gives_generator);
    if (result.status != PartStatus::right || round.empty() || !is_whole || !has_only_a_keyboard ||
        subject.clues.may_inject_errors) {
        return;
    }
    for (const TwoRounds& pair : pairs) {
        const std::optional<Observation> run = run_both(subject, driver, round, pair);
        if (!run) {
            return;
        }
        const Graded graded = read(*run);
        if (!graded.answer.value || graded.passed()) {
            continue;
        }
        // The round must work by itself, without whatever was typed before it.
        Driver alone = driver;
        alone.typed.clear();
        for (const Exchange& each : round) {
            alone.typed += each.reply.line + '\n';
        }
        const auto passes = [&](const Case& test) {
            return read(subject.run(alone, test)).passed();
        };
        if (!passes(pair.second) || !passes(pair.first)) {
            continue;
        }
        const std::string& earlier =
            result.role == Role::sender ? pair.first.data : pair.first.sent;
        result.status = PartStatus::wrong;
        result.credit = 0.5;
        result.evidence = lesson_lines(graded, result.role);
        ++result.cases;
        add_remark(
            result,
            "It is right the first time, but not when this case follows " + earlier + " under " +
                pair.first.generator.to_bits() +
                " in the same run. Look for a variable or an array that keeps its old value.");
        return;
    }
}

}  // namespace app
