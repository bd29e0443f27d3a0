// Puts a channel into a C, C++ or Java program that checks its own codeword without passing it to
// a function.
//
// Before each statement, the arrays and strings that it reads go through the channel. A loop counts
// as one statement. So the channel never sees a word that is half built or half divided.

#include <algorithm>
#include <cstddef>
#include <set>
#include <vector>

#include "grader/source_edits.hpp"
#include "grading/words.hpp"

namespace app {
namespace statement_channel {
namespace {

using crclib::grading::is_among;
using Names = std::set<std::string_view>;

constexpr std::string_view type_names = "char int byte long short bool boolean string String";
constexpr std::string_view string_methods = "charAt substring substr toCharArray at find";
constexpr std::string_view input_calls =
    "scanf cin gets fgets getline next nextLine nextInt readLine readUTF recv accept";
/// Each level of nesting reads its tokens once more, so a limit keeps the time linear.
constexpr std::size_t deepest_nesting = 24;

class Editor {
public:
    explicit Editor(const SourceFile& file)
        : file_{file}, tokens_{split_source(file.text, file.language)} {
        for (std::size_t place = 1; place < tokens_.size(); ++place) {
            const bool is_a_string =
                is_any(place - 1, "string String") || calls_string_method(place);
            const bool is_variable = is_word(place) && !is_any(place, type_names);
            if (is_variable && is_a_string) {
                strings_.insert(tokens_[place].text);
            }
            if (is_variable && (is_a_string || is(place + 1, "["))) {
                words_.insert(tokens_[place].text);
            }
        }
    }

    [[nodiscard]] std::string edited_text() const {
        std::string edited;
        std::size_t copied = 0;
        std::vector<bool> holds_code;  // For each open brace.
        std::size_t place = 0;
        while (place < tokens_.size()) {
            const bool is_in_code = !holds_code.empty() && holds_code.back();
            if (is(place, "{")) {
                holds_code.push_back(is_in_code || begins_function_body(place));
                ++place;
            } else if (is(place, "}") && !holds_code.empty()) {
                holds_code.pop_back();
                ++place;
            } else if (is_in_code && holds_code.size() <= deepest_nesting) {
                const std::size_t end = end_of_step(place);
                if (may_follow_a_statement(place, end) && !reads_input(place, end)) {
                    edited += file_.text.substr(copied, offset_of(place) - copied);
                    edited += channels_for(place, end);
                    copied = offset_of(place);
                }
                place = end;
            } else {
                ++place;
            }
        }
        return edited + file_.text.substr(copied);
    }

private:
    [[nodiscard]] bool is(std::size_t place, std::string_view text) const {
        return place < tokens_.size() && tokens_[place].is(text);
    }

    [[nodiscard]] bool is_any(std::size_t place, std::string_view list) const {
        return place < tokens_.size() && tokens_[place].kind != SourceToken::Kind::string &&
               is_among(tokens_[place].text, list);
    }

    [[nodiscard]] bool is_word(std::size_t place) const {
        return place < tokens_.size() && tokens_[place].kind == SourceToken::Kind::word;
    }

    [[nodiscard]] bool calls_string_method(std::size_t place) const {
        return is(place + 1, ".") && is_any(place + 2, string_methods);
    }

    [[nodiscard]] std::size_t offset_of(std::size_t place) const {
        return offset_in(file_.text, tokens_[place].text);
    }

    /// The other braces outside a function belong to a class or to a list of values.
    [[nodiscard]] bool begins_function_body(std::size_t place) const {
        constexpr std::size_t longest_throws_clause = 8;
        for (std::size_t back = 1; back <= std::min(place, longest_throws_clause); ++back) {
            if (is(place - back, "throws")) {
                return true;
            }
        }
        return place > 0 && is_any(place - 1, ") const");
    }

