#pragma once

// Splits a student's source into words, strings and symbols. That is enough to find a main function
// or an address without being misled by comments, and it works on source that does not compile.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace app {

enum class SourceLanguage { c, cpp, java, python };

/// "C", "C++", "Java" or "Python".
[[nodiscard]] std::string language_name(SourceLanguage language);
/// By the end of a file's name. A header counts as C.
[[nodiscard]] std::optional<SourceLanguage> language_of_file(std::string_view name);

struct SourceToken {
    enum class Kind { word, string, symbol };
    Kind kind;
    std::string_view text;  ///< A piece of the source. A string is given without its quotes.

    /// Whether this is that word or symbol. A string never is.
    [[nodiscard]] bool is(std::string_view other) const {
        return kind != Kind::string && text == other;
    }
};

/// Comments and white space are left out. A number counts as a word.
[[nodiscard]] std::vector<SourceToken> split_source(std::string_view source,
                                                    SourceLanguage language);

/// Where a piece of the source, such as a token's text, begins in it.
[[nodiscard]] inline std::size_t offset_in(std::string_view source, std::string_view piece) {
    return static_cast<std::size_t>(piece.data() - source.data());
}

/// Changes only A to Z.
[[nodiscard]] std::string in_small_letters(std::string_view text);
/// Whether the text holds any of the pieces.
[[nodiscard]] bool holds_any(std::string_view text, const std::vector<std::string_view>& pieces);

}  // namespace app
