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

}  // namespace

std::vector<Model> models_shown(const Observation& run, std::span<const Model> models) {
    const Dialogue& dialogue = run.dialogue;
    const std::set<std::uint64_t> numbers =
        numbers_in(dialogue.all(Event::Kind::printed) + '\n' + dialogue.all(Event::Kind::sent));
    std::vector<Model> shown;
    for (const Model& model : models) {
        // A narrower CRC is too often among the numbers by chance.
        const bool is_of_a_usual_width = model.width >= 8 && model.width <= 64;
        if (is_of_a_usual_width && numbers.contains(Engine{model}.compute(run.test.text).low)) {
            shown.push_back(model);
        }
    }
    return shown;
}

}  // namespace crclib::grading
