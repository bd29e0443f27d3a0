// The format is nbformat 4: a JSON object with "cells", each with a "cell_type" and a "source".

#include "grader/notebook.hpp"

#include <nlohmann/json.hpp>

#include "text/characters.hpp"

namespace app {
namespace notebook {
namespace {

using nlohmann::json;

/// The source is one string, or a list of lines that keep their line breaks.
std::string source_of(const json& cell) {
    const json& source = cell.at("source");
    if (source.is_string()) {
        return source.get<std::string>();
    }
    std::string text;
    for (const json& line : source) {
        text += line.get<std::string>();
    }
    return text;
}

std::string without_commands(const std::string& cell) {
    std::string code;
    for (const std::string_view line : crclib::split(cell, '\n')) {
        const bool is_a_command = line.starts_with('%') || line.starts_with('!');
        if (!is_a_command) {
            code += line;
        }
        code += '\n';
    }
    return code;
}

/// The parser and the destructor need no recursion, so deep nesting does no harm.
std::optional<std::string> code_of(std::string_view text) {
    const json document = json::parse(text);
    const json::json_pointer language{"/metadata/language_info/name"};
    if (document.contains(language) && document.at(language) != "python") {
        return std::nullopt;
    }
    std::string code;
    for (const json& cell : document.at("cells")) {
        if (cell.at("cell_type") == "code") {
            code += without_commands(source_of(cell));
        }
    }
    return code;
}

}  // namespace
}  // namespace notebook

std::optional<std::string> python_of_notebook(std::string_view text) {
    try {
        return notebook::code_of(text);
    } catch (const nlohmann::json::exception&) {
        return std::nullopt;
    }
}

}  // namespace app
