#pragma once

#include "core/project/files/worksheets.h"

namespace staylife {

/// What a study shows, in the window, the report and the terminal.
struct StudyResults {
    std::vector<Markup> findings{};
    std::vector<Markup> method{};
    Chart chart{};
    Table table{};
    Problems problems{};
    Worksheet worksheet{}; ///< Every variant, with plain numbers.
};

/// For a terminal: after an empty line, one to a line.
[[nodiscard]] std::string findingsText(const StudyResults& results);

/// "passes", "fails" or "not assessed".
[[nodiscard]] std::string verdictWord(const Problems& problems, bool passes);

} // namespace staylife
