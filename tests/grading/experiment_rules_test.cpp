// The rules of grading by experiment, on dialogues that are written here.

#include <functional>
#include <string>
#include <vector>

#include "grading/codeword_finder.hpp"
#include "grading/contrast.hpp"
#include "grading/faults.hpp"
#include "grading/placeholders.hpp"
#include "grading/prompts.hpp"
#include "grading/recording.hpp"
#include "grading/short_cases.hpp"
#include "grading/source_clues.hpp"
#include "grading/standard_values.hpp"
#include "support/helpers.hpp"
#include "wire/wire.hpp"

namespace crclib::testing::experiment_rules {
namespace {

using namespace grading;
using Program = std::function<std::string(const Case&)>;

std::vector<Observation> runs_of(Role role, const Polynomial& used, const Program& prints) {
    std::vector<Observation> runs;
    for (const Case& test : ShortCases{role, {}, 5}.all(used, grading::Damage::any)) {
        runs.push_back({test, {{{Event::Kind::printed, prints(test)}}}});
    }
    return runs;
}

Report judge(const std::string& clean, const std::string& error) {
    const auto runs = runs_of(Role::receiver, lab_generator(), [&](const Case& test) {
        return "Got " + test.sent + '\n' + (test.expected == "clean" ? clean : error) + '\n';
    });
    Report report{Role::receiver, VerdictReader{runs, {}}.read_all(runs)};
    explain(report);
    return report;
}

std::string first_reply(const std::string& prompt, Aim aim = Aim::encode) {
    return suggest_replies(prompt, {aim}).at(0).line;
}

// The clean frame of the textbook: 100100 under 1101 has the CRC 001.
const Case textbook = make_case(Role::receiver, "", Polynomial{0b1101}, "", "100100");
const Case damaged = make_case(Role::receiver, "", Polynomial{0b1101}, "", "100100", {4});

}  // namespace

TEST(Contrast, ReadsRightProgramsInAnyWording) {
    const std::vector<std::pair<std::string, std::string>> wordings{
        {"Error is not detected", "Error is detected"},
        {"0 errors", "1 errors"},
        {"Frame no 1 is correct", "Frame no 1 is wrong"},
        {"kein Fehler", "Fehler"},
        {"\xe6\xad\xa3\xe7\xa1\xae", "\xe9\x94\x99\xe8\xaf\xaf"},
        {"0", "1"},
        {"True", "False"},
        {"", "Error"},
        {"Accepted", ""},
        {"Error check: passed", "Error check: failed"},
        {"Frame accepted\nAll is well", "Frame accepted\nError in it"},
        {"No error", "Error\nIt was corrected\nNo error"},
        {"Remainder: 0000", "Remainder: 1"}};
    for (const auto& [clean, error] : wordings) {
        EXPECT_TRUE(judge(clean, error).passed()) << clean << " / " << error;
    }
}

TEST(Contrast, DoesNotPassWhatOnlyDiffers) {
    EXPECT_THAT(judge("Error detected", "No error").faults, ElementsAre(Fault::inverted));
    EXPECT_THAT(judge("No error.", "Error!No error.").faults, ElementsAre(Fault::both_verdicts));
    EXPECT_THAT(judge("It has 0 errors\nNo error", "It has errors\nNo error").faults,
                ElementsAre(Fault::both_verdicts));
    EXPECT_THAT(judge("No error\nError", "Error").faults, ElementsAre(Fault::both_verdicts));
    EXPECT_THAT(judge("Remainder: 0000\nNo error", "Remainder: 1101\nError").faults,
                ElementsAre(Fault::false_remainder));
    EXPECT_THAT(judge("Remainder: 0\nNo error", "Remainder: 1\nNo error").faults,
                ElementsAre(Fault::accepts_all));
    EXPECT_FALSE(
        judge("No error", "Traceback (most recent call last):\nIndexError: error").passed());
    EXPECT_TRUE(judge("Error", "Hmm").is_unclear());
}

TEST(Contrast, AnExtraRemarkIsNoSecondVerdict) {
    EXPECT_THAT(judge("Error detected", "Error detected\nTry another generator").faults,
                ElementsAre(Fault::rejects_all));
    EXPECT_THAT(judge("No error\nGoodbye", "No error").faults, ElementsAre(Fault::accepts_all));
}

TEST(Contrast, KnowsSwappedVerdictsInLessUsualWords) {
    const std::vector<std::pair<std::string, std::string>> wordings{
        {"CRC matched", "CRC mismatched"},
        {"Error undetected", "Error detected"},
        {"It has not been altered", "It has been altered"},
        {"No retransmission needed", "Retransmission needed"},
        {"Has error: N", "Has error: Y"},
        {"Nothing is wrong", "Something is wrong"},
        {"It was never corrupted", "It was corrupted"}};
    for (const auto& [clean, error] : wordings) {
        EXPECT_TRUE(judge(clean, error).passed()) << clean;
        EXPECT_THAT(judge(error, clean).faults, ElementsAre(Fault::inverted)) << clean;
    }
}

TEST(Contrast, NeitherACrashNorAHeadingIsAVerdict) {
    EXPECT_FALSE(judge("Errors found: none", "Errors found: Exception in thread main").passed());
    EXPECT_FALSE(judge("It is correct", "It is terminate called: invalid_argument").passed());
    EXPECT_EQ(read_verdict("Without error:\n1011\nWith error:\n1111").error_detected, std::nullopt);
    EXPECT_EQ(read_verdict("Data received without error:").error_detected, false);
}

TEST(ShortCases, HideDamageInTheDataAlone) {
    for (const Polynomial& generator : {Polynomial{0b1101}, Polynomial{0x11021}}) {
        const Case last =
            ShortCases{Role::receiver, {}, 5}.all(generator, grading::Damage::in_the_data).back();
        EXPECT_EQ(last.expected, "clean");
        EXPECT_NE(last.sent.substr(0, last.data.size()), last.data);
        EXPECT_EQ(last.sent.substr(last.data.size()), last.codeword.substr(last.data.size()));
    }
}

TEST(ShortCases, KeepTheirFlipsInAnotherCoding) {
    // A is 1000001 in 7 bits, and under x+1 its CRC is its parity.
    const Case test = make_case(Role::receiver, "", Polynomial{0b11}, "A", "01000001", {1, 9});
    const Case own = in_own_coding(Fault::seven_bits, test);
    EXPECT_EQ(own.codeword, "10000010");
    EXPECT_EQ(own.sent, "00000011");
}

TEST(Prompts, ANumberOfSomethingMayBeTheThingItself) {
    const std::vector<Reply> replies = suggest_replies("Enter the number of dividend", {});
    EXPECT_EQ(replies.front().line, "{bits:length}");
    EXPECT_THAT(replies, ::testing::Contains(::testing::Field(&Reply::line, "{bits}")));
}

TEST(SourceClues, AnUnusedArgumentIsTheHost) {
    const SourceClues clues = read_source("socket(); connect();\nport = atoi(argv[2]);", false);
    EXPECT_THAT(clues.arguments, ElementsAre("127.0.0.1", "{port}"));
}

TEST(Prompts, TheLikeliestReplyComesFirst) {
    EXPECT_EQ(first_reply("Enter the divident: "), "{bits}");
    EXPECT_EQ(first_reply("Enter the genrator polynomial: "), "{generator}");
    EXPECT_EQ(first_reply("Enter the message polynomial: "), "{bits}");
    EXPECT_EQ(first_reply("Enter some text: "), "{text}");
    EXPECT_EQ(first_reply("Number of bits in divisor: "), "{generator:length}");
    EXPECT_EQ(first_reply("Add an error? 0 (yes) 1 (no): "), "1");
    EXPECT_EQ(first_reply("1. Exit\n2. Check\n3. Generate\nChoice: "), "3");
    EXPECT_EQ(first_reply("Enter the received data: ", Aim::check_typed), "{codeword}");
    EXPECT_EQ(stated_bits("Enter 7-bit data: "), 7U);
    EXPECT_EQ(stated_bits("Enter data (max 20 bits): "), std::nullopt);
}

TEST(Prompts, AVagueWordDoesNotHideTheGenerator) {
    EXPECT_EQ(first_reply("Input: enter the divisor"), "{generator}");
    EXPECT_EQ(first_reply("Enter the input polynomial"), "{bits}");
    EXPECT_EQ(first_reply("Enter bit 1:"), "{bits:lines}");
}

TEST(Prompts, AMenuOrAnEmptyPromptCanAskForTheCodeword) {
    PromptContext in_menu{Aim::check_typed};
    for (const Reply& reply : suggest_replies("1. Transmission\n2. Reception\n", in_menu)) {
        if (reply.line == "2") {
            in_menu.earlier.push_back({"", reply});
        }
    }
    EXPECT_EQ(suggest_replies("Enter data", in_menu).at(0).line, "{codeword}");

    PromptContext silent{Aim::check_typed};
    silent.earlier = {{"", {"{bits}"}}, {"", {"{generator}"}}};
    EXPECT_EQ(suggest_replies("100100001\n", silent).at(0).line, "{codeword}");
}

TEST(Contrast, SilenceBesideNoErrorIsNoVerdict) {
    EXPECT_FALSE(judge("No error found\nData received without error", "Data received without error")
                     .passed());
}

TEST(Prompts, WhatWorkedForTheSenderIsTypedAgain) {
    PromptContext context{Aim::check_typed};
    context.proven = {{"Enter data:", {"{bits:spaced}"}}};
    const std::vector<Reply> replies = suggest_replies("Enter data:", context);
    EXPECT_EQ(replies.at(0).line, "{bits:spaced}");
    for (std::size_t index = 1; index < replies.size(); ++index) {
        EXPECT_THAT(replies[index].line, Not(AnyOf(HasSubstr("{bits"), HasSubstr("{text"))));
    }
}

TEST(SourceClues, GiveTheFixedSizesOfInputLoops) {
    const std::string loops = R"(for (i = 0; i < 10; i++) scanf("%d", &data[i]);
                                 for (i = 0; i < 4; i++) { cin >> key[i]; })";
    EXPECT_THAT(read_source(loops, false).fixed_counts, ElementsAre(10, 4));
    const std::string asked = R"(for (i = 0; i < size; i++) scanf("%d", &more[i]);)";
    EXPECT_THAT(read_source(loops + asked, false).fixed_counts, IsEmpty());
}

