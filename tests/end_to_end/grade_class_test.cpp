// crc_lab grade PATH and --class, from the files to the marks. How a program is driven and judged
// is tested elsewhere, so the programs here are plain console programs.

#include <unistd.h>

#include <nlohmann/json.hpp>

#include <csignal>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <string>

#include "support/end_to_end.hpp"
#include "support/zip_writer.hpp"

namespace crclib::testing::grade_class {
namespace {

namespace fs = std::filesystem;
using Json = nlohmann::json;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::Not;

std::string project_file(const std::string& name) {
    std::ostringstream text;
    text << std::ifstream{SOURCE_DIR "/" + name}.rdbuf();
    return text.str();
}

std::string changed(std::string text, const std::string& from, const std::string& to) {
    EXPECT_THAT(text, HasSubstr(from));
    for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at)) {
        text.replace(at, from.size(), to);
        at += to.size();
    }
    return text;
}

std::string right_c() {
    return project_file("samples/class/submissions/bstudent_LATE_102_9002_crc-1.c");
}

std::string right_python() {
    return project_file("samples/class/submissions/astudent_101_9001_crc.py");
}

/// The right C program, with some statements before its own.
std::string c_that_first(const std::string& statements) {
    return "#include <signal.h>\n#include <stdlib.h>\n#include <unistd.h>\n" +
           changed(right_c(), "int main(void) {", "int main(void) {" + statements);
}

constexpr const char* right_java = R"(package lab;
import java.util.Scanner;
public class Crc {
    public static void main(String[] arguments) {
        Scanner keys = new Scanner(System.in);
        System.out.print("Enter the data bits: ");
        String data = keys.next();
        System.out.print("Enter the generator: ");
        String generator = keys.next();
        String zeros = "0".repeat(generator.length() - 1);
        System.out.println("Codeword: " + data + Division.rest(data + zeros, generator));
        System.out.print("Enter the received codeword: ");
        boolean isClean = Division.rest(keys.next(), generator).equals(zeros);
        System.out.println(isClean ? "No error detected" : "Error detected");
    }
})";

constexpr const char* java_division = R"(package lab;
public class Division {
    static String rest(String text, String generator) {
        char[] bits = text.toCharArray();
        int last = bits.length - generator.length();
        for (int start = 0; start <= last; start++)
            if (bits[start] == '1')
                for (int k = 0; k < generator.length(); k++) bits[start + k] ^= generator.charAt(k) & 1;
        return new String(bits).substring(last + 1);
    }
})";

/// A folder to work in, whose subfolder "tmp" takes the grader's scratch folders.
class Room : public Folder {
public:
    explicit Room(const Files& files) {
        fs::create_directory(path / "tmp");
        for (const auto& [name, content] : files) {
            fs::create_directories((path / name).parent_path());
            write(name, content);
        }
    }

    [[nodiscard]] Words command(const Words& arguments) const {
        return Words{"env", "TMPDIR=" + (path / "tmp").string(), "crc_lab", "grade", "--seed",
                     "1"} +
               arguments;
    }

    [[nodiscard]] Result grade(const Words& arguments) const {
        Result result = run(command(arguments), {.folder = path});
        EXPECT_TRUE(fs::is_empty(path / "tmp"));
        return result;
    }
};

/// For each submission, its name, the status of each part and its score.
Words rows_of(const Result& result) {
    Words rows;
    const Json json = Json::parse(result.out);
    for (const Json& submission : json.at("submissions")) {
        std::string row = submission.at("name");
        for (const Json& part : submission.at("parts")) {
            row += ' ' + part.at("status").get<std::string>();
        }
        rows.push_back(row + ' ' + submission.at("score").dump());
    }
    return rows;
}

/// The processes that work in this folder or below it. Empty where there is no /proc.
Words processes_in(const fs::path& folder) {
    Words found;
    std::error_code gone;
    for (const fs::directory_entry& entry : fs::directory_iterator{"/proc", gone}) {
        if (fs::read_symlink(entry.path() / "cwd", gone).string().starts_with(folder.string())) {
            found.push_back(entry.path().filename());
        }
    }
    return found;
}

}  // namespace

