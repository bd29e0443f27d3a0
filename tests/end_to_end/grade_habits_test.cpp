// crc_lab grade on the habits of students' programs: odd prompts, menus, notebooks and other
// systems.

#include <string>

#include "support/students.hpp"

namespace crclib::testing::grade_habits {
namespace {

std::string menu_with(const std::string& encoding, const std::string& checking) {
    return R"(static char word[700]; int choice, bad = 0;
    for (;;) {
        printf("1. Send\n2. Check\nYour choice: "); scanf("%d", &choice);
        printf("Enter the data: "); scanf("%s", data);
        printf("Enter the divisor: "); scanf("%s", key);
        if (choice == 1) {)" +
           encoding + R"( printf("Codeword: %s\n", word); continue; }
        strcpy(work, data); divide();)" +
           checking + R"( puts(bad ? "Error" : "No error");
    })";
}

class GradeHabits : public ::testing::Test {
protected:
    void SetUp() override { REQUIRE_TOOL("gcc"); }
};

}  // namespace

TEST_F(GradeHabits, AFaultInTheSecondRoundOfAMenuIsFound) {
    const Json right = parts_of_main(
        menu_with(R"(sprintf(word, "%s%s", data, crc());)", "bad = strchr(work, '1') != 0;"));
    expect_part(right[0], "right");
    expect_part(right[1], "right");
    const Json wrong = parts_of_main(
        menu_with("strcat(word, data); strcat(word, crc());", "if (strchr(work, '1')) bad = 1;"));
    expect_part(wrong[0], "wrong", "first time");
    expect_part(wrong[1], "wrong", "first time");
}

TEST_F(GradeHabits, TheGeneratorMayBeAskedForByItsPowers) {
    expect_part(parts_of_main(R"(int terms, power, top = 0;
    printf("Enter the data: "); scanf("%s", data);
    printf("Enter the number of terms: "); scanf("%d", &terms);
    printf("Enter the powers of the polynomial: ");
    while (terms--) {
        scanf("%d", &power);
        if (power > top) memset(key, '0', (top = power) + 1);
        key[top - power] = '1';
    }
    printf("Codeword: %s%s\n", data, crc());)")[0],
                "right");
}

TEST_F(GradeHabits, TheGeneratorMayLackItsLeadingOne) {
    expect_part(parts_of_main(R"(printf("Enter the data: "); scanf("%s", data);
    printf("Enter the divisor without its leading 1: "); key[0] = '1'; scanf("%s", key + 1);
    printf("Codeword: %s%s\n", data, crc());)")[0],
                "right");
}

TEST_F(GradeHabits, TheReceivedDataMayBeAskedForBeforeTheCrcIsShown) {
    expect_part(parts_of_main(R"(static char other[600];
    printf("Enter the data: "); scanf("%s", data);
    printf("Enter the divisor: "); scanf("%s", key);
    printf("Enter the received data: "); scanf("%s", other);
    printf("CRC: %s\n", crc());)")[0],
                "right");
}

TEST_F(GradeHabits, AProgramFromVisualStudioWithRedirectedInputIsGraded) {
    const std::string text = "#include \"stdafx.h\"\n#include <io.h>\n" + division_in_c + R"(
char xor(char a, char b) { return a ^ b; }
int main() {
    freopen("in.txt", "r", stdin);
    freopen("out.txt", "w", stdout);
    scanf("%s", data);
    scanf("%s", key);
    printf("Codeword: %s%s\n", data, crc());
})";
    expect_part(parts_of_file("crc.cpp", text)[0], "right");
}

TEST_F(GradeHabits, DataAndGeneratorMayBeArgumentsWithoutNames) {
    const Json parts = parts_of_file("crc.c", division_in_c + R"(int main(int count, char **argv) {
    if (count < 3) return 1;
    char *first = argv[1];
    char *second = argv[2];
    strcpy(data, first);
    strcpy(key, second);
    printf("Codeword: %s%s\n", data, crc());
})");
    expect_part(parts[0], "right");
    expect_part(parts[1], "missing");
}

TEST_F(GradeHabits, ARightProgramWithWrittenDataCountsBeforeAWrongOneThatAsks) {
    const Folder folder;
    folder.write("crc_draft.c", division_in_c + R"(int main(void) {
    printf("Enter the data: "); scanf("%s", data);
    printf("Enter the divisor: "); scanf("%s", key);
    printf("Codeword: %s%s\n", data, crc() + 1);
})");
    folder.write("crc_final.c", division_in_c + R"(int main(void) {
    char message[] = "100100";
    strcpy(data, message);
    strcpy(key, "1101");
    printf("Codeword: %s%s\n", data, crc());
})");
    expect_part(graded_parts(folder.path, {"--parts", "sender"})[0], "right", "written into");
}

TEST_F(GradeHabits, ASenderThatDoesNotBuildHasNoReceiver) {
    const Json parts = parts_of_main("crc()");
    expect_part(parts[0], "no_build");
    expect_part(parts[1], "missing", "does not build");
}

