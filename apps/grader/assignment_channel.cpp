// Puts a channel into a Python program that checks its own codeword without passing it to a
// function: word = data + crc becomes word = data + crc; word = channel(word).
//
// Lines inside a loop stay as they are. There a word may be half built or half divided.

#include <algorithm>
#include <cstddef>
#include <vector>

#include "grader/source_edits.hpp"
#include "text/characters.hpp"

namespace app {
namespace assignment_channel {
namespace {

using Tokens = std::vector<SourceToken>;

/// "while True" is a menu or a server, and no step of a division.
bool begins_a_loop(const Tokens& line) {
    const bool is_endless = line.size() > 1 && (line[1].is("True") || line[1].is("1"));
    return line.front().is("for") || (line.front().is("while") && !is_endless);
}

bool is_assignment(const Tokens& line) {
    if (line.size() < 3 || line[0].kind != SourceToken::Kind::word) {
        return false;
    }
    const bool adds = line[1].is("+") && line[2].is("=");
    return adds || (line[1].is("=") && !line[2].is("="));
}

/// The number of brackets that are open after the line.
std::size_t depth_after(const Tokens& line, std::size_t depth) {
    for (const SourceToken& token : line) {
        if (token.is("(") || token.is("[") || token.is("{")) {
            ++depth;
        } else if ((token.is(")") || token.is("]") || token.is("}")) && depth > 0) {
            --depth;
        }
    }
    return depth;
}

/// The line up to its last token, and so without its comment.
std::string_view code_of(std::string_view line, const SourceToken& last) {
    std::size_t end = offset_in(line, last.text) + last.text.size();
    if (last.kind == SourceToken::Kind::string) {
        ++end;
    }
    return line.substr(0, end);
}

}  // namespace
}  // namespace assignment_channel

std::string with_channel_after_assignments(const std::string& text) {
    using namespace assignment_channel;
    std::string edited;
    std::size_t loop_indent = crclib::npos;  // Of the outermost loop around the line.
    std::size_t depth = 0;
    for (const std::string_view line : crclib::split(text, '\n')) {
        const Tokens tokens = split_source(line, SourceLanguage::python);
        const std::size_t indent = line.find_first_not_of(" \t");
        const bool begins_a_statement = depth == 0 && !tokens.empty();
        depth = depth_after(tokens, depth);
        if (begins_a_statement && indent <= loop_indent) {
            loop_indent = begins_a_loop(tokens) ? indent : crclib::npos;
        }
        const bool is_whole = begins_a_statement && depth == 0 && !tokens.back().is("\\") &&
                              !tokens.back().is(";") && !holds_any(line, {R"(""")", "'''"});
        edited += line;
        if (is_whole && loop_indent == crclib::npos && is_assignment(tokens)) {
            const std::string name{tokens.front().text};
            const std::size_t comment_size = line.size() - code_of(line, tokens.back()).size();
            edited.insert(edited.size() - comment_size,
                          "; " + name + " = crc_lab_channel(" + name + ')');
        }
        edited += '\n';
    }
    if (!edited.empty()) {
        edited.pop_back();
    }
    return edited;
}

}  // namespace app
