#pragma once

// What a program's source suggests about how to drive it. These are only guesses, which put the
// experiments in a good order. No mark rests on them alone.

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "crclib/polynomial.hpp"
#include "crclib/wire.hpp"

namespace crclib::grading {

struct SourceClues {
    bool listens = false;
    bool connects = false;
    bool uses_udp = false;
    bool speaks_of_checking = false;
    bool has_verdict = false;  ///< One of its strings reads like a receiver's verdict.
    /// It has weaker signs of a check, such as the word "success" or a comparison with "000".
    bool hints_at_verdict = false;
    /// It seems to work on bytes in a register that need not start at zero, as real protocols do.
    bool has_protocol_crc = false;
    bool shows_a_remainder = false;  ///< One of its strings names a remainder or a CRC.
    bool may_inject_errors = false;
    bool throws = false;            ///< It raises exceptions on purpose.
    bool may_convert_text = false;  ///< It has a way to turn letters or digits into bits.
    bool has_window = false;
    bool opens_files = false;
    bool reads_single_bits = false;  ///< It reads numbers from the keyboard into an array.
    /// How many numbers each of those loops reads, if all of them have a fixed count.
    std::vector<std::size_t> fixed_counts = {};
    std::vector<std::uint16_t> ports = {};  ///< The likeliest first.
    /// Written as bits: "1101", 0b1101 or {1, 1, 0, 1}. Those with a telling name come first.
    std::vector<Polynomial> generators = {};
    std::vector<Polynomial> hex_generators = {};
    std::vector<std::string> input_files = {};
    /// The file of a Unix-domain socket, if it uses one and that lies in its own folder.
    std::string socket_file = {};
    std::vector<std::string> arguments = {};  ///< With placeholders.
    std::vector<Framing> framings = {};       ///< The likeliest first.
};

[[nodiscard]] SourceClues read_source(std::string_view source, bool is_python);

}  // namespace crclib::grading
