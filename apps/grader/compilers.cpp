// A failed build costs marks only if the compiler points at the student's own code. Anything else,
// from a missing compiler to a missing library, may be this machine's fault.

#include "grader/compilers.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <string_view>
#include <vector>

#include "grader/compile_job.hpp"
#include "grader/scratch_folder.hpp"
#include "grader/source_edits.hpp"
#include "grader/stand_in_headers.hpp"
#include "system/platform.hpp"

namespace app {
namespace compilers {
namespace {

void append(Words& words, const Words& more) {
    words.insert(words.end(), more.begin(), more.end());
}

// Linked into each C and C++ program, so that a prompt appears before the program waits.
constexpr std::string_view unbuffered_output = R"(#include <stdio.h>
__attribute__((constructor)) static void unbuffer(void) { setvbuf(stdout, NULL, _IONBF, 0); }
)";

// Students pause for whole seconds so that a person can follow. That would slow down every case.
constexpr std::string_view short_sleep = R"(#include <time.h>
#ifdef __cplusplus
extern "C"
#endif
__attribute__((weak)) unsigned sleep(unsigned seconds) {
    struct timespec pause = {0, 10000000};
    nanosleep(&pause, NULL);
    return 0;
}
)";

// Some students send the keyboard and the screen to files, as in a programming contest.
constexpr std::string_view no_redirection = R"(#ifdef __cplusplus
extern "C"
#endif
__attribute__((weak)) FILE* freopen(const char* name, const char* mode, FILE* stream) {
    if (stream == stdin || stream == stdout || stream == stderr) return stream;
    fclose(stream);
    return fopen(name, mode);
}
)";

/// The files to compile, and the folders of their headers.
Words c_operands(const Job& job, bool is_cpp) {
    Words operands;
    const std::string all_text = job.all_text();
    for (const SourceFile* file : job.sources.files) {
        const bool is_included =
            file != &job.sources.main() && holds_any(all_text, {file_name_of(file->name) + '"'});
        if (is_header(*file) || is_included) {
            append(operands, {"-iquote", "./" + folder_of(file->name)});
        } else {
            append(operands, {"-x", is_cpp ? "c++" : "c", as_operand(file->name)});
        }
    }
    return operands;
}

bool is_c_error_of_student(const Job& job, const std::string& output) {
    const std::string first = first_error_line(output);
    const std::string text = in_small_letters(job.all_text());
    // Turbo C's conio.h may explain a name that is unknown here, but no other error in C.
    const bool is_c = job.sources.main().language == SourceLanguage::c;
    const bool is_about_a_name =
        holds_any(output, {"undeclared", "undefined", "Undefined", "unknown type", "conflicting"});
    const bool may_need_turbo_c = holds_any(text, {"conio.h"}) && (!is_c || is_about_a_name);
    const bool is_for_another_system =
        may_need_turbo_c || holds_any(text, {"winsock", "windows.h", "iostream.h"}) ||
        holds_any(first, {"strrev", "itoa", "strupr", "strlwr", "_s'", "_s’"});
    // A header in <> belongs to the machine. One in "" is a file that was not handed in.
    const bool lacks_a_library = holds_any(first, {"No such file", "file not found"}) &&
                                 holds_any(output, {"#include <", "#include<"});
    const bool names_a_source = std::ranges::any_of(job.sources.files, [&](const SourceFile* file) {
        return holds_any(output, {file_name_of(file->name) + ':'});
    });
    const bool is_link_error =
        holds_any(output, {"undefined reference", "Undefined symbols", "multiple definition"});
    const bool ran_short = holds_any(output, {"No space left", "out of memory", "Killed signal"});
    return (names_a_source || is_link_error) && !is_for_another_system && !lacks_a_library &&
           !ran_short;
}

std::optional<ToolRun> run_c_compiler(const Job& job, const std::string& standard,
                                      const std::string& program) {
    const bool is_cpp = holds_any(standard, {"++"});
    const Words tools = is_cpp ? Words{"g++", "c++", "clang++"} : Words{"gcc", "cc", "clang"};
    Words arguments{"-std=" + standard,          "-w",
                    "-fdiagnostics-color=never", "-fno-stack-protector",
                    "-U_FORTIFY_SOURCE",         "-fsigned-char",
                    "-Wno-return-type"};
    if (is_cpp) {
        append(arguments, {"-fpermissive", "-Wno-narrowing"});
        // Visual C++ and Turbo C++ allow a function that is called xor.
        if (holds_any(job.all_text(), {"void xor(", "char xor(", "int xor(", "string xor("})) {
            arguments.emplace_back("-fno-operator-names");
        }
    } else {
        // Old C allowed all of these. GCC 14 and Clang 16 made them errors.
        append(arguments,
               {"-fcommon", "-Wno-implicit-function-declaration", "-Wno-implicit-int",
                "-Wno-int-conversion", "-Wno-incompatible-pointer-types", "-Wno-return-mismatch"});
    }
    append(arguments, c_operands(job, is_cpp));
    arguments.push_back(path_text(job.output / "unbuffered.c"));
    append(arguments, {"-idirafter", path_text(job.output), "-o", program, "-lm", "-pthread"});
    if (is_on_windows) {
        arguments.emplace_back("-lws2_32");
    }

    if (!job.starts_from_zeros) {
        return run_build_tool(tools, arguments, job.submission);
    }
    // An array without a starting value then holds zeros, so a mark does not depend on luck.
    Words with_zeros = arguments;
    with_zeros.emplace_back("-ftrivial-auto-var-init=zero");
    std::optional<ToolRun> run = run_build_tool(tools, with_zeros, job.submission);
    if (run && !run->succeeded && holds_any(run->output, {"trivial-auto-var-init"})) {
        run = run_build_tool(tools, arguments, job.submission);
    }
    return run;
}

