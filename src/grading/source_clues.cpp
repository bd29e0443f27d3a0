#include "grading/source_clues.hpp"

#include <algorithm>

#include "crclib/grading.hpp"
#include "grading/bit_runs.hpp"
#include "grading/words.hpp"
#include "text/characters.hpp"

namespace crclib::grading {
namespace {

constexpr std::string_view generator_names = "gen key poly divis div g[ crc";
/// For "error" and "correct" in Spanish, Portuguese, Italian, French, German and Turkish.
constexpr std::string_view foreign_verdict_words =
    "correcto correcta correto correta errore erreur fehler hatal";
constexpr std::size_t most_clues = 8;

struct SourceText {
    std::string code;  ///< Without comments, but with its strings.
    std::vector<std::string> strings;
};

/// The index just after the next `mark`, or the end of the text.
std::size_t index_after(std::string_view text, std::string_view mark, std::size_t start) {
    const std::size_t found = text.find(mark, start);
    return found == npos ? text.size() : found + mark.size();
}

/// The index of the quote that ends the string at the start of `text`, or of the line's end.
std::size_t end_of_string(std::string_view text) {
    std::size_t at = 1;
    while (at < text.size() && text[at] != text.front() && text[at] != '\n') {
        if (text[at] == '\\') {
            ++at;
        }
        ++at;
    }
    return std::min(at, text.size() - 1);
}

SourceText strip_comments(std::string_view rest, bool is_python) {
    SourceText source;
    while (!rest.empty()) {
        std::size_t length = 1;
        if (rest.starts_with(is_python ? "#" : "//")) {
            length = index_after(rest, "\n", 0);
            source.code += '\n';
        } else if (!is_python && rest.starts_with("/*")) {
            length = index_after(rest, "*/", 2);
        } else if (is_python && (rest.starts_with("'''") || rest.starts_with("\"\"\""))) {
            length = index_after(rest, rest.substr(0, 3), 3);
        } else if (rest.front() == '"' || rest.front() == '\'') {
            length = end_of_string(rest) + 1;
            source.code += rest.substr(0, length);
            source.strings.emplace_back(rest.substr(1, std::max<std::size_t>(length, 2) - 2));
        } else {
            source.code += rest.front();
        }
        rest.remove_prefix(length);
    }
    return source;
}

template <class Value>
void add_clue(std::vector<Value>& clues, const Value& value) {
    if (clues.size() < most_clues && std::ranges::find(clues, value) == clues.end()) {
        clues.push_back(value);
    }
}

void add_ports(std::string_view line, bool swaps_bytes, SourceClues& clues) {
    if (!mentions_any(
            line, "port htons socket( connect bind 127.0. localhost addr packet( sendto serve")) {
        return;
    }
    const bool names_port = mentions_any(line, "port htons");
    for (const std::string& word : words_of(line)) {
        const std::uint64_t number = parse_decimal(word).value_or(0);
        const bool is_likely = number > 1024 || (names_port && number >= 20 && number != 127);
        if (!is_likely || number > 65535) {
            continue;
        }
        add_clue(clues.ports, static_cast<std::uint16_t>(number));
        if (swaps_bytes) {
            add_clue(clues.ports, static_cast<std::uint16_t>((number << 8) | (number >> 8)));
        }
    }
}

void add_generators(const std::string& line, SourceClues& clues) {
    const bool has_telling_name = mentions_any(line, generator_names);
    for (const std::string& word : words_of(line)) {
        if (!word.starts_with("0x") || word.size() > 11 || !has_telling_name) {
            continue;
        }
        std::uint64_t value = 0;
        for (const char digit : word.substr(2)) {
            value = 16 * value + hex_digit_value(digit).value_or(0);
        }
        // In hex the leading term is often left out.
        if (value % 2 == 1 && value > 1) {
            add_clue(clues.hex_generators, Polynomial{value});
            add_clue(clues.hex_generators,
                     Polynomial{value} + Polynomial::power_of_x(4 * (word.size() - 2)));
        }
    }
    // A bare 100 or 1000 is far more often the size of an array.
    const bool has_literal = line.find_first_of("\"',") != npos || contains(line, "0b");
    for (const BitRun& run : printed_runs(line)) {
        const bool is_round = run.bits.find('1', 1) == npos;
        const bool fits = run.bits.size() >= 3 && run.bits.size() <= 65 && run.bits.front() == '1';
        const bool is_size = contains(line, '[' + run.bits + ']');
        if (fits && !is_round && !is_size && (has_literal || has_telling_name)) {
            add_clue(clues.generators, Polynomial::from_bits(run.bits));
        }
    }
}

/// What the line of code does with an argument.
std::string guess_argument(std::string_view line, const SourceClues& clues) {
    const bool uses_sockets = clues.listens || clues.connects;
    if (mentions_any(line, "port")) {
        return "{port}";
    }
    if (uses_sockets && mentions_any(line, "host addr inet ip")) {
        return "127.0.0.1";
    }
    if (mentions_any(line, "gen key poly divis")) {
        return "{generator}";
    }
    if (mentions_any(line, "file open path")) {
        return "input.txt";
    }
    if (uses_sockets && mentions_any(line, "atoi parseint int( stoi strtol")) {
        return "{port}";
    }
    return "{bits}";
}

void add_arguments(const std::string& code, SourceClues& clues) {
    for (std::size_t number = 1; number <= 4; ++number) {
        // Java counts its arguments from 0.
        std::size_t at = code.find("argv[" + std::to_string(number) + ']');
        at = std::min(at, code.find("args[" + std::to_string(number - 1) + ']'));
        if (at == npos) {
            continue;
        }
        // An argument that is demanded but never used is most often the host.
        clues.arguments.resize(number - 1, "127.0.0.1");
        const std::size_t start = code.find_last_of("\n;", at) + 1;
        const std::string before = code.substr(start, at - start);
        // In Socket(args[0], parseInt(args[1])), only what follows the comma is about the second.
        const std::string nearest = before.substr(before.rfind(',') + 1);
        std::string guess = guess_argument(nearest, clues);
        if (guess == "{bits}") {
            guess = guess_argument(before, clues);
        }
        if (guess == "{bits}" && mentions_any(before, "socket connect")) {
            guess = "127.0.0.1";
        }
        if (guess == "{bits}" && std::ranges::count(clues.arguments, guess) > 0) {
            guess = "{generator}";
        }
        clues.arguments.push_back(guess);
    }
}

void add_socket_use(const std::string& code, SourceClues& clues) {
    clues.uses_udp = mentions_any(code, "sock_dgram datagramsocket");
    if (clues.uses_udp) {
        const bool opens_a_port =
            contains(code, "DatagramSocket(") && !contains(code, "DatagramSocket()");
        clues.listens = opens_a_port || mentions_any(code, "bind(");
        clues.connects = mentions_any(code, "sendto( send( connect(");
    } else if (mentions_any(code, "socket")) {
        clues.listens = mentions_any(code, "accept( serversocket( listen( tcpserver");
        clues.connects = mentions_any(code, "connect( create_connection( newsocket(");
    }
    if (mentions_any(code, "readutf writeutf")) {
        clues.framings.push_back(Framing::utf);
    }
    if (mentions_any(code, "readline nextline makefile \\n' fdopen")) {
        clues.framings.push_back(Framing::line);
    }
    add_clue(clues.framings, Framing::raw);
    add_clue(clues.framings, Framing::line);
}

/// "./input.txt" is the same file as "input.txt".
std::string_view without_own_folder(std::string_view path) {
    if (path.starts_with("./")) {
        path.remove_prefix(2);
    }
    return path;
}

void add_socket_file(std::string_view line, SourceClues& clues) {
    const std::vector<std::string_view> pieces = split(line, '"');
    if (pieces.size() != 3 || !mentions_any(pieces[0], "path sock") ||
        mentions_any(pieces[0], "print perror include")) {
        return;
    }
    const std::string_view name = without_own_folder(pieces[1]);
    if (!name.starts_with('.') && name.find_first_of("/\\ %") == npos &&
        clues.socket_file.empty()) {
        clues.socket_file = name;
    }
}

/// Reads the 8 of `for (i = 0; i < 8; i++) scanf("%d", &data[i]);`, in code without spaces.
std::vector<std::size_t> fixed_counts_in(std::string_view packed) {
    constexpr std::size_t longest_loop_start = 80;
    std::vector<std::size_t> counts;
    for (std::size_t at = packed.find("for("); at != npos; at = packed.find("for(", at + 1)) {
        const std::vector<std::string_view> pieces =
            split(packed.substr(at, longest_loop_start), ';');
        const bool reads = pieces.size() >= 3 && contains(pieces[2], "[") &&
                           mentions_any(pieces[2], "scanf cin>> nextint");
        if (!reads) {
            continue;
        }
        const std::optional<std::size_t> count =
            parse_size(pieces[1].substr(pieces[1].find('<') + 1));
        if (!pieces[0].ends_with("=0") || !count || *count < 3 || *count > 64) {
            return {};
        }
        counts.push_back(*count);
    }
    return counts;
}

/// Finds `for (...) { cin >> bit; data.push_back(bit); }` and its like, in code without spaces.
bool collects_single_numbers(std::string_view packed) {
    constexpr std::size_t longest_body = 60;
    for (const std::string_view call : {"cin>>", "scanf(\"%d\"", ".nextInt("}) {
        for (std::size_t at = packed.find(call); at != npos; at = packed.find(call, at + 1)) {
            const std::string_view before =
                packed.substr(at - std::min(at, longest_body), std::min(at, longest_body));
            const std::size_t loop = std::min(before.rfind("for("), before.rfind("while("));
            const bool is_in_a_loop = loop != npos && before.find('}', loop) == npos;
            const std::string_view rest = packed.substr(at, longest_body);
            const std::string_view body = rest.substr(0, rest.find('}'));
            const bool is_kept =
                mentions_any(body, "push_back( .add( ]=") || before.ends_with("]=");
            if (is_in_a_loop && (is_kept || contains(before.substr(loop), ".add("))) {
                return true;
            }
        }
    }
    return false;
}

bool speaks_of_checking(std::string_view packed) {
    std::string text = to_lower(packed);
    // A sender uses these words too.
    for (const std::string_view word :
         {"checksum", "checkword", "redundancycheck", "perror", "invalid", ".decode("}) {
        for (std::size_t at = text.find(word); at != npos; at = text.find(word, at)) {
            text.replace(at, word.size(), word.size(), ' ');
        }
    }
    return mentions_any(text, "error receiv reciev check verif valid detect decod");
}

void add_input_file(std::string_view path, SourceClues& clues) {
    const std::string_view name = without_own_folder(path);
    const bool is_plain = name.find_first_of("/\\ :") == npos && !name.starts_with('.');
    if (is_plain && (name.ends_with(".txt") || name.ends_with(".dat") || name.ends_with(".in"))) {
        add_clue(clues.input_files, std::string{name});
    }
}

void add_strings(const std::vector<std::string>& strings, SourceClues& clues) {
    for (std::string text : strings) {
        add_input_file(text, clues);
        for (std::size_t at = text.find("\\n"); at != npos; at = text.find("\\n", at)) {
            text.replace(at, 2, "\n");
        }
        if (mentions_any(text, "remainder reminder syndrome crc checksum")) {
            clues.shows_a_remainder = true;
        }
        // Any program may speak of an error, but only a checker says that there is none.
        const ReadVerdict verdict = read_verdict(text);
        const bool is_about_accept_call =
            clues.listens && (mentions_any(text, "fail") || to_lower(trim(text)) == "accept");
        const bool is_about_typing =
            mentions_any(text, "valid") && mentions_any(text, "input expression choice option");
        if (verdict.is_firm && verdict.error_detected == false && !is_about_accept_call &&
            !is_about_typing) {
            clues.has_verdict = true;
        }
        // A program with a socket also speaks of success and failure when it connects.
        const bool has_socket = clues.listens || clues.connects;
        const bool is_about_input =
            mentions_any(text, "input expression choice file argument must");
        const std::string lower = to_lower(text);
        const bool announces_a_check =
            contains(lower, "receiver side") || contains(lower, "at receiver") ||
            contains(lower, "at the receiver") || contains(lower, "checking the");
        if (announces_a_check && !has_socket) {
            clues.hints_at_verdict = true;
        }
        const bool may_be_foreign_verdict = mentions_any(text, foreign_verdict_words);
        if ((verdict.error_detected && !has_socket && !is_about_input) || may_be_foreign_verdict) {
            clues.hints_at_verdict = true;
        }
    }
}

}  // namespace

SourceClues read_source(std::string_view source, bool is_python) {
    const SourceText text = strip_comments(source, is_python);
    std::string packed = text.code;
    std::erase_if(packed, [](char character) { return character == ' ' || character == '\t'; });

    SourceClues clues;
    add_socket_use(packed, clues);
    add_arguments(packed, clues);
    add_strings(text.strings, clues);
    clues.fixed_counts = fixed_counts_in(packed);
    clues.speaks_of_checking = speaks_of_checking(packed);
    clues.may_inject_errors = mentions_any(
        packed, "rand( random srand clock()% flip inject noise toggle tamper introduc simulat");
    clues.throws = has_word(words_of(text.code), "raise throw assert");
    const bool has_both_ends = clues.listens && clues.connects && !clues.uses_udp;
    const bool has_checking_function =
        !clues.listens && !clues.connects && mentions_any(packed, "receiver( reciever( verify(");
    if (has_both_ends || has_checking_function ||
        mentions_any(packed, R"(=='00 =="00 !='00 !="00 equals("00)")) {
        clues.hints_at_verdict = true;
    }
    clues.has_protocol_crc = mentions_any(packed, "0xffff crc32( crc_hqx( crcmod");
    clues.may_convert_text = mentions_any(
        packed,
        "ord( bin( bitset binarystring getbytes encode( &1 %2 <<1 <<= >>1 >>= >>i >>j 0x hex");
    clues.has_window = mentions_any(packed, "tkinter javax.swing javafx pyqt");
    clues.opens_files = mentions_any(packed, "open( ifstream file");
    clues.reads_single_bits =
        mentions_any(packed, "]=sc.nextint ]=s.nextint ]=integer.parseint") ||
        mentions_any(packed, "]=in.nextint ]=scanner.nextint append(int(input") ||
        collects_single_numbers(packed);

    const bool swaps_bytes = contains(packed, "sin_port") && !contains(packed, "sin_port=htons");
    const bool has_socket_file = contains(packed, "sun_path");
    std::vector<std::string_view> lines = split(text.code, '\n');
    for (const std::string_view line : lines) {
        add_ports(line, swaps_bytes, clues);
        if (has_socket_file) {
            add_socket_file(line, clues);
        }
        const bool reads_number = contains(line, "%d\"") || contains(line, "cin");
        if (reads_number && mentions_any(line, "scanf >>") && contains(line, "[")) {
            clues.reads_single_bits = true;
        }
    }
    const bool lacks_a_port = clues.ports.empty() && (clues.listens || clues.connects);
    for (const std::string& word : words_of(lacks_a_port ? text.code : "")) {
        const std::uint64_t number = parse_decimal(word).value_or(0);
        if (number > 1024 && number <= 65535) {
            add_clue(clues.ports, static_cast<std::uint16_t>(number));
        }
    }
    std::ranges::stable_partition(
        lines, [](std::string_view line) { return mentions_any(line, generator_names); });
    for (const std::string_view line : lines) {
        add_generators(std::string{line}, clues);
    }
    return clues;
}

}  // namespace crclib::grading
