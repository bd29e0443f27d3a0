// crc_lab grade on programs that are one step away from a false mark.

#include <string>

#include "support/students.hpp"

namespace crclib::testing::grade_near_misses {
namespace {

/// A right sender in C, but for the lines that a test changes.
struct Sender {
    std::string arrays = "static char data[600], key[40], work[700];";
    std::string before_division = {};
    std::string output = R"(printf("Codeword: %s%s\n", data, work + size);)";
    std::string other_functions = {};

    [[nodiscard]] Json parts() const {
        const Folder folder;
        folder.write("crc.c", "#include <stdio.h>\n#include <string.h>\n" + other_functions +
                                  "int main(void) {" + arrays + R"(
    printf("Enter the data: ");
    scanf("%s", data);
    printf("Enter the divisor: ");
    scanf("%s", key);
    int size = strlen(data), degree = strlen(key) - 1;
    sprintf(work, "%s%0*d", data, degree, 0);
)" + before_division + R"(
    for (int i = 0; i < size; i++) {
        if (work[i] == '0') continue;
        for (int j = 0; j <= degree; j++) work[i + j] ^= key[j] - '0';
    }
)" + output + '}');
        return graded_parts(folder.path, {"--timeout", "2.5"});
    }
};

class GradeNearMisses : public ::testing::Test {
protected:
    void SetUp() override { REQUIRE_TOOL("gcc"); }
};

}  // namespace

TEST_F(GradeNearMisses, ARightCrcDoesNotExcuseAWrongCodeword) {
    const Sender shifted{.output = R"(printf("CRC: %s\n", work + size);
        printf("Data and CRC: %s%.*s\n", data, degree, work + size - 1);)"};
    expect_part(shifted.parts()[0], "wrong");
    const Sender overwritten{.output = R"(printf("Codeword: %s\n", work);)"};
    expect_part(overwritten.parts()[0], "wrong", "data bits into zeros");
    const Sender long_crc{
        .output = R"(printf("%s\nEncoded: %s%s\n", work + size - 2, data, work + size - 2);)"};
    expect_part(long_crc.parts()[0], "wrong");
    // The same bits are a fair way to show the remainder.
    const Sender long_remainder{.output = R"(printf("Remainder: %s\n", work);)"};
    expect_part(long_remainder.parts()[0], "right");
}

TEST_F(GradeNearMisses, AMissingStartingValueIsNotHiddenByTheGradersBuild) {
    // The first function leaves ones where the second then has its variable.
    const Sender sender{.before_division = "litter(); work[size] += leftover();",
                        .other_functions =
                            "void litter(void) { char junk[256]; memset(junk, 1, 256); }\n"
                            "int leftover(void) { char fresh[256]; return fresh[128]; }\n"};
    const Json part = sender.parts()[0];
    // A compiler that cannot fill variables with zeros shows the wrong CRC at once.
    EXPECT_THAT(part["status"].get<std::string>(), ::testing::AnyOf("unclear", "wrong")) << part;
}

TEST_F(GradeNearMisses, AnEndlessLoopIsWrongAndHasNoReceiver) {
    const Json parts = Sender{.before_division = "for (volatile int i = 0; i == 0;) {}"}.parts();
    expect_part(parts[0], "wrong", "never ends");
    expect_part(parts[1], "missing");
}

TEST_F(GradeNearMisses, ALimitOnTheGeneratorIsNotWrongForAnotherWayOfTyping) {
    // Typed as x^3+x^2+1, the generator gives nonsense. That must not become the mark.
    Sender sender{.before_division = "key[4] = '0';"};
    expect_part(sender.parts()[0], "unclear", "longer one");
}

TEST_F(GradeNearMisses, AProgramMayRefuseShortData) {
    const Sender sender{.before_division = R"(if (size < 5) return puts("Too short");)"};
    expect_part(sender.parts()[0], "right", "refuses very short data");
}

TEST_F(GradeNearMisses, ACheckThatIsNeverCalledIsMissing) {
    const Sender sender{.other_functions = R"(void receiver(char *rest) {
        puts(strchr(rest, '1') ? "Error detected" : "No error");
    }
)"};
    expect_part(sender.parts()[1], "missing", "never called");
}

TEST_F(GradeNearMisses, AReceiverThatReadsItsGeneratorFromAFileIsRight) {
    const Folder folder;
    folder.write("key.txt", "1101");
    folder.write("receiver.c", R"(#include <stdio.h>
#include <string.h>
int main(void) {
    static char word[600], key[600];
    fscanf(fopen("key.txt", "r"), "%s", key);
    printf("Enter the received codeword: ");
    scanf("%s", word);
    for (size_t i = 0; i + strlen(key) <= strlen(word); i++) {
        if (word[i] == '0') continue;
        for (size_t j = 0; key[j] != 0; j++) word[i + j] ^= key[j] - '0';
    }
    puts(strchr(word, '1') ? "Error detected" : "No error");
})");
    expect_part(graded_parts(folder.path, {"--parts", "receiver"})[0], "right");
}

TEST_F(GradeNearMisses, ACrashOrAMissingCrcIsWrong) {
    const Sender crashing{.before_division = "*(volatile char *)0 = 1;"};
    expect_part(crashing.parts()[0], "wrong", "crashes");
    const Sender constant{.output = R"(printf("Remainder: 000\n");)"};
    expect_part(constant.parts()[0], "wrong", "nothing that it prints");
}

TEST_F(GradeNearMisses, ACrcInAnotherFormIsNotAMissingOne) {
    const Sender in_decimal{.output = R"(printf("Remainder: %ld\n", strtol(work + size, 0, 2));)",
                            .other_functions = "#include <stdlib.h>\n"};
    expect_part(in_decimal.parts()[0], "unclear");
    const Sender only_ccitt{.before_division = "if (degree != 16) *(volatile char *)0 = 1;"};
    expect_part(only_ccitt.parts()[0], "unclear");
}

TEST_F(GradeNearMisses, AProgramForOneLongGeneratorIsNotWrong) {
    const Sender sender{.before_division = R"(degree = 8; sprintf(work, "%s00000000", data);
        for (int i = strlen(key); i <= 8; i++) key[i] = '1';)"};
    expect_part(sender.parts()[0], "unclear", "9 bits");
}

TEST_F(GradeNearMisses, OneBitThatIsFlippedOnPurposeIsNoMistake) {
    const Sender sender{.output = R"(int flip = size + degree - 1; work[flip] ^= 1;
        printf("Codeword: %s%s\n", data, work + size);)"};
    expect_part(sender.parts()[0], "right", "on purpose");
    // This one spoils the same bit, but only where that should be 1.
    const Sender slip{.output = R"(int flip = size + degree - 1; work[flip] = '0';
        printf("Codeword: %s%s\n", data, work + size);)"};
    EXPECT_NE(slip.parts()[0]["status"], "right");
}

TEST_F(GradeNearMisses, ACheckThatAcceptsItsOwnWrongCodewordIsWrong) {
    const Sender sender{.output = R"(work[size + degree - 1] = '0';
        printf("Codeword: %s%s\n", data, work + size);
        puts(work[size + degree - 1] == '0' ? "No error" : "Error detected");)"};
    const Json parts = sender.parts();
    expect_part(parts[0], "wrong");
    expect_part(parts[1], "wrong", "finds no error");
}

}  // namespace crclib::testing::grade_near_misses
