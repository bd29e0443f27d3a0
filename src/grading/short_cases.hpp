#pragma once

// Cases for a program of which nothing is known. Many students' arrays hold only 20 characters, so
// these are short. How long a codeword may be is a separate question.

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "crclib/grading.hpp"
#include "crclib/random.hpp"

namespace crclib::grading {

/// `text` is empty if the data is no text. `flips` count from 1.
[[nodiscard]] Case make_case(Role role, std::string name, const Polynomial& generator,
                             const std::string& text, const std::string& data,
                             const std::vector<std::size_t>& flips = {});
/// The positions of the pattern's ones, if its lowest bit lies on position `last`.
[[nodiscard]] std::vector<std::size_t> flips_of(const Polynomial& pattern, std::size_t last);
/// The same data under another generator, undamaged.
[[nodiscard]] Case sender_case_under(const Polynomial& generator, const Case& test);

/// The case for a program that turns text into bits in another way, such as 7 bits for a letter.
/// A verdict depends only on the flips, counted from the right. So the same flips are made there.
[[nodiscard]] Case in_own_coding(Fault coding, const Case& test);

/// The data that a program can take.
struct DataShape {
    bool is_text = false;
    std::size_t bits = 8;   ///< Of most cases. A multiple of 8 for text.
    bool is_fixed = false;  ///< No other length may be tried.
    /// The cases are for an inserted channel, which knows the codeword even with one bit flipped.
    /// So neither the padded data nor the finished division may be that close to it.
    bool suits_a_channel = false;
    /// How the program turns a text into bits, if not with 8 for each character.
    std::optional<Fault> coding = std::nullopt;
};

/// Four bits of data under a generator of six.
[[nodiscard]] Case short_data_case(Role role);

/// The damage that a receiver can be shown.
enum class Damage { any, in_the_data, one_flip };

class ShortCases {
public:
    ShortCases(Role role, DataShape shape, std::uint64_t seed);

    /// Undamaged data of about this many bits. No two calls give the same while there is a choice.
    [[nodiscard]] Case clean(const Polynomial& generator, std::size_t bits);
    [[nodiscard]] Case flipped(const Polynomial& generator, std::size_t bits,
                               const std::vector<std::size_t>& flips, std::string name);

    /// Every kind of case.
    [[nodiscard]] std::vector<Case> all(const Polynomial& generator, Damage damage);
    /// Enough to see that the program uses the generator that it is handed.
    [[nodiscard]] std::vector<Case> few(const Polynomial& generator, Damage damage);
    /// Random cases for a program that has passed the others. Some slips spoil only one case in
    /// ten.
    [[nodiscard]] std::vector<Case> more(const Polynomial& generator, Damage damage,
                                         std::size_t count);

private:
    [[nodiscard]] Case draw(const Polynomial& generator, std::size_t bits);
    [[nodiscard]] bool is_avoided(const Case& test) const;
    void add_with_crc(std::vector<Case>& cases, const Polynomial& generator,
                      const std::string& start, const std::string& name);
    [[nodiscard]] Case with_unseen_damage(const Polynomial& generator, std::size_t bits,
                                          std::size_t last_flip);
    [[nodiscard]] std::vector<Case> flips_in_the_crc(const Polynomial& generator);
    /// A check may be blind to just one remainder. A short generator has few, so all are tried.
    [[nodiscard]] std::vector<Case> other_remainders(const Polynomial& generator);
    /// What lies past the end of an array changes with the length, so three lengths take turns.
    [[nodiscard]] std::size_t varied_length(std::size_t index) const;
    void add_damaged(std::vector<Case>& cases, const Polynomial& generator, Damage damage);

    Role role_;
    DataShape shape_;
    Random random_;
    std::vector<std::string> used_;
};

}  // namespace crclib::grading