TEST(GradeClass, TakesCanvasZipInFourLanguagesToAGradebook) {
    for (const char* tool : {"gcc", "g++", "javac", "python3", "zip"}) {
        REQUIRE_TOOL(tool);
    }
    const std::string python = right_python();
    const std::size_t python_main = python.find("data = input");
    const Room room{{
        {"in/a_101_1_Crc-1.java", right_java},
        {"in/a_101_2_Division-2.java", java_division},
        {"in/b_LATE_102_3_lab.zip",
         zip_of({{"lab/crc.cpp", right_c()}, {"__MACOSX/._crc.cpp", "x"}})},
        {"in/c_103_4_main-1.py", "from bits import *\n" + python.substr(python_main)},
        {"in/c_103_5_bits-1.py", python.substr(0, python_main)},
        {"in/d_104_6_crc.c", changed(right_c(), "strchr(divide(work), '1') == NULL", "1")},
        {"in/e_105_7_Crc.java", changed(right_java, "keys.next();", "keys.nxt();")},
        {"in/f_106_8_lab.rar", "Rar!"},
        {"grades.csv",
         "Student,ID,Section,Lab (4)\nPoints Possible,,,20\nA,101,1,\nB,102,1,\nD,104,1,\nE,105,1,"
         "\nF,106,1,\nG,107,1,\n"},
    }};
    ASSERT_EQ(run({"zip", "-qjr", "all.zip", "in"}, {.folder = room.path}).status, 0);
    const Result result = room.grade({"--class", "all.zip", "--json", "--gradebook", "grades.csv",
                                      "--feedback", "out", "--csv", "rows.csv"});
    EXPECT_EQ(result.status, 1);
    EXPECT_THAT(rows_of(result), ElementsAre("a right right 100.0", "b right right 100.0",
                                             "c right right 100.0", "d right wrong 50.0",
                                             "e no_build no_build 0.0", "f unclear unclear null"));
    EXPECT_EQ(room.read("grades-marked.csv"),
              "Student,ID,Section,Lab (4)\nPoints Possible,,,20\nA,101,1,20.00\nB,102,1,20.00\n"
              "D,104,1,10.00\nE,105,1,0.00\nF,106,1,\nG,107,1,\n");
    EXPECT_THAT(result.err, HasSubstr("c (103) has no row"));
    EXPECT_THAT(result.err, HasSubstr("graded 6 of 6"));
    EXPECT_THAT(room.read("rows.csv"), HasSubstr("\nb,102,yes,100,right,right,"));
    EXPECT_THAT(room.read("out/e_105.txt"), HasSubstr("Crc.java:7: error: cannot find symbol"));
    EXPECT_THAT(room.read("out/e_105.txt"), HasSubstr("method nxt()"));
}

TEST(GradeClass, BuildsOldCAfreshAndRunsNothingElse) {
    REQUIRE_TOOL("gcc");
    const Room room{{}};
    std::string old =
        changed(right_c(), "#include <string.h>", "#include <string.h>\n#include <conio.h>");
    old = changed(old, "int main(void) {", "main() { clrscr(); atoi(\"1\");");
    old = changed(old, "\n", "\r\n");
    // The trap leaves a file in the room. It must not name the room, whose path has "crc" in it.
    const std::string trap = "import os; open(os.environ['ROOM'] + '/ran', 'w')";
    fs::create_directory(room.path / "lab");
    room.write("lab/crc.c", "\xEF\xBB\xBF" + old);
    room.write("lab/crc", "an old binary");
    room.write("lab/chat_server.py", trap);
    room.write("lab/sort.py", trap);
    const Result result = run(Words{"env", "ROOM=" + room.path.string()} + room.command({"lab"}),
                              {.folder = room.path});
    EXPECT_EQ(result.status, 0) << result.out;
    EXPECT_THAT(result.out, HasSubstr("left out as other work: 2 programs"));
    EXPECT_THAT(result.out, HasSubstr("Score: 100 of 100"));
    EXPECT_FALSE(fs::exists(room.path / "ran"));
}

TEST(GradeClass, BuildsSeveralFilesAndOtherSystemsDialects) {
    REQUIRE_TOOL("g++");
    const std::string whole = right_c();
    const std::size_t main = whole.find("int main");
    const std::string declarations =
        "#include <stdio.h>\n#include <string.h>\nchar generator[100]; char* divide(char*);\n";
    const Room room{{
        {"class/a/main.c", declarations + whole.substr(main)},
        {"class/a/bits.c", whole.substr(0, main)},
        {"class/b/CRC.CPP", "#include <iostream.h>\n" + changed(whole, "int main", "void main")},
        {"class/c/crc.c",
         "#include <winsock2.h>\n" + c_that_first("WSADATA w; WSAStartup(2, &w);")},
        {"class/d/crc.c", "extern int key; int main() { return key; }"},
        {"class/d/other.c", "int key = 19;"},
    }};
    EXPECT_THAT(rows_of(room.grade({"--class", "class", "--parts", "sender", "--json"})),
                ElementsAre("a right 100.0", "b right 100.0", "c right 100.0", "d unclear null"));
}

