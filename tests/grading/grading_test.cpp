// The grading rules, with functions in the place of students' programs.

#include "support/helpers.hpp"

namespace crclib::testing {
namespace {

using namespace grading;
using enum Fault;

/// The lab's division as students write it, with the usual slips at hand.
std::string divide(std::string work, const std::string& key, bool always = false,
                   std::size_t fewer = 0) {
    for (std::size_t at = 0; at + key.size() + fewer <= work.size(); ++at) {
        const bool subtract = always || work[at] == '1';
        for (std::size_t bit = 0; subtract && bit < key.size(); ++bit) {
            work[at + bit] = static_cast<char>('0' + (work[at + bit] != key[bit] ? 1 : 0));
        }
    }
    return work.substr(work.size() - key.size() + 1);
}

std::string zeros(const std::string& key) {
    return std::string(key.size() - 1, '0');
}

std::string with_crc(const std::string& data, const std::string& key) {
    return data + divide(data + zeros(key), key);
}

std::string each_character(const std::string& text, std::size_t width) {
    std::string bits;
    for (const char character : text) {
        const auto code = static_cast<unsigned char>(character);
        bits += Polynomial{code}.to_bits(width);
    }
    return bits;
}

std::string reversed(const std::string& text) {
    return {text.rbegin(), text.rend()};
}

bool has_one(const std::string& bits) {
    return bits.find('1') != std::string::npos;
}

Plan plan_for(Role role, std::uint64_t seed) {
    return {
        .role = role, .further_generators = {generator("1101"), generator("CRC-8")}, .seed = seed};
}

using Sender = std::function<std::string(const std::string& text, const std::string& key)>;
using Receiver = std::function<bool(const std::string& word, const std::string& key)>;

Report grade_sender(const Sender& sender, std::uint64_t seed = 0) {
    return grade(plan_for(Role::sender, seed), [&](const Case& test) {
        return Answer{sender(test.text, test.generator.to_bits())};
    });
}

Report grade_receiver(const Receiver& rejects, std::uint64_t seed = 0) {
    return grade(plan_for(Role::receiver, seed), [&](const Case& test) {
        return Answer{rejects(test.sent, test.generator.to_bits()) ? "error" : "clean"};
    });
}

}  // namespace

TEST(Grading, RightProgramsPassWithAnySeed) {
    for (std::uint64_t seed = 0; seed < 20; ++seed) {
        EXPECT_TRUE(
            grade_sender(
                [](auto& text, auto& key) { return with_crc(each_character(text, 8), key); }, seed)
                .passed());
        EXPECT_TRUE(
            grade_receiver([](auto& word, auto& key) { return has_one(divide(word, key)); }, seed)
                .passed());
    }
}

TEST(Grading, EachSlipOfASenderFailsAndIsNamed) {
    const auto bits = [](const std::string& text) { return each_character(text, 8); };
    const std::vector<std::pair<Fault, Sender>> senders{
        {zeros_for_crc, [&](auto& text, auto& key) { return bits(text) + zeros(key); }},
        {no_crc, [&](auto& text, auto& /*key*/) { return bits(text); }},
        {unpadded_characters,
         [](auto& text, auto& key) { return with_crc(each_character(text, 1), key); }},
        {seven_bits, [](auto& text, auto& key) { return with_crc(each_character(text, 7), key); }},
        {line_break, [&](auto& text, auto& key) { return with_crc(bits(text + '\n'), key); }},
        {first_word,
         [&](auto& text, auto& key) {
             return with_crc(bits(text.substr(0, text.find(' '))), key);
         }},
        {data_as_number,
         [&](auto& text, auto& key) {
             return with_crc(Polynomial::from_bits(bits(text)).to_bits(), key);
         }},
        {lost_leading_zeros,
         [&](auto& text, auto& key) {
             return bits(text) +
                    Polynomial::from_bits(divide(bits(text) + zeros(key), key)).to_bits();
         }},
        {always_subtracts,
         [&](auto& text, auto& key) {
             return bits(text) + divide(bits(text) + zeros(key), key, true);
         }},
        {stops_early,
         [&](auto& text, auto& key) {
             return bits(text) + divide(bits(text) + zeros(key), key, false, 1);
         }},
        {no_zeros_appended,
         [&](auto& text, auto& key) { return bits(text) + divide(bits(text), key); }},
        {other_generator, [&](auto& text, auto& /*key*/) { return with_crc(bits(text), "10011"); }},
        {sixteen_bits,
         [](auto& text, auto& key) { return with_crc(each_character(text, 16), key); }},
        {reversed_bits,
         [&](auto& text, auto& key) { return with_crc(reversed(bits(reversed(text))), key); }},
        {extra_zero,
         [&](auto& text, auto& key) {
             return bits(text) + divide(bits(text) + zeros(key) + '0', key);
         }},
        {zeros_kept,
         [&](auto& text, auto& key) {
             return bits(text) + zeros(key) + divide(bits(text) + zeros(key), key);
         }},
        {reversed_crc,
         [&](auto& text, auto& key) {
             return bits(text) + reversed(divide(bits(text) + zeros(key), key));
         }},
        {crc_first,
         [&](auto& text, auto& key) { return divide(bits(text) + zeros(key), key) + bits(text); }},
        {quotient_for_crc,
         [&](auto& text, auto& key) {
             const Polynomial dividend = Polynomial::from_bits(bits(text) + zeros(key));
             return bits(text) + (dividend / Polynomial::from_bits(key)).to_bits(8 * text.size());
         }},
        {data_overwritten,
         [&](auto& text, auto& key) {
             return std::string(8 * text.size(), '0') + divide(bits(text) + zeros(key), key);
         }},
        {fixed_answer, [](auto& /*text*/, auto& /*key*/) { return hello_codeword; }},
        {fixed_crc, [&](auto& text, auto& /*key*/) { return bits(text) + "1011"; }},
        {too_long, [&](auto& text, auto& key) { return with_crc(bits(text.substr(0, 12)), key); }}};
    for (std::uint64_t seed = 0; seed < 5; ++seed) {
        for (const auto& [fault, sender] : senders) {
            EXPECT_THAT(grade_sender(sender, seed).faults, ElementsAre(fault)) << seed;
        }
    }
}

TEST(Grading, EachSlipOfAReceiverFailsAndIsNamed) {
    const std::vector<std::pair<Fault, Receiver>> receivers{
        {accepts_all, [](auto& /*word*/, auto& /*key*/) { return false; }},
        {rejects_all, [](auto& /*word*/, auto& /*key*/) { return true; }},
        {inverted, [](auto& word, auto& key) { return !has_one(divide(word, key)); }},
        {part_of_remainder, [](auto& word, auto& key) { return divide(word, key).back() == '1'; }},
        {part_of_remainder,
         [](auto& word, auto& key) { return has_one(divide(word, key).substr(1)); }},
        {no_division, [](auto& word, auto& key) { return !word.ends_with(zeros(key)); }},
        {ignores_last_bit,
         [](auto& word, auto& key) {
             return has_one(divide(word.substr(0, word.size() - 1), key));
         }},
        {ignores_first_bit,
         [](auto& word, auto& key) { return has_one(divide(word.substr(1), key)); }},
        {lost_leading_zeros,
         [](auto& word, auto& key) {
             return has_one(divide(word, key)) || word[word.size() - key.size() + 1] == '0';
         }},
        {stops_early, [](auto& word, auto& key) { return has_one(divide(word, key, false, 1)); }},
        {other_generator, [](auto& word, auto& /*key*/) { return has_one(divide(word, "10011")); }},
        {too_long,
         [](auto& word, auto& key) { return word.size() > 100 || has_one(divide(word, key)); }}};
    for (std::uint64_t seed = 0; seed < 5; ++seed) {
        for (const auto& [fault, receiver] : receivers) {
            EXPECT_THAT(grade_receiver(receiver, seed).faults, ElementsAre(fault)) << seed;
        }
    }
}

TEST(Grading, AReceiverThatComparesWithTheOriginalIsNamed) {
    const Report report = grade(plan_for(Role::receiver, 0), [](const Case& test) {
        return Answer{test.sent == test.codeword ? "clean" : "error"};
    });
    EXPECT_THAT(report.faults, ElementsAre(knows_the_answer));
}

TEST(Grading, AConstantAnswerEarnsNothing) {
    EXPECT_EQ(grade_receiver([](auto& /*word*/, auto& /*key*/) { return false; }).credit(), 0);
    EXPECT_EQ(grade_receiver([](auto& /*word*/, auto& /*key*/) { return true; }).credit(), 0);
    EXPECT_EQ(grade_sender([](auto& text, auto& key) {
                  return each_character(text, 8) + zeros(key);
              }).credit(),
              0);
    const double partly = grade_receiver([](auto& word, auto& key) {
                              return divide(word, key).back() == '1';
                          }).credit();
    EXPECT_GT(partly, 0);
    EXPECT_LT(partly, 1);
}

TEST(Grading, SmallArraysAreACapacityUnlessMoreIsDemanded) {
    const auto ask = [](const Case& test) { return Answer{test.codeword.substr(0, 99)}; };
    const Report allowed = grade({.min_bits = 0}, ask);
    EXPECT_TRUE(allowed.passed());
    EXPECT_EQ(allowed.capacity, hello_codeword.size());
    EXPECT_THAT(grade({.min_bits = 1000}, ask).faults, ElementsAre(too_long));
}

TEST(Grading, RandomErrorsOfItsOwnAreToldApartFromASlip) {
    Random random{12};
    EXPECT_THAT(grade_receiver([&](auto& word, auto& key) {
                    return random.below(2) == 0 || has_one(divide(word, key));
                }).faults,
                ElementsAre(varies));
    EXPECT_THAT(grade_sender([&](auto& text, auto& key) {
                    return flipped(with_crc(each_character(text, 8), key), {1 + random.below(8)});
                }).faults,
                ElementsAre(varies));
}

TEST(Grading, AProgramThatNeverAnswersIsGivenUpAfterTwoCases) {
    int runs = 0;
    const Report report = grade({}, [&](const Case& /*test*/) {
        ++runs;
        return Answer{std::nullopt, "it hung", true};
    });
    EXPECT_EQ(runs, 2);
    EXPECT_EQ(report.passed_cases(), 0U);
    EXPECT_EQ(report.smallest_failure()->answer.trouble, "it hung");
    EXPECT_THAT(report.faults, ElementsAre(no_answer));
    EXPECT_TRUE(report.is_unclear());
    EXPECT_FALSE(report.cases.back().answer.was_run);
}

TEST(Verdicts, AreReadFromTheUsualWords) {
    for (const char* said :
         {"No error detected in transmission.", "No ERROR in Transmission.", "Accepted",
          "Data is error-free", "connection is accepted by server\nReminder=000\nAccepted",
          "CRC Error Detection\nFrame is valid", "Error detected: false",
          "Data received without any errors", "The frame is not corrupted",
          "Checking for errors...\nReceived correctly", "\x1b[32mOK\x1b[0m", "Errors found: 0",
          "NO_ERROR", "Error is not detected", "0 errors", "Frame no 1 is correct",
          "Errors were not found", "The frame is free of errors", "No. of errors: 0"}) {
        EXPECT_EQ(read_verdict(said).error_detected, false) << said;
    }
    for (const char* said :
         {"Error detected in transmission!", "Not Accepted", "Rejected",
          "not Recieved correctly.. data 101", "Data received successfully\nFrame is corrupted",
          "Client accepted\nINVALID", "CRC check failed",
          "Error detected. Attempting correction...\nThe correct codeword is 0101",
          "Remainder is not zero so error", "Error at bit 0", "Frame no 2 is corrupted",
          "The data is not error free", "Error: not divisible"}) {
        EXPECT_EQ(read_verdict(said).error_detected, true) << said;
    }
    for (const char* said :
         {"", "Remainder: 0000", "Do you want to add an error? (y/n)", "Connection accepted",
          "bind error", "Error detection using CRC", "No error\nError", "java.io.EOFException",
          "Traceback (most recent call last):\nValueError: invalid literal"}) {
        EXPECT_EQ(read_verdict(said).error_detected, std::nullopt) << said;
    }
}

TEST(Verdicts, BannersAreLeftOutAndOwnWordsWin) {
    EXPECT_EQ(read_verdict("Error lab 7\nGood", {}, "Error lab 5\n").error_detected, false);
    EXPECT_EQ(read_verdict("kein Fehler", {"kein Fehler", "Fehler"}).error_detected, false);
    EXPECT_EQ(read_verdict("FEHLER", {"kein Fehler", "Fehler"}).error_detected, true);
    EXPECT_EQ(read_verdict("no error", {"", "error"}).error_detected, false);
    EXPECT_EQ(read_verdict("0", {"0", "1"}).error_detected, false);
}

}  // namespace crclib::testing
