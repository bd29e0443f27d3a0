#include "grading/standard_values.hpp"

#include <charconv>
#include <set>

#include "crclib/engine.hpp"
#include "grading/words.hpp"

namespace crclib::grading {
namespace {

std::set<std::uint64_t> numbers_in(const std::string& text) {
    std::set<std::uint64_t> numbers;
    for (const std::string& word : words_of(text)) {
        std::string_view digits = word;
        if (digits.starts_with("0x")) {
            digits.remove_prefix(2);
        }
        for (const int base : {2, 10, 16}) {
            std::string_view in_base = digits;
            if (base == 2 && in_base.starts_with("0b")) {
                in_base.remove_prefix(2);
            }
            std::uint64_t value = 0;
            const char* end = in_base.data() + in_base.size();
            const std::from_chars_result read = std::from_chars(in_base.data(), end, value, base);
            if (read.ec == std::errc{} && read.ptr == end) {
                numbers.insert(value);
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
