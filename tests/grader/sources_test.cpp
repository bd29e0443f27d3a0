// These tests work on text alone. Nothing here is built or run, and the addresses are from the
// ranges that RFC 5737 and RFC 3849 keep for examples.

#include <gmock/gmock.h>

#include <string>
#include <utility>
#include <vector>

#include "grader/build_tool.hpp"
#include "grader/crc_programs.hpp"
#include "grader/notebook.hpp"
#include "grader/settings_file.hpp"
#include "grader/source_addresses.hpp"
#include "system/failure.hpp"

namespace crclib::testing::student_sources {
namespace {

using app::SourceLanguage;
using ::testing::ElementsAre;
using ::testing::IsEmpty;
using Names = std::vector<std::string>;
using Texts = std::vector<std::pair<std::string, std::string>>;

std::vector<app::SourceFile> sources_of(const Texts& texts) {
    std::vector<app::SourceFile> files;
    for (const auto& [name, text] : texts) {
        files.push_back({name, app::language_of_file(name).value_or(SourceLanguage::c), text});
    }
    return files;
}

/// Each program as its files, with + between them.
Names describe(const std::vector<app::ProgramSources>& programs) {
    Names names;
    for (const app::ProgramSources& program : programs) {
        std::string text;
        for (const app::SourceFile* file : program.files) {
            text += (text.empty() ? "" : "+") + file->name;
        }
        names.push_back(program.main_class.empty() ? text : text + ':' + program.main_class);
    }
    return names;
}

Names programs_in(const Texts& texts) {
    const std::vector<app::SourceFile> files = sources_of(texts);
    return describe(app::find_programs(files));
}

Names chosen_in(const Texts& texts) {
    const std::vector<app::SourceFile> files = sources_of(texts);
    return describe(app::choose_crc_programs(app::find_programs(files)));
}

void expect_rewritten(SourceLanguage language, const Texts& pairs) {
    for (const auto& [before, after] : pairs) {
        const app::RedirectedSource result = app::point_at_loopback(before, language);
        EXPECT_EQ(result.text, after);
        EXPECT_EQ(result.replaced.size(), 1U) << before;
    }
}

Names settings_in(const std::string& text) {
    Names options;
    for (const app::FileSetting& setting : app::read_settings(text)) {
        options.push_back(setting.option + '=' + setting.value);
    }
    return options;
}

}  // namespace

TEST(StudentAddresses, GoToLoopbackInC) {
    expect_rewritten(
        SourceLanguage::c,
        {{R"(a = inet_addr("192.0.2.17");)", R"(a = inet_addr("127.0.0.1");)"},
         {"#define IP \"198.51.100.200\"\n", "#define IP \"127.0.0.1\"\n"},
         {"#define HOST \"lab7.example\"\n", "#define HOST \"127.0.0.1\"\n"},
         {R"(char host[64] = "lab7.example";)", R"(char host[64] = "127.0.0.1";)"},
         {R"(gethostbyname("lab7.example"))", R"(gethostbyname("127.0.0.1"))"},
         {R"(/* it's */ c = '"'; f("192.0.2.1");)", R"(/* it's */ c = '"'; f("127.0.0.1");)"},
         {R"(f("127.0.0.5"); g("127.0.0.5");)", R"(f("127.0.0.1"); g("127.0.0.1");)"},
         {R"(inet_pton(AF_INET6, "2001:db8::7", &a))", R"(inet_pton(AF_INET6, "::1", &a))"}});
}

TEST(StudentAddresses, GoToLoopbackInJavaAndPython) {
    expect_rewritten(SourceLanguage::java,
                     {{R"(new Socket("LAB-PC.example", 5000))", R"(new Socket("127.0.0.1", 5000))"},
                      {"InetAddress.getLocalHost();", R"(InetAddress.getByName("127.0.0.1");)"}});
    expect_rewritten(SourceLanguage::python,
                     {{"s.connect(('203.0.113.9', 80))", "s.connect(('127.0.0.1', 80))"},
                      {"s.connect(('lab7.example', 80))", "s.connect(('127.0.0.1', 80))"},
                      {"# don't\nto = '192.0.2.1:5000'", "# don't\nto = '127.0.0.1:5000'"},
                      {"host = socket.gethostname()", R"(host = "127.0.0.1")"},
                      {"s.bind((gethostname(), 9))", R"(s.bind(("127.0.0.1", 9)))"}});
}

TEST(StudentAddresses, LeaveOtherTextAlone) {
    for (const std::string text :
         {R"(s.bind(("", 1)); s.bind(("0.0.0.0", 1)); host = "localhost"; f("127.0.0.1"))",
          R"(key = "1101"; version = "1.2.3"; file = "input.txt"; print("Enter::", "::"))",
          R"(server_message = "OK"; print("1.2.3.4.5", x[::2]))"}) {
        const app::RedirectedSource result = app::point_at_loopback(text, SourceLanguage::python);
        EXPECT_EQ(result.text, text);
        EXPECT_THAT(result.replaced, IsEmpty());
    }
}

TEST(StudentAddresses, MoveASocketFileOutOfTmp) {
    const std::string text = R"(f("/tmp/crc", "/tmp/a/b", "/var/crc"); // "/tmp/old")";
    const app::RedirectedSource result = app::move_out_of_tmp(text, SourceLanguage::c);
    EXPECT_EQ(result.text, R"(f("crc", "/tmp/a/b", "/var/crc"); // "/tmp/old")");
    EXPECT_THAT(result.replaced, ::testing::ElementsAre("/tmp/crc"));
}

TEST(StudentNotebooks, GiveOnlyTheirPythonCode) {
    EXPECT_EQ(app::python_of_notebook(R"({"cells": [
        {"cell_type": "code", "source": ["!pip install x\n", "a = 1"]},
        {"cell_type": "markdown", "source": "b = 2"},
        {"cell_type": "code", "source": "c = 3"}]})"),
              "\na = 1\nc = 3\n");
    for (const char* text : {"", "[]", R"({"cells": [{"cell_type": "code", "source": 1}]})",
                             R"({"cells": [], "metadata": {"language_info": {"name": "R"}}})"}) {
        EXPECT_EQ(app::python_of_notebook(text), std::nullopt) << text;
    }
}

