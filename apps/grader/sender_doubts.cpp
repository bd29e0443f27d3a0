// The reasons not to believe a sender's results. Each gives `unclear` in place of a mark.

#include <fmt/format.h>

#include <algorithm>

#include "grader/sender_trial.hpp"
#include "grading/faults.hpp"
#include "grading/words.hpp"
#include "report/grade_view.hpp"
#include "text/characters.hpp"

namespace app::sender_experiment {
namespace {

bool repeats_the_data(const Observation& run) {
    return contains(run.dialogue.all(Event::Kind::printed), run.test.data);
}

}  // namespace

bool Trial::is_surely_typed_right() const {
    return attempt_.is_plain() && !subject_.may_read_single_bits();
}

bool Trial::is_generator_confirmed(const Report& report) const {
    if (!subject_.options.generators.empty() || attempt_.surely_takes_generator()) {
        return true;
    }
    if (!report.faults.empty()) {
        return !report.has(Fault::other_generator);
    }
    if (reading_->generator && reading_->generator == announced_generator()) {
        return true;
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
    const bool is_a_client = subject_.has_socket() && !attempt_.driver.strings;
    const bool may_vary = subject_.clues.may_inject_errors || is_a_client;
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

std::optional<std::size_t> Trial::find_only_generator_size(const Report& report) {
    if (!attempt_.driver.gives("generator") || !subject_.options.generators.empty() ||
        reading_->generator || passes_most(report)) {
        return std::nullopt;
    }
    // The longest CRC among its answers shows which generator it was made for.
    std::size_t degree = 0;
    for (const Graded& each : report.cases) {
        const std::size_t size = each.answer.value.value_or("").size();
        const std::size_t data_size = data_with(reading_->encoding, each.test).size();
        if (size > data_size + each.test.generator.degree()) {
            degree = std::max(degree, size - data_size);
        }
    }
    constexpr std::size_t highest_degree = 32;
    if (degree <= attempt_.probe.test.generator.degree() || degree > highest_degree) {
        return std::nullopt;
    }
    for (int count = 0; count < 3; ++count) {
        const Case test = cases_.clean(generator_of_size(degree + 1), attempt_.shape.bits);
        if (ask(test).value != test.expected) {
            return std::nullopt;
        }
    }
    return degree + 1;
}

std::optional<std::string> Trial::doubt_about(const Report& report) {
    if (report.passed()) {
        if (most_flips_ > 1 && !subject_.clues.may_inject_errors) {
            return "It prints the right CRC, but sends other bits. If it injects errors on "
                   "purpose, switch that off.";
        }
        const auto crashes_unsent = [](const Observation& run) {
            return run.dialogue.has_crashed() && run.dialogue.all(Event::Kind::sent).empty();
        };
        if (subject_.has_socket() && std::ranges::all_of(observations_, crashes_unsent)) {
            return "It prints the right CRC, but crashes before it has sent anything. A person has "
                   "to say whether this machine is the cause.";
        }
        const auto is_right = [&](const Observation& run) {
            return reading_->read({run.test, run.dialogue.before_codeword()}).passed();
        };
        return doubt_about_memory(subject_, attempt_.driver, observations_, is_right);
    }
    if (report.is_unclear()) {
        return diagnosis_of(report);
    }
    const bool sends_no_crc = has_no_crc(report);
    const bool can_divide = mentions_any(subject_.program.source_text, "^ xor '1'");
    const Dialogue& dialogue = attempt_.probe.dialogue;
    const bool awaits_a_reply =
        !attempt_.driver.strings && !dialogue.all(Event::Kind::delivered).empty();
    const bool may_await_the_crc =
        sends_no_crc && awaits_a_reply &&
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
    only_generator_size_ = find_only_generator_size(report);
    if (only_generator_size_) {
        return fmt::format(
            "It is right with a generator of {} bits, but not with a shorter one. Say with -g "
            "which generators the assignment demands.",
            *only_generator_size_);
    }
    if (fails_only_by_silence(report)) {
        return "For some data it ends normally, but the grader finds no codeword where it is at "
               "other times. A person has to look at the data " +
               report.smallest_failure()->test.data + '.';
    }
    // Without a source of chance, answers vary only because they come from unset memory.
    const bool may_draw_lots = subject_.clues.may_inject_errors ||
                               mentions_any(subject_.program.source_text, "time clock pid");
    if (looks_damaged_on_purpose(report) ||
        (report.faults.empty() && may_draw_lots && varies(report))) {
        return "It seems to damage its codeword on purpose, and does not show it before that. "
               "Switch the damage off for grading.";
    }
    if (!is_generator_confirmed(report)) {
        return "Its answers fit no generator that the grader could find. Say with -g which one "
               "it should use.";
    }
    const bool has_a_guess = attempt_.guesses_a_count() || attempt_.guesses_a_form(subject_);
    // No prompt says which argument is the data.
    const bool guesses_arguments = Driver{.arguments = attempt_.driver.arguments}.gives("bits") &&
                                   !subject_.told(Role::sender).arguments && report.faults.empty();
    const bool is_a_guess = (has_a_guess && attempt_.detours > 0) || guesses_arguments ||
                            !attempt_.driver.file_form.empty();
    const bool takes_only_bits = is_surely_typed_right() && !subject_.clues.may_convert_text;
    const bool shows_data = !reading_->place.is_crc_only || attempt_.surely_gives("bits") ||
                            attempt_.driver.strings || takes_only_bits ||
                            std::ranges::all_of(observations_, repeats_the_data);
    const bool mostly_passes = passes_most(report);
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
