#include "grading/place_ranker.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "grading/faults.hpp"
#include "grading/short_cases.hpp"
#include "grading/words.hpp"

namespace crclib::grading {
namespace {

using Quality = SenderReading::Quality;

bool is_called_crc(const std::string& label) {
    return mentions_any(label, "crc remainder reminder checksum check fcs redundan") &&
           !mentions_any(label, "receiv reciev quotient poly generator divisor key");
}

bool is_called_codeword(const std::string& label) {
    return mentions_any(label, "codeword code transmit sent send encoded final") &&
           !mentions_any(label, "padd append zero augment modif divid origin raw (part)");
}

/// These words leave no doubt that the data and the CRC are meant together.
bool is_called_whole_word(const std::string& label) {
    const bool names_it =
        mentions_any(label, "codeword encoded transmit") || contains(label, "code word");
    return names_it && is_called_codeword(label) && !mentions_any(label, "remainder reminder");
}

}  // namespace

PlaceRanker::PlaceRanker(std::span<const Observation> observations,
                         const std::optional<Polynomial>& generator)
    : generator_{generator} {
    for (const auto& [test, dialogue] : observations) {
        tests_.push_back(generator ? sender_case_under(*generator, test) : test);
        printed_.push_back(runs_at(false, tests_.back(), dialogue));
        sent_.push_back(runs_at(true, tests_.back(), dialogue));
    }
}

std::vector<Place> PlaceRanker::places() const {
    std::vector<Place> all = places_in(sent_.front(), true);
    const std::vector<Place> printed = places_in(printed_.front(), false);
    all.insert(all.end(), printed.begin(), printed.end());
    return all;
}

Polynomial PlaceRanker::common_divisor(const Place& place, MaybeFault encoding) const {
    Polynomial divisor;
    for (std::size_t run = 0; run < tests_.size(); ++run) {
        std::string word = value(place, run).value_or("1");
        if (place.is_crc_only) {
            word.insert(0, data_with(encoding, tests_[run]));
        }
        divisor = gcd(divisor, Polynomial::from_bits(word));
    }
    return divisor;
}

void PlaceRanker::try_place(const Place& place, SenderReading& best) const {
    SenderReading reading{place, std::nullopt, generator_};
    reading.rank = rank_and_complete(reading);
    if (reading.rank > best.rank) {
        best = reading;
    }
}

std::optional<std::string> PlaceRanker::value(const Place& place, std::size_t run) const {
    return value_at(place, place.is_sent ? sent_[run] : printed_[run]);
}

Report PlaceRanker::report_of(const SenderReading& reading) const {
    Report report;
    for (std::size_t run = 0; run < tests_.size(); ++run) {
        const std::optional<std::string> bits = value(reading.place, run);
        report.cases.push_back(bits ? judge_value(reading, tests_[run], *bits)
                                    : Graded{tests_[run], {}});
    }
    return report;
}

std::size_t PlaceRanker::words_with_data(const SenderReading& reading) const {
    std::size_t count = 0;
    for (std::size_t run = 0; run < tests_.size(); ++run) {
        const std::string bits = value(reading.place, run).value_or("");
        if (bits.starts_with(data_with(reading.encoding, tests_[run]))) {
            ++count;
        }
    }
    return count;
}

std::size_t PlaceRanker::distinct_values(const Place& place) const {
    std::set<std::optional<std::string>> values;
    for (std::size_t run = 0; run < tests_.size(); ++run) {
        values.insert(value(place, run));
    }
    return values.size();
}

int PlaceRanker::rank_and_complete(SenderReading& reading) const {
    const Place& place = reading.place;
    if (place.is_crc_only && !may_be_the_crc_alone(place)) {
        return 0;
    }
    std::pair<std::size_t, std::size_t> best_fit{0, 0};
    MaybeFault best_encoding;
    for (const MaybeFault encoding : fair_encodings) {
        reading.encoding = encoding;
        const std::pair fit{report_of(reading).passed_cases(), words_with_data(reading)};
        if (fit > best_fit) {
            best_fit = fit;
            best_encoding = encoding;
        }
    }
    const std::size_t most_passed = best_fit.first;
    reading.encoding = best_encoding;
    if (most_passed == tests_.size()) {
        reading.quality = Quality::right;
        const int rank = place.is_sent ? 100 : 80;
        return place.is_crc_only ? rank - 8 : rank;
    }
    const bool is_final_word = is_wrong_final_word(reading);
    if (!is_final_word && !is_meant_as_answer(place)) {
        // A place that is nearly always right is the answer, whatever it is called.
        return 3 * most_passed >= 2 * tests_.size() && tests_.size() >= 6 ? 45 : 0;
    }
    const int rank = rank_of_slip(reading);
    if (rank > 0) {
        reading.encoding = std::nullopt;
        reading.quality = Quality::explained;
        return is_final_word ? std::max(rank, 74) : rank;
    }
    return is_final_word ? 74 : rank_of_likeness(place, most_passed);
}

bool PlaceRanker::may_be_the_crc_alone(const Place& place) const {
    const std::size_t size = value(place, 0).value_or("").size();
    if (size < tests_.front().codeword.size()) {
        return true;
    }
    if (place.is_sent) {
        return !is_last_word(place);
    }
    return is_called_crc(place.label) && !is_called_whole_word(place.label);
}

bool PlaceRanker::is_echo_of_data(const Place& place) const {
    for (std::size_t run = 0; run < tests_.size(); ++run) {
        if (value(place, run) != tests_[run].data) {
            return false;
        }
    }
    return true;
}

bool PlaceRanker::is_meant_as_answer(const Place& place) const {
    const std::string first = value(place, 0).value_or("");
    const Case& test = tests_.front();
    if (first == test.generator.to_bits() || first.empty()) {
        return false;
    }
    if (place.is_crc_only && is_echo_of_data(place)) {
        return false;
    }
    if (place.is_crc_only) {
        const bool has_the_size = first.size() <= test.generator.degree() + 1;
        if (place.is_sent) {
            return has_the_size && distinct_values(place) > 1;
        }
        const bool is_last =
            place.index == 0 && value(place, 0) == value({false, place.label, 0, true}, 0);
        return has_the_size && is_last && is_called_crc(place.label) && distinct_values(place) > 1;
    }
    if (place.is_sent) {
        return first.size() >= test.data.size() - 2;
    }
    return is_called_codeword(place.label) || (begins_with_data(first, test) && adds_a_one(place));
}

bool PlaceRanker::adds_a_one(const Place& place) const {
    for (std::size_t run = 0; run < tests_.size(); ++run) {
        const std::string word = value(place, run).value_or("");
        const Case& test = tests_[run];
        if (begins_with_data(word, test) && word.find('1', test.data.size()) != std::string::npos) {
            return true;
        }
    }
    return false;
}

bool PlaceRanker::is_last_word(const Place& place) const {
    const std::vector<BitRun>& runs = place.is_sent ? sent_.front() : printed_.front();
    const Case& test = tests_.front();
    if (place.is_sent) {
        return std::ranges::all_of(runs, [&](const BitRun& run) {
            return run.bits == value(place, 0) || run.bits == test.generator.to_bits();
        });
    }
    const auto here = std::ranges::find(runs, place.label, &BitRun::label);
    const bool follows_the_crc =
        std::any_of(runs.begin(), here, [](const BitRun& run) { return is_called_crc(run.label); });
    return follows_the_crc || (here + 1 == runs.end() && is_called_whole_word(place.label));
}

bool PlaceRanker::has_zeros_before_its_crc(const Place& place) const {
    for (std::size_t run = 0; run < tests_.size(); ++run) {
        const Case& test = tests_[run];
        const std::string word = value(place, run).value_or("");
        if (word.size() <= test.codeword.size()) {
            return false;
        }
        const std::string zeros(word.size() - test.codeword.size(), '0');
        if (word != test.data + zeros + test.codeword.substr(test.data.size())) {
            return false;
        }
    }
    return true;
}

bool PlaceRanker::is_wrong_final_word(const SenderReading& reading) const {
    const Place& place = reading.place;
    if (!place.is_sent && !place.is_crc_only && is_called_whole_word(place.label) &&
        has_zeros_before_its_crc(place)) {
        return true;
    }
    const bool is_another_word =
        mentions_any(place.label, "erro corrupt received recieved nois flip divid quotient (part)");
    if (place.is_sent || place.is_crc_only || is_another_word || !follows_a_right_crc(place)) {
        return false;
    }
    std::size_t most_flips = 0;
    bool has_a_crc = false;
    for (std::size_t run = 0; run < tests_.size(); ++run) {
        const Case& test = tests_[run];
        const std::string word = value(place, run).value_or("");
        const bool looks_like_one =
            word.starts_with(test.data) || is_called_whole_word(place.label);
        if (word.size() != test.codeword.size() || !looks_like_one) {
            return false;
        }
        most_flips = std::max(most_flips, differing_bits(word, test.codeword));
        has_a_crc = has_a_crc || word != padded_data(test);
    }
    // A single wrong bit may be an error that was added on purpose.
    return most_flips > 1 && has_a_crc;
}

bool PlaceRanker::follows_a_right_crc(const Place& place) const {
    for (const BitRun& run : printed_.front()) {
        if (run.label == place.label) {
            break;
        }
        const SenderReading crc{{false, run.label, 0, true, true}, std::nullopt, generator_};
        if (is_called_crc(run.label) && report_of(crc).passed()) {
            return true;
        }
    }
    return false;
}

int PlaceRanker::rank_of_slip(SenderReading reading) const {
    const Place& place = reading.place;
    reading.encoding = std::nullopt;
    Report report = report_of(reading);
    explain(report);
    if (report.faults.empty() || report.has(Fault::no_answer) || report.has(Fault::too_long)) {
        return 0;
    }
    if (report.has(Fault::fixed_answer)) {
        return 5;
    }
    const bool shows_no_crc = report.has(Fault::no_crc) || report.has(Fault::zeros_for_crc);
    if (shows_no_crc && (place.is_crc_only || !is_last_word(place))) {
        return 0;
    }
    // Every division ends with zeros and the CRC, so that is a slip only in the final word.
    const bool is_final_word =
        place.is_sent ? is_last_word(place) : is_called_whole_word(place.label);
    if (report.has(Fault::data_overwritten) && !is_final_word) {
        return 0;
    }
    // Under a wrong guess at the generator, a right program looks like this.
    if (report.has(Fault::other_generator)) {
        return place.is_sent ? 62 : 60;
    }
    if (place.is_crc_only) {
        return place.is_sent ? 88 : 64;
    }
    if (place.is_sent) {
        return 90;
    }
    return is_called_codeword(place.label) && is_last_word(place) ? 76 : 66;
}

int PlaceRanker::rank_of_likeness(const Place& place, std::size_t passed) const {
    std::size_t alike = 0;
    std::size_t of_right_length = 0;
    std::size_t with_a_crc = 0;
    for (std::size_t run = 0; run < tests_.size(); ++run) {
        const Case& test = tests_[run];
        const std::string bits = value(place, run).value_or("");
        const bool has_right_length = bits.size() == test.codeword.size();
        const bool is_near = has_right_length && differing_bits(bits, test.codeword) <= 2;
        const std::string tail = bits.substr(std::min(test.data.size(), bits.size()));
        // A longer word may have flags around it, or be the data in another encoding.
        const bool may_be_whole =
            bits.size() > test.data.size() && bits.size() <= test.codeword.size();
        const bool is_announced = may_be_whole && is_called_whole_word(place.label);
        if (place.is_crc_only || is_near || is_announced || begins_with_data(bits, test)) {
            ++alike;
        }
        if (has_right_length) {
            ++of_right_length;
        }
        if (place.is_crc_only || has_a_one(tail)) {
            ++with_a_crc;
        }
    }
    if (2 * alike <= tests_.size() || with_a_crc == 0) {
        return 0;
    }
    int rank = place.is_crc_only ? 10 : 20;
    if (place.is_sent) {
        rank += 5;
    }
    if (2 * of_right_length > tests_.size()) {
        rank += 5;
    }
    return rank + static_cast<int>(25 * passed / tests_.size());
}

}  // namespace crclib::grading