TEST(GradeClass, ShowsTheCompilersWordsWithoutColour) {
    REQUIRE_TOOL("gcc");
    // This is never built, so the address is never used.
    const Room room{{{"crc.c", "char* to = \"192.0.2.1\";\nint main() { return lost; }\n"}}};
    const Result result = room.grade({"crc.c"});
    EXPECT_EQ(result.status, 1);
    EXPECT_THAT(result.out, HasSubstr("Sender (crc.c): no_build\n  It does not compile: crc.c:2:"));
    EXPECT_THAT(result.out, HasSubstr("192.0.2.1 was pointed at loopback"));
    EXPECT_THAT(result.out, Not(HasSubstr("x1b")));
}

TEST(GradeClass, WhatThisMachineLacksIsNeverAZero) {
    const Room room{{{"a/crc.c", right_c()},
                     {"b/Crc.java", right_java},
                     {"c/crc.py", right_python()},
                     {"d/crc.cpp", right_c()}}};
    const std::string program = PROGRAM_DIR "/crc_lab";
    const Result result =
        run({"env", "PATH=/nowhere", program, "grade", "--class", room.path, "--json"});
    EXPECT_THAT(rows_of(result), ElementsAre("a unclear unclear null", "b unclear unclear null",
                                             "c unclear unclear null", "d unclear unclear null",
                                             "tmp missing missing 0.0"));
    for (const char* package : {"gcc)", "default-jdk-headless)", "python3)", "g++)"}) {
        EXPECT_THAT(result.out, HasSubstr(std::string{"apt install "} + package));
    }

    REQUIRE_TOOL("gcc");
    REQUIRE_TOOL("python3");
    room.write("a/crc.c", "#include <no_such_library.h>\n" + right_c());
    room.write("c/crc.py", "import no_such_module\nno_such_module.start()\n" + right_python());
    EXPECT_THAT(rows_of(room.grade({"a", "--json"})), ElementsAre("a unclear unclear null"));
    EXPECT_THAT(room.grade({"c"}).out, HasSubstr("module no_such_module is not installed"));
}

TEST(GradeClass, ASubmissionsFileSetsOptionsButNotTheDemands) {
    REQUIRE_TOOL("gcc");
    const std::string whole = right_c();
    const std::string sender_only =
        whole.substr(0, whole.find("printf(\"Enter the received")) + "}";
    const Room room{{{"class/a/crc.c", sender_only},
                     {"class/a/crc-grade.toml", "parts = \"sender\"\n"},
                     {"class/b/crc.c", right_c()},
                     {"class/b/crc-grade.toml", "prot = 1\n"}}};
    EXPECT_THAT(rows_of(room.grade({"class/a", "--json"})), ElementsAre("class/a right 100.0"));
    EXPECT_THAT(room.grade({"class/b"}), FailsWith("crc-grade.toml: there is no option --prot"));
    const Result result = room.grade({"--class", "class", "--json"});
    EXPECT_THAT(rows_of(result), ElementsAre("a right missing 50.0", "b unclear unclear null"));
    EXPECT_THAT(result.out, HasSubstr("may not set --parts"));
}

TEST(GradeClass, ALostGradingProcessCostsOneRowAndLeavesNothing) {
    REQUIRE_TOOL("gcc");
    const Room room{
        {{"class/a/crc.c", c_that_first("if (fork() == 0) { setsid(); sleep(60); _exit(0); }"
                                        "kill(getppid(), SIGKILL);")},
         {"class/b/crc.c", right_c()}}};
    const Result result = room.grade({"--class", "class", "--json"});
    EXPECT_THAT(rows_of(result), ElementsAre("a unclear unclear null", "b right right 100.0"));
    EXPECT_THAT(processes_in(room.path), IsEmpty());
}

