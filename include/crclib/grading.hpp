#pragma once

// The rules for checking a student's sender or receiver. Running it is the caller's job.

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "crclib/data.hpp"
#include "crclib/generator.hpp"

namespace crclib::grading {

enum class Role { sender, receiver };

struct Plan {
    Role role = Role::sender;
    /// Each gets every kind of case.
    std::vector<Polynomial> generators = {lab_generator()};
    /// Each gets a few cases, to see that the program uses the generator that it is handed.
    std::vector<Polynomial> further_generators = {};
    bool takes_bits = false;  ///< The data need not be text.
    std::size_t longest_codeword = 1000;
    std::uint64_t seed = 0;
    /// If this is set, a program may fail on codewords that are longer. Such cases are left out of
    /// the report, which gives a capacity instead.
    std::optional<std::size_t> min_bits = std::nullopt;
};

struct Case {
    std::string name;
    Polynomial generator;
    std::string text;  ///< Letters, digits and spaces. Empty if the data is no text.
    std::string data;
    std::string codeword;
    std::string sent;  ///< The codeword after the case's damage.
    /// A sender's codeword, or a receiver's verdict: "clean" or "error".
    std::string expected;
};
[[nodiscard]] std::vector<Case> make_cases(const Plan& plan);

/// What a program did with one case.
struct Answer {
    std::optional<std::string> value = std::nullopt;  ///< In the form of Case::expected.
    std::string trouble = {};                         ///< Why there is none.
    bool timed_out = false;
    bool was_run = true;  ///< False if the program was given up before this case.
};

struct Graded {
    Case test;
    Answer answer;

    [[nodiscard]] bool passed() const { return answer.value == test.expected; }
};

/// What would explain all the failures.
enum class Fault {
    // Of either role.
    varies,
    no_answer,
    other_generator,
    too_long,
    always_subtracts,
    stops_early,
    lost_leading_zeros,
    // Of a sender's data.
    fixed_answer,
    unpadded_characters,
    seven_bits,
    sixteen_bits,
    reversed_bits,
    line_break,
    first_word,
    data_as_number,
    // Of a sender's CRC.
    zeros_for_crc,
    no_crc,
    no_zeros_appended,
    extra_zero,
    zeros_kept,
    reversed_crc,
    crc_first,
    quotient_for_crc,
    fixed_crc,
    // Of a receiver.
    accepts_all,
    rejects_all,
    inverted,
    part_of_remainder,
    no_division,
    ignores_last_bit,
    ignores_first_bit,
    knows_the_answer,
    both_verdicts,
    false_remainder,
    // Of what a sender sends.
    many_codewords,
    sends_other_generator,
    data_overwritten
};

struct Report {
    Role role = Role::sender;
    std::vector<Graded> cases = {};
    std::vector<Fault> faults = {};  ///< None if all passed, or if nothing known explains them all.
    /// For other_generator, that generator. For part_of_remainder, a 1 for each bit that is looked
    /// at. For too_long, the length of the longest codeword that passed.
    std::string detail = {};
    /// The longest codeword that passed, if longer ones failed and Plan::min_bits allows that.
    std::optional<std::size_t> capacity = std::nullopt;

    [[nodiscard]] std::size_t passed_cases() const;
    [[nodiscard]] bool passed() const { return !cases.empty() && passed_cases() == cases.size(); }
    /// The failed case with the shortest codeword; null if none failed.
    [[nodiscard]] const Graded* smallest_failure() const;
    [[nodiscard]] bool has(Fault fault) const;
    /// It did not pass, but the cause may lie in how it was driven or read.
    [[nodiscard]] bool is_unclear() const;
    /// From 0 to 1. It is 1 only if all cases passed, and 0 if the answer is always the same.
    [[nodiscard]] double credit() const;
};

/// Runs the cases through `ask`, repeats some that failed to see if the answers vary, and explains
/// the failures. A program that keeps giving no answer is given up early.
[[nodiscard]] Report grade(const Plan& plan, const std::function<Answer(const Case&)>& ask);

/// A receiver's own words for each verdict. Where one is empty, the usual words are known.
struct Phrases {
    std::string clean = {};
    std::string error = {};
};
struct ReadVerdict {
    std::optional<bool> error_detected = std::nullopt;  ///< Nothing if the text does not tell.
    bool is_firm = false;  ///< It rests on more than a word such as "success".
    bool says_both = false;
};
/// Reads what a receiver printed or answered. Lines that are in `banner` too are no verdict.
[[nodiscard]] ReadVerdict read_verdict(std::string_view said, const Phrases& phrases = {},
                                       std::string_view banner = {});

}  // namespace crclib::grading
