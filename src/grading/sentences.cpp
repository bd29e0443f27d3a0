#include "grading/sentences.hpp"

#include <algorithm>

#include "crclib/grading.hpp"
#include "grading/words.hpp"
#include "text/characters.hpp"

namespace crclib::grading {
namespace {

/// Words in any alphabet count, so every byte outside ASCII is taken for a letter.
std::string masked_key(std::string_view sentence) {
    std::string key;
    std::size_t at = 0;
    while (at < sentence.size()) {
        if (is_decimal_digit(sentence[at])) {
            const std::size_t end =
                std::min(sentence.find_first_not_of("0123456789 ,.", at), sentence.size());
            std::string digits{sentence.substr(at, end - at)};
            std::erase_if(digits, [](char character) { return !is_decimal_digit(character); });
            key += digits == "0" ? " 0 " : " # ";
            at = end;
            continue;
        }
        const char character = sentence[at];
        const bool is_letter =
            is_ascii_letter(character) || static_cast<unsigned char>(character) > 127;
        key += is_letter ? character : ' ';
        ++at;
    }
    std::string tidy;
    for (const std::string_view word : split(key, ' ')) {
        if (!word.empty()) {
            tidy += to_lower(word) + ' ';
        }
    }
    return std::string{trim(tidy)};
}

}  // namespace

std::vector<Sentence> sentences_of(std::string_view said) {
    // A program that prints without end says nothing new after this.
    constexpr std::size_t most_sentences = 3000;
    std::vector<Sentence> sentences;
    while (!said.empty() && sentences.size() < most_sentences) {
        const std::size_t last = std::min(said.find_first_of(".!\n"), said.size() - 1);
        const std::string_view text = trim(said.substr(0, last + 1));
        said.remove_prefix(last + 1);
        const std::string key = masked_key(text);
        if (!key.empty()) {
            sentences.push_back({std::string{text}, key});
        }
    }
    return sentences;
}

std::vector<Sentence> single_words_of(std::string_view said) {
    std::vector<Sentence> words;
    for (const Sentence& sentence : sentences_of(said)) {
        for (const std::string_view word : split(sentence.key, ' ')) {
            if (word.size() > 1) {
                words.push_back({sentence.text.substr(0, 200), std::string{word}});
            }
        }
    }
    return words;
}

bool only_shows_a_value(const Sentence& sentence) {
    const bool ends_in_a_number = sentence.key.ends_with('0') || sentence.key.ends_with('#');
    return ends_in_a_number && mentions_any(sentence.key, "rem syndrome checksum crc") &&
           !read_verdict(sentence.text).error_detected;
}

std::string longest_phrase(std::string_view sentence) {
    std::string_view longest;
    while (!sentence.empty()) {
        const std::size_t end = std::min(sentence.find_first_of("0123456789"), sentence.size());
        const std::string_view piece = trim(sentence.substr(0, end));
        if (piece.size() > longest.size()) {
            longest = piece;
        }
        sentence.remove_prefix(std::min(end + 1, sentence.size()));
    }
    return std::string{longest};
}

std::optional<bool> last_verdict_in(const std::string& said) {
    std::optional<bool> is_error;
    for (const Sentence& sentence : sentences_of(said)) {
        const ReadVerdict verdict = read_verdict(sentence.text);
        if (verdict.is_firm) {
            is_error = verdict.error_detected;
        }
    }
    return is_error;
}

}  // namespace crclib::grading