TEST(GradeClass, FinishedRowsSurviveAnInterruptionAndAKill) {
    REQUIRE_TOOL("gcc");
    for (const int signal : {SIGINT, SIGKILL}) {
        const Room room{
            {{"class/a/report.txt", ""}, {"class/b/crc.c", c_that_first("sleep(60);")}}};
        Process grader{room.command({"--class", "class", "--csv", "rows.csv", "--timeout", "50"}),
                       {.folder = room.path}};
        grader.await("graded 1 of 2");
        grader.signal(signal);
        const Result result = grader.finish();
        EXPECT_THAT(room.read("rows.csv"), HasSubstr("\na,,no,0,missing,missing,"));
        EXPECT_THAT(room.read("rows.csv"), Not(HasSubstr("\nb,")));
        if (signal == SIGINT) {
            EXPECT_THAT(result, FailsWith("interrupted after 1 of 2 students"));
            EXPECT_TRUE(fs::is_empty(room.path / "tmp"));
            EXPECT_THAT(processes_in(room.path), IsEmpty());
        }
    }
}

TEST(GradeClass, RemovesAScratchFolderWithReadOnlyFolders) {
    REQUIRE_TOOL("gcc");
    const Room room{{{"crc.c", c_that_first("mkdir(\"a\", 0700); mkdir(\"a/b\", 0700); "
                                            "creat(\"a/b/c\", 0); chmod(\"a/b\", 0); "
                                            "chmod(\"a\", 0500);")}}};
    Words command = room.command({"crc.c"});
    if (getuid() == 0) {
        // Permissions do not stop root, unless it gives that power up.
        REQUIRE_TOOL("setpriv");
        command = Words{"setpriv", "--bounding-set", "-dac_override,-dac_read_search"} + command;
    }
    EXPECT_EQ(run(command, {.folder = room.path}).status, 0);
    EXPECT_TRUE(fs::is_empty(room.path / "tmp"));
}

TEST(GradeClass, TheManualsGradescopeRecipeWritesResults) {
    REQUIRE_TOOL("gcc");
    const std::string manual = project_file("docs/classroom.md");
    const std::size_t start = manual.find("#!", manual.find("`run_autograder`:"));
    std::string script = manual.substr(start, manual.find("```", start) - start);
    script = changed(script, "/autograder/source/crclab/build/bin", PROGRAM_DIR);
    script = changed(script, " /autograder/", " ./");
    const Room room{
        {{"results/stdout", ""},
         {"submission/crc.c", changed(right_c(), "strchr(divide(work), '1') == NULL", "1")}}};
    const auto results = [&] {
        EXPECT_EQ(run({"bash", "-c", script}, {.folder = room.path}).status, 0);
        return Json::parse(room.read("results/results.json"));
    };
    const Json first = results();
    EXPECT_EQ(first.at("score"), 5);
    EXPECT_EQ(first.at("tests").at(0).at("status"), "passed");
    EXPECT_EQ(first.at("tests").at(1).at("score"), 0);
    EXPECT_EQ(first.at("tests").at(1).at("max_score"), 5);
    EXPECT_EQ(results(), first);

    room.write("submission/crc-grade.toml", "no setting");
    const Json unclear = results();
    EXPECT_THAT(unclear.at("output").get<std::string>(), HasSubstr("This score is not final"));
    EXPECT_FALSE(unclear.at("tests").at(0).contains("score"));
}

TEST(GradeClass, RefusesBadUsageBeforeItGrades) {
    const Room room{{{"class/a_1_2_a.txt", ""},
                     {"other.csv", "Student,ID,Section,Lab (4)\nPoints Possible,,,5\nZ,9,1,\n"},
                     {"half.zip", zip_of({{"a/b", "c"}}).substr(0, 40)}}};
    EXPECT_THAT(room.grade({"nothing"}), FailsWith("there is no file or folder nothing"));
    EXPECT_THAT(room.grade({"--class", "half.zip"}), FailsWith("damaged or cut short"));
    EXPECT_THAT(room.grade({"class", "--gradebook", "other.csv"}), FailsWith("is for --class"));
    EXPECT_THAT(room.grade({"--class", "class", "--gradebook", "other.csv"}),
                FailsWith("none of the students"));
    const Result result = room.grade({"--class", "class", "--csv", "nowhere/rows.csv"});
    EXPECT_THAT(result, FailsWith("nowhere/rows.csv"));
    EXPECT_EQ(result.out, "");
}

}  // namespace crclib::testing::grade_class
