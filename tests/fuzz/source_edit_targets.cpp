#include <string>

#include "fuzz.hpp"
#include "grader/source_edits.hpp"
#include "grader/uncalled_checks.hpp"

namespace crclib::fuzzing {
namespace {

void fuzz_source_edits(std::string_view input) {
    for (const app::SourceLanguage language :
         {app::SourceLanguage::c, app::SourceLanguage::java, app::SourceLanguage::python}) {
        const app::SourceFile file{"a", language, std::string{input}};
        // An edit that is made changes something, and a channel only adds.
        require(app::ask_for_written_values(file) != file.text);
        const auto with_channel = app::insert_channel(file, input);
        require(!with_channel || with_channel->size() > input.size());
        const auto with_statements = app::insert_channel_at_statements(file);
        require(!with_statements || with_statements->size() > input.size());
        const auto uncalled = app::find_uncalled_check(input, language);
        require(!uncalled || uncalled->other_text.size() < input.size());
    }
}
const Target source_edits_target{"source-edits", fuzz_source_edits};

}  // namespace
}  // namespace crclib::fuzzing
