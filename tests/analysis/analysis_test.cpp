#include <algorithm>
#include <cmath>
#include <set>

#include "analysis/choose.hpp"
#include "analysis/patterns.hpp"
#include "analysis/published_generators.hpp"
#include "analysis/weights.hpp"
#include "arithmetic/factors.hpp"
#include "support/helpers.hpp"

namespace crclib::testing {
namespace {

using Numbers = std::vector<std::uint64_t>;

/// By multiplying the generator with every non-zero data word.
Numbers brute_force_weights(const Polynomial& divisor, std::size_t data_bits) {
    Numbers counts(data_bits + divisor.degree() + 1);
    for (std::uint64_t factor = 1; factor >> data_bits == 0; ++factor) {
        ++counts[(divisor * Polynomial{factor}).weight()];
    }
    return counts;
}

std::size_t lightest(const Numbers& counts) {
    return static_cast<std::size_t>(
        std::ranges::find_if(counts, [](std::uint64_t count) { return count > 0; }) -
        counts.begin());
}

bool goes_undetected(const Numbers& positions, std::uint64_t length, const Polynomial& divisor) {
    Polynomial sum;
    for (const std::uint64_t position : positions) {
        sum = sum + power_of_x_mod(length - position, divisor);
    }
    return sum.is_zero() && positions.back() <= length;
}

/// By following the chance of each remainder bit by bit, which only ever adds.
double trellis_probability(const Polynomial& divisor, std::size_t length, double rate) {
    std::vector<double> damaged(std::size_t{1} << divisor.degree());
    double clean = 1;
    for (std::size_t exponent = 0; exponent < length; ++exponent) {
        const std::uint64_t syndrome = power_of_x_mod(exponent, divisor).word();
        const std::vector<double> before = damaged;
        for (std::size_t remainder = 0; remainder < damaged.size(); ++remainder) {
            damaged[remainder] =
                before[remainder] * (1 - rate) + before[remainder ^ syndrome] * rate;
        }
        damaged[syndrome] += clean * rate;
        clean *= 1 - rate;
    }
    return damaged[0];
}

Weights weights_of(std::string_view text, std::uint64_t data_bits) {
    return {generator(text), distance_profile(generator(text)), data_bits};
}

}  // namespace

TEST(Factors, MultiplyBackAndHaveNoDivisors) {
    Random random{9};
    for (int trial = 0; trial < 150; ++trial) {
        const Polynomial whole = Polynomial::from_bits(
            "1" + random_bits(random, 1 + random.below(trial < 140 ? 20 : 200)));
        Polynomial product{1};
        for (const auto& [factor, multiplicity] : factorize(whole)) {
            for (std::size_t count = 0; count < multiplicity; ++count) {
                product = product * factor;
            }
            for (std::uint64_t divisor = 2;
                 divisor < 2048 && Polynomial{divisor}.degree() < factor.degree(); ++divisor) {
                ASSERT_FALSE((factor % Polynomial{divisor}).is_zero()) << factor.to_string();
            }
        }
        ASSERT_EQ(product, whole);
    }
}

TEST(Period, AgreesWithCountingAndWithKnownPrimitivePolynomials) {
    for (std::uint64_t value = 3; value < 1024; value += 2) {
        std::uint64_t steps = 0;
        Polynomial power{1};
        do {
            power.multiply_by_x(Polynomial{value});
            ++steps;
        } while (power != Polynomial{1});
        ASSERT_EQ(period(Polynomial{value}), steps) << value;
    }
    EXPECT_EQ(period(generator("x^64+x^4+x^3+x+1")), UINT64_MAX);
    EXPECT_EQ(period(generator("x^1024+1")), 1024U);
    EXPECT_EQ(period(generator("x^67+1")), 67U);
    EXPECT_EQ(period(generator("x^127+x+1")), std::nullopt);
}

TEST(Distance, KoopmansProfilesAreReproducedWithWitnesses) {
    // Philip Koopman, Carnegie Mellon University, CC BY 4.0.
    const std::vector<std::pair<std::uint64_t, Numbers>> published{
        {0xb, {4}},
        {0x13, {11}},
        {0x25, {26}},
        {0x107, {119, 119}},
        {0x1d5, {85, 85, 2, 2}},
        {0x633, {501, 501, 3, 3}},
        {0x180f, {2035, 2035, 1, 1}},
        {0xc599, {112, 112, 112, 112, 7, 7}},
        {0x11021, {32751, 32751}},
        {0x13d65, {135, 135, 135, 135, 6, 6, 4, 4}},
        {0x18005, {32751, 32751}},
        {0x15d6dcb, {4070, 4070, 2024, 2024, 71, 71, 17, 17, 2, 2, 2, 2, 2, 2}},
        {0x1864cfb, {8388583, 8388583, 517, 517, 30, 30, 9, 9, 3, 3, 1, 1}},
        {0x104c11db7, {4294967263, 91607, 2974, 268, 171, 91, 57, 34, 21, 12, 10, 10, 10}},
        {0x11edc6f41,
         {2147483615, 2147483615, 5243, 5243, 177, 177, 47, 47, 20, 20, 8, 8, 6, 6, 1, 1}},
        {0x1741b8cd7, {114663, 114663, 16360, 16360, 152, 152, 18, 18, 16, 16, 4, 4, 2, 2, 2, 2}}};
    for (const auto& [value, expected] : published) {
        const Polynomial divisor{value};
        Numbers computed;
        for (const DistanceLimit& reach : distance_profile(divisor).limits) {
            computed.push_back(reach.data_bits);
            ASSERT_TRUE(reach.exact());
            EXPECT_LE(reach.witness.size(), computed.size() + 1);
            EXPECT_TRUE(
                goes_undetected(reach.witness, reach.data_bits + 1 + divisor.degree(), divisor));
        }
        EXPECT_EQ(computed, expected) << divisor.to_hex();
    }
}

class PublishedDegree : public ::testing::TestWithParam<std::size_t> {};
INSTANTIATE_TEST_SUITE_P(Distance, PublishedDegree, ::testing::Range<std::size_t>(17, 33),
                         ::testing::PrintToStringParamName());

TEST_P(PublishedDegree, EachGeneratorHoldsWhatItClaims) {
#ifdef CRCLAB_SANITIZED
    if (GetParam() > 26) {
        GTEST_SKIP() << "the optimised build runs this long search";
    }
#endif
    std::size_t tried = 0;
    for (const PublishedGenerator& entry : published_generators()) {
        if (const Polynomial divisor{entry.generator}; divisor.degree() == GetParam()) {
            EXPECT_EQ(distance_profile(divisor).longest_data(entry.distance), entry.data_bits)
                << divisor.to_hex();
            ++tried;
        }
    }
    EXPECT_GT(tried, 5U);
}

TEST(Distance, TooLargeASearchGivesBoundsAndNoWitness) {
    const Profile profile = distance_profile(generator("x^82+x^77+x^76+x^71+x^67+x^66+1"));
    EXPECT_FALSE(profile.limits.back().exact());
    EXPECT_FALSE(profile.distance_at(100).exact());
    EXPECT_EQ(profile.distance_at(1).at_least, 7U);
}

TEST(Weights, AgreeWithBruteForceForEveryGeneratorUpToDegreeSix) {
    for (std::uint64_t value = 2; value < 128; ++value) {
        const Polynomial divisor{value};
        const Profile profile = distance_profile(divisor);
        for (std::size_t data_bits = 1; data_bits <= 9; ++data_bits) {
            SCOPED_TRACE(divisor.to_bits() + " at " + std::to_string(data_bits));
            const Numbers expected = brute_force_weights(divisor, data_bits);
            const std::size_t length = expected.size() - 1;
            const Weights weights{divisor, profile, data_bits};
            ASSERT_EQ(profile.distance_at(data_bits).at_least, lightest(expected));
            ASSERT_TRUE(profile.distance_at(data_bits).exact());
            for (std::size_t weight = 1; weight <= length; ++weight) {
                ASSERT_EQ(weights.counts().at(weight), expected[weight]);
                ASSERT_EQ(count_undetected(divisor, data_bits, weight), expected[weight]);
            }
            for (const double rate : {0.0, 1e-12, 1e-3, 0.5, 0.9, 1.0}) {
                double chance = 0;
                for (std::size_t weight = 1; weight <= length; ++weight) {
                    chance += static_cast<double>(expected[weight]) * std::pow(rate, weight) *
                              std::pow(1 - rate, length - weight);
                }
                ASSERT_NEAR(weights.undetected_at(rate).value, chance, 1e-11 * chance) << rate;
            }
        }
    }
}

TEST(Weights, LongFramesAgreeWithATrellisAtEveryRate) {
    for (const char* text : {"10011", "11100", "CRC-8", "110101", "100"}) {
        for (const std::size_t data_bits : {70U, 400U}) {
            const Weights weights = weights_of(text, data_bits);
            for (const double rate :
                 {1e-12, 1e-6, 0.019, 0.021, 0.11, 0.5, 0.8, 0.97, 0.999999, 1.0}) {
                const double expected = trellis_probability(
                    generator(text), data_bits + generator(text).degree(), rate);
                EXPECT_NEAR(weights.undetected_at(rate).value, expected, 1e-9 * expected)
                    << text << " " << data_bits << " " << rate;
            }
        }
    }
}

TEST(Weights, PublishedCounts) {
    const Weights ethernet = weights_of("CRC-32", 12112);
    EXPECT_EQ(ethernet.counts().at(4), 223059U);
    const Probability chance = ethernet.undetected_at(1e-12);
    EXPECT_FALSE(chance.exact);
    EXPECT_NEAR(chance.value, 223059e-48, 1e-48);
    // The bounds differ by the chance of five flips or more, which is under (12144e-12)^5 / 5!.
    EXPECT_NEAR(chance.at_least, 223059e-48 * std::pow(1 - 1e-12, 12140), 1e-48);
    EXPECT_GT(chance.at_most, chance.at_least);
    EXPECT_LT(chance.at_most - chance.at_least, std::pow(12144e-12, 5) / 120);
    EXPECT_NEAR(ethernet.undetected_at(0.5).value, 0x1p-32, 1e-20);
    EXPECT_EQ(weights_of("CRC-CCITT", 48).counts().at(4), 84U);
}

TEST(Weights, TheDualCodeAndTheSearchAgreeAtDegree24) {
    const Weights weights = weights_of("CRC-24/OPENPGP", 600);
    EXPECT_TRUE(weights.undetected_at(1e-12).exact);
    for (const std::size_t weight : {4U, 6U}) {
        EXPECT_EQ(weights.counts().at(weight),
                  count_undetected(generator("CRC-24/OPENPGP"), 600, weight));
    }
}

TEST(Weights, ShortDataIsExactAtAnyDegree) {
    for (const char* text : {"CRC-32", "CRC-82/DARC", "x^200+x^3+1"}) {
        const Numbers expected = brute_force_weights(generator(text), 6);
        const Weights weights = weights_of(text, 6);
        const std::size_t distance = lightest(expected);
        EXPECT_EQ(weights.distance().at_most, distance);
        EXPECT_TRUE(weights.distance().exact() && weights.undetected_at(1e-3).exact);
        EXPECT_EQ(weights.counts().at(distance), expected[distance]);
        EXPECT_EQ(list_undetected(generator(text), 6, distance + 2, 100).patterns.size(),
                  expected[distance + 2]);
    }
    // On longer data, the generator's own 30 shifts are still known.
    EXPECT_NEAR(weights_of("x^65+x^18+1", 30).undetected_at(1e-3).at_least,
                30e-9 * std::pow(0.999, 92), 1e-15);
}

TEST(Patterns, EachIsListedOnceAndGoesUndetected) {
    const PatternList list = list_undetected(generator("CRC-CCITT"), 48, 4, 1000);
    EXPECT_EQ(std::set(list.patterns.begin(), list.patterns.end()).size(), 84U);
    for (const Numbers& pattern : list.patterns) {
        EXPECT_TRUE(goes_undetected(pattern, 64, generator("CRC-CCITT")));
    }
    EXPECT_TRUE(list.complete);
    EXPECT_FALSE(list_undetected(generator("CRC-CCITT"), 48, 4, 83).complete);
    EXPECT_THAT(list_undetected(generator("1011"), 5, 2, 10).patterns, ElementsAre(Numbers{1, 8}));
}

TEST(Exercise, ChoosingAGenerator) {
    // Koopman's optima.
    const Choice six = choose_for_distance(135, 6).value();
    EXPECT_EQ(six.generator.degree(), 16U);
    EXPECT_EQ(six.profile.longest_data(6), 135U);
    EXPECT_EQ(choose_for_distance(53, 5)->generator.degree(), 12U);
#ifndef CRCLAB_SANITIZED  // The optimised build runs these long searches.
    EXPECT_EQ(choose_for_distance(136, 6)->generator.to_hex(), "0x2e49d");
    EXPECT_EQ(choose_for_distance(54, 5)->generator.degree(), 14U);
#endif
    EXPECT_EQ(choose_for_degree(52, 13).profile.longest_data(5), 52U);
    EXPECT_EQ(choose_for_degree(53, 13).distance, 4U);
    EXPECT_EQ(standard_that_holds(135, 6), "CRC-16/DNP");
}

TEST(Choose, AgreesWithTheRuleAppliedByBruteForce) {
    constexpr std::size_t data_bits = 3;
    const auto reach = [](const Polynomial& divisor, std::size_t distance) {
        std::int64_t bits = 0;
        while (lightest(brute_force_weights(divisor, static_cast<std::size_t>(bits) + 1)) >=
               distance) {
            ++bits;
        }
        return bits;
    };
    for (const std::size_t distance : {4U, 5U, 6U}) {
        std::vector<std::tuple<std::size_t, std::int64_t, std::int64_t, Numbers, std::uint64_t>>
            ranked;
        for (std::uint64_t value = 2;
             ranked.empty() || Polynomial{value}.degree() == std::get<0>(ranked[0]); ++value) {
            const Polynomial divisor{value};
            if (const Numbers counts = brute_force_weights(divisor, data_bits);
                lightest(counts) >= distance) {
                ranked.emplace_back(divisor.degree(), -reach(divisor, distance),
                                    -reach(divisor, distance + 1), counts, value);
            }
        }
        EXPECT_EQ(choose_for_distance(data_bits, distance)->generator.word(),
                  std::get<4>(std::ranges::min(ranked)))
            << distance;
    }
}

}  // namespace crclib::testing
