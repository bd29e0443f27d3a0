#pragma once

// Says how well a place serves as a sender's answer. The ranks put the readings in this order:
//
//   92 to 100  right, on the wire          72 to 80  right, in print
//   88 to 90   a slip, on the wire         60 to 76  a slip, in print
//   5 to 55    only looks like an answer, or is right in most runs
//
// A wrong codeword (74 or 76) thus comes before a right CRC that was printed on the way (72).

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "grading/sender_reading.hpp"

namespace crclib::grading {

/// Tries the places, with the runs of bits found once for each observation.
class PlaceRanker {
public:
    /// Without a generator, each case's own is used.
    PlaceRanker(std::span<const Observation> observations,
                const std::optional<Polynomial>& generator);

    [[nodiscard]] std::vector<Place> places() const;
    /// Every codeword is a multiple of the generator, so their greatest common divisor is too.
    [[nodiscard]] Polynomial common_divisor(const Place& place, MaybeFault encoding) const;
    /// Keeps the reading in `best` if it ranks higher.
    void try_place(const Place& place, SenderReading& best) const;

private:
    [[nodiscard]] std::optional<std::string> value(const Place& place, std::size_t run) const;
    [[nodiscard]] Report report_of(const SenderReading& reading) const;
    /// In how many runs the place begins with the data in the reading's encoding.
    [[nodiscard]] std::size_t words_with_data(const SenderReading& reading) const;
    [[nodiscard]] std::size_t distinct_values(const Place& place) const;
    /// What is sent counts for more than what is printed, and a codeword for more than a CRC.
    [[nodiscard]] int rank_and_complete(SenderReading& reading) const;
    /// The whole array of the division, with zeros before the CRC, counts only if it is called a
    /// remainder. Otherwise it is a step of the working, or a codeword that has lost its data.
    [[nodiscard]] bool may_be_the_crc_alone(const Place& place) const;
    /// Short data is its own remainder under a long generator, so an echo could pass for a slip.
    [[nodiscard]] bool is_echo_of_data(const Place& place) const;
    [[nodiscard]] bool is_meant_as_answer(const Place& place) const;
    /// Whether a 1 follows the data in any run. A wrong CRC may happen to be all zeros in the
    /// first.
    [[nodiscard]] bool adds_a_one(const Place& place) const;
    /// The data alone, or with zeros, is often shown on the way to the real answer.
    [[nodiscard]] bool is_last_word(const Place& place) const;
    /// Zeros may stand before a remainder that is shown alone, but not inside a codeword.
    [[nodiscard]] bool has_zeros_before_its_crc(const Place& place) const;
    /// The program has found the right CRC, and then puts the codeword together wrongly.
    [[nodiscard]] bool is_wrong_final_word(const SenderReading& reading) const;
    [[nodiscard]] bool follows_a_right_crc(const Place& place) const;
    [[nodiscard]] int rank_of_slip(SenderReading reading) const;
    [[nodiscard]] int rank_of_likeness(const Place& place, std::size_t passed) const;

    std::optional<Polynomial> generator_;
    std::vector<Case> tests_;
    std::vector<std::vector<BitRun>> printed_;
    std::vector<std::vector<BitRun>> sent_;
};

}  // namespace crclib::grading
