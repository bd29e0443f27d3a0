#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "grader/crc_programs.hpp"

namespace app {

/// A student's program, built in a scratch folder and ready to be started.
struct BuiltProgram {
    std::string name;                  ///< The main source file, relative to the submission.
    std::string language;              ///< "C", "C++", "Java" or "Python".
    std::vector<std::string> command;  ///< The program and its arguments.
    std::filesystem::path folder;      ///< Where the command is run.
    std::string source_text;           ///< All its sources, with addresses already at loopback.

    // What is needed to build an edited copy of it.
    std::vector<SourceFile> sources = {};  ///< The main file first.
    std::string main_class = {};
    std::filesystem::path submission = {};
    std::filesystem::path output = {};
    /// It is an unedited C or C++ program, and was built to fill its new variables with zeros.
    bool starts_from_zeros = false;
};

}  // namespace app
