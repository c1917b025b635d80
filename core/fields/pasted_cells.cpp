#include "core/fields/pasted_cells.h"

#include "core/base/number_format.h"
#include "core/base/text.h"
#include "core/base/unit_systems.h"
#include "core/readers/delimited/head_rows.h"

#include <algorithm>
#include <cmath>

namespace staylife {
namespace {

double pastedCell(const DataRows& rows, std::size_t column, const TableColumn* target, UnitSystem units) {
    const std::string_view cell = rows.row().cell(column);
    if (target != nullptr && target->readWord != nullptr) {
        if (const std::optional<double> value = target->readWord(cell)) {
            return *value;
        }
    }
    const double value = rows.number(column);
    if (std::isnan(value) && (target == nullptr || !target->mayBeEmpty)) {
        rows.refuse(column, cell.empty() ? "is empty, but a number is needed" : "is not a number");
    }
    const double factor = target != nullptr ? shownUnit(target->unit, units).size / target->unit.size : 1;
    return factor == 1 || std::isnan(value) ? value : roundedTo(value * factor, inputDigits);
}

} // namespace

TableReader pastedTable(std::string_view text, char localeDecimalMark) {
    return {std::make_unique<TextInMemory>(std::string(text)),
            {.unprovenStyle = styleOfLocale(localeDecimalMark)}};
}

PastedCells readPastedCells(std::string_view text, char localeDecimalMark,
                            std::span<const TableColumn> targets, UnitSystem units) {
    TableReader table = pastedTable(text, localeDecimalMark);
    const Layout& layout = table.layout();
    // Only a few cells were copied, so a row above them that holds a number is no title.
    for (const HeadRow& row : headRowsOf(table.head(), layout.separator, layout.preamble.size())) {
        if (row.hasValue() && row.kinds.size() == layout.columns.size()) {
            throw ImportFault("line {}: {} is neither a heading nor a row of numbers", row.line,
                              inQuotes(withoutBlanks(row.text)));
        }
    }
    return readCells(table, targets, units);
}

PastedCells readCells(TableReader& table, std::span<const TableColumn> targets, UnitSystem units) {
    const Layout& layout = table.layout();
    PastedCells pasted{.columnCount = layout.columns.size()};
    pasted.findings = table.forEachRow([&](const DataRows& rows) {
        if (rows.tally().rows > TableField::mostRows) {
            throw ImportFault("there are more than the limit of {} rows", TableField::mostRows);
        }
        for (std::size_t column = 0; column < pasted.columnCount; ++column) {
            pasted.cells.push_back(
                pastedCell(rows, column, column < targets.size() ? &targets[column] : nullptr, units));
        }
    });
    for (std::size_t column = 0; column < std::min(targets.size(), pasted.columnCount); ++column) {
        const Unit shown = shownUnit(targets[column].unit, units);
        const std::string& headed = layout.columns[column].unit;
        if (!headed.empty() && std::abs(unitRatio(headed, shown).value.value_or(1) - 1) > 1e-9) {
            throw ImportFault("{} is headed {}, but the table is in {}", layout.nameOf(column),
                              inQuotes(headed), plainText(shown.symbol));
        }
    }
    if (!layout.preamble.empty()) {
        pasted.findings.add("heading_skipped",
                            "The heading was skipped, and the columns were taken in their order.");
    }
    return pasted;
}

std::optional<std::vector<double>> overlaid(const TableField& table, const PastedCells& pasted,
                                            std::size_t row, std::size_t column) {
    const std::size_t width = table.columns().size();
    const std::size_t rows = std::max(table.rowCount(), row + pasted.cells.size() / pasted.columnCount);
    if (column + pasted.columnCount > width || rows > TableField::mostRows) {
        return std::nullopt;
    }
    std::vector<double> cells = table.cells();
    cells.resize(rows * width, TableField::emptyCell);
    for (std::size_t index = 0; index < pasted.cells.size(); ++index) {
        cells[(row + index / pasted.columnCount) * width + column + index % pasted.columnCount] =
            pasted.cells[index];
    }
    return cells;
}

} // namespace staylife
