#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace app {

/// The code cells of a Jupyter notebook, in their order, as one Python program. Lines for the
/// notebook itself, such as "%time" and "!pip", are left out. Nothing if the text is no notebook
/// in Python.
[[nodiscard]] std::optional<std::string> python_of_notebook(std::string_view text);

}  // namespace app
