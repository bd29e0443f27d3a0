#pragma once

// The record of one run of a student's program. All conclusions are drawn from such records.

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "crclib/grading.hpp"

namespace crclib::grading {

struct Event {
    /// The program prints and sends. The grader types, delivers, and closes its side of the socket.
    enum class Kind { printed, sent, typed, delivered, closed };

    Kind kind = Kind::printed;
    std::string text = {};
    bool holds_codeword = false;  ///< The grader hands over the codeword with this.
};

enum class Ending { waits, exited, crashed, timed_out, passed_a_limit, not_started };

struct Dialogue {
    std::vector<Event> events = {};
    Ending ending = Ending::waits;
    std::string ending_words = {};  ///< As in "exited with status 1".
    bool was_connected = false;
    std::uint16_t port = 0;  ///< Of the connection, if there was one.
    /// What it had printed when it waited for a line that the grader did not have.
    std::optional<std::string> open_prompt = std::nullopt;
    /// It ran out of time while it computed, and not while it waited.
    bool is_stuck_in_a_loop = false;

    /// Joins it to the last event if both are output of the same kind.
    void add(Event event);
    [[nodiscard]] std::string all(Event::Kind kind) const;
    /// By a signal, or by an exception that Python or Java reported.
    [[nodiscard]] bool has_crashed() const;
    /// Up to where the grader handed over a codeword. What follows may be only an echo of that.
    [[nodiscard]] Dialogue before_codeword() const;
    /// What the program printed and replied once it had the codeword, without a crash's report.
    [[nodiscard]] std::string said(bool also_after_closing) const;
    /// For a person to read: at most some 30 lines.
    [[nodiscard]] std::vector<std::string> to_lines() const;
};

struct Observation {
    Case test;
    Dialogue dialogue;
};

/// For a run that gave no answer: how it ended, then `failure`, and then its last words.
[[nodiscard]] Answer no_answer(const Dialogue& dialogue, std::string_view failure);

/// The text without Python's tracebacks and Java's stack traces. Their words are no verdict.
[[nodiscard]] std::string without_crash_reports(const std::string& text);

}  // namespace crclib::grading
