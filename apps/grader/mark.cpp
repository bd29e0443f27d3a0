#include "grader/mark.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "report/transcript.hpp"

namespace app {
namespace {

using crclib::grading::Role;

/// Names often mislead, so this only chooses among failures and never decides a score.
bool is_named_for_role(const BuildFailure& failure, Role role) {
    const std::string name = in_small_letters(failure.name);
    if (role == Role::sender) {
        return holds_any(name, {"client", "send"});
    }
    return holds_any(name, {"server", "receiv", "reciev"});
}

/// One that may be this machine's fault comes first, since it must keep the score blank.
const BuildFailure* failure_behind(Role role, const std::vector<BuildFailure>& failures) {
    const auto weight = [role](const BuildFailure& failure) {
        return std::pair{!failure.is_students_fault, is_named_for_role(failure, role)};
    };
    const auto found = std::ranges::max_element(failures, {}, weight);
    return found == failures.end() ? nullptr : &*found;
}

/// Whether the one file that failed is plainly the other part, which is missing too.
bool is_for_the_other_part(const BuildFailure& failure, Role role, const SubmissionBuild& build) {
    const Role other = role == Role::sender ? Role::receiver : Role::sender;
    return build.programs.empty() && build.failures.size() == 1 &&
           is_named_for_role(failure, other) && !is_named_for_role(failure, role);
}

/// A program that says nothing of checking would be no receiver even if it did build. If nothing
/// ran because this machine lacks something, no part is judged.
bool are_only_senders(const SubmissionBuild& build) {
    const bool was_given_its_chance =
        !build.programs.empty() ||
        std::ranges::all_of(build.failures, &BuildFailure::is_students_fault);
    return was_given_its_chance && std::ranges::none_of(build.failures, &BuildFailure::may_check);
}

}  // namespace

double credit_of(const PartResult& part) {
    if (part.status == PartStatus::right) {
        return 1;
    }
    return part.status == PartStatus::wrong ? part.credit : 0;
}

std::optional<double> Mark::score() const {
    double sum = 0;
    for (const PartResult& part : parts) {
        if (part.status == PartStatus::unclear) {
            return std::nullopt;
        }
        sum += credit_of(part);
    }
    const double tenths = std::round(1000 * sum / static_cast<double>(parts.size()));
    // Rounding must not turn a wrong answer into full marks.
    return is_all_right() ? 100 : std::min(tenths, 999.0) / 10;
}

bool Mark::is_all_right() const {
    return std::ranges::all_of(
        parts, [](const PartResult& part) { return part.status == PartStatus::right; });
}

Mark unclear_mark(const StudentWork& work, const std::vector<Role>& roles,
                  const std::string& problem) {
    Mark mark{work.name, work.id, work.is_late};
    mark.notes = work.notes;
    mark.problem = problem;
    for (const Role role : roles) {
        mark.parts.push_back(
            {role, PartStatus::unclear, "", as_sentence("It was not graded: " + problem)});
    }
    return mark;
}

void explain_missing_parts(std::vector<PartResult>& parts, const SubmissionBuild& build) {
    for (PartResult& part : parts) {
        if (part.status != PartStatus::missing) {
            continue;
        }
        const BuildFailure* failure = failure_behind(part.role, build.failures);
        if (part.role == Role::receiver && are_only_senders(build)) {
            failure = nullptr;
        }
        if (failure != nullptr && !failure->is_students_fault) {
            part.status = PartStatus::unclear;
            part.program = failure->name;
            part.diagnosis = as_sentence("It was not graded: " + failure->summary);
        } else if (!build.doubts.empty()) {
            part.status = PartStatus::unclear;
            part.diagnosis = as_sentence("No program for it was run: " + build.doubts.front());
        } else if (failure != nullptr && !is_for_the_other_part(*failure, part.role, build)) {
            part.status = PartStatus::no_build;
            part.program = failure->name;
            part.diagnosis = "It does not compile: " + failure->summary;
        }
    }
}

std::string role_word(Role role) {
    return role == Role::sender ? "sender" : "receiver";
}

std::string status_word(PartStatus status) {
    switch (status) {
        case PartStatus::right:
            return "right";
        case PartStatus::wrong:
            return "wrong";
        case PartStatus::no_build:
            return "no_build";
        case PartStatus::missing:
            return "missing";
        case PartStatus::unclear:
            break;
    }
    return "unclear";
}

}  // namespace app
