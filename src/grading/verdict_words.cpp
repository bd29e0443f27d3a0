// Reads a verdict out of the words of one run. "No error" contains "error", and "connection
// accepted" is no verdict, so this goes by sentences and words, never by substrings. No list of
// words is complete. That is why contrast.cpp first compares many runs, and asks here second.

#include <algorithm>
#include <set>

#include "crclib/grading.hpp"
#include "grading/dialogue.hpp"
#include "grading/words.hpp"
#include "text/characters.hpp"

namespace crclib::grading {
namespace {

constexpr std::string_view firm_error_words =
    "error errors erroneous corrupt corrupted corruption rejected reject invalid incorrect "
    "incorrectly discard discarded damaged nack nak mismatch mismatched";
constexpr std::string_view firm_clean_words =
    "accepted accept valid correct correctly intact clean errorless errorfree uncorrupted noerror";
constexpr std::string_view weak_error_words =
    "fail failed failure bad wrong resend retransmit retransmission unsuccessful altered";
constexpr std::string_view weak_clean_words =
    "success successful successfully ok okay good pass passed ack verified matched";

/// Prompts, titles, and talk of sockets or of errors that the program adds itself.
bool is_chatter(const WordList& words) {
    // perror("accept") prints "accept: Success" or "accept: No such file or directory".
    const bool is_about_the_call =
        words.size() > 1 && words[0] == "accept" && is_among(words[1], "success no");
    return is_about_the_call ||
           has_word(words,
                    "enter press choose select want whether checking detection detector checker "
                    "correction waiting welcome connection connected connect accepting socket bind "
                    "binding listen listening port request exception traceback usage simulate "
                    "simulating simulated simulation inject injected injecting introduce "
                    "introduced introducing inserted");
}

/// The word at this index, or nothing if the index is outside the sentence. One before the first
/// wraps round to a huge index.
std::string_view word_at(const WordList& words, std::size_t index) {
    if (index >= words.size()) {
        return "";
    }
    return words[index];
}

/// As in "client accepted" and "error check".
bool is_about_something_else(const WordList& words, std::size_t index) {
    const std::string_view next = word_at(words, index + 1);
    if (words[index] == "accepted") {
        return word_at(words, index - 1) == "client" || is_among(next, "client from");
    }
    return words[index] == "error" && is_among(next, "check test");
}

/// As in "no error", "0 errors" and "not received correctly".
bool is_denied_before(const WordList& words, std::size_t index) {
    const bool counts_none = is_among(word_at(words, index - 1), "0 zero") &&
                             !is_among(word_at(words, index - 2), "non not is frame bit no packet");
    if (counts_none && (words[index] == "errors" || index == 1)) {
        return true;
    }
    for (std::size_t back = 1; back <= std::min<std::size_t>(index, 4); ++back) {
        const std::string& word = words[index - back];
        const std::string& next = words[index - back + 1];
        // "Frame no 1" and "no of errors" speak of a number.
        const bool means_number = is_decimal_digit(next.front()) || next == "of";
        if (word == "no" && !means_number) {
            return true;
        }
        if (word == "not" && !is_among(next, "zero 0 divisible equal all matching match")) {
            return true;
        }
        if (is_among(word, "without never nothing doesnt didnt isnt wasnt hasnt cannot")) {
            return true;
        }
        if (word == "free" && is_among(next, "of from")) {
            return true;
        }
    }
    return false;
}

/// As in "error free", "error is not detected" and "errors found: 0".
bool is_denied_after(const WordList& words, std::size_t index) {
    if (is_among(word_at(words, index + 1), "free absent undetected")) {
        return true;
    }
    for (std::size_t later = index + 1; later <= index + 3; ++later) {
        const WordList following{std::string{word_at(words, later + 1)},
                                 std::string{word_at(words, later + 2)}};
        if (is_among(word_at(words, later), "not isnt wasnt hasnt doesnt didnt never") &&
            has_word(following, "detected found present occurred occured occur exist there")) {
            return true;
        }
    }
    const std::size_t words_after = words.size() - index - 1;
    if (words_after == 0 || words_after > 2) {
        return false;
    }
    return is_among(words.back(), "no n false none nil negative 0") &&
           !is_among(words[words.size() - 2], "at bit position index frame");
}

/// The first firm word decides, or else the first weak one.
ReadVerdict read_sentence(const WordList& words) {
    ReadVerdict weak;
    for (std::size_t index = 0; index < words.size(); ++index) {
        const std::string& word = words[index];
        const bool is_bad = is_among(word, firm_error_words) || is_among(word, weak_error_words);
        const bool is_good = is_among(word, firm_clean_words) || is_among(word, weak_clean_words);
        if ((!is_bad && !is_good) || is_about_something_else(words, index)) {
            continue;
        }
        // Two denials cancel: "not error free".
        const bool is_denied = is_denied_before(words, index) != is_denied_after(words, index);
        const bool is_error = is_bad != is_denied;
        if (is_among(word, firm_error_words) || is_among(word, firm_clean_words)) {
            return {is_error, true};
        }
        if (!weak.error_detected) {
            weak = {is_error, false};
        }
    }
    return weak;
}

/// "Without error:" and "With error:" announce two examples.
bool is_heading_of_an_example(std::string_view line) {
    const WordList words = words_of(line);
    return trim(line).ends_with(':') && is_among(word_at(words, 0), "with without");
}

ReadVerdict read_usual_words(std::string_view line) {
    if (is_heading_of_an_example(line)) {
        return {};
    }
    ReadVerdict weak;
    std::size_t start = 0;
    while (start < line.size()) {
        const std::size_t end = std::min(line.find_first_of(".!?;,", start), line.size());
        const WordList words = words_of(line.substr(start, end - start));
        const bool is_question = line.substr(end).starts_with('?');
        start = end + 1;
        if (is_question || is_chatter(words)) {
            continue;
        }
        const ReadVerdict found = read_sentence(words);
        if (found.is_firm) {
            return found;
        }
        if (!weak.error_detected) {
            weak = found;
        }
    }
    return weak;
}

/// The longer phrase is looked for first, since it may contain the other.
ReadVerdict read_own_words(std::string_view line, const Phrases& phrases) {
    const std::string lower = to_lower(line);
    const bool error_is_longer = phrases.error.size() > phrases.clean.size();
    for (const bool is_error : {error_is_longer, !error_is_longer}) {
        const std::string phrase = to_lower(is_error ? phrases.error : phrases.clean);
        if (!phrase.empty() && contains(lower, phrase)) {
            return {is_error, true};
        }
    }
    return {};
}

ReadVerdict read_verdict_line(std::string_view line, const Phrases& phrases) {
    const ReadVerdict own = read_own_words(line, phrases);
    if (!phrases.clean.empty() && !phrases.error.empty()) {
        return own;
    }
    // With one phrase given, the usual words may only speak for the other verdict. They come first,
    // so that the phrase "error" leaves "no error" alone.
    const ReadVerdict usual = read_usual_words(line);
    if (!usual.error_detected) {
        return own;
    }
    const std::string& phrase_for_usual = *usual.error_detected ? phrases.error : phrases.clean;
    if (!phrase_for_usual.empty()) {
        return own;
    }
    const WordList given = words_of(phrases.clean + phrases.error);
    if (own.error_detected && read_sentence(given).error_detected != own.error_detected) {
        return own;
    }
    return usual;
}

/// The same line in another run may have other numbers in it.
std::string without_digits(std::string_view line) {
    std::string rest{trim(line)};
    std::erase_if(rest, is_decimal_digit);
    return rest;
}

std::vector<ReadVerdict> verdicts_of_lines(const std::string& said, const Phrases& phrases,
                                           std::string_view banner) {
    std::set<std::string> banner_lines;
    for (const std::string_view line : split(banner, '\n')) {
        banner_lines.insert(without_digits(line));
    }
    banner_lines.erase("");
    // A banner that ends in a prompt shares its line with what comes next.
    const std::string_view prompt = banner.substr(banner.rfind('\n') + 1);
    std::vector<ReadVerdict> verdicts;
    for (std::string_view line : split(said, '\n')) {
        if (line.starts_with(prompt)) {
            line.remove_prefix(prompt.size());
        }
        const ReadVerdict found = read_verdict_line(line, phrases);
        if (found.error_detected && !banner_lines.contains(without_digits(line))) {
            verdicts.push_back(found);
        }
    }
    return verdicts;
}

}  // namespace

ReadVerdict read_verdict(std::string_view said, const Phrases& phrases, std::string_view banner) {
    const std::string text = without_crash_reports(std::string{said});
    bool has_firm_clean = false;
    bool has_weak_error = false;
    ReadVerdict last_weak;
    for (const ReadVerdict& found : verdicts_of_lines(text, phrases, banner)) {
        const bool is_error = *found.error_detected;
        if (found.is_firm && is_error) {
            // What follows an error is often talk of correcting it, with words such as "correct".
            return has_firm_clean ? ReadVerdict{.says_both = true} : found;
        }
        if (found.is_firm) {
            has_firm_clean = true;
        } else {
            has_weak_error = has_weak_error || is_error;
            last_weak = found;
        }
    }
    if (has_firm_clean) {
        return {false, true};
    }
    // "Received successfully" and then "check failed" is an error. The other order tells nothing.
    if (has_weak_error && last_weak.error_detected == false) {
        return {};
    }
    return last_weak;
}

}  // namespace crclib::grading
