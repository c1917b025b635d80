#pragma once

#include "core/fields/pasted_cells.h"

#include <QString>

class QWidget;

namespace staylife {

/// Asks for one of the choices that a fault offers, and throws the fault on if it has none or the user
/// cancels.
[[nodiscard]] std::string chosenRemedy(const ImportFault& fault, const QString& question, QWidget* parent);

struct ImportedTable {
    PastedCells read;
    std::string description; ///< Of the file's format.
};

/// Both read a whole table, and ask which sheet or column is meant where there are several. They throw
/// ImportFault. The second is for a table that finds its columns by their headings.
[[nodiscard]] ImportedTable importedTable(const TableField& table, const QString& path, UnitSystem units,
                                          QWidget* parent);
[[nodiscard]] PastedCells pastedByHeadings(const TableField& table, std::string_view text, UnitSystem units,
                                           QWidget* parent);

} // namespace staylife
