#pragma once

// Some programs cannot be tested as they stand. One has its data written into the source. Another
// checks only the codeword that it has just made, so it never meets an error. These edits open such
// a program to the grader's cases. They change no line of its arithmetic.
//
// An edit may misread a program, so a failure of an edited copy proves little. A pass proves as
// much as ever: a copy that was edited wrongly does not pass every case by chance.

#include <optional>
#include <string>
#include <string_view>

#include "grader/crc_programs.hpp"

namespace app {

/// The text, changed so that it asks for the data and the received codeword that are written into
/// it. Nothing if it has neither.
[[nodiscard]] std::optional<std::string> ask_for_written_values(const SourceFile& file);

/// The bits that are written into the text as its data. Empty if there are none.
[[nodiscard]] std::string written_data(const SourceFile& file);

/// The text, changed so that each variable passes a channel on its way into one of the program's
/// own functions. The channel changes nothing but the codeword. `all_text` has all the program's
/// files. Nothing if there is no such call.
[[nodiscard]] std::optional<std::string> insert_channel(const SourceFile& file,
                                                        std::string_view all_text);

/// The same for a program whose check is no call: the channel comes between its statements.
[[nodiscard]] std::optional<std::string> insert_channel_at_statements(const SourceFile& file);
/// That edit for Python.
[[nodiscard]] std::string with_channel_after_assignments(const std::string& text);

/// The channel reads three words from this file: the right codeword, the word to put in its place,
/// and the data with zeros appended, which it must leave alone.
inline constexpr std::string_view channel_file_name = "crc_lab_channel";

/// An edited text, with the functions that the edits call.
[[nodiscard]] std::string with_added_functions(const std::string& text, SourceLanguage language);

}  // namespace app
