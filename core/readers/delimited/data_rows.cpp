#include "core/readers/delimited/data_rows.h"

#include "core/base/text.h"
#include "core/readers/delimited/head_rows.h"

#include <fmt/core.h>

#include <algorithm>
#include <limits>

namespace staylife {
namespace {

[[noreturn]] void refuseFooterInside(const RowTally& tally) {
    throw ImportFault(fmt::format("line {}: {} is text in the middle of the data", tally.footerLine,
                                  inQuotes(tally.footer)),
                      Setting::FirstLine);
}

} // namespace

void RowTally::append(const RowTally& later) {
    if (footerLine != 0 && later.rows > 0) {
        refuseFooterInside(*this);
    }
    rows += later.rows;
    firstShortLine = shortRows == 0 ? later.firstShortLine : firstShortLine;
    shortRows += later.shortRows;
    headlessRows += later.headlessRows;
    lastHeadlessLine = std::max(lastHeadlessLine, later.lastHeadlessLine);
    repeatedHeadings += later.repeatedHeadings;
    if (footerLine == 0) {
        footerLine = later.footerLine;
        footer = later.footer;
    }
}

void RowTally::report(Findings& findings) const {
    if (shortRows > 0) {
        findings.add(
            "short_rows",
            "Rows with too few cells: {}, the first in line {}. Their last cells are taken as empty.",
            shortRows, firstShortLine);
    }
    if (headlessRows == 1) {
        findings.add("possible_sum_row",
                     "Line {} alone has an empty first cell, as a sum would. It is read as data.",
                     lastHeadlessLine);
    }
    if (repeatedHeadings > 0) {
        findings.add("repeated_headings", "Header lines that recur among the data are skipped: {}.",
                     repeatedHeadings);
    }
    if (footerLine != 0) {
        findings.add("footer_skipped", "The data ends before line {}, {}.", footerLine, inQuotes(footer));
    }
}

DataRows::DataRows(const Layout& layout, const TextBlock& block)
    : m_layout(&layout), m_cursor(block, layout.separator), m_plainMark(plainMarkOf(layout.numbers)) {}

bool DataRows::next() {
    while (m_cursor.next(m_row)) {
        if (m_row.line < m_layout->firstLine || (!startsAsData() && !admit())) {
            continue;
        }
        if (m_row.cells.size() < m_layout->leastCells || m_row.cells.size() > m_layout->columns.size()) {
            if (m_row.cells.size() < m_layout->leastCells && !admit()) {
                continue;
            }
            checkWidth();
        }
        if (m_tally.footerLine != 0) {
            refuseFooterInside(m_tally);
        }
        if (m_layout->selection.empty() || isSelected()) {
            ++m_tally.rows;
            return true;
        }
    }
    return false;
}

std::size_t DataRows::takePlainRows(std::size_t column, double limit, std::span<double> values) {
    const std::size_t cells = m_row.cells.size();
    if (!m_layout->selection.empty() || m_layout->columns.front().kind == CellKind::Empty ||
        cells < m_layout->leastCells || cells > m_layout->columns.size() || column >= cells) {
        return 0;
    }
    const std::size_t rows = m_cursor.takePlainRows(
        {static_cast<char>(m_layout->separator), m_plainMark, column, cells, limit}, values, m_row);
    m_tally.rows += rows;
    return rows;
}

bool DataRows::isSelected() const {
    return std::ranges::all_of(m_layout->selection,
                               [this](const RowCondition& one) { return one.holdsFor(m_row); });
}

/// For a row that starts with text under a column of values. One word before numbers is a slip instead.
bool DataRows::isClosingRemark() const {
    if (m_row.line == m_layout->firstLine || !isValue(m_layout->columns.front().kind)) {
        return false;
    }
    const std::string_view first = m_row.cell(0);
    const CellKind second = kindOf(m_row.cell(1));
    const bool startsWithWord = !isDigit(first.front()) && first.front() != '#';
    return startsWithWord &&
           (first.find_first_of(":=<") != std::string_view::npos || second == CellKind::Text ||
            (m_row.filledCount() == 1 && first.find(' ') != std::string_view::npos));
}

bool DataRows::startsAsData() const {
    const std::string_view first = m_row.cell(m_layout->columns.front().kind == CellKind::Empty ? 1 : 0);
    if (first.empty() || (m_layout->format == TableFormat::LabView && !m_row.cell(0).empty() &&
                          m_layout->columns.front().kind == CellKind::Empty)) {
        return false;
    }
    return isDigit(first[0]) || (first.size() > 1 && first[0] == '-' && isDigit(first[1]));
}

bool DataRows::admit() {
    // A logger that loses its power leaves zero bytes, and DOS ended a file with 0x1A.
    const bool isFiller =
        m_row.text.find_first_not_of(std::string_view("\0\x1A\f\r", 4)) == std::string_view::npos;
    if (isFiller || isRuledLine(m_row.text) || m_row.filledWidth() == 0) {
        return false;
    }
    const CellKind firstKind = m_layout->columns.front().kind;
    if (commentOf(m_row.text, m_layout->separator) &&
        !(firstKind == CellKind::Text && startsWithNumberSign(m_row))) {
        return false;
    }
    const std::string_view line = withoutBlanks(m_row.text);
    const bool startsWithText = kindOf(m_row.cell(0)) == CellKind::Text;
    const std::string_view unmarked = line.substr(line.starts_with("\uFEFF") ? 3 : 0);
    if ((startsWithText && m_layout->format == TableFormat::LabView) ||
        std::ranges::find(m_layout->preamble, unmarked) != m_layout->preamble.end()) {
        ++m_tally.repeatedHeadings;
        return false;
    }
    // A logger that stops in mid-line leaves a broken time stamp.
    const bool isCutOff = firstKind == CellKind::Stamp && m_row.cells.size() == 1 &&
                          m_layout->leastCells > 1 && !parseStamp(line);
    if (isCutOff || (startsWithText && m_tally.footerLine != 0 && firstKind != CellKind::Text) ||
        ((startsWithText || m_row.cell(0).empty()) && isFooter(m_row)) ||
        (startsWithText && isClosingRemark())) {
        if (m_tally.footerLine == 0) {
            m_tally.footerLine = m_row.line;
            m_tally.footer = asUtf8(line);
        }
        return false;
    }
    // Such a row is a remark or a sum, even if its other cells are numbers.
    if (m_row.cell(0).empty() && isValue(firstKind) && m_row.cells.size() >= m_layout->leastCells) {
        ++m_tally.headlessRows;
        m_tally.lastHeadlessLine = m_row.line;
    }
    if (startsWithText && isValue(firstKind)) {
        refuse(0, firstKind == CellKind::Stamp ? "is not a date or a time" : "is not a number",
               m_tally.rows == 0 ? Setting::FirstLine : Setting::None);
    }
    return true;
}

void DataRows::checkWidth() {
    const std::size_t width = m_layout->columns.size();
    const std::size_t filled = m_row.filledWidth();
    if (filled > width && m_layout->columns.back().kind == CellKind::Text) {
        // A remark at the end of the row may hold the separator.
        m_row.cells[width - 1] = {std::to_address(m_row.cells[width - 1].begin()),
                                  std::to_address(m_row.cells[filled - 1].end())};
        m_row.cells.resize(width);
        return;
    }
    const bool isShort = m_row.cells.size() < m_layout->leastCells;
    if (filled > width || (isShort && m_layout->separator == Separator::Blanks)) {
        throw ImportFault("line {}: {} has {} cells, but the table has {} columns", m_row.line,
                          inQuotes(asUtf8(withoutBlanks(m_row.text))), filled, width);
    }
    if (!isShort) {
        return;
    }
    for (std::size_t column = 0; column < filled; ++column) {
        if (m_layout->columns[column].kind == CellKind::Number) {
            std::ignore = number(column);
        }
    }
    m_tally.firstShortLine = m_tally.shortRows++ == 0 ? m_row.line : m_tally.firstShortLine;
}

double DataRows::numberFrom(std::string_view text, std::size_t column) const {
    if (const std::optional<double> plain = plainNumber(text, m_plainMark)) {
        return *plain;
    }
    const std::string decoded = asUtf8(text);
    if (trimmed(decoded).empty() || isGapWord(decoded) ||
        std::ranges::count(m_layout->gapWords, asciiLower(decoded)) > 0) {
        return std::numeric_limits<double>::quiet_NaN();
    }
    if (text == unsavedFormula) {
        throw ImportFault(
            "line {}, {}: the cell holds a formula without a saved value; open the workbook in a "
            "spreadsheet program, recalculate it and save it",
            m_row.line, m_layout->nameOf(column));
    }
    const ParsedNumber parsed = parseNumber(decoded, m_layout->numbers);
    if (parsed.value) {
        return *parsed.value;
    }
    if (parseNumber(decoded, {MarkReading::Decimal, MarkReading::Decimal}).value) {
        refuse(column, "is ambiguous, as its mark may be a decimal mark or group thousands",
               Setting::DecimalMark);
    }
    refuse(column, parsed.fault);
}

void DataRows::refuse(std::size_t column, std::string_view rule, Setting remedy) const {
    throw ImportFault(fmt::format("line {}, {}: {} {}", m_row.line, m_layout->nameOf(column),
                                  inQuotes(asUtf8(m_row.cell(column))), rule),
                      remedy);
}

} // namespace staylife
