#pragma once

#include "core/calcsheet/chart.h"
#include "core/project/import/importing.h"
#include "core/readers/containers/table_file.h"

#include <map>

namespace staylife {

/// The start of a file, unpacked once, so that other settings can be tried on it at once.
struct FileStart {
    std::string text{};
    bool isWhole = true;
    Wrapping wrapping{};
    std::optional<ImportFault> fault{};
};

[[nodiscard]] FileStart fileStartOf(const DataSource& source);

/// By the format, the headings and the units; a record if nothing speaks for another kind.
[[nodiscard]] DataKind guessDataKind(const FileStart& start);

/// What an import would make of the start of a file.
struct Preview {
    struct Line {
        std::size_t number = 0;
        std::vector<std::string> cells{};
        bool isData = false;
    };

    std::optional<Layout> layout{};
    std::vector<Line> lines{};                 ///< The first ones; unsplit if there is no layout.
    std::map<Setting, std::size_t> columns{};  ///< The one that each setting leads to.
    std::map<Setting, std::string> detected{}; ///< What each setting comes to, in words.
    std::vector<std::string> selections{};     ///< One for each sensor or station that shares the columns.
    std::optional<ImportFault> fault{};
    std::vector<Fact> facts{};
    Findings findings{};
    std::optional<Chart> chart{};
};

/// What `Preview::detected` says of a setting that this file has no use for.
inline constexpr std::string_view notNeeded = "none needed";

[[nodiscard]] Preview previewOf(const FileStart& start, const DataSource& source);

} // namespace staylife
