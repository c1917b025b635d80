#include "core/workflows/studies/schedule_table.h"

#include "core/solvers/statics/metric_thread.h"
#include "core/workflows/studies/schedule_columns.h"

#include <algorithm>

namespace staylife {
namespace {

struct Headings {
    Separator separator = Separator::Tab;
    std::size_t line = 0;
    std::size_t inputs = 0;
};

Headings findHeadings(const TextBlock& text, const InputNames& names) {
    constexpr std::size_t mostTitleRows = 40;
    Headings best;
    for (const Separator separator :
         {Separator::Tab, Separator::Semicolon, Separator::Comma, Separator::Bar, Separator::Blanks}) {
        for (const HeadRow& row : headRowsOf(text, separator, mostTitleRows)) {
            std::size_t inputs = 0;
            for (std::size_t column = 0; column < std::min(row.cells.size(), Schedule::mostColumns);
                 ++column) {
                inputs += namesInput(names, cellText(row, column)) ? 1U : 0U;
            }
            // Blanks part the words of any title, so they count only if nothing else does.
            const bool isRival =
                separator != Separator::Blanks || best.inputs == 0 || best.separator == separator;
            if (inputs > best.inputs && isRival) {
                best = {separator, row.line, inputs};
            }
        }
    }
    if (best.inputs == 0) {
        throw StudyFault("no row has the name of an input as a heading; use the labels of the form, such as "
                         "Length [m] or Thread");
    }
    return best;
}

/// But "#2" is a name.
bool isCommentLine(const Row& row, Separator separator) {
    const bool isNumbered = row.text.starts_with('#') && row.text.find_first_of("0123456789") == 1;
    return row.filledCount() == 1 && !row.text.starts_with('"') && !isNumbered &&
           commentOf(row.text, separator);
}

void refuseEarlierTable(const Row& above, const Row& row, const InputNames& names, std::size_t headingLine) {
    for (std::size_t column = 0; column < std::min(above.filledWidth(), Schedule::mostColumns); ++column) {
        if (const std::string cell = cellText(row, column);
            (parseNumber(cell).value || isThread(cell)) && namesInput(names, cellText(above, column))) {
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

} // namespace

ScheduleTable scheduleTableOf(const TextBlock& text, const InputNames& names) {
    const Headings headings = findHeadings(text, names);
    ScheduleTable table{headings.separator};
    RowCursor cursor(text, headings.separator);
    Row above;
    for (Row row; cursor.next(row);) {
        if (row.filledWidth() == 0) {
            continue;
        }
        if (row.line < headings.line) {
            refuseEarlierTable(std::exchange(above, row), row, names, headings.line);
        } else if (row.filledWidth() > Schedule::mostColumns + 1) {
            throw StudyFault("line {} has more than the limit of {} columns", row.line,
                             Schedule::mostColumns);
        } else if (row.line == headings.line) {
            takeHeadings(above, row, table);
        } else {
            takeRow(row, table);
        }
    }
    return table;
}

bool isThread(std::string_view cell) {
    return parseThread(cell).has_value();
}

} // namespace staylife
