// What a receiver's runs prove, and further runs that settle a question. The doubts rest on these.

#include <algorithm>
#include <set>

#include "grader/receiver_trial.hpp"
#include "grading/faults.hpp"
#include "grading/places.hpp"
#include "grading/remainders.hpp"
#include "grading/sentences.hpp"
#include "grading/slips.hpp"
#include "grading/words.hpp"

namespace app::receiver_experiment {

bool Trial::is_told_what_to_type() const {
    const PartOptions told = subject_.told(Role::receiver);
    const Driver arguments{.arguments = told.arguments.value_or(std::vector<std::string>{})};
    return told.typed || types_codeword(arguments);
}

bool Trial::is_delivery_confirmed() const {
    if (attempt_.driver.strings) {
        return delivery_.is_confirmed;
    }
    const bool is_plain = attempt_.surely_gives("codeword") && !attempt_.guesses_a_count();
    return is_told_what_to_type() || is_plain;
}

bool Trial::may_have_encoded_the_codeword() const {
    const Driver& driver = attempt_.driver;
    const bool has_another_sender = sender_.subject != nullptr && sender_.subject != &subject_;
    const bool got_data_first = driver.gives("bits") || driver.gives("text");
    const bool was_asked_for = attempt_.surely_gives("codeword") || is_told_what_to_type();
    return !driver.strings && !has_another_sender && !got_data_first && !was_asked_for;
}

bool Trial::is_generator_confirmed() const {
    if (!subject_.options.generators.empty() || attempt_.surely_gives("generator") ||
        delivery_.has_generator) {
        return true;
    }
    const std::vector<Polynomial>& written = subject_.clues.generators;
    const bool is_written = std::ranges::count(written, generator_) > 0;
    const bool is_the_senders = sender_.generator == generator_;
    return (is_written && (is_the_senders || written.size() == 1)) ||
           (is_the_senders && sender_.subject == &subject_);
}

bool Trial::shows_each_codeword() const {
    return std::ranges::all_of(observations_, [](const Observation& each) {
        const Case& test = each.test;
        const std::string said = each.dialogue.said(true);
        return contains(said, test.sent.substr(0, test.data.size())) ||
               contains(said, ' ' + remainder_with({}, test.sent, test.generator.to_bits()));
    });
}

bool Trial::finds_no_remainder_in_any_word() const {
    return std::ranges::all_of(observations_, [](const Observation& each) {
        const std::vector<BitRun> runs = runs_at(false, each.test, each.dialogue);
        const auto received = std::ranges::find_if(runs, [&](const BitRun& run) {
            return run.bits == each.test.sent && mentions_any(run.label, "receiv reciev");
        });
        const std::string zeros(each.test.generator.degree(), '0');
        return std::ranges::find(received, runs.end(), zeros, &BitRun::bits) != runs.end();
    });
}

bool Trial::disagrees_on_clean_frames() const {
    std::set<bool> verdicts;
    for (const Observation& each : observations_) {
        const std::optional<bool> is_error = last_verdict_in(each.dialogue.said(false));
        if (each.test.expected == "clean" && is_error) {
            verdicts.insert(*is_error);
        }
    }
    return verdicts.size() > 1;
}

bool Trial::encodes_each_word() const {
    return std::ranges::all_of(observations_, [](const Observation& each) {
        const std::string encoded =
            codeword_with({}, each.test.sent, each.test.generator.to_bits());
        return contains(each.dialogue.said(true), from_first_one(encoded));
    });
}

bool Trial::really_checks() {
    if (shows_remainders_of_flips(observations_)) {
        return true;
    }
    if (!attempt_.driver.gives("generator") || !contains(attempt_.driver.typed, "{position")) {
        return false;
    }
    const Polynomial blind = Polynomial::power_of_x(generator_.degree());
    const std::size_t bits = attempt_.shape.bits;
    const Case test = cases_.flipped(blind, bits, {(bits + generator_.degree()) / 2}, "");
    return reader().read(subject_.run(attempt_.driver, test).dialogue).value == "clean";
}

std::optional<std::string> Trial::accepted_word_near(const Case& test) {
    constexpr std::size_t varied_bits = 4;
    const VerdictReader known = reader();
    for (std::size_t pattern = 0; pattern < (1U << varied_bits); ++pattern) {
        const std::vector<std::size_t> flips = flips_of(Polynomial{pattern}, test.codeword.size());
        const Case varied = make_case(Role::receiver, "", generator_, test.text, test.data, flips);
        if (known.read(subject_.run(attempt_.driver, varied).dialogue).value == "clean") {
            return varied.sent;
        }
    }
    return std::nullopt;
}

bool Trial::accepts_words_of_no_generator() {
    if (!is_delivery_confirmed() || damage() != Damage::any || is_handed_generator() ||
        !attempt_.driver.input_files.empty()) {
        return false;
    }
    // Two words that a CRC accepts differ by a multiple of its generator. That holds even for a CRC
    // whose register does not start at zero.
    std::optional<Polynomial> first;
    Polynomial divisor;
    for (int count = 0; count < 6 && !subject_.keeps_hanging(); ++count) {
        const std::optional<std::string> word = accepted_word_near(clean_case());
        if (!word) {
            return false;
        }
        if (!first) {
            first = Polynomial::from_bits(*word);
        }
        divisor = gcd(divisor, *first + Polynomial::from_bits(*word));
        // A power of x is no generator.
        if (divisor.weight() == 1) {
            return true;
        }
    }
    return false;
}

bool Trial::misses_its_senders_damaged_copy() {
    if (delivery_.with_damaged_copy.empty()) {
        return false;
    }
    Driver driver = attempt_.driver;
    driver.strings = [this](const Case& /*test*/) { return delivery_.with_damaged_copy; };
    driver.sends_one_by_one = true;
    driver.verdicts.reset();
    const VerdictReader known = reader();
    Dialogue rest = subject_.run(driver, clean_case()).dialogue;
    // Two replies may run together into one word, so the later ones are read alone too.
    while (!rest.events.empty()) {
        if (rest.events.front().holds_codeword) {
            const std::optional<std::string> verdict = known.read(rest).value;
            if (verdict && verdict != "clean") {
                return false;
            }
        }
        rest.events.erase(rest.events.begin());
    }
    return true;
}

}  // namespace app::receiver_experiment
