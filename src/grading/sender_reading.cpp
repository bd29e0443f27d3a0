#include "grading/sender_reading.hpp"

#include <vector>

#include "grading/faults.hpp"
#include "grading/sent_fields.hpp"
#include "grading/short_cases.hpp"

namespace crclib::grading {
namespace {

/// A CRC on its own may be printed as a number, or with the zeros that the division left before it.
std::string as_codeword(const std::string& value, const Place& place, const std::string& data,
                        std::size_t degree) {
    if (!place.is_crc_only) {
        return value;
    }
    std::string crc = from_first_one(value);
    if (crc.size() > degree || (place.is_sent && value.size() < degree)) {
        return data + value;
    }
    crc.insert(0, degree - crc.size(), '0');
    return data + crc;
}

/// A program may print the code of its letter in decimal. That of "e" is 101, which looks like
/// bits. This gives the runs that are left without it.
std::vector<BitRun> runs_without_letter_code(const Case& test, const Dialogue& dialogue) {
    std::string printed = dialogue.all(Event::Kind::printed);
    const std::string code = std::to_string(static_cast<unsigned char>(test.text.front()));
    const std::size_t start = printed.find(code);
    if (start != std::string::npos) {
        printed.erase(start, code.size());
    }
    return printed_runs(printed);
}

}  // namespace

Graded judge_value(const SenderReading& reading, const Case& test, const std::string& value) {
    const std::string data = data_with(reading.encoding, test);
    const std::string word = as_codeword(value, reading.place, data, test.generator.degree());
    if (word == codeword_with({}, data, test.generator.to_bits())) {
        return {test, {test.expected}};
    }
    return {test, {word}};
}

Case SenderReading::adapt(const Case& test) const {
    return generator ? sender_case_under(*generator, test) : test;
}

Graded SenderReading::read(const Observation& observation) const {
    const Case test = adapt(observation.test);
    const std::vector<BitRun> runs = runs_at(place.is_sent, test, observation.dialogue);
    const std::optional<std::string> value = value_at(place, runs);
    if (!value) {
        return {test, no_answer(observation.dialogue, "gave no codeword")};
    }
    // One character does not show every encoding, so a longer text may have another.
    SenderReading other = *this;
    for (const MaybeFault each : fair_encodings) {
        other.encoding = each;
        if (test.text.size() > 1 && judge_value(other, test, *value).passed()) {
            return {test, {test.expected}};
        }
    }
    const bool may_be_a_letter_code =
        test.text.size() == 1 && !place.is_sent && !place.is_crc_only && value->size() == 3;
    if (may_be_a_letter_code) {
        const std::vector<BitRun> others = runs_without_letter_code(test, observation.dialogue);
        return judge_value(*this, test, value_at(place, others).value_or(*value));
    }
    return judge_value(*this, test, *value);
}

Report SenderReading::report_on(std::span<const Observation> observations) const {
    Report report;
    for (const Observation& each : observations) {
        report.cases.push_back(read(each));
    }
    add_remarks_on_the_wire(report, observations);
    explain(report);
    return report;
}

}  // namespace crclib::grading
