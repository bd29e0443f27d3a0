#pragma once

// Reads the choices that a prompt offers.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace crclib::grading {

struct MenuItem {
    std::string key;  ///< What to type.
    std::string words;
};
/// The items of "1. Send  2. Check" or "press 1 to send". Empty if there are fewer than two.
[[nodiscard]] std::vector<MenuItem> read_menu(std::string_view text);

struct YesNo {
    std::string yes;
    std::string no;
    bool is_a_guess = false;  ///< The question does not say how to answer.
};
/// What to type for each answer, if the line asks for yes or no.
[[nodiscard]] std::optional<YesNo> read_question(std::string_view line);

}  // namespace crclib::grading