BuildOutcome compile_c(const Job& job) {
    const bool is_cpp = job.sources.main().language == SourceLanguage::cpp;
    // C++11 still has gets(), and lets a global be called data. Some .c files hold C++.
    const Words standards =
        is_cpp ? Words{"gnu++17", "gnu++11", "gnu++20"} : Words{"gnu11", "gnu++11"};
    const std::string program = path_text(job.output / (is_on_windows ? "program.exe" : "program"));
    write_stand_in_headers(job.output);
    std::string added_code{unbuffered_output};
    if (!is_on_windows) {
        added_code += short_sleep;
        added_code += no_redirection;
    }
    write_scratch_file(job.output / "unbuffered.c", added_code);

    std::optional<ToolRun> first_run;
    for (const std::string& standard : standards) {
        const std::optional<ToolRun> run = run_c_compiler(job, standard, program);
        if (!run) {
            break;
        }
        if (run->succeeded) {
            BuiltProgram built = job.built({program});
            built.starts_from_zeros = job.starts_from_zeros;
            return built;
        }
        // C has no iostream, so for such a file only the C++ compiler's error says anything.
        if (!first_run || holds_any(first_error_line(first_run->output), {"iostream: No such"})) {
            first_run = run;
        }
        if (run->output.starts_with("the compiler")) {  // It passed a limit, and would again.
            break;
        }
    }
    if (!first_run) {
        return is_cpp ? job.not_installed("C++ compiler", "g++")
                      : job.not_installed("C compiler", "gcc");
    }
    return job.failed(*first_run, is_c_error_of_student(job, first_run->output));
}

BuildOutcome compile_java(const Job& job) {
    // These let the Java machine start sooner.
    Words arguments{"-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC", "-J-Duser.language=en"};
    // Otherwise a + between strings is linked while the program runs, which takes long.
    arguments.emplace_back("-XDstringConcat=inline");
    // The class path holds only what is compiled now, so an old .class file is never run.
    append(arguments, {"-encoding", "UTF-8", "-nowarn", "-proc:none", "-cp", ".", "-d", "."});
    for (const SourceFile* file : job.sources.files) {
        // Downloads rename files, as in Client-1.java, and javac refuses that.
        const std::string name = java_file_name(*file);
        write_scratch_file(job.output / platform::to_path(name), file->text);
        arguments.push_back(as_operand(name));
    }
    const std::optional<ToolRun> run = run_build_tool({"javac"}, arguments, job.output);
    if (!run) {
        return job.not_installed("Java compiler", "default-jdk-headless");
    }
    if (!run->succeeded) {
        const std::string first = first_error_line(run->output);
        const bool lacks_a_library = holds_any(first, {"error: package "});
        const bool needs_newer_java = holds_any(first, {"preview feature", "not supported in"});
        const bool names_a_source = holds_any(first, {".java:"});
        return job.failed(*run, names_a_source && !lacks_a_library && !needs_newer_java);
    }
    // A case is over before the machine's own compiler would pay off, so -Xint switches it off.
    return job.built({"java", "-Xint", "-XX:+UseSerialGC", "-XX:-UsePerfData", "-cp",
                      path_text(job.output), job.sources.main_class});
}

}  // namespace
}  // namespace compilers

BuildOutcome compile(const ProgramSources& sources, const std::filesystem::path& submission,
                     const std::filesystem::path& output) {
    const compilers::Job job{sources, submission, output};
    if (sources.main().language == SourceLanguage::java) {
        return compilers::compile_java(job);
    }
    if (sources.main().language == SourceLanguage::python) {
        return compilers::check_python(job);
    }
    return compilers::compile_c(job);
}

std::optional<std::vector<std::string>> compile_without_zeros(const BuiltProgram& original) {
    ProgramSources sources{{}, original.main_class};
    for (const SourceFile& file : original.sources) {
        sources.files.push_back(&file);
    }
    const std::filesystem::path output = original.output / "plain";
    std::filesystem::create_directories(output);
    const BuildOutcome outcome =
        compilers::compile_c({sources, original.submission, output, false});
    const BuiltProgram* built = std::get_if<BuiltProgram>(&outcome);
    if (built == nullptr) {
        return std::nullopt;
    }
    return built->command;
}

std::optional<BuiltProgram> compile_edited(const BuiltProgram& original,
                                           const std::string& main_text) {
    // The copy lies beside the original, where it finds the same headers and modules.
    SourceFile main = original.sources.front();
    const std::string file_name = file_name_of(main.name);
    const std::string prefix = path_text(original.output.filename()) + "_edited_";
    main.name.insert(main.name.size() - file_name.size(), "crc_lab_" + prefix);
    main.text = with_added_functions(main_text, main.language);
    write_scratch_file(original.submission / platform::to_path(main.name), main.text);

    ProgramSources sources{{&main}, original.main_class};
    for (std::size_t index = 1; index < original.sources.size(); ++index) {
        sources.files.push_back(&original.sources[index]);
    }
    const std::filesystem::path output = original.output / "edited";
    std::filesystem::create_directories(output);
    const BuildOutcome outcome = compile(sources, original.submission, output);
    const BuiltProgram* built = std::get_if<BuiltProgram>(&outcome);
    if (built == nullptr) {
        return std::nullopt;
    }
    // The added functions are left out of its text, since they are no clue to the student's work.
    BuiltProgram edited = original;
    edited.command = built->command;
    edited.output = output;
    edited.starts_from_zeros = false;
    edited.source_text.replace(0, original.sources.front().text.size(), main_text);
    edited.sources.front().text = main_text;
    return edited;
}

}  // namespace app
