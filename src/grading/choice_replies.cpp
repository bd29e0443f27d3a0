// Replies to a prompt that offers a choice. The grader wants no error from a sender, and wants one
// from a program that checks its own codeword.

#include <algorithm>

#include "grading/suggester.hpp"

namespace crclib::grading::prompts {

Replies Suggester::answer_question(const YesNo& question) const {
    Replies replies = answer_with(question);
    if (question.is_a_guess) {
        const Replies digits = answer_with({"1", "0"});
        replies.insert(replies.end(), digits.begin(), digits.end());
    }
    return replies;
}

Replies Suggester::answer_with(const YesNo& question) const {
    if (was_asked_before() && !wants_damage()) {
        return {};
    }
    const Reply no{question.no, true};
    Reply yes{question.yes, true};
    const bool is_about_errors = mentions_any(line_, error_words);
    if (is_about_errors && !mentions_any(line_, "another more again")) {
        yes.harmless = question.no;
    }
    if (wants_damage() && !has_damaged()) {
        return {yes, no};
    }
    if (is_about_errors || has_codeword()) {
        return {no};
    }
    return {no, yes};
}

std::vector<MenuItem> Suggester::current_menu() const {
    const bool asks_for_choice = mentions_any(line_, "choice option choose select");
    std::vector<MenuItem> menu = read_menu(prompt_);
    if (!asks_for_choice && read_menu(line_).empty() && has_word(words_, "enter") &&
        (subject_of(line_) != Subject::unknown || has_word(words_, "bit bits"))) {
        return {};
    }
    if (!asks_for_choice) {
        return menu;
    }
    for (const Exchange& each : context_.earlier) {
        if (menu.empty()) {
            menu = read_menu(each.prompt);
        }
    }
    if (menu.empty()) {
        menu = {{"1", ""}, {"2", ""}};
    }
    return menu;
}

bool Suggester::is_harmless(const MenuItem& item) {
    return has_word(words_of(item.words), "no without free not original correct same continue");
}

bool Suggester::is_a_check(const MenuItem& item) {
    return mentions_any(item.words, "check detect verif receiv reciev recep decod valid") &&
           !mentions_any(item.words, "checksum redundancy");
}

int Suggester::rank_of(const MenuItem& item) const {
    const bool checks = is_a_check(item);
    const bool encodes = mentions_any(item.words, "generat encod send transmi calcul comput");
    const bool damages =
        mentions_any(item.words, error_words) || has_word(words_of(item.words), "yes");
    if (mentions_any(item.words, "hamming parity stuff lrc vrc")) {
        return 9;
    }
    if (wants_damage() && has_data()) {
        return (checks || damages) && !is_harmless(item) ? 0 : 3;
    }
    if (is_harmless(item)) {
        return 0;
    }
    if (damages && !checks) {
        return 5;
    }
    if (checks) {
        return context_.aim == Aim::check_delivered ? 1 : 4;
    }
    return encodes || mentions_any(item.words, "crc cyclic") ? 2 : 3;
}

Replies Suggester::choose_from(std::vector<MenuItem> menu) const {
    const bool is_done = context_.aim != Aim::check_typed || has_codeword() || has_damaged();
    const bool has_begun = has_data() || has_codeword() || context_.aim == Aim::check_delivered;
    const bool is_same_menu = std::ranges::any_of(context_.earlier, [&](const Exchange& each) {
        const std::vector<MenuItem> before = read_menu(each.prompt);
        return !before.empty() && before.front().words == menu.front().words;
    });
    std::erase_if(menu, [](const MenuItem& item) { return mentions_any(item.words, "exit quit"); });
    std::ranges::stable_sort(menu, {}, [&](const MenuItem& item) { return rank_of(item); });
    const auto harmless = std::ranges::find_if(menu, is_harmless);
    Replies replies;
    for (const MenuItem& item : menu) {
        const bool was_chosen = std::ranges::any_of(
            context_.earlier, [&](const Exchange& each) { return each.reply.line == item.key; });
        if (is_same_menu && has_begun && was_chosen) {
            continue;
        }
        replies.push_back({item.key, true});
        // "Error detection" may name the whole exercise, so only a receiver's item is taken so.
        replies.back().chooses_the_check = is_a_check(item) && !mentions_any(item.words, "detect");
        if (wants_damage() && harmless != menu.end() && !is_harmless(item)) {
            replies.back().harmless = harmless->key;
        }
    }
    if (is_same_menu && has_begun && is_done && context_.aim != Aim::encode) {
        return {};
    }
    return replies;
}

Replies Suggester::give_position() const {
    const std::string none = contains(line_, "-1") ? "-1" : "0";
    if (!wants_damage() || times_given("position") > 0) {
        return was_asked_before() && !has_damaged() ? Replies{} : Replies{{none, true}};
    }
    Reply position{"{position}", true};
    if (!has_damaged() && has_word(words_, "no none skip without dont")) {
        position.harmless = none;
    }
    return {position};
}

}  // namespace crclib::grading::prompts
