// What the grader can do when it is its turn: type, connect, send, reply or close.

#include <string_view>

#include "grader/program_run.hpp"
#include "grading/bit_runs.hpp"
#include "grading/placeholders.hpp"
#include "report/transcript.hpp"
#include "wire/wire.hpp"

namespace app::program_run {
namespace {

/// Windows takes 2 s to refuse a connection. One that is accepted takes no time at all.
constexpr auto longest_dial = 100ms;

// From the Java Object Serialization Specification, section 6.4.2.
constexpr std::string_view object_stream_header{"\xAC\xED\x00\x05", 4};
constexpr char object_stream_string = '\x74';

/// The text in the framing that the program itself has used.
std::string reply_in_kind(const std::string& sent, const std::string& text, bool is_first) {
    using crclib::Framing;
    if (sent.starts_with(object_stream_header)) {
        const std::string header{is_first ? object_stream_header : ""};
        return header + object_stream_string +
               crclib::write_string({.framing = Framing::utf}, text);
    }
    if (crclib::grading::is_utf_strings(sent)) {
        return crclib::write_string({.framing = Framing::utf}, text);
    }
    const Framing framing = sent.ends_with('\n') ? Framing::line : Framing::raw;
    return crclib::write_string({.framing = framing}, text);
}

bool hands_over_codeword(std::string_view line) {
    return crclib::grading::holds_value(line, "codeword") ||
           crclib::grading::holds_value(line, "received") || line.starts_with("{damaged:") ||
           line.starts_with("{position");
}

}  // namespace

bool Run::type_line() {
    if (has_typed_all_) {
        return false;
    }
    if (RunClock::now() < next_typing_) {
        return true;
    }
    const std::optional<std::string> line = typist_(prompt_);
    if (!line) {
        has_typed_all_ = true;
        dialogue_.open_prompt = prompt_;
        return false;
    }
    const std::string text = crclib::grading::fill_in(*line, test_, driver_.port) + '\n';
    prompt_.clear();
    child_.type(text);
    record({Event::Kind::typed, text, hands_over_codeword(*line)});
    next_typing_ = RunClock::now() + driver_.pause;
    return true;
}

bool Run::close_keyboard() {
    if (!driver_.types_ahead || has_closed_keyboard_ || has_some_answer()) {
        return false;
    }
    has_closed_keyboard_ = true;
    child_.close_input();
    idle_looks_ = 0;
    quiet_ = {};
    return true;
}

bool Run::connect_now_and_then() {
    if (RunClock::now() < next_connecting_) {
        return false;
    }
    next_connecting_ = RunClock::now() + 25ms;
    return connect();
}

bool Run::connect() {
    if (driver_.socket != SocketUse::listens || dialogue_.was_connected) {
        return false;
    }
    Loopback& link = *driver_.link;
    const bool is_dialling = link.is_dialling();
    if (link.is_connected() || (is_dialling && RunClock::now() < dialled_at_ + longest_dial)) {
        return true;
    }
    if (!driver_.socket_file.empty()) {
        link.dial_file(driver_.socket_file);
        return link.is_connected();
    }
    const std::optional<std::vector<Listener>> listeners = child_.listeners(link.is_udp());
    if (!listeners) {
        dial_blindly();
        return false;
    }
    for (const Listener& listener : *listeners) {
        if (!driver_.must_use_port || listener.port == driver_.port) {
            link.dial(listener.address, listener.port);
            link.take_replies_at(driver_.ports_to_try);
            dialled_at_ = RunClock::now();
            idle_looks_ = 0;
            return true;
        }
    }
    return false;
}

void Run::dial_blindly() {
    const std::vector<std::uint16_t>& ports = driver_.ports_to_try;
    if (ports.empty()) {
        return;
    }
    const std::uint16_t port = ports[dials_ % ports.size()];
    const bool tries_ipv6 = (dials_ / ports.size()) % 4 == 3;
    ++dials_;
    // A datagram to a port that is not yet open is lost without a word.
    if (driver_.link->is_udp() &&
        (tries_ipv6 || quiet_ < silence_before_a_nudge || is_port_free(port, true))) {
        return;
    }
    driver_.link->dial(tries_ipv6 ? "::1" : "127.0.0.1", port);
    driver_.link->take_replies_at(ports);
    dialled_at_ = RunClock::now();
}

bool Run::deliver() {
    if (!is_open() || unsent_.empty()) {
        return false;
    }
    if (has_delivered_ && RunClock::now() < last_event_ + driver_.pause) {
        return true;
    }
    std::string bytes;
    while (!unsent_.empty() && (bytes.empty() || !driver_.sends_one_by_one)) {
        bytes += unsent_.front();
        unsent_.pop_front();
    }
    driver_.link->send(bytes);
    record({Event::Kind::delivered, bytes, driver_.role == Role::receiver});
    has_delivered_ = true;
    return true;
}

bool Run::nudge() {
    if (!is_open() || closed_at_) {
        return false;
    }
    if (driver_.role == Role::sender && !has_delivered_) {
        return reply();
    }
    const bool needs_no_closing = driver_.verdicts && !driver_.verdicts->needs_closing();
    if (driver_.link->is_udp() || needs_no_closing || !driver_.may_close) {
        return false;
    }
    driver_.link->finish_sending();
    record({Event::Kind::closed});
    closed_at_ = {output_bytes_, cpu_time_};
    return true;
}

bool Run::reply() {
    const std::string sent = dialogue_.all(Event::Kind::sent);
    if (replies_ >= 3 || (replies_ > 0 && sent.size() == replied_to_)) {
        return false;
    }
    ++replies_;
    replied_to_ = sent.size();
    const std::string text = sent.empty() ? test_.generator.to_bits() : verdict_line(false);
    const std::string bytes = reply_in_kind(sent, text, replies_ == 1);
    driver_.link->send(bytes);
    record({Event::Kind::delivered, bytes});
    return true;
}

}  // namespace app::program_run
