#include "grading/short_cases.hpp"

#include <algorithm>
#include <utility>

#include "crclib/bits.hpp"
#include "grading/slips.hpp"

namespace crclib::grading {

Case make_case(Role role, std::string name, const Polynomial& generator, const std::string& text,
               const std::string& data, const std::vector<std::size_t>& flips) {
    const std::string codeword = codeword_with({}, data, generator.to_bits());
    std::string sent = codeword;
    for (const std::size_t position : flips) {
        char& bit = sent.at(position - 1);
        bit = bit == '0' ? '1' : '0';
    }
    std::string expected = codeword;
    if (role == Role::receiver) {
        const bool is_error = has_a_one(remainder_with({}, sent, generator.to_bits()));
        expected = is_error ? "error" : "clean";
    }
    return {std::move(name), generator, text, data, codeword, sent, expected};
}

std::vector<std::size_t> flips_of(const Polynomial& pattern, std::size_t last) {
    std::vector<std::size_t> flips;
    for (std::size_t exponent = 0; exponent < last; ++exponent) {
        if (pattern.coefficient(exponent)) {
            flips.push_back(last - exponent);
        }
    }
    return flips;
}

Case sender_case_under(const Polynomial& generator, const Case& test) {
    return make_case(Role::sender, test.name, generator, test.text, test.data);
}

Case in_own_coding(Fault coding, const Case& test) {
    Case own = test;
    own.data = data_with(coding, test);
    own.codeword = codeword_with({}, own.data, test.generator.to_bits());
    own.sent = own.codeword;
    for (std::size_t index = 0; index < test.sent.size(); ++index) {
        if (test.sent[index] != test.codeword[index]) {
            // A flip in a bit that this coding leaves out moves to the first bit.
            const std::size_t from_the_right = std::min(test.sent.size() - index, own.sent.size());
            const std::size_t place = own.sent.size() - from_the_right;
            own.sent[place] = own.codeword[place] == '0' ? '1' : '0';
        }
    }
    return own;
}

ShortCases::ShortCases(Role role, DataShape shape, std::uint64_t seed)
    : role_{role}, shape_{shape}, random_{seed} {}

Case ShortCases::draw(const Polynomial& generator, std::size_t bits) {
    constexpr std::string_view alphabet = "ABCDEFGHIJKLMNOPRSTUVWXYZabcdefghijklmnoprstuvwxyz";
    std::string text;
    std::string data = "1";
    if (shape_.is_text) {
        while (8 * text.size() < bits) {
            text += alphabet[static_cast<std::size_t>(random_.below(alphabet.size()))];
        }
        data = ascii_to_binary(text);
    }
    while (data.size() < bits) {
        data += random_.below(2) == 0 ? '0' : '1';
    }
    return make_case(role_, std::to_string(data.size()) + " bits of data", generator, text, data);
}

bool ShortCases::is_avoided(const Case& test) const {
    const std::string crc = test.codeword.substr(test.data.size());
    const bool is_near_padded_data = std::ranges::count(crc, '1') == 1;
    const bool is_near_bare_remainder = std::ranges::count(test.data, '1') < 3;
    return shape_.suits_a_channel && (is_near_padded_data || is_near_bare_remainder);
}

Case short_data_case(Role role) {
    // The CRC is 00011. It ends in 1, so a last bit that is left at 0 shows.
    return make_case(role, "data shorter than its CRC", Polynomial{0b110101}, "", "1001");
}

Case ShortCases::clean(const Polynomial& generator, std::size_t bits) {
    // A CRC of all zeros looks like no CRC at all, so it gets a case of its own.
    const auto is_useful = [&](const Case& test) {
        const Case own = shape_.coding ? in_own_coding(*shape_.coding, test) : test;
        return has_a_one(own.codeword.substr(own.data.size())) && !is_avoided(own);
    };
    const auto is_new = [&](const Case& test) { return std::ranges::count(used_, test.data) == 0; };
    constexpr int most_tries = 50;
    Case test = draw(generator, bits);
    for (int tries = 0; tries < most_tries && !(is_useful(test) && is_new(test)); ++tries) {
        test = draw(generator, bits);
    }
    // Short data has few values, so in the end one has to be used again.
    for (int tries = 0; tries < most_tries && !is_useful(test); ++tries) {
        test = draw(generator, bits);
    }
    used_.push_back(test.data);
    return test;
}

Case ShortCases::flipped(const Polynomial& generator, std::size_t bits,
                         const std::vector<std::size_t>& flips, std::string name) {
    const Case test = clean(generator, bits);
    return make_case(role_, std::move(name), generator, test.text, test.data, flips);
}

/// A wide CRC of all zeros is too rare to find in short data. Then the case is left out.
void ShortCases::add_with_crc(std::vector<Case>& cases, const Polynomial& generator,
                              const std::string& start, const std::string& name) {
    for (int tries = 0; tries < 300; ++tries) {
        Case test = draw(generator, shape_.bits);
        if (test.codeword.substr(test.data.size()).starts_with(start) && !is_avoided(test)) {
            test.name = name;
            cases.push_back(test);
            return;
        }
    }
}

void ShortCases::add_damaged(std::vector<Case>& cases, const Polynomial& generator, Damage damage) {
    const std::size_t bits = shape_.bits;
    const std::size_t degree = generator.degree();
    if (damage == Damage::one_flip) {
        // A program may count positions from 0 or from 1. These are inside the word either way.
        const std::size_t last = bits + degree - 1;
        for (const std::size_t position :
             {last, last - 1, bits + 1, bits, bits / 2, bits / 4 + 1}) {
            const std::size_t inside = std::min(position, last);
            cases.push_back(flipped(generator, bits, {inside}, "one flip"));
        }
        return;
    }
    cases.push_back(flipped(generator, bits, {1}, "a flip in the first bit"));
    cases.push_back(flipped(generator, bits, {bits}, "a flip in the last bit of the data"));
    cases.push_back(flipped(generator, bits, {2, bits - 1}, "two flips"));
    if (damage == Damage::in_the_data) {
        // Without this case, a program that only compares the data with what it sent would pass.
        const std::size_t long_enough = std::max(bits, (degree + 8) / 8 * 8);
        if (long_enough == bits || !shape_.is_fixed) {
            cases.push_back(with_unseen_damage(generator, long_enough, long_enough));
        }
        return;
    }
    const std::vector<Case> in_the_crc = flips_in_the_crc(generator);
    cases.insert(cases.end(), in_the_crc.begin(), in_the_crc.end());
    cases.push_back(with_unseen_damage(generator, bits, bits + degree));
}

/// The generator itself, laid over the word, leaves the remainder as it was.
Case ShortCases::with_unseen_damage(const Polynomial& generator, std::size_t bits,
                                    std::size_t last_flip) {
    return flipped(generator, bits, flips_of(generator, last_flip),
                   "damage that no CRC check can see");
}

std::vector<Case> ShortCases::all(const Polynomial& generator, Damage damage) {
    std::vector<Case> cases;
    add_with_crc(cases, generator, std::string(generator.degree(), '0'), "a CRC of all zeros");
    add_with_crc(cases, generator, "01", "a CRC that begins with 0");
    add_with_crc(cases, generator, "1", "a CRC that begins with 1");
    cases.push_back(clean(generator, shape_.bits));
    if (shape_.is_text) {
        const std::string text(shape_.bits / 8, '7');
        cases.push_back(make_case(role_, "a digit", generator, text, ascii_to_binary(text)));
    } else {
        const std::string data = "00" + clean(generator, shape_.bits - 2).data;
        cases.push_back(make_case(role_, "data that begins with zeros", generator, "", data));
    }
    if (!shape_.is_text && !shape_.is_fixed) {
        cases.push_back(clean(generator, shape_.bits - 1));
        cases.push_back(clean(generator, shape_.bits - 2));
    }
    if (role_ == Role::receiver) {
        add_damaged(cases, generator, damage);
    }
    return cases;
}

std::vector<Case> ShortCases::few(const Polynomial& generator, Damage damage) {
    std::vector<Case> cases{clean(generator, shape_.bits), clean(generator, shape_.bits)};
    if (role_ == Role::receiver && damage == Damage::any) {
        const std::vector<Case> in_the_crc = flips_in_the_crc(generator);
        cases.insert(cases.end(), in_the_crc.begin(), in_the_crc.end());
    } else if (role_ == Role::receiver) {
        cases.push_back(flipped(generator, shape_.bits, {shape_.bits}, "a late flip"));
    }
    return cases;
}

std::vector<Case> ShortCases::flips_in_the_crc(const Polynomial& generator) {
    // The remainder of a flip inside the CRC is that very bit. Of a wide CRC, the ends are tried.
    const std::size_t degree = generator.degree();
    std::vector<Case> cases;
    for (std::size_t place = 1; place <= degree; ++place) {
        if (place <= 4 || place + 2 > degree) {
            const std::string name = "a flip in bit " + std::to_string(place) + " of the CRC";
            cases.push_back(flipped(generator, shape_.bits, {shape_.bits + place}, name));
        }
    }
    return cases;
}

std::vector<Case> ShortCases::other_remainders(const Polynomial& generator) {
    const std::size_t degree = generator.degree();
    constexpr std::size_t highest_degree = 4;
    std::vector<Case> cases;
    if (degree > highest_degree) {
        return cases;
    }
    for (std::size_t remainder = 1; remainder < (1U << degree); ++remainder) {
        const std::vector<std::size_t> flips =
            flips_of(Polynomial{remainder}, shape_.bits + degree);
        if (flips.size() > 1) {
            cases.push_back(flipped(generator, shape_.bits, flips, "several flips in the CRC"));
        }
    }
    return cases;
}

std::size_t ShortCases::varied_length(std::size_t index) const {
    if (shape_.is_text || shape_.is_fixed || shape_.bits < 8) {
        return shape_.bits;
    }
    return shape_.bits - index % 3;
}

std::vector<Case> ShortCases::more(const Polynomial& generator, Damage damage, std::size_t count) {
    std::size_t last_position = shape_.bits;
    if (damage == Damage::any) {
        last_position += generator.degree();
    }
    std::vector<Case> cases;
    if (role_ == Role::receiver && damage == Damage::any) {
        cases = other_remainders(generator);
    }
    for (std::size_t index = 0; index < count; ++index) {
        if (role_ == Role::sender || index % 2 == 0) {
            cases.push_back(clean(generator, varied_length(index)));
            continue;
        }
        const auto position = 1 + static_cast<std::size_t>(random_.below(last_position));
        cases.push_back(flipped(generator, shape_.bits, {position}, "one flip"));
    }
    return cases;
}

}  // namespace crclib::grading