TEST(SourceClues, AFailedAcceptIsNoVerdict) {
    EXPECT_FALSE(
        read_source(R"(socket(); accept(s); perror("Accept failed");)", false).has_verdict);
    EXPECT_TRUE(read_source(R"(socket(); accept(s); puts("Frame accepted");)", false).has_verdict);
}

TEST(Placeholders, AreFilledFromTheCase) {
    EXPECT_EQ(fill_in("{codeword} {bits:length} {generator:spaced} {port} {x}", textbook, 80),
              "100100001 6 1 1 0 1 80 {x}");
    EXPECT_EQ(fill_in("{codeword:decimal} {generator:decimal}", textbook, 0), "289 13");
    EXPECT_EQ(fill_in("{codeword} {damaged:y/n} {position}", damaged, 0), "100000001 y 4");
    EXPECT_EQ(fill_in("{generator:terms}/{generator:powers}/{generator:tail}", textbook, 0),
              "3/3 2 0/101");
}

TEST(Prompts, TellCountsFromValues) {
    EXPECT_EQ(first_reply("Enter the total bits of data: "), "{bits:length}");
    EXPECT_EQ(first_reply("Enter the number of redundant bits: "), "{generator:degree}");
    EXPECT_EQ(first_reply("Enter Recived Data", Aim::check_typed), "{codeword}");
    for (const Reply& reply : suggest_replies("Enter the divisor: ", {Aim::check_typed})) {
        EXPECT_FALSE(holds_value(reply.line, "codeword")) << reply.line;
    }
}

