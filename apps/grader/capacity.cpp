// How long a codeword may be before a program's arrays overflow.

#include <fmt/format.h>

#include <algorithm>

#include "grader/findings.hpp"
#include "report/grade_view.hpp"
#include "text/characters.hpp"

namespace app {
namespace {

using crclib::grading::Graded;
using crclib::grading::Role;

/// An array that is too small fails at every length from some point on. A receiver with a real
/// mistake may instead fail on only some codewords, which the short cases happened to miss.
bool is_erratic(const LengthTest& fails_at, std::size_t bits, bool should_fail) {
    constexpr int tries = 5;
    for (int round = 0; round < tries; ++round) {
        const bool has_failed = fails_at(bits).has_value();
        if (has_failed != should_fail) {
            return true;
        }
    }
    return false;
}

/// Past the end of an array, anything may happen in C. That explains erratic verdicts if they begin
/// only at the size of one of its arrays, and if well below that it is right again and again.
bool overflows_an_array(const Subject& subject, const LengthTest& fails_at, std::size_t works,
                        std::size_t longest_failed_word) {
    const std::size_t safe_bits = std::max<std::size_t>(works / 16 * 8, 8);
    const SourceLanguage language = subject.program.sources.front().language;
    const bool is_c = language == SourceLanguage::c || language == SourceLanguage::cpp;
    constexpr std::size_t shortest_for_a_codeword = 16;
    return is_c &&
           has_array_of(subject.program, shortest_for_a_codeword, longest_failed_word + 1) &&
           !is_erratic(fails_at, safe_bits, false) && !is_erratic(fails_at, safe_bits, false);
}

}  // namespace

bool has_array_of(const BuiltProgram& program, std::size_t least, std::size_t most) {
    const std::vector<SourceToken> tokens =
        split_source(program.source_text, program.sources.front().language);
    for (std::size_t place = 2; place < tokens.size(); ++place) {
        const bool may_be_a_size = tokens[place - 1].is("[") || tokens[place - 2].is("define");
        const std::size_t size = crclib::parse_size(tokens[place].text).value_or(0);
        if (may_be_a_size && size >= least && size <= most) {
            return true;
        }
    }
    return false;
}

bool may_need_less_data(const Subject& subject, const Attempt& attempt) {
    if (attempt.shape.is_text || attempt.shape.is_fixed || subject.keeps_hanging()) {
        return false;
    }
    // A program that takes its bits one by one keeps them in an array, and not in an integer.
    const bool takes_single_bits = attempt.driver.typed.find(":lines}") != std::string::npos;
    return !takes_single_bits || has_array_of(subject.program, 4, 2 * attempt.shape.bits);
}

void measure_capacity(PartResult& result, const Subject& subject, const Attempt& attempt,
                      std::size_t degree, const LengthTest& fails_at) {
    const std::size_t unit = attempt.shape.is_text ? 8 : 1;
    const std::size_t demanded = subject.options.min_bits.value_or(0);
    std::size_t works = attempt.shape.bits;
    if (attempt.shape.is_fixed) {
        if (demanded > works + degree) {
            result.status = PartStatus::unclear;
            result.credit = 0;
            add_remark(
                result,
                fmt::format("It is right on codewords of {} bits, and the grader cannot give it "
                            "longer ones. Describe it with --stdin, --wire and --fields.",
                            works + degree));
        }
        return;
    }
    // Overflowing an array may make a program hang, so one hang ends the search.
    constexpr std::size_t longest = 480;
    std::size_t fails = longest;
    std::optional<Graded> failure = fails_at(longest);
    const bool has_limit = failure.has_value();
    while (has_limit && fails - works > std::max(unit, works / 16) && !subject.keeps_hanging()) {
        const std::size_t middle = std::min(2 * works, (works + fails) / 2) / unit * unit;
        if (middle <= works) {
            break;
        }
        if (fails_at(middle)) {
            fails = middle;
        } else {
            works = middle;
        }
    }
    const std::size_t far_beyond = std::min(2 * fails, longest);
    const bool can_try_again = result.role == Role::receiver && !subject.keeps_hanging();
    if (can_try_again && is_erratic(fails_at, far_beyond, has_limit) &&
        !(has_limit && overflows_an_array(subject, fails_at, works, fails + degree))) {
        result.status = PartStatus::unclear;
        result.credit = 0;
        add_remark(result,
                   "It is right on the short cases. Of the long codewords it gets some right and "
                   "some wrong. A small array does not explain that, so a person has to read its "
                   "source.");
        return;
    }
    if (has_limit) {
        result.capacity = works + degree;
    } else {
        works = longest;
    }
    const std::size_t demanded_data = (demanded - std::min(demanded, degree)) / unit * unit;
    failure = demanded_data > works ? fails_at(demanded_data) : std::nullopt;
    if (!failure) {
        if (result.capacity) {
            result.capacity = std::max(works, demanded_data) + degree;
        }
        return;
    }
    result.status = PartStatus::wrong;
    result.credit = 0.5;
    result.capacity = works + degree;
    result.evidence = lesson_lines(*failure, result.role);
    ++result.cases;
    add_remark(result, fmt::format("Its CRC is right, but codewords of {} bits must work, and only "
                                   "{} do. An array or an integer is too small.",
                                   demanded, works + degree));
}

}  // namespace app
