#include "grader/source_pauses.hpp"

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

namespace app {
namespace source_pauses {
namespace {

using Tokens = std::vector<SourceToken>;

/// The number between the brackets, if the tokens from this place on are like sleep(1.5).
std::optional<std::string_view> written_length(std::string_view source, const Tokens& tokens,
                                               std::size_t place) {
    if (!tokens[place].is("sleep") || !tokens[place + 1].is("(")) {
        return std::nullopt;
    }
    const std::size_t start = offset_in(source, tokens[place + 1].text) + 1;
    const std::size_t end = source.find_first_not_of("0123456789. ", start);
    if (end == std::string_view::npos || end == start || source[end] != ')') {
        return std::nullopt;
    }
    return source.substr(start, end - start);
}

}  // namespace
}  // namespace source_pauses

std::string with_short_pauses(const SourceFile& file) {
    const bool is_python = file.language == SourceLanguage::python;
    // One thread may really need the time to wait for another.
    const bool has_threads = holds_any(file.text, {".start()"});
    if ((!is_python && file.language != SourceLanguage::java) || has_threads) {
        return file.text;
    }
    const source_pauses::Tokens tokens = split_source(file.text, file.language);
    std::string edited;
    std::size_t copied = 0;
    for (std::size_t place = 2; place + 1 < tokens.size(); ++place) {
        const std::optional<std::string_view> length =
            source_pauses::written_length(file.text, tokens, place);
        // Python counts in seconds, and Java's Thread in milliseconds.
        if (!length || !(is_python || tokens[place - 2].is("Thread"))) {
            continue;
        }
        const std::size_t start = offset_in(file.text, *length);
        edited += file.text.substr(copied, start - copied);
        edited += is_python ? "0.01" : "10";
        copied = start + length->size();
    }
    return edited + file.text.substr(copied);
}

}  // namespace app
