// crc_lab grade on kinds of program that are hard to drive. They are in tests/students.

#include <filesystem>
#include <fstream>
#include <iterator>
#include <string>

#include "support/students.hpp"

namespace crclib::testing::grade_kinds {
namespace {

/// The text of a made-up program, with the first `from` in it changed into `to`.
std::string changed_text(const std::string& name, const std::string& from, const std::string& to) {
    std::ifstream stream{made_up_programs / name};
    std::string text{std::istreambuf_iterator<char>{stream}, {}};
    text.replace(text.find(from), from.size(), to);
    return text;
}

Json parts_after_change(const std::string& name, const std::string& from, const std::string& to) {
    const Folder folder;
    folder.write(std::filesystem::path{name}.filename(), changed_text(name, from, to));
    return graded_parts(folder.path);
}

struct Closed {
    std::string name;
    std::string file;
    std::string tool;
};

class GradeClosedPrograms : public ::testing::TestWithParam<Closed> {};

}  // namespace

TEST_P(GradeClosedPrograms, AreJudgedOnAnEditedCopy) {
    REQUIRE_TOOL(GetParam().tool);
    const Json parts = graded_parts(made_up_programs / "closed" / GetParam().file);
    EXPECT_EQ(parts[0]["status"], "right") << parts[0];
    EXPECT_EQ(parts[1]["status"], "right") << parts[1];
    EXPECT_THAT(parts[1]["diagnosis"].dump(), HasSubstr("tested a copy"));
}

INSTANTIATE_TEST_SUITE_P(
    Students, GradeClosedPrograms,
    ::testing::Values(Closed{"c", "crc.c", "cc"}, Closed{"cpp", "crc.cc", "c++"},
                      Closed{"java", "Crc.java", "javac"}, Closed{"python", "crc.py", "python3"},
                      Closed{"menu", "menu.c", "cc"}, Closed{"noisy", "Noisy.java", "javac"},
                      Closed{"script", "script.py", "python3"}),
    [](const auto& each) { return each.param.name; });

TEST(GradeKinds, AFaultyProgramEarnsNothingFromItsEditedCopy) {
    REQUIRE_TOOL("cc");
    // On its own codeword, this checker says just what a right one says.
    const Json accepting = parts_after_change("closed/crc.c", "strchr(work, '1') != NULL", "0");
    EXPECT_EQ(accepting[0]["status"], "right") << accepting[0];
    EXPECT_EQ(accepting[1]["status"], "unclear") << accepting[1];
    // 1110 is the right CRC of the data that is written in the source.
    const Json parts = parts_after_change("closed/crc.c", "work + 10", "\"1110\"");
    EXPECT_EQ(parts[0]["status"], "unclear") << parts[0];
}

TEST(GradeKinds, ACheckOfPartOfTheRemainderIsWrongEvenInACopy) {
    REQUIRE_TOOL("cc");
    const Json part = parts_after_change("closed/menu.c", "i < size + 4; i++) ones",
                                         "i < size + 3; i++) ones")[1];
    EXPECT_EQ(part["status"], "wrong") << part;
    EXPECT_THAT(part["diagnosis"].dump(), HasSubstr("remainder"));
}

TEST(GradeKinds, AReceiverThatIgnoresItsSendersSecondFrameIsNotRight) {
    REQUIRE_TOOL("cc");
    const Folder folder;
    std::filesystem::copy(made_up_programs / "two_arrays", folder.path);
    folder.write("server.c", changed_text("two_arrays/server.c", "while (read", "if (read"));
    expect_part(graded_parts(folder.path)[1], "unclear", "damaged copy");
}

TEST(GradeKinds, AWrongCrcOfTheWrittenDataIsWrong) {
    REQUIRE_TOOL("cc");
    // The textbook's CRC of 1101011011 is 1110. Without the division's first step, it is not.
    const Json part = parts_after_change("closed/crc.c", "int i = 0; work", "int i = 1; work")[0];
    EXPECT_EQ(part["status"], "wrong") << part;
}

TEST(GradeKinds, AServerThatChecksATypedWordIsNotWrongForHowItWasTyped) {
    REQUIRE_TOOL("python3");
    // Typed with one bit on each line, only the first bit counts, and some verdicts come out right.
    const Json parts = graded_parts(made_up_programs / "retyped");
    EXPECT_EQ(parts[1]["status"], "unclear") << parts[1];
    EXPECT_THAT(parts[1]["diagnosis"].dump(), HasSubstr("codeword that is typed"));
}

TEST(GradeKinds, AReceiverIsNotJudgedOnAFrameThatKeepsChanging) {
    REQUIRE_TOOL("python3");
    const Json parts = graded_parts(made_up_programs / "own_generator");
    EXPECT_EQ(parts[0]["status"], "unclear") << parts[0];
    EXPECT_EQ(parts[1]["status"], "right") << parts[1];
}

TEST(GradeKinds, WhatTheGraderCannotOpenIsUnclear) {
    const Folder document;
    document.write("crc.docx", "PK");
    EXPECT_THAT(graded_parts(document.path)[0]["diagnosis"].dump(),
                HasSubstr("may hold a program"));
    REQUIRE_TOOL("python3");
    const Folder window;
    window.write("crc.py", "def show():\n    import tkinter\n");
    EXPECT_THAT(graded_parts(window.path)[0]["diagnosis"].dump(), HasSubstr("has a window"));
}

TEST(GradeKinds, ACheckThatCannotBeReachedIsNotMissing) {
    REQUIRE_TOOL("python3");
    const Folder folder;
    folder.write("crc.py", R"(data = input("Enter the data bits: ")
def rest(value):
    while value >= 16:
        value ^= 0b10011 << (value.bit_length() - 5)
    return value
crc = rest(int(data, 2) * 16)
print("CRC:", format(crc, "04b"))
print("Success:", rest(int(data, 2) * 16 + crc) == 0)
)");
    const Json parts = graded_parts(folder.path);
    EXPECT_EQ(parts[0]["status"], "right") << parts[0];
    EXPECT_EQ(parts[1]["status"], "unclear") << parts[1];

    folder.write("crc.py", "import zlib\nprint(bin(zlib.crc32(input('Text: ').encode())))\n");
    expect_part(graded_parts(folder.path)[0], "right", "CRC-32/ISO-HDLC");
    expect_part(graded_parts(folder.path, {"-g", "1101"})[0], "unclear", "real protocol");
}

TEST(GradeKinds, AFailureCountsOnlyIfACodewordWasAskedFor) {
    REQUIRE_TOOL("cc");
    // It asks for data, so a sender's slip could be the cause of its strange verdicts.
    const Folder folder;
    folder.write("crc.c", R"(#include <stdio.h>
#include <stdlib.h>
long rest(long value) {
    for (int bit = 60; bit >= 3; bit--) if (value >> bit & 1) value ^= 9L << (bit - 3);
    return value;
}
int main(void) {
    char data[600];
    printf("Enter data: ");
    scanf("%s", data);
    long word = strtol(data, NULL, 2);
    printf("Generator 1001\n");
    puts(rest(word) & 3 ? "Error detected" : "No error");
})");
    for (const Json& part : graded_parts(folder.path)) {
        EXPECT_EQ(part["status"], "unclear") << part;
    }
}

TEST(GradeKinds, FailingOnSomeLongWordsIsNotTakenForASmallArray) {
    REQUIRE_TOOL("cc");
    // From 18 bits on, it rejects about a quarter of the right codewords.
    const Folder folder;
    folder.write("checker.c", R"(#include <stdio.h>
#include <string.h>
int main(void) {
    char word[600];
    printf("Enter the received codeword: ");
    scanf("%s", word);
    int rest = 0;
    for (size_t bit = 0; bit < strlen(word); bit++) {
        rest = 2 * rest + word[bit] - '0';
        if (rest >= 8) rest ^= 13;
    }
    int unlucky = strlen(word) >= 18 && word[2] == '1' && word[5] == '1';
    puts(rest != 0 || unlucky ? "Error detected" : "No error");
})");
    const Json part = graded_parts(folder.path, {"--parts", "receiver", "-g", "1101"})[0];
    EXPECT_EQ(part["status"], "unclear") << part;
    EXPECT_THAT(part["diagnosis"].dump(), HasSubstr("small array does not explain"));
}

TEST(GradeKinds, UnusualPairsAreRight) {
    REQUIRE_TOOL("python3");
    REQUIRE_TOOL("cc");
    for (const char* folder : {"udp", "computing_server", "two_arrays"}) {
        for (const Json& part : graded_parts(made_up_programs / folder)) {
            EXPECT_EQ(part["status"], "right") << part;
        }
    }
}

}  // namespace crclib::testing::grade_kinds
