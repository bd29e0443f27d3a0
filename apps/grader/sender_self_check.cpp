// Many console programs check the codeword that they have just made. So the sender's runs
// already show something of the receiver.

#include <algorithm>

#include "grader/sender_trial.hpp"
#include "grading/menus.hpp"
#include "grading/words.hpp"

namespace app::sender_experiment {
namespace {

/// A menu may offer "no error" too, but that is no verdict.
bool ends_by_saying_clean(const Dialogue& dialogue) {
    std::optional<bool> is_error;
    for (const Event& event : dialogue.events) {
        if (event.kind != Event::Kind::printed || !read_menu(event.text).empty()) {
            continue;
        }
        const ReadVerdict verdict = read_verdict(event.text);
        if (verdict.is_firm || verdict.says_both) {
            is_error = verdict.error_detected;
        }
    }
    return is_error == false;
}

}  // namespace

bool Trial::divides_its_codeword() const {
    const Case test = reading_->adapt(attempt_.probe.test);
    const std::vector<BitRun> runs = runs_at(false, test, observations_.front().dialogue);
    const auto is_a_remainder = [](const BitRun& run) {
        return mentions_any(run.label, "remainder reminder syndrome");
    };
    const auto is_a_codeword = [&](const BitRun& run) {
        return run.bits.size() == test.codeword.size() && run.bits.starts_with(test.data);
    };
    const auto first_remainder = std::ranges::find_if(runs, is_a_remainder);
    const auto codeword = std::find_if(first_remainder, runs.end(), is_a_codeword);
    return codeword != runs.end() && std::any_of(codeword + 1, runs.end(), is_a_remainder);
}

std::optional<PartResult> Trial::judge_self_check(const Report& report) const {
    if (report.passed() || subject_.has_socket() || attempt_.detours > 0 || reading_->encoding ||
        reading_->place.is_crc_only || shows_no_crc_ || report.has(Fault::other_generator)) {
        return std::nullopt;
    }
    Report accepted{Role::receiver};
    for (std::size_t index = 0; index < report.cases.size(); ++index) {
        const Case& test = report.cases[index].test;
        const Answer& answer = report.cases[index].answer;
        const Dialogue& dialogue = observations_[index].dialogue;
        const std::string word = answer.value.value_or("");
        const bool has_a_wrong_crc = word != test.codeword && word.size() == test.codeword.size() &&
                                     word.starts_with(test.data);
        if (!has_a_wrong_crc || dialogue.ending != Ending::exited) {
            continue;
        }
        // If the right CRC is shown too, then perhaps only the printing of the codeword is wrong.
        const auto is_right = [&](const BitRun& run) {
            return run.bits == test.codeword || run.bits == test.codeword.substr(test.data.size());
        };
        if (ends_by_saying_clean(dialogue) &&
            std::ranges::none_of(runs_at(false, test, dialogue), is_right)) {
            const Case checked{"its own codeword", test.generator, test.text, test.data,
                               test.codeword,      word,           "error"};
            accepted.cases.push_back({checked, {"clean"}});
        }
    }
    // A sender that is mostly right has shown that its codeword is read at the right place.
    const std::size_t fewest_cases = passes_most(report) ? 1 : 2;
    if (accepted.cases.size() < fewest_cases) {
        return std::nullopt;
    }
    Attempt as_receiver = attempt_;
    as_receiver.driver.role = Role::receiver;
    PartResult result = result_of(subject_, as_receiver, accepted);
    result.learned.clear();
    // The check most likely shares the sender's division, and is wrong where that is.
    result.credit = report.credit();
    result.diagnosis =
        "It checks the codeword that it has made, and finds no error although that codeword is "
        "wrong.";
    return result;
}

std::optional<PartResult> unreached_check(const Subject& subject, const Attempt& attempt,
                                          PartResult failed_sender) {
    // A menu may lead to the check by another way.
    const bool has_a_menu = std::ranges::any_of(
        attempt.exchanges, [](const Exchange& each) { return !read_menu(each.prompt).empty(); });
    const Dialogue& dialogue = attempt.probe.dialogue;
    const bool breaks_off = dialogue.has_crashed() || dialogue.is_stuck_in_a_loop;
    if (has_a_menu || !breaks_off || subject.has_socket() || !subject.clues.has_verdict ||
        failed_sender.cases_passed > 0) {
        return std::nullopt;
    }
    failed_sender.role = Role::receiver;
    failed_sender.learned.clear();
    failed_sender.evidence.clear();
    failed_sender.diagnosis =
        "Its check is never reached, because the program fails while it computes the CRC.";
    return failed_sender;
}

}  // namespace app::sender_experiment
