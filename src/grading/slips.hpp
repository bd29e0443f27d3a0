#pragma once

// Small models of wrong programs. Each gives the answer that a program with one fault would give.

#include <optional>
#include <string>
#include <string_view>

#include "crclib/grading.hpp"

namespace crclib::grading {

/// Nothing stands for a right program.
using MaybeFault = std::optional<Fault>;

/// The bits without their leading zeros. One 0 stays if all are zeros.
[[nodiscard]] std::string from_first_one(std::string_view bits);
[[nodiscard]] bool has_a_one(std::string_view bits);

/// The bits that a sender takes for the case's data.
[[nodiscard]] std::string data_with(MaybeFault fault, const Case& test);
/// The dividend: the data, with a zero for each bit of the CRC.
[[nodiscard]] std::string padded_data(const Case& test);
[[nodiscard]] std::string codeword_with(MaybeFault fault, const std::string& data,
                                        const std::string& generator);
/// What the division leaves of `work`. It has one bit fewer than the generator.
[[nodiscard]] std::string remainder_with(MaybeFault fault, std::string work,
                                         const std::string& generator);
[[nodiscard]] bool rejects_with(Fault fault, const Case& test, const std::string& generator);

}  // namespace crclib::grading
