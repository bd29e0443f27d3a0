#pragma once

// Some senders compute the CRC of a real protocol over the bytes of a text, and show it as a
// number.

#include <vector>

#include "crclib/model.hpp"
#include "grading/dialogue.hpp"

namespace crclib::grading {

/// Those of the models whose CRC of the case's text is among the numbers that the program printed
/// or sent. A number may be in hex, decimal or binary.
[[nodiscard]] std::vector<Model> models_shown(const Observation& run,
                                              std::span<const Model> models);

}  // namespace crclib::grading
