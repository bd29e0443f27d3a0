#pragma once

// The ways in which a codeword might reach a receiver through its socket.

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "grader/findings.hpp"

namespace app {

struct Delivery {
    std::function<std::vector<std::string>(const crclib::grading::Case&)> strings = {};
    bool is_one_by_one = false;
    bool has_generator = false;
    /// The user has described it, or the student's own sender uses it. Else it is a guess.
    bool is_confirmed = false;
    /// A guess at a framing that the source does not suggest. Only a pass counts under it.
    bool is_far_fetched = false;
    /// A replayed recording fits only the sizes that were recorded.
    std::optional<crclib::Polynomial> generator = std::nullopt;
    crclib::grading::DataShape shape = {};
    std::vector<std::string> with_damaged_copy = {};  ///< As in Tape.
    std::vector<std::string> options = {};            ///< Those that describe it, if any can.
};

/// The likeliest first.
[[nodiscard]] std::vector<Delivery> deliveries_for(const Subject& receiver,
                                                   const std::optional<Tape>& tape);

}  // namespace app
