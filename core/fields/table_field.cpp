#include "core/fields/table_field.h"

#include "core/base/number_format.h"

#include <fmt/core.h>

#include <cmath>
#include <utility>

namespace staylife {

std::string TableColumn::faultOf(double cell) const {
    if (std::isnan(cell)) {
        return mayBeEmpty ? "" : "is empty, but a number is needed";
    }
    if (!range.contains(cell)) {
        return "must be " + range.describe(unit);
    }
    return whole && cell != std::floor(cell) ? "must be a whole number" : "";
}

TableField::TableField(Item* owner, FieldInfo info, std::vector<TableColumn> columns)
    : Field(owner, std::move(info)), m_columns(std::move(columns)) {
    std::vector<double> firstRow;
    firstRow.reserve(m_columns.size());
    for (const TableColumn& column : m_columns) {
        firstRow.push_back(column.initial);
    }
    setCells(isRequired() ? firstRow : std::vector<double>());
}

void TableField::validate(Problems& problems) const {
    if (rowCount() == 0 && isRequired()) {
        refuse(problems, "must have at least one row");
    }
    for (std::size_t row = 0; row < rowCount(); ++row) {
        for (std::size_t index = 0; index < m_columns.size(); ++index) {
            const double cell = typed(row, index);
            if (const std::string fault = m_columns[index].faultOf(cell); !fault.empty()) {
                problems.push_back(cellProblem(row, index, std::isnan(cell) ? "" : formatExact(cell), fault));
            }
        }
    }
}

void TableField::setCells(std::vector<double> cells) {
    m_cells = std::make_shared<const std::vector<double>>(std::move(cells));
}

double TableField::typed(std::size_t row, std::size_t column) const {
    return m_cells->at(row * m_columns.size() + column);
}

double TableField::value(std::size_t row, std::size_t column) const {
    return m_columns.at(column).unit.toCore(typed(row, column));
}

Problem TableField::cellProblem(std::size_t row, std::size_t column, std::string value,
                                const std::string& rule) const {
    Problem cell = problem(rule);
    cell.path += fmt::format("[{}].{}", row, m_columns.at(column).key);
    cell.place += fmt::format(" › row {}, {}", row + 1, m_columns.at(column).label);
    cell.value = std::move(value);
    return cell;
}

} // namespace staylife
