#include "grading/contrast.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "grading/faults.hpp"
#include "grading/remainders.hpp"
#include "grading/sentences.hpp"
#include "grading/slips.hpp"
#include "grading/words.hpp"

namespace crclib::grading {
namespace {

using Mark = VerdictReader::Mark;
using Method = VerdictReader::Method;

bool has_ended_well(const Dialogue& dialogue) {
    const bool was_cut_off = dialogue.ending != Ending::waits && dialogue.ending != Ending::exited;
    return !was_cut_off && !dialogue.has_crashed();
}

std::vector<Sentence> pieces_of(const std::string& said, Method method) {
    return method == Method::single_words ? single_words_of(said) : sentences_of(said);
}

bool has_key(const std::vector<Sentence>& pieces, const std::string& key) {
    return std::ranges::find(pieces, key, &Sentence::key) != pieces.end();
}

struct SaidInRun {
    bool is_clean;
    std::vector<Sentence> pieces;
};

/// A run that crashed before its verdict would blur the contrast, so it is left out. A program that
/// always crashes at its very end is still read.
std::vector<SaidInRun> said_in_runs(std::span<const Observation> observations, bool after_closing,
                                    Method method) {
    const bool some_end_well = std::ranges::any_of(
        observations, [](const Observation& each) { return has_ended_well(each.dialogue); });
    std::vector<SaidInRun> runs;
    for (const auto& [test, dialogue] : observations) {
        const std::string said = dialogue.said(after_closing);
        if (has_ended_well(dialogue) || !some_end_well || read_verdict(said).error_detected) {
            runs.push_back({test.expected == "clean", pieces_of(said, method)});
        }
    }
    return runs;
}

/// Each piece with its score. Empty unless there are runs of both kinds.
std::vector<Mark> score_pieces(const std::vector<SaidInRun>& runs) {
    struct Count {
        std::string sentence;
        double clean = 0;
        double damaged = 0;
    };
    std::map<std::string, Count> counts;
    Count all;
    for (const SaidInRun& run : runs) {
        ++(run.is_clean ? all.clean : all.damaged);
        std::map<std::string, std::string> distinct;
        for (const Sentence& piece : run.pieces) {
            if (!only_shows_a_value(piece)) {
                distinct.emplace(piece.key, piece.text);
            }
        }
        for (const auto& [key, text] : distinct) {
            Count& count = counts[key];
            count.sentence = text;
            ++(run.is_clean ? count.clean : count.damaged);
        }
    }
    std::vector<Mark> marks;
    if (all.clean == 0 || all.damaged == 0) {
        return marks;
    }
    for (const auto& [key, count] : counts) {
        marks.push_back(
            {key, count.sentence, count.clean / all.clean - count.damaged / all.damaged});
    }
    return marks;
}

/// The piece that goes best with one verdict. Among equals, one whose words agree is preferred, and
/// then one with any known words.
std::optional<Mark> best_mark(const std::vector<Mark>& marks, bool is_error, double least_score) {
    std::optional<Mark> best;
    std::pair<double, int> best_rank{0, 0};
    for (const Mark& mark : marks) {
        const double score = is_error ? -mark.score : mark.score;
        if (score < least_score) {
            continue;
        }
        const ReadVerdict words = read_verdict(mark.sentence);
        int clarity = std::ranges::any_of(mark.key, is_ascii_letter) ? 1 : 0;
        if (words.error_detected) {
            clarity = words.error_detected == is_error ? 3 : 2;
        }
        if (std::pair{score, clarity} > best_rank) {
            best = mark;
            best_rank = {score, clarity};
        }
    }
    return best;
}

std::optional<bool> meaning_of(const std::optional<Mark>& mark) {
    if (!mark) {
        return std::nullopt;
    }
    return read_verdict(mark->sentence).error_detected;
}

bool has_letters(const std::optional<Mark>& mark) {
    return mark && mark->key.find_first_not_of("0# ") != std::string::npos;
}

/// "Rest:" and "Rest: 111" are no two verdicts. One of them has lost its value.
bool differ_by_a_missing_number(const std::optional<Mark>& clean,
                                const std::optional<Mark>& error) {
    return clean && error && !meaning_of(clean) && error->key == clean->key + " #";
}

std::vector<Sentence> firm_sentences(const std::string& said) {
    std::vector<Sentence> sentences = sentences_of(said);
    std::erase_if(sentences, [](const Sentence& each) { return !read_verdict(each.text).is_firm; });
    // A verdict inside a loop is printed many times, and still counts once.
    const auto repeats = std::ranges::unique(sentences, {}, &Sentence::key);
    sentences.erase(repeats.begin(), repeats.end());
    return sentences;
}

/// Silence is no report of an error in a run that also says "no error".
bool calls_damage_clean(std::span<const Observation> observations, bool after_closing) {
    return std::ranges::any_of(observations, [&](const Observation& each) {
        const ReadVerdict verdict = read_verdict(each.dialogue.said(after_closing));
        return each.test.expected == "error" && verdict.is_firm && verdict.error_detected == false;
    });
}

/// A program may say "no error" after an error if it has dealt with that error.
bool tries_again(const std::string& said) {
    return mentions_any(said, "correcte correcti fixed retry retransmi resend resent");
}

/// Whether a report of an error is followed at once by a bare "No error".
bool takes_back_its_error(const std::string& said) {
    const std::vector<Sentence> sentences = sentences_of(said);
    for (std::size_t index = 1; index < sentences.size(); ++index) {
        const ReadVerdict before = read_verdict(sentences[index - 1].text);
        const bool follows_an_error = before.is_firm && before.error_detected == true;
        if (follows_an_error && sentences[index].key.starts_with("no error")) {
            return !tries_again(said);
        }
    }
    return false;
}

}  // namespace

VerdictReader::VerdictReader(std::span<const Observation> observations, Phrases phrases)
    : phrases_{std::move(phrases)} {
    const bool is_told = !phrases_.clean.empty() || !phrases_.error.empty();
    // After the close many programs judge an empty string, so what came before it is tried first.
    for (const bool after_closing : {false, true}) {
        needs_closing_ = after_closing;
        if (is_told) {
            continue;
        }
        if (learn_perfect_marks(observations, Method::sentences) ||
            learn_imperfect_marks(observations) ||
            learn_perfect_marks(observations, Method::single_words)) {
            return;
        }
    }
    for (const bool after_closing : {false, true}) {
        needs_closing_ = after_closing;
        if (!is_told && learn_remainder(observations)) {
            return;
        }
        if (learn_words(observations)) {
            return;
        }
    }
}

bool VerdictReader::learn_perfect_marks(std::span<const Observation> observations, Method method) {
    const std::vector<Mark> marks =
        score_pieces(said_in_runs(observations, needs_closing_, method));
    std::optional<Mark> clean = best_mark(marks, false, 1);
    std::optional<Mark> error = best_mark(marks, true, 1);
    if (!clean && !error) {
        return false;
    }
    // A bare 0 or 1 may be the verdict, but not beside a verdict in words.
    const std::string first = observations.front().dialogue.said(needs_closing_);
    if (!has_letters(clean) && !has_letters(error) && !firm_sentences(first).empty()) {
        return false;
    }
    if (differ_by_a_missing_number(clean, error)) {
        return false;
    }
    method_ = method;
    const std::optional<bool> clean_means = meaning_of(clean);
    const std::optional<bool> error_means = meaning_of(error);
    if (clean_means == true && error_means == false) {
        std::swap(clean, error);
    } else if ((clean_means == true && !error_means) || (error_means == false && !clean_means)) {
        // The only known words go against the contrast. Either could be the mistake.
        method_ = Method::doubt;
    }
    clean_ = std::move(clean);
    error_ = std::move(error);
    find_contradiction(observations);
    if (!error_ && !contradicted_ && calls_damage_clean(observations, needs_closing_)) {
        method_ = Method::doubt;
    }
    return true;
}

/// A missing `else` makes a program print its usual verdict in every run, also beside the other.
void VerdictReader::find_contradiction(std::span<const Observation> observations) {
    std::map<bool, std::string> said_for;
    for (const auto& [test, dialogue] : observations) {
        if (has_ended_well(dialogue)) {
            said_for.emplace(test.expected == "error", dialogue.said(needs_closing_));
        }
    }
    // If clean runs have the same two sentences, then the first is a title and no verdict.
    if (takes_back_its_error(said_for[true]) && !takes_back_its_error(said_for[false])) {
        contradicted_ = true;
        return;
    }
    if (method_ == Method::single_words || (meaning_of(clean_) && meaning_of(error_))) {
        return;
    }
    for (const bool is_error : {true, false}) {
        const std::vector<Sentence> these = firm_sentences(said_for[is_error]);
        const std::vector<Sentence> others = firm_sentences(said_for[!is_error]);
        if (others.empty() || tries_again(said_for[is_error]) || these.size() < others.size()) {
            continue;
        }
        const Sentence& usual = others.back();
        const bool is_opposite = read_verdict(usual.text).error_detected == !is_error;
        const bool has_own_verdict = std::ranges::any_of(these, [&](const Sentence& each) {
            return read_verdict(each.text).error_detected == is_error;
        });
        // "Frame accepted" before an error may only mean that the frame has arrived.
        const bool is_explicit = these.back().key == usual.key || contains(usual.key, "no error");
        const bool has_extra = these.size() > others.size() || !has_own_verdict;
        if (is_opposite && has_key(these, usual.key) && is_explicit && has_extra) {
            contradicted_ = is_error;
            method_ = Method::sentences;
        }
    }
}

/// A faulty receiver has two sentences too, but does not always choose the right one.
bool VerdictReader::learn_imperfect_marks(std::span<const Observation> observations) {
    const std::vector<SaidInRun> runs =
        said_in_runs(observations, needs_closing_, Method::sentences);
    const std::vector<Mark> marks = score_pieces(runs);
    constexpr double any_lead = 0.001;
    std::optional<Mark> clean = best_mark(marks, false, any_lead);
    std::optional<Mark> error = best_mark(marks, true, any_lead);
    if (!has_letters(clean) || !has_letters(error)) {
        return false;
    }
    for (const SaidInRun& run : runs) {
        if (has_key(run.pieces, clean->key) == has_key(run.pieces, error->key)) {
            return false;
        }
    }
    if (differ_by_a_missing_number(clean, error)) {
        return false;
    }
    const bool differ_in_words = longest_phrase(clean->sentence) != longest_phrase(error->sentence);
    if (!differ_in_words && !meaning_of(clean)) {
        return false;
    }
    if (meaning_of(clean) == true && meaning_of(error) == false) {
        std::swap(clean, error);
    }
    method_ = Method::sentences;
    clean_ = std::move(clean);
    error_ = std::move(error);
    return true;
}

/// Some receivers print only the remainder, and leave the verdict to the reader.
bool VerdictReader::learn_remainder(std::span<const Observation> observations) {
    for (const Observation& each : observations) {
        if (!firm_sentences(each.dialogue.said(needs_closing_)).empty()) {
            return false;
        }
    }
    const std::optional<std::string> label = label_of_remainder(observations, needs_closing_);
    if (!label) {
        return false;
    }
    method_ = Method::remainder;
    remainder_label_ = *label;
    return true;
}

bool VerdictReader::learn_words(std::span<const Observation> observations) {
    const std::vector<SaidInRun> runs =
        said_in_runs(observations, needs_closing_, Method::sentences);
    constant_keys_.clear();
    if (runs.empty()) {
        return false;
    }
    for (const Sentence& sentence : runs.front().pieces) {
        const auto has_it = [&](const SaidInRun& run) { return has_key(run.pieces, sentence.key); };
        if (std::ranges::all_of(runs, has_it)) {
            constant_keys_.push_back(sentence.key);
        }
    }
    return std::ranges::any_of(observations, [&](const Observation& each) {
        return read(each.dialogue).value.has_value();
    });
}

ReadVerdict VerdictReader::read_marks(const std::string& said, bool ended_well) const {
    const std::vector<Sentence> pieces = pieces_of(said, method_);
    std::optional<bool> is_error;
    if (error_ && has_key(pieces, error_->key)) {
        is_error = true;
    } else if (clean_ && has_key(pieces, clean_->key)) {
        is_error = false;
    } else if (!clean_ || !error_) {
        // The lack of the only mark means the other verdict, unless the program just broke off.
        const ReadVerdict words = read_verdict(said);
        if (ended_well || words.error_detected == !error_) {
            is_error = !error_;
        }
    }
    if (is_error && is_error == contradicted_) {
        // A verdict that is only inferred from silence cannot contradict one that is spoken.
        const bool is_spoken = *is_error ? error_.has_value() : clean_.has_value();
        if (!is_spoken) {
            return {!*is_error};
        }
        return {.says_both = true};
    }
    return {is_error};
}

ReadVerdict VerdictReader::read_said(const std::string& said, bool ended_well) const {
    if (method_ == Method::doubt) {
        return {};
    }
    if (method_ == Method::remainder) {
        const std::optional<std::string> bits = last_run_with(remainder_label_, said);
        return bits ? ReadVerdict{has_a_one(*bits)} : ReadVerdict{};
    }
    if (method_ != Method::words) {
        return read_marks(said, ended_well);
    }
    if (!phrases_.clean.empty() || !phrases_.error.empty()) {
        return read_verdict(said, phrases_);
    }
    // What changes from run to run counts for more than what is always there.
    std::string changing;
    for (const Sentence& sentence : sentences_of(said)) {
        if (std::ranges::find(constant_keys_, sentence.key) == constant_keys_.end()) {
            changing += sentence.text + '\n';
        }
    }
    const ReadVerdict verdict = read_verdict(changing);
    if (verdict.error_detected || verdict.says_both) {
        return verdict;
    }
    return read_verdict(said);
}

Answer VerdictReader::read(const Dialogue& dialogue) const {
    const ReadVerdict verdict = read_said(dialogue.said(needs_closing_), has_ended_well(dialogue));
    if (verdict.says_both) {
        return {std::string{both_verdicts_answer}};
    }
    if (!verdict.error_detected) {
        return no_answer(dialogue, "gave no verdict that could be read");
    }
    return {*verdict.error_detected ? "error" : "clean"};
}

std::vector<Graded> VerdictReader::read_all(std::span<const Observation> observations) const {
    std::vector<Graded> all;
    for (const auto& [test, dialogue] : observations) {
        all.push_back({test, read(dialogue)});
    }
    if (!std::ranges::all_of(all, &Graded::passed)) {
        return all;
    }
    for (const auto& [index, bits] : false_remainders(observations, needs_closing_)) {
        *all[index].answer.value += std::string{with_remainder} + bits;
    }
    return all;
}

Phrases VerdictReader::phrases_for(std::span<const Observation> observations) const {
    if (!clean_ || !error_) {
        return phrases_;
    }
    Phrases phrases{longest_phrase(clean_->sentence), longest_phrase(error_->sentence)};
    const VerdictReader told{observations, phrases};
    for (const Observation& each : observations) {
        if (told.read(each.dialogue).value != read(each.dialogue).value) {
            return {};
        }
    }
    return phrases;
}

}  // namespace crclib::grading
