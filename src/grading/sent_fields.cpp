#include "grading/sent_fields.hpp"

#include <algorithm>
#include <optional>
#include <set>
#include <string>

#include "grading/faults.hpp"
#include "grading/slips.hpp"
#include "grading/words.hpp"

namespace crclib::grading {
namespace {

/// The length of the first field of a run that is longer than a codeword. 0 if it cannot be told.
std::size_t first_field_size(std::string_view bits, const Case& test) {
    const std::string generator = test.generator.to_bits();
    const std::string crc = test.codeword.substr(test.data.size());
    // These codings make one long word, which may look like two fields by chance.
    for (const Fault coding : {Fault::sixteen_bits, Fault::line_break}) {
        if (bits == codeword_with({}, data_with(coding, test), generator)) {
            return 0;
        }
    }
    if (bits.starts_with(generator + test.data)) {
        return generator.size();
    }
    if (bits.starts_with(test.data + test.data) ||
        bits.starts_with(test.data + generator + test.data)) {
        return test.data.size();
    }
    if (bits.size() <= test.codeword.size()) {
        return 0;
    }
    const std::string_view rest = bits.substr(test.codeword.size());
    if (rest.starts_with(generator) || rest.starts_with(test.data)) {
        return test.codeword.size();
    }
    const bool may_be_a_generator = rest.size() == generator.size() && rest.starts_with('1');
    if (bits.starts_with(test.codeword) &&
        (may_be_a_generator || (rest == crc && contains(crc, "1")))) {
        return test.codeword.size();
    }
    if (bits == test.data + generator + crc || bits == test.data + generator) {
        return test.data.size();
    }
    return 0;
}

/// A field that looks like a generator, if the generator in use is not sent.
std::optional<std::string> other_generator_in(const Case& test, const Dialogue& dialogue) {
    std::optional<std::string> other;
    for (const BitRun& run : sent_fields(test, dialogue.all(Event::Kind::sent))) {
        if (run.bits == test.generator.to_bits()) {
            return std::nullopt;
        }
        const bool is_of_the_data =
            run.bits.size() + 2 >= test.data.size() || test.codeword.ends_with(run.bits);
        if (!is_of_the_data && run.bits.size() >= 4 && run.bits.starts_with('1') &&
            run.bits.ends_with('1')) {
            other = run.bits;
        }
    }
    return other;
}

}  // namespace

std::vector<BitRun> sent_fields(const Case& test, std::string_view bytes) {
    std::vector<BitRun> fields;
    for (const BitRun& run : sent_runs(bytes)) {
        std::string_view rest = run.bits;
        std::size_t size = first_field_size(rest, test);
        while (size > 0) {
            fields.push_back({std::string{rest.substr(0, size)}, run.label});
            rest.remove_prefix(size);
            size = first_field_size(rest, test);
        }
        fields.push_back({std::string{rest}, run.label});
    }
    return fields;
}

bool sends_many_codewords(const Case& test, std::string_view bytes) {
    std::set<std::string> words;
    for (const BitRun& field : sent_fields(test, bytes)) {
        if (field.bits.size() == test.codeword.size() && field.bits.starts_with(test.data)) {
            words.insert(field.bits);
        }
    }
    // The data with zeros is no attempt at the answer.
    words.erase(padded_data(test));
    return words.size() > 2;
}

void add_remarks_on_the_wire(Report& report, std::span<const Observation> observations) {
    std::vector<std::optional<std::string>> others;
    others.reserve(observations.size());
    for (std::size_t index = 0; index < observations.size(); ++index) {
        others.push_back(
            other_generator_in(report.cases[index].test, observations[index].dialogue));
    }
    for (std::size_t index = 0; index < observations.size(); ++index) {
        auto& [test, answer] = report.cases[index];
        const std::string bytes = observations[index].dialogue.all(Event::Kind::sent);
        // A generator is the same in most runs. Anything else of that look is not.
        const auto times_seen = static_cast<std::size_t>(std::ranges::count(others, others[index]));
        if (answer.value && sends_many_codewords(test, bytes)) {
            *answer.value += among_others;
        } else if (answer.value && others[index] && times_seen >= 4) {
            *answer.value += std::string{with_generator} + *others[index];
        }
    }
}

}  // namespace crclib::grading
