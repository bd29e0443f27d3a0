
#include <algorithm>
#include <set>

#include "crclib/error.hpp"
#include "grader/receiver_trial.hpp"
#include "grader/second_round.hpp"
#include "grading/faults.hpp"
#include "grading/sentences.hpp"
#include "grading/words.hpp"

namespace app::receiver_experiment {
namespace {

std::set<std::string> keys_of(const Dialogue& dialogue) {
    std::set<std::string> keys;
    for (const Sentence& sentence : sentences_of(dialogue.said(true))) {
        keys.insert(sentence.key);
    }
    return keys;
}

}  // namespace

bool damages_itself(const Driver& driver) {
    return contains(driver.typed, "{damaged:") || contains(driver.typed, "{position:");
}

bool types_codeword(const Driver& driver) {
    return driver.gives("codeword") || driver.gives("received");
}

Trial::Impression Trial::glance() {
    observations_ = {attempt_.probe};
    observe(attempt_.probe.test.expected == "clean" ? damaged_case() : clean_case());
    const bool differ = keys_of(observations_[0].dialogue) != keys_of(observations_[1].dialogue);
    if (differ || reader().method() == Method::remainder) {
        observe(clean_case());
        observe(damaged_case());
    }
    const VerdictReader known = reader();
    const std::vector<Graded> graded = known.read_all(observations_);
    if (observations_.size() > 2 && std::ranges::all_of(graded, &Graded::passed)) {
        attempt_.driver.verdicts = known;
        return Impression::right;
    }
    const bool says_a_verdict = std::ranges::any_of(observations_, [&](const Observation& each) {
        const ReadVerdict verdict =
            read_verdict(each.dialogue.said(true), subject_.options.phrases);
        return verdict.is_firm || verdict.says_both;
    });
    if (differ) {
        return Impression::varying;
    }
    return says_a_verdict ? Impression::constant : Impression::silent;
}

PartResult Trial::judge() {
    Report report = observe_all_cases(cases_);
    if (!report.passed() && (report.faults.empty() || report.has(Fault::rejects_all))) {
        try_less_data(report);
    }
    has_passed_all = report.passed();
    const std::optional<std::string> doubt =
        report.passed() ? doubt_about_right() : doubt_about_wrong(report);
    PartResult result =
        doubt ? unclear_result(subject_, attempt_, *doubt) : result_of(subject_, attempt_, report);
    add_options(result);
    if (result.status == PartStatus::right) {
        complete(result);
        try_a_second_round(result);
    } else if (result.status == PartStatus::wrong && report.has(Fault::rejects_all)) {
        result.diagnosis =
            "It rejects every frame, also the right codewords under " + generator_.to_bits() + '.';
    } else if (result.status == PartStatus::wrong && fails_only_by_crashing(report)) {
        result.diagnosis = "It crashes on some frames before it gives a verdict.";
    }
    if (fits_no_generator_) {
        add_remark(result, "No other generator would make its verdicts right.");
    } else if (report.has(Fault::other_generator)) {
        other_generator = Polynomial::from_bits(report.detail);
    }
    return result;
}

bool Trial::fails_only_by_crashing(const Report& report) const {
    for (std::size_t index = 0; index < report.cases.size(); ++index) {
        const Graded& each = report.cases[index];
        const bool has_crashed = !each.answer.value && observations_[index].dialogue.has_crashed();
        if (!each.passed() && !has_crashed) {
            return false;
        }
    }
    return true;
}

bool Trial::accepts_clean() const {
    const VerdictReader known = reader();
    return std::ranges::any_of(observations_, [&](const Observation& each) {
        return each.test.expected == "clean" && known.read(each.dialogue).value == "clean";
    });
}

Damage Trial::damage() const {
    if (damages_itself(attempt_.driver)) {
        return Damage::one_flip;
    }
    const bool lacks_crc = attempt_.driver.gives("received") && !attempt_.driver.gives("crc");
    return lacks_crc ? Damage::in_the_data : Damage::any;
}

Case Trial::damaged_case() {
    const std::size_t bits = attempt_.shape.bits;
    const std::size_t position = bits - observations_.size() % 3;
    return cases_.flipped(generator_, bits, {position}, "a flip in the data");
}

bool Trial::is_handed_generator() const {
    return attempt_.driver.gives("generator") || (delivery_.has_generator && may_vary_generator_);
}

Report Trial::observe_all_cases(ShortCases& maker) {
    std::vector<Case> cases = maker.all(generator_, damage());
    if (is_handed_generator() || !subject_.options.generators.empty()) {
        for (const Polynomial& further : further_generators(subject_, attempt_)) {
            const std::vector<Case> few = maker.few(further, damage());
            const bool fits = !delivery_.generator || further.degree() == generator_.degree();
            if (fits) {
                cases.insert(cases.end(), few.begin(), few.end());
            }
        }
    }
    for (const Case& test : cases) {
        if (!subject_.keeps_hanging() || attempt_.driver.verdicts) {
            observe(test);
        }
    }
    Report report{Role::receiver, reader().read_all(observations_)};
    if (report.passed() && !subject_.keeps_hanging()) {
        for (const Case& test : maker.more(generator_, damage(), subject_.further_cases())) {
            observe(test);
        }
        observe_short_data();
        report.cases = reader().read_all(observations_);
    }
    explain(report);
    return report;
}

void Trial::observe_short_data() {
    const DataShape& shape = attempt_.shape;
    const bool takes_any_generator = attempt_.driver.gives("generator") &&
                                     !attempt_.has_fixed_generator_size &&
                                     subject_.options.generators.empty();
    const bool shares_a_faulty_division =
        sender_.subject == &subject_ && sender_.is_mostly_right && !sender_.is_right;
    if (takes_any_generator && shares_a_faulty_division && !shape.is_text && !shape.is_fixed) {
        observe(short_data_case(Role::receiver));
    }
}

void Trial::try_less_data(Report& report) {
    const auto accepts_usual = [&](const Graded& each) {
        return each.test.data.size() == attempt_.shape.bits && each.test.expected == "clean" &&
               each.passed();
    };
    if (!may_need_less_data(subject_, attempt_) ||
        std::ranges::count_if(report.cases, accepts_usual) > 2) {
        return;
    }
    const std::vector<Observation> earlier = observations_;
    ShortCases cases{Role::receiver, {.bits = 4, .is_fixed = true}, 1};
    observations_.clear();
    const Report smaller = observe_all_cases(cases);
    if (smaller.passed()) {
        report = smaller;
        attempt_.shape.bits = 4;
    } else {
        observations_ = earlier;
    }
}

void Trial::add_options(PartResult& result) const {
    std::vector<std::string>& words = result.learned;
    if (result.status == PartStatus::unclear && !delivery_.is_confirmed) {
        return;
    }
    words.insert(words.end(), delivery_.options.begin(), delivery_.options.end());
    if (result.status == PartStatus::unclear) {
        return;
    }
    if (!is_handed_generator()) {
        words.insert(words.end(), {"-g", generator_.to_bits()});
    }
    const Phrases phrases = reader().phrases_for(observations_);
    if (!phrases.clean.empty() && !phrases.error.empty()) {
        words.insert(words.end(), {"--clean-says", phrases.clean, "--error-says", phrases.error});
    }
}

void Trial::try_a_second_round(PartResult& result) {
    if (damage() != Damage::any) {
        return;
    }
    std::vector<TwoRounds> pairs{{damaged_case(), clean_case()}, {clean_case(), damaged_case()}};
    // A longer remainder leaves its last bit behind a shorter one.
    if (attempt_.driver.gives("generator") && !attempt_.has_fixed_generator_size &&
        subject_.options.generators.empty()) {
        const Polynomial longer = generator_of_size(generator_.degree() + 2);
        const std::size_t bits = attempt_.shape.bits;
        pairs.push_back({cases_.flipped(longer, bits, {bits + longer.degree()}, ""), clean_case()});
    }
    const VerdictReader known = reader();
    const auto read = [&](const Observation& run) {
        return Graded{run.test, known.read(run.dialogue)};
    };
    try_second_rounds(result, subject_, attempt_, pairs, read);
}

void Trial::complete(PartResult& result) {
    const VerdictReader known = reader();
    if (known.method() == Method::remainder) {
        add_remark(result,
                   "It prints only a remainder, which is zero for exactly the clean frames.");
    }
    const Phrases phrases = known.phrases_for(observations_);
    const bool has_known_words = read_verdict(phrases.clean).error_detected.has_value() ||
                                 read_verdict(phrases.error).error_detected.has_value();
    if (!phrases.clean.empty() && subject_.options.phrases.clean.empty() && !has_known_words) {
        add_remark(result, "Its words are not known, and \"" + phrases.clean +
                               "\" was taken to mean no error.");
    }
    if (damages_itself(attempt_.driver)) {
        add_remark(result, "It was shown only the single flips that it makes itself.");
    }
    const auto crashes = [](const Observation& each) { return each.dialogue.has_crashed(); };
    const bool is_as_written = !attempt_.driver.has_channel && !subject_.has_socket();
    if (is_as_written && std::ranges::any_of(observations_, crashes)) {
        add_remark(result, "On some frames it crashes after it has given the right verdict.");
    }
    remark_on_joined_fields(result, subject_, attempt_, [&](const Observation& run) {
        return known.read(run.dialogue).value == run.test.expected;
    });
    const auto fails_at = [&](std::size_t bits) -> std::optional<Graded> {
        // A program that has lost part of a word still calls it clean now and then.
        for (const Case& test : {cases_.clean(generator_, bits),
                                 cases_.flipped(generator_, bits, {bits}, "a late flip"),
                                 cases_.clean(generator_, bits)}) {
            Graded graded{test, {.trouble = "the codeword does not fit the array on its wire"}};
            try {
                graded.answer = known.read(subject_.run(attempt_.driver, test).dialogue);
            } catch (const crclib::InputError&) {
                return graded;
            }
            if (!graded.passed()) {
                return graded;
            }
        }
        return std::nullopt;
    };
    measure_capacity(result, subject_, attempt_, generator_.degree(), fails_at);
}

}  // namespace app::receiver_experiment
