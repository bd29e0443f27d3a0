#include "grading/slips.hpp"

#include "crclib/bits.hpp"
#include "crclib/division.hpp"

namespace crclib::grading {
namespace {

std::string backwards(const std::string& bits) {
    return {bits.rbegin(), bits.rend()};
}

std::string character_with(MaybeFault fault, char character) {
    std::string bits = ascii_to_binary({&character, 1});
    if (fault == Fault::unpadded_characters) {
        return from_first_one(bits);
    }
    if (fault == Fault::seven_bits) {
        return bits.substr(1);
    }
    if (fault == Fault::sixteen_bits) {
        return "00000000" + bits;
    }
    if (fault == Fault::reversed_bits) {
        return backwards(bits);
    }
    return bits;
}

}  // namespace

std::string from_first_one(std::string_view bits) {
    const std::size_t first = bits.find('1');
    if (first == std::string_view::npos) {
        return "0";
    }
    return std::string{bits.substr(first)};
}

bool has_a_one(std::string_view bits) {
    return bits.find('1') != std::string_view::npos;
}

std::string remainder_with(MaybeFault fault, std::string work, const std::string& generator) {
    const std::size_t degree = generator.size() - 1;
    std::size_t unreached = degree;
    if (fault == Fault::stops_early) {
        ++unreached;
    }
    for (std::size_t start = 0; start + unreached < work.size(); ++start) {
        if (work[start] == '0' && fault != Fault::always_subtracts) {
            continue;
        }
        for (std::size_t bit = 0; bit < generator.size(); ++bit) {
            work[start + bit] = work[start + bit] == generator[bit] ? '0' : '1';
        }
    }
    work.insert(0, degree, '0');  // In case it was shorter than a remainder.
    return work.substr(work.size() - degree);
}

std::string padded_data(const Case& test) {
    return test.data + std::string(test.generator.degree(), '0');
}

std::string data_with(MaybeFault fault, const Case& test) {
    if (fault == Fault::data_as_number) {
        return from_first_one(test.data);
    }
    if (!fault || test.text.empty()) {
        return test.data;
    }
    std::string text = test.text;
    if (fault == Fault::first_word) {
        text = text.substr(0, text.find(' '));
    }
    if (fault == Fault::line_break) {
        text += '\n';
    }
    std::string data;
    for (const char character : text) {
        data += character_with(fault, character);
    }
    return data;
}

std::string codeword_with(MaybeFault fault, const std::string& data, const std::string& generator) {
    const std::string zeros(generator.size() - 1, '0');
    const std::string crc = remainder_with(fault, data + zeros, generator);
    if (!fault) {
        return data + crc;
    }
    switch (*fault) {
        case Fault::zeros_for_crc:
            return data + zeros;
        case Fault::no_crc:
            return data;
        case Fault::lost_leading_zeros:
            return data + from_first_one(crc);
        case Fault::no_zeros_appended:
            return data + remainder_with({}, data, generator);
        case Fault::extra_zero:
            return data + remainder_with({}, data + zeros + '0', generator);
        case Fault::zeros_kept:
            return data + zeros + crc;
        case Fault::reversed_crc:
            return data + backwards(crc);
        case Fault::crc_first:
            return crc + data;
        case Fault::data_overwritten:
            return std::string(data.size(), '0') + crc;
        case Fault::quotient_for_crc:
            return data + mod2_divide(data + zeros, generator).quotient;
        default:
            return data + crc;
    }
}

bool rejects_with(Fault fault, const Case& test, const std::string& generator) {
    const std::string& word = test.sent;
    const std::string crc = word.substr(test.data.size());
    const bool leaves_a_one = has_a_one(remainder_with(fault, word, generator));
    switch (fault) {
        case Fault::accepts_all:
            return false;
        case Fault::rejects_all:
            return true;
        case Fault::inverted:
            return !leaves_a_one;
        case Fault::no_division:
            return has_a_one(crc);
        case Fault::ignores_last_bit:
            return has_a_one(remainder_with({}, word.substr(0, word.size() - 1), generator));
        case Fault::ignores_first_bit:
            return has_a_one(remainder_with({}, word.substr(1), generator));
        case Fault::lost_leading_zeros:
            return leaves_a_one || crc.starts_with('0');
        case Fault::knows_the_answer:
            return word != test.codeword;
        case Fault::fixed_answer:
            return leaves_a_one || test.text != "HELLO";
        default:
            return leaves_a_one;
    }
}

}  // namespace crclib::grading
