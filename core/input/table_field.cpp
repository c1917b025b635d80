#include "core/input/table_field.h"

#include "core/base/number_format.h"

#include <fmt/core.h>

#include <cmath>
#include <utility>

namespace staylife {

TableField::TableField(Item* owner, FieldInfo info, std::vector<TableColumn> columns)
    : Field(owner, std::move(info)), m_columns(std::move(columns)) {
    std::vector<double> firstRow;
    firstRow.reserve(m_columns.size());
    for (const TableColumn& column : m_columns) {
        firstRow.push_back(column.initial);
    }
    setCells(std::move(firstRow));
}

void TableField::validate(Problems& problems) const {
    if (rowCount() == 0) {
        problems.push_back(problem("must have at least one row"));
    }
    for (std::size_t row = 0; row < rowCount(); ++row) {
        for (std::size_t index = 0; index < m_columns.size(); ++index) {
            const TableColumn& column = m_columns[index];
            const double cell = typed(row, index);
            if (std::isnan(cell)) {
                problems.push_back(cellProblem(row, index, "", "is empty, but a number is needed"));
            } else if (!column.range.contains(cell)) {
                problems.push_back(cellProblem(row, index, formatExact(cell),
                                               "must be " + column.range.describe(column.unit)));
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
                                std::string rule) const {
    Problem cell = problem(std::move(rule));
    cell.path += fmt::format("[{}].{}", row, m_columns.at(column).key);
    cell.place += fmt::format(" › row {}, {}", row + 1, m_columns.at(column).label);
    cell.value = std::move(value);
    return cell;
}

} // namespace staylife
