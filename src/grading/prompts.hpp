#pragma once

// Suggests what to type at a prompt. Words alone mislead ("Enter poly" may want the data), so each
// prompt gets several suggestions. The caller tries them, and keeps those that the output confirms.

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace crclib::grading {

enum class Aim {
    encode,           ///< Make it compute a CRC.
    send,             ///< The same, and go on until it has sent the codeword.
    check_typed,      ///< Make it check a codeword that is typed, or that it damages itself.
    check_delivered,  ///< Make it check a codeword that comes through its socket.
};

struct Reply {
    std::string line = {};  ///< With placeholders, and without its line break.
    bool is_sure = false;   ///< The prompt names this very thing.
    /// If the line makes the program damage its own codeword: the line that would not.
    std::optional<std::string> harmless = std::nullopt;
    bool chooses_the_check = false;  ///< It picks the item of a menu that checks a codeword.
    bool ends_the_run = false;       ///< Nothing is typed.
};

struct Exchange {
    std::string prompt;  ///< All that the program printed since the line before.
    Reply reply;
};

struct PromptContext {
    Aim aim = Aim::encode;
    bool reads_single_bits = false;
    std::vector<Exchange> earlier = {};
    /// A client that checks may first send the data, and get the codeword back from its server.
    bool is_client = false;
    bool has_verdict = false;  ///< In its source.
    /// The dialogue in which the same program computed a right CRC, if there was one.
    std::vector<Exchange> proven = {};
};

/// The likeliest first. Empty if nothing more should be typed.
[[nodiscard]] std::vector<Reply> suggest_replies(std::string_view prompt,
                                                 const PromptContext& context);

/// The 8 of "Enter 8-bit data".
[[nodiscard]] std::optional<std::size_t> stated_bits(std::string_view prompt);
/// The last line that holds a word.
[[nodiscard]] std::string last_line_of(std::string_view prompt);

}  // namespace crclib::grading
