#include "grading/places.hpp"

#include <algorithm>

#include "grading/sender_reading.hpp"
#include "grading/sent_fields.hpp"
#include "grading/words.hpp"

namespace crclib::grading {

std::vector<BitRun> runs_at(bool is_sent, const Case& test, const Dialogue& dialogue) {
    if (is_sent) {
        return sent_fields(test, dialogue.all(Event::Kind::sent));
    }
    return printed_runs(without_colour_codes(dialogue.all(Event::Kind::printed)));
}

/// Of many runs with one label, such as the steps of a division, only the outer ones are tried.
std::vector<Place> places_in(const std::vector<BitRun>& runs, bool is_sent) {
    const std::size_t depth = is_sent ? 4 : 2;
    std::vector<Place> places;
    std::vector<std::string> labels;
    for (const BitRun& run : runs) {
        const auto index = static_cast<std::size_t>(std::ranges::count(labels, run.label));
        if (index >= depth || labels.size() > 60) {
            continue;
        }
        labels.push_back(run.label);
        const bool has_several = std::ranges::count(runs, run.label, &BitRun::label) > 1;
        for (const bool is_crc_only : {false, true}) {
            if (has_several) {
                places.push_back({is_sent, run.label, index, true, is_crc_only});
            }
            places.push_back({is_sent, run.label, index, false, is_crc_only});
        }
    }
    return places;
}

std::optional<std::string> value_at(const Place& place, const std::vector<BitRun>& runs) {
    std::vector<const BitRun*> labelled;
    for (const BitRun& run : runs) {
        if (run.label == place.label) {
            labelled.push_back(&run);
        }
    }
    if (place.index >= labelled.size()) {
        return std::nullopt;
    }
    if (place.counts_from_the_end) {
        std::ranges::reverse(labelled);
    }
    return labelled[place.index]->bits;
}

bool may_hold_an_answer(const Observation& observation) {
    const Case& test = observation.test;
    const Dialogue& dialogue = observation.dialogue;
    const auto is_new = [&](const BitRun& run) {
        return run.bits.size() > 1 && run.bits != test.generator.to_bits();
    };
    return std::ranges::any_of(runs_at(true, test, dialogue), is_new) ||
           std::ranges::any_of(runs_at(false, test, dialogue), is_new);
}

bool begins_with_data(const std::string& word, const Case& test) {
    return std::ranges::any_of(fair_encodings, [&](MaybeFault encoding) {
        const std::string data = data_with(encoding, test);
        return word.size() > data.size() && word.starts_with(data);
    });
}

bool extends_the_data(const Observation& observation) {
    const Case& test = observation.test;
    const auto extends_it = [&](const BitRun& run) { return begins_with_data(run.bits, test); };
    return std::ranges::any_of(runs_at(true, test, observation.dialogue), extends_it) ||
           std::ranges::any_of(runs_at(false, test, observation.dialogue), extends_it);
}

std::size_t differing_bits(const std::string& left, const std::string& right) {
    std::size_t count = 0;
    for (std::size_t index = 0; index < left.size() && index < right.size(); ++index) {
        if (left[index] != right[index]) {
            ++count;
        }
    }
    return count;
}

std::optional<std::string> word_on_the_wire(const Case& test, const Dialogue& dialogue) {
    std::optional<std::string> nearest;
    for (const BitRun& run : runs_at(true, test, dialogue)) {
        if (run.bits.size() != test.codeword.size()) {
            continue;
        }
        if (!nearest ||
            differing_bits(run.bits, test.codeword) < differing_bits(*nearest, test.codeword)) {
            nearest = run.bits;
        }
    }
    return nearest;
}

}  // namespace crclib::grading
