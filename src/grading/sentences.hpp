#pragma once

// Splits what a receiver says into sentences that can be compared from one run to the next.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace crclib::grading {

struct Sentence {
    std::string text;
    /// Its words with the numbers masked, since those change with the frame. A lone 0 stays, to
    /// keep "0 errors" apart from "1 errors".
    std::string key;
};
[[nodiscard]] std::vector<Sentence> sentences_of(std::string_view said);
/// One for each word, with the word as its key and the whole sentence as its text.
[[nodiscard]] std::vector<Sentence> single_words_of(std::string_view said);

/// As in "Remainder: 0". It differs between clean and damaged frames, but it is no verdict.
[[nodiscard]] bool only_shows_a_value(const Sentence& sentence);

/// The longest piece of the sentence that has no digit.
[[nodiscard]] std::string longest_phrase(std::string_view sentence);

/// Whether the last firm verdict in the text reports an error. Nothing if there is none.
[[nodiscard]] std::optional<bool> last_verdict_in(const std::string& said);

}  // namespace crclib::grading
