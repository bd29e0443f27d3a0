#pragma once

// Tests a receiver, once it is known how it might be driven.

#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "grader/deliveries.hpp"

namespace app::receiver_experiment {

using namespace crclib::grading;
using crclib::Polynomial;
using Method = VerdictReader::Method;

[[nodiscard]] bool damages_itself(const Driver& driver);
[[nodiscard]] bool types_codeword(const Driver& driver);

/// One way of driving one program.
class Trial {
public:
    Trial(Subject& subject, Attempt attempt, Delivery delivery, const SenderFacts& sender,
          bool may_vary_generator)
        : subject_{subject},
          attempt_{std::move(attempt)},
          delivery_{std::move(delivery)},
          sender_{sender},
          may_vary_generator_{may_vary_generator},
          generator_{attempt_.probe.test.generator},
          cases_{Role::receiver, attempt_.shape, subject.options.seed.value_or(0)} {}

    enum class Impression { silent, constant, varying, right };

    /// A clean and a damaged frame, and two more if the program tells them apart.
    Impression glance();
    PartResult judge();
    /// Whether it accepted the clean frame, which a program that is driven wrongly seldom does.
    [[nodiscard]] bool accepts_clean() const;
    [[nodiscard]] bool is_far_fetched() const { return delivery_.is_far_fetched; }

    bool has_channel_in_every_array = false;
    bool is_no_checker = false;  ///< It turned out to be a sender that took the codeword for data.
    bool has_passed_all = false;
    std::optional<Polynomial> other_generator;  ///< One that would explain its verdicts.

private:
    void observe(const Case& test) { observations_.push_back(subject_.run(attempt_.driver, test)); }
    [[nodiscard]] VerdictReader reader() const { return {observations_, subject_.options.phrases}; }

    [[nodiscard]] Damage damage() const;
    Case clean_case() { return cases_.clean(generator_, attempt_.shape.bits); }
    Case damaged_case();
    [[nodiscard]] bool is_handed_generator() const;
    Report observe_all_cases(ShortCases& maker);
    /// If the sender half of the program fails on very short data, the check may do so too.
    void observe_short_data();
    /// Arrays of 10 characters are too small for the usual cases.
    void try_less_data(Report& report);
    [[nodiscard]] bool fails_only_by_crashing(const Report& report) const;
    [[nodiscard]] bool is_told_what_to_type() const;
    /// Whether the codeword went where the program expects one, and not in as data to encode.
    [[nodiscard]] bool is_delivery_confirmed() const;
    [[nodiscard]] bool may_have_encoded_the_codeword() const;
    [[nodiscard]] bool is_generator_confirmed() const;
    /// A word that it calls clean, and that differs from the case's only in its last bits.
    [[nodiscard]] std::optional<std::string> accepted_word_near(const Case& test);
    /// Then it is wrong whichever generator it was meant to use.
    [[nodiscard]] bool accepts_words_of_no_generator();
    /// An echo of the data, or its right remainder, proves that the frame has arrived.
    [[nodiscard]] bool shows_each_codeword() const;
    /// It prints each word as the one that it has received, and then a remainder of zeros.
    [[nodiscard]] bool finds_no_remainder_in_any_word() const;
    /// A program that makes its own damage also announces it. The contrast may take that for the
    /// verdict, and miss a real verdict that is wrong.
    [[nodiscard]] bool disagrees_on_clean_frames() const;
    /// It appends a CRC to each word that it is given, as a sender does.
    [[nodiscard]] bool encodes_each_word() const;
    /// A program that flips a bit itself may simply announce an error. A generator with one term
    /// cannot see a flip in the data, so only a real check calls that frame clean.
    bool really_checks();
    /// Plays the whole recording of a sender that follows its frame with a damaged copy.
    [[nodiscard]] bool misses_its_senders_damaged_copy();
    std::optional<std::string> doubt_about_right();
    std::optional<std::string> doubt_about_wrong(const Report& report);
    void add_options(PartResult& result) const;
    void complete(PartResult& result);
    void try_a_second_round(PartResult& result);

    Subject& subject_;
    Attempt attempt_;
    Delivery delivery_;
    const SenderFacts& sender_;
    bool may_vary_generator_;
    Polynomial generator_;
    ShortCases cases_;
    std::vector<Observation> observations_;
    bool fits_no_generator_ = false;
};

}  // namespace app::receiver_experiment
