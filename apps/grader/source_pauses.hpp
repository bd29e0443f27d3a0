#pragma once

#include <string>

#include "grader/crc_programs.hpp"

namespace app {

/// Students pause for whole seconds so that a person can follow. That would slow down every case.
/// In Java and Python, this cuts each sleep of a written length to 10 ms. C and C++ get another
/// sleep function when they are linked.
[[nodiscard]] std::string with_short_pauses(const SourceFile& file);

}  // namespace app