TEST(StudentPrograms, AreFoundWithTheFilesThatTheyUse) {
    EXPECT_THAT(programs_in({{"a.c", "#include \"inc/div.h\"\nmain() { divide(); }"},
                             {"b.c", "void divide() {}\nint main() { divide(); }"},
                             {"div.c", "void divide(void) { if (1) {} }"},
                             {"inc/div.h", "void divide(void);"},
                             {"old.c", "// int main() {}\nchar* s = \"main(\";"}}),
                ElementsAre("a.c+div.c+inc/div.h", "b.c"));
    EXPECT_THAT(programs_in({{"A-1.java",
                              "package x.y; public class A { static void main() { "
                              "Bits.f(); } } class B { static void main() {} }"},
                             {"Util.java", "class Bits {}"}}),
                ElementsAre("A-1.java+Util.java:x.y.A", "A-1.java+Util.java:x.y.B"));
    EXPECT_THAT(programs_in({{"a.py", "import os, bits\nfrom b import f\nother = 1"},
                             {"b.py", "if __name__ == '__main__': pass"},
                             {"bits.py", "def xor(): pass"},
                             {"other.py", "print(1)"}}),
                ElementsAre("a.py+b.py+bits.py", "b.py", "other.py"));
}

TEST(StudentPrograms, ACallInAConditionIsNoDefinition) {
    EXPECT_THAT(
        programs_in({{"a.c", "main() { if (rest(x)) { } }"}, {"b.c", "int rest(int x) {}"}}),
        ElementsAre("a.c+b.c"));
    EXPECT_THAT(programs_in({{"a.c", "#include \"key.h\"\nmain() {}"},
                             {"key.c", "int key = 19;"},
                             {"key.h", "extern int key;"}}),
                ElementsAre("a.c+key.c+key.h"));
}

