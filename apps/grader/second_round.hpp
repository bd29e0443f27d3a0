#pragma once

// Each case is a new run, which starts with fresh variables. A program with a menu or a loop may be
// right only then, because it leaves the last codeword in an array. So it gets two cases in one
// run.

#include <functional>
#include <span>

#include "grader/findings.hpp"

namespace app {

struct TwoRounds {
    crclib::grading::Case first;
    crclib::grading::Case second;
};

using RunReader = std::function<crclib::grading::Graded(const crclib::grading::Observation&)>;

/// Makes a right result wrong if a case fails as the second of a run, although it passes alone.
/// It does nothing unless the program is a console program that comes back to its first question.
void try_second_rounds(PartResult& result, Subject& subject, const Attempt& attempt,
                       std::span<const TwoRounds> pairs, const RunReader& read);

}  // namespace app
