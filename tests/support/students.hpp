#pragma once

// For tests that grade made-up programs: those in tests/students, and short ones of their own.

#include <filesystem>
#include <string>

#include "support/lab.hpp"

namespace crclib::testing {

inline const std::filesystem::path made_up_programs = SOURCE_DIR "/tests/students";

/// The graded parts of one submission. The seed is fixed, so the cases are the same in every run.
inline Json graded_parts(const std::filesystem::path& path, const Words& options = {}) {
    return lab_json(Words{"grade", path, "--seed", "3"} + options)["submissions"][0]["parts"];
}

inline void expect_part(const Json& part, const std::string& status,
                        const std::string& words = "") {
    EXPECT_EQ(part["status"], status) << part;
    EXPECT_THAT(part["diagnosis"].dump(), HasSubstr(words));
}

/// Divides in place, and leaves the remainder at the end of the word.
inline const std::string division_in_c = R"(#include <stdio.h>
#include <string.h>
static char data[600], key[40], work[700];
void divide(void) {
    for (size_t i = 0; i + strlen(key) <= strlen(work); i++) {
        if (work[i] == '0') continue;
        for (size_t j = 0; key[j] != 0; j++) work[i + j] ^= key[j] - '0';
    }
}
const char *crc(void) {
    sprintf(work, "%s%0*d", data, (int)strlen(key) - 1, 0);
    divide();
    return work + strlen(data);
}
)";

inline Json parts_of_file(const std::string& name, const std::string& text) {
    const Folder folder;
    folder.write(name, text);
    return graded_parts(folder.path);
}

/// A program in C with these statements as its main function.
inline Json parts_of_main(const std::string& statements) {
    return parts_of_file("crc.c", division_in_c + "int main(void) {" + statements + '}');
}

}  // namespace crclib::testing
