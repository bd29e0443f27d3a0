// The two functions that an edited program calls, in each language.
//
// ask(slot, prompt) reads a line from the keyboard the first time, and remembers it.
//
// channel(value) returns its value, unless that is the codeword. Then it gives the word that the
// case wants to arrive. Either word with one flipped bit counts as the codeword too, because many
// programs flip one to show an error. The data with zeros appended never counts: the sender has yet
// to divide it. An array is changed in place, since the program may look at it after the call.

#include "grader/source_edits.hpp"

namespace app {
namespace {

constexpr std::string_view added_to_c = R"(#include <stdio.h>
static char* crc_lab_ask(int slot, const char* prompt) {
    static char answers[2][2048];
    if (answers[slot][0] == 0) {
        printf("%s", prompt);
        scanf("%2047s", answers[slot]);
        getchar();
    }
    return answers[slot];
}
static int crc_lab_character(const char* letters, const int* numbers, int index) {
    if (letters) return letters[index];
    return numbers[index] == 0 || numbers[index] == 1 ? '0' + numbers[index] : 0;
}
static void crc_lab_change(char* letters, int* numbers, int size) {
    static char clean[2048], arriving[2048], padded[2048];
    int index, flips = 0, later_flips = 0, is_padded = 1;
    if (!letters && !numbers) return;
    if (clean[0] == 0) {
        FILE* file = fopen("crc_lab_channel", "r");
        if (!file) return;
        fscanf(file, "%2047s %2047s %2047s", clean, arriving, padded);
        fclose(file);
    }
    for (index = 0; clean[index]; ++index) {
        int bit = index == size ? 0 : crc_lab_character(letters, numbers, index);
        flips += bit != clean[index];
        later_flips += bit != arriving[index];
        if ((bit != '0' && bit != '1') || (flips > 1 && later_flips > 1)) return;
        is_padded = is_padded && bit == padded[index];
    }
    if (is_padded || size > index || (letters && letters[index] != 0)) return;
    for (index = 0; clean[index]; ++index) {
        if (letters) letters[index] = arriving[index];
        else numbers[index] = arriving[index] - '0';
    }
}
#ifdef __cplusplus
#include <string>
#include <vector>
template <class Other> static void crc_lab_channel(const Other&) {}
static void crc_lab_channel(char* word) { crc_lab_change(word, 0, -1); }
static void crc_lab_channel(int* word) { crc_lab_change(0, word, -1); }
static void crc_lab_channel(std::string& word) { crc_lab_change(&word[0], 0, word.size()); }
static void crc_lab_channel(std::vector<int>& word) { crc_lab_change(0, word.data(), word.size()); }
#define CRC_LAB_CHANNEL(x) (crc_lab_channel(x), x)
#else
#define CRC_LAB_CHANNEL(x) (crc_lab_change(_Generic((x), char*: (x), default: (char*)0), \
                                           _Generic((x), int*: (x), default: (int*)0), -1), x)
#endif
)";

constexpr std::string_view added_to_java = R"(
class CrcLabAdded {
    static String[] answers = new String[2];
    static String[] words;

    static String ask(int slot, String prompt) {
        if (answers[slot] == null) {
            System.out.print(prompt);
            StringBuilder line = new StringBuilder();
            try {
                for (int next = System.in.read(); next != '\n' && next >= 0; next = System.in.read()) {
                    line.append((char) next);
                }
            } catch (java.io.IOException error) {
                throw new RuntimeException(error);
            }
            answers[slot] = line.toString().trim();
        }
        return answers[slot];
    }

    static boolean isCodeword(String bits) {
        try {
            if (words == null) {
                java.nio.file.Path file = java.nio.file.Paths.get("crc_lab_channel");
                words = new String(java.nio.file.Files.readAllBytes(file)).split(" ");
            }
        } catch (java.io.IOException error) {
            return false;
        }
        if (bits.length() != words[0].length() || bits.equals(words[2])) return false;
        int flips = 0;
        int laterFlips = 0;
        for (int index = 0; index < bits.length(); ++index) {
            if (bits.charAt(index) != words[0].charAt(index)) ++flips;
            if (bits.charAt(index) != words[1].charAt(index)) ++laterFlips;
        }
        return flips <= 1 || laterFlips <= 1;
    }

    static <Value> Value channel(Value value) {
        if (value instanceof String && isCodeword((String) value)) return (Value) words[1];
        if (value instanceof StringBuilder && isCodeword(value.toString())) {
            ((StringBuilder) value).replace(0, words[1].length(), words[1]);
        }
        if (value instanceof StringBuffer && isCodeword(value.toString())) {
            ((StringBuffer) value).replace(0, words[1].length(), words[1]);
        }
        if (value instanceof char[] && isCodeword(new String((char[]) value).trim())) {
            words[1].getChars(0, words[1].length(), (char[]) value, 0);
        }
        if (value instanceof int[]) {
            int[] numbers = (int[]) value;
            StringBuilder bits = new StringBuilder();
            for (int number : numbers) bits.append(number);
            if (bits.length() != numbers.length) return value;
            while (bits.length() > 0 && !isCodeword(bits.toString())) {
                if (bits.charAt(bits.length() - 1) != '0') return value;
                bits.setLength(bits.length() - 1);
            }
            for (int index = 0; index < bits.length(); ++index) {
                numbers[index] = words[1].charAt(index) - '0';
            }
        }
        return value;
    }
}
)";

constexpr std::string_view added_to_python = R"(# coding: utf-8
import sys as crc_lab_sys
crc_lab_answers = {}
crc_lab_words = []
def crc_lab_ask(slot, prompt):
    if slot not in crc_lab_answers:
        crc_lab_sys.stdout.write(prompt)
        crc_lab_sys.stdout.flush()
        crc_lab_answers[slot] = crc_lab_sys.stdin.readline().strip()
    return crc_lab_answers[slot]
def crc_lab_channel(value, open=open, len=len, zip=zip, type=type, str=str, list=list, int=int):
    if not crc_lab_words:
        crc_lab_words.extend(open("crc_lab_channel").read().split())
    clean, arriving, padded = crc_lab_words
    if type(value) is int and value == int(clean, 2):
        return int(arriving, 2)
    if type(value) not in (str, list) or len(value) != len(clean):
        return value
    bits = [str(bit) for bit in value]
    flips = [bit for bit, right in zip(bits, clean) if bit != right]
    later_flips = [bit for bit, right in zip(bits, arriving) if bit != right]
    few = ([], ["0"], ["1"])
    if (flips not in few and later_flips not in few) or bits == list(padded):
        return value
    if type(value) is str:
        return arriving
    value[:] = [type(old)(new) for old, new in zip(value, arriving)]
    return value
)";

}  // namespace

std::string with_added_functions(const std::string& text, SourceLanguage language) {
    // Java wants its imports first. The others must know a function before it is called.
    if (language == SourceLanguage::java) {
        return text + std::string{added_to_java};
    }
    if (language == SourceLanguage::python) {
        return std::string{added_to_python} + text;
    }
    return std::string{added_to_c} + text;
}

}  // namespace app
