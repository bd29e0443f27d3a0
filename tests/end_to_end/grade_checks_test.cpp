// crc_lab grade on receivers that are hard to reach, or hard to read.

#include <string>

#include "support/students.hpp"

namespace crclib::testing::grade_checks {
namespace {

const std::string sending = R"(static char word[700];
    printf("Enter the data: "); scanf("%s", data);
    printf("Enter the divisor: "); scanf("%s", key);
    sprintf(word, "%s%s", data, crc());
    printf("Codeword: %s\n", word);)";

const std::string division_in_python = R"(
def crc_remainder(word, key):
    value = int(word, 2)
    while value.bit_length() >= len(key):
        value ^= int(key, 2) << (value.bit_length() - len(key))
    return format(value, "b").zfill(len(key) - 1)
)";

/// The client has `word` and `key`, and the server has `link`.
Json parts_of_pair(const std::string& client_sending, const std::string& server_checking,
                   const std::string& generator = "'10011'") {
    const Folder folder;
    folder.write("client.py", "import socket, sys" + division_in_python + R"(
link = socket.create_connection(("127.0.0.1", int(sys.argv[1])))
data = input("Enter the data bits: ")
key = )" + generator + R"(
word = data + crc_remainder(data + "0" * (len(key) - 1), key)
)" + client_sending);
    folder.write("server.py", "import random, socket, sys" + division_in_python + R"(
port = int(sys.argv[1])
link, _ = socket.create_server(("127.0.0.1", port)).accept()
)" + server_checking);
    return graded_parts(folder.path);
}

class GradeChecks : public ::testing::Test {
protected:
    void SetUp() override {
        REQUIRE_TOOL("gcc");
        REQUIRE_TOOL("python3");
    }
};

}  // namespace

TEST_F(GradeChecks, ACheckWithoutWordsIsNotMissing) {
    const Json parts = parts_of_main(R"(printf("Enter the data: "); scanf("%s", data);
    printf("Enter the divisor: "); scanf("%s", key);
    printf("Remainder: %s\n", crc());
    memcpy(work, data, strlen(data));
    printf("Codeword: %s\n", work);
    divide();
    printf("Remainder: %s\n", work + strlen(data));)");
    expect_part(parts[0], "right");
    EXPECT_NE(parts[1]["status"], "missing") << parts[1];
}

TEST_F(GradeChecks, ACheckThatDividesAnotherWordThanItShowsIsWrong) {
    const Json parts = parts_of_main(sending + R"(printf("Received: %s\n", word);
    memset(work, '0', strlen(work));
    printf("Remainder: %s\n", work + strlen(data));
    puts(strchr(work, '1') ? "Error detected" : "No error");)");
    expect_part(parts[1], "wrong");
}

TEST_F(GradeChecks, ACrashAfterTheVerdictGetsARemark) {
    const Json parts = parts_of_main(sending + R"(printf("Enter the received codeword: ");
    scanf("%s", work);
    divide();
    puts(strchr(work, '1') ? "Error detected" : "No error");
    if (strchr(work, '1')) *(volatile int *)0 = 1;)");
    expect_part(parts[1], "right", "crashes after");
}

TEST_F(GradeChecks, AServerMayFlipABitOfEachFrame) {
    const Json parts = parts_of_pair("link.sendall(word.encode())", R"(
word = link.recv(1024).decode()
place = random.randrange(len(word))
word = word[:place] + "10"[int(word[place])] + word[place + 1:]
print("Error detected" if "1" in crc_remainder(word, "10011") else "No error")
)");
    expect_part(parts[1], "right", "flip is undone");
}

TEST_F(GradeChecks, FieldsThatMayArriveTogetherGetARemark) {
    const Json parts = parts_of_pair("link.send(word.encode())\nlink.send(key.encode())", R"(
word = link.recv(1024).decode()
key = link.recv(1024).decode()
print("Error detected" if "1" in crc_remainder(word, key) else "No error")
)");
    expect_part(parts[1], "right", "arrive together");
}

TEST_F(GradeChecks, AFixedGeneratorBehindAFreeSenderIsNotCalledRight) {
    const std::string checking = R"(word = link.recv(1024).decode()
print("Error detected" if "1" in crc_remainder(word, "1101") else "No error"))";
    const Json parts =
        parts_of_pair("link.send(word.encode())", checking, "input('Enter the generator: ')");
    expect_part(parts[0], "right");
    expect_part(parts[1], "unclear", "takes any generator");
}

TEST_F(GradeChecks, AnAnnouncedFlipIsNotTakenForTheVerdict) {
    // The test against "000" fits only generators of 4 bits.
    const Json parts = parts_of_main(sending + R"(int choice;
    printf("1. With error\n2. Without error\nYour choice: "); scanf("%d", &choice);
    strcpy(work, word);
    if (choice == 1) { work[2] ^= 1; printf("Corrupted data: %s\n", work); }
    divide();
    printf("Remainder: %s\n", work + strlen(data));
    puts(strcmp(work + strlen(data), "000") ? "Sent with error." : "Sent without error.");)");
    EXPECT_NE(parts[1]["status"], "right") << parts[1];
}

TEST_F(GradeChecks, ASecondSenderIsNoReceiver) {
    const Folder folder;
    folder.write("crc.c", division_in_c + "int main(void) {" + sending + '}');
    folder.write("crc_short.c", division_in_c + R"(int main(void) {
    printf("Enter the data word: "); scanf("%s", data);
    printf("Enter the generator: "); scanf("%s", key);
    const char *rest = crc();
    printf("Remainder: %s\n", rest + strspn(rest, "0"));
    printf("Codeword: %s%s\n", data, rest);
})");
    expect_part(graded_parts(folder.path)[1], "missing");
}

TEST_F(GradeChecks, ACheckBehindACrashIsWrong) {
    const Json parts = parts_of_main(R"(printf("Enter the data: "); scanf("%s", data);
    printf("Enter the divisor: "); scanf("%s", key);
    *(volatile int *)0 = 1;
    puts(strchr(crc(), '1') ? "Error detected" : "No error");)");
    expect_part(parts[0], "wrong", "crashes");
    expect_part(parts[1], "wrong", "never reached");
}

TEST_F(GradeChecks, ThePortAndTheGeneratorMayBeInAFileOfSettings) {
    const Folder folder;
    // The address is this machine's too, so nothing could leave it even without the rewriting.
    const int port = std::stoi(Peer::reserve_port().port());
    const Json settings{{"host", "127.0.0.9"}, {"port", port}, {"key", "110101"}};
    folder.write("config.json", settings.dump(1));
    folder.write("server.py", "import json, socket" + division_in_python + R"(
config = json.load(open("config.json"))
link, _ = socket.create_server((config["host"], config["port"])).accept()
rest = crc_remainder(link.recv(1024).decode(), config["key"])
print("Error detected" if "1" in rest else "No error")
)");
    expect_part(graded_parts(folder.path, {"--parts", "receiver"})[0], "right");
}

TEST_F(GradeChecks, ALastStepThatIsLeftOutIsNotTakenForAnotherGenerator) {
    const Json parts = parts_of_main(R"(strcpy(key, "1011");
    printf("Enter the received codeword: "); scanf("%s", work);
    char *last = work + strlen(work) - 1, last_bit = *last;
    *last = 0;
    divide();
    puts(strchr(work, '1') || last_bit == '1' ? "Error detected" : "No error");)");
    expect_part(parts[1], "wrong");
    EXPECT_THAT(parts[1].dump(), ::testing::Not(HasSubstr("-g 10110")));
}

}  // namespace crclib::testing::grade_checks
