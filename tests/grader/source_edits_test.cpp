#include "grader/source_edits.hpp"

#include <gmock/gmock.h>

#include <string>

#include "grader/source_pauses.hpp"

namespace crclib::testing::source_edits {
namespace {

using app::SourceLanguage;

std::string asking(SourceLanguage language, const std::string& text) {
    return app::ask_for_written_values({"a", language, text}).value_or("unchanged");
}

std::string with_channel(SourceLanguage language, const std::string& text) {
    return app::insert_channel({"a", language, text}, text).value_or("unchanged");
}

}  // namespace

TEST(SourceEdits, WrittenDataBecomesAQuestionAndTheGeneratorStays) {
    EXPECT_EQ(asking(SourceLanguage::python, "data = '10110'\nkey = '1101'\n"),
              "data = crc_lab_ask(0, \"Enter the 5-bit data: \")\nkey = '1101'\n");
    EXPECT_EQ(asking(SourceLanguage::python, "encode('10110', '1101')"),
              "encode(crc_lab_ask(0, \"Enter the 5-bit data: \"), '1101')");
    EXPECT_EQ(asking(SourceLanguage::java, "String received = \"10110\";"),
              "String received = CrcLabAdded.ask(1, \"Enter the received codeword: \");");
    EXPECT_EQ(asking(SourceLanguage::python, "message = 'Hi'\n"),
              "message = crc_lab_ask(0, \"Enter the text: \")\n");
}

TEST(SourceEdits, OtherBitsAreNoData) {
    EXPECT_EQ(asking(SourceLanguage::c, "int data[] = {0, 0, 0, 0};"), "unchanged");
    EXPECT_EQ(asking(SourceLanguage::c, "int divisor[] = {1, 0, 1, 1};"), "unchanged");
    EXPECT_EQ(asking(SourceLanguage::c, "// char data[] = \"1011\";\n"), "unchanged");
    EXPECT_EQ(asking(SourceLanguage::python, "if data == '1011': pass"), "unchanged");
}

TEST(SourceEdits, OnlyArgumentsOfItsOwnFunctionsPassTheChannel) {
    EXPECT_EQ(with_channel(SourceLanguage::python, "def f(a, b): pass\nprint(x)\nf(x, 3)\n"),
              "def f(a, b): pass\nprint(x)\nf(crc_lab_channel(x), 3)\n");
    EXPECT_EQ(with_channel(SourceLanguage::c, "int f(int); int f(int n) { if (n) f(n); }"),
              "int f(int); int f(int n) { if (n) f(CRC_LAB_CHANNEL(n)); }");
    EXPECT_EQ(with_channel(SourceLanguage::c, "int main() { puts(word); }"), "unchanged");
}

TEST(SourceEdits, TheLongerOfTwoUnnamedStringsIsTheData) {
    EXPECT_EQ(asking(SourceLanguage::python, "a = '1101'\nb = '101100'\n"),
              "a = '1101'\nb = crc_lab_ask(0, \"Enter the 6-bit data: \")\n");
    EXPECT_EQ(asking(SourceLanguage::python, "a = '1101'\nb = '1011'\n"), "unchanged");
}

TEST(SourceEdits, APauseOfAWrittenLengthIsCutShort) {
    const auto shortened = [](SourceLanguage language, const std::string& text) {
        return app::with_short_pauses({"a", language, text});
    };
    EXPECT_EQ(shortened(SourceLanguage::python, "time.sleep(1.5); time.sleep(2 * n)"),
              "time.sleep(0.01); time.sleep(2 * n)");
    EXPECT_EQ(shortened(SourceLanguage::java, "Thread.sleep(2000); SECONDS.sleep(2);"),
              "Thread.sleep(10); SECONDS.sleep(2);");
    const std::string with_threads = "server.start()\ntime.sleep(1)";
    EXPECT_EQ(shortened(SourceLanguage::python, with_threads), with_threads);
}

}  // namespace crclib::testing::source_edits
