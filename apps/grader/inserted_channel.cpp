// Puts a channel between the two halves of a program that checks its own codeword.
//
// The grader does not need to know which call is the check. It sends every variable through the
// channel: check(word, key) becomes check(channel(word), channel(key)). While the program runs, the
// channel knows the codeword by its value, and lets everything else pass.

#include <set>
#include <vector>

#include "grader/source_edits.hpp"
#include "grading/words.hpp"

namespace app {
namespace inserted_channel {
namespace {

using crclib::grading::is_among;
using Tokens = std::vector<SourceToken>;

bool is_name(const SourceToken& token) {
    constexpr std::string_view keywords =
        "if while for switch catch synchronized try return else new this self null true false "
        "void int char bool long short unsigned float double string main";
    return token.kind == SourceToken::Kind::word &&
           !crclib::grading::is_decimal_digit(token.text.front()) &&
           !is_among(token.text, keywords);
}

/// The names before each "(" that is still open, the innermost last. It has "" for a bracket that
/// follows no name.
class OpenCalls {
public:
    /// Returns the name that this token closes, or "".
    std::string_view pass(const Tokens& tokens, std::size_t place) {
        const SourceToken& token = tokens[place];
        if (token.is("(") || token.is("[") || token.is("{")) {
            const bool is_a_call = token.is("(") && place >= 1 && is_name(tokens[place - 1]);
            const bool is_defined = place >= 2 && tokens[place - 2].is("def");
            names_.push_back(is_a_call && !is_defined ? tokens[place - 1].text : "");
            return "";
        }
        const bool closes = token.is(")") || token.is("]") || token.is("}");
        if (!closes || names_.empty()) {
            return "";
        }
        const std::string_view closed = names_.back();
        names_.pop_back();
        return closed;
    }

    [[nodiscard]] std::string_view innermost() const { return names_.empty() ? "" : names_.back(); }

private:
    std::vector<std::string_view> names_;
};

/// A function is defined by "def name", or by a body that follows its brackets.
std::set<std::string_view> defined_functions(const Tokens& tokens) {
    std::set<std::string_view> names;
    OpenCalls calls;
    for (std::size_t place = 0; place + 1 < tokens.size(); ++place) {
        const SourceToken& next = tokens[place + 1];
        if (tokens[place].is("def")) {
            names.insert(next.text);
        }
        const std::string_view closed = calls.pass(tokens, place);
        if (!closed.empty() && (next.is("{") || next.is("throws") || next.is("const"))) {
            names.insert(closed);
        }
    }
    return names;
}

bool is_whole_argument(const Tokens& tokens, std::size_t place) {
    const SourceToken& before = tokens[place - 1];
    const SourceToken& after = tokens[place + 1];
    return (before.is("(") || before.is(",")) && (after.is(")") || after.is(","));
}

std::string through_the_channel(const std::string& variable, SourceLanguage language) {
    if (language == SourceLanguage::java) {
        return "CrcLabAdded.channel(" + variable + ')';
    }
    if (language == SourceLanguage::python) {
        return "crc_lab_channel(" + variable + ')';
    }
    return "CRC_LAB_CHANNEL(" + variable + ')';
}

}  // namespace
}  // namespace inserted_channel

std::optional<std::string> insert_channel(const SourceFile& file, std::string_view all_text) {
    using namespace inserted_channel;
    std::set<std::string_view> functions = defined_functions(split_source(all_text, file.language));
    // A C program often copies its codeword into the array in which it divides.
    functions.insert("strcpy");

    const Tokens tokens = split_source(file.text, file.language);
    OpenCalls calls;
    std::string edited;
    std::size_t copied = 0;
    for (std::size_t place = 1; place + 1 < tokens.size(); ++place) {
        calls.pass(tokens, place);
        if (!is_name(tokens[place]) || !is_whole_argument(tokens, place) ||
            !functions.contains(calls.innermost())) {
            continue;
        }
        const std::string variable{tokens[place].text};
        const std::size_t start = offset_in(file.text, tokens[place].text);
        edited += file.text.substr(copied, start - copied);
        edited += through_the_channel(variable, file.language);
        copied = start + variable.size();
    }
    if (edited.empty()) {
        return std::nullopt;
    }
    return edited + file.text.substr(copied);
}

}  // namespace app
