// Many senders flip a bit on purpose, to show that the receiver notices. That is no mistake, but it
// looks like one. These functions tell the two apart.

#include <algorithm>

#include "grader/sender_trial.hpp"
#include "grading/faults.hpp"

namespace app::sender_experiment {

bool Trial::varies(const Report& report) {
    return answers_vary(report, [&](const Case& test) { return ask(test); });
}

void Trial::judge_before_damage() {
    if (!reading_ || reading_->place.is_sent || attempt_.driver.strings) {
        return;
    }
    for (const Observation& each : observations_) {
        Case test = reading_->adapt(each.test);
        test = make_case(Role::sender, "", test.generator, "", data_with(reading_->encoding, test));
        const std::optional<std::string> sent = word_on_the_wire(test, each.dialogue);
        if (sent) {
            most_flips_ = std::max(most_flips_, differing_bits(*sent, test.codeword));
        }
    }
}

void Trial::prefer_a_wrong_word_on_the_wire() {
    if (most_flips_ == 0 || !reading_->place.is_crc_only || subject_.clues.may_inject_errors) {
        return;
    }
    std::vector<Observation> only_sent = observations_;
    for (Observation& each : only_sent) {
        std::erase_if(each.dialogue.events,
                      [](const Event& event) { return event.kind == Event::Kind::printed; });
    }
    const std::optional<SenderReading> on_the_wire = find_codeword(only_sent, generator_choices());
    if (on_the_wire && !on_the_wire->place.is_crc_only &&
        !flips_a_bit_each_time(on_the_wire->report_on(observations_))) {
        reading_ = on_the_wire;
    }
}

std::optional<std::size_t> Trial::wrong_bits_in(const Graded& graded) const {
    if (graded.passed()) {
        return 0;
    }
    const std::string word = graded.answer.value.value_or("");
    const std::string data = data_with(reading_->encoding, graded.test);
    const std::string right = codeword_with({}, data, graded.test.generator.to_bits());
    if (word.size() != right.size()) {
        return std::nullopt;
    }
    return differing_bits(word, right);
}

bool Trial::flips_a_bit_each_time(const Report& report) const {
    return std::ranges::all_of(report.cases,
                               [&](const Graded& each) { return wrong_bits_in(each) == 1; });
}

bool Trial::is_right_before_its_flip(const Report& report) {
    constexpr std::size_t fewest_cases = 10;
    if (!subject_.clues.may_inject_errors || reading_->place.is_crc_only ||
        !report.faults.empty() || report.cases.size() < fewest_cases || subject_.options.min_bits) {
        return false;
    }
    const auto is_near = [&](const Graded& each) { return wrong_bits_in(each).value_or(2) <= 1; };
    if (!std::ranges::all_of(report.cases, is_near)) {
        return false;
    }
    return flips_a_bit_each_time(report) || varies(report);
}

PartResult Trial::right_before_its_flip(Report report) const {
    for (Graded& each : report.cases) {
        each.answer.value = each.test.expected;
    }
    PartResult result = result_of(subject_, attempt_, report);
    add_remark(result, "It flips one bit on purpose. But for that bit, every codeword is right.");
    return result;
}

bool Trial::looks_damaged_on_purpose(const Report& report) const {
    if (!report.faults.empty() || reading_->place.is_crc_only) {
        return false;
    }
    std::vector<std::size_t> flips;
    bool flips_data = false;
    for (const Graded& each : report.cases) {
        const std::optional<std::size_t> wrong_bits = wrong_bits_in(each);
        if (!wrong_bits) {
            continue;
        }
        flips.push_back(*wrong_bits);
        const std::string data = data_with(reading_->encoding, each.test);
        flips_data = flips_data || (*wrong_bits > 0 && !each.answer.value->starts_with(data));
    }
    if (flips.empty() || std::ranges::max(flips) > 3) {
        return false;
    }
    // Two or three answers may have the same number of wrong bits by chance.
    const bool is_always_the_same =
        flips.size() > 3 && std::ranges::min(flips) == std::ranges::max(flips) && flips.front() > 0;
    const bool may_be_random = subject_.clues.may_inject_errors && std::ranges::max(flips) == 1;
    return is_always_the_same || may_be_random || (flips_data && subject_.clues.may_inject_errors);
}

}  // namespace app::sender_experiment
