#include "grading/standard_values.hpp"

#include <charconv>
#include <optional>
#include <set>

#include "crclib/engine.hpp"
#include "grading/words.hpp"

namespace crclib::grading {
namespace {

std::optional<std::uint64_t> number_in_base(const std::string& word, int base) {
    const bool has_a_prefix =
        (base == 16 && word.starts_with("0x")) || (base == 2 && word.starts_with("0b"));
    const char* start = word.c_str() + (has_a_prefix ? 2 : 0);
    const char* end = word.c_str() + word.size();
    std::uint64_t value = 0;
    const std::from_chars_result read = std::from_chars(start, end, value, base);
    if (read.ec != std::errc{} || read.ptr != end) {
        return std::nullopt;
    }
    return value;
}

std::set<std::uint64_t> numbers_in(const std::string& text) {
    std::set<std::uint64_t> numbers;
    for (const std::string& word : words_of(text)) {
        for (const int base : {2, 10, 16}) {
            const std::optional<std::uint64_t> value = number_in_base(word, base);
            if (value) {
                numbers.insert(*value);
            }
        }
    }
    return numbers;
}

/// A program may send the integer itself, with either end first.
bool holds_the_bytes_of(std::uint64_t value, std::size_t width, const std::string& sent) {
    std::string low_byte_first;
    for (std::size_t shift = 0; shift < width; shift += 8) {
        low_byte_first += static_cast<char>((value >> shift) & 0xFFU);
    }
    const std::string high_byte_first{low_byte_first.rbegin(), low_byte_first.rend()};
    return contains(sent, low_byte_first) || contains(sent, high_byte_first);
}

}  // namespace

std::vector<Model> models_shown(const Observation& run, std::span<const Model> models) {
    const Dialogue& dialogue = run.dialogue;
    const std::string sent = dialogue.all(Event::Kind::sent);
    const std::set<std::uint64_t> numbers =
        numbers_in(dialogue.all(Event::Kind::printed) + '\n' + sent);
    std::vector<Model> shown;
    for (const Model& model : models) {
        // A narrower CRC is too often among the numbers by chance.
        if (model.width < 8 || model.width > 64) {
            continue;
        }
        const std::uint64_t crc = Engine{model}.compute(run.test.text).low;
        if (numbers.contains(crc) || holds_the_bytes_of(crc, model.width, sent)) {
            shown.push_back(model);
        }
    }
    return shown;
}

}  // namespace crclib::grading
