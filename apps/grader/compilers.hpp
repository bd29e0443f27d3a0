#pragma once

// Builds one program. The flags are lenient, since the mark is for the CRC and the student's own
// compiler may have been an old one.

#include <filesystem>
#include <optional>
#include <string>
#include <variant>

#include "grader/built_program.hpp"
#include "grader/crc_programs.hpp"

namespace app {

struct BuildFailure {
    std::string name;     ///< The main source file.
    std::string summary;  ///< The first error, or what to install.
    std::string output;   ///< All that the compiler said, in plain text.
    /// False if the cause may lie with this machine. Then it must not cost the student marks.
    bool is_students_fault = false;
    bool may_check = true;  ///< False if nothing in its source speaks of checking a codeword.
};

using BuildOutcome = std::variant<BuiltProgram, BuildFailure>;

/// The sources are in `submission`. What is made goes to `output`, an empty folder.
[[nodiscard]] BuildOutcome compile(const ProgramSources& sources,
                                   const std::filesystem::path& submission,
                                   const std::filesystem::path& output);

/// Builds a copy whose main file has this edited text. Nothing if that does not build.
[[nodiscard]] std::optional<BuiltProgram> compile_edited(const BuiltProgram& original,
                                                         const std::string& main_text);

/// The command of a C or C++ program that is built as its author would build it: a variable without
/// a starting value holds whatever was in the memory before.
[[nodiscard]] std::optional<std::vector<std::string>> compile_without_zeros(
    const BuiltProgram& original);

}  // namespace app
