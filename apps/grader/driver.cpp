// Prepares the files and the ports for one case, and then starts its run.

#include "grader/driver.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <deque>
#include <system_error>
#include <utility>

#include "grader/program_run.hpp"
#include "grader/scratch_folder.hpp"
#include "grader/source_edits.hpp"
#include "grader/student_run.hpp"
#include "grading/placeholders.hpp"
#include "grading/slips.hpp"
#include "system/console.hpp"
#include "system/failure.hpp"
#include "system/platform.hpp"
#include "text/characters.hpp"

namespace app {
namespace {

using crclib::grading::Case;
using crclib::grading::Dialogue;
using crclib::grading::Ending;
using crclib::grading::Event;
using program_run::RunClock;
using namespace std::chrono_literals;

/// Types the lines of a script. A program that is told to add no error asks for no position.
Typist typist_of(const std::string& typed, const Case& test) {
    std::deque<std::string> lines;
    for (const std::string_view line : crclib::split(typed, '\n')) {
        if (line != "{position}" || test.sent != test.codeword) {
            lines.emplace_back(line);
        }
    }
    lines.pop_back();  // What follows the last line break.
    return [lines](const std::string& /*prompt*/) mutable -> std::optional<std::string> {
        if (lines.empty()) {
            return std::nullopt;
        }
        std::string line = lines.front();
        lines.pop_front();
        return line;
    };
}

std::string file_content(const Driver& driver, const Case& test) {
    if (!driver.file_form.empty()) {
        return crclib::grading::fill_in(driver.file_form, test, driver.port);
    }
    const bool has_text = driver.files_hold_text && !test.text.empty();
    return has_text ? test.text : test.data;
}

Dialogue run_once(const Driver& driver, const Case& test, Typist typist) {
    std::vector<std::string> strings;
    if (driver.strings) {
        strings = driver.strings(test);
    }
    for (const std::string& name : driver.input_files) {
        write_scratch_file(driver.folder / platform::to_path(name), file_content(driver, test));
    }
    if (driver.has_channel) {
        // A program that gets its frame through a socket has no data of its own to divide.
        const std::string padded = driver.strings ? "none" : crclib::grading::padded_data(test);
        write_scratch_file(driver.folder / channel_file_name,
                           test.codeword + ' ' + test.sent + ' ' + padded);
    }
    if (driver.socket == SocketUse::listens && !driver.socket_file.empty()) {
        std::error_code error;
        std::filesystem::remove(driver.socket_file, error);  // An earlier run has left it.
    }
    std::optional<program_run::Run> run;
    try {
        run.emplace(driver, test, std::move(typist));
    } catch (const Failure& failure) {
        return {.ending = Ending::not_started, .ending_words = failure.what()};
    }
    return run->talk(std::move(strings));
}

/// A server that does not ask to reuse its port cannot start while the port lingers.
void await_lingering_ports(const Driver& driver) {
    const RunClock::time_point end = RunClock::now() + 65s;
    for (const std::uint16_t port : driver.ports_to_try) {
        if (is_port_free(port) || has_listener(port)) {
            continue;
        }
        print_note(fmt::format(
            "port {} lingers from an earlier run; waiting up to a minute for it.", port));
        while (RunClock::now() < end && !is_port_free(port)) {
            short_wait(100ms);
        }
    }
}

}  // namespace

bool Driver::gives(std::string_view name) const {
    const auto holds_it = [&](const std::string& text) {
        return crclib::grading::holds_value(text, name);
    };
    return holds_it(typed) || holds_it(file_form) || std::ranges::any_of(arguments, holds_it);
}

Dialogue run_case(const Driver& driver, const Case& test, Typist typist) {
    const bool follows_script = !typist;
    if (follows_script) {
        typist = typist_of(driver.typed, test);
    }
    const auto lingers = [&](std::uint16_t port) {
        return !is_port_free(port) && !has_listener(port);
    };
    Dialogue dialogue = run_once(driver, test, typist);
    const bool could_not_listen = driver.socket == SocketUse::listens && !dialogue.was_connected;
    if (could_not_listen && std::ranges::any_of(driver.ports_to_try, lingers)) {
        await_lingering_ports(driver);
        // A typist that has begun to answer cannot start again.
        if (follows_script || dialogue.all(Event::Kind::typed).empty()) {
            dialogue = run_once(driver, test, typist);
        }
    }
    return dialogue;
}

}  // namespace app
