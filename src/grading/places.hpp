#pragma once

// The places at which bits appear in what a sender prints and sends.

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "grading/bit_runs.hpp"
#include "grading/dialogue.hpp"

namespace crclib::grading {

struct Place {
    bool is_sent = false;  ///< Else it is printed.
    std::string label = {};
    std::size_t index = 0;  ///< Among the runs with this label.
    bool counts_from_the_end = false;
    bool is_crc_only = false;
};

/// All the bits that the program sent, or all that it printed.
[[nodiscard]] std::vector<BitRun> runs_at(bool is_sent, const Case& test, const Dialogue& dialogue);
/// The places among these runs that are worth a try.
[[nodiscard]] std::vector<Place> places_in(const std::vector<BitRun>& runs, bool is_sent);
[[nodiscard]] std::optional<std::string> value_at(const Place& place,
                                                  const std::vector<BitRun>& runs);

/// Whether one run shows anything that could be an answer.
[[nodiscard]] bool may_hold_an_answer(const Observation& observation);

/// Whether the word is the case's data, in one of the fair encodings, with something after it.
[[nodiscard]] bool begins_with_data(const std::string& word, const Case& test);

/// Whether the run shows such a word.
[[nodiscard]] bool extends_the_data(const Observation& observation);

/// The word on the wire that is nearest to the right codeword, among those of the same length.
[[nodiscard]] std::optional<std::string> word_on_the_wire(const Case& test,
                                                          const Dialogue& dialogue);
[[nodiscard]] std::size_t differing_bits(const std::string& left, const std::string& right);

}  // namespace crclib::grading
