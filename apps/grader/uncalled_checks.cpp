// Many students copy a program with a function such as receiver(), and remove the call to it. Its
// messages then suggest a check that never runs.

#include "grader/uncalled_checks.hpp"

#include <cstddef>
#include <map>
#include <vector>

#include "grading/words.hpp"

namespace app {
namespace uncalled_checks {
namespace {

using Tokens = std::vector<SourceToken>;

/// The offset of the brace that closes the function whose name is at `start`. npos if no body
/// follows the name.
std::size_t end_of_braces(std::string_view text, const Tokens& tokens, std::size_t start) {
    std::size_t depth = 0;
    for (std::size_t place = start; place < tokens.size(); ++place) {
        if (depth == 0 && (tokens[place].is(";") || tokens[place].is("}"))) {
            break;
        }
        if (tokens[place].is("{")) {
            ++depth;
        } else if (tokens[place].is("}")) {
            --depth;
            if (depth == 0) {
                return offset_in(text, tokens[place].text);
            }
        }
    }
    return std::string_view::npos;
}

/// The offset of the next line that is indented no further than the one at `start`.
std::size_t end_of_indent(std::string_view text, std::size_t start) {
    const std::size_t line_start = text.rfind('\n', start) + 1;
    const std::size_t indent = text.find_first_not_of(" \t", line_start) - line_start;
    for (std::size_t end = text.find('\n', start); end != std::string_view::npos;
         end = text.find('\n', end + 1)) {
        const std::size_t first = text.find_first_not_of(" \t", end + 1);
        const bool has_code =
            first < text.size() && !crclib::grading::contains("\r\n#", text.substr(first, 1));
        if (has_code && first - end - 1 <= indent) {
            return end;
        }
    }
    return text.size();
}

/// In "void check(" and "def check(", a word comes before the name. In a call, it seldom does.
bool may_define_a_check(const Tokens& tokens, std::size_t place) {
    const bool names_a_check =
        tokens[place].kind == SourceToken::Kind::word &&
        crclib::grading::mentions_any(tokens[place].text, "receiv reciev check verif decod detect");
    const SourceToken& before = tokens[place - 1];
    const bool follows_a_type = before.kind == SourceToken::Kind::word && !before.is("new");
    return names_a_check && follows_a_type && tokens[place + 1].is("(");
}

}  // namespace
}  // namespace uncalled_checks

std::optional<UncalledCheck> find_uncalled_check(std::string_view text, SourceLanguage language) {
    using namespace uncalled_checks;
    const Tokens tokens = split_source(text, language);
    std::map<std::string_view, std::size_t> mentions;
    for (const SourceToken& token : tokens) {
        ++mentions[token.text];
    }
    for (std::size_t place = 1; place + 1 < tokens.size(); ++place) {
        const bool is_python = language == SourceLanguage::python;
        if (!may_define_a_check(tokens, place) || mentions[tokens[place].text] > 1 ||
            (is_python && !tokens[place - 1].is("def"))) {
            continue;
        }
        const std::size_t start = offset_in(text, tokens[place].text);
        const std::size_t end =
            is_python ? end_of_indent(text, start) : end_of_braces(text, tokens, place);
        if (end == std::string_view::npos) {
            return std::nullopt;
        }
        std::string rest{text};
        rest.erase(start, end - start);
        return UncalledCheck{std::string{tokens[place].text}, rest};
    }
    return std::nullopt;
}

}  // namespace app