TEST(Contrast, TakesNoLostValueForAVerdict) {
    EXPECT_FALSE(judge("Left:", "Left: 111").passed());
}

TEST(Contrast, TakesNoMessageOfPerrorForAVerdict) {
    EXPECT_EQ(read_verdict("accept: Success\n").error_detected, std::nullopt);
}

// The catalogue's check value of CRC-16/IBM-3740 is 0x29b1, which is 10673.
TEST(StandardValues, AreFoundInAnyBase) {
    const std::vector<Model> models{find_model("CRC-16/IBM-3740"), find_model("CRC-16/XMODEM")};
    const Case test = make_case(Role::sender, "", lab_generator(), "123456789", "1");
    for (const char* number : {"0x29B1", "29b1", "10673", "0b10100110110001"}) {
        const Observation run{test, {{{Event::Kind::printed, std::string{"CRC="} + number}}}};
        const std::vector<Model> shown = models_shown(run, models);
        ASSERT_EQ(shown.size(), 1U) << number;
        EXPECT_EQ(shown.front().name, "CRC-16/IBM-3740");
    }
}

TEST(SourceClues, ComeFromCodeAndNotFromComments) {
    const SourceClues clues = read_source(
        "// port 6000\nint g[] = {1, 0, 1, 1};\nchar data[1001];\ns = socket(); a.sin_port = "
        "5555;\naccept(s);",
        false);
    EXPECT_TRUE(clues.listens);
    EXPECT_THAT(clues.ports, ElementsAre(5555, 45845));
    EXPECT_THAT(clues.generators, ElementsAre(Polynomial{0b1011}));
}

