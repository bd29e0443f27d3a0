// Finds the data that is written into a source, as in data = "1011001", and puts a question in its
// place. The question names the length, because the rest of the program may depend on that.

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <vector>

#include "grader/source_edits.hpp"
#include "grading/words.hpp"
#include "text/characters.hpp"

namespace app {
namespace written_values {
namespace {

using crclib::grading::is_among;
using crclib::grading::mentions_any;
using Tokens = std::vector<SourceToken>;

constexpr std::size_t fewest_bits = 4;
constexpr std::size_t most_bits = 64;

enum class Meaning { other, generator, unnamed, data, text, received };
enum class Form { string, character_array, number_list };

struct Literal {
    std::size_t start = 0;  ///< In the source, with its quotes or brackets.
    std::size_t end = 0;
    std::size_t length = 0;  ///< In bits or in letters.
    Form form = Form::string;
    Meaning meaning = Meaning::other;
};

/// The variable that gets the value at `place`, or "". It is found in name = x, in name[20] = x,
/// in name = new int[] x, in name = new String(x), in #define name x and in strcpy(name, x).
std::string_view variable_before(const Tokens& tokens, std::size_t place) {
    if (place >= 2 && tokens[place - 2].is("define")) {
        return tokens[place - 1].text;
    }
    if (place >= 4 && tokens[place - 4].is("strcpy")) {
        return tokens[place - 2].text;
    }
    if (place >= 4 && tokens[place - 4].is("new") && tokens[place - 1].is("]")) {
        place -= 4;
    } else if (place >= 3 && tokens[place - 3].is("new") && tokens[place - 1].is("(")) {
        place -= 3;
    }
    if (place < 2 || !tokens[place - 1].is("=")) {
        return "";
    }
    place -= 2;
    if (place >= 2 && tokens[place].is("]") && tokens[place - 1].is("[")) {
        place -= 2;
    } else if (place >= 3 && tokens[place].is("]") && tokens[place - 2].is("[")) {
        place -= 3;
    }
    if (tokens[place].kind != SourceToken::Kind::word) {
        return "";
    }
    return tokens[place].text;
}

Meaning meaning_of_bits(std::string_view variable) {
    if (mentions_any(variable, "gen key poly divisor")) {
        return Meaning::generator;
    }
    if (variable.empty() || mentions_any(variable, "expect")) {
        return Meaning::other;
    }
    if (mentions_any(variable, "receiv reciev recv corrupt error codeword")) {
        return Meaning::received;
    }
    const bool names_data =
        mentions_any(variable, "data msg mess frame dividend input bit stream word payload");
    if (names_data || is_among(crclib::to_lower(variable), "d m")) {
        return Meaning::data;
    }
    return Meaning::unnamed;
}

/// If a source has just two strings of bits, and no name says which is the data, it is the longer.
void guess_unnamed_data(std::vector<Literal>& literals) {
    if (literals.size() != 2 || literals[0].length == literals[1].length) {
        return;
    }
    const auto [shorter, longer] = std::ranges::minmax_element(literals, {}, &Literal::length);
    const bool may_be_the_generator =
        shorter->meaning == Meaning::unnamed || shorter->meaning == Meaning::generator;
    if (may_be_the_generator && longer->meaning == Meaning::unnamed) {
        longer->meaning = Meaning::data;
    }
}

bool is_string_of_bits(const SourceToken& token) {
    return token.kind == SourceToken::Kind::string && token.text.size() >= fewest_bits &&
           crclib::is_bit_string(token.text);
}

/// In encode("100100", "1101") nothing has a name, but the data usually comes first.
bool is_first_of_two_arguments(const Tokens& tokens, std::size_t place) {
    return place >= 1 && place + 2 < tokens.size() && tokens[place - 1].is("(") &&
           tokens[place + 1].is(",") && is_string_of_bits(tokens[place + 2]);
}

class Scanner {
public:
    explicit Scanner(const SourceFile& file)
        : file_{file}, tokens_{split_source(file.text, file.language)} {}

    /// In the order of the source.
    [[nodiscard]] std::vector<Literal> literals() const {
        std::vector<Literal> found;
        for (std::size_t place = 1; place < tokens_.size(); ++place) {
            Literal literal;
            if (tokens_[place].kind == SourceToken::Kind::string) {
                literal = string_at(place);
            } else if (tokens_[place].is("{") || tokens_[place].is("[")) {
                literal = list_at(place);
            }
            if (literal.meaning != Meaning::other && literal.length <= most_bits) {
                found.push_back(literal);
            }
        }
        guess_unnamed_data(found);
        std::erase_if(found, [](const Literal& each) {
            return each.meaning == Meaning::generator || each.meaning == Meaning::unnamed;
        });
        return found;
    }

private:
    [[nodiscard]] std::size_t offset_of(std::size_t place) const {
        return offset_in(file_.text, tokens_[place].text);
    }

