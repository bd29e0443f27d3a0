// The reasons not to believe a receiver's results. Each gives `unclear` in place of a mark.

#include <fmt/format.h>

#include <algorithm>

#include "grader/receiver_trial.hpp"
#include "grading/faults.hpp"
#include "grading/words.hpp"

namespace app::receiver_experiment {

std::optional<std::string> Trial::doubt_about_right() {
    const Driver& driver = attempt_.driver;
    if (driver.strings && types_codeword(driver) && !is_told_what_to_type()) {
        return "It checks a codeword that is typed, and may ignore the one that it receives. "
               "If the assignment allows that, repeat the run with the options that were "
               "learned.";
    }
    // A sender that is given a codeword as its data also prints zeros for exactly the clean
    // ones.
    const bool may_be_sending =
        sender_.subject == &subject_ && (sender_.is_fed_by_its_peer || !driver.gives("bits"));
    const ReadVerdict words = read_verdict(observations_.front().dialogue.said(true));
    const bool has_words = words.error_detected.has_value() || words.says_both;
    const bool took_it_for_data =
        !driver.strings && !driver.has_channel && !is_delivery_confirmed();
    const bool acts_as_a_sender = may_be_sending || encodes_each_word();
    const bool shows_only_a_crc =
        (acts_as_a_sender && !has_words) || reader().method() == Method::remainder;
    if (shows_only_a_crc && (took_it_for_data || (may_be_sending && sender_.is_fed_by_its_peer))) {
        is_no_checker = true;
        return "It computes a CRC, but gives no verdict.";
    }
    // Such data gets zeros appended. If those pass the end of an array, any verdict is luck.
    const std::size_t codeword_bits = attempt_.probe.test.codeword.size();
    const std::size_t padded_bits = codeword_bits + generator_.degree();
    if (took_it_for_data && may_be_sending &&
        has_array_of(subject_.program, codeword_bits, padded_bits)) {
        return "It may have taken the codeword for data, which is then too long for its arrays. If "
               "it checks a codeword, say what to type with --receiver-stdin and {codeword}.";
    }
    if (reader().method() == Method::remainder && subject_.clues.has_verdict) {
        return "Its source has a verdict, but the grader could not make it give one. Describe "
               "its input with --receiver-stdin, --wire and --fields.";
    }
    if (damages_itself(driver) && !really_checks()) {
        return "It flips a bit itself and then reports an error, but shows no remainder that "
               "proves a check. A person has to read its source.";
    }
    if (damages_itself(driver) && disagrees_on_clean_frames()) {
        return "It reports an error for some frames that it was told to leave alone. A person has "
               "to say whether it damages those too.";
    }
    if (damages_itself(driver) && !driver.has_channel && sender_.subject == &subject_ &&
        !sender_.is_right) {
        return "It checks only its own codewords, and some of those are wrong. The check may share "
               "that mistake, so a person has to read its source.";
    }
    const bool is_a_pair = driver.strings && sender_.generator && !sender_.is_fed_by_its_peer;
    if (is_a_pair && !is_handed_generator() && *sender_.generator != generator_) {
        return fmt::format(
            "It is right under the generator {}, but its own sender uses {}. Say with -g which "
            "one the assignment demands.",
            generator_.to_bits(), sender_.generator->to_bits());
    }
    const bool has_a_free_sender = driver.strings && sender_.asks_for_its_generator;
    if (has_a_free_sender && !is_handed_generator() && subject_.options.generators.empty()) {
        return fmt::format(
            "It always divides by {}, but its own sender takes any generator. Say with -g which "
            "generators the assignment demands.",
            generator_.to_bits());
    }
    if (misses_its_senders_damaged_copy()) {
        subject_.misses_a_damaged_copy = true;
        return "It is right on a single frame. But its own sender then sends a damaged copy, and "
               "it reports no error for that. A person has to say which of the two is at fault.";
    }
    // A guessed wire may lack the NUL that the student's own sender puts after a string.
    if (driver.strings && !delivery_.is_confirmed) {
        return std::nullopt;
    }
    const VerdictReader known = reader();
    const auto is_right = [&](const Observation& run) {
        return known.read(run.dialogue).value == run.test.expected;
    };
    return doubt_about_memory(subject_, driver, observations_, is_right);
}

std::optional<std::string> Trial::doubt_about_wrong(const Report& report) {
    if (!attempt_.driver.file_form.empty()) {
        return "It reads a file whose form the grader had to guess, and its verdicts do not fit. A "
               "person has to read its source.";
    }
    if (attempt_.driver.has_channel) {
        // A channel in the wrong place can hide whole flips, but not single bits of a remainder.
        if (report.has(Fault::part_of_remainder)) {
            return std::nullopt;
        }
        if (report.has(Fault::accepts_all) && has_channel_in_every_array &&
            finds_no_remainder_in_any_word()) {
            return std::nullopt;
        }
        return "Its edited copy fails, and the edit may be the cause.";
    }
    if (sender_.only_generator_size) {
        return fmt::format(
            "Its sender is made for a generator of {} bits. Say with -g which generator the "
            "assignment demands.",
            *sender_.only_generator_size);
    }
    const VerdictReader known = reader();
    std::size_t unread = 0;
    std::size_t unread_damaged = 0;
    std::size_t crashes = 0;
    bool rejects_clean = false;
    for (std::size_t index = 0; index < report.cases.size(); ++index) {
        const auto& [test, answer] = report.cases[index];
        if (!answer.value) {
            ++unread;
            if (test.expected == "error") {
                ++unread_damaged;
            }
            if (observations_[index].dialogue.has_crashed()) {
                ++crashes;
            }
        }
        rejects_clean = rejects_clean || (test.expected == "clean" && answer.value == "error");
    }
    const bool may_raise_on_purpose = subject_.clues.throws && unread == unread_damaged;
    if (unread > crashes || (unread > 0 && may_raise_on_purpose) || unread == report.cases.size()) {
        return "Its verdict could not be read for every frame. Give its words with "
               "--clean-says and --error-says.";
    }
    const auto ask = [&](const Case& test) {
        return known.read(subject_.run(attempt_.driver, test).dialogue);
    };
    const bool is_named = !report.faults.empty() && !report.has(Fault::rejects_all) &&
                          !report.has(Fault::other_generator);
    const bool may_inject = rejects_clean && !is_named && subject_.clues.may_inject_errors;
    const bool has_remark = report.has(Fault::false_remainder);
    if (may_inject || (!has_remark && answers_vary(report, ask)) ||
        (report.has(Fault::both_verdicts) && subject_.clues.may_inject_errors &&
         !damages_itself(attempt_.driver))) {
        return "It seems to add errors of its own to the frames. Switch that off for grading.";
    }
    if (damages_itself(attempt_.driver)) {
        return "It can only be shown damage of its own making, and its verdicts on that do not "
               "fit. A person has to read its source.";
    }
    if (may_have_encoded_the_codeword()) {
        return "It may have taken the codeword for data to encode. If it checks a codeword, say "
               "what to type with --receiver-stdin and {codeword}.";
    }
    const bool is_constant = report.has(Fault::accepts_all) || report.has(Fault::rejects_all) ||
                             (report.has(Fault::both_verdicts) && report.passed_cases() == 0);
    const bool has_firm_words = std::ranges::any_of(observations_, [&](const Observation& each) {
        const ReadVerdict verdict =
            read_verdict(each.dialogue.said(true), subject_.options.phrases);
        return verdict.is_firm || verdict.says_both;
    });
    if (is_constant && !has_firm_words) {
        return "It says the same for clean and for damaged frames, and that is no clear "
               "verdict. Give its words with --clean-says and --error-says.";
    }
    if (report.has(Fault::rejects_all) && !subject_.clues.has_verdict &&
        subject_.options.phrases.error.empty() && known.needs_closing()) {
        return "It reports an error only after the connection has closed, which may be no verdict. "
               "If it is one, give its words with --clean-says and --error-says.";
    }
    // A wrong wire can cut off a bit at either end, or make every frame look alike.
    const bool may_be_the_wire = is_constant || !is_named || report.has(Fault::ignores_last_bit) ||
                                 report.has(Fault::ignores_first_bit);
    // If its own sender is known, and still the wire is a guess, then the two wires differ.
    const bool has_other_wire = sender_.subject != nullptr && sender_.subject->has_socket() &&
                                !sender_.has_misleading_frame;
    // A verdict that comes only after the close may be about a second field that never came.
    const bool has_echo = attempt_.driver.strings && !has_other_wire && attempt_.detours == 0 &&
                          report.has(Fault::accepts_all) && shows_each_codeword() &&
                          !known.needs_closing();
    const bool has_right_verdicts = !rejects_clean && !is_constant;
    if (may_be_the_wire && !is_delivery_confirmed() && !has_echo && !has_right_verdicts) {
        return attempt_.driver.strings
                   ? "It does not tell clean frames from damaged ones on any wire that the "
                     "grader tried. Describe its wire with --wire and --fields."
                   : "The grader found no way to show it a damaged codeword. If there is one, "
                     "give it with --receiver-stdin and {codeword}.";
    }
    const bool may_read_a_generator = !attempt_.driver.input_files.empty();
    // Damage that one generator cannot see is plain to another.
    const bool may_be_the_generator = report.has(Fault::other_generator) ||
                                      report.has(Fault::knows_the_answer) ||
                                      (rejects_clean && (!is_named || may_read_a_generator));
    if (may_be_the_generator && !is_generator_confirmed()) {
        fits_no_generator_ = accepts_words_of_no_generator();
        if (fits_no_generator_) {
            return std::nullopt;
        }
        return "It rejects right codewords under every generator that the grader could find. "
               "Say with -g which one it should use.";
    }
    return doubt_about_sizes(subject_, attempt_, report);
}

}  // namespace app::receiver_experiment
