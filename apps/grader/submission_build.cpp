#include "grader/submission_build.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <filesystem>
#include <optional>
#include <set>
#include <variant>

#include "grader/crc_programs.hpp"
#include "grader/notebook.hpp"
#include "grader/source_addresses.hpp"
#include "grader/source_pauses.hpp"
#include "grading/source_clues.hpp"
#include "report/transcript.hpp"
#include "system/file.hpp"
#include "system/platform.hpp"
#include "system/text_file.hpp"

namespace app {
namespace submission_build {
namespace {

constexpr std::size_t max_source_bytes = 1 << 20;

std::string extension_of(const std::string& name) {
    return in_small_letters(file_name_of(name).substr(stem_of(name).size()));
}

/// Nothing if the file is too large, or is not text.
std::optional<std::string> read_text(const ScratchFolder& scratch, const std::string& name) {
    InputFile file{path_text(scratch.path() / platform::to_path(name))};
    const std::string bytes = file.read_past(max_source_bytes);
    if (bytes.size() > max_source_bytes) {
        return std::nullopt;
    }
    const std::optional<DecodedText> decoded = decode_text(bytes, EndSpace::kept);
    if (!decoded) {
        return std::nullopt;
    }
    return decoded->text;
}

/// Why a file that is no source might still hold the student's answer; or "".
std::string doubt_about(const ScratchFolder& scratch, const std::string& name) {
    static const std::set<std::string> archives{".zip", ".rar", ".7z", ".tar", ".jar",
                                                ".gz",  ".tgz", ".xz", ".bz2"};
    static const std::set<std::string> other_languages{
        ".go", ".rs", ".js", ".ts", ".cs", ".m", ".kt", ".rb", ".php", ".ipynb", ".swift"};
    const std::string extension = extension_of(name);
    if (archives.contains(extension)) {
        return name + " was not opened. Unpack it, and grade that folder";
    }
    if (other_languages.contains(extension)) {
        return name + " is not C, C++, Java or Python. Use crc_lab grade sender -- COMMAND for it";
    }
    if (extension != ".txt" && extension != ".html" && !extension.empty()) {
        return "";
    }
    const std::string text = read_text(scratch, name).value_or("");
    const bool has_code = holds_any(text, {"#include", "void main", "import socket", "def "});
    if (has_code && is_about_a_crc({name, SourceLanguage::c, text})) {
        return name + " seems to hold a program. Save that as a .c, .cpp, .java or .py file";
    }
    if (name.ends_with("link.html") || (extension == ".html" && holds_any(text, {"github.com/"}))) {
        return name + " holds a link. Download the work from there, and grade that";
    }
    return "";
}

/// A report beside a program is only a report. A document on its own may hold the program.
void doubt_lone_documents(const ScratchFolder& scratch, SubmissionBuild& build) {
    static const std::set<std::string> documents{".pdf", ".doc", ".docx", ".odt", ".rtf"};
    for (const std::string& name : list_files(scratch.path())) {
        if (documents.contains(extension_of(name))) {
            build.doubts.push_back(
                name + " may hold a program. Save that as a .c, .cpp, .java or .py file");
        }
    }
}

bool was_a_notebook(const std::string& name) {
    return in_small_letters(name).ends_with(".ipynb.py");
}

/// The code of lab.ipynb becomes the source lab.ipynb.py.
std::optional<SourceFile> read_notebook(const ScratchFolder& scratch, const std::string& name) {
    if (extension_of(name) != ".ipynb") {
        return std::nullopt;
    }
    const std::optional<std::string> code =
        python_of_notebook(read_text(scratch, name).value_or(""));
    if (!code) {
        return std::nullopt;
    }
    return SourceFile{name + ".py", SourceLanguage::python, *code};
}

std::vector<SourceFile> read_sources(const ScratchFolder& scratch, SubmissionBuild& build) {
    std::vector<SourceFile> sources;
    for (const std::string& name : list_files(scratch.path())) {
        const std::optional<SourceFile> notebook = read_notebook(scratch, name);
        if (notebook) {
            sources.push_back(*notebook);
            continue;
        }
        const std::optional<SourceLanguage> language = language_of_file(name);
        if (!language) {
            const std::string doubt = doubt_about(scratch, name);
            if (!doubt.empty()) {
                build.doubts.push_back(doubt);
            }
            continue;
        }
        const std::optional<std::string> text = read_text(scratch, name);
        if (text) {
            sources.push_back({name, *language, *text});
        } else {
            build.doubts.push_back(name + " is not text, or is larger than the limit of 1 MiB");
        }
    }
    return sources;
}

/// Turbo C++ and Visual C++ allow void main(), and GCC has no flag for it.
void make_main_return_int(SourceFile& file) {
    const std::vector<SourceToken> tokens = split_source(file.text, file.language);
    for (std::size_t place = 0; place + 1 < tokens.size(); ++place) {
        if (tokens[place].is("void") && tokens[place + 1].is("main")) {
            file.text.replace(offset_in(file.text, tokens[place].text), 4, "int ");
            return;
        }
    }
}

std::string note_on_addresses(const std::string& name, const RedirectedSource& redirected) {
    return fmt::format("in the copy of {}, {} was pointed at loopback", name,
                       fmt::join(redirected.replaced, " and "));
}

/// Every source is rewritten, because a program may reach one in a way that was not foreseen. Only
/// the changes to the chosen programs are worth a note.
void rewrite_sources(const ScratchFolder& scratch, std::vector<SourceFile>& sources,
                     const std::vector<ProgramSources>& chosen, SubmissionBuild& build) {
    std::set<const SourceFile*> in_use;
    for (const ProgramSources& program : chosen) {
        in_use.insert(program.files.begin(), program.files.end());
    }
    const bool has_socket_file = std::ranges::any_of(
        sources, [](const SourceFile& file) { return holds_any(file.text, {"sun_path"}); });
    for (SourceFile& file : sources) {
        const RedirectedSource redirected = point_at_loopback(file.text, file.language);
        file.text = redirected.text;
        if (has_socket_file) {
            const RedirectedSource moved = move_out_of_tmp(file.text, file.language);
            file.text = moved.text;
            if (!moved.replaced.empty() && in_use.contains(&file)) {
                build.notes.push_back(
                    fmt::format("in the copy of {}, {} was moved into its own folder", file.name,
                                fmt::join(moved.replaced, " and ")));
            }
        }
        if (file.language == SourceLanguage::cpp) {
            make_main_return_int(file);
        }
        file.text = with_short_pauses(file);
        scratch.write(file.name, file.text);
        if (!redirected.replaced.empty() && in_use.contains(&file)) {
            build.notes.push_back(note_on_addresses(file.name, redirected));
        }
    }
}

/// A program may keep its address, port and generator in a file such as config.json. That file gets
/// the same change of address as a source, and is searched for clues with the sources.
void add_settings_files(const ScratchFolder& scratch, BuiltProgram& program,
                        SubmissionBuild& build) {
    static const std::set<std::string> extensions{".json", ".ini",  ".cfg", ".conf",
                                                  ".yaml", ".toml", ".yml", ".properties"};
    for (const std::string& name : list_files(scratch.path())) {
        if (!extensions.contains(extension_of(name)) ||
            !holds_any(program.source_text, {file_name_of(name)})) {
            continue;
        }
        const std::optional<std::string> text = read_text(scratch, name);
        if (!text) {
            continue;
        }
        const RedirectedSource redirected = point_settings_at_loopback(*text);
        if (!redirected.replaced.empty()) {
            scratch.write(name, redirected.text);
            build.notes.push_back(note_on_addresses(name, redirected));
        }
        program.source_text += redirected.text + '\n';
    }
}

/// The user may leave out the folders, and may add ":Class" to a Java file.
bool is_named(const ProgramSources& program, const ProgramChoice& choice) {
    const std::string path = '/' + program.main().name;
    return std::ranges::any_of(choice.named, [&](const std::string& name) {
        return path.ends_with('/' + name) ||
               (path + ':' + program.main_class).ends_with('/' + name);
    });
}

std::vector<ProgramSources> choose(const std::vector<SourceFile>& sources,
                                   const ProgramChoice& choice, SubmissionBuild& build) {
    const std::vector<ProgramSources> programs = find_programs(sources);
    std::vector<ProgramSources> chosen;
    for (const ProgramSources& program : programs) {
        if (is_named(program, choice)) {
            chosen.push_back(program);
        }
    }
    if (!choice.adds_crc_programs) {
        return chosen;
    }
    for (const ProgramSources& program : choose_crc_programs(programs)) {
        if (!is_named(program, choice)) {
            chosen.push_back(program);
        }
    }
    if (chosen.size() > max_programs_in_submission) {
        build.doubts.push_back(
            fmt::format("only {} of {} CRC programs were tried. Name the files to grade",
                        max_programs_in_submission, chosen.size()));
        chosen.resize(max_programs_in_submission);
    } else if (chosen.empty() && !programs.empty()) {
        build.doubts.push_back(
            fmt::format("none of the {} seems to be about a CRC. Name the files to grade",
                        counted(programs.size(), "program")));
    } else if (chosen.size() < programs.size()) {
        build.notes.push_back(fmt::format("left out as other work: {}",
                                          counted(programs.size() - chosen.size(), "program")));
    }
    if (programs.empty()) {
        const auto crc_file = std::ranges::find_if(sources, is_about_a_crc);
        if (crc_file != sources.end()) {
            build.doubts.push_back(crc_file->name + " is about a CRC, but has no main function");
        }
    }
    return chosen;
}

bool may_check(const ProgramSources& program) {
    return std::ranges::any_of(program.files, [](const SourceFile* file) {
        const crclib::grading::SourceClues clues =
            crclib::grading::read_source(file->text, file->language == SourceLanguage::python);
        return clues.speaks_of_checking || clues.has_verdict || clues.listens || clues.connects;
    });
}

/// A function that the linker cannot find may be in a file that was wrongly left out. Then the
/// failure is not the student's.
void excuse_missing_function(BuildFailure& failure, const std::vector<SourceFile>& sources) {
    if (!holds_any(failure.output, {"undefined reference", "Undefined symbols"})) {
        return;
    }
    std::set<const SourceFile*> accounted_for;
    for (const ProgramSources& program : find_programs(sources)) {
        accounted_for.insert(&program.main());
        if (program.main().name == failure.name) {
            accounted_for.insert(program.files.begin(), program.files.end());
        }
    }
    for (const SourceFile& file : sources) {
        const bool is_c =
            file.language == SourceLanguage::c || file.language == SourceLanguage::cpp;
        if (is_c && !is_header(file) && !accounted_for.contains(&file)) {
            failure.is_students_fault = false;
            failure.summary = fmt::format("it may need {}, which was not linked in: {}", file.name,
                                          failure.summary);
            return;
        }
    }
}

}  // namespace
}  // namespace submission_build

SubmissionBuild build_submission(const ScratchFolder& scratch, const ProgramChoice& choice) {
    SubmissionBuild build;
    std::vector<SourceFile> sources = submission_build::read_sources(scratch, build);
    if (sources.empty()) {
        submission_build::doubt_lone_documents(scratch, build);
    }
    const std::vector<ProgramSources> chosen = submission_build::choose(sources, choice, build);
    submission_build::rewrite_sources(scratch, sources, chosen, build);

    std::set<std::string> names;
    for (std::size_t index = 0; index < chosen.size(); ++index) {
        const std::filesystem::path output = scratch.build_path() / std::to_string(index);
        std::filesystem::create_directories(output);
        BuildOutcome outcome = compile(chosen[index], scratch.path(), output);
        BuiltProgram* program = std::get_if<BuiltProgram>(&outcome);
        if (program == nullptr) {
            build.failures.push_back(std::get<BuildFailure>(outcome));
            build.failures.back().may_check = submission_build::may_check(chosen[index]);
            submission_build::excuse_missing_function(build.failures.back(), sources);
            // In a notebook, a broken cell does not keep the others from running.
            if (submission_build::was_a_notebook(build.failures.back().name)) {
                build.failures.back().is_students_fault = false;
            }
            continue;
        }
        // One Java file can hold several programs.
        if (names.contains(program->name)) {
            program->name += ':' + chosen[index].main_class;
        }
        names.insert(program->name);
        submission_build::add_settings_files(scratch, *program, build);
        build.programs.push_back(*program);
    }
    return build;
}

}  // namespace app
