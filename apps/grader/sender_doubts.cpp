// The reasons not to believe a sender's results. Each gives `unclear` in place of a mark.

#include <algorithm>

#include "grader/sender_trial.hpp"
#include "grading/faults.hpp"
#include "grading/words.hpp"
#include "report/grade_view.hpp"
#include "text/characters.hpp"

namespace app::sender_experiment {
namespace {

bool may_read_single_bits(const Subject& subject) {
    return subject.clues.reads_single_bits || contains(subject.program.source_text, "split(");
}

bool repeats_the_data(const Observation& run) {
    return contains(run.dialogue.all(Event::Kind::printed), run.test.data);
}

}  // namespace

bool Trial::is_surely_typed_right() const {
    return attempt_.is_plain() && !may_read_single_bits(subject_);
}

bool Trial::is_generator_confirmed(const Report& report) const {
    if (!subject_.options.generators.empty() || attempt_.surely_takes_generator()) {
        return true;
    }
    if (!report.faults.empty()) {
        return !report.has(Fault::other_generator);
    }
    if (3 * report.passed_cases() >= 2 * report.cases.size()) {
        return true;
    }
    // Under another generator, about one case in eight would pass by chance.
    const bool follows_typed_generator = attempt_.driver.gives("generator") && !reading_->generator;
    if (follows_typed_generator && 5 * report.passed_cases() >= 2 * report.cases.size()) {
        return true;
    }
    // A client may choose a new generator for each frame, and send it along.
    const bool may_vary = subject_.clues.may_inject_errors || subject_.has_socket();
    if (fits_no_generator(report) && !may_vary) {
        return true;
    }
    // The only generator in the source is believed if some answer has the length that goes with it.
    const std::vector<Polynomial>& written = subject_.clues.generators;
    const bool is_the_only_one = written.size() == 1 && reading_->generator == written.front();
    const auto has_right_length = [](const Graded& each) {
        return each.answer.value && each.answer.value->size() == each.test.codeword.size();
    };
    return is_the_only_one && std::ranges::any_of(report.cases, has_right_length);
}

bool Trial::fits_no_generator(const Report& report) const {
    if (reading_->place.is_crc_only) {
        return false;
    }
    Polynomial divisor;
    for (const Graded& each : report.cases) {
        const std::string word = each.answer.value.value_or("");
        const std::string data = data_with(reading_->encoding, each.test);
        if (!crclib::is_bit_string(word) || !word.starts_with(data)) {
            return false;
        }
        divisor = gcd(divisor, Polynomial::from_bits(word));
    }
    // A power of x divides every word that ends in zeros, and is no generator.
    return divisor.weight() == 1;
}

bool Trial::looks_damaged_on_purpose(const Report& report) const {
    if (!report.faults.empty() || reading_->place.is_crc_only) {
        return false;
    }
    std::vector<std::size_t> flips;
    bool flips_data = false;
    for (const Graded& each : report.cases) {
        const std::string word = each.answer.value.value_or("");
        const std::string data = data_with(reading_->encoding, each.test);
        const std::string right = codeword_with({}, data, each.test.generator.to_bits());
        if (each.passed()) {
            flips.push_back(0);
        } else if (word.size() == right.size()) {
            flips.push_back(differing_bits(word, right));
            flips_data = flips_data || !word.starts_with(data);
        }
    }
    if (flips.empty() || std::ranges::max(flips) > 3) {
        return false;
    }
    // Two or three answers may have the same number of wrong bits by chance.
    const bool is_always_the_same =
        flips.size() > 3 && std::ranges::min(flips) == std::ranges::max(flips) && flips.front() > 0;
    const bool may_be_random = subject_.clues.may_inject_errors && std::ranges::max(flips) == 1;
    return is_always_the_same || may_be_random || (flips_data && subject_.clues.may_inject_errors);
}

bool Trial::fails_only_by_silence(const Report& report) const {
    for (std::size_t index = 0; index < report.cases.size(); ++index) {
        const Graded& each = report.cases[index];
        const Dialogue& dialogue = observations_[index].dialogue;
        const bool is_silent =
            !each.answer.value && !each.answer.timed_out && !dialogue.has_crashed();
        if (!each.passed() && !is_silent) {
            return false;
        }
    }
    return true;
}

std::optional<std::string> Trial::doubt_about(const Report& report) {
    if (report.passed()) {
        if (most_flips_ > 1 && !subject_.clues.may_inject_errors) {
            return "It prints the right CRC, but sends other bits. If it injects errors on "
                   "purpose, switch that off.";
        }
        const auto is_right = [&](const Observation& run) {
            return reading_->read({run.test, run.dialogue.before_codeword()}).passed();
        };
        return doubt_about_memory(subject_, attempt_.driver, observations_, is_right);
    }
    if (report.is_unclear()) {
        return diagnosis_of(report);
    }
    const bool sends_no_crc = report.has(Fault::no_crc) || report.has(Fault::zeros_for_crc);
    const bool can_divide = mentions_any(subject_.program.source_text, "^ xor '1'");
    const Dialogue& dialogue = attempt_.probe.dialogue;
    const bool awaits_a_reply =
        !attempt_.driver.strings && !dialogue.all(Event::Kind::delivered).empty();
    const bool may_await_the_crc =
        report.has(Fault::no_crc) && awaits_a_reply &&
        !mentions_any(dialogue.all(Event::Kind::printed), "crc codeword");
    if (sends_no_crc && attempt_.leaves_a_question_open()) {
        return "It asks for something more before it shows a CRC, and the grader has no answer. "
               "Say what to type with --sender-stdin.";
    }
    if (sends_no_crc && (!can_divide || may_await_the_crc)) {
        return "It only passes the data on. The other program may compute the CRC, but the "
               "grader could not make it do so.";
    }
    if (report.has(Fault::data_overwritten) && attempt_.driver.strings) {
        return "It replies with zeros and the CRC. A person has to say whether that is meant as "
               "the remainder or as the codeword.";
    }
    if (fails_only_by_silence(report)) {
        return "For some data it ends normally, but the grader finds no codeword where it is at "
               "other times. A person has to look at the data " +
               report.smallest_failure()->test.data + '.';
    }
    const auto ask = [&](const Case& test) {
        return reading_
            ->read({test, subject_.run(attempt_.driver, test).dialogue.before_codeword()})
            .answer;
    };
    if (looks_damaged_on_purpose(report) || (report.faults.empty() && answers_vary(report, ask))) {
        return "It seems to damage its codeword on purpose, and does not show it before that. "
               "Switch the damage off for grading.";
    }
    if (!is_generator_confirmed(report)) {
        return "Its answers fit no generator that the grader could find. Say with -g which one "
               "it should use.";
    }
    // Bits on separate lines spill into the later prompts of a program that reads whole strings.
    const bool guesses_a_form = mentions_any(attempt_.driver.typed, ":lines :spaced :polynomial") &&
                                !may_read_single_bits(subject_);
    const bool is_a_guess = (attempt_.guesses_a_count() || guesses_a_form) && attempt_.detours > 0;
    const bool shows_data = !reading_->place.is_crc_only || attempt_.surely_gives("bits") ||
                            attempt_.driver.strings ||
                            std::ranges::all_of(observations_, repeats_the_data);
    const bool mostly_passes = 2 * report.passed_cases() > report.cases.size();
    // A wrong guess can look just like a slip, so then even a named one is not believed.
    if (!mostly_passes && (is_a_guess || (report.faults.empty() && !shows_data))) {
        return "Its answers are not the CRC of what was typed, but it may want its input in "
               "another form. Say what to type with --sender-stdin.";
    }
    const auto has_timed_out = [](const Graded& each) { return each.answer.timed_out; };
    const auto is_stuck = [](const Observation& each) { return each.dialogue.is_stuck_in_a_loop; };
    const bool loops_for_ever =
        is_surely_typed_right() && std::ranges::any_of(observations_, is_stuck);
    if (std::ranges::any_of(report.cases, has_timed_out) && !mostly_passes && !loops_for_ever) {
        return "It often takes too long. If it is only slow, give a longer --timeout.";
    }
    return doubt_about_sizes(subject_, attempt_, report);
}

}  // namespace app::sender_experiment
