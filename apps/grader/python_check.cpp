#include "grader/compile_job.hpp"

namespace app::compilers {
namespace {

// Checks the syntax and the imports without running the files. It works in Python 2 and 3. A module
// that is imported but never used need not be installed: an empty one takes its place.
constexpr std::string_view python_check = R"(import ast, os, sys, traceback
def is_installed(module):
    if sys.version_info[0] == 2:
        import pkgutil
        return pkgutil.find_loader(module)
    import importlib.util
    return importlib.util.find_spec(module)
def is_unused(node, tree):
    used = set(each.id for each in ast.walk(tree) if isinstance(each, ast.Name))
    names = [each.asname or each.name.split('.')[0] for each in node.names]
    return '*' not in names and not used.intersection(names)
def stand_in(module, node, folder):
    for part in module.split('.'):
        folder = os.path.join(folder, part)
        if not os.path.isdir(folder):
            os.mkdir(folder)
        with open(os.path.join(folder, '__init__.py'), 'a') as file:
            file.writelines(each.name.split('.')[0] + ' = None\n' for each in node.names)
own = set(part.split('.')[0] for name in sys.argv[1:] for part in name.split('/'))
for name in sys.argv[1:]:
    source = open(name, 'rb').read()
    try:
        compile(source, name, 'exec')
    except SyntaxError as error:
        print('%s:%s: error: %s' % (name, error.lineno, error.msg))
        print(''.join(traceback.format_exception_only(type(error), error)))
        sys.exit(1)
    tree = ast.parse(source)
    for node in tree.body:
        modules = []
        if isinstance(node, ast.Import):
            modules = [each.name for each in node.names]
        if isinstance(node, ast.ImportFrom) and node.level == 0:
            modules = [node.module]
        for module in modules:
            package = module.split('.')[0]
            if package in own or is_installed(package):
                continue
            if not is_unused(node, tree):
                print('the Python module %s is not installed' % package)
                sys.exit(1)
            stand_in(module, node, os.path.dirname(name))
print('interpreter=' + sys.executable)
)";

}  // namespace

BuildOutcome check_python(const Job& job) {
    const fs::path script = job.output / "check.py";
    write_scratch_file(script, python_check);
    Words arguments{"-W", "ignore", path_text(script)};
    for (const SourceFile* file : job.sources.files) {
        arguments.push_back(file->name);
    }
    const Words tools = is_on_windows ? Words{"py", "python"} : Words{"python3", "python"};
    std::optional<ToolRun> run = run_build_tool(tools, arguments, job.submission);
    if (!run) {
        return job.not_installed("Python", "python3");
    }
    const std::string text = job.all_text();
    const bool has_old_names = holds_any(text, {"raw_input(", "xrange("}) &&
                               !holds_any(text, {"NameError", "version_info"});
    if (has_old_names || holds_any(run->output, {"Missing parentheses in call"})) {
        run = run_build_tool({"python2", "python2.7"}, arguments, job.submission);
        if (!run || !holds_any(run->output, {"interpreter=", ": error: "})) {
            return job.not_installed("Python 2, which this program is written for", "python2");
        }
    }
    // Only Python 2 can send a string as it is.
    const bool sends_strings =
        holds_any(text, {".send(", ".sendall("}) &&
        !holds_any(text, {".encode(", ".decode(", "bytes", "pickle", "struct", "b'", "b\""});
    if (sends_strings && !has_old_names) {
        const std::optional<ToolRun> old_run =
            run_build_tool({"python2", "python2.7"}, arguments, job.submission);
        if (old_run && old_run->succeeded) {
            run = old_run;
        }
    }
    constexpr std::string_view label = "interpreter=";
    const std::size_t place = run->output.rfind(label);
    if (!run->succeeded || place == std::string::npos) {
        // Python 3.12 allows f-strings that earlier versions refuse.
        const bool needs_newer_python = holds_any(run->output, {"f-string"});
        return job.failed(*run, holds_any(run->output, {": error: "}) && !needs_newer_python);
    }
    // "python3" is often a slow script that picks the real interpreter.
    const std::string rest = run->output.substr(place + label.size());
    const std::string interpreter = rest.substr(0, rest.find('\n'));
    return job.built({interpreter, as_operand(file_name_of(job.sources.main().name))});
}

}  // namespace app::compilers
