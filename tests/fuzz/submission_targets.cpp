#include <algorithm>
#include <string>
#include <vector>

#include "fuzz.hpp"
#include "grader/build_tool.hpp"
#include "grader/crc_programs.hpp"
#include "grader/download_names.hpp"
#include "grader/gradebook.hpp"
#include "grader/notebook.hpp"
#include "grader/settings_file.hpp"
#include "grader/source_addresses.hpp"
#include "grader/source_pauses.hpp"
#include "grader/zip_archive.hpp"
#include "system/failure.hpp"

namespace crclib::fuzzing {
namespace {

void fuzz_student_source(std::string_view input) {
    const std::string first{input.substr(0, input.size() / 2)};
    const std::string second{input.substr(input.size() / 2)};
    for (const app::SourceLanguage language :
         {app::SourceLanguage::c, app::SourceLanguage::java, app::SourceLanguage::python}) {
        const std::string redirected = app::point_at_loopback(input, language).text;
        require(std::ranges::count(redirected, '\n') == std::ranges::count(input, '\n'));
        static_cast<void>(app::with_short_pauses({"a.x", language, std::string{input}}));
        const std::vector<app::SourceFile> files{{"a.x", language, first},
                                                 {"b.x", language, second}};
        const std::vector<app::ProgramSources> programs = app::find_programs(files);
        require(app::choose_crc_programs(programs).size() <= programs.size());
    }
    require(app::move_out_of_tmp(input, app::SourceLanguage::c).text.size() <= input.size());
    static_cast<void>(app::python_of_notebook(input));
    require(app::without_terminal_codes(input).find('\x1b') == std::string::npos);
}
const Target student_source_target{"student-source", fuzz_student_source};

void fuzz_download_name(std::string_view input) {
    for (const auto& name : {app::read_canvas_name(input), app::read_moodle_name(input)}) {
        require(!name || name->file_name != "..");
    }
    require(app::without_resubmission_number(std::string{input}).size() <= input.size());
    const std::string path = '/' + app::safe_entry_name(input).value_or("a") + '/';
    require(path == "//" || !app::holds_any(path, {"/../", "//", "\\", ":"}));
}
const Target download_name_target{"download-name", fuzz_download_name};

void fuzz_zip(std::string_view input) {
    const app::ScratchFolder folder;
    folder.write("a.zip", input);
    app::ZipBudget budget{20, 100'000, ""};
    attempt<app::Failure>(
        [&] { return app::unpack_zip(folder.path() / "a.zip", folder.path() / "in", budget); });
    for (const std::string& name : app::list_files(folder.path())) {
        require(name == "a.zip" || name.starts_with("in/"));
    }
}
const Target zip_target{"zip", fuzz_zip};

void mark_every_student(const std::string& table) {
    app::Gradebook book = app::read_gradebook(table, {});
    for (std::size_t student = 0; student < book.students.size(); ++student) {
        app::enter_score(book, student, 50, "half");
    }
    require(app::gradebook_as_csv(book).ends_with('\n'));
}

void fuzz_gradebook(std::string_view input) {
    for (const char* start : {"", "Student,ID,A (1)\nPoints Possible,,", "First name,A (Real)\n",
                              "Identifier,Grade,Maximum Grade,Group\n"}) {
        attempt<InputError>([&] {
            return attempt<app::Failure>([&] {
                mark_every_student(start + std::string{input});
                return true;
            });
        });
    }
}
const Target gradebook_target{"gradebook", fuzz_gradebook};

void fuzz_settings_file(std::string_view input) {
    const auto settings = attempt<app::Failure>([&] { return app::read_settings(input); });
    for (const app::FileSetting& setting : settings.value_or(std::vector<app::FileSetting>{})) {
        require(setting.option.starts_with("--"));
    }
}
const Target settings_file_target{"settings-file", fuzz_settings_file};

}  // namespace
}  // namespace crclib::fuzzing
