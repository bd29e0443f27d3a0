#include "report/diagnosis_view.hpp"
#include "support/helpers.hpp"

namespace crclib::testing {
namespace {

std::string hint(const std::string& codeword, std::string_view divisor = "10011",
                 GeneratorIs certainty = GeneratorIs::known) {
    std::string all;
    for (const std::string& note : app::describe(diagnose(codeword, generator(divisor), certainty),
                                                 generator(divisor), certainty)) {
        all += note + '\n';
    }
    return all;
}

std::string crc_of(const std::string& data, const std::string& divisor) {
    return mod2_remainder(data + std::string(divisor.size() - 1, '0'), divisor);
}

std::string with_crc(const std::string& data, const std::string& divisor) {
    return data + crc_of(data, divisor);
}

/// What a student's program with this slip sends.
std::string slipped(Slip slip, const std::string& text, const std::string& divisor) {
    std::string data = ascii_to_binary(text);
    const std::string crc = crc_of(data, divisor);
    std::string work = data + std::string(crc.size(), '0');
    if (slip == Slip::lost_leading_zeros) {
        return data + crc.substr(std::min(crc.find('1'), crc.size() - 1));
    }
    if (slip == Slip::always_subtracts) {
        for (std::size_t step = 0; step < data.size(); ++step) {
            for (std::size_t bit = 0; bit < divisor.size(); ++bit) {
                work[step + bit] = work[step + bit] == divisor[bit] ? '0' : '1';
            }
        }
        return data + work.substr(data.size());
    }
    if (slip == Slip::unpadded_characters) {
        data.clear();
        for (const char character : text) {
            const std::string bits = ascii_to_binary({&character, 1});
            data += bits.substr(bits.find('1'));
        }
        return with_crc(data, divisor);
    }
    return work;
}

const std::vector<std::string> ordinary_words{"HELLO",
                                              "Hello",
                                              "hello",
                                              "Hi",
                                              "OK",
                                              "CRC",
                                              "data",
                                              "test",
                                              "Lab 5",
                                              "network",
                                              "Hello World",
                                              "hello world",
                                              "Data Communication",
                                              "socket",
                                              "frame",
                                              "Dhaka",
                                              "CSE",
                                              "abc",
                                              "Good morning",
                                              "sender",
                                              "receiver",
                                              "message",
                                              "Error",
                                              "TCP",
                                              "bit",
                                              "packet",
                                              "My name is Sam",
                                              "Test 123",
                                              "cat",
                                              "I am here",
                                              "University",
                                              "link layer",
                                              "Hello, World!",
                                              "yes",
                                              "no",
                                              "Java",
                                              "apple",
                                              "This is a test.",
                                              "GO",
                                              "computer"};

}  // namespace

class Slips : public ::testing::TestWithParam<Slip> {};
INSTANTIATE_TEST_SUITE_P(All, Slips,
                         ::testing::Values(Slip::lost_leading_zeros, Slip::zeros_for_crc,
                                           Slip::always_subtracts, Slip::unpadded_characters));

TEST_P(Slips, AreNamedNineTimesInTenUnderAKnownGenerator) {
    for (const char* name : {"1101", "10011", "CRC-8", "CRC-16", "CRC-32"}) {
        const std::string divisor = generator(name).to_bits();
        std::size_t shown = 0;
        std::size_t named = 0;
        for (const std::string& text : ordinary_words) {
            const std::string sent = slipped(GetParam(), text, divisor);
            if (sent != with_crc(ascii_to_binary(text), divisor)) {
                ++shown;
                const Diagnosis diagnosis = diagnose(sent, generator(name));
                if (std::ranges::count(diagnosis.findings, GetParam(), &Finding::slip) > 0) {
                    ++named;
                }
            }
        }
        EXPECT_GT(shown, 10U) << name;
        EXPECT_GE(10 * named, 9 * shown) << name;
    }
}

TEST(Diagnosis, ARightCodewordUnderAnotherShortGeneratorIsToldItsOwn) {
#ifdef CRCLAB_SANITIZED
    constexpr std::uint64_t stride = 11;  // The optimised build tries all the data.
#else
    constexpr std::uint64_t stride = 1;
#endif
    for (std::uint64_t odd = 0b1001; odd <= 0b111111; odd += 2) {
        const Polynomial own{odd};
        // A 1, then up to 10 data bits.
        for (std::uint64_t marked = 2; marked < 2048; marked += stride) {
            const std::string codeword =
                with_crc(Polynomial{marked}.to_bits().substr(1), own.to_bits());
            if (check(codeword, lab_generator()).error_detected) {
                const Diagnosis diagnosis =
                    diagnose(codeword, lab_generator(), GeneratorIs::assumed);
                ASSERT_EQ(std::ranges::count(diagnosis.other_generators, own), 1) << codeword;
            }
        }
    }
}

TEST(Diagnosis, ASlipIsAFactOnlyUnderAKnownGenerator) {
    EXPECT_THAT(hint(hello_bits + "0000"), AllOf(HasSubstr("ends in zeros"), HasSubstr("1111")));
    EXPECT_THAT(hint(hello_bits + "0000", "10011", GeneratorIs::assumed),
                AllOf(HasSubstr("a possible cause"), Not(HasSubstr("Replace"))));
    // This is a right codeword under 1001, and too short to show a slip.
    EXPECT_THAT(hint("100100000", "10011", GeneratorIs::assumed),
                AllOf(HasSubstr("checks under 1001"), Not(HasSubstr("cause"))));
}

TEST(Diagnosis, ShortFramesAreNotBlamedOnASlipThatChanceExplains) {
    for (const char* name : {"1101", "10011", "CRC-8"}) {
        const std::string divisor = generator(name).to_bits();
        Random random{divisor.size()};
        std::size_t blamed = 0;
        constexpr std::size_t trials = 3000;
        for (std::size_t trial = 0; trial < trials; ++trial) {
            const std::string word = with_crc(random_bits(random, 1 + random.below(24)), divisor);
            const std::string damaged = flipped(word, {1 + random.below(word.size())});
            for (const std::string& sent : {word, damaged}) {
                if (!hint(sent, name).empty()) {
                    ++blamed;
                }
            }
        }
        EXPECT_LT(blamed, 2 * trials / 200) << name;
    }
}

TEST(Diagnosis, ARemainderWithoutItsLeadingZeros) {
    EXPECT_THAT(hint(hello_bits + "110101", "CRC-8"), HasSubstr("00110101 lost its leading zeros"));
}

TEST(Diagnosis, TheHandoutsCrcForHelloIsExplained) {
    for (const GeneratorIs certainty : {GeneratorIs::known, GeneratorIs::assumed}) {
        EXPECT_THAT(hint(hello_bits + "1011", "10011", certainty), HasSubstr("docs/handouts.md"));
    }
}

TEST(Diagnosis, AnotherGenerator) {
    EXPECT_THAT(hint(with_crc(hello_bits, "100000111")), HasSubstr("CRC-8"));
    EXPECT_THAT(hint(with_crc(hello_bits, "10001000000100001"), "CRC-16"), HasSubstr("CRC-CCITT"));
    EXPECT_THAT(hint(with_crc(hello_bits, "1101")), HasSubstr("1101"));
}

TEST(Diagnosis, SevenBitCharactersWhetherOrNotTheCodewordChecks) {
    const std::string data = parse_bits("1001000 1000101 1001100 1001100 1001111");
    EXPECT_THAT(hint(with_crc(data, "10011")), HasSubstr("7-bit characters (\"HELLO\")"));
    EXPECT_THAT(hint(data + "1111"), HasSubstr("7-bit"));
}

TEST(Diagnosis, NoHintForAGoodCodewordOrAFlipInTheData) {
    for (const std::string& text : ordinary_words) {
        EXPECT_EQ(hint(with_crc(ascii_to_binary(text), "10011")), "") << text;
    }
    EXPECT_EQ(hint("100000001", "1101"), "");
    for (std::size_t position = 1; position <= hello_bits.size(); ++position) {
        EXPECT_EQ(hint(flipped(hello_codeword, {position})), "") << position;
    }
}

}  // namespace crclib::testing