    [[nodiscard]] Literal string_at(std::size_t place) const {
        const std::string_view content = tokens_[place].text;
        // The last string of a broken source may have no closing quote.
        const std::size_t end = std::min(offset_of(place) + content.size() + 1, file_.text.size());
        Literal literal{offset_of(place) - 1, end, content.size()};
        const bool is_c =
            file_.language == SourceLanguage::c || file_.language == SourceLanguage::cpp;
        if (is_c && place >= 2 && tokens_[place - 2].is("]") && tokens_[place - 1].is("=")) {
            literal.form = Form::character_array;
        }
        const std::string_view variable = variable_before(tokens_, place);
        if (is_string_of_bits(tokens_[place])) {
            literal.meaning = meaning_of_bits(variable);
            if (is_first_of_two_arguments(tokens_, place)) {
                const bool checks = place >= 2 && mentions_any(tokens_[place - 2].text,
                                                               "decod check receiv reciev verif");
                literal.meaning = checks ? Meaning::received : Meaning::data;
            }
            return literal;
        }
        const bool has_letters = std::ranges::any_of(content, crclib::grading::is_ascii_letter);
        const bool names_text =
            is_among(crclib::to_lower(variable), "data message msg text input_string");
        if (has_letters && names_text && literal.form == Form::string) {
            literal.meaning = Meaning::text;
        }
        return literal;
    }

    /// For {1, 0, 1, 1}. A list of zeros only makes room for a result.
    [[nodiscard]] Literal list_at(std::size_t place) const {
        std::string bits;
        std::size_t last = place;
        while (last + 2 < tokens_.size() &&
               (tokens_[last + 1].is("0") || tokens_[last + 1].is("1"))) {
            bits += tokens_[last + 1].text;
            last += 2;
            if (!tokens_[last].is(",")) {
                break;
            }
        }
        const bool is_closed = tokens_[last].is("}") || tokens_[last].is("]");
        if (!is_closed || bits.size() < fewest_bits || bits.find('1') == crclib::npos) {
            return {};
        }
        return {offset_of(place), offset_of(last) + 1, bits.size(), Form::number_list,
                meaning_of_bits(variable_before(tokens_, place))};
    }

    const SourceFile& file_;
    Tokens tokens_;
};

/// A call that asks once, and gives the same answer from then on.
std::string question_for(const Literal& literal, SourceLanguage language) {
    const char* function = language == SourceLanguage::java ? "CrcLabAdded.ask" : "crc_lab_ask";
    if (literal.meaning == Meaning::received) {
        return fmt::format("{}(1, \"Enter the received codeword: \")", function);
    }
    if (literal.meaning == Meaning::text) {
        return fmt::format("{}(0, \"Enter the text: \")", function);
    }
    return fmt::format("{}(0, \"Enter the {}-bit data: \")", function, literal.length);
}

std::string replacement_for(const Literal& literal, SourceLanguage language) {
    std::string question = question_for(literal, language);
    if (literal.form == Form::string) {
        return question;
    }
    if (language == SourceLanguage::python) {
        return fmt::format("list(map(int, {}))", question);
    }
    // An array cannot be set from a call, but each of its elements can.
    std::vector<std::string> elements;
    for (std::size_t index = 0; index < literal.length; ++index) {
        if (language == SourceLanguage::java) {
            elements.push_back(fmt::format("{}.charAt({}) - '0'", question, index));
        } else if (literal.form == Form::number_list) {
            elements.push_back(fmt::format("{}[{}] - '0'", question, index));
        } else {
            elements.push_back(fmt::format("{}[{}]", question, index));
        }
    }
    if (literal.form == Form::character_array) {
        elements.emplace_back("0");
    }
    return fmt::format("{{{}}}", fmt::join(elements, ", "));
}

/// There is one question for the data, so further examples of another length stay as they are.
void keep_one_kind_of_data(std::vector<Literal>& literals) {
    const auto first = std::ranges::find(literals, Meaning::data, &Literal::meaning);
    if (first == literals.end()) {
        return;
    }
    const std::size_t length = first->length;
    std::erase_if(literals, [length](const Literal& each) {
        const bool has_other_length = each.meaning == Meaning::data && each.length != length;
        return has_other_length || each.meaning == Meaning::text;
    });
}

}  // namespace
}  // namespace written_values

std::string written_data(const SourceFile& file) {
    for (const written_values::Literal& literal : written_values::Scanner{file}.literals()) {
        if (literal.meaning == written_values::Meaning::data) {
            std::string bits = file.text.substr(literal.start, literal.end - literal.start);
            std::erase_if(bits,
                          [](char character) { return character != '0' && character != '1'; });
            return bits;
        }
    }
    return "";
}

std::optional<std::string> ask_for_written_values(const SourceFile& file) {
    std::vector<written_values::Literal> literals = written_values::Scanner{file}.literals();
    written_values::keep_one_kind_of_data(literals);
    if (literals.empty()) {
        return std::nullopt;
    }
    std::string edited;
    std::size_t copied = 0;
    for (const written_values::Literal& literal : literals) {
        edited += file.text.substr(copied, literal.start - copied);
        edited += written_values::replacement_for(literal, file.language);
        copied = literal.end;
    }
    return edited + file.text.substr(copied);
}

}  // namespace app
