#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "grader/source_tokens.hpp"

namespace app {

/// A function whose name speaks of checking, and which is mentioned nowhere else.
struct UncalledCheck {
    std::string name;
    std::string other_text;  ///< The source without it. It serves for clues, and does not compile.
};

[[nodiscard]] std::optional<UncalledCheck> find_uncalled_check(std::string_view text,
                                                               SourceLanguage language);

}  // namespace app
