// Finds the program that checks a codeword, and tests it. A receiver that is spoken to in the wrong
// way, or under the wrong generator, rejects everything just as a broken one does. So every way is
// tried before anything is called wrong, and then only a way that is confirmed counts.

#include <algorithm>
#include <tuple>

#include "crclib/error.hpp"
#include "grader/receiver_trial.hpp"
#include "grading/words.hpp"

namespace app {
namespace receiver_experiment {
namespace {

constexpr std::size_t runs_for_searching = 110;

/// All the ways of driving one program.
class Search {
public:
    Search(Subject& subject, const SenderFacts& sender, std::optional<Tape> tape)
        : subject_{subject},
          sender_{sender},
          tape_{std::move(tape)},
          last_run_{subject.runs() + runs_for_searching} {}

    std::optional<PartResult> run() {
        const std::vector<Driver> drivers = subject_.drivers_for(Role::receiver);
        std::vector<Delivery> deliveries{Delivery{}};
        if (subject_.has_socket()) {
            deliveries = deliveries_for(subject_, tape_);
        }
        for (Delivery& delivery : deliveries) {
            if (tape_) {
                delivery.with_damaged_copy = tape_->with_damaged_copy;
            }
        }
        generators_ = likely_generators();
        // The list grows if the verdicts point to another generator.
        for (std::size_t index = 0; index < generators_.size() && !is_over(); ++index) {
            for (const Delivery& delivery : deliveries) {
                explore(drivers, delivery, Polynomial{generators_[index]}, index == 0);
            }
        }
        if (fallback_ && !is_right()) {
            judge(*fallback_);
        }
        if (first_) {
            const char* reason =
                subject_.has_socket()
                    ? "It gave no verdict on any wire that the grader tried. Describe it with "
                      "--wire, --fields, --clean-says and --error-says."
                    : "The grader found no way to show it a damaged codeword. If there is one, "
                      "give it with --receiver-stdin and {codeword}.";
            undriven = unclear_result(subject_, *first_, reason);
        }
        return best_;
    }

    std::optional<PartResult> undriven;  ///< What to say if no verdict can be believed.

private:
    [[nodiscard]] bool is_right() const { return best_ && best_->status == PartStatus::right; }
    [[nodiscard]] bool is_over() const {
        return is_right() || is_settled_ || subject_.runs() >= last_run_;
    }

    void add_generator(const Polynomial& generator) {
        if (std::ranges::count(generators_, generator) == 0) {
            generators_.push_back(generator);
        }
    }

    /// A sender that is far from right has not shown that it takes its generator from the keyboard.
    [[nodiscard]] bool may_use_its_written_generator() const {
        return !sender_.is_mostly_right && subject_.proven_dialogue.empty() &&
               subject_.clues.generators.size() == 1;
    }

    std::vector<Polynomial> likely_generators() {
        const ExperimentOptions& options = subject_.options;
        if (!options.generators.empty()) {
            return {options.generators.front()};
        }
        if (sender_.generator) {
            add_generator(*sender_.generator);
        } else if (tape_) {
            add_generator(tape_->recording.test.generator);
        } else if (sender_.subject == &subject_ && !may_use_its_written_generator()) {
            return {first_generator(options)};
        }
        for (const auto& written : {subject_.clues.generators, subject_.clues.hex_generators}) {
            for (const Polynomial& generator : written) {
                add_generator(generator);
            }
        }
        if (generators_.empty()) {
            generators_ = {first_generator(options), crclib::lab_generator()};
        }
        return generators_;
    }

    /// If one way of driving it passes every case, then a failure in another way is the way's
    /// fault. That holds even if a doubt keeps the first from being called right.
    void keep(const PartResult& result, bool has_passed_all) {
        if (has_passed_all && !is_right()) {
            best_ = result;
            has_passed_all_ = true;
        } else if (!has_passed_all_) {
            keep_better(best_, result);
        }
    }

    void judge(Trial& trial) {
        const PartResult result = trial.judge();
        const bool counts = !trial.is_far_fetched() || result.status == PartStatus::right;
        if (counts && !trial.is_no_checker) {
            keep(result, trial.has_passed_all);
        }
        if (trial.other_generator && subject_.options.generators.empty()) {
            add_generator(*trial.other_generator);
        }
    }

    void explore(std::vector<Driver> drivers, const Delivery& delivery, const Polynomial& generator,
                 bool is_first_generator) {
        const bool fits = !delivery.generator || delivery.generator->degree() == generator.degree();
        if (!fits || (!is_first_generator && (has_typed_generator_ || !is_reachable_))) {
            return;
        }
        for (Driver& driver : drivers) {
            driver.strings = delivery.strings;
            driver.sends_one_by_one = delivery.is_one_by_one;
            driver.may_arrive_joined = tape_ && tape_->is_sent_at_once && delivery.is_confirmed;
            if (sender_.subject == &subject_ && sender_.attempt && sender_.attempt->shape.is_text) {
                driver.text_coding = sender_.encoding;
            }
        }
        const Aim aim = delivery.strings ? Aim::check_delivered : Aim::check_typed;
        Explorer explorer{subject_, drivers, aim, generator, delivery.shape};
        const std::size_t most_attempts = delivery.strings ? 4 : 30;
        for (std::size_t count = 0; count < most_attempts && !is_over(); ++count) {
            std::optional<Attempt> attempt;
            try {
                attempt = explorer.next();
            } catch (const crclib::InputError&) {
                return;  // The frame does not fit the arrays of this wire.
            }
            if (!attempt) {
                return;
            }
            consider(*attempt, delivery);
        }
    }

