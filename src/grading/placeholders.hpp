#pragma once

// What is typed to a program, or given as its arguments, has places that each case fills in.
//
//   {text} {bits} {generator} {codeword} {port}
//   {received} {crc}      the two parts of the codeword as it arrives
//   {bits:length}         and likewise :spaced (1 0 1), :lines (a bit on each line), :degree
//   {generator:polynomial}  x^3+x+1
//   {generator:powers}    3 1 0, and :terms is how many those are
//   {generator:tail}      011, without the leading 1
//   {damaged:y/n}         y if the case has damage, else n
//   {position}            of the first damaged bit, from 1
//   {position:0}          the same, but 0 if the case has no damage

#include <cstdint>
#include <string>
#include <string_view>

#include "crclib/grading.hpp"

namespace crclib::grading {

/// Braces around anything else stay as they are.
[[nodiscard]] std::string fill_in(std::string_view text, const Case& test, std::uint16_t port);

/// Whether the text holds the value itself: "{bits:spaced}" holds "bits", "{bits:length}" does not.
[[nodiscard]] bool holds_value(std::string_view text, std::string_view name);

}  // namespace crclib::grading
