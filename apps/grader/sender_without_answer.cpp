// A sender that hangs, crashes or ends without its CRC gives nothing to compare. It is wrong only
// if the grader is sure that it was given what it asked for.

#include <algorithm>

#include "grader/sender_trial.hpp"
#include "grading/words.hpp"

namespace app::sender_experiment {
namespace {

std::vector<BitRun> printed_in(const Observation& run) {
    return runs_at(false, run.test, run.dialogue);
}

/// This takes much for the CRC that is none, since a doubt counts for the student.
bool may_show_the_crc(const Observation& run) {
    const std::string crc = run.test.codeword.substr(run.test.data.size());
    return std::ranges::any_of(printed_in(run), [&](const BitRun& each) {
        const bool holds_it = each.bits.ends_with(crc) || contains(each.bits, run.test.codeword) ||
                              from_first_one(each.bits) == from_first_one(crc);
        return holds_it && each.bits != run.test.data && each.bits != run.test.generator.to_bits();
    });
}

/// An exception about a number's format, a file or a display may be the grader's fault.
bool crashes_by_itself(const Observation& run) {
    const std::string printed = run.dialogue.all(Event::Kind::printed);
    if (mentions_any(printed,
                     "indexerror nameerror unboundlocalerror indexoutofbounds out_of_range")) {
        return true;
    }
    return run.dialogue.ending == Ending::crashed && !mentions_any(printed, "terminat");
}

/// The data with the right number of zeros proves that it has read the data and the generator.
bool shows_the_padded_data(const Observation& run) {
    const std::string padded = padded_data(run.test);
    return std::ranges::any_of(printed_in(run),
                               [&](const BitRun& each) { return each.bits == padded; });
}

bool shows_the_codeword(const Observation& run) {
    return std::ranges::any_of(printed_in(run),
                               [&](const BitRun& each) { return each.bits == run.test.codeword; });
}

bool shows_a_remainder(const Observation& run) {
    return std::ranges::any_of(printed_in(run), [](const BitRun& each) {
        return mentions_any(each.label, "crc remainder reminder checksum");
    });
}

/// Other digits may be the CRC in hex, or as a polynomial.
bool ends_with_only_bits(const Observation& run) {
    const Dialogue& dialogue = run.dialogue;
    return dialogue.ending == Ending::exited && !dialogue.has_crashed() &&
           !dialogue.events.empty() && dialogue.events.back().kind == Event::Kind::printed &&
           dialogue.events.back().text.find_first_of("23456789^") == std::string::npos;
}

}  // namespace

std::optional<PartResult> Trial::judge_endless_loop() {
    if (observations_.empty()) {
        observations_ = {{attempt_.probe.test, attempt_.probe.dialogue.before_codeword()}};
    }
    const auto stuck = std::ranges::find_if(
        observations_, [](const Observation& each) { return each.dialogue.is_stuck_in_a_loop; });
    if (stuck == observations_.end() || !is_surely_typed_right()) {
        return std::nullopt;
    }
    // A loop after the answer, such as one in the check, is no fault of the sender.
    const std::string crc = stuck->test.codeword.substr(stuck->test.data.size());
    const auto is_the_answer = [&](const BitRun& run) {
        return run.bits.ends_with(crc) && run.bits != stuck->test.data;
    };
    if (stuck->dialogue.was_connected ||
        std::ranges::any_of(runs_at(false, stuck->test, stuck->dialogue), is_the_answer)) {
        return std::nullopt;
    }
    const Graded failure{stuck->test, no_answer(stuck->dialogue, "gave no codeword")};
    PartResult result = result_of(subject_, attempt_, {Role::sender, {failure}});
    result.diagnosis = "On some data it computes for ever. A loop of its division never ends.";
    return result;
}

std::optional<PartResult> Trial::judge_some_crashes() {
    if (attempt_.detours > 0 || !attempt_.driver.gives("bits") || subject_.has_socket()) {
        return std::nullopt;
    }
    // All of these have one size, so a small array cannot spare some of them.
    constexpr int cases = 12;
    Report report{Role::sender};
    for (int count = 0; count < cases && !subject_.keeps_hanging(); ++count) {
        const Case test = cases_.clean(attempt_.probe.test.generator, attempt_.shape.bits);
        const Observation run{test, subject_.run(attempt_.driver, test).dialogue.before_codeword()};
        if (shows_the_codeword(run)) {
            report.cases.push_back({test, {test.expected}});
        } else if (crashes_by_itself(run) && !may_show_the_crc(run)) {
            report.cases.push_back({test, no_answer(run.dialogue, "did not show the CRC")});
        }
    }
    // A right codeword proves that it was given what it asked for.
    if (report.passed_cases() == 0 || report.passed()) {
        return std::nullopt;
    }
    subject_.proven_dialogue = attempt_.exchanges;
    PartResult result = result_of(subject_, attempt_, report);
    result.diagnosis =
        "It is right on some data, but on other data it crashes before it shows a CRC.";
    return result;
}

bool Trial::may_suit(std::size_t generator_bits, std::size_t data_bits) {
    // A short CRC is often among the printed bits by chance, but seldom three times in a row.
    for (int count = 0; count < 3 && !subject_.keeps_hanging(); ++count) {
        const Case test = cases_.clean(generator_of_size(generator_bits), data_bits);
        if (!may_show_the_crc(subject_.run(attempt_.driver, test))) {
            return false;
        }
    }
    return true;
}

bool Trial::may_suit_other_sizes() {
    for (const std::size_t generator_bits : {4U, 5U, 9U, 17U}) {
        for (const std::size_t data_bits : {4U, 8U, 24U}) {
            if (may_suit(generator_bits, data_bits)) {
                return true;
            }
        }
    }
    return false;
}

std::optional<PartResult> Trial::judge_missing_answer() {
    const SourceClues& clues = subject_.clues;
    if (!attempt_.is_plain() || attempt_.probe.dialogue.open_prompt || subject_.has_socket() ||
        clues.opens_files || attempt_.shape.is_fixed || subject_.keeps_hanging()) {
        return std::nullopt;
    }
    observations_.clear();
    for (int count = 0; count < 4; ++count) {
        observe(cases_.clean(attempt_.probe.test.generator, attempt_.shape.bits));
    }
    const auto always = [&](const auto& holds) {
        return std::ranges::all_of(observations_, holds);
    };
    const bool was_read = always(shows_the_padded_data);
    const bool takes_only_bits = is_surely_typed_right() && !clues.may_convert_text;
    // After a wrong count, bits would have spilled into the next question, and it would not have
    // waited there.
    const std::string& typed = attempt_.driver.typed;
    const bool took_counted_bits =
        clues.reads_single_bits && !clues.may_convert_text && contains(typed, "{bits:length}") &&
        contains(typed, "{generator:length}") && contains(typed, "{bits:lines}") &&
        contains(typed, "{generator:lines}");
    const bool crashes =
        always(crashes_by_itself) && (was_read || takes_only_bits || took_counted_bits);
    // A program with a verdict may be a receiver, which owes no CRC.
    const bool ends_without_it = always(ends_with_only_bits) && !clues.has_verdict &&
                                 (was_read || (takes_only_bits && always(shows_a_remainder)));
    if ((!crashes && !ends_without_it) || may_suit_other_sizes()) {
        return std::nullopt;
    }
    Report report{Role::sender};
    for (const Observation& run : observations_) {
        if (!may_show_the_crc(run)) {
            report.cases.push_back({run.test, no_answer(run.dialogue, "did not show the CRC")});
        }
    }
    if (report.cases.empty()) {
        return std::nullopt;
    }
    PartResult result = result_of(subject_, attempt_, report);
    result.diagnosis =
        crashes ? "It crashes before it shows a CRC."
                : "It reads the data and the generator, but nothing that it prints is their CRC.";
    return result;
}

}  // namespace app::sender_experiment
