#include "report/grade_view.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "report/json.hpp"

namespace app {
namespace {

using namespace crclib::grading;

std::string describe(Fault fault, const Report& report) {
    using enum Fault;
    switch (fault) {
        case varies:
            return "Its answers to the same case vary. If it injects errors at random, switch that "
                   "off for grading.";
        case no_answer:
            return "It gave no answer: " + report.smallest_failure()->answer.trouble + ".";
        case other_generator:
            return fmt::format(
                "It always divides by another generator, {0}. If that one is wanted, grade with -g "
                "{0}.",
                report.detail);
        case too_long:
            return fmt::format(
                "Only long codewords fail; {} bits still work. An array or an integer is too "
                "small, or one read is taken for the whole message.",
                report.detail);
        case always_subtracts:
            return "It subtracts the generator at every step. Where the leading bit is 0, subtract "
                   "zeros.";
        case stops_early:
            return "Its division stops one step early. There is one step for each data bit.";
        case lost_leading_zeros:
            return "The CRC loses its leading zeros. It always has one bit fewer than the "
                   "generator.";
        case fixed_answer:
            if (report.role == Role::receiver) {
                return "It accepts the codeword of HELLO and no other.";
            }
            return "It sends the same bits each time, so it does not read the data where the "
                   "grader puts it. Say where it reads with --input or --stdin.";
        case unpadded_characters:
            return "Characters lose their leading zeros: 7 bits for a letter, 6 for a space or "
                   "digit. Write each as 8 bits.";
        case seven_bits:
            return "It writes 7-bit characters. Write each as 8 bits.";
        case sixteen_bits:
            return "It writes 16 bits for each character. Write 8.";
        case reversed_bits:
            return "The bits of each character are reversed. The most significant comes first.";
        case line_break:
            return "The line break after the text is encoded too. Remove it first.";
        case first_word:
            return "It reads only the first word of the text. Read the whole line.";
        case data_as_number:
            return "The data loses its leading zeros, as a number does. Keep it as a string.";
        case zeros_for_crc:
            return "It sends the appended zeros in place of the CRC. Replace them with the "
                   "remainder.";
        case no_crc:
            return "It sends the data with no CRC. Append the remainder.";
        case no_zeros_appended:
            return "It divides the data without first appending zeros, one for each bit of the "
                   "CRC.";
        case extra_zero:
            return "It appends one zero too many before dividing. Append one fewer than the "
                   "generator has bits.";
        case zeros_kept:
            return "The appended zeros stay between the data and the CRC. The remainder takes "
                   "their place.";
        case reversed_crc:
            return "The bits of the CRC are reversed.";
        case crc_first:
            return "The CRC comes before the data. It goes after it.";
        case quotient_for_crc:
            return "It appends the quotient. The CRC is the remainder.";
        case data_overwritten:
            return "The division has turned the data bits into zeros. Divide a copy, and put the "
                   "CRC after the original data.";
        case fixed_crc:
            return "The CRC is the same for all data. Compute it from the data.";
        case accepts_all:
            return "It accepts every frame, damaged ones too.";
        case rejects_all:
            return "It rejects every frame. It may subtract at every step, use another generator "
                   "(-g) or wire (--wire, "
                   "--fields), or inject an error of its own.";
        case inverted:
            return "Its verdicts are swapped. A remainder of all zeros means no error.";
        case part_of_remainder:
            return fmt::format(
                "It looks at only part of the remainder, the bits marked 1 in {}. A 1 anywhere is "
                "an error.",
                report.detail);
        case no_division:
            return "It tests whether the codeword ends in zeros. Test the remainder of the "
                   "division.";
        case ignores_last_bit:
            return "It leaves out the last bit of the codeword.";
        case ignores_first_bit:
            return "It leaves out the first bit of the codeword.";
        case both_verdicts:
            return "It gives both verdicts for one frame. Look for a missing else, or switch off "
                   "an error that it injects itself.";
        case false_remainder:
            return "Its verdicts are right, but the remainder that it prints is not the remainder "
                   "of the division.";
        case many_codewords:
            return "It sends the data with several different CRCs. Send the one that is right.";
        case sends_other_generator:
            return "It sends a generator other than the one that it divides by.";
        case knows_the_answer:
            break;
    }
    return "It rejects damage that no CRC can see, so it compares with something else. Judge by "
           "the remainder alone.";
}

std::string what_came(const Graded& graded) {
    constexpr std::size_t longest = 2000;
    std::string text = graded.answer.value.value_or("no answer: " + graded.answer.trouble);
    if (text.size() > longest) {
        return text.substr(0, longest) + "...";
    }
    return text;
}

/// The texts of the cases hold only letters, digits and spaces.
std::string command_for(const Case& test, Role role) {
    std::string data = "encode --text \"" + test.text + '"';
    if (role == Role::receiver) {
        data = "check --bits " + test.sent;
    } else if (test.text.empty()) {
        data = "encode --bits " + test.data;
    }
    return fmt::format("crc_lab {} -g {} --steps", data, test.generator.to_bits());
}

std::string lesson_of(const Graded& failure, Role role) {
    std::string text;
    for (const std::string& line : lesson_lines(failure, role)) {
        if (!text.empty()) {
            text += '\n';
        }
        text += "  " + escape(line);
    }
    return text;
}

std::string summary_of(const Report& report) {
    const Graded* failure = report.smallest_failure();
    if (failure == nullptr) {
        return report.capacity ? describe_capacity(*report.capacity) : "";
    }
    std::string unexplained =
        "No known slip explains it. The smallest failure: " + failure->test.name;
    if (!failure->answer.value) {
        unexplained += "; " + failure->answer.trouble;
    }
    return diagnosis_of(report).value_or(unexplained + '.');
}

const char* status_of(const Report& report) {
    if (report.passed()) {
        return "right";
    }
    return report.is_unclear() ? "unclear" : "wrong";
}

/// From 0 to 100, however many cases there were.
double score_of(const Report& report) {
    return std::round(100 * report.credit());
}

Json json_of(const Report& report) {
    Json json{{"passed", report.passed()},
              {"cases", Json::array()},
              {"diagnosis", or_null(diagnosis_of(report))},
              {"status", status_of(report)},
              {"score", nullptr},
              {"capacity", or_null(report.capacity)}};
    if (!report.is_unclear()) {
        json["score"] = static_cast<int>(score_of(report));
    }
    for (const Graded& each : report.cases) {
        json["cases"].push_back({{"name", each.test.name},
                                 {"passed", each.passed()},
                                 {"expected", each.test.expected},
                                 {"got", what_came(each)},
                                 {"command", command_for(each.test, report.role)}});
    }
    return json;
}

}  // namespace

std::optional<std::string> diagnosis_of(const Report& report) {
    if (report.faults.empty()) {
        return std::nullopt;
    }
    std::string text;
    for (const Fault fault : report.faults) {
        text += describe(fault, report) + ' ';
    }
    text.pop_back();
    return text;
}

std::vector<std::string> lesson_lines(const Graded& failure, Role role) {
    const Case& test = failure.test;
    std::string input = "Text:      " + test.text;
    if (role == Role::receiver) {
        input = "Sent:      " + test.sent;
    } else if (test.text.empty()) {
        input = "Data:      " + test.data;
    }
    return {input, "Generator: " + test.generator.to_bits(), "Expected:  " + test.expected,
            "Got:       " + what_came(failure), "The right division: " + command_for(test, role)};
}

std::string describe_capacity(std::size_t bits) {
    return fmt::format(
        "Codewords of {} bits work, and longer ones do not. That is a matter of its arrays, not of "
        "its CRC; --min-bits demands a length.",
        bits);
}

Transcript show(const Report& report) {
    Transcript out;
    for (const Graded& each : report.cases) {
        if (each.answer.was_run) {
            out.line(fmt::format("{:<6}{}", each.passed() ? "ok" : "FAIL", each.test.name));
        }
    }
    const std::size_t not_run = report.cases.size() - out.lines.size();
    std::string total = fmt::format("\nPassed {} of {}.", report.passed_cases(),
                                    counted(report.cases.size(), "case"));
    if (not_run > 0) {
        total += fmt::format(" It kept giving no answer, so {} were not run.", not_run);
    }
    out.line(total);
    if (report.capacity) {
        out.line(describe_capacity(*report.capacity));
    }
    const Graded* failure = report.smallest_failure();
    if (failure == nullptr) {
        return out;
    }
    out.line(fmt::format("\nThe smallest failure: {}\n{}", failure->test.name,
                         lesson_of(*failure, report.role)));
    if (!report.has(Fault::no_answer)) {
        out.line("\n" + diagnosis_of(report).value_or("No known slip explains all the failures."));
    }
    if (report.is_unclear()) {
        out.line("\nThis is unclear, and no mark: the program may be right.");
    }
    return out;
}

std::string show_row(const Submission& submission, std::size_t name_width) {
    const Report& report = submission.report;
    std::string outcome = report.passed() ? "pass" : "FAIL";
    if (report.is_unclear()) {
        outcome = "unclear";
    }
    std::string row = fmt::format("{:<{}}  {}  {:>2}/{}", escape(submission.name), name_width,
                                  outcome, report.passed_cases(), report.cases.size());
    const std::string summary = summary_of(report);
    if (!summary.empty()) {
        row += "  " + escape(summary);
    }
    return row;
}

std::string to_json(const Report& report, std::uint64_t seed) {
    Json json = json_of(report);
    json["seed"] = seed;
    return to_text(json);
}

std::string to_json(std::span<const Submission> submissions, std::uint64_t seed) {
    Json json{{"passed", true}, {"seed", seed}, {"submissions", Json::array()}};
    for (const auto& [name, report] : submissions) {
        json["submissions"].push_back({{"name", name}});
        json["submissions"].back().update(json_of(report));
        json["passed"] = json["passed"] && report.passed();
    }
    return to_text(json);
}

std::string to_csv(std::span<const Submission> submissions) {
    std::string csv = csv_row({"submission", "passed", "cases_passed", "cases", "diagnosis"});
    for (const auto& [name, report] : submissions) {
        csv += csv_row({name, report.passed() ? "yes" : "no", std::to_string(report.passed_cases()),
                        std::to_string(report.cases.size()), summary_of(report)});
    }
    return csv;
}

std::string to_gradescope(const Report& report) {
    std::string output = escape(summary_of(report));
    if (report.is_unclear()) {
        output = "Unclear: this score is no mark, and a person has to look. " + output;
    }
    Json json{{"score", score_of(report)},
              {"output", output},
              {"output_format", "text"},
              {"tests", Json::array()}};
    // The cases share the 100 points, and those that passed share the score.
    const double points = 100.0 / static_cast<double>(report.cases.size());
    const double earned =
        score_of(report) / static_cast<double>(std::max<std::size_t>(report.passed_cases(), 1));
    for (const Graded& each : report.cases) {
        Json test{{"name", each.test.name}, {"score", std::min(earned, points)},
                  {"max_score", points},    {"status", "passed"},
                  {"output", ""},           {"output_format", "text"}};
        if (!each.passed()) {
            test["score"] = 0;
            test["status"] = "failed";
            test["output"] = lesson_of(each, report.role);
        }
        json["tests"].push_back(test);
    }
    return to_text(json) + '\n';
}

}  // namespace app
