#include "grading/recording.hpp"
#include "grading/words.hpp"

#include <algorithm>
#include <optional>

#include "wire/wire.hpp"

namespace crclib::grading {
namespace {

using Part = Replay::Part;

/// Every order of up to three fields that holds a whole codeword, the shortest first.
std::vector<std::vector<Field>> field_orders() {
    std::vector<std::vector<Field>> orders{{}};
    for (std::size_t index = 0; orders[index].size() < 3; ++index) {
        for (const Field field : {Field::codeword, Field::generator, Field::data, Field::crc,
                                  Field::name, Field::clean}) {
            std::vector<Field> longer = orders[index];
            if (std::ranges::find(longer, field) == longer.end()) {
                longer.push_back(field);
                orders.push_back(longer);
            }
        }
    }
    std::erase_if(orders, [](const std::vector<Field>& fields) {
        const Wire wire{.fields = fields};
        return !wire.has(Field::codeword) && !(wire.has(Field::data) && wire.has(Field::crc));
    });
    return orders;
}

/// Two arrays of different sizes look like one array with something left in it.
bool hides_a_field(std::string_view padding, const Case& test) {
    return contains(padding, '\0' + test.generator.to_bits()) ||
           contains(padding, '\0' + test.data);
}

/// What follows the NUL of a C string is whatever was in the array before.
bool fills_buffers(const std::vector<std::string>& texts, const Recording& recording) {
    const std::string_view bytes = recording.bytes;
    const std::size_t size = bytes.size() / texts.size();
    if (size * texts.size() != bytes.size()) {
        return false;
    }
    for (std::size_t index = 0; index < texts.size(); ++index) {
        const std::string_view array = bytes.substr(index * size, size);
        if (!array.starts_with(texts[index] + '\0') ||
            hides_a_field(array.substr(texts[index].size()), recording.test)) {
            return false;
        }
    }
    // An array of just the string's size would not fit the next string.
    return size > texts.front().size() + 1;
}

std::string bits_of_part(Part part, const Case& test) {
    std::string data = test.sent.substr(0, test.data.size());
    switch (part) {
        case Part::codeword:
            return test.sent;
        case Part::padded_data:
            return data + std::string(test.generator.degree(), '0');
        case Part::generator:
            return test.generator.to_bits();
        case Part::crc:
            return test.sent.substr(data.size());
        default:
            return data;
    }
}

}  // namespace

std::string joined_strings(const std::vector<std::string>& strings) {
    std::string bytes;
    for (const std::string& string : strings) {
        bytes += string;
    }
    return bytes;
}

std::vector<std::string> frame_strings(const Wire& wire, const Case& test) {
    const std::string& copied = wire.has(Field::clean) ? test.codeword : test.sent;
    return write_frame(wire, copied, test.sent, test.generator).strings;
}

std::vector<Wire> wires_of(const Recording& recording) {
    const auto& [test, bytes] = recording;
    std::vector<Wire> wires;
    for (const std::vector<Field>& fields : field_orders()) {
        std::vector<std::optional<char>> joins{std::nullopt};
        if (fields.size() > 1) {
            joins.insert(joins.end(), {',', ':', ' ', '|', ';', '#', '-', '\n'});
        }
        for (const std::optional<char> join : joins) {
            for (const Framing framing : {Framing::utf, Framing::line, Framing::raw}) {
                const Wire wire{.framing = framing, .fields = fields, .join = join};
                const bool is_sound = framing != Framing::line || join != '\n';
                if (is_sound && joined_strings(frame_strings(wire, test)) == bytes) {
                    wires.push_back(wire);
                }
            }
            Wire wire{.framing = Framing::raw, .fields = fields, .join = join};
            const std::vector<std::string> texts = frame_strings(wire, test);
            if (fills_buffers(texts, recording)) {
                wire.set_framing("buffer:" + std::to_string(bytes.size() / texts.size()));
                wires.push_back(wire);
            }
        }
    }
    return wires;
}

Replay::Replay(const Recording& recording) {
    std::vector<Piece> fields;
    for (const Part part :
         {Part::codeword, Part::padded_data, Part::data, Part::generator, Part::crc}) {
        for (const BitCoding coding :
             {BitCoding::low_byte_first, BitCoding::high_byte_first, BitCoding::line,
              BitCoding::utf, BitCoding::character, BitCoding::byte}) {
            // A few small numbers are found in any binary data.
            const bool is_too_common = (part == Part::crc && coding != BitCoding::character) ||
                                       (part == Part::generator && coding == BitCoding::byte);
            if (!is_too_common) {
                fields.push_back(
                    {part, coding, coded_bits(bits_of_part(part, recording.test), coding)});
            }
        }
    }
    std::string_view rest = recording.bytes;
    while (!rest.empty()) {
        const auto found = std::ranges::find_if(
            fields, [&](const Piece& field) { return rest.starts_with(field.bytes); });
        if (found != fields.end()) {
            pieces_.push_back(*found);
            rest.remove_prefix(found->bytes.size());
            continue;
        }
        if (pieces_.empty() || pieces_.back().part != Part::other) {
            pieces_.push_back({Part::other, BitCoding::character, ""});
        }
        pieces_.back().bytes += rest.front();
        rest.remove_prefix(1);
    }
}

bool Replay::has(Part part) const {
    return std::ranges::find(pieces_, part, &Piece::part) != pieces_.end();
}

bool Replay::has_data() const {
    return has(Part::codeword) || has(Part::padded_data) || has(Part::data);
}

bool Replay::has_crc() const {
    return has(Part::codeword) || has(Part::crc);
}

bool Replay::has_generator() const {
    return has(Part::generator);
}

std::vector<std::string> Replay::strings_for(const Case& test) const {
    std::vector<std::string> strings{""};
    bool follows_a_field = false;
    for (const Piece& piece : pieces_) {
        if (piece.part == Part::other) {
            strings.back() += piece.bytes;
            follows_a_field = piece.bytes.ends_with('\0') || piece.bytes.ends_with('\n');
            continue;
        }
        if (follows_a_field) {
            strings.emplace_back();
        }
        strings.back() += coded_bits(bits_of_part(piece.part, test), piece.coding);
        follows_a_field = true;
    }
    return strings;
}

}  // namespace crclib::grading
