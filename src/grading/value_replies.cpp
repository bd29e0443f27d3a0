// Replies to a prompt that asks for a value: the data, the generator, a codeword, or a length.

#include <algorithm>

#include "grading/suggester.hpp"
#include "text/characters.hpp"

namespace crclib::grading::prompts {
namespace {

/// Long words may be misspelt by one letter.
bool resembles_any(const std::string& word, std::string_view list) {
    return std::ranges::any_of(split(list, ' '), [&](std::string_view known) {
        return word == known || (known.size() >= 7 && edit_distance(word, known) <= 1);
    });
}

/// "Received" is misspelt in every way.
bool speaks_of_receiving(std::string_view text) {
    const auto resembles_it = [](const std::string& word) {
        return resembles_any(word, "received");
    };
    return mentions_any(text, "receiv reciev recev reciv recv") ||
           std::ranges::any_of(words_of(text), resembles_it);
}

}  // namespace

Subject subject_of(std::string_view line) {
    const bool is_received = speaks_of_receiving(line) ||
                             mentions_any(line, "codeword corrupt erroneous") ||
                             contains(to_lower(line), "code word");
    const WordList words = words_of(line);
    const bool names_generator = has_word(words, "generator divisor key");
    for (const std::string& word : words) {
        // These vague words may also stand before the generator, as in "Input the divisor".
        if (names_generator && is_among(word, "input string word sequence stream")) {
            continue;
        }
        if (resembles_any(word,
                          "generator generating divisor divider key polynomial poly gen g "
                          "gx pattern coefficient divisior div")) {
            return Subject::generator;
        }
        if (resembles_any(word,
                          "data dataword databits message msg frame dividend text string "
                          "input word sequence stream m packet")) {
            return is_received ? Subject::codeword : Subject::data;
        }
    }
    if (has_word(words, "crc checksum remainder") && !mentions_any(line, "code")) {
        return Subject::crc;
    }
    if (is_received || has_word(words, "code")) {
        return Subject::codeword;
    }
    return Subject::unknown;
}

Replies Suggester::give_two_values() const {
    const std::size_t middle = to_lower(line_).find(" and ");
    if (middle == npos || has_data() || has_codeword()) {
        return {};
    }
    const auto name_of = [](std::string_view half) -> std::string {
        switch (subject_of(half)) {
            case Subject::data:
                return "bits";
            case Subject::generator:
                return "generator";
            case Subject::codeword:
                return "codeword";
            default:
                return "";
        }
    };
    const std::string first = name_of(line_.substr(0, middle));
    const std::string second = name_of(line_.substr(middle));
    if (first.empty() || second.empty() || first == second) {
        return {};
    }
    const std::string lengths = '{' + first + ":length} {" + second + ":length}";
    if (asks_for_a_count()) {
        return {Reply{lengths, true}};
    }
    const Reply values{'{' + first + "} {" + second + '}', true};
    // A program that reads single bits needs their numbers first, in whatever words it asks.
    if (context_.reads_single_bits && context_.earlier.empty()) {
        return {values, Reply{lengths}};
    }
    return {values};
}

bool Suggester::asks_for_a_count() const {
    const std::string lower = to_lower(line_.substr(0, line_.find('(')));
    const bool says_number = contains(lower, "number of") || contains(lower, "no of") ||
                             contains(lower, "no. of") || contains(lower, "no.of") ||
                             contains(lower, "how many") || contains(lower, "of bits in") ||
                             contains(lower, "range of") || contains(lower, "total bit");
    // "Enter data of length 8" asks for the data.
    const bool is_a_remark = contains(lower, "of length") || contains(lower, "of size");
    const bool says_top_power = has_word(words_, "max maximum") && has_word(words_, "power");
    return says_number || says_top_power ||
           (!is_a_remark && mentions_any(lower, "size length lenght degree highest"));
}

Replies Suggester::give_count() const {
    if (mentions_any(line_, error_words)) {
        return wants_damage() ? Replies{{"1", true, "0"}} : Replies{{"0", true}};
    }
    const Reply of_data{"{bits:length}"};
    const Reply of_codeword{"{codeword:length}"};
    const Reply of_generator{"{generator:length}"};
    const Reply degree{"{generator:degree}"};
    if (has_word(words_, "frames packets messages cases times words")) {
        return {{"1"}, of_data};
    }
    if (has_word(words_, "terms") && subject_of(line_) != Subject::data) {
        return {{"{generator:terms}"}, of_generator};
    }
    const Subject subject = subject_of(line_);
    const bool is_degree = mentions_any(line_, "degree highest power redundant");
    if (subject == Subject::generator || subject == Subject::crc || has_word(words_, "redundant")) {
        return is_degree ? Replies{degree, of_generator} : Replies{of_generator, degree};
    }
    if (is_degree && subject == Subject::data) {
        return {{"{bits:degree}"}, of_data};
    }
    if (is_degree && (has_data() || has_word(words_, "power"))) {
        return {degree, {"{bits:degree}"}, of_data};
    }
    if (is_degree) {
        return {{"{bits:degree}"}, degree, of_data};
    }
    if (subject == Subject::codeword && has_data()) {
        return {{of_codeword.line, true}, of_data};
    }
    if (subject == Subject::codeword || (subject == Subject::data && has_data())) {
        return {of_codeword, of_data};
    }
    const bool has_data_length = std::ranges::any_of(
        context_.earlier, [&](const Exchange& each) { return each.reply.line == of_data.line; });
    if (has_data_length) {
        return {of_generator, of_codeword};
    }
    return {of_data, of_codeword, of_generator};
}

Replies Suggester::give_count_or_bits() const {
    Replies replies = give_count();
    const Replies bits = give_bits();
    // A prompt for the value is often a copy of the prompt for its length.
    if (was_asked_before() && !has_data()) {
        replies.insert(replies.begin(), bits.begin(), bits.end());
        return replies;
    }
    const bool may_ask_for_bits = contains(to_lower(line_), "number of") &&
                                  !mentions_any(line_, "bit digit") &&
                                  subject_of(line_) != Subject::unknown;
    if (may_ask_for_bits && !bits.empty()) {
        replies.insert(replies.begin() + 1, bits.front());
    }
    return replies;
}

Replies Suggester::give_bits_or_count() const {
    Replies replies = give_bits();
    // A program that reads single bits needs their number, in whatever words it asks.
    const bool may_mean_a_count = context_.reads_single_bits || has_word(words_, "total count");
    const bool may_need_a_count = may_mean_a_count && !replies.empty() && !follows_a_count();
    if (may_need_a_count) {
        const std::size_t place = std::min<std::size_t>(replies.size(), 2);
        replies.insert(replies.begin() + static_cast<std::ptrdiff_t>(place), give_count().front());
    }
    return replies;
}

bool Suggester::follows_a_count() const {
    return !context_.earlier.empty() &&
           mentions_any(context_.earlier.back().reply.line, ":length :degree");
}

bool Suggester::asks_for_one_bit() const {
    const bool counts_the_bits = mentions_any(line_, "0 1 first");
    const bool names_one_bit = mentions_any(line_, "bit") && !mentions_any(line_, "bits");
    const bool names_one_power = std::ranges::count(line_, '^') == 1 && !contains(line_, "+");
    return (counts_the_bits && names_one_bit) || (names_one_power && mentions_any(line_, "coef"));
}

std::optional<std::string> Suggester::announced_value() const {
    if (context_.earlier.empty() || !line_.empty()) {
        return std::nullopt;
    }
    for (const char* name : {"bits", "generator", "codeword"}) {
        if (context_.earlier.back().reply.line == '{' + std::string{name} + ":length}") {
            return name;
        }
    }
    return std::nullopt;
}

void Suggester::add_forms(Replies& replies, const std::string& name, bool is_sure) const {
    std::vector<std::string> forms{"", ":lines", ":spaced"};
    if (context_.reads_single_bits) {
        forms = {":lines", "", ":spaced"};
    }
    if (mentions_any(line_, "space") && !has_word(words_, "without no")) {
        forms = {":spaced", "", ":lines"};
    }
    for (const Exchange& each : context_.earlier) {
        for (const char* form : {":lines", ":spaced"}) {
            if (contains(each.reply.line, form)) {
                forms = {form};
            }
        }
        if (is_among(each.reply.line, "{bits} {codeword} {generator}")) {
            forms = {""};
        }
    }
    if (asks_for_one_bit()) {
        forms = {":lines", "", ":spaced"};
    }
    if (has_word(words_, "decimal") && !has_word(words_, "binary")) {
        forms = {":decimal"};
    }
    // Only a program that reads numbers into an array is likely to mix two forms.
    if (forms.size() == 1 && context_.reads_single_bits) {
        forms.emplace_back(forms.front().empty() ? ":lines" : "");
    }
    for (const std::string& form : forms) {
        replies.push_back({'{' + name + form + '}', is_sure});
    }
}

void Suggester::add_data(Replies& replies, bool is_sure) const {
    const bool says_bits = mentions_any(line_, "bit binary 0s 0's");
    const bool says_text = has_word(words_, "text character characters sentence name");
    const bool text_is_first = says_text && !says_bits;
    if (text_is_first) {
        replies.push_back({"{text}", is_sure});
    }
    add_forms(replies, "bits", is_sure && says_bits);
    if (!text_is_first) {
        replies.push_back({"{text}"});
    }
}

void Suggester::add_generator(Replies& replies, bool is_sure) const {
    const bool follows_its_terms =
        !context_.earlier.empty() && context_.earlier.back().reply.line == "{generator:terms}";
    if (follows_its_terms || has_word(words_, "powers exponents")) {
        replies.push_back({"{generator:powers}", true});
    }
    if (has_word(words_, "excluding without") && has_word(words_, "leading msb")) {
        replies.push_back({"{generator:tail}", true});
        return;
    }
    const bool shows_powers =
        mentions_any(line_, "x^ x3 x4") && !mentions_any(line_, "binary bit coeff 1/0 0/1");
    if (shows_powers) {
        replies.push_back({"{generator:polynomial}", is_sure});
    }
    add_forms(replies, "generator", is_sure);
    if (!shows_powers && mentions_any(line_, "poly")) {
        replies.push_back({"{generator:polynomial}"});
    }
}

Replies Suggester::give_bits() const {
    Subject subject = subject_of(line_);
    const Aim aim = context_.aim;
    // In the checking branch of a menu, "the data" is the word that has arrived.
    const bool is_in_the_check = std::ranges::any_of(
        context_.earlier, [](const Exchange& each) { return each.reply.chooses_the_check; });
    if (subject == Subject::data && aim == Aim::check_typed && is_in_the_check && !has_data()) {
        subject = Subject::codeword;
    }
    const bool is_checking = aim == Aim::check_typed || aim == Aim::check_delivered;
    const bool lacks_generator = times_given("generator") == 0;
    const bool may_want_data = aim != Aim::check_delivered || context_.is_client;
    const bool lacks_data = may_want_data && !has_data() && !has_codeword();
    const bool names_generator = subject == Subject::generator;
    Replies replies;
    if (mentions_any(line_, "press") && subject != Subject::data && has_word(words_, "key enter")) {
        return was_asked_before() ? Replies{} : Replies{{""}};
    }
    const std::optional<std::string> announced = announced_value();
    if (announced && times_given(*announced) == 0) {
        add_forms(replies, *announced, true);
    }
    // A program that checks may ask for the generator a second time.
    if (names_generator && (lacks_generator || (is_checking && times_given("generator") == 1))) {
        add_generator(replies, true);
    }
    if (subject == Subject::crc && times_given("received") > 0 && times_given("crc") == 0) {
        add_forms(replies, "crc", true);
    }
    const bool names_codeword = subject == Subject::codeword || mentions_any(line_, "check verif");
    const bool wants_word_to_check = is_checking && subject == Subject::codeword;
    if (lacks_data && !wants_word_to_check) {
        add_data(replies, subject == Subject::data);
    }
    // A sender that has its data, and asks a new question, can want little else.
    const bool follows_the_data =
        !is_checking && has_data() && !was_asked_before() && !speaks_of_receiving(prompt_);
    const bool may_be_generator =
        subject == Subject::unknown || subject == Subject::crc || follows_the_data;
    if (lacks_generator && !names_generator && may_be_generator) {
        add_generator(replies, false);
    }
    const bool turns_to_the_check =
        speaks_of_receiving(prompt_) ||
        (aim == Aim::check_typed && mentions_any(prompt_, "transmitted"));
    // A program with a verdict may ask for the word to check just as it asked for the data.
    const bool may_repeat_its_words =
        aim == Aim::check_typed && context_.has_verdict && subject == Subject::data;
    const bool is_next_round =
        was_asked_before() && !line_.empty() && !turns_to_the_check && !may_repeat_its_words;
    const bool is_only_for_the_generator =
        names_generator && lacks_generator && has_word(words_, "generator divisor key");
    const bool may_want_codeword = !has_codeword() && !is_next_round && !is_only_for_the_generator;
    if (aim != Aim::encode && may_want_codeword && (is_checking || has_data())) {
        const bool follows_damage = has_damaged() || mentions_any(prompt_, "receiver reciever") ||
                                    (is_in_the_check && line_.empty());
        add_forms(replies, "codeword", names_codeword || (has_data() && follows_damage));
        if (aim == Aim::check_typed) {
            add_forms(replies, "received", false);
        }
    }
    if (lacks_data && is_checking && subject == Subject::codeword) {
        add_data(replies, false);
    }
    // A few programs ask for the received data before they show their CRC. They get the same data
    // again. The codeword is never typed to a sender, which might only repeat it.
    if (aim == Aim::encode && replies.empty() && subject == Subject::codeword &&
        times_given("bits") == 1) {
        replies.push_back({.ends_the_run = true});
        add_forms(replies, "bits", false);
    }
    return replies;
}

}  // namespace crclib::grading::prompts
