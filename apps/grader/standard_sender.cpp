// A sender may compute a standard CRC, such as CRC-32, in place of the textbook's plain division.
// It is right if one model of the catalogue gives its value for every text. One that fits no model
// stays unclear, since its assignment may have had parameters of its own.

#include "grader/findings.hpp"
#include "grading/standard_values.hpp"

namespace app {
namespace standard_sender {
namespace {

using namespace crclib::grading;

std::optional<PartResult> examine(Subject& subject, const Attempt& attempt) {
    std::vector<crclib::Model> models = models_shown(attempt.probe, crclib::standard_models());
    const crclib::Polynomial& generator = attempt.probe.test.generator;
    ShortCases cases{Role::sender, {.is_text = true}, subject.options.seed.value_or(0)};
    Report report{Role::sender};
    for (const std::size_t letters : {2U, 3U, 4U, 5U, 6U, 7U, 8U, 9U, 1U, 1U, 2U, 3U}) {
        if (models.empty()) {
            return std::nullopt;
        }
        const Case test = cases.clean(generator, 8 * letters);
        models = models_shown(subject.run(attempt.driver, test), models);
        report.cases.push_back({test, {test.expected}});
    }
    if (models.empty()) {
        return std::nullopt;
    }
    PartResult result = result_of(subject, attempt, report);
    add_remark(result, "It computes " + models.front().name + " of the text's bytes.");
    return result;
}

}  // namespace
}  // namespace standard_sender

std::optional<PartResult> find_standard_sender(Subject& subject) {
    using namespace standard_sender;
    const ExperimentOptions& options = subject.options;
    if (!subject.may_be(Role::sender) || !options.generators.empty() || options.min_bits) {
        return std::nullopt;
    }
    Explorer explorer{subject, subject.drivers_for(Role::sender), Aim::encode,
                      first_generator(options)};
    for (int tries = 0; tries < 10; ++tries) {
        const std::optional<Attempt> attempt = explorer.next();
        if (!attempt) {
            break;
        }
        std::optional<PartResult> result =
            attempt->shape.is_text ? examine(subject, *attempt) : std::nullopt;
        if (result) {
            return result;
        }
    }
    return std::nullopt;
}

}  // namespace app
