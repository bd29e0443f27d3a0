#pragma once

// Tests a sender, once it is known how it might be driven.

#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "grader/findings.hpp"
#include "grading/codeword_finder.hpp"

namespace app::sender_experiment {

using namespace crclib::grading;
using crclib::Polynomial;
using Quality = SenderReading::Quality;

[[nodiscard]] bool passes_most(const Report& report);
/// It shows only the data, perhaps with zeros.
[[nodiscard]] bool has_no_crc(const Report& report);

/// One way of driving one program.
class Trial {
public:
    Trial(Subject& subject, Attempt attempt)
        : subject_{subject},
          attempt_{std::move(attempt)},
          cases_{Role::sender, attempt_.shape, subject.options.seed.value_or(0)} {}

    /// A few runs. False if they show no answer.
    bool glance();
    [[nodiscard]] Quality quality() const { return reading_->quality; }

    [[nodiscard]] int rank() const { return reading_->rank; }

    /// A slip of the CRC itself, which no other way of typing would change.
    [[nodiscard]] bool shows_a_slip() const;
    PartResult judge();
    /// For a program that showed no answer: wrong if it was plainly given its input and then hung.
    [[nodiscard]] std::optional<PartResult> judge_endless_loop();
    /// The same for one that crashes, or that ends although it has shown no CRC.
    [[nodiscard]] std::optional<PartResult> judge_missing_answer();
    /// The same for one that crashes on most data, and is right on the rest.
    [[nodiscard]] std::optional<PartResult> judge_some_crashes();

    /// After judge(): whether it only passes the data on.
    [[nodiscard]] bool shows_no_crc() const { return shows_no_crc_; }
    [[nodiscard]] SenderFacts facts() const;

private:
    /// Whether the first run is reason enough for more. An unlikely way of typing needs a good one.
    [[nodiscard]] bool is_promising() const;
    void observe(const Case& test);
    /// A run that is not kept among the observations.
    [[nodiscard]] Answer ask(const Case& test);
    [[nodiscard]] bool is_handed_generator() const;
    [[nodiscard]] GeneratorChoices generator_choices() const;
    /// A program that reads single numbers may hang because they were typed in another form.
    [[nodiscard]] bool is_surely_typed_right() const;
    /// Whether it seems to show the CRC for some size of the data and the generator.
    [[nodiscard]] bool may_suit_other_sizes();
    [[nodiscard]] bool may_suit(std::size_t generator_bits, std::size_t data_bits);
    /// Whether these bits could be a generator, and every run prints them under the same words.
    [[nodiscard]] bool is_printed_each_time(const BitRun& run) const;
    /// The generator that it prints under that name, if it asks for none.
    [[nodiscard]] std::optional<Polynomial> announced_generator() const;
    /// It shows a remainder, its codeword, and then a remainder again. That is a check without
    /// words.
    [[nodiscard]] bool divides_its_codeword() const;
    /// For a wrong sender: the receiver's result, if it calls its own wrong codewords clean.
    [[nodiscard]] std::optional<PartResult> judge_self_check(const Report& report) const;
    /// A program that is right under no generator is held to the one that it announces.
    void find_reading();
    void observe_all_cases();
    /// Four bits, as in a textbook's first example, and fewer bits than the CRC has. A program may
    /// refuse these, but it must not get them wrong.
    void observe_short_data(const Polynomial& generator);
    /// Many senders flip a bit on purpose before they send. A named slip explains nothing then, so
    /// the printed codeword was chosen. That is fair only if what is sent is close to it.
    void judge_before_damage();
    /// A right CRC on the screen does not excuse a wrong codeword on the wire, unless the program
    /// means to damage it.
    void prefer_a_wrong_word_on_the_wire();
    /// Nothing if the answer has another length than the right codeword.
    [[nodiscard]] std::optional<std::size_t> wrong_bits_in(const Graded& graded) const;
    [[nodiscard]] bool flips_a_bit_each_time(const Report& report) const;
    /// No answer is more than one bit from the right codeword. A slip does not spoil exactly one
    /// bit in every case, and it spoils the same case in the same way each time.
    [[nodiscard]] bool is_right_before_its_flip(const Report& report);
    [[nodiscard]] PartResult right_before_its_flip(Report report) const;
    [[nodiscard]] bool varies(const Report& report);
    /// Arrays of 10 characters are too small for the usual cases.
    bool works_on_less_data();
    /// Nothing is wrong until the generator in use is confirmed.
    [[nodiscard]] bool is_generator_confirmed(const Report& report) const;
    /// Every answer begins with the data, and the answers have no common divisor. Then
    /// they are wrong under any generator.
    [[nodiscard]] bool fits_no_generator(const Report& report) const;
    /// A slip changes the CRC. It does not flip the same number of bits each time, or bits of the
    /// data.
    [[nodiscard]] bool looks_damaged_on_purpose(const Report& report) const;
    /// A program may word one case differently, such as a CRC of all zeros.
    [[nodiscard]] bool fails_only_by_silence(const Report& report) const;
    /// Some programs ask for any generator, but are made for one size, such as 17 bits.
    [[nodiscard]] std::optional<std::size_t> find_only_generator_size(const Report& report);
    std::optional<std::string> doubt_about(const Report& report);
    void try_a_second_round(PartResult& result);
    void add_generator(PartResult& result) const;
    [[nodiscard]] PartResult unclear(const std::string& reason) const;
    /// What is worth saying about a right sender.
    void complete(PartResult& result);

    Subject& subject_;
    Attempt attempt_;
    ShortCases cases_;
    std::vector<Observation> observations_;
    std::optional<SenderReading> reading_;
    std::size_t most_flips_ = 0;
    std::optional<PartResult> wrong_self_check_;
    std::optional<std::size_t> only_generator_size_;
    bool shows_no_crc_ = false;
    bool refuses_short_data_ = false;
    bool has_misleading_frame_ = false;
};

/// The receiver's result for a program that crashes or hangs on its only way to its own check.
[[nodiscard]] std::optional<PartResult> unreached_check(const Subject& subject,
                                                        const Attempt& attempt,
                                                        PartResult failed_sender);

}  // namespace app::sender_experiment
