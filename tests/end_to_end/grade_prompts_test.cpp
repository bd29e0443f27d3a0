// crc_lab grade on programs that ask for their input in unusual ways.

#include <string>

#include "support/students.hpp"

namespace crclib::testing::grade_prompts {
namespace {

const std::string asks_for_data = R"(printf("Enter the data: "); scanf("%s", data);)";
const std::string asks_for_key = R"(printf("Enter the divisor: "); scanf("%s", key);)";
const std::string shows_codeword = R"(printf("Codeword: %s%s\n", data, crc());)";

class GradePrompts : public ::testing::Test {
protected:
    void SetUp() override { REQUIRE_TOOL("gcc"); }
};

}  // namespace

TEST_F(GradePrompts, TheGeneratorMayBeAskedForOneCoefficientAtATime) {
    const std::string asking = R"(int top;
    printf("Enter the max power: "); scanf("%d", &top);
    for (int power = top; power >= 0; power--) {
        printf("Coefficient of x^%d: ", power); scanf("%s", key + top - power);
    })";
    expect_part(parts_of_main(asks_for_data + asking + shows_codeword)[0], "right");
}

TEST_F(GradePrompts, ALengthMayBeCalledTheTotalBit) {
    const std::string asking = R"(int size, bit;
    printf("Enter the total bit of data: "); scanf("%d", &size);
    printf("Enter the data: ");
    for (int i = 0; i < size; i++) { scanf("%d", &bit); data[i] = '0' + bit; })";
    expect_part(parts_of_main(asking + asks_for_key + shows_codeword)[0], "right");
}

TEST_F(GradePrompts, AQuestionMayWantADigitWithoutSayingSo) {
    const std::string asking = R"(int wants = 0;
    printf("Do you want to start? "); scanf("%d", &wants);
    if (!wants) return 0;)";
    expect_part(parts_of_main(asking + asks_for_data + asks_for_key + shows_codeword)[0], "right");
}

TEST_F(GradePrompts, AFileMayHoldTheDataAndTheGenerator) {
    const std::string reading = R"(fscanf(fopen("input.txt", "r"), "%s %s", data, key);)";
    expect_part(parts_of_main(reading + shows_codeword)[0], "right");
    // The form of the file is only a guess, so it cannot make a program wrong.
    const std::string spoiling = R"(printf("Codeword: %s%s\n", data, crc() + 1);)";
    expect_part(parts_of_main(reading + spoiling)[0], "unclear");
}

TEST_F(GradePrompts, AProgramThatAsksForTheGeneratorsSizeMustTakeALongerOne) {
    const std::string asking = R"(int size;
    printf("Enter the size of the divisor: "); scanf("%d", &size);)";
    const std::string spoiling = "if (strlen(key) > 4) *(key + 4) = '0';";
    const Json parts =
        parts_of_main(asks_for_data + asking + asks_for_key + spoiling + shows_codeword);
    expect_part(parts[0], "wrong");
}

TEST_F(GradePrompts, AParserOfOneDigitExponentsIsNotCalledRight) {
    const std::string parsing = R"(char text[99]; int top = 0;
    printf("Enter the generator polynomial (like x^3+x+1): "); scanf("%s", text);
    for (char *term = strtok(text, "+"); term; term = strtok(0, "+")) {
        int power = term[0] != 'x' ? 0 : term[1] == '^' ? term[2] - '0' : 1;
        if (power > top) memset(key, '0', (top = power) + 1);
        key[top - power] = '1';
    })";
    expect_part(parts_of_main(asks_for_data + parsing + shows_codeword)[0], "unclear", "longer");
}

TEST_F(GradePrompts, AProgramIsHeldToTheGeneratorThatItAnnounces) {
    const std::string announcing = R"(strcpy(key, "10011"); printf("Generator: %s\n", key);
    if (data[0] == '1') key[2] = '1';)";
    expect_part(parts_of_main(asks_for_data + announcing + shows_codeword)[0], "wrong");
}

TEST_F(GradePrompts, TheDataAndTheGeneratorMayBeDecimalNumbers) {
    const std::string asking = R"(unsigned number;
    for (int part = 0; part < 2; part++) {
        char *bits = part ? key : data;
        printf(part ? "Enter the divisor in decimal: " : "Enter the data in decimal: ");
        scanf("%u", &number);
        for (int bit = 31; bit >= 0; bit--) {
            if (number >> bit) *bits++ = '0' + (number >> bit & 1);
        }
    })";
    expect_part(parts_of_main(asking + shows_codeword)[0], "right");
}

TEST_F(GradePrompts, TwoLengthsMayBeAskedForInOtherWords) {
    const std::string asking = R"(int n1, n2, bits[600];
    printf("Enter n1 (msg) and n2 (gen): "); scanf("%d %d", &n1, &n2);
    printf("Enter the message: ");
    for (int i = 0; i < n1; i++) { scanf("%d", &bits[i]); data[i] = '0' + bits[i]; }
    printf("Enter the generator: ");
    for (int i = 0; i < n2; i++) { scanf("%d", &bits[i]); key[i] = '0' + bits[i]; })";
    expect_part(parts_of_main(asking + shows_codeword)[0], "right");
}

TEST_F(GradePrompts, TheCodeOfALetterIsNotTakenForItsCodeword) {
    // Under 1101 the letter "e" has a CRC of all zeros, and its code is 101.
    const std::string reading = R"(char letter;
    printf("Enter a character: "); scanf("%c", &letter);
    for (int bit = 0; bit < 8; bit++) data[bit] = '0' + (letter >> (7 - bit) & 1);
    strcpy(key, "1101");
    printf("%d\n%s%s\n", letter, data, crc());)";
    const Folder folder;
    folder.write("crc.c", division_in_c + "int main(void) {" + reading + '}');
    const Json marks = lab_json({"grade", folder.path, "--seed", "1"});
    expect_part(marks["submissions"][0]["parts"][0], "right");
}

TEST_F(GradePrompts, ACrashOnSomeDataIsWrong) {
    const std::string crashing =
        "if (data[2] != data[3] || data[4] == '1') *(volatile int *)0 = 1;";
    expect_part(parts_of_main(asks_for_data + asks_for_key + crashing + shows_codeword)[0],
                "wrong");
}

}  // namespace crclib::testing::grade_prompts
