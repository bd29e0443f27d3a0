#include "support/wire_cases.hpp"
#include "support/wire_script.hpp"

namespace crclib::testing {
namespace {

using namespace std::string_literals;
using Texts = std::vector<std::string>;

const std::string good = "11010110111110";
const std::string bad = "11110110111110";

Texts read_as(const std::string& bytes, const Wire& told = {},
              std::size_t piece = std::string::npos) {
    return hear({bytes}, told, piece).read_as();
}

}  // namespace

class WireCases : public ::testing::TestWithParam<WireCase> {};
INSTANTIATE_TEST_SUITE_P(All, WireCases, ::testing::ValuesIn(wire_cases()));

TEST_P(WireCases, GiveTheirVerdictsWholeAndByteByByte) {
    for (const std::size_t piece : {std::string::npos, std::size_t{1}}) {
        const Heard heard =
            hear(GetParam().bursts, wire(GetParam().framing, GetParam().fields), piece);
        const std::string verdicts = heard.verdicts();
        EXPECT_EQ(verdicts, GetParam().verdicts);
        EXPECT_EQ(heard.refused_at_once, verdicts.empty());
        EXPECT_THAT(heard.refusal, HasSubstr(verdicts.empty() ? GetParam().noted.front() : ""));
    }
}

class WireLayout : public ::testing::TestWithParam<Layout> {};
INSTANTIATE_TEST_SUITE_P(All, WireLayout, ::testing::ValuesIn(layouts(hello_codeword)));

TEST_P(WireLayout, IsReadHoweverItIsSplit) {
    for (std::size_t piece = 1; piece <= GetParam().bytes.size(); ++piece) {
        ASSERT_EQ(read_as(GetParam().bytes, {}, piece), GetParam().read_as) << piece;
    }
}

TEST(Wire, AStringThatIsCutShortGivesNoVerdict) {
    for (const auto& [framing, first, second] :
         {std::tuple{"", utf(hello_codeword), utf("10011")},
          {"", hello_codeword + "\n", "10011\n"s},
          {"buffer:100", array(hello_codeword), array("10011")}}) {
        for (std::size_t size = 1; size < second.size(); ++size) {
            const Heard heard = hear({first + second.substr(0, size)}, wire(framing));
            ASSERT_THAT(heard.refusal, HasSubstr("cut short")) << size;
            ASSERT_THAT(heard.read_as(), IsEmpty());
        }
    }
}

/// The length's first byte is the character 0 or 1, and its second may be one too, or NUL or LF.
class LengthThatLooksLikeBits : public ::testing::TestWithParam<std::size_t> {};
INSTANTIATE_TEST_SUITE_P(From, LengthThatLooksLikeBits,
                         ::testing::Range<std::size_t>(12288, 12800, 128));

TEST_P(LengthThatLooksLikeBits, IsReadInEveryLayout) {
    Random random{GetParam()};
    std::string codeword = random_bits(random, GetParam());
#ifdef CRCLAB_SANITIZED
    const std::string further_bits(8, '1');  // The optimised build tries every length.
#else
    const std::string further_bits = "1";
#endif
    for (; codeword.size() < GetParam() + 128; codeword += further_bits) {
        const std::string data = codeword.substr(0, codeword.size() - 4);
        codeword = data + (Polynomial::from_bits(data + "0000") % lab_generator()).to_bits(4);
        for (const Layout& layout : layouts(codeword)) {
            // "An exact writeUTF reading wins": these bare bits begin with their own length.
            const bool also_utf = layout.name == "bare" && utf(codeword.substr(2)) == codeword;
            const Texts expected = also_utf ? Texts{codeword.substr(2) + "/"} : layout.read_as;
            ASSERT_TRUE(read_as(layout.bytes) == expected) << layout.name << codeword.size();
            ASSERT_TRUE(read_as(layout.bytes, {}, 97) == expected)
                << layout.name << codeword.size();
        }
    }
}

TEST(Wire, APauseInsideALongUtfFieldIsWaitedOut) {
    for (const std::size_t length : {300U, 9000U, 12336U, 20000U, 65535U}) {
        const std::string bytes = utf(std::string(length, '1'));
        const Heard heard =
            hear({bytes.substr(0, 100), bytes.substr(100)}, wire(length == 12336 ? "utf" : ""));
        EXPECT_TRUE(heard.read_as() == Texts{bytes.substr(2) + "/"}) << length;
    }
}

TEST(Wire, TheLongestUtfFieldAndTheShortestThatNeedsLines) {
    const std::string longest(65535, '1');
    EXPECT_EQ(write_string(wire("utf"), longest), "\xff\xff" + longest);
    EXPECT_EQ(read_as(utf(longest) + utf("10011"), {}, 1), Texts{longest + "/10011"});
    EXPECT_THROW(static_cast<void>(write_string(wire("utf"), longest + "0")), InputError);
    EXPECT_EQ(read_as(longest + "0\n10011\n", {}, 1), Texts{longest + "0/10011"});
}

TEST(Wire, OneDataBitGivesOneVerdict) {
    for (const char* name : {"11", "1101", "10011", "111011", "11100101", "CRC-8", "CRC-32"}) {
        const std::string divisor = generator(name).to_bits();
        for (const std::string& codeword : {divisor, std::string(divisor.size(), '0')}) {
            EXPECT_EQ(read_as(utf(codeword) + utf(divisor)), Texts{codeword + "/" + divisor});
        }
    }
    EXPECT_EQ(read_as(utf("1101") + utf("1011")), Texts{"1101/1011"});
}

TEST(Wire, ANamedFramingOverridesTheGuess) {
    const std::string ambiguous = "00" + std::string(12336, '1');
    EXPECT_EQ(read_as(ambiguous), Texts{ambiguous.substr(2) + "/"});
    EXPECT_EQ(read_as(ambiguous, wire("raw")), Texts{ambiguous + "/"});
    EXPECT_THAT(hear({"0101"}, wire("line")).refusal, HasSubstr("no line break"));
    EXPECT_THAT(hear({"0101\n"}, wire("raw")).refusal, HasSubstr("--wire line"));
    EXPECT_THAT(hear({"0101\n"}, wire("utf")).refusal, HasSubstr("--wire line"));
    EXPECT_THAT(hear({utf(good)}, wire("line")).refusal, HasSubstr("--wire utf"));
}

TEST(Wire, ArraysThatWereNeverClearedOrDifferInSize) {
    const Texts pair{"100100001/1101"};
    EXPECT_EQ(read_as(array("100100001", '\xcc') + array("1101", 'z')), pair);
    EXPECT_EQ(read_as(array("100100001\n") + array("1101\n")), pair);
    EXPECT_EQ(read_as(array("100100001") + array("1101").substr(0, 21)), pair);
    EXPECT_EQ(read_as("100100001\0001101\0"s), pair);
    // A shorter string was written over a longer one.
    const Heard reused = hear({array(good + "\0001011"s)});
    EXPECT_EQ(reused.read_as(), Texts{good + "/"});
    EXPECT_THAT(reused.notes, HasSubstr("--wire buffer:N"));
}

TEST(Wire, JoinedFieldsInAnyOrderAndNotation) {
    for (const char* text :
         {"100100001;1101", "1101|100100001", "100100001, 1101", "100100001:x^3 + x^2 + 1",
          "0xD 100100001", "100100,1101,100100001", "100100001:normal:3:0x5"}) {
        EXPECT_EQ(read_as(text), Texts{"100100001/1101"}) << text;
        EXPECT_EQ(read_as(utf(text)), Texts{"100100001/1101"}) << text;
    }
    EXPECT_EQ(read_as("\xef\xbb\xbf"
                      "100100001:1101\r\n"),
              Texts{"100100001/1101"});
    EXPECT_EQ(read_as("100100001\n1101", wire("raw", "", "\\n")), Texts{"100100001/1101"});
    EXPECT_EQ(read_as("CRC-8-" + good, wire("", "name,codeword", "-")), Texts{good + "/100000111"});
}

TEST(Wire, AGeneratorHoldsForTheFramesAfterIt) {
    const Texts both{"100100001/1101", "100100011/1101"};
    EXPECT_EQ(read_as("1101\n100100001\n100100011\n"), both);
    EXPECT_EQ(hear({"1101\n", "100100001\n", "100100011\nexit\n"}).read_as(), both);
    EXPECT_EQ(read_as(good + "\n" + hello_codeword + "\n"),
              (Texts{good + "/", hello_codeword + "/"}));
}

TEST(Wire, AVerdictThatCameTooEarlyIsWithdrawn) {
    const Heard late = hear({"101111100", "1101"});
    EXPECT_EQ(late.read_as(), Texts{"101111100/1101"});
    EXPECT_THAT(late.notes, HasSubstr("--fields codeword,generator"));
    const Heard data_first = hear({"100100", "1101", "100100001"});
    EXPECT_EQ(data_first.read_as(), Texts{"100100001/1101"});
    EXPECT_THAT(data_first.notes, HasSubstr("--fields data,generator,codeword"));
}

TEST(Wire, BareFieldsThatRanTogetherAreSplitByTheirLengths) {
    const Wire three = wire("", "data,generator,codeword");
    EXPECT_EQ(hear({"100100",
                    "1101"
                    "101100001"},
                   three)
                  .read_as(),
              Texts{"101100001/1101"});
    EXPECT_EQ(read_as("100100"
                      "1101"
                      "100100001",
                      three),
              Texts{"100100001/1101"});
    EXPECT_EQ(read_as("1101"
                      "100100001",
                      wire("", "generator,codeword")),
              Texts{"100100001/1101"});
    // These start with 1001 and with 10011, so only the receiver's own generator can decide.
    const Wire two = wire("", "generator,codeword");
    EXPECT_THAT(hear({"10011" + good}, two).refusal, HasSubstr("-g"));
    EXPECT_EQ(hear({"10011" + good}, two, 1, lab_generator()).read_as(), Texts{good + "/10011"});
    EXPECT_THAT(hear({"1101"
                      "100100001"})
                    .refusal,
                HasSubstr("--fields generator,codeword -g 1101"));
}

TEST(Wire, EachDoubtfulReadingNamesTheOtherOne) {
    EXPECT_THAT(hear({"1101011011\n1110\n"}).refusal, HasSubstr("--fields data,crc"));
    EXPECT_THAT(hear({"1101011111\n0010\n"}).notes, HasSubstr("read as data,crc"));
    EXPECT_THAT(hear({good + "\n111011011\n"}).notes + hear({bad + "\n111011011\n"}).notes,
                HasSubstr("--fields codeword"));
    EXPECT_THAT(hear({"10011", ""}).notes, HasSubstr("looks like a generator"));
    EXPECT_THAT(hear({"011"}).notes, HasSubstr("too short"));
    EXPECT_EQ(hear({utf(hello_codeword) + utf("10011")}).notes, "");
}

TEST(Wire, StrangeBytesAreNamedBeforeTheirSenderCloses) {
    for (const auto& [bytes, name] : std::vector<std::pair<std::string, std::string>>{
             {"GET / HTTP/1.1\r\n", "browser"},
             {"\xac\xed\x00\x05"s, "ObjectOutputStream"},
             {"\1\0\0\0\0\0\0\0"s, "32-bit integers"},
             {"\1\0\1\1"s, "one byte"},
             {"\0001\0000"s, "UTF-16"},
             {R"({"codeword": "0101"})", "JSON"},
             {utf(R"({"codeword": "0101"})"), "JSON"},
             {"13758", "decimal digits"},
             {"[1, 0, 1, 1, 0, 1, 1]\n", "in a list"},
             {"0100 1000 0100 0101 1111\n", "in groups"},
             {"100100001#1101\n", "--join '#'"},
             {"hello\n", "plain text"},
             {std::string(600, 'z'), "plain text"}}) {
        const Heard heard = hear({bytes});
        EXPECT_THAT(heard.refusal, HasSubstr(name)) << bytes;
        EXPECT_TRUE(heard.refused_at_once && hear({bytes}, {}, 1).refused_at_once) << bytes;
    }
}

TEST(Wire, EachRefusalNamesItsCause) {
    const auto reason = [](const std::string& bytes, const Wire& told = {}) {
        return hear({bytes}, told).refusal;
    };
    EXPECT_THAT(reason(""), HasSubstr("nothing arrived"));
    EXPECT_THAT(reason(utf(hello_codeword).substr(0, 12)), HasSubstr("10 of a field's 44"));
    EXPECT_THAT(reason(utf("01201")), HasSubstr("'2' at position 3"));
    EXPECT_THAT(reason(utf(good) + utf("0011"), wire("", "codeword,generator")),
                HasSubstr("start with 0"));
    EXPECT_THAT(reason(good + "111000", wire("raw", "codeword,generator")),
                HasSubstr("run together"));
    EXPECT_THAT(reason("CRC-8\n"), HasSubstr("without a codeword"));
    EXPECT_THAT(reason("01001000 01001001 1111\n"), HasSubstr("fit no known layout"));
    EXPECT_THAT(reason(std::string(max_string_bytes + 1, '1')), HasSubstr("limit"));
    std::string lines;
    for (std::size_t count = 0; count <= max_wire_strings; ++count) {
        lines += "000\n";
    }
    EXPECT_THAT(reason(lines), HasSubstr("20000 strings"));
}

TEST(Wire, ToldTheFieldsItWaitsForThemWithoutLimit) {
    WireReader reader{wire("", "generator,codeword")};
    EXPECT_THAT(reader.feed("1101\n").frames, IsEmpty());
    EXPECT_EQ(reader.awaited(), std::nullopt);
    EXPECT_EQ(reader.feed("100100001\n").frames.size(), 1U);
}

TEST(Wire, AnAnswerGoesInTheClientsFramingAndIsReadBack) {
    for (const auto& [sent, answer] :
         std::vector<std::pair<std::string, std::string>>{{utf(good), utf("Fine.")},
                                                          {good + "\r\n", "Fine.\n"},
                                                          {good, "Fine.\n"},
                                                          {array(good), array("Fine.\n")}}) {
        WireReader reader;
        static_cast<void>(reader.feed(sent));
        ASSERT_EQ(reader.on_silence(Silence::idle).frames.size(), 1U);
        EXPECT_EQ(reader.write_reply("Fine."), answer);
        EXPECT_EQ(read_reply(answer), "Fine.");
    }
}

TEST(Wire, ABadDescriptionIsRefused) {
    EXPECT_THAT(refusal([] { return wire("udp"); }), HasSubstr("buffer:N"));
    EXPECT_THAT(refusal([] { return wire("buffer:0"); }), HasSubstr("buffer:100"));
    EXPECT_THAT(refusal([] { return wire("", "data,generator"); }), HasSubstr("both data and crc"));
    EXPECT_THAT(refusal([] { return wire("", "codeword,codeword"); }), HasSubstr("at most once"));
    EXPECT_THAT(refusal([] { return wire("", "", "1"); }), HasSubstr("one mark"));
    EXPECT_THAT(refusal([] { return write_string(wire("buffer:14"), good); }),
                HasSubstr("do not fit"));
}

}  // namespace crclib::testing
