#pragma once

// Second tries for a part that stayed unclear, on an edited copy. See source_edits.hpp.

#include <optional>
#include <vector>

#include "grader/findings.hpp"

namespace app {

/// The same programs, but those with their data in the source now ask for it. Empty if there are
/// none of those.
[[nodiscard]] std::vector<BuiltProgram> programs_that_ask(const std::vector<Subject>& subjects);

/// Runs the program as it stands. True if nothing that it shows is the CRC of its written data,
/// under any generator in its source. Then a failure of its copy is not the edit's fault.
[[nodiscard]] bool fails_on_its_own_data(Subject& subject);

/// For a console program that checks the codeword that it has just made. Nothing unless a copy
/// is right, or has a slip that no edit could cause.
[[nodiscard]] std::optional<PartResult> examine_self_checks(const std::vector<Subject>& subjects,
                                                            const SenderFacts& sender);

/// For a program that flips a bit of each frame that it receives. Nothing unless a copy without
/// that flip is right.
[[nodiscard]] std::optional<PartResult> examine_without_own_flip(const std::string& program,
                                                                 std::vector<Subject>& subjects,
                                                                 const SenderFacts& sender);

}  // namespace app
