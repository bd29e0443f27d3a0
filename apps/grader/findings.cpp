#include "grader/findings.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "grading/words.hpp"
#include "report/grade_view.hpp"

namespace app {
namespace {

namespace grading = crclib::grading;
using crclib::Polynomial;
using grading::Graded;
using grading::Report;
using grading::Role;

int certainty_of(PartStatus status) {
    if (status == PartStatus::right) {
        return 2;
    }
    return status == PartStatus::wrong ? 1 : 0;
}

std::string as_one_line(const std::string& typed) {
    std::string line;
    for (const char character : typed) {
        if (character == '\n') {
            line += "\\n";
        } else {
            line += character;
        }
    }
    return line;
}

/// A generator that overflows its array makes a receiver fail in every way. One that accepts all
/// its clean frames and misses a single flip has a slip in its test of the remainder.
bool misses_only_one_flip(const Report& report) {
    const bool misses_one = report.passed_cases() + 1 == report.cases.size();
    const Graded* failure = report.smallest_failure();
    return misses_one && failure->test.expected == "error" && failure->answer.value == "clean";
}

PartResult result_with_options(const Subject& subject, const Attempt& attempt) {
    const Driver& driver = attempt.driver;
    const std::string option = driver.role == Role::sender ? "--sender" : "--receiver";
    PartResult result{.role = driver.role, .program = subject.program.name};
    std::vector<std::string>& words = result.learned;
    words = {option, subject.program.name};
    if (!driver.arguments.empty()) {
        words.insert(words.end(),
                     {option + "-args", fmt::format("{}", fmt::join(driver.arguments, " "))});
    }
    if (!driver.typed.empty()) {
        words.insert(words.end(), {option + "-stdin", as_one_line(driver.typed)});
    }
    if (driver.role == Role::sender && driver.input_files.size() == 1) {
        words.insert(words.end(), {"--input", driver.input_files.front()});
    }
    if (driver.gives("port")) {
        words.insert(words.end(), {"--port", std::to_string(subject.options.port.value_or(0))});
    } else if (attempt.probe.dialogue.port != 0) {
        words.insert(words.end(), {"--port", std::to_string(attempt.probe.dialogue.port)});
    }
    return result;
}

}  // namespace

void keep_better(std::optional<PartResult>& best, const PartResult& result) {
    if (!best || certainty_of(result.status) > certainty_of(best->status)) {
        best = result;
    }
}

PartResult result_of(const Subject& subject, const Attempt& attempt, const Report& report) {
    PartResult result = result_with_options(subject, attempt);
    result.status = report.passed() ? PartStatus::right : PartStatus::wrong;
    result.credit = report.credit();
    result.cases = report.cases.size();
    result.cases_passed = report.passed_cases();
    const Graded* failure = report.smallest_failure();
    if (failure == nullptr) {
        return result;
    }
    result.evidence = lesson_lines(*failure, report.role);
    const std::string unexplained =
        fmt::format("It fails {} of {} cases, and no known slip explains them. The smallest: {}.",
                    result.cases - result.cases_passed, result.cases, failure->test.name);
    result.diagnosis = diagnosis_of(report).value_or(unexplained);
    return result;
}

PartResult unclear_result(const Subject& subject, const Attempt& attempt,
                          const std::string& reason) {
    PartResult result = result_with_options(subject, attempt);
    result.diagnosis = reason;
    if (subject.clues.has_window) {
        result.diagnosis = "It has a window, which the grader cannot use. A person has to try it.";
    }
    result.evidence = attempt.probe.dialogue.to_lines();
    return result;
}

void add_remark(PartResult& result, const std::string& sentence) {
    if (!result.diagnosis.empty()) {
        result.diagnosis += ' ';
    }
    result.diagnosis += sentence;
}

Polynomial first_generator(const ExperimentOptions& options) {
    if (options.generators.empty()) {
        return Polynomial{0b1101};
    }
    return options.generators.front();
}

std::vector<Polynomial> further_generators(const Subject& subject, const Attempt& attempt) {
    const std::vector<Polynomial>& demanded = subject.options.generators;
    if (!demanded.empty()) {
        return {demanded.begin() + 1, demanded.end()};
    }
    // Changing the terms x and x^2 gives another generator of the same size.
    const Polynomial& first = attempt.probe.test.generator;
    std::vector<Polynomial> further;
    if (first.degree() >= 3) {
        further.push_back(first + Polynomial{0b110});
    }
    if (!attempt.has_fixed_generator_size) {
        further.insert(further.end(), {Polynomial{0b111}, Polynomial{0b10011}});
    }
    // A parser may read only one digit of an exponent. This is CRC-10.
    if (grading::contains(attempt.driver.typed, ":polynomial")) {
        further.emplace_back(0x633);
    }
    return further;
}

std::optional<std::string> doubt_about_sizes(const Subject& subject, const Attempt& attempt,
                                             const Report& report) {
    const std::size_t degree = report.cases.front().test.generator.degree();
    bool fails_other_data = false;
    bool fails_shorter_generator = false;
    for (const Graded& each : report.cases) {
        const bool has_usual_data = each.test.data.size() == attempt.shape.bits;
        const std::size_t its_degree = each.test.generator.degree();
        if (each.passed()) {
            continue;
        }
        // A program that asks for the length of the data promises to take any sensible one.
        const bool was_promised = grading::contains(attempt.driver.typed, "{bits:length}") &&
                                  each.test.data.size() > degree && each.answer.value;
        if ((has_usual_data || was_promised) && its_degree == degree) {
            return std::nullopt;
        }
        fails_other_data = fails_other_data || !has_usual_data;
        fails_shorter_generator =
            fails_shorter_generator || (its_degree < degree && each.answer.value);
    }
    if (fails_other_data) {
        return fmt::format(
            "It is right on data of {} bits, but not on data of other lengths. A person has to say "
            "whether the assignment allows that.",
            attempt.shape.bits);
    }
    // A program that asks for the size of the generator promises to take any that fits its arrays.
    const bool takes_any_generator =
        grading::mentions_any(attempt.driver.typed, "{generator:length} {generator:degree}") &&
        !has_array_of(subject.program, 2, degree + 3);
    if (fails_shorter_generator || takes_any_generator || !subject.options.generators.empty() ||
        misses_only_one_flip(report)) {
        return std::nullopt;
    }
    return fmt::format(
        "It is right with generators of {} bits, but not with a longer one. Say with -g which "
        "generators the assignment demands.",
        degree + 1);
}

void remark_on_joined_fields(PartResult& result, Subject& subject, const Attempt& attempt,
                             const std::function<bool(const grading::Observation&)>& is_right) {
    Driver driver = attempt.driver;
    const grading::Case& test = attempt.probe.test;
    if (!driver.may_arrive_joined || !driver.sends_one_by_one || subject.clues.uses_udp ||
        driver.strings(test).size() < 2) {
        return;
    }
    driver.sends_one_by_one = false;
    if (!is_right(subject.run(driver, test))) {
        add_remark(result,
                   "It fails if the fields of a frame arrive together, as TCP allows. Send a mark "
                   "between them, such as a line break.");
    }
}

std::optional<std::string> doubt_about_memory(
    Subject& subject, const Driver& driver, std::span<const grading::Observation> passed,
    const std::function<bool(const grading::Observation&)>& is_right) {
    const std::optional<Driver> ordinary = subject.without_zeros(driver);
    if (!ordinary || subject.keeps_hanging()) {
        return std::nullopt;
    }
    constexpr std::size_t most_cases = 14;
    for (const grading::Observation& each : passed.first(std::min(passed.size(), most_cases))) {
        if (!is_right({each.test, subject.run(*ordinary, each.test).dialogue})) {
            return fmt::format(
                "It is right only if its variables happen to start at zero. In an ordinary build "
                "it fails on the data {}. Look for a variable with no starting value, or a string "
                "with no '\\0'.",
                each.test.data);
        }
    }
    return std::nullopt;
}

}  // namespace app
