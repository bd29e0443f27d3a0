#pragma once

// How a student's program is started and spoken to, and one run of it.

#include <chrono>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "grader/loopback.hpp"
#include "grading/contrast.hpp"
#include "grading/dialogue.hpp"

namespace app {

/// What the program does with its socket.
enum class SocketUse { none, listens, connects };

struct Driver {
    crclib::grading::Role role = crclib::grading::Role::sender;
    std::vector<std::string> command = {};
    std::vector<std::string> arguments = {};  ///< These, and the typed lines, have placeholders.
    std::filesystem::path folder = {};
    std::vector<std::string> input_files = {};  ///< Each gets the case's text, or else its bits.
    bool files_hold_text = true;
    std::string file_form = {};  ///< With placeholders, for files that hold more than the data.
    bool has_channel = false;    ///< One was inserted into its source, and reads a file.
    /// For a program that takes a text and then its codeword: how it turns the text into bits.
    std::optional<crclib::grading::Fault> text_coding = std::nullopt;

    std::string typed = {};
    /// Else each line waits until the program asks for it, and the run ends when none is left.
    bool types_ahead = false;

    SocketUse socket = SocketUse::none;
    std::shared_ptr<Loopback> link = nullptr;  ///< Already listening if the program connects.
    std::uint16_t port = 0;                    ///< For {port}.
    /// Where to look for its listener on systems that do not tell. No other program is on these.
    std::vector<std::uint16_t> ports_to_try = {};
    std::filesystem::path socket_file = {};  ///< In place of a port.
    bool must_use_port = false;              ///< A listener on any other port does not count.
    /// What the grader sends for a case.
    std::function<std::vector<std::string>(const crclib::grading::Case&)> strings = {};
    /// Each string waits until the program has read the one before.
    bool sends_one_by_one = false;
    bool may_arrive_joined = false;  ///< The program's own partner does not wait between them.
    bool may_close = true;  ///< To end the wait of a receiver that reads to the end of the stream.

    std::chrono::milliseconds timeout{5000};
    std::chrono::milliseconds pause{0};
    /// Once the verdicts are known, a run may end as soon as one has come.
    std::optional<crclib::grading::VerdictReader> verdicts = std::nullopt;

    /// Whether the arguments, the typed lines or the files hold a value such as "bits".
    [[nodiscard]] bool gives(std::string_view name) const;
};

/// Gives the next line to type, with placeholders, or nothing to end the run.
using Typist = std::function<std::optional<std::string>(const std::string& prompt)>;

/// Without a typist, the driver's own lines are typed. Throws Interrupted, and Failure if an input
/// file cannot be written.
[[nodiscard]] crclib::grading::Dialogue run_case(const Driver& driver,
                                                 const crclib::grading::Case& test,
                                                 Typist typist = {});

}  // namespace app
