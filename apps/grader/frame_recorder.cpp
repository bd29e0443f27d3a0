// Records the frame of a student's own sender, which shows how to speak to the receiver.

#include "grader/findings.hpp"
#include "grading/places.hpp"
#include "grading/sent_fields.hpp"
#include "grading/slips.hpp"
#include "grading/words.hpp"

namespace app {
namespace {

namespace grading = crclib::grading;
using crclib::Polynomial;
using grading::Role;

/// A faulty sender's word may have the wrong length. It still shows where a codeword belongs.
std::string word_in_the_frame(const grading::Case& test, const grading::Dialogue& dialogue) {
    const std::optional<std::string> of_right_length = grading::word_on_the_wire(test, dialogue);
    if (of_right_length) {
        return *of_right_length;
    }
    const std::string bytes = dialogue.all(grading::Event::Kind::sent);
    for (const grading::BitRun& field : grading::sent_fields(test, bytes)) {
        if (field.bits.size() > test.data.size() && field.bits.starts_with(test.data)) {
            return field.bits;
        }
    }
    return test.codeword;
}

std::size_t flips_in_data(const grading::Case& test) {
    return grading::differing_bits(test.sent, test.data);
}

/// Many senders wait for the verdict, and then show an error with a damaged copy of the frame.
std::string first_frame(const grading::Case& test, const grading::Dialogue& dialogue) {
    std::string all = dialogue.all(grading::Event::Kind::sent);
    std::string sent;
    for (const grading::Event& event : dialogue.events) {
        if (event.kind == grading::Event::Kind::sent) {
            sent += event.text;
        }
        if (event.kind != grading::Event::Kind::delivered ||
            !grading::contains(sent, test.codeword)) {
            continue;
        }
        const grading::Dialogue rest{{{grading::Event::Kind::sent, all.substr(sent.size())}}};
        if (grading::word_on_the_wire(test, rest)) {
            return sent;
        }
    }
    return all;
}

/// Empty unless the right codeword is followed by a word that a receiver must reject.
std::vector<std::string> strings_with_damaged_copy(const grading::Case& test,
                                                   const grading::Dialogue& dialogue) {
    const std::string padded = grading::padded_data(test);
    bool follows_the_codeword = false;
    bool has_a_copy = false;
    for (const grading::BitRun& field : grading::runs_at(true, test, dialogue)) {
        const bool is_damaged = field.bits.size() == test.codeword.size() && field.bits != padded &&
                                !(Polynomial::from_bits(field.bits) % test.generator).is_zero();
        has_a_copy = has_a_copy || (follows_the_codeword && is_damaged);
        follows_the_codeword = follows_the_codeword || field.bits == test.codeword;
    }
    if (!has_a_copy) {
        return {};
    }
    // Writes with no wait between them may arrive as one, so they are played as one.
    std::vector<std::string> strings{""};
    for (const grading::Event& event : dialogue.events) {
        if (event.kind == grading::Event::Kind::sent) {
            strings.back() += event.text;
        } else if (event.kind != grading::Event::Kind::printed) {
            strings.emplace_back();
        }
    }
    std::erase(strings, "");
    return strings;
}

bool sends_at_once(const grading::Dialogue& dialogue) {
    bool has_begun = false;
    bool has_waited = false;
    for (const grading::Event& event : dialogue.events) {
        if (event.kind == grading::Event::Kind::sent && has_waited) {
            return false;
        }
        if (event.kind == grading::Event::Kind::sent) {
            has_begun = true;
        } else if (event.kind != grading::Event::Kind::printed) {
            has_waited = has_begun;
        }
    }
    return true;
}

/// Nothing unless the data is in the frame. Up to two bits of it may be flipped on purpose.
std::optional<grading::Recording> recording_of(const grading::Observation& run,
                                               grading::MaybeFault encoding) {
    const std::string data = grading::data_with(encoding, run.test);
    grading::Case test = grading::make_case(Role::sender, "", run.test.generator, "", data);
    test.sent = word_in_the_frame(test, run.dialogue);
    grading::Recording recording{test, first_frame(test, run.dialogue)};
    const bool is_our_data = flips_in_data(test) <= 2;
    if (!is_our_data || !grading::Replay{recording}.has_data()) {
        return std::nullopt;
    }
    return recording;
}

/// Whether the second frame is the first with only its bits replaced.
bool has_the_same_form(const grading::Recording& first, const grading::Recording& second) {
    const std::vector<std::string> replayed = grading::Replay{first}.strings_for(second.test);
    return grading::joined_strings(replayed) == second.bytes;
}

/// One word in seven is close to 8 bits of data by chance. So two more runs must agree, and the
/// three together may have only three flips. Chance does that about 1 time in 7,000.
std::optional<Tape> tape_of(Subject& subject, const Attempt& attempt,
                            grading::MaybeFault encoding) {
    const std::optional<grading::Recording> first = recording_of(attempt.probe, encoding);
    if (!first) {
        return std::nullopt;
    }
    Tape tape{*first, attempt.shape.is_text, attempt.driver.gives("generator")};
    tape.is_sent_at_once = sends_at_once(attempt.probe.dialogue) &&
                           !grading::mentions_any(subject.program.source_text, "sleep");
    tape.with_damaged_copy = strings_with_damaged_copy(first->test, attempt.probe.dialogue);
    grading::ShortCases cases{Role::sender, attempt.shape, subject.options.seed.value_or(0) + 2};
    std::size_t flips = flips_in_data(first->test);
    for (int count = 0; count < 2; ++count) {
        const grading::Case test = cases.clean(attempt.probe.test.generator, attempt.shape.bits);
        const std::optional<grading::Recording> next =
            recording_of(subject.run(attempt.driver, test), encoding);
        if (!next) {
            return std::nullopt;
        }
        tape.keeps_its_form = tape.keeps_its_form && has_the_same_form(*first, *next);
        flips += flips_in_data(next->test);
    }
    if (flips > 3) {
        return std::nullopt;
    }
    return tape;
}

}  // namespace

std::optional<Tape> record_frame(Subject& subject, const SenderFacts& facts) {
    const bool is_the_sender = facts.subject == &subject;
    Polynomial generator = first_generator(subject.options);
    if (is_the_sender && facts.generator) {
        generator = *facts.generator;
    } else if (!is_the_sender && subject.options.generators.empty() &&
               !subject.clues.generators.empty()) {
        generator = subject.clues.generators.front();
    }
    Explorer explorer{subject, subject.drivers_for(Role::sender), grading::Aim::send, generator};
    for (int tries = 0; tries < 8; ++tries) {
        const std::optional<Attempt> attempt = explorer.next();
        if (!attempt) {
            break;
        }
        const grading::MaybeFault encoding = is_the_sender ? facts.encoding : std::nullopt;
        std::optional<Tape> tape = tape_of(subject, *attempt, encoding);
        if (tape) {
            return tape;
        }
    }
    return std::nullopt;
}

}  // namespace app
