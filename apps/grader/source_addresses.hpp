#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "grader/source_tokens.hpp"

namespace app {

struct RedirectedSource {
    std::string text;
    std::vector<std::string> replaced;  ///< The addresses that were there, each once.
};

/// Students often write in the address of a lab machine. This puts 127.0.0.1 in its place, so that
/// the program talks to the grader and to nobody else. Every line keeps its number.
[[nodiscard]] RedirectedSource point_at_loopback(std::string_view source, SourceLanguage language);

/// The same for a file of settings, where an address need not stand in quotes.
[[nodiscard]] RedirectedSource point_settings_at_loopback(std::string_view text);

/// For a program with a Unix-domain socket: "/tmp/name" becomes "name". Then the socket lies in the
/// program's own folder, where no other student's program can meet it.
[[nodiscard]] RedirectedSource move_out_of_tmp(std::string_view source, SourceLanguage language);

}  // namespace app
