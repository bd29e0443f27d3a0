#include "grading/prompts.hpp"

#include <algorithm>

#include "grading/placeholders.hpp"
#include "grading/suggester.hpp"
#include "text/characters.hpp"

namespace crclib::grading {
namespace prompts {
namespace {

/// The value that was right at this prompt before, as long as the dialogue has been the same.
std::optional<Reply> proven_reply(std::string_view prompt, const PromptContext& context) {
    const std::size_t step = context.earlier.size();
    if (step >= context.proven.size()) {
        return std::nullopt;
    }
    for (std::size_t index = 0; index < step; ++index) {
        if (context.earlier[index].reply.line != context.proven[index].reply.line) {
            return std::nullopt;
        }
    }
    const Exchange& before = context.proven[step];
    const bool is_a_value = before.reply.line.starts_with('{');
    if (!is_a_value || last_line_of(before.prompt) != last_line_of(prompt)) {
        return std::nullopt;
    }
    Reply reply = before.reply;
    reply.is_sure = reply.is_sure || mentions_any(reply.line, ":length :degree");
    return reply;
}

}  // namespace

Replies Suggester::suggest() const {
    const std::optional<YesNo> question = read_question(line_);
    if (question) {
        return answer_question(*question);
    }
    const std::vector<MenuItem> menu = current_menu();
    if (!menu.empty()) {
        return choose_from(menu);
    }
    if (has_word(words_, "port")) {
        return {{"{port}", true}};
    }
    if (has_word(words_, "ip host hostname address")) {
        return {{"127.0.0.1", true}};
    }
    if (has_word(words_, "filename path") ||
        (has_word(words_, "file") && has_word(words_, "name"))) {
        return {{"input.txt", true}};
    }
    const bool names_a_bit_to_change =
        has_word(words_, "bit") && has_word(words_, "change alter invert toggle");
    const bool numbers_a_bit =
        has_damaged() && (names_a_bit_to_change || contains(to_lower(line_), "bit n"));
    if (numbers_a_bit || mentions_any(line_, "position index location") ||
        has_word(words_, "pos flip") ||
        (has_word(words_, "which where") && !has_word(words_, "sent"))) {
        return give_position();
    }
    Replies replies = give_two_values();
    const Replies single = asks_for_a_count() ? give_count_or_bits() : give_bits_or_count();
    replies.insert(replies.end(), single.begin(), single.end());
    return replies;
}

std::size_t Suggester::times_given(std::string_view name) const {
    const auto holds_it = [&](const Exchange& each) { return holds_value(each.reply.line, name); };
    return static_cast<std::size_t>(std::ranges::count_if(context_.earlier, holds_it));
}

bool Suggester::has_data() const {
    return times_given("bits") + times_given("text") > 0;
}

bool Suggester::has_codeword() const {
    return times_given("codeword") + times_given("received") > 0;
}

bool Suggester::has_damaged() const {
    return std::ranges::any_of(
        context_.earlier, [](const Exchange& each) { return each.reply.harmless.has_value(); });
}

bool Suggester::wants_damage() const {
    return context_.aim == Aim::check_typed && !has_codeword();
}

bool Suggester::was_asked_before() const {
    return std::ranges::any_of(
        context_.earlier, [&](const Exchange& each) { return last_line_of(each.prompt) == line_; });
}

}  // namespace prompts

std::vector<Reply> suggest_replies(std::string_view prompt, const PromptContext& context) {
    constexpr std::size_t most_replies = 16;
    if (context.earlier.size() >= most_replies) {
        return {};
    }
    std::vector<Reply> replies = prompts::Suggester{prompt, context}.suggest();
    const std::optional<Reply> proven = prompts::proven_reply(prompt, context);
    if (proven) {
        // The data and the generator are known to want this form, so no other is tried.
        std::erase_if(replies, [&](const Reply& each) {
            return each.line == proven->line || holds_value(each.line, "bits") ||
                   holds_value(each.line, "text") || holds_value(each.line, "generator");
        });
        replies.insert(replies.begin(), *proven);
    }
    return replies;
}

std::optional<std::size_t> stated_bits(std::string_view prompt) {
    const WordList words = words_of(last_line_of(prompt));
    if (has_word(words, "max maximum upto up most least min minimum less than")) {
        return std::nullopt;
    }
    for (std::size_t index = 0; index < words.size(); ++index) {
        const std::size_t digits =
            std::min(words[index].find_first_not_of("0123456789"), words[index].size());
        const std::size_t number = parse_size(words[index].substr(0, digits)).value_or(0);
        std::string unit = words[index].substr(digits);
        if (unit.empty() && index + 1 < words.size()) {
            unit = words[index + 1];
        }
        if (number >= 3 && number <= 64 && is_among(unit, "bit bits")) {
            return number;
        }
    }
    return std::nullopt;
}

std::string last_line_of(std::string_view prompt) {
    const std::string plain = without_colour_codes(prompt);
    std::string last;
    for (const std::string_view line : split(plain, '\n')) {
        if (std::ranges::any_of(line, is_ascii_letter)) {
            last = trim(line);
        }
    }
    return last;
}

}  // namespace crclib::grading