TEST_F(GradeHabits, AStandardCrcOfATextIsRight) {
    const auto with_start = [](const std::string& start) {
        return parts_of_main(R"(printf("Enter the text: "); scanf("%s", data);
    unsigned value = )" + start +
                             R"(;
    for (char *next = data; *next; next++) {
        value ^= *next << 8;
        for (int bit = 0; bit < 8; bit++) value = value << 1 ^ (value & 0x8000 ? 0x1021 : 0);
    }
    printf("CRC: 0x%04X\n", value & 0xFFFF);)")[0];
    };
    expect_part(with_start("0xFFFF"), "right", "CRC-16/IBM-3740");
    expect_part(with_start("0x1234"), "unclear", "real protocol");
}

TEST_F(GradeHabits, AStandardCrcOfAWrittenTextIsRight) {
    REQUIRE_TOOL("python3");
    const Json parts = parts_of_file("crc.py", R"(import zlib
message = "Hello"
print("CRC:", hex(zlib.crc32(message.encode())))
)");
    expect_part(parts[0], "right", "CRC-32");
}

TEST_F(GradeHabits, AReceiverThatFitsNoGeneratorIsWrong) {
    const Json parts = parts_of_main(R"(printf("Enter the received codeword: "); scanf("%s", work);
    int size = strlen(work);
    puts(work[size - 1] == '0' && work[size - 2] != work[size - 3] ? "No error" : "Error");)");
    expect_part(parts[1], "wrong", "No other generator");
}

TEST_F(GradeHabits, ARightCrcOnTheScreenDoesNotExcuseAWrongWordOnTheWire) {
    const std::string text = "#include <arpa/inet.h>\n#include <unistd.h>\n" + division_in_c + R"(
int main(void) {
    struct sockaddr_in to = {AF_INET, 0, {htonl(INADDR_LOOPBACK)}};
    int port, link = socket(AF_INET, SOCK_STREAM, 0);
    printf("Enter the port: "); scanf("%d", &port);
    to.sin_port = htons(port);
    connect(link, (struct sockaddr *)&to, sizeof to);
    printf("Enter the data: "); scanf("%s", data);
    printf("Enter the divisor: "); scanf("%s", key);
    printf("CRC: %s\n", crc());
    memcpy(work, data, strlen(data) - 1);
    write(link, work, strlen(work));
})";
    expect_part(parts_of_file("client.c", text)[0], "wrong");
}

TEST_F(GradeHabits, ACheckThatIsBlindToOneRemainderIsWrong) {
    const Json parts = parts_of_main(R"(printf("Enter the received codeword: "); scanf("%s", work);
    printf("Enter the divisor: "); scanf("%s", key);
    divide();
    const char *one = strchr(work, '1');
    puts(one && (strlen(one) != 3 || strchr(one, '0')) ? "Error" : "No error");)");
    expect_part(parts[1], "wrong");
}

TEST_F(GradeHabits, UnseenDamageCountsOnlyUnderAConfirmedGenerator) {
    // The sender is wrong, so it does not show that the generator is CCITT. The check is right.
    const Json parts = parts_of_main(R"(static char rest[40];
    strcpy(key, "10001000000100001");
    printf("Enter the message: "); scanf("%s", data);
    strcpy(rest, crc());
    printf("The transmitted message is: %s%.*s\n", data, (int)strlen(data), work);
    printf("Enter the received message: "); scanf("%s", data);
    puts(strcmp(rest, crc()) == 0 ? "No error" : "Error");)");
    EXPECT_NE(parts[1]["status"], "wrong") << parts[1];
}

TEST_F(GradeHabits, AVerdictInsideTheLoopGivesBothVerdicts) {
    const Json parts = parts_of_main(R"(printf("Enter the received codeword: "); scanf("%s", work);
    printf("Enter the divisor: "); scanf("%s", key);
    divide();
    for (char *bit = work; *bit; bit++) {
        if (*bit == '1') return puts("Error in the data") < 0;
        puts("no error");
    })");
    expect_part(parts[1], "wrong", "both");
}

TEST_F(GradeHabits, ANotebookIsGradedByItsCodeCells) {
    REQUIRE_TOOL("python3");
    const Json parts = parts_of_file("CRC.IPYNB", R"json({"cells": [
 {"cell_type": "markdown", "source": "My CRC"},
 {"cell_type": "code", "source": ["%time\n", "data = input('Data: ')\n", "key = input('Key: ')"]},
 {"cell_type": "code", "source": ["rest = int(data, 2) << len(key) - 1\n",
   "while rest.bit_length() >= len(key):\n",
   "    rest ^= int(key, 2) << rest.bit_length() - len(key)\n",
   "print('Codeword:', data + format(rest, 'b').zfill(len(key) - 1))"]}]})json");
    expect_part(parts[0], "right");
    expect_part(parts_of_file("crc.ipynb", R"({"cells": [)")[0], "unclear", "crc.ipynb");
}

}  // namespace crclib::testing::grade_habits
