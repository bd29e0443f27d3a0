// A program is a file with a main function, and the files that it uses. Each file is summed up by
// the names that it offers and the names that it wants. A file is used if it offers a wanted name.

#include <algorithm>
#include <map>
#include <set>
#include <string_view>

#include "grader/crc_programs.hpp"

namespace app {
namespace program_finding {
namespace {

using Tokens = std::vector<SourceToken>;

struct Outline {
    std::set<std::string> offers;
    std::set<std::string> wants;
    bool has_main = false;
    std::vector<std::string> main_classes;
    std::string public_class;
};

bool is_word(const SourceToken& token) {
    return token.kind == SourceToken::Kind::word;
}

int change_of_depth(const SourceToken& token) {
    if (token.is("{")) {
        return 1;
    }
    return token.is("}") ? -1 : 0;
}

/// A C file offers its own name, to #include, and the functions that it defines. A definition is a
/// name, brackets and a brace. Calls inside the brackets, as in if (f(x)) {, define nothing.
Outline outline_c(const SourceFile& file, const Tokens& tokens) {
    Outline outline;
    outline.offers.insert(file_name_of(file.name));
    if (!is_header(file)) {
        outline.offers.insert(stem_of(file.name) + ".definitions");
    }
    std::string outer_call;
    int open_brackets = 0;
    for (std::size_t place = 1; place < tokens.size(); ++place) {
        const SourceToken& token = tokens[place];
        const SourceToken& before = tokens[place - 1];
        if (before.is("include") && token.kind == SourceToken::Kind::string) {
            // What bits.h declares, bits.c usually defines.
            const std::string included{token.text};
            outline.wants.insert(file_name_of(included));
            outline.wants.insert(stem_of(included) + ".definitions");
        } else if (token.is("(")) {
            if (is_word(before)) {
                outline.wants.emplace(before.text);
            }
            if (open_brackets == 0) {
                outer_call = before.text;
            }
            ++open_brackets;
        } else if (token.is(")")) {
            open_brackets = std::max(open_brackets - 1, 0);
        } else if (token.is("{") && (before.is(")") || before.is("const"))) {
            outline.offers.insert(outer_call);
        }
    }
    outline.has_main = outline.wants.contains("main") && !is_header(file);
    for (const char* keyword : {"main", "if", "for", "while", "switch", "catch", "sizeof"}) {
        outline.wants.erase(keyword);
    }
    return outline;
}

std::string java_package(const Tokens& tokens) {
    std::string package;
    if (tokens.empty() || !tokens.front().is("package")) {
        return package;
    }
    for (std::size_t place = 1; place < tokens.size() && !tokens[place].is(";"); ++place) {
        package += tokens[place].text;
    }
    return package + '.';
}

/// A Java file offers its outermost classes.
Outline outline_java(const Tokens& tokens) {
    Outline outline;
    const std::string package = java_package(tokens);
    std::string current_class;
    bool is_public = false;
    int depth = 0;
    for (std::size_t place = 0; place + 1 < tokens.size(); ++place) {
        const SourceToken& token = tokens[place];
        const SourceToken& next = tokens[place + 1];
        depth += change_of_depth(token);
        const bool starts_type =
            token.is("class") || token.is("interface") || token.is("enum") || token.is("record");
        if (depth == 0 && token.is("public")) {
            is_public = true;
        } else if (depth == 0 && starts_type && is_word(next)) {
            current_class = next.text;
            outline.offers.insert(current_class);
            if (is_public && outline.public_class.empty()) {
                outline.public_class = current_class;
            }
            is_public = false;
        } else if (token.is("void") && next.is("main")) {
            outline.has_main = true;
            outline.main_classes.push_back(package + current_class);
        } else if (is_word(token)) {
            outline.wants.emplace(token.text);
        }
    }
    return outline;
}

/// A Python file offers its name, to import.
Outline outline_python(const SourceFile& file, const Tokens& tokens) {
    Outline outline;
    outline.offers.insert(stem_of(file.name));
    const std::string_view source = file.text;
    std::size_t end_of_import = 0;
    for (const SourceToken& token : tokens) {
        const std::size_t place = offset_in(source, token.text);
        if (token.is("import") || token.is("from")) {
            if (place >= end_of_import) {
                end_of_import = source.find('\n', place);
            }
        } else if (place < end_of_import && is_word(token)) {
            outline.wants.emplace(token.text);
        }
        if (token.text == "__main__") {
            outline.has_main = true;
        }
    }
    return outline;
}

Outline outline_of(const SourceFile& file) {
    const Tokens tokens = split_source(file.text, file.language);
    Outline outline;
    if (file.language == SourceLanguage::java) {
        outline = outline_java(tokens);
    } else if (file.language == SourceLanguage::python) {
        outline = outline_python(file, tokens);
    } else {
        outline = outline_c(file, tokens);
    }
    for (const std::string& name : outline.offers) {
        outline.wants.erase(name);
    }
    return outline;
}

/// C and C++ files can use each other.
SourceLanguage family_of(const SourceFile& file) {
    return file.language == SourceLanguage::cpp ? SourceLanguage::c : file.language;
}

/// Greater for a file in the same folder, and next for one whose path starts in the same way.
std::size_t nearness(const SourceFile& user, const SourceFile& used) {
    if (folder_of(user.name) == folder_of(used.name)) {
        return user.name.size() + 1;
    }
    const auto difference = std::ranges::mismatch(user.name, used.name);
    return static_cast<std::size_t>(difference.in1 - user.name.begin());
}

class Outlines {
public:
    explicit Outlines(const std::vector<SourceFile>& files) {
        for (const SourceFile& file : files) {
            const Outline& outline = outlines_[&file] = outline_of(file);
            for (const std::string& name : outline.offers) {
                // The functions of another C program cannot be linked in: there would be two mains.
                const bool is_c_program = outline.has_main && family_of(file) == SourceLanguage::c;
                if (!is_c_program || name == file_name_of(file.name)) {
                    offered_by_[name].push_back(&file);
                }
            }
        }
    }