TEST(CodewordFinder, FindsAGeneratorThatIsWrittenNowhere) {
    const Polynomial used{0b1101011};
    const auto runs = runs_of(Role::sender, used, [](const Case& test) {
        return "Data: " + test.data + "\nPadded: " + test.data + "000000\nOut: " + test.codeword;
    });
    const auto reading = find_codeword(runs, {.may_be_any = true});
    ASSERT_TRUE(reading);
    EXPECT_EQ(reading->generator, used);
    EXPECT_TRUE(reading->report_on(runs).passed());
}

TEST(CodewordFinder, AnEchoIsNoAnswer) {
    const auto runs = runs_of(Role::sender, lab_generator(), [](const Case& test) {
        return "Data: " + test.data + "\nPadded: " + test.data + "0000";
    });
    EXPECT_FALSE(find_codeword(runs, {true, {lab_generator()}, true}));
}

TEST(CodewordFinder, AnEchoIsNoRemainderUnderALongGenerator) {
    const Polynomial generator{0x1021};
    const auto runs = runs_of(Role::sender, generator, [](const Case& test) {
        return "The CRC of " + test.data + " is 0xBEEF";
    });
    EXPECT_FALSE(find_codeword(runs, {.fixed = {generator}}).has_value());
}

TEST(Recordings, ShowTheirWireOrAreReplayed) {
    const std::vector<Wire> wires = wires_of({textbook, "1101:100100001\n"});
    ASSERT_FALSE(wires.empty());
    EXPECT_EQ(list_fields(wires.front().fields), "generator,codeword");
    EXPECT_EQ(wires.front().join, ':');
    const Recording json{textbook, R"({"n": 9, "word": "100100001"})"};
    EXPECT_THAT(wires_of(json), IsEmpty());
    EXPECT_THAT(Replay{json}.strings_for(damaged), ElementsAre(R"({"n": 9, "word": "100000001"})"));
}

}  // namespace crclib::testing::experiment_rules
