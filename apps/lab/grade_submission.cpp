#include "lab/grade_submission.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <exception>
#include <optional>

#include "grader/settings_file.hpp"
#include "grader/submission_build.hpp"
#include "lab/experiment_options.hpp"
#include "report/terminal_words.hpp"
#include "system/file.hpp"
#include "system/platform.hpp"
#include "system/text_file.hpp"

namespace app {
namespace {

/// A zip often has one folder around everything, so the file need not be at the top.
std::optional<std::string> find_settings_file(const ScratchFolder& scratch) {
    std::optional<std::string> nearest;
    for (const std::string& name : list_files(scratch.path())) {
        const bool is_nearer = !nearest || name.size() < nearest->size();
        if (file_name_of(name) == settings_file_name && is_nearer) {
            nearest = name;
        }
    }
    return nearest;
}

void apply_settings(const std::string& bytes, const GradingRules& rules, ExperimentOptions& options,
                    std::vector<std::string>& notes) {
    const std::optional<DecodedText> decoded = decode_text(bytes);
    if (!decoded) {
        throw Failure{"it is not text"};
    }
    Arguments arguments;
    std::vector<std::string> used;
    for (const auto& [option, value] : read_settings(decoded->text)) {
        if (std::ranges::count(rules.fixed_options, option) > 0) {
            notes.push_back(fmt::format("{} may not set {} here", settings_file_name, option));
        } else if (option == "--help" || option == "--version") {
            throw Failure{fmt::format("{} is no setting", option)};
        } else {
            arguments.push_back(option + '=' + value);
            used.push_back(option);
        }
    }
    CommandLine command_line{"crc_lab grade", "", {}};
    add_experiment_options(command_line, options);
    if (command_line.parse(arguments) && !used.empty()) {
        options.link.require_sound_wire();
        notes.push_back(fmt::format("{} set {}", settings_file_name, fmt::join(used, ", ")));
    }
}

ExperimentOptions options_for(const ScratchFolder& scratch, const GradingRules& rules,
                              std::vector<std::string>& notes) {
    constexpr std::size_t most_bytes = 16 << 10;
    ExperimentOptions options = rules.experiment;
    const std::optional<std::string> name = find_settings_file(scratch);
    if (!name) {
        return options;
    }
    try {
        InputFile file{path_text(scratch.path() / platform::to_path(*name))};
        const std::string bytes = file.read_past(most_bytes);
        if (bytes.size() > most_bytes) {
            throw Failure{"it is larger than the limit of 16 KiB"};
        }
        apply_settings(bytes, rules, options, notes);
    } catch (const Failure& failure) {
        throw Failure{fmt::format("{}: {}", *name, failure.what())};
    }
    return options;
}

std::vector<PartResult> examine_build(const SubmissionBuild& build,
                                      const ExperimentOptions& options) {
    if (!build.programs.empty()) {
        return examine_programs(build.programs, options);
    }
    std::vector<PartResult> parts;
    parts.reserve(options.parts.size());
    const char* reason = build.failures.empty()
                             ? "No C, C++, Java or Python source for it was handed in."
                             : "What was handed in does not build, and shows no sign of this part.";
    for (const crclib::grading::Role role : options.parts) {
        parts.push_back({role, PartStatus::missing, "", reason});
    }
    return parts;
}

Mark grade_in_scratch_folder(const StudentWork& work, const GradingRules& rules) {
    ScratchFolder scratch;
    std::vector<std::string> doubts = copy_work(work, scratch);
    Mark mark{work.name, work.id, work.is_late};
    mark.notes = work.notes;
    const ExperimentOptions options = options_for(scratch, rules, mark.notes);

    ProgramChoice choice{work.named_sources, work.named_sources.empty()};
    for (const PartOptions& part : {options.sender, options.receiver}) {
        if (part.program) {
            choice.named.push_back(*part.program);
        }
    }
    SubmissionBuild build = build_submission(scratch, choice);
    doubts.insert(doubts.end(), work.doubts.begin(), work.doubts.end());
    build.doubts.insert(build.doubts.begin(), doubts.begin(), doubts.end());

    mark.parts = examine_build(build, options);
    explain_missing_parts(mark.parts, build);
    mark.build_failures = build.failures;
    mark.notes.insert(mark.notes.end(), build.notes.begin(), build.notes.end());
    if (!mark.is_all_right()) {
        constexpr std::size_t most_doubts = 5;
        build.doubts.resize(std::min(build.doubts.size(), most_doubts));
        mark.notes.insert(mark.notes.end(), build.doubts.begin(), build.doubts.end());
    }
    return mark;
}

}  // namespace

Mark grade_submission(const StudentWork& work, const GradingRules& rules) {
    try {
        return grade_in_scratch_folder(work, rules);
    } catch (const std::exception& error) {
        return unclear_mark(work, rules.experiment.parts, error_in_terminal_words(error));
    }
}

}  // namespace app
