#include "grading/menus.hpp"

#include <algorithm>
#include <utility>

#include "grading/words.hpp"
#include "text/characters.hpp"

namespace crclib::grading {
namespace {

/// Whether a menu's key stands at this index: a lone digit, then a mark or "for", then a word.
bool is_menu_key(std::string_view text, std::size_t at) {
    const bool begins_a_word = at == 0 || contains(" \t\r\n([,:", text.substr(at - 1, 1));
    if (!is_decimal_digit(text[at]) || !begins_a_word) {
        return false;
    }
    const std::string_view rest = text.substr(at + 1, 12);
    const std::size_t word = rest.find_first_not_of(" \t.):]->=");
    if (word == 0 || word == npos || !is_ascii_letter(rest[word])) {
        return false;
    }
    const bool has_mark = !trim(rest.substr(0, word)).empty();
    const bool begins_a_line = at == 0 || text[at - 1] == '\n';
    return has_mark || begins_a_line || rest.starts_with(" for ") || rest.starts_with(" to ") ||
           rest.starts_with(" if ");
}

}  // namespace

std::vector<MenuItem> read_menu(std::string_view text) {
    std::vector<MenuItem> items;
    bool is_in_item = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (is_menu_key(text, at)) {
            items.push_back({std::string{text[at]}, ""});
            is_in_item = true;
        } else if (text[at] == '\n') {
            is_in_item = false;
        } else if (is_in_item) {
            items.back().words += text[at];
        }
    }
    if (items.size() < 2 || items[0].key == items[1].key) {
        items.clear();
    }
    return items;
}

std::optional<YesNo> read_question(std::string_view line) {
    const WordList words = words_of(line);
    const bool offers_words = has_word(words, "yes") && has_word(words, "no");
    const bool offers_letters = has_word(words, "y") && has_word(words, "n");
    const std::string lower = to_lower(line);
    const bool is_question = contains(lower, "do you") || contains(lower, "would you") ||
                             (contains(lower, "?") && contains(lower, "want")) ||
                             (has_word(words, "1") && contains(lower, "0 otherwise"));
    const bool asks_for_a_value = has_word(words, "what which how where");
    if (!offers_words && !offers_letters && (!is_question || asks_for_a_value)) {
        return std::nullopt;
    }
    WordList choices;
    for (const std::string& word : words) {
        if (word.size() == 1 && is_decimal_digit(word.front())) {
            choices.push_back(word);
        }
    }
    if (choices.size() == 2) {
        // In "0 (yes) 1 (no)" and in "yes: 1, no: 2", the digits come in the order of the words.
        bool is_yes_first = choices[0] != "0";
        if (offers_words) {
            is_yes_first = std::ranges::find(words, "yes") < std::ranges::find(words, "no");
        }
        if (!is_yes_first) {
            std::swap(choices[0], choices[1]);
        }
        return YesNo{choices[0], choices[1]};
    }
    if (choices.size() == 1) {
        return YesNo{choices[0], choices[0] == "0" ? "1" : "0"};
    }
    if (offers_words && !offers_letters) {
        return YesNo{"yes", "no"};
    }
    if (contains(line, "Y/N")) {
        return YesNo{"Y", "N"};
    }
    return YesNo{"y", "n", !offers_letters};
}

}  // namespace crclib::grading
