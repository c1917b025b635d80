#pragma once

#include "core/project/assessment/assessment.h"

#include <QString>

#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace staylife {

/// A table for a spreadsheet: numbers in the units of the headings, and plain text. NaN is an empty cell.
struct Worksheet {
    using Row = std::vector<std::variant<double, std::string>>;

    std::string title{};
    std::vector<std::string> headings{};
    std::vector<Row> rows{};
};

[[nodiscard]] Worksheet worksheetOf(const Table& table);
/// One row for each point.
[[nodiscard]] Worksheet worksheetOf(const Chart& chart);
/// Its steps, its tables, and the charts that no table holds.
[[nodiscard]] std::vector<Worksheet> worksheetsOf(const CalcSheet& sheet, const std::string& owner);
/// The results, the warnings, the inputs, and every table of the calculation.
[[nodiscard]] std::vector<Worksheet> worksheetsOf(const Assessment& assessment);

/// UTF-8 with commas. Several sheets follow each other, each under its title.
[[nodiscard]] std::string csvOf(const std::vector<Worksheet>& worksheets);

/// As xlsx if the name ends so, and else as CSV. Text never becomes a formula. Returns what went wrong.
[[nodiscard]] std::optional<std::string> writeWorksheets(const QString& path,
                                                         const std::vector<Worksheet>& worksheets);

} // namespace staylife
