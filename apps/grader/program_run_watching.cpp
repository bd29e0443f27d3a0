// What a running program has printed and sent, and whether it has ended or must be stopped.

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "grader/program_run.hpp"
#include "text/characters.hpp"

namespace app::program_run {
namespace {

constexpr std::size_t max_output_bytes = std::size_t{1} << 20;
/// Many programs spin once their peer has closed, printing or not.
constexpr std::size_t max_bytes_after_closing = 8192;
constexpr auto max_work_after_closing = 500ms;

}  // namespace

void Run::record(Event event) {
    dialogue_.add(std::move(event));
    last_event_ = RunClock::now();
    idle_looks_ = 0;
    quiet_ = {};
}

bool Run::collect() {
    const std::size_t before = output_bytes_;
    for (int round = 0; round < 16; ++round) {
        const std::string printed = child_.read_output();
        if (printed.empty()) {
            break;
        }
        output_bytes_ += printed.size();
        prompt_ += printed;
        record({Event::Kind::printed, printed});
    }
    if (driver_.socket == SocketUse::connects) {
        driver_.link->accept();
    }
    if (driver_.link && !driver_.link->is_dialling() && driver_.link->is_connected()) {
        dialogue_.was_connected = true;
        dialogue_.port = driver_.link->port_in_use();
        const std::string sent = driver_.link->receive();
        if (!sent.empty()) {
            output_bytes_ += sent.size();
            ++sent_pieces_;
            record({Event::Kind::sent, sent});
        }
    }
    return output_bytes_ > before;
}

void Run::count_time(const Activity& activity) {
    const RunClock::time_point now = RunClock::now();
    const RunClock::duration passed = std::min<RunClock::duration>(now - last_look_, 50ms);
    last_look_ = now;
    if (!activity.runs) {
        waited_ += passed;
        quiet_ += passed;
    }
    cpu_time_ = std::max(cpu_time_, activity.cpu_time);
}

bool Run::end_with(Ending ending, std::string words) {
    dialogue_.ending = ending;
    dialogue_.ending_words = std::move(words);
    return true;
}

bool Run::has_ended() {
    const std::optional<std::string> words = child_.ending();
    if (!words) {
        return false;
    }
    while (output_bytes_ <= max_output_bytes && collect()) {
    }
    return end_with(words->starts_with("crashed") ? Ending::crashed : Ending::exited, *words);
}

bool Run::has_passed_a_limit(const Activity& activity) {
    if (closed_at_ && (output_bytes_ > closed_at_->output_bytes + max_bytes_after_closing ||
                       activity.cpu_time > closed_at_->cpu_time + max_work_after_closing)) {
        return true;
    }
    if (output_bytes_ > max_output_bytes) {
        return end_with(Ending::passed_a_limit, "printed more than 1 MiB");
    }
    const RunClock::time_point now = RunClock::now();
    if (now >= next_inspection_) {
        next_inspection_ = now + 20ms;
        const std::optional<std::string> excess = child_.excess();
        if (excess) {
            return end_with(Ending::passed_a_limit, *excess);
        }
    }
    const auto limit = driver_.timeout + 4 * driver_.pause;
    if (waited_ + cpu_time_ > limit || now - start_ > 30 * limit) {
        dialogue_.is_stuck_in_a_loop = cpu_time_ > limit / 2 && cpu_time_ > 2s;
        const double seconds = static_cast<double>(driver_.timeout.count()) / 1000;
        return end_with(Ending::timed_out, fmt::format("ran for {:g} s (--timeout)", seconds));
    }
    return false;
}

bool Run::is_open() const {
    return dialogue_.was_connected && !driver_.link->peer_has_closed();
}

bool Run::has_sent() const {
    return sent_pieces_ > 0;
}

bool Run::has_known_verdict() const {
    if (driver_.role == Role::sender) {
        return has_sent() && !is_open();
    }
    if (!driver_.verdicts || !unsent_.empty()) {
        return false;
    }
    // Silence is a verdict only at the end of a run, and this one has not ended.
    Dialogue so_far = dialogue_;
    so_far.ending = Ending::timed_out;
    const bool is_whole = prompt_.empty() || prompt_.ends_with('\n') || has_sent();
    return is_whole && driver_.verdicts->read(so_far).value.has_value();
}

bool Run::has_some_answer() const {
    if (driver_.role == Role::sender) {
        return has_sent();
    }
    const bool has_codeword = std::ranges::any_of(dialogue_.events, &Event::holds_codeword);
    const std::string said = dialogue_.said(true);
    // A server that has closed the connection has had its say, in whatever words.
    const bool has_hung_up = dialogue_.was_connected && !is_open() && !crclib::trim(said).empty();
    return has_codeword && (has_hung_up || crclib::grading::read_verdict(said).is_firm);
}

}  // namespace app::program_run