    /// The place after the ";" or "}" that ends a statement. With `stops_at_a_block`, the place of
    /// the "{" that follows a head such as "if (...)".
    [[nodiscard]] std::size_t end_of(std::size_t start, bool stops_at_a_block) const {
        std::size_t depth = 0;
        for (std::size_t place = start; place < tokens_.size(); ++place) {
            const bool is_a_block = depth == 0 && is(place, "{") && stops_at_a_block;
            const bool leaves_its_block = depth == 0 && is(place, "}");
            if (place > start && (is_a_block || leaves_its_block)) {
                return place;
            }
            if (is_any(place, "( {")) {
                ++depth;
            } else if (is_any(place, ") }") && depth > 0) {
                --depth;
            }
            const bool ends_a_loop = is(place, "}") && is_any(start, "for while do");
            if (depth == 0 && (is(place, ";") || ends_a_loop)) {
                return place + 1;
            }
        }
        return tokens_.size();
    }

    [[nodiscard]] bool reads_input(std::size_t start, std::size_t end) const {
        for (std::size_t place = start; place < end; ++place) {
            if (is_any(place, input_calls)) {
                return true;
            }
        }
        return false;
    }

    /// A loop that reads input is a menu or a server, so its statements are taken one by one.
    [[nodiscard]] std::size_t end_of_step(std::size_t start) const {
        if (is_any(start, "if else switch case default try catch finally")) {
            return end_of(start, true);
        }
        const std::size_t end = end_of(start, false);
        if (is_any(start, "for while do") && reads_input(start, end)) {
            return end_of(start, true);
        }
        return end;
    }

    /// Nothing may come before "else", before a label, or between a "do" block and its "while".
    [[nodiscard]] bool may_follow_a_statement(std::size_t start, std::size_t end) const {
        const bool ends_a_do_loop =
            is(start, "while") && is(end - 1, ";") && is(end - 2, ")") && is(start - 1, "}");
        return is_word(start) && !ends_a_do_loop &&
               !is_any(start, "else catch finally case default super");
    }

    /// `depth` counts the brackets around the name. A comma outside all of them lists declarations.
    [[nodiscard]] bool is_declared_at(std::size_t place, std::size_t depth) const {
        const bool follows_a_type = is_word(place - 1) && !is_any(place - 1, "return else do");
        const bool follows_a_sign = is_any(place - 1, "* & >") && is_any(place - 2, type_names);
        return follows_a_type || follows_a_sign || is(place - 1, "]") ||
               (depth == 0 && is_any(place - 1, ", *"));
    }

    /// Only the first mention of a name counts. If that sets or declares it, it has no value yet.
    [[nodiscard]] std::string channels_for(std::size_t start, std::size_t end) const {
        std::string calls;
        Names seen;
        std::size_t depth = 0;
        for (std::size_t place = start; place < end; ++place) {
            if (is_any(place, "( [")) {
                ++depth;
            } else if (is_any(place, ") ]") && depth > 0) {
                --depth;
            }
            const std::string_view name = tokens_[place].text;
            const bool is_a_member =
                is(place - 1, ".") || (is(place - 1, ">") && is(place - 2, "-"));
            if (!is_word(place) || is_a_member || !words_.contains(name) || seen.contains(name)) {
                continue;
            }
            seen.insert(name);
            const bool is_set = is(place + 1, "=") && !is(place + 2, "=");
            if (!is_set && !is(place + 1, "(") && !is_declared_at(place, depth)) {
                calls += channel_for(std::string{name});
            }
        }
        return calls;
    }

    /// A Java string cannot be changed in place.
    [[nodiscard]] std::string channel_for(const std::string& name) const {
        if (file_.language != SourceLanguage::java) {
            return "CRC_LAB_CHANNEL(" + name + "); ";
        }
        std::string call = "CrcLabAdded.channel(" + name + "); ";
        if (strings_.contains(name)) {
            return name + " = " + call;
        }
        return call;
    }

    const SourceFile& file_;
    std::vector<SourceToken> tokens_;
    Names words_;  // Every array and string, since any of them may hold the codeword.
    Names strings_;
};

}  // namespace
}  // namespace statement_channel

std::optional<std::string> insert_channel_at_statements(const SourceFile& file) {
    std::string edited = file.language == SourceLanguage::python
                             ? with_channel_after_assignments(file.text)
                             : statement_channel::Editor{file}.edited_text();
    if (edited.size() == file.text.size()) {
        return std::nullopt;
    }
    return edited;
}

}  // namespace app