TEST(StudentPrograms, JavaFilesGetTheNameOfTheirPublicClass) {
    EXPECT_EQ(app::java_file_name({"x/Client (2).java", SourceLanguage::java,
                                   "class A { public int a; } public final class Client {}"}),
              "Client.java");
}

TEST(StudentPrograms, OnlyThoseAboutACrcAreChosen) {
    EXPECT_THAT(
        chosen_in({{"calc.c", "main() { int dividend = c - '0'; }"},
                   {"exchange.c", "// The generator g, and g^a.\nmain() {}"},
                   {"hamming.c", "// After the CRC lab.\nmain() { parity ^= codeword[i]; }"},
                   {"lab1/client.c", "main() { socket(); }"},
                   {"lab1/server.c", "main() { socket(); }"},
                   {"lab2/client.c", "main() { socket(); }"},
                   {"lab2/server.c", "main() { socket(); crc(); }"},
                   {"q3.py", "def xor(a, divisor): pass"},
                   {"sum/a.c", "main() { codeword[0] = '0'; }"},
                   {"x/Cyclic.c", "main() {}"}}),
        ElementsAre("x/Cyclic.c", "lab2/server.c", "q3.py", "lab2/client.c"));
}

TEST(StudentPrograms, OfTwoTheOtherIsRunOnlyIfItMayBelong) {
    EXPECT_THAT(chosen_in({{"crc.c", "main() {}"}, {"sort.c", "main() {}"}}), ElementsAre("crc.c"));
    EXPECT_THAT(chosen_in({{"crc.c", "main() { socket(); }"}, {"s.c", "main() { socket(); }"}}),
                ElementsAre("crc.c", "s.c"));
    EXPECT_THAT(chosen_in({{"a.c", "main() {}"}}), ElementsAre("a.c"));
}

TEST(CompilerOutput, LosesItsColoursAndLinks) {
    const std::string plain = app::without_terminal_codes(
        "a.c: In function 'main':\r\n\x1b[01m\x1b[Ka.c:3:1:\x1b[m\x1b[K \x1b[01;31merror: \x1b[mno "
        "\x1b]8;;file:///x\aflag\x1b]8;;\a\r\n\x1b[");
    EXPECT_EQ(plain, "a.c: In function 'main':\na.c:3:1: error: no flag\n");
    EXPECT_EQ(app::first_error_line(plain), "a.c:3:1: error: no flag");
}

TEST(SettingsFile, BecomesOptions) {
    EXPECT_THAT(
        settings_in("# Ours.\nport = 8080 # Not 5000.\ng = [\"1101\", \"10011\"]\n"
                    "join = \"#\"\nclean_says = 'all good, thanks'\n"
                    "[sender]\nstdin = '{bits}\\n{generator}'\n"),
        ElementsAre("--port=8080", "--generator=1101,10011", "--join=#",
                    "--clean-says=all good, thanks", "--sender-stdin={bits}\\n{generator}"));
}

TEST(SettingsFile, MayHaveNoBreakSpaces) {
    EXPECT_THAT(settings_in("port\u00A0=\u00A08080"), ElementsAre("--port=8080"));
}

TEST(SettingsFile, NamesTheLineThatIsWrong) {
    for (const char* text : {"port = 1\n--wire line", "\nstdin = \"{bits}", "\nport ="}) {
        EXPECT_THAT([&] { static_cast<void>(app::read_settings(text)); },
                    ::testing::ThrowsMessage<app::Failure>(::testing::HasSubstr("line 2")));
    }
}

TEST(SettingsOfAProgram, AnAddressNeedsNoQuotesToBeRewritten) {
    EXPECT_EQ(app::point_settings_at_loopback("host = 192.0.2.7\nport = 5000\n").text,
              "host = 127.0.0.1\nport = 5000\n");
}

}  // namespace crclib::testing::student_sources
