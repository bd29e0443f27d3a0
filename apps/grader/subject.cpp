#include "grader/subject.hpp"

#include <algorithm>
#include <utility>

#include "grader/compilers.hpp"
#include "grader/uncalled_checks.hpp"
#include "grading/placeholders.hpp"
#include "grading/words.hpp"
#include "system/failure.hpp"
#include "system/platform.hpp"

namespace app {
namespace {

namespace grading = crclib::grading;
using grading::Case;
using grading::Role;

bool names_program(const std::string& told, const std::string& name) {
    return name == told || name.ends_with('/' + told);
}

/// Lines that were given for no part in particular belong to the part whose places they have.
bool is_typed_for(const std::string& typed, Role role) {
    const bool has_codeword = grading::holds_value(typed, "codeword");
    const bool has_data =
        grading::holds_value(typed, "bits") || grading::holds_value(typed, "text");
    if (role == Role::sender) {
        return has_data || !has_codeword;
    }
    return has_codeword || !has_data;
}

std::vector<std::string> with_data_as(std::vector<std::string> arguments,
                                      const std::string& place) {
    std::ranges::replace(arguments, std::string{"{bits}"}, place);
    return arguments;
}

bool has_only_a_generator_file(const Driver& driver) {
    if (driver.input_files.size() != 1) {
        return false;
    }
    const std::string name = in_small_letters(stem_of(driver.input_files.front()));
    return grading::is_among(name, "g gen generator key poly polynomial divisor");
}

/// What an input file may hold, other than just the data. A receiver often reads the file that its
/// sender has written.
std::vector<std::string> file_forms_for(Role role) {
    if (role == Role::sender) {
        return {"{bits}\n{generator}\n", "{bits} {generator}\n", "{generator}\n{bits}\n"};
    }
    return {"{codeword}", "{codeword}\n{generator}\n"};
}

}  // namespace

Subject::Subject(const BuiltProgram& built, const ExperimentOptions& given)
    : program{built},
      options{given},
      clues{grading::read_source(built.source_text, built.language == "Python")} {
    const std::optional<UncalledCheck> uncalled =
        find_uncalled_check(built.source_text, built.sources.front().language);
    if (uncalled) {
        const grading::SourceClues live =
            grading::read_source(uncalled->other_text, built.language == "Python");
        clues.has_verdict = live.has_verdict;
        clues.hints_at_verdict = live.hints_at_verdict;
        clues.speaks_of_checking = live.speaks_of_checking;
        uncalled_check = uncalled->name;
    }
}

bool Subject::may_be(Role role) const {
    const PartOptions& part = role == Role::sender ? options.sender : options.receiver;
    return !part.program || names_program(*part.program, program.name);
}

PartOptions Subject::told(Role role) const {
    if (!may_be(role)) {
        return {};
    }
    PartOptions part = role == Role::sender ? options.sender : options.receiver;
    if (!part.typed && options.typed && is_typed_for(*options.typed, role)) {
        part.typed = options.typed;
    }
    return part;
}

std::optional<Driver> Subject::with_socket(Driver driver, SocketUse use) {
    driver.socket = use;
    driver.link = std::make_shared<Loopback>(clues.uses_udp);
    if (!clues.socket_file.empty() && !clues.uses_udp) {
        driver.socket_file = program.folder / platform::to_path(clues.socket_file);
        if (use == SocketUse::connects) {
            driver.link->listen_at_file(driver.socket_file);
        }
        return driver;
    }
    std::vector<std::uint16_t> ports = clues.ports;
    driver.port = options.port.value_or(0);
    if (driver.port == 0) {
        driver.port = pick_free_port();
        ports.push_back(driver.port);
    } else {
        std::erase(ports, driver.port);
        ports.insert(ports.begin(), driver.port);
    }
    // A program without htons swaps the two bytes of the port that it is given.
    if (grading::contains(program.source_text, "sin_port")) {
        ports.push_back(static_cast<std::uint16_t>((driver.port << 8) | (driver.port >> 8)));
    }
    for (const std::uint16_t port : ports) {
        // Any of these may be the program's, so it is not started while a stranger is on one.
        const bool is_its_own = port == driver.port || std::ranges::count(clues.ports, port) > 0;
        const bool is_new = std::ranges::count(driver.ports_to_try, port) == 0;
        if (is_new && has_listener(port, clues.uses_udp)) {
            if (is_its_own) {
                busy_port = port;
                return std::nullopt;
            }
        } else if (is_new) {
            driver.ports_to_try.push_back(port);
        }
    }
    if (use == SocketUse::connects) {
        std::erase(driver.ports_to_try, own_udp_port_);
        for (const std::uint16_t port : driver.ports_to_try) {
            try {
                driver.link->listen(port);
            } catch (const Failure&) {
                continue;  // Only root may listen on a low port, and this may not be its port.
            }
        }
    }
    return driver;
}

bool Subject::is_named_as_a_receiver() const {
    // "Cyclic redundancy check" names the whole exercise.
    const bool says_check = grading::mentions_any(program.name, "check") &&
                            !grading::mentions_any(program.name, "redundancy");
    return says_check || grading::mentions_any(program.name, "checker receiv reciev verif decod");
}

bool Subject::may_read_single_bits() const {
    return clues.reads_single_bits || grading::contains(program.source_text, "split(");
}

bool Subject::is_udp_client_with_a_port() const {
    return own_udp_port_ != 0 && clues.connects && has_taken_data;
}

std::vector<Driver> Subject::drivers_for(Role role) {
    const PartOptions part = told(role);
    Driver plain{.role = role, .command = program.command, .folder = program.folder};
    plain.timeout = options.timeout;
    plain.pause = options.link.pause.value_or(std::chrono::milliseconds{0});
    plain.input_files = clues.input_files;
    plain.has_channel = has_channel;
    if (options.input_file) {
        plain.input_files = {*options.input_file};
    }

    std::vector<std::vector<std::string>> argument_lists;
    if (part.arguments) {
        argument_lists = {*part.arguments};
    } else if (!clues.arguments.empty()) {
        const bool has_data = std::ranges::count(clues.arguments, "{bits}") > 0;
        argument_lists = {
            with_data_as(clues.arguments, role == Role::sender ? "{bits}" : "{codeword}"), {}};
        if (has_data && role == Role::sender) {
            argument_lists.push_back(with_data_as(clues.arguments, "{text}"));
        }
        if (has_data && role == Role::sender && clues.arguments.back() == "{generator}") {
            std::vector<std::string> without_generator = with_data_as(clues.arguments, "{text}");
            without_generator.pop_back();
            argument_lists.push_back(without_generator);
        }
        if (has_data && has_socket()) {
            argument_lists.push_back(with_data_as(clues.arguments, "{port}"));
        }
    } else {
        argument_lists = {{}};
    }

    // A program that both listens and connects is given one role at a time, and only the likelier
    // one: the grader cannot hold its port and leave it free at once.
    std::optional<Driver> base = plain;
    const bool may_serve = !clues.connects || clues.uses_udp || role == Role::receiver;
    const bool is_client = role == Role::sender && is_udp_client_with_a_port();
    if (clues.listens && may_serve && !is_client) {
        base = with_socket(plain, SocketUse::listens);
    } else if (clues.connects) {
        base = with_socket(plain, SocketUse::connects);
    }
    std::vector<Driver> drivers;
    std::vector<Driver> with_guessed_files;
    for (const std::vector<std::string>& arguments : argument_lists) {
        if (!base) {
            break;
        }
        Driver driver = *base;
        driver.arguments = arguments;
        if (std::ranges::count(arguments, "input.txt") > 0 && driver.input_files.empty()) {
            driver.input_files = {"input.txt"};
        }
        if (has_only_a_generator_file(driver)) {
            driver.file_form = "{generator}";
            drivers.push_back(driver);
            continue;
        }
        drivers.push_back(driver);
        if (!driver.input_files.empty() && role == Role::sender) {
            driver.files_hold_text = false;
            drivers.push_back(driver);
        }
        if (driver.input_files.empty() || (role == Role::receiver && has_socket())) {
            continue;
        }
        for (const std::string& form : file_forms_for(role)) {
            driver.file_form = form;
            with_guessed_files.push_back(driver);
        }
    }
    drivers.insert(drivers.end(), with_guessed_files.begin(), with_guessed_files.end());
    return drivers;
}

grading::Observation Subject::run(const Driver& driver, const Case& test, Typist typist) {
    // Java is slow to start, so a search gives up on it sooner.
    runs_ += program.language == "Java" ? 2U : 1U;
    Case given = test;
    if (driver.text_coding && !test.text.empty()) {
        given = grading::in_own_coding(*driver.text_coding, test);
    }
    grading::Dialogue dialogue = run_case(driver, given, std::move(typist));
    if (dialogue.ending == grading::Ending::timed_out) {
        ++hangs_;
    }
    // A program that prints without end takes as long as many ordinary runs.
    if (dialogue.ending == grading::Ending::passed_a_limit) {
        runs_ += 10;
    }
    if (clues.uses_udp && driver.socket == SocketUse::listens && dialogue.was_connected) {
        own_udp_port_ = dialogue.port;
    }
    return {given, std::move(dialogue)};
}

std::optional<Driver> Subject::without_zeros(Driver driver) {
    if (program.starts_from_zeros && !command_without_zeros_) {
        command_without_zeros_ = compile_without_zeros(program);
    }
    if (!command_without_zeros_) {
        return std::nullopt;
    }
    driver.command = *command_without_zeros_;
    return driver;
}

bool Subject::keeps_hanging() const {
    return hangs_ >= 3;
}

}  // namespace app
