#pragma once

// The inside of compile(): one program that is to be built.

#include <fmt/format.h>

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "grader/build_tool.hpp"
#include "grader/compilers.hpp"
#include "grader/scratch_folder.hpp"
#include "system/platform.hpp"

namespace app::compilers {

namespace fs = std::filesystem;
using Words = std::vector<std::string>;

#ifdef _WIN32
inline constexpr bool is_on_windows = true;
#else
inline constexpr bool is_on_windows = false;
#endif

struct Job {
    const ProgramSources& sources;
    fs::path submission;
    fs::path output;
    bool starts_from_zeros = true;

    [[nodiscard]] fs::path folder() const {
        return submission / platform::to_path(folder_of(sources.main().name));
    }

    [[nodiscard]] std::string all_text() const {
        std::string text;
        for (const SourceFile* file : sources.files) {
            text += file->text + '\n';
        }
        return text;
    }

    [[nodiscard]] BuiltProgram built(const Words& command) const {
        BuiltProgram program{sources.main().name, language_name(sources.main().language), command,
                             folder(), all_text()};
        for (const SourceFile* file : sources.files) {
            program.sources.push_back(*file);
        }
        program.main_class = sources.main_class;
        program.submission = submission;
        program.output = output;
        return program;
    }

    [[nodiscard]] BuildFailure not_installed(std::string_view what,
                                             std::string_view package) const {
        return {sources.main().name,
                fmt::format("this machine has no {}. Install it (on Debian or Ubuntu: apt install "
                            "{}) and grade again",
                            what, package),
                "", false};
    }

    [[nodiscard]] BuildFailure failed(const ToolRun& run, bool is_students_fault) const {
        std::string summary = first_error_line(run.output);
        if (!is_students_fault) {
            summary =
                "it does not build here, perhaps because this machine lacks something: " + summary;
        }
        return {sources.main().name, summary, run.output, is_students_fault};
    }
};

/// A name that starts with - or @ would be read as an option.
inline std::string as_operand(const std::string& name) {
    return name.starts_with('-') || name.starts_with('@') ? "./" + name : name;
}

/// Python is not compiled. This finds its syntax errors and missing modules, and its interpreter.
[[nodiscard]] BuildOutcome check_python(const Job& job);

}  // namespace app::compilers
