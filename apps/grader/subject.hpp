#pragma once

// One program of a submission while it is being studied, and the search for what to type to it.

#include <algorithm>
#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "grader/built_program.hpp"
#include "grader/driver.hpp"
#include "grader/experiment.hpp"
#include "grading/prompts.hpp"
#include "grading/short_cases.hpp"
#include "grading/source_clues.hpp"

namespace app {

class Subject {
public:
    Subject(const BuiltProgram& built, const ExperimentOptions& given);

    /// The ways to start it for a part, the likeliest first. None if another program has its port.
    [[nodiscard]] std::vector<Driver> drivers_for(crclib::grading::Role role);
    /// What the user has said about it in this role.
    [[nodiscard]] PartOptions told(crclib::grading::Role role) const;
    [[nodiscard]] bool may_be(crclib::grading::Role role) const;
    [[nodiscard]] bool has_socket() const { return clues.listens || clues.connects; }
    [[nodiscard]] bool may_read_single_bits() const;
    /// Names often mislead, so this only orders the search and keeps a part from being `missing`.
    [[nodiscard]] bool is_named_as_a_receiver() const;
    /// How many further cases it gets once it has passed. Java is slow to start.
    [[nodiscard]] std::size_t further_cases() const { return program.language == "Java" ? 6 : 16; }
    /// A UDP client may open a port of its own. That makes it look like a server until it has run.
    [[nodiscard]] bool is_udp_client_with_a_port() const;

    [[nodiscard]] crclib::grading::Observation run(const Driver& driver,
                                                   const crclib::grading::Case& test,
                                                   Typist typist = {});
    /// The same driver for a build that does not fill new variables with zeros, if there is one.
    [[nodiscard]] std::optional<Driver> without_zeros(Driver driver);
    /// Whether it has hung so often that further searching is not worth the time.
    [[nodiscard]] bool keeps_hanging() const;
    /// Gives it one more chance, in another role.
    void forget_hangs() { hangs_ = std::min<std::size_t>(hangs_, 2); }
    [[nodiscard]] std::size_t runs() const { return runs_; }

    const BuiltProgram& program;
    const ExperimentOptions& options;
    crclib::grading::SourceClues clues;
    std::optional<std::uint16_t> busy_port;  ///< One that it needs, and another program has.
    std::string uncalled_check;              ///< A function that would check, but is never called.
    bool has_channel = false;  ///< It is an edited copy, in which its own flips are undone.
    bool has_taken_data = false;
    bool has_asked_for_codeword = false;
    bool misses_a_damaged_copy = false;  ///< One that its own sender sends after the frame.
    bool asks_for_more = false;          ///< After its CRC, it asked a question of another kind.
    /// The dialogue in which it was seen to compute a CRC.
    std::vector<crclib::grading::Exchange> proven_dialogue;

private:
    [[nodiscard]] std::optional<Driver> with_socket(Driver driver, SocketUse use);

    std::optional<std::vector<std::string>> command_without_zeros_;
    std::uint16_t own_udp_port_ = 0;
    std::size_t runs_ = 0;
    std::size_t hangs_ = 0;
};

/// A generator with this many bits, such as 1011 or 10011.
[[nodiscard]] crclib::Polynomial generator_of_size(std::size_t bits);

/// One run in which the grader chose what to type.
struct Attempt {
    Driver driver;  ///< With those lines as its script.
    std::vector<crclib::grading::Exchange> exchanges;
    crclib::grading::Observation probe;
    crclib::grading::DataShape shape;
    std::size_t detours = 0;  ///< How far its choices are from the likeliest.
    bool has_fixed_generator_size = false;

    /// Whether a value such as "generator" was given where the program plainly asks for it.
    [[nodiscard]] bool surely_gives(std::string_view name) const;
    /// Whether the program plainly asks for the generator, or prints it again under that name.
    [[nodiscard]] bool surely_takes_generator() const;
    /// The program asked for the data and the generator by name, and got the likeliest replies.
    [[nodiscard]] bool is_plain() const;
    /// The run ended at a question that the program had not asked before.
    [[nodiscard]] bool leaves_a_question_open() const;
    /// A length or a degree may be off by one, which would make a right program look wrong.
    [[nodiscard]] bool guesses_a_count() const;
    /// Bits on separate lines spill into the later prompts of a program that reads whole strings.
    [[nodiscard]] bool guesses_a_form(const Subject& subject) const;
};

/// Tries the likeliest answer to every prompt first, then all ways with one second choice, and so
/// on.
class Explorer {
public:
    Explorer(Subject& subject, std::vector<Driver> drivers, crclib::grading::Aim aim,
             crclib::Polynomial generator, crclib::grading::DataShape shape = {});

    /// Nothing when all ways have been tried.
    [[nodiscard]] std::optional<Attempt> next();

private:
    using Choices = std::vector<std::size_t>;  // The driver, and then one for each prompt.

    [[nodiscard]] Attempt attempt(const Choices& choices, const crclib::Polynomial& generator,
                                  crclib::grading::DataShape shape, Choices& widths);

    Subject& subject_;
    std::vector<Driver> drivers_;
    crclib::grading::Aim aim_;
    crclib::Polynomial generator_;
    crclib::grading::DataShape shape_;
    std::multimap<std::size_t, Choices> untried_;  // By their detours.
};

}  // namespace app
