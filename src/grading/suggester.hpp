#pragma once

// The inside of suggest_replies(). A prompt asks either for a choice or for a value.

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "grading/menus.hpp"
#include "grading/prompts.hpp"
#include "grading/words.hpp"

namespace crclib::grading::prompts {

using Replies = std::vector<Reply>;

enum class Subject { unknown, data, generator, codeword, crc };

/// The first thing that the line names. "Message polynomial" is the data.
[[nodiscard]] Subject subject_of(std::string_view line);

inline constexpr std::string_view error_words =
    "error corrupt flip nois chang alter modif toggl damag";

class Suggester {
public:
    Suggester(std::string_view prompt, const PromptContext& context)
        : prompt_{prompt},
          line_{last_line_of(prompt)},
          words_{words_of(line_)},
          context_{context} {}

    [[nodiscard]] Replies suggest() const;

private:
    // What was typed so far: prompts.cpp.
    [[nodiscard]] std::size_t times_given(std::string_view name) const;
    [[nodiscard]] bool has_data() const;
    [[nodiscard]] bool has_codeword() const;
    [[nodiscard]] bool has_damaged() const;
    [[nodiscard]] bool wants_damage() const;
    [[nodiscard]] bool was_asked_before() const;

    // Questions, menus and the bit to flip: choice_replies.cpp.
    [[nodiscard]] Replies answer_question(const YesNo& question) const;
    [[nodiscard]] Replies answer_with(const YesNo& question) const;
    /// A menu is often printed once, and then only "Enter choice" is repeated.
    [[nodiscard]] std::vector<MenuItem> current_menu() const;
    [[nodiscard]] static bool is_harmless(const MenuItem& item);
    [[nodiscard]] static bool is_a_check(const MenuItem& item);
    /// Lower is better. An item that serves the aim comes before one that says nothing.
    [[nodiscard]] int rank_of(const MenuItem& item) const;
    [[nodiscard]] Replies choose_from(std::vector<MenuItem> menu) const;
    [[nodiscard]] Replies give_position() const;

    // Bits, text and their lengths: value_replies.cpp.
    /// For a prompt such as "Enter the data and the key".
    [[nodiscard]] Replies give_two_values() const;
    [[nodiscard]] bool asks_for_a_count() const;
    [[nodiscard]] Replies give_count() const;
    /// "Enter the number of dividend" looks like a count, but may ask for the dividend itself.
    [[nodiscard]] Replies give_count_or_bits() const;
    [[nodiscard]] Replies give_bits_or_count() const;
    [[nodiscard]] bool follows_a_count() const;
    /// For a prompt such as "Enter bit 1".
    [[nodiscard]] bool asks_for_one_bit() const;
    /// A program that asks for a length often reads the value itself with no further prompt.
    [[nodiscard]] std::optional<std::string> announced_value() const;
    /// The forms in which a value may be typed. Most programs read all values in the same way.
    void add_forms(Replies& replies, const std::string& name, bool is_sure) const;
    void add_data(Replies& replies, bool is_sure) const;
    void add_generator(Replies& replies, bool is_sure) const;
    [[nodiscard]] Replies give_bits() const;

    std::string_view prompt_;
    std::string line_;
    WordList words_;
    const PromptContext& context_;
};

}  // namespace crclib::grading::prompts