    void consider(const Attempt& attempt, const Delivery& delivery) {
        if (!first_) {
            first_ = attempt;
        }
        const Driver& driver = attempt.driver;
        const bool is_delivered = std::ranges::any_of(
            attempt.probe.dialogue.events,
            [](const Event& event) { return event.kind == Event::Kind::delivered; });
        const bool is_typed = !driver.strings && (types_codeword(driver) || damages_itself(driver));
        if (!is_delivered && !is_typed) {
            return;
        }
        is_reachable_ = true;
        subject_.has_asked_for_codeword =
            subject_.has_asked_for_codeword || attempt.surely_gives("codeword");
        has_typed_generator_ = has_typed_generator_ || attempt.surely_gives("generator");

        Trial trial{subject_, attempt, delivery, sender_, !tape_ || tape_->takes_generator};
        const Trial::Impression impression = trial.glance();
        if (impression == Trial::Impression::right) {
            judge(trial);
            // It understood the frames, so no other wire would make it better.
            is_settled_ = is_delivered && best_ && best_->status == PartStatus::wrong &&
                          !trial.other_generator && !delivery.is_far_fetched &&
                          !delivery.has_generator;
            // Nor would one remove a doubt about a program that passes on its own sender's wire.
            if (trial.has_passed_all && delivery.is_confirmed && is_delivered &&
                !types_codeword(driver)) {
                is_settled_ = true;
            }
            return;
        }
        // The likeliest way is kept for a full test. One that gets more than rejections is
        // likelier.
        int promise = 0;
        const bool is_far_fetched =
            delivery.is_far_fetched || (attempt.detours > 0 && attempt.guesses_a_form(subject_));
        if (impression != Trial::Impression::silent && !is_far_fetched) {
            const bool is_understood =
                impression == Trial::Impression::varying || trial.accepts_clean();
            promise = is_understood ? 2 : 1;
        }
        if (promise > 0 && (delivery.is_confirmed || attempt.surely_gives("codeword"))) {
            promise += 2;
        }
        if (promise > fallback_promise_ && (fallback_promise_ < 3 || attempt.detours == 0)) {
            fallback_.emplace(trial);
            fallback_promise_ = promise;
        }
    }

    Subject& subject_;
    const SenderFacts& sender_;
    std::optional<Tape> tape_;
    std::size_t last_run_;
    std::vector<Polynomial> generators_;
    std::optional<Attempt> first_;
    std::optional<PartResult> best_;
    std::optional<Trial> fallback_;
    int fallback_promise_ = 0;
    bool is_reachable_ = false;
    bool is_settled_ = false;
    bool has_passed_all_ = false;
    bool has_typed_generator_ = false;
};

/// The frame of the program's partner: the sender if that is known, else any other with a socket.
std::optional<Tape> tape_for(const Subject& receiver, std::vector<Subject>& subjects,
                             const SenderFacts& sender) {
    if (!receiver.has_socket() || sender.has_misleading_frame) {
        return std::nullopt;
    }
    std::optional<Tape> tape;
    for (Subject& other : subjects) {
        const bool has_both_ends =
            other.clues.listens && other.clues.connects && !other.clues.uses_udp;
        const bool may_be_partner = other.has_socket() && (&other != &receiver || has_both_ends);
        if (may_be_partner && other.has_taken_data && (!tape || sender.subject == &other)) {
            tape = record_frame(other, sender);
        }
    }
    return tape;
}

}  // namespace
}  // namespace receiver_experiment

std::optional<PartResult> examine_receiver(Subject& receiver, std::vector<Subject>& subjects,
                                           const SenderFacts& facts) {
    const std::optional<Tape> tape = receiver_experiment::tape_for(receiver, subjects, facts);
    return receiver_experiment::Search{receiver, facts, tape}.run();
}

std::optional<PartResult> find_receiver(std::vector<Subject>& subjects, const SenderFacts& facts) {
    // The sender's own program comes last: it is the receiver only if no other program is.
    std::vector<Subject*> order;
    for (Subject& subject : subjects) {
        if (subject.may_be(crclib::grading::Role::receiver)) {
            order.push_back(&subject);
        }
    }
    std::ranges::stable_sort(order, {}, [&](const Subject* each) {
        return std::tuple{each == facts.subject, !each->clues.listens, !each->clues.has_verdict};
    });
    std::optional<PartResult> best;
    std::optional<PartResult> undriven;
    for (Subject* subject : order) {
        const bool is_the_sender = subject == facts.subject;
        const bool only_connects = subject->clues.connects && !subject->clues.listens;
        const bool only_sends = only_connects && subject->has_taken_data;
        if ((best && best->status != PartStatus::unclear) ||
            (only_sends && !subject->clues.has_verdict)) {
            continue;
        }
        receiver_experiment::Search search{
            *subject, facts, receiver_experiment::tape_for(*subject, subjects, facts)};
        const std::optional<PartResult> result = search.run();
        const bool is_named_as_one = subject->is_named_as_a_receiver();
        const bool has_no_other_job = !is_the_sender && (subject->has_socket() || is_named_as_one ||
                                                         subject->clues.speaks_of_checking);
        const bool may_go_on_to_check = subject->asks_for_more && subject->clues.speaks_of_checking;
        const bool may_check = may_go_on_to_check || has_no_other_job ||
                               subject->clues.has_verdict || subject->has_asked_for_codeword;
        if (result && (may_check || result->status == PartStatus::right)) {
            keep_better(best, *result);
        } else if ((may_check || subject->clues.hints_at_verdict) && !undriven) {
            undriven = search.undriven;
        }
    }
    return best ? best : undriven;
}

}  // namespace app
