#pragma once

// What the experiments on senders and on receivers share: from a report to the result of a part.

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "grader/subject.hpp"
#include "grading/recording.hpp"

namespace app {

/// Right is better than wrong, because a program that is driven wrongly does not pass by chance.
/// Wrong is better than unclear. Among equals the first stays.
void keep_better(std::optional<PartResult>& best, const PartResult& result);

/// Right or wrong as the report says, with the options that repeat the attempt.
[[nodiscard]] PartResult result_of(const Subject& subject, const Attempt& attempt,
                                   const crclib::grading::Report& report);
/// The same options, with the reason and a dialogue in place of a mark.
[[nodiscard]] PartResult unclear_result(const Subject& subject, const Attempt& attempt,
                                        const std::string& reason);
void add_remark(PartResult& result, const std::string& sentence);

/// The generators to try after the first, on a program that is handed one.
[[nodiscard]] std::vector<crclib::Polynomial> further_generators(const Subject& subject,
                                                                 const Attempt& attempt);

/// Why a failure may be only a matter of sizes that the program never promised, if it may.
[[nodiscard]] std::optional<std::string> doubt_about_sizes(const Subject& subject,
                                                           const Attempt& attempt,
                                                           const crclib::grading::Report& report);

/// The grader's own build fills new variables with zeros, which can hide a missing starting value.
/// So a program that has passed gets its cases again, in an ordinary build.
[[nodiscard]] std::optional<std::string> doubt_about_memory(
    Subject& subject, const Driver& driver, std::span<const crclib::grading::Observation> passed,
    const std::function<bool(const crclib::grading::Observation&)>& is_right);

/// TCP keeps no boundaries between writes. A program that counts on them has a right CRC and a
/// weak wire, which is worth a remark.
void remark_on_joined_fields(
    PartResult& result, Subject& subject, const Attempt& attempt,
    const std::function<bool(const crclib::grading::Observation&)>& is_right);

/// Whether the source seems to have an array whose size lies in this range.
[[nodiscard]] bool has_array_of(const BuiltProgram& program, std::size_t least, std::size_t most);
/// Whether the usual cases may be too long for its arrays or integers.
[[nodiscard]] bool may_need_less_data(const Subject& subject, const Attempt& attempt);
/// Runs cases with data of so many bits, and returns one that failed.
using LengthTest = std::function<std::optional<crclib::grading::Graded>(std::size_t data_bits)>;
/// For a right part: finds its capacity, and makes it wrong if that is less than is demanded.
void measure_capacity(PartResult& result, const Subject& subject, const Attempt& attempt,
                      std::size_t degree, const LengthTest& fails_at);

/// What is known of a submission's sender, which tells how to speak to its receiver.
struct SenderFacts {
    const Subject* subject = nullptr;
    std::optional<crclib::Polynomial> generator = std::nullopt;  ///< If it has a fixed one.
    std::optional<crclib::grading::Fault> encoding = std::nullopt;
    bool asks_for_its_generator = false;
    bool is_right = false;
    bool is_mostly_right = false;
    bool is_fed_by_its_peer = false;  ///< It gets its data through its socket.
    /// It sends several codewords, or another generator. Its receiver must not pay for that.
    bool has_misleading_frame = false;
    /// It is right only with a generator of this many bits, and its receiver may be too.
    std::optional<std::size_t> only_generator_size = std::nullopt;
    /// Its own check calls a wrong codeword clean, or is never reached.
    std::optional<PartResult> wrong_self_check = std::nullopt;
    /// How it was driven, if it is a console program and its CRC is right.
    std::optional<Attempt> attempt = std::nullopt;
};

struct Tape {
    crclib::grading::Recording recording;
    bool is_text = false;
    bool takes_generator = false;
    /// False if more than the bits changes from run to run, such as a generator drawn at random.
    bool keeps_its_form = true;
    bool is_sent_at_once = false;  ///< The sender waits for nothing between its writes.
    /// If a damaged copy follows the frame: all that was sent, split where the sender waited.
    std::vector<std::string> with_damaged_copy = {};
};
/// Makes a program send its frame, and records that. Nothing if the data is not found in it.
[[nodiscard]] std::optional<Tape> record_frame(Subject& subject, const SenderFacts& facts);

/// The generator that is handed to a program first.
[[nodiscard]] crclib::Polynomial first_generator(const ExperimentOptions& options);

// Each returns nothing if none of the programs does this part.
[[nodiscard]] std::optional<PartResult> find_sender(std::vector<Subject>& subjects,
                                                    SenderFacts& facts);
[[nodiscard]] std::optional<PartResult> find_standard_sender(Subject& subject);
/// For one program. Its partner is looked for among the subjects.
[[nodiscard]] std::optional<PartResult> examine_receiver(Subject& receiver,
                                                         std::vector<Subject>& subjects,
                                                         const SenderFacts& facts);
[[nodiscard]] std::optional<PartResult> find_receiver(std::vector<Subject>& subjects,
                                                      const SenderFacts& facts);

}  // namespace app
