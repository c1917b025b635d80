#pragma once

#include "core/base/units.h"
#include "core/fields/field.h"
#include "core/fields/range.h"

#include <limits>
#include <memory>
#include <span>
#include <vector>

namespace staylife {

struct TableColumn {
    std::string_view key{};
    std::string_view label{};
    std::string_view symbol{};
    Unit unit{};
    Range range{};
    double initial = 0; ///< In the one row of a new table.
    bool whole = false;
    bool mayBeEmpty = false;
    /// The number for a word that may be typed or pasted instead of it.
    std::optional<double> (*readWord)(std::string_view) = nullptr;

    /// The rule that this cell breaks; empty if it is good.
    [[nodiscard]] std::string faultOf(double cell) const;
};

struct PastedCells;
class TableReader;

/// Rows of numbers under declared columns. An empty cell holds NaN, never a zero. A table that is not
/// required starts without rows.
class TableField final : public Field {
public:
    static constexpr std::size_t mostRows = 100000;
    static constexpr double emptyCell = std::numeric_limits<double>::quiet_NaN();

    TableField(Item* owner, FieldInfo info, std::vector<TableColumn> columns);

    [[nodiscard]] FieldKind kind() const override { return FieldKind::Table; }
    void copyFrom(const Field& other) override { m_cells = other.as<TableField>().m_cells; }
    void validate(Problems& problems) const override;

    [[nodiscard]] std::span<const TableColumn> columns() const { return m_columns; }
    [[nodiscard]] std::size_t rowCount() const { return m_cells->size() / m_columns.size(); }
    /// Row after row, in the columns' own units.
    [[nodiscard]] const std::vector<double>& cells() const { return *m_cells; }
    void setCells(std::vector<double> cells);
    [[nodiscard]] double typed(std::size_t row, std::size_t column) const;
    /// In core units.
    [[nodiscard]] double value(std::size_t row, std::size_t column) const;

    [[nodiscard]] Problem cellProblem(std::size_t row, std::size_t column, std::string value,
                                      const std::string& rule) const;

    /// For a table whose importer can find the columns of a whole pasted table by their headings.
    PastedCells (*readWhole)(std::string_view text, char localeDecimalMark) = nullptr;
    /// The same for a file or a paste, whose units it converts. A heading without a unit is in the system
    /// that is shown. `column` is the user's answer to an ImportFault that offers several.
    PastedCells (*readByHeadings)(TableReader& table, UnitSystem system, std::string_view column) = nullptr;

private:
    std::vector<TableColumn> m_columns;
    /// Shared between copies, so that an undo step does not repeat a long table.
    std::shared_ptr<const std::vector<double>> m_cells;
};

} // namespace staylife
