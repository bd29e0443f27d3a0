// Real programs with faults planted in them, graded by crc_lab grade. The programs are in
// tests/students/planted, and the README beside that folder says how a fault is planted.

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "support/lab.hpp"

namespace crclib::testing::made_up_class {
namespace {

namespace fs = std::filesystem;

using Faults = std::set<std::string>;

struct Language {
    std::string folder;
    std::string client;
    std::string server;
    Words compiler;  ///< The name of a source file follows it.
};

const Language in_c{"c", "client.c", "server.c", {"gcc", "-w", "-o", "program"}};
const Language in_cpp{"cpp", "client.cc", "server.cc", {"g++", "-w", "-o", "program"}};
const Language in_java{"java", "Client.java", "Server.java", {"javac", "-nowarn"}};
const Language in_python{"python", "client.py", "server.py", {"python3", "-m", "compileall", "-b"}};

/// A sanitizer watches only the grader. Java and Python take most of the time, and add little
/// there.
std::vector<Language> languages_of_the_class() {
    std::vector<Language> languages{in_c, in_cpp, in_java, in_python};
#ifdef CRCLAB_SANITIZED
    languages.resize(2);
#endif
    return languages;
}
const std::vector<Language> all_languages = languages_of_the_class();

/// The time limit is far away, so that no result depends on how busy the machine is.
const Words same_every_time{"--seed", "3", "--timeout", "100"};
const Words one_generator{"-g", "10011"};

/// Python is started hundreds of times. The system's own starts sooner than one behind a script.
Words quick_lab() {
    const char* path = std::getenv("PATH");
    const std::string others = path == nullptr ? "" : path;
    return {"env", "PATH=/usr/bin:" + others, PROGRAM_DIR "/crc_lab"};
}

/// The source with these faults, and with no trace of the others.
std::string planted(const Language& language, const std::string& file, Faults faults) {
    std::ifstream source{fs::path{SOURCE_DIR} / "tests/students/planted" / language.folder / file};
    const std::string mark = language.folder == "python" ? "#@ " : "//@ ";
    Words lines;
    for (std::string line; std::getline(source, line);) {
        const std::size_t indent = line.find(mark);
        if (indent == std::string::npos) {
            lines.push_back(line);
            continue;
        }
        const std::size_t name_start = indent + mark.size();
        const std::size_t colon = line.find(':', name_start);
        const std::string name = line.substr(name_start, colon - name_start);
        if (faults.contains(name)) {
            const std::size_t code_start = std::min(colon + 2, line.size());
            lines.back() = line.substr(0, indent) + line.substr(code_start);
            faults.erase(name);
        }
    }
    EXPECT_THAT(faults, IsEmpty()) << "these are not marked in " << file;
    std::string text;
    for (const std::string& line : lines) {
        text += line + '\n';
    }
    return text;
}

void compile(const Language& language, const fs::path& source) {
    const Result result =
        run(language.compiler + Words{source.filename()}, {.folder = source.parent_path()});
    ASSERT_EQ(result.status, 0) << result.out << result.err;
}

/// A status, and some words of the diagnosis.
struct Outcome {
    std::string status;
    std::string words = {};
};

void expect_outcome(const Json& part, const Outcome& outcome) {
    EXPECT_EQ(part.at("status"), outcome.status) << part.dump(2);
    EXPECT_THAT(part.at("diagnosis").dump(), HasSubstr(outcome.words));
}

/// The submissions of a JSON result, by their names.
std::map<std::string, Json> rows_of(const Result& result) {
    std::map<std::string, Json> rows;
    const Json json = Json::parse(result.out);
    for (const Json& submission : json.at("submissions")) {
        rows[submission.at("name")] = submission;
    }
    return rows;
}

}  // namespace

// ---- The faults that could give a false mark, in every language ----

class MadeUpClass : public ::testing::Test {
protected:
    void SetUp() override {
        for (const Language& language : all_languages) {
            REQUIRE_TOOL(language.compiler.front());
        }
    }

