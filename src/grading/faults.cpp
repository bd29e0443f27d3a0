// A fault is named only if a program with that fault would have given the student's answer on every
// case, on those that passed as well as on those that failed.

#include "grading/faults.hpp"

#include <algorithm>
#include <array>

#include "codes/known_generators.hpp"
#include "grading/slips.hpp"
#include "grading/words.hpp"

namespace crclib::grading {
namespace {

// The right way comes first in both lists, since fewer faults are the likelier explanation.
constexpr std::array<MaybeFault, 8> faults_of_data{
    std::nullopt,         Fault::unpadded_characters, Fault::seven_bits, Fault::sixteen_bits,
    Fault::reversed_bits, Fault::line_break,          Fault::first_word, Fault::data_as_number};
constexpr std::array<MaybeFault, 13> faults_of_crc{std::nullopt,
                                                   Fault::zeros_for_crc,
                                                   Fault::no_crc,
                                                   Fault::lost_leading_zeros,
                                                   Fault::no_zeros_appended,
                                                   Fault::extra_zero,
                                                   Fault::zeros_kept,
                                                   Fault::reversed_crc,
                                                   Fault::crc_first,
                                                   Fault::quotient_for_crc,
                                                   Fault::data_overwritten,
                                                   Fault::always_subtracts,
                                                   Fault::stops_early};
constexpr std::array<Fault, 11> faults_of_receiver{
    Fault::accepts_all,        Fault::rejects_all,      Fault::inverted,
    Fault::no_division,        Fault::ignores_last_bit, Fault::ignores_first_bit,
    Fault::lost_leading_zeros, Fault::knows_the_answer, Fault::fixed_answer,
    Fault::always_subtracts,   Fault::stops_early};

/// The well-known generators, and all of up to 6 bits.
std::vector<std::string> other_generators() {
    std::vector<std::string> all;
    for (const Polynomial& generator : well_known_generators()) {
        all.push_back(generator.to_bits());
    }
    for (std::uint64_t value = 0b11; value < 0b1000000; ++value) {
        all.push_back(Polynomial{value}.to_bits());
    }
    return all;
}

/// A loop over the remainder that covers only some of its bits, counted from one end.
struct PartialLoop {
    std::size_t count = 1;
    bool covers_all_but_count = false;
    bool starts_at_the_right = false;

    /// A 1 for each bit that it looks at.
    [[nodiscard]] std::string mask(std::size_t degree) const {
        std::size_t covered = std::min(count, degree);
        if (covers_all_but_count) {
            covered = degree - covered;
        }
        std::string bits(covered, '1');
        bits.resize(degree, '0');
        if (starts_at_the_right) {
            std::ranges::reverse(bits);
        }
        return bits;
    }

    [[nodiscard]] bool rejects(const Case& test) const {
        const std::string remainder = remainder_with({}, test.sent, test.generator.to_bits());
        const std::string seen = mask(remainder.size());
        for (std::size_t bit = 0; bit < remainder.size(); ++bit) {
            if (remainder[bit] == '1' && seen[bit] == '1') {
                return true;
            }
        }
        return false;
    }
};

std::vector<PartialLoop> partial_loops() {
    std::vector<PartialLoop> loops;
    for (std::size_t count = 1; count <= 8; ++count) {
        for (const bool starts_at_the_right : {false, true}) {
            loops.push_back({count, false, starts_at_the_right});
            loops.push_back({count, true, starts_at_the_right});
        }
    }
    return loops;
}

class Explainer {
public:
    explicit Explainer(Report& report) : report_{report} {
        for (const Graded& each : report.cases) {
            if (each.answer.value) {
                answered_.push_back(&each);
            }
        }
    }

    void explain() {
        if (answered_.empty()) {
            name({Fault::no_answer});
            return;
        }
        if (contains(*answered_.front()->answer.value, among_others)) {
            name({Fault::many_codewords});
        }
        if (report_.role == Role::sender) {
            explain_sender();
        } else {
            explain_receiver();
        }
        explain_by_remark();
        explain_by_length();
    }

private:
    void explain_sender() {
        std::string first = without_remark(*answered_.front());
        const bool has_several = answered_.size() > 2;
        if (has_several && predicts([&](const Case& /*test*/) { return first; })) {
            name({Fault::fixed_answer});
        }
        for (const MaybeFault in_data : faults_of_data) {
            for (const MaybeFault in_crc : faults_of_crc) {
                const auto model = [&](const Case& test) {
                    return codeword_with(in_crc, data_with(in_data, test),
                                         test.generator.to_bits());
                };
                if (predicts(model)) {
                    name({in_data, in_crc});
                }
            }
        }
        const std::size_t data_size = answered_.front()->test.data.size();
        const std::string tail = first.substr(std::min(data_size, first.size()));
        if (has_several && predicts([&](const Case& test) { return test.data + tail; })) {
            name({Fault::fixed_crc});
        }
        for (const std::string& other : other_generators()) {
            for (const MaybeFault in_data : faults_of_data) {
                const auto model = [&](const Case& test) {
                    return codeword_with({}, data_with(in_data, test), other);
                };
                if (predicts(model)) {
                    name({in_data, Fault::other_generator}, other);
                }
            }
        }
    }

