#pragma once

#include "core/fields/table_field.h"
#include "core/readers/delimited/table_reader.h"

#include <optional>
#include <string_view>
#include <vector>

namespace staylife {

/// A rectangle of numbers from the clipboard.
struct PastedCells {
    std::size_t columnCount = 0;
    std::vector<double> cells{}; ///< Row after row.
    Findings findings{};
};

/// Pasted text is read as a file is, but where no cell proves the decimal mark, it is the locale's.
/// Both throw ImportFault.
[[nodiscard]] TableReader pastedTable(std::string_view text, char localeDecimalMark);
/// `targets` are the columns that the cells go into, in the units that the system shows.
[[nodiscard]] PastedCells readPastedCells(std::string_view text, char localeDecimalMark,
                                          std::span<const TableColumn> targets = {},
                                          UnitSystem units = UnitSystem::Metric);

/// The same of any table, such as a file's.
[[nodiscard]] PastedCells readCells(TableReader& table, std::span<const TableColumn> targets,
                                    UnitSystem units);

/// The table's cells with the pasted ones laid over them from this cell on, and rows added as needed.
/// Nothing if they reach beyond the last column or the row limit.
[[nodiscard]] std::optional<std::vector<double>> overlaid(const TableField& table, const PastedCells& pasted,
                                                          std::size_t row, std::size_t column);

} // namespace staylife
