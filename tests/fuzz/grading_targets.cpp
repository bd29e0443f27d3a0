#include <string>
#include <vector>

#include "fuzz.hpp"
#include "grading/codeword_finder.hpp"
#include "grading/contrast.hpp"
#include "grading/placeholders.hpp"
#include "grading/prompts.hpp"
#include "grading/recording.hpp"
#include "grading/short_cases.hpp"
#include "grading/source_clues.hpp"
#include "grading/standard_values.hpp"
#include "wire/wire.hpp"

namespace crclib::fuzzing {
namespace {

void fuzz_verdict(std::string_view input) {
    const std::string_view half = input.substr(0, input.size() / 2);
    static_cast<void>(
        grading::read_verdict(read_reply(input), {"", std::string{half.substr(0, 3)}}, half));
}
const Target verdict_target{"verdict", fuzz_verdict};

/// The input is a student's source, a prompt, and what is typed.
void fuzz_student_text(std::string_view input) {
    using namespace grading;
    static_cast<void>(read_source(input, input.size() % 2 == 0));
    static_cast<void>(suggest_replies(input, {static_cast<Aim>(input.size() % 4)}));
    static_cast<void>(stated_bits(input));
    static_cast<void>(fill_in(input, make_case(Role::sender, "", lab_generator(), "", "1011"), 1));
}
const Target student_text_target{"student_text", fuzz_student_text};

/// The quarters of the input are what a program printed and sent in two runs.
void fuzz_dialogues(std::string_view input) {
    using namespace grading;
    const std::size_t size = input.size() / 4;
    const auto run = [&](std::size_t first, const std::vector<std::size_t>& flips) {
        Observation seen{make_case(Role::receiver, "", lab_generator(), "", "10110011", flips), {}};
        seen.dialogue.add({Event::Kind::printed, std::string{input.substr(first * size, size)}});
        seen.dialogue.add({Event::Kind::sent, std::string{input.substr((first + 1) * size, size)}});
        return seen;
    };
    const std::vector<Observation> runs{run(0, {}), run(2, {3})};
    static_cast<void>(VerdictReader{runs, {}}.read_all(runs));
    static_cast<void>(find_codeword(runs, {.of_each_case = true}));
    static_cast<void>(runs.front().dialogue.to_lines());
    static_cast<void>(models_shown(runs.front(), standard_models().first(20)));
    static_cast<void>(
        Replay{{runs.front().test, std::string{input}}}.strings_for(runs.back().test));
}
const Target dialogues_target{"dialogues", fuzz_dialogues};

}  // namespace
}  // namespace crclib::fuzzing
