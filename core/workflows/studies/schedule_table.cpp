#include "core/workflows/studies/schedule_table.h"

#include "core/readers/delimited/column_units.h"
#include "core/solvers/statics/metric_thread.h"
#include "core/workflows/studies/heading_meaning.h"

#include <algorithm>

namespace staylife {
namespace {

struct Headings {
    Separator separator = Separator::Tab;
    std::size_t line = 0;
    std::size_t inputs = 0;
};

bool headsInput(const InputNames& names, Wording wording, const std::string& heading) {
    return ownNameIn(names, heading) ||
           (wording == Wording::Any && heading.size() > 1 && !looksLikeValue(heading) &&
            meaningOf(heading).likeness >= Likeness::Probable);
}

constexpr std::size_t mostTitleRows = 40;

/// Where no heading is known: the first row of several words that has as wide a row of values under it.
Headings headingsByShape(const TextBlock& text) {
    for (const Separator separator :
         {Separator::Tab, Separator::Semicolon, Separator::Comma, Separator::Bar}) {
        const std::vector<HeadRow> rows = headRowsOf(text, separator, mostTitleRows);
        const auto firstValues = std::ranges::find_if(
            rows, [](const HeadRow& row) { return row.hasValue() && row.filledCount() > 1; });
        for (auto row = rows.begin(); firstValues != rows.end() && row != firstValues; ++row) {
            if (row->filledWidth() >= firstValues->filledWidth() && row->filledCount() > 1) {
                return {separator, row->line};
            }
        }
    }
    refuseAsWithoutInputs();
}

Headings findHeadings(const TextBlock& text, const InputNames& names, Wording wording) {
    Headings best;
    for (const Separator separator :
         {Separator::Tab, Separator::Semicolon, Separator::Comma, Separator::Bar, Separator::Blanks}) {
        // Blanks part the words of any title, so they count only if nothing else does.
        if (separator == Separator::Blanks && best.inputs > 0) {
            break;
        }
        for (const HeadRow& row : headRowsOf(text, separator, mostTitleRows)) {
            // Only our own names can head a table by themselves, or between blanks: a title has such words
            // too.
            const Wording ofRow = separator == Separator::Blanks || row.filledCount() < 2 || row.hasValue()
                                      ? Wording::Own
                                      : wording;
            std::size_t inputs = 0;
            for (std::size_t column = 0; column < std::min(row.cells.size(), Schedule::mostColumns);
                 ++column) {
                inputs += headsInput(names, ofRow, cellText(row, column)) ? 1U : 0U;
            }
            if (inputs > best.inputs) {
                best = {separator, row.line, inputs};
            }
        }
    }
    return best.inputs > 0 ? best : headingsByShape(text);
}

/// But "#2" is a name.
bool isCommentLine(const Row& row, Separator separator) {
    const bool isNumbered = row.text.starts_with('#') && row.text.find_first_of("0123456789") == 1;
    return row.filledCount() == 1 && !row.text.starts_with('"') && !isNumbered &&
           commentOf(row.text, separator);
}

void refuseEarlierTable(const Row& above, const Row& row, const InputNames& names, std::size_t headingLine,
                        Wording wording) {
    for (std::size_t column = 0; column < std::min(above.filledWidth(), Schedule::mostColumns); ++column) {
        if (const std::string cell = cellText(row, column);
            (parseNumber(cell).value || isThread(cell)) &&
            headsInput(names, above.filledCount() > 1 ? wording : Wording::Own, cellText(above, column))) {
            throw StudyFault("lines {} and {} both hold headings; a schedule is one table", above.line,
                             headingLine);
        }
    }
}

void takeHeadings(const Row& above, const Row& row, ScheduleTable& table) {
    table.headings = row;
    // Headings over two rows would name other inputs than the lower row alone.
    if (above.line + 1 == row.line && above.filledWidth() > 1 && !commentOf(above.text, table.separator)) {
        table.findings.add("title_line", "Line {} is taken as a title, and not as a part of the headings.",
                           above.line);
    }
}

void takeRow(const Row& row, ScheduleTable& table) {
    if (isRuledLine(row.text) || isCommentLine(row, table.separator) ||
        withoutBlanks(row.text) == withoutBlanks(table.headings.text)) {
        return;
    }
    if (table.rows.size() == Schedule::mostRows) {
        throw StudyFault("there are more than the limit of {} rows", Schedule::mostRows);
    }
    table.rows.push_back(row);
}

bool holdsOnlyUnits(const Row& row) {
    bool hasUnit = false;
    for (std::size_t column = 0; column < row.filledWidth(); ++column) {
        const std::string cell = cellText(row, column);
        if (!isNoUnit(cell) && looksLikeValue(cell)) {
            return false;
        }
        hasUnit = hasUnit || spellsUnit(withoutBrackets(cell));
    }
    return hasUnit;
}

} // namespace

std::string ScheduleTable::unitUnder(std::size_t column) const {
    const std::string cell = hasUnitRow ? std::string(withoutBrackets(cellText(rows.front(), column))) : "";
    return spellsUnit(cell) && !isNoUnit(cell) ? cell : "";
}

std::vector<std::string> ScheduleTable::valuesOf(std::size_t column) const {
    std::vector<std::string> cells;
    for (const Row& row : std::span(rows).subspan(hasUnitRow ? 1 : 0)) {
        if (!row.cell(column).empty()) {
            cells.push_back(cellText(row, column));
        }
    }
    return cells;
}

ScheduleTable scheduleTableOf(const TextBlock& text, const InputNames& names, Wording wording) {
    const Headings headings = findHeadings(text, names, wording);
    ScheduleTable table{wording, headings.separator};
    RowCursor cursor(text, headings.separator);
    Row above;
    for (Row row; cursor.next(row);) {
        if (row.filledWidth() == 0) {
            continue;
        }
        if (row.line < headings.line) {
            refuseEarlierTable(std::exchange(above, row), row, names, headings.line, wording);
        } else if (row.filledWidth() > Schedule::mostColumns + 1) {
            throw StudyFault("line {} has more than the limit of {} columns", row.line,
                             Schedule::mostColumns);
        } else if (row.line == headings.line) {
            takeHeadings(above, row, table);
        } else {
            takeRow(row, table);
        }
    }
    table.hasUnitRow = !table.rows.empty() && holdsOnlyUnits(table.rows.front());
    return table;
}

bool isThread(std::string_view cell) {
    return parseThread(cell).has_value();
}

bool looksLikeValue(std::string_view cell) {
    return cell.find_first_of("0123456789+-.,") == 0 || isThread(cell);
}

void refuseAsWithoutInputs() {
    throw StudyFault("no row has the name of an input as a heading; use the labels of the form, such as "
                     "Length [m] or Thread");
}

} // namespace staylife
