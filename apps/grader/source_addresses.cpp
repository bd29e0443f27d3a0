// An address appears in a source in three ways: as numbers in a string, as a host name in a string,
// or as a call that asks for this machine's own name. Numbers are known by their form. A host name
// looks like any other word, so it is known by the call or the variable that receives it.

#include "grader/source_addresses.hpp"

#include <algorithm>
#include <cstddef>
#include <set>

namespace app {
namespace source_addresses {
namespace {

constexpr std::string_view loopback = "127.0.0.1";
constexpr std::string_view digits_and_dot = "0123456789.";
constexpr std::size_t npos = std::string_view::npos;

using Tokens = std::vector<SourceToken>;

struct Replacement {
    std::string_view old_text;  ///< A piece of the source.
    std::string_view new_text;
};

/// `run` holds only digits and dots.
bool is_ipv4(std::string_view run) {
    return std::ranges::count(run, '.') == 3 && run.find("..") == npos && run.front() != '.' &&
           run.size() <= 15;
}

bool is_ipv6(std::string_view text) {
    const std::string_view address = text.substr(0, text.find('%'));  // As in fe80::1%eth0.
    const bool has_the_colons = address.find("::") != npos || std::ranges::count(address, ':') == 7;
    const bool has_only_hex = address.find_first_not_of("0123456789abcdefABCDEF:") == npos;
    return has_the_colons && has_only_hex && address.find_first_not_of(':') != npos;
}

void replace_ipv4_addresses(std::string_view text, std::vector<Replacement>& replacements) {
    std::size_t start = text.find_first_of(digits_and_dot);
    while (start != npos) {
        const std::size_t end =
            std::min(text.find_first_not_of(digits_and_dot, start), text.size());
        std::string_view run = text.substr(start, end - start);
        while (run.ends_with('.')) {
            run.remove_suffix(1);
        }
        // 0.0.0.0 already means this machine.
        if (is_ipv4(run) && run != loopback && run != "0.0.0.0") {
            replacements.push_back({run, loopback});
        }
        start = text.find_first_of(digits_and_dot, end);
    }
}

bool could_be_host_name(std::string_view text) {
    const std::string small = in_small_letters(text);
    const bool has_a_letter = small.find_first_of("abcdefghijklmnopqrstuvwxyz") != npos;
    const bool is_one_word =
        small.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789.-_") == npos;
    return has_a_letter && is_one_word && small != "localhost";
}

/// Whether the string at `place` is the first argument of a call that takes a host, or the value of
/// a variable that is named like one.
bool is_used_as_host(const Tokens& tokens, std::size_t place) {
    bool is_assigned = false;
    bool is_in_brackets = false;
    std::size_t before = place;
    while (before > 0) {
        const SourceToken& token = tokens[before - 1];
        const bool is_array_size = before > 1 && tokens[before - 2].is("[");
        if (token.is("=")) {
            is_assigned = true;
        } else if (token.is("(")) {
            is_in_brackets = true;
        } else if (!token.is("[") && !token.is("]") && !is_array_size) {
            break;
        }
        --before;
    }
    if (before == 0 || tokens[before - 1].kind != SourceToken::Kind::word) {
        return false;
    }
    const std::string name = in_small_letters(tokens[before - 1].text);
    const bool is_defined = before > 1 && tokens[before - 2].is("define");
    if (is_assigned || is_defined) {
        const bool is_other_text = holds_any(name, {"file", "msg", "message", "reply", "path"});
        const bool names_a_host =
            holds_any(name, {"host", "addr", "_ip", "serverip", "servername", "server_name"});
        return !is_other_text && (names_a_host || name == "ip" || name == "server");
    }
    static const std::set<std::string> calls{
        "socket",    "inetsocketaddress", "getbyname", "gethostbyname",     "getaddrinfo",
        "inet_addr", "connect_ex",        "connect",   "create_connection", "bind"};
    return is_in_brackets && calls.contains(name);
}

std::string_view from_first_to_last(const SourceToken& first, const SourceToken& last) {
    const char* start = &first.text.front();
    return {start, static_cast<std::size_t>(&last.text.back() - start) + 1};
}

/// This machine's name often stands for its address on the local network.
void replace_own_name(const Tokens& tokens, std::size_t place, SourceLanguage language,
                      std::vector<Replacement>& replacements) {
    const bool is_called_with_nothing =
        place + 2 < tokens.size() && tokens[place + 1].is("(") && tokens[place + 2].is(")");
    if (!is_called_with_nothing) {
        return;
    }
    const bool follows_a_dot = place >= 2 && tokens[place - 1].is(".");
    std::size_t first = place;
    std::string_view new_text;
    if (language == SourceLanguage::java && tokens[place].is("getLocalHost") && follows_a_dot) {
        // Both calls throw UnknownHostException, so the student's catch still compiles.
        new_text = R"(getByName("127.0.0.1"))";
    } else if (language == SourceLanguage::python && tokens[place].is("gethostname")) {
        new_text = R"("127.0.0.1")";
        if (follows_a_dot && tokens[place - 2].kind == SourceToken::Kind::word) {
            first = place - 2;
        }
    }
    const std::string_view call = from_first_to_last(tokens[first], tokens[place + 2]);
    if (!new_text.empty() && call.find('\n') == npos) {
        replacements.push_back({call, new_text});
    }
}

std::vector<Replacement> find_replacements(std::string_view source, SourceLanguage language) {
    const Tokens tokens = split_source(source, language);
    std::vector<Replacement> replacements;
    for (std::size_t place = 0; place < tokens.size(); ++place) {
        const std::string_view text = tokens[place].text;
        if (tokens[place].kind != SourceToken::Kind::string) {
            replace_own_name(tokens, place, language, replacements);
        } else if (is_ipv6(text)) {
            if (text != "::1") {
                replacements.push_back({text, "::1"});
            }
        } else if (could_be_host_name(text) && is_used_as_host(tokens, place)) {
            replacements.push_back({text, loopback});
        } else {
            replace_ipv4_addresses(text, replacements);
        }
    }
    return replacements;
}

std::vector<Replacement> find_files_in_tmp(std::string_view source, SourceLanguage language) {
    constexpr std::string_view folder = "/tmp/";
    std::vector<Replacement> replacements;
    for (const SourceToken& token : split_source(source, language)) {
        const bool is_in_tmp =
            token.kind == SourceToken::Kind::string && token.text.starts_with(folder);
        if (is_in_tmp && token.text.find('/', folder.size()) == npos) {
            replacements.push_back({token.text, token.text.substr(folder.size())});
        }
    }
    return replacements;
}

RedirectedSource replace_all(std::string_view source,
                             const std::vector<Replacement>& replacements) {
    RedirectedSource result;
    std::set<std::string_view> seen;
    std::size_t copied = 0;
    for (const auto& [old_text, new_text] : replacements) {
        const std::size_t start = offset_in(source, old_text);
        result.text += source.substr(copied, start - copied);
        result.text += new_text;
        copied = start + old_text.size();
        if (!seen.contains(old_text)) {
            seen.insert(old_text);
            result.replaced.emplace_back(old_text);
        }
    }
    result.text += source.substr(copied);
    return result;
}

}  // namespace
}  // namespace source_addresses

RedirectedSource point_at_loopback(std::string_view source, SourceLanguage language) {
    return source_addresses::replace_all(source,
                                         source_addresses::find_replacements(source, language));
}

RedirectedSource point_settings_at_loopback(std::string_view text) {
    std::vector<source_addresses::Replacement> replacements;
    source_addresses::replace_ipv4_addresses(text, replacements);
    return source_addresses::replace_all(text, replacements);
}

RedirectedSource move_out_of_tmp(std::string_view source, SourceLanguage language) {
    return source_addresses::replace_all(source,
                                         source_addresses::find_files_in_tmp(source, language));
}

}  // namespace app