    [[nodiscard]] const Outline& of(const SourceFile& file) const { return outlines_.at(&file); }

    /// The file itself, the files that it uses, those that they use, and so on.
    [[nodiscard]] std::vector<const SourceFile*> with_used_files(const SourceFile& main) const {
        constexpr std::size_t most_files = 64;
        std::vector<const SourceFile*> files{&main};
        std::set<std::string> offered = of(main).offers;
        for (std::size_t next = 0; next < files.size(); ++next) {
            const SourceFile& user = *files[next];
            for (const std::string& name : of(user).wants) {
                const SourceFile* used = nearest_offer(user, name);
                if (used != nullptr && !offered.contains(name) && files.size() < most_files) {
                    files.push_back(used);
                    offered.insert(of(*used).offers.begin(), of(*used).offers.end());
                }
            }
        }
        return files;
    }

private:
    [[nodiscard]] const SourceFile* nearest_offer(const SourceFile& user,
                                                  const std::string& name) const {
        const auto offers = offered_by_.find(name);
        if (offers == offered_by_.end()) {
            return nullptr;
        }
        const SourceFile* nearest = nullptr;
        for (const SourceFile* file : offers->second) {
            // Another exercise's Java program may well be named like a class of the JDK.
            const bool is_far_program = family_of(user) == SourceLanguage::java &&
                                        of(*file).has_main &&
                                        folder_of(file->name) != folder_of(user.name);
            if (family_of(*file) != family_of(user) || is_far_program) {
                continue;
            }
            if (nearest == nullptr || nearness(user, *file) > nearness(user, *nearest)) {
                nearest = file;
            }
        }
        return nearest;
    }

    std::map<const SourceFile*, Outline> outlines_;
    std::map<std::string, std::vector<const SourceFile*>> offered_by_;
};

}  // namespace
}  // namespace program_finding

std::vector<ProgramSources> find_programs(const std::vector<SourceFile>& files) {
    const program_finding::Outlines outlines{files};
    std::vector<ProgramSources> candidates;
    std::set<const SourceFile*> used_by_others;
    for (const SourceFile& file : files) {
        if (outlines.of(file).has_main || file.language == SourceLanguage::python) {
            const std::vector<const SourceFile*> sources = outlines.with_used_files(file);
            used_by_others.insert(sources.begin() + 1, sources.end());
            candidates.push_back({sources, ""});
        }
    }

    std::vector<ProgramSources> programs;
    for (const ProgramSources& candidate : candidates) {
        const SourceFile& main = candidate.main();
        // Any Python file can be run. One that is imported is a program only if it says so.
        const bool is_library = !outlines.of(main).has_main && used_by_others.contains(&main);
        if (main.language == SourceLanguage::java) {
            for (const std::string& main_class : outlines.of(main).main_classes) {
                programs.push_back({candidate.files, main_class});
            }
        } else if (!is_library && stem_of(main.name) != "__init__") {
            programs.push_back(candidate);
        }
    }
    return programs;
}

std::string java_file_name(const SourceFile& file) {
    const std::string public_class = program_finding::outline_of(file).public_class;
    if (public_class.empty()) {
        return stem_of(file.name) + ".java";
    }
    return public_class + ".java";
}

std::string folder_of(const std::string& name) {
    const std::size_t slash = name.rfind('/');
    return slash == std::string::npos ? "" : name.substr(0, slash);
}

std::string file_name_of(const std::string& name) {
    const std::size_t slash = name.rfind('/');
    return slash == std::string::npos ? name : name.substr(slash + 1);
}

std::string stem_of(const std::string& name) {
    const std::string file_name = file_name_of(name);
    return file_name.substr(0, file_name.rfind('.'));
}

bool is_header(const SourceFile& file) {
    const std::string name = in_small_letters(file.name);
    return name.ends_with(".h") || name.ends_with(".hpp");
}

}  // namespace app
