// Finds the program that computes the CRC, and tests it. Each way of driving a program is first
// tried on a few cases. Only a way that shows an answer gets all of them.

#include "grader/sender_trial.hpp"

namespace app {
namespace sender_experiment {
namespace {

constexpr std::size_t runs_for_searching = 60;

bool takes_data(const Driver& driver) {
    return driver.gives("bits") || driver.gives("text") || !driver.input_files.empty() ||
           driver.strings;
}

struct Search {
    std::optional<PartResult> best;
    SenderFacts facts;
    /// Some way of driving gave mostly right CRCs, so a failure in another way is the way's fault.
    bool has_understood = false;
    /// The result of a program without a verdict in its source, if that stayed unclear.
    std::optional<PartResult> unclear_sender;

    [[nodiscard]] bool has_status(PartStatus status) const {
        return best && best->status == status;
    }

    [[nodiscard]] bool has_mark() const { return best && best->status != PartStatus::unclear; }

    void judge(Trial& trial) {
        const PartResult result = trial.judge();
        const SenderFacts its_facts = trial.facts();
        const bool is_understood = its_facts.is_mostly_right || its_facts.only_generator_size;
        const bool is_nearly_right = result.status == PartStatus::unclear && is_understood;
        const bool may_be_sender = !its_facts.subject->clues.has_verdict && !trial.shows_no_crc();
        if (result.status == PartStatus::unclear && may_be_sender && !unclear_sender) {
            unclear_sender = result;
        }
        const bool is_first_wrong =
            result.status == PartStatus::wrong && !has_status(PartStatus::wrong);
        const bool is_better = !best || ((is_nearly_right || is_first_wrong) && !has_understood);
        if (result.status == PartStatus::right || is_better) {
            best = result;
            facts = its_facts;
        }
        has_understood = has_understood || is_understood;
    }

    /// For a sender that gave no codeword to compare.
    void keep_failure(const Subject& subject, const Attempt& attempt, const PartResult& failure) {
        best = failure;
        facts = {&subject};
        facts.wrong_self_check = unreached_check(subject, attempt, failure);
    }

    /// A checker that is given data looks like a wrong sender. The real one may be another program.
    void excuse_a_checker(const std::optional<PartResult>& undriven) {
        if (!has_status(PartStatus::wrong) || !facts.subject->clues.has_verdict || has_understood) {
            return;
        }
        for (const std::optional<PartResult>& other : {unclear_sender, undriven}) {
            if (other && other->program != best->program) {
                best = other;
                facts = {};
                return;
            }
        }
    }

    /// Returns the first attempt, to show if no answer was found.
    std::optional<Attempt> explore(Subject& subject, Explorer& explorer, bool hands_generator) {
        const std::size_t last_run = subject.runs() + runs_for_searching;
        std::optional<Attempt> first;
        std::optional<Trial> fallback;
        std::optional<Trial> plain;
        std::optional<PartResult> endless_loop;
        while (subject.runs() < last_run && !has_status(PartStatus::right)) {
            std::optional<Attempt> attempt = explorer.next();
            if (!attempt) {
                break;
            }
            attempt->has_fixed_generator_size =
                attempt->has_fixed_generator_size || hands_generator;
            if (!first) {
                first = attempt;
            }
            if (!takes_data(attempt->driver)) {
                continue;
            }
            subject.has_taken_data = subject.has_taken_data || !attempt->driver.strings;
            Trial trial{subject, *attempt};
            if (!trial.glance()) {
                if (!endless_loop) {
                    endless_loop = trial.judge_endless_loop();
                }
                continue;
            }
            if (trial.quality() == Quality::right) {
                judge(trial);
            } else if (trial.shows_a_slip() && !attempt->guesses_a_count() &&
                       !attempt->driver.strings) {
                judge(trial);
                // An unlikely way of typing can mimic a slip, so then the others are still tried.
                if (has_status(PartStatus::wrong) && attempt->detours == 0) {
                    return first;
                }
            } else if (!attempt->driver.file_form.empty()) {
                continue;  // The form of the file is a guess, which only right answers confirm.
            } else if (attempt->is_plain() && !plain) {
                plain.emplace(trial);
            } else if (!fallback || trial.rank() > fallback->rank()) {
                fallback.emplace(trial);
            }
        }
        // The way with the most right answers comes first. The plain way is judged if that fails.
        const bool prefers_plain = plain && fallback && plain->rank() >= fallback->rank();
        if (fallback && !prefers_plain && !has_status(PartStatus::right)) {
            judge(*fallback);
        }
        if (plain && !has_mark()) {
            judge(*plain);
        }
        if (first && endless_loop && !has_mark() && !has_understood) {
            keep_failure(subject, *first, *endless_loop);
        }
        if (first && !has_mark() && !has_understood) {
            Trial trial{subject, *first};
            std::optional<PartResult> failure = trial.judge_missing_answer();
            if (!failure) {
                failure = trial.judge_some_crashes();
            }
            if (failure) {
                keep_failure(subject, *first, *failure);
            }
        }
        return first;
    }

