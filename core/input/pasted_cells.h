#pragma once

#include "core/input/table_field.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace staylife {

/// A rectangle of numbers from the clipboard. If there is any fault, none of it may be used.
struct PastedCells {
    std::size_t columnCount = 0;
    std::vector<double> cells{}; ///< Row after row.
    std::size_t skippedHeadings = 0;
    std::vector<std::string> faults{};
};

/// Cells are separated by tabs, else by semicolons, else by blanks. The decimal mark is the one that the
/// cells themselves prove; where they prove none, the mark that is not the locale's is ambiguous.
[[nodiscard]] PastedCells readPastedCells(std::string_view text, char localeDecimalMark);

/// The table's cells with the pasted ones laid over them from this cell on, and rows added as needed.
/// Nothing if they reach beyond the last column or the row limit.
[[nodiscard]] std::optional<std::vector<double>> overlaid(const TableField& table, const PastedCells& pasted,
                                                          std::size_t row, std::size_t column);

} // namespace staylife
