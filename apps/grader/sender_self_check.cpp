// Many console programs check the codeword that they have just made. So the sender's runs
// already show something of the receiver.

#include <algorithm>

#include "grader/sender_trial.hpp"
#include "grading/words.hpp"

namespace app::sender_experiment {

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
        const ReadVerdict verdict = read_verdict(dialogue.events.back().text);
        if (verdict.is_firm && verdict.error_detected == false &&
            std::ranges::none_of(runs_at(false, test, dialogue), is_right)) {
            const Case checked{"its own codeword", test.generator, test.text, test.data,
                               test.codeword,      word,           "error"};
            accepted.cases.push_back({checked, {"clean"}});
        }
    }
    if (accepted.cases.size() < 2) {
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

}  // namespace app::sender_experiment