    /// One student for each language hands in a pair with these faults.
    void hand_in(const Faults& of_client, const Faults& of_server) const {
        for (const Language& language : all_languages) {
            const std::string student = language.folder + '/';
            room.write(student + language.client, planted(language, language.client, of_client));
            room.write(student + language.server, planted(language, language.server, of_server));
        }
    }

    /// Grades the class. Every student must get these outcomes, one for each part.
    std::map<std::string, Json> expect_of_all(const std::vector<Outcome>& outcomes,
                                              const Words& options = {}) const {
        const Words command = quick_lab() + Words{"grade", "--class", room.path, "--json"};
        // Each wait has a time limit of its own, and a busy machine may need both for Java.
        Process grader{command + options + same_every_time};
        grader.await("graded " + std::to_string(all_languages.size() - 1) + " of");
        const std::map<std::string, Json> rows = rows_of(grader.finish());
        EXPECT_EQ(rows.size(), all_languages.size());
        for (const auto& [language, row] : rows) {
            SCOPED_TRACE(language);
            for (std::size_t part = 0; part < outcomes.size(); ++part) {
                expect_outcome(row.at("parts").at(part), outcomes[part]);
            }
        }
        return rows;
    }

    Folder room;
};

// Each language also has its own wording, such as "Error is not detected" or "0 errors".
TEST_F(MadeUpClass, SmallArraysPausesAndALineInTwoPiecesAreRight) {
    hand_in({"small_arrays"}, {"small_arrays", "pauses", "two_pieces"});
    for (const auto& [language, row] : expect_of_all({{"right"}, {"right"}})) {
        EXPECT_EQ(row.at("score"), 100) << language;
        for (const Json& part : row.at("parts")) {
            // The arrays hold 100 characters. The search may stop one letter of text short.
            EXPECT_GE(part.at("capacity"), 90) << language;
            EXPECT_LE(part.at("capacity"), 100) << language;
        }
    }
}

TEST_F(MadeUpClass, AllSixteenCrcsAndBothVerdictsAreWrong) {
    hand_in({"all_16"}, {"both_verdicts"});
    expect_of_all({{"wrong", "several different CRCs"}, {"wrong", "both verdicts"}}, one_generator);
}

TEST_F(MadeUpClass, ALateWrongGeneratorAndAFalseRemainderAreWrong) {
    hand_in({"late_generator"}, {"false_remainder"});
    expect_of_all({{"wrong", "generator other than"}, {"wrong", "remainder that it prints"}},
                  one_generator);
}

TEST_F(MadeUpClass, ACrashIsNoVerdict) {
    hand_in({}, {"crashes"});
    expect_of_all({{"wrong", "crashes"}}, one_generator + Words{"--parts", "receiver"});
}

TEST_F(MadeUpClass, AStaleBinaryAndAcceptingEverythingEarnNothing) {
    hand_in({}, {});
    for (const Language& language : all_languages) {
        compile(language, room.path / language.folder / language.client);
    }
    hand_in({"zeros_for_crc"}, {"accepts_all"});
    const auto rows = expect_of_all({{"wrong", "zeros in place"}, {"wrong", "accepts every frame"}},
                                    one_generator);
    for (const auto& [language, row] : rows) {
        EXPECT_EQ(row.at("score"), 0) << language;
    }
}

// ---- Every slip that has a name. C is the quickest to build and to start. ----

namespace {

struct Slip {
    std::string fault;
    Outcome by_command;  ///< With crc_lab grade sender|receiver -- COMMAND.
    /// With crc_lab grade --class, if that differs. It allows other codings of text, for example.
    Outcome by_experiment = by_command;
};

/// The class above has this fault already, or the cases of an experiment cannot show it.
const Outcome not_tried{};

const std::vector<Slip> sender_slips{
    {"no_answer", {"unclear", "gave no answer"}, {"unclear", "found no CRC"}},
    {"varies", {"unclear", "same case vary"}, {"unclear", "damage"}},
    {"damages", {"wrong"}, {"unclear", "damage"}},
    {"fixed_answer", {"unclear", "same bits each time"}},
    {"small_arrays", {"right"}, not_tried},
    {"other_generator", {"wrong", "another generator, 11001"}},
    {"unpadded_characters", {"wrong", "Characters lose their"}, {"right", "characters lose their"}},
    {"seven_bits", {"wrong", "7-bit characters"}, {"right", "7 bits for a character"}},
    {"sixteen_bits", {"wrong", "16 bits for each"}, {"right", "16 bits for a character"}},
    {"line_break", {"wrong", "line break"}, {"right", "line break"}},
    {"data_as_number", {"wrong", "as a number does"}, {"right", "leading zeros"}},
    {"first_word", {"wrong", "only the first word"}, not_tried},
    {"reversed_bits", {"wrong", "each character are reversed"}},
    {"always_subtracts", {"wrong", "generator at every step"}},
    {"stops_early", {"wrong", "one step early"}},
    {"lost_leading_zeros", {"wrong", "CRC loses its leading zeros"}},
    {"zeros_for_crc", {"wrong", "zeros in place"}, not_tried},
    {"no_crc", {"wrong", "with no CRC"}},
    {"no_zeros_appended", {"wrong", "without first appending"}},
    {"extra_zero", {"wrong", "one zero too many"}},
    {"zeros_kept", {"wrong", "zeros stay"}},
    {"reversed_crc", {"wrong", "CRC are reversed"}},
    {"crc_first", {"wrong", "before the data"}},
    {"quotient_for_crc", {"wrong", "appends the quotient"}},
    {"data_overwritten", {"wrong", "data bits into zeros"}},
    {"fixed_crc", {"wrong", "same for all data"}},
    {"all_16", {"wrong", "several different CRCs"}, not_tried},
    {"late_generator", {"wrong", "generator other than"}, not_tried}};

// The cases of an experiment are few and short, so some slips look alike there. HELLO is not among
// them, and the program is not told the original data.
const std::vector<Slip> receiver_slips{
    {"small_arrays", {"right"}, not_tried},
    {"two_pieces", {"right"}, not_tried},
    {"pauses", {"right"}, not_tried},
    {"crashes", {"wrong"}, not_tried},
    {"other_generator", {"wrong", "another generator, 11001"}},
    {"always_subtracts", {"wrong", "generator at every step"}, {"wrong"}},
    {"stops_early", {"wrong", "one step early"}, {"wrong"}},
    {"lost_leading_zeros", {"wrong", "CRC loses its leading zeros"}},
    {"fixed_answer", {"wrong", "HELLO and no other"}, not_tried},
    {"accepts_all", {"wrong", "accepts every frame"}, not_tried},
    {"rejects_all", {"wrong", "rejects every frame"}},
    {"inverted", {"wrong", "swapped"}},
    {"part_of_remainder", {"wrong", "marked 1 in 1110"}},
    {"no_division", {"wrong", "ends in zeros"}},
    {"ignores_last_bit", {"wrong", "the last bit"}},
    {"ignores_first_bit", {"wrong", "the first bit"}},
    {"knows_the_answer", {"wrong", "no CRC can see"}, not_tried},
    {"both_verdicts", {"wrong", "both verdicts"}, not_tried},
    {"false_remainder", {"wrong", "remainder that it prints"}, not_tried}};

const Words sender_command{"--stdin", "{text}\\n", "--", "./program", "{port}"};
const Words one_line{"--wire", "line", "--fields", "codeword"};

void expect_named_by_command(const std::string& role, const std::string& file,
                             const std::vector<Slip>& slips, const Words& command) {
    const Folder room;
    Words options{"grade", role, "--json", "--port", "0", "--each"};
    for (const Slip& slip : slips) {
        compile(in_c, room.write(slip.fault + '/' + file, planted(in_c, file, {slip.fault})));
        options.push_back(slip.fault);
    }
    const auto rows = rows_of(lab(options + same_every_time + command, {.folder = room.path}));
    for (const Slip& slip : slips) {
        SCOPED_TRACE(slip.fault);
        const Json& row = rows.at(slip.fault);
        expect_outcome(row, slip.by_command);
        EXPECT_EQ(row.at("score") == 100, slip.by_command.status == "right");
    }
}

void expect_named_by_experiment(const std::string& role, const std::string& file,
                                std::vector<Slip> slips) {
    std::erase_if(slips, [](const Slip& slip) { return slip.by_experiment.status.empty(); });
    const Folder room;
    for (const Slip& slip : slips) {
        room.write(slip.fault + '/' + file, planted(in_c, file, {slip.fault}));
        if (role == "receiver") {  // A right client shows the wire.
            room.write(slip.fault + '/' + in_c.client, planted(in_c, in_c.client, {}));
        }
    }
    const Words options{"grade", "--class", room.path, "--json", "--parts", role};
    const auto rows = rows_of(lab(options + one_generator + same_every_time));
    for (const Slip& slip : slips) {
        SCOPED_TRACE(slip.fault);
        expect_outcome(rows.at(slip.fault).at("parts").at(0), slip.by_experiment);
    }
}

}  // namespace

TEST(PlantedSlips, OfASenderAreNamedByExperiment) {
    REQUIRE_TOOL("gcc");
    expect_named_by_experiment("sender", in_c.client, sender_slips);
}

TEST(PlantedSlips, OfAReceiverAreNamedByExperiment) {
    REQUIRE_TOOL("gcc");
    expect_named_by_experiment("receiver", in_c.server, receiver_slips);
}

TEST(PlantedSlips, OfASenderAreNamedWhenTheCommandIsGiven) {
    REQUIRE_TOOL("gcc");
    expect_named_by_command("sender", in_c.client, sender_slips, sender_command);
}

TEST(PlantedSlips, OfAReceiverAreNamedWhenTheCommandIsGiven) {
    REQUIRE_TOOL("gcc");
    // Only knows_the_answer looks at the second argument.
    const Words command = one_line + Words{"--", "./program", "{port}", "{bits}"};
    expect_named_by_command("receiver", in_c.server, receiver_slips, command);
}

TEST(PlantedSlips, SmallArraysAreNamedWhenMoreIsDemanded) {
    REQUIRE_TOOL("gcc");
    const Words demand{"--min-bits", "1000"};
    expect_named_by_command("sender", in_c.client,
                            {{"small_arrays", {"wrong", "Only long codewords fail"}}},
                            demand + sender_command);
}

TEST(PlantedSlips, ATracebackIsNoVerdictWhenTheCommandIsGiven) {
    REQUIRE_TOOL("python3");
    const Folder room;
    room.write("server.py", planted(in_python, in_python.server, {"crashes"}));
    const Words options = Words{"grade", "receiver", "--json", "--port", "0"} + one_line;
    const Words command{"--", "python3", "-S", "server.py", "{port}"};
    const Result result =
        run(quick_lab() + options + same_every_time + command, {.folder = room.path});
    expect_outcome(Json::parse(result.out), {"wrong"});
}

TEST(PlantedSlips, MakeSeesThatABinaryIsStale) {
    REQUIRE_TOOL("gcc");
    REQUIRE_TOOL("make");
    const Folder room;
    const std::string source = room.write("client.c", planted(in_c, in_c.client, {}));
    compile(in_c, source);
    room.write("client.c", planted(in_c, in_c.client, {"reversed_crc"}));
    room.write("Makefile", "program: client.c\n\tgcc -w -o program client.c\n");
    const auto an_hour_before = fs::last_write_time(source) - std::chrono::hours{1};
    fs::last_write_time(room.path / "program", an_hour_before);

    const Words options{"grade", "sender", "--json", "--port", "0", "--stdin", "{text}\\n"};
    const Words command{"--", "sh", "-c", "make -s && exec ./program {port}"};
    const Result result = lab(options + same_every_time + command, {.folder = room.path});
    expect_outcome(Json::parse(result.out), {"wrong", "CRC are reversed"});
}

}  // namespace crclib::testing::made_up_class
