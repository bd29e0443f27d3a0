#include <fmt/format.h>

#include <algorithm>
#include "grader/second_round.hpp"
#include "grader/sender_trial.hpp"

namespace app::sender_experiment {
namespace {

std::string describe_encoding(Fault encoding) {
    switch (encoding) {
        case Fault::unpadded_characters:
            return "Its characters lose their leading zeros, where 8 bits each are usual.";
        case Fault::seven_bits:
            return "It writes 7 bits for a character, where 8 are usual.";
        case Fault::sixteen_bits:
            return "It writes 16 bits for a character, where 8 are usual.";
        case Fault::line_break:
            return "It encodes the line break after the text too.";
        default:
            return "The data loses its leading zeros, as a number does.";
    }
}

}  // namespace

bool passes_most(const Report& report) {
    return 2 * report.passed_cases() > report.cases.size();
}

bool has_no_crc(const Report& report) {
    return report.has(Fault::no_crc) || report.has(Fault::zeros_for_crc);
}

bool Trial::is_promising() const {
    if (attempt_.detours == 0 || attempt_.driver.strings) {
        return may_hold_an_answer(attempt_.probe);
    }
    const Observation probe{attempt_.probe.test, attempt_.probe.dialogue.before_codeword()};
    GeneratorChoices generators = generator_choices();
    generators.may_be_any = false;  // One word is a multiple of many generators.
    const std::optional<SenderReading> reading = find_codeword({&probe, 1}, generators);
    if (reading && reading->quality == Quality::right) {
        return true;
    }
    return !attempt_.guesses_a_form(subject_) && extends_the_data(probe);
}

bool Trial::glance() {
    if (!is_promising()) {
        return false;
    }
    observations_ = {{attempt_.probe.test, attempt_.probe.dialogue.before_codeword()}};
    for (int count = 0; count < 3 && !subject_.keeps_hanging(); ++count) {
        observe(cases_.clean(attempt_.probe.test.generator, attempt_.shape.bits));
    }
    find_reading();
    return reading_.has_value() && observations_.size() > 3;
}

bool Trial::shows_a_slip() const {
    const Report report = reading_->report_on(observations_);
    return quality() == Quality::explained && !report.is_unclear() &&
           !report.has(Fault::other_generator) && !report.has(Fault::no_crc);
}

PartResult Trial::judge() {
    observe_all_cases();
    if (!reading_) {
        return unclear("It gives no codeword for most data.");
    }
    Report report = reading_->report_on(observations_);
    if (!report.passed() && is_right_before_its_flip(report)) {
        return right_before_its_flip(report);
    }
    shows_no_crc_ = has_no_crc(report);
    const std::optional<std::string> doubt = doubt_about(report);
    if (!report.passed() && report.faults.empty() && works_on_less_data()) {
        report = reading_->report_on(observations_);
    } else if (doubt) {
        return unclear(*doubt);
    }
    PartResult result = result_of(subject_, attempt_, report);
    add_generator(result);
    if (report.passed() ||
        (attempt_.detours == 0 && !shows_no_crc_ && !reading_->place.is_crc_only)) {
        subject_.proven_dialogue = attempt_.exchanges;
    }
    if (report.passed()) {
        complete(result);
        try_a_second_round(result);
    } else if (report.has(Fault::other_generator) && is_handed_generator()) {
        result.diagnosis = fmt::format(
            "It ignores the generator that it is given, and always divides by {}.", report.detail);
    } else if (reading_->generator && report.faults.empty() && !subject_.has_socket() &&
               fits_no_generator(report)) {
        add_remark(result, "No other generator would make its codewords right.");
    }
    // A generator that it does not use was typed at a question about something else.
    const bool took_a_stray_generator = reading_->generator && attempt_.driver.gives("generator") &&
                                        !attempt_.surely_gives("generator");
    subject_.asks_for_more = attempt_.leaves_a_question_open() || took_a_stray_generator;
    if (divides_its_codeword()) {
        subject_.clues.hints_at_verdict = true;
    }
    wrong_self_check_ = judge_self_check(report);
    has_misleading_frame_ =
        report.has(Fault::many_codewords) || report.has(Fault::sends_other_generator);
    return result;
}

SenderFacts Trial::facts() const {
    if (!reading_ || shows_no_crc_) {
        return {&subject_};
    }
    SenderFacts facts{&subject_, reading_->generator, reading_->encoding};
    const Report report = reading_->report_on(observations_);
    facts.asks_for_its_generator = !reading_->generator && attempt_.surely_gives("generator");
    facts.is_right = report.passed();
    facts.is_mostly_right = passes_most(report);
    facts.wrong_self_check = wrong_self_check_;
    facts.only_generator_size = only_generator_size_;
    facts.is_fed_by_its_peer = attempt_.driver.strings != nullptr;
    facts.has_misleading_frame = has_misleading_frame_;
    // A driver with a socket is not kept, since it would keep its ports too.
    if (quality() == Quality::right && !subject_.has_socket()) {
        facts.attempt = attempt_;
    }
    return facts;
}

void Trial::observe(const Case& test) {
    const Observation seen = subject_.run(attempt_.driver, test);
    observations_.push_back({test, seen.dialogue.before_codeword()});
}

Answer Trial::ask(const Case& test) {
    const Observation seen = subject_.run(attempt_.driver, test);
    return reading_->read({test, seen.dialogue.before_codeword()}).answer;
}

bool Trial::is_handed_generator() const {
    return attempt_.driver.gives("generator") || attempt_.has_fixed_generator_size;
}

bool Trial::is_printed_each_time(const BitRun& run) const {
    const auto has_it = [&](const Observation& each) {
        const std::vector<BitRun> runs = runs_at(false, each.test, each.dialogue);
        return std::ranges::any_of(runs, [&](const BitRun& other) {
            return other.bits == run.bits && other.label == run.label;
        });
    };
    const bool may_be_a_generator =
        run.bits.size() >= 3 && run.bits.starts_with('1') && run.bits.ends_with('1');
    return may_be_a_generator && observations_.size() > 3 &&
           std::ranges::all_of(observations_, has_it);
}

std::optional<Polynomial> Trial::announced_generator() const {
    if (is_handed_generator() || !attempt_.driver.input_files.empty()) {
        return std::nullopt;
    }
    std::optional<Polynomial> announced;
    for (const BitRun& run : runs_at(false, attempt_.probe.test, attempt_.probe.dialogue)) {
        const Polynomial value = Polynomial::from_bits(run.bits);
        const bool is_written = std::ranges::count(subject_.clues.generators, value) > 0;
        const bool is_named = mentions_any(run.label, "generator generating divisor polynomial");
        if (!is_named || !(is_written || is_printed_each_time(run))) {
            continue;
        }
        if (announced && *announced != value) {
            return std::nullopt;  // It offers a choice.
        }
        announced = value;
    }
    return announced;
}

GeneratorChoices Trial::generator_choices() const {
    if (!subject_.options.generators.empty() || attempt_.surely_takes_generator()) {
        return {.of_each_case = true};
    }
    GeneratorChoices choices{is_handed_generator(), subject_.clues.generators, true};
    const std::vector<Polynomial>& in_hex = subject_.clues.hex_generators;
    choices.fixed.insert(choices.fixed.end(), in_hex.begin(), in_hex.end());
    choices.fixed.insert(choices.fixed.end(), {crclib::lab_generator(), Polynomial{0b1101}});
    return choices;
}

void Trial::find_reading() {
    reading_ = find_codeword(observations_, generator_choices());
    const std::optional<Polynomial> announced = announced_generator();
    if (announced && reading_ && reading_->quality != Quality::right) {
        reading_ = find_codeword(observations_, {.fixed = {*announced}});
    }
}

void Trial::observe_all_cases() {
    const Polynomial generator = reading_->generator.value_or(attempt_.probe.test.generator);
    std::vector<Case> cases = cases_.all(generator, Damage::any);
    if (!reading_->generator) {
        for (const Polynomial& further : further_generators(subject_, attempt_)) {
            const std::vector<Case> few = cases_.few(further, Damage::any);
            cases.insert(cases.end(), few.begin(), few.end());
        }
    }
    for (const Case& test : cases) {
        if (!subject_.keeps_hanging()) {
            observe(test);
        }
    }
    // Four runs can fit a place or a generator by chance, so the choice is made again.
    find_reading();
    if (reading_ && quality() == Quality::right && !subject_.keeps_hanging()) {
        for (const Case& test : cases_.more(generator, Damage::any, subject_.further_cases())) {
            observe(test);
        }
        observe_short_data(generator);
        // An error that is drawn from the clock may have spared all the earlier cases.
        if (subject_.clues.may_inject_errors && !reading_->report_on(observations_).passed()) {
            find_reading();
        }
    }
    judge_before_damage();
    prefer_a_wrong_word_on_the_wire();
}

void Trial::observe_short_data(const Polynomial& generator) {
    if (attempt_.shape.is_text || attempt_.shape.is_fixed) {
        return;
    }
    std::vector<Case> cases{cases_.clean(generator, 4)};
    const bool takes_any_generator = !reading_->generator && !attempt_.has_fixed_generator_size &&
                                     subject_.options.generators.empty();
    if (takes_any_generator) {
        cases.push_back(short_data_case(Role::sender));
    }
    for (const Case& test : cases) {
        observe(test);
        const Dialogue& dialogue = observations_.back().dialogue;
        const bool has_refused = !reading_->read(observations_.back()).answer.value &&
                                 !dialogue.has_crashed() && dialogue.ending != Ending::timed_out;
        if (has_refused) {
            observations_.pop_back();
            refuses_short_data_ = true;
        }
    }
}

bool Trial::works_on_less_data() {
    if (!may_need_less_data(subject_, attempt_)) {
        return false;
    }
    const std::vector<Observation> earlier = observations_;
    const Polynomial generator = reading_->adapt(earlier.front().test).generator;
    ShortCases cases{Role::sender, {.bits = 4, .is_fixed = true}, 1};
    observations_.clear();
    std::vector<Case> all = cases.all(generator, Damage::any);
    for (int count = 0; count < 5; ++count) {
        all.push_back(cases.clean(generator, 4));
    }
    // A failure at the usual size that some cases of that size do not share is no overflow.
    const bool some_passed =
        std::ranges::count_if(earlier, [&](const Observation& each) {
            return each.test.data.size() == attempt_.shape.bits && reading_->read(each).passed();
        }) > 3;
    for (const Case& test : all) {
        observe(test);
        if (some_passed || !reading_->read(observations_.back()).passed()) {
            observations_ = earlier;
            return false;
        }
    }
    attempt_.shape.bits = 4;
    return true;
}

void Trial::add_generator(PartResult& result) const {
    if (reading_ && reading_->generator && reading_->quality != Quality::looks_like_one) {
        result.learned.insert(result.learned.end(), {"-g", reading_->generator->to_bits()});
    }
}

PartResult Trial::unclear(const std::string& reason) const {
    return unclear_result(subject_, attempt_, reason);
}

void Trial::try_a_second_round(PartResult& result) {
    const Polynomial generator = reading_->adapt(attempt_.probe.test).generator;
    const std::size_t bits = attempt_.shape.bits;
    std::vector<TwoRounds> pairs{{cases_.clean(generator, bits), cases_.clean(generator, bits)}};
    // Shorter data shows a string that has lost its end.
    if (!attempt_.shape.is_text && !attempt_.shape.is_fixed && bits >= 8) {
        pairs.push_back({cases_.clean(generator, bits), cases_.clean(generator, bits - 2)});
    }
    const auto read = [&](const Observation& run) {
        return reading_->read({run.test, run.dialogue.before_codeword()});
    };
    try_second_rounds(result, subject_, attempt_, pairs, read);
}

void Trial::complete(PartResult& result) {
    if (reading_->encoding) {
        add_remark(result,
                   describe_encoding(*reading_->encoding) + " Its CRC of those bits is right.");
    }
    if (refuses_short_data_) {
        add_remark(result, "It refuses very short data.");
    }
    if (most_flips_ > 0) {
        add_remark(result,
                   "It flips bits before it sends, so the codeword that it prints was judged.");
    }
    const Polynomial generator = reading_->adapt(attempt_.probe.test).generator;
    remark_on_joined_fields(result, subject_, attempt_,
                            [&](const Observation& run) { return reading_->read(run).passed(); });
    const auto fails_at = [&](std::size_t bits) -> std::optional<Graded> {
        // A short CRC alone is right by luck too often.
        const int tries = reading_->place.is_crc_only ? 3 : 1;
        for (int count = 0; count < tries; ++count) {
            observe(cases_.clean(generator, bits));
            Graded graded = reading_->read(observations_.back());
            if (!graded.passed()) {
                return graded;
            }
        }
        return std::nullopt;
    };
    measure_capacity(result, subject_, attempt_, generator.degree(), fails_at);
}

}  // namespace app::sender_experiment
