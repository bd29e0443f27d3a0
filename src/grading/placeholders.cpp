#include "grading/placeholders.hpp"

#include <algorithm>
#include <optional>

#include "grading/words.hpp"
#include "text/characters.hpp"

namespace crclib::grading {
namespace {

std::optional<std::string> placeholder_value(std::string_view name, const Case& test,
                                             std::uint16_t port) {
    if (name == "port") {
        return std::to_string(port);
    }
    if (name == "text") {
        return test.text;
    }
    if (name == "bits") {
        return test.data;
    }
    if (name == "generator") {
        return test.generator.to_bits();
    }
    if (name == "codeword") {
        return test.sent;
    }
    if (name == "received") {
        return test.sent.substr(0, test.data.size());
    }
    if (name == "crc") {
        return test.sent.substr(test.data.size());
    }
    if (name == "position") {
        const auto damaged = std::ranges::mismatch(test.sent, test.codeword).in1;
        return std::to_string(damaged - test.sent.begin() + 1);
    }
    return std::nullopt;
}

std::string with_separator(const std::string& bits, char separator) {
    std::string text;
    for (const char bit : bits) {
        if (!text.empty()) {
            text += separator;
        }
        text += bit;
    }
    return text;
}

/// 1101 is x^3+x^2+1, so its powers are "3 2 0".
std::string powers_of(const std::string& bits) {
    std::string text;
    for (std::size_t index = 0; index < bits.size(); ++index) {
        if (bits[index] == '1') {
            text += std::to_string(bits.size() - 1 - index) + ' ';
        }
    }
    return std::string{trim(text)};
}

/// Each bit doubles the number so far, and is then added. The digits are kept lowest first.
std::string in_decimal(const std::string& bits) {
    std::string digits = "0";
    for (const char bit : bits) {
        int carry = bit == '1' ? 1 : 0;
        for (char& digit : digits) {
            const int sum = 2 * (digit - '0') + carry;
            digit = static_cast<char>('0' + sum % 10);
            carry = sum / 10;
        }
        if (carry > 0) {
            digits += '1';
        }
    }
    std::ranges::reverse(digits);
    return digits;
}

std::optional<std::string> expand_placeholder(std::string_view inside, const Case& test,
                                              std::uint16_t port) {
    const std::size_t colon = inside.find(':');
    const std::string_view name = inside.substr(0, colon);
    std::optional<std::string> value = placeholder_value(name, test, port);
    if (colon == npos) {
        return value;
    }
    const std::string_view form = inside.substr(colon + 1);
    const std::size_t slash = form.find('/');
    if (name == "damaged" && slash != npos) {
        const bool is_damaged = test.sent != test.codeword;
        return std::string{is_damaged ? form.substr(0, slash) : form.substr(slash + 1)};
    }
    if (name == "position") {
        return test.sent == test.codeword ? std::string{form} : value;
    }
    if (name == "generator" && form == "polynomial") {
        return test.generator.to_string();
    }
    if (!value || value->empty()) {
        return std::nullopt;
    }
    if (form == "length") {
        return std::to_string(value->size());
    }
    if (form == "degree") {
        return std::to_string(value->size() - 1);
    }
    if (form == "terms") {
        return std::to_string(std::ranges::count(*value, '1'));
    }
    if (form == "powers") {
        return powers_of(*value);
    }
    if (form == "tail") {
        return value->substr(1);
    }
    if (form == "decimal") {
        return in_decimal(*value);
    }
    if (form == "spaced") {
        return with_separator(*value, ' ');
    }
    if (form == "lines") {
        return with_separator(*value, '\n');
    }
    return std::nullopt;
}

}  // namespace

std::string fill_in(std::string_view text, const Case& test, std::uint16_t port) {
    std::string filled;
    while (!text.empty()) {
        std::optional<std::string> value;
        std::size_t end = npos;
        if (text.starts_with('{')) {
            end = text.substr(0, 40).find('}');
        }
        if (end != npos) {
            value = expand_placeholder(text.substr(1, end - 1), test, port);
        }
        if (value) {
            filled += *value;
            text.remove_prefix(end + 1);
        } else {
            filled += text.front();
            text.remove_prefix(1);
        }
    }
    return filled;
}

bool holds_value(std::string_view text, std::string_view name) {
    for (const char* form :
         {"}", ":spaced}", ":lines}", ":polynomial}", ":powers}", ":tail}", ":decimal}"}) {
        if (contains(text, '{' + std::string{name} + form)) {
            return true;
        }
    }
    return false;
}

}  // namespace crclib::grading