    void explain_receiver() {
        for (const Fault fault : faults_of_receiver) {
            const auto rejects = [&](const Case& test) {
                return rejects_with(fault, test, test.generator.to_bits());
            };
            if (predicts_verdicts(rejects)) {
                name({fault});
            }
        }
        for (const PartialLoop& loop : partial_loops()) {
            if (predicts_verdicts([&](const Case& test) { return loop.rejects(test); })) {
                const std::size_t degree = report_.smallest_failure()->test.generator.degree();
                name({Fault::part_of_remainder}, loop.mask(degree));
            }
        }
        // A division that leaves out its last step acts like one by x times the generator. Nobody
        // should be advised to grade with that one.
        const std::string shifted = report_.cases.front().test.generator.to_bits() + '0';
        for (const std::string& other : other_generators()) {
            const auto rejects = [&](const Case& test) {
                return rejects_with(Fault::other_generator, test, other);
            };
            if (other != shifted && predicts_verdicts(rejects)) {
                name({Fault::other_generator}, other);
            }
        }
    }

    /// Some faults need no model, because the answer itself shows them.
    void explain_by_remark() {
        for (const Graded* each : answered_) {
            const std::string& answer = *each->answer.value;
            if (answer == both_verdicts_answer) {
                name({Fault::both_verdicts});
            } else if (contains(answer, with_remainder)) {
                name({Fault::false_remainder});
            } else if (contains(answer, among_others)) {
                name({Fault::many_codewords});
            } else if (contains(answer, with_generator)) {
                name({Fault::sends_other_generator});
            }
        }
    }

    /// An array or an integer that is too small spoils the long codewords, and only those.
    void explain_by_length() {
        std::size_t shortest_failed = SIZE_MAX;
        for (const Graded& each : report_.cases) {
            if (!each.passed()) {
                shortest_failed = std::min(shortest_failed, each.test.codeword.size());
            }
        }
        std::size_t longest_passed = 0;
        for (const Graded& each : report_.cases) {
            const std::size_t length = each.test.codeword.size();
            if (length < shortest_failed) {
                longest_passed = std::max(longest_passed, length);
                continue;
            }
            // A receiver that has lost part of a word says "error", and may say "clean" by luck.
            const bool may_be_luck = report_.role == Role::receiver &&
                                     (each.test.expected == "error" || shortest_failed > 64);
            if (each.passed() && !may_be_luck) {
                return;
            }
        }
        // Up to here the cases have two or three characters, which tell nothing about arrays.
        constexpr std::size_t longest_short_case = 28;
        if (longest_passed > 0 && shortest_failed > longest_short_case) {
            name({Fault::too_long}, std::to_string(longest_passed));
        }
    }

    [[nodiscard]] static std::string without_remark(const Graded& graded) {
        const std::string& answer = *graded.answer.value;
        return answer.substr(0, answer.find(' '));
    }

    /// Whether the model gives every answer. It explains nothing unless one of them is wrong.
    template <class Model>
    [[nodiscard]] bool predicts(const Model& model) const {
        if (!report_.faults.empty()) {
            return false;
        }
        bool has_wrong_answer = false;
        for (const Graded* each : answered_) {
            const std::string answer = without_remark(*each);
            if (answer != model(each->test)) {
                return false;
            }
            has_wrong_answer = has_wrong_answer || answer != each->test.expected;
        }
        return has_wrong_answer;
    }

    template <class Model>
    [[nodiscard]] bool predicts_verdicts(const Model& rejects) const {
        return predicts([&](const Case& test) { return rejects(test) ? "error" : "clean"; });
    }

    /// The first explanation stays.
    void name(std::initializer_list<MaybeFault> faults, const std::string& detail = "") {
        if (!report_.faults.empty()) {
            return;
        }
        for (const MaybeFault fault : faults) {
            if (fault) {
                report_.faults.push_back(*fault);
            }
        }
        report_.detail = detail;
    }

    Report& report_;
    std::vector<const Graded*> answered_;
};

}  // namespace

void explain(Report& report) {
    report.faults.clear();
    if (report.smallest_failure() != nullptr) {
        Explainer{report}.explain();
    }
}

}  // namespace crclib::grading
