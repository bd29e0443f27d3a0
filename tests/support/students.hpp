#pragma once

// For tests that grade the made-up programs in tests/students.

#include <filesystem>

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

}  // namespace crclib::testing