    std::optional<Attempt> explore_as_sender(Subject& subject) {
        Explorer explorer{subject, subject.drivers_for(Role::sender), Aim::encode,
                          first_generator(subject.options)};
        return explore(subject, explorer, false);
    }
};

/// In some pairs the client only passes the data on, and the server computes the CRC.
void search_behind_the_socket(Search& search, Subject& client, Subject& server) {
    const std::optional<Tape> tape = record_frame(client, {});
    if (!tape) {
        return;
    }
    const Replay replay{tape->recording};
    std::vector<Driver> drivers = server.drivers_for(Role::sender);
    for (Driver& driver : drivers) {
        // The client sends no CRC, so the grader must not either: the server might only echo it.
        driver.strings = [replay](Case test) {
            test.sent = padded_data(test);
            return replay.strings_for(test);
        };
        // A struct, which shows by its padding, has to arrive in one piece.
        driver.sends_one_by_one =
            tape->recording.bytes.find(std::string(2, '\0')) == std::string::npos;
        driver.may_arrive_joined = tape->is_sent_at_once;
    }
    for (Driver driver : std::vector<Driver>{drivers}) {
        driver.sends_one_by_one = !driver.sends_one_by_one;
        drivers.push_back(driver);
    }
    server.forget_hangs();
    const Case& recorded = tape->recording.test;
    const DataShape shape{.bits = recorded.data.size(), .is_fixed = true};
    const std::optional<Attempt> look =
        Explorer{server, drivers, Aim::encode, recorded.generator, shape}.next();
    const bool sends_a_crc =
        replay.has_crc() && has_a_one(recorded.sent.substr(recorded.data.size()));
    if (!look || !look->probe.dialogue.was_connected || sends_a_crc) {
        return;
    }
    // A receiver that is sent no CRC also prints a remainder, but it gives a verdict with it.
    const ReadVerdict verdict = read_verdict(look->probe.dialogue.said(false));
    if (verdict.is_firm || verdict.says_both || verdict.error_detected == true) {
        return;
    }
    Search behind;
    Explorer explorer{server, drivers, Aim::encode, recorded.generator, shape};
    behind.explore(server, explorer, replay.has_generator());
    if (behind.best) {
        search = behind;
    }
}

}  // namespace
}  // namespace sender_experiment

std::optional<PartResult> find_sender(std::vector<Subject>& subjects, SenderFacts& facts) {
    using crclib::grading::Role;
    sender_experiment::Search search;
    std::optional<PartResult> undriven;
    std::optional<PartResult> undriven_sender;
    for (Subject& subject : subjects) {
        if (!subject.may_be(Role::sender) || search.has_status(PartStatus::right)) {
            continue;
        }
        const std::optional<Attempt> first = search.explore_as_sender(subject);
        if (subject.is_udp_client_with_a_port() && !search.has_status(PartStatus::right)) {
            search.explore_as_sender(subject);
        }
        const bool is_only_a_server =
            subject.clues.listens && !subject.clues.connects && !subject.has_taken_data;
        if (first && !is_only_a_server && !undriven) {
            const char* reason =
                subject.has_taken_data
                    ? "The grader found no CRC in what it prints or sends. Say what to type with "
                      "--sender-stdin."
                    : "It does not ask for its data, so the grader cannot give it any. If it reads "
                      "a file or arguments, say so with --input or --sender-args.";
            undriven = unclear_result(subject, *first, reason);
            if (!subject.clues.has_verdict && subject.clues.shows_a_remainder) {
                undriven_sender = undriven;
            }
        }
    }
    search.excuse_a_checker(undriven_sender);
    for (Subject& server : subjects) {
        for (Subject& client : subjects) {
            const bool are_a_pair =
                &client != &server && client.has_socket() && server.has_socket();
            if (are_a_pair && server.may_be(Role::sender) && !server.has_taken_data &&
                !search.has_status(PartStatus::right)) {
                sender_experiment::search_behind_the_socket(search, client, server);
            }
        }
    }
    facts = search.facts;
    return search.best ? search.best : undriven;
}

}  // namespace app
