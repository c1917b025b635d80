#include "core/base/text.h"
#include "core/readers/delimited/column_units.h"
#include "core/readers/delimited/dialect.h"
#include "core/readers/delimited/header.h"
#include "core/readers/delimited/header_notes.h"
#include "core/readers/delimited/limits.h"
#include "core/readers/delimited/phone_apps.h"
#include "core/readers/delimited/weather_formats.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace staylife {
namespace {

enum class Likeness : std::uint8_t { NoData, PartOfData, Data };

/// A row is data if its first filled cell under a column of values is such a value.
Likeness likenessOf(const HeadRow& row, const std::vector<CellKind>& body) {
    std::size_t wanted = 0;
    std::size_t found = 0;
    for (std::size_t column = 0; column < body.size(); ++column) {
        const CellKind kind = row.kind(column);
        if (!isValue(body[column])) {
            continue;
        }
        ++wanted;
        if (kind == body[column] || kind == CellKind::Slip || kind == CellKind::Gap) {
            ++found;
        } else if (kind != CellKind::Empty && found == 0) {
            return Likeness::NoData;
        }
    }
    // A dash is a gap among numbers, but a unit among units.
    const bool isUnits = !row.hasValue() && (std::ranges::count(row.kinds, CellKind::Text) > 0 ||
                                             row.text.find_first_of("nN") == std::string_view::npos);
    if (found == 0 || isUnits) {
        return Likeness::NoData;
    }
    return 2 * found > wanted ? Likeness::Data : Likeness::PartOfData;
}

std::vector<HeadRow> rowsWithValues(HeadRows rows) {
    std::vector<HeadRow> some;
    std::ranges::copy_if(rows, std::back_inserter(some),
                         [](const HeadRow& row) { return row.hasValue() && !isFooter(row); });
    return some;
}

/// A column of names, although most of them may be numbers.
bool namesLabels(std::string_view heading) {
    return std::ranges::count(
               split("specimen,specimen no,specimen no.,specimen id,probe,proefstuk,id,test,name", ','),
               asciiLower(heading)) > 0;
}

/// A title that is a number looks like data, until the headings with their units follow it.
std::size_t afterLateHeadings(HeadRows rows, std::size_t first, std::size_t width) {
    const auto givesUnit = [width](const HeadRow& row) {
        return !row.isComment && !row.hasValue() && row.filledCount() == width &&
               std::ranges::any_of(row.cells, [](std::string_view cell) {
                   const std::string unit = splitHeading(asUtf8(cell)).unit;
                   return loadUnitNamed(unit) != nullptr ||
                          (unit != "ms" && unitNamed(unit, Quantity::Speed) != nullptr);
               });
    };
    const HeadRows near = rows.first(std::min(first + 4, rows.size() - 1));
    const auto headings = static_cast<std::size_t>(std::ranges::find_if(near, givesUnit) - near.begin());
    return headings > first && headings < near.size() ? headings + 1 : first;
}

/// Decides the one row on the border of header and data whose first cell is no value.
std::size_t settleFirstRow(HeadRows rows, std::size_t first, const std::vector<CellKind>& body) {
    if (!isValue(body.front())) {
        return first;
    }
    // A row such as ",0,1" or ",2000" numbers or describes the columns.
    const auto isFilled = [](const HeadRow& row) { return row.kind(0) != CellKind::Empty; };
    if (!isFilled(rows[first]) && rows.size() > first + 2 &&
        std::ranges::all_of(rows.subspan(first + 1, 2), isFilled)) {
        return first + 1;
    }
    if (first < 2) {
        return first;
    }
    // Numbers between the headings and the data are a first row with a bad first cell, which must be named.
    const HeadRow& doubtful = rows[first - 1];
    const HeadRow& headings = rows[first - 2];
    const auto numbersIn = [](const HeadRow& row) { return std::ranges::count(row.kinds, CellKind::Number); };
    const std::size_t width = rows[first].kinds.size();
    const bool isData = doubtful.hasValue() && 2 * numbersIn(doubtful) >= numbersIn(rows[first]) &&
                        doubtful.kinds.size() == width && !headings.hasValue() &&
                        headings.filledCount() >= width;
    return isData ? first - 1 : first;
}

/// The data looks like the later half of the rows that hold values, whatever the header holds.
std::size_t firstDataRow(HeadRows rows) {
    const std::vector<HeadRow> valued = rowsWithValues(rows);
    std::vector<CellKind> body = columnKinds(HeadRows(valued).subspan(valued.size() / 2));
    if (body.size() > 2 && std::ranges::any_of(rows, [](const HeadRow& row) {
            return !row.hasValue() && namesLabels(row.cell(0));
        })) {
        body.front() = CellKind::Text;
    }
    const auto is = [&](Likeness wanted) {
        return [&body, wanted](const HeadRow& row) { return likenessOf(row, body) == wanted; };
    };
    auto first = std::ranges::find_if(rows, is(Likeness::Data));
    if (first == rows.end()) {
        first = std::ranges::find_if(rows, is(Likeness::PartOfData));
    }
    for (auto above = first; above != rows.begin() && first != rows.end();) {
        --above;
        if (is(Likeness::PartOfData)(*above)) {
            first = above;
        } else if (!above->isComment) {
            break;
        }
    }
    return first == rows.end()
               ? rows.size()
               : settleFirstRow(
                     rows,
                     afterLateHeadings(rows, static_cast<std::size_t>(first - rows.begin()), body.size()),
                     body);
}

std::size_t usualWidth(HeadRows data) {
    std::map<std::size_t, std::size_t> rowsByWidth;
    for (const HeadRow& row : data) {
        ++rowsByWidth[row.kinds.size()];
    }
    return std::ranges::max_element(rowsByWidth, {}, [](const auto& entry) { return entry.second; })->first;
}

void findColumns(HeadRows data, Layout& layout) {
    std::vector<CellKind> kinds = columnKinds(data);
    if (kinds.size() > tableLimits::mostColumns) {
        throw ImportFault("the table has more than the limit of {} columns", tableLimits::mostColumns);
    }
    const std::size_t usual = usualWidth(data);
    for (std::size_t column = 0; column < kinds.size(); ++column) {
        layout.columns.push_back({.kind = kinds[column]});
        layout.leastCells = column < usual && isValue(kinds[column]) ? column + 1 : layout.leastCells;
    }
}

/// Between commas or blanks, a number beyond the usual and the named columns is a broken cell, no column.
void dropStrayColumns(HeadRows data, Layout& layout) {
    std::size_t width = usualWidth(data);
    for (std::size_t column = width; column < layout.columns.size(); ++column) {
        width = layout.columns[column].heading.empty() ? width : column + 1;
    }
    const bool mayBreak = layout.separator == Separator::Comma || layout.separator == Separator::Blanks;
    if (mayBreak && width < layout.columns.size()) {
        const bool isRemark =
            layout.columns[width].kind == CellKind::Text && layout.columns[width - 1].kind != CellKind::Text;
        layout.columns.resize(width + (isRemark ? 1 : 0));
    }
}

/// Decimal commas between commas: "time,stress" over "0,01,28,96".
void refuseBrokenNumbers(HeadRows above, HeadRows data, const Layout& layout) {
    if (layout.separator != Separator::Comma || layout.format != TableFormat::Plain || above.empty()) {
        return;
    }
    const HeadRow& last = above.back();
    const bool namesFewer =
        !last.isComment && !last.hasValue() && last.cells.size() > 1 && last.cells.size() < usualWidth(data);
    const auto hasPoint = [](const HeadRow& row) {
        return std::ranges::any_of(row.cells, [](std::string_view cell) {
            return cell.find('.') != std::string_view::npos &&
                   kindOf(withoutBlanks(cell)) == CellKind::Number;
        });
    };
    if (namesFewer && std::ranges::none_of(data, hasPoint)) {
        throw ImportFault(fmt::format("line {} names {} columns, but the rows have {} cells, as if the comma "
                                      "were both separator and decimal mark",
                                      last.line, last.cells.size(), usualWidth(data)),
                          Setting::Separator);
    }
}

/// The row just above the data may be a first row with a slip in it.
void noteNumbersAbove(HeadRows above, Layout& layout) {
    if (layout.format != TableFormat::Plain || above.empty()) {
        return;
    }
    const HeadRow& last = above.back();
    const bool isSecondWord =
        above.size() > 1 && last.kinds.size() == 1 && layout.columns.front().unit.empty();
    if (last.kinds.size() == layout.columns.size() && (last.hasValue() || isSecondWord)) {
        layout.findings.add("line_taken_as_header", "Line {}, {}, is taken as part of the header.", last.line,
                            inQuotes(asUtf8(withoutBlanks(last.text))));
    }
}

/// A sentence under the data may hold a date or a number, which makes no column.
HeadRows withoutClosingLines(HeadRows rows) {
    constexpr std::size_t mostLines = 20;
    std::size_t end = rows.size();
    while (end > 0 && end + mostLines > rows.size() && !isValue(rows[end - 1].kind(0)) &&
           !isValue(rows[end - 1].kind(1))) {
        --end;
    }
    const auto startsWithValue = [](const HeadRow& row) { return isValue(row.kind(0)); };
    const bool followsData = end > 2 && std::ranges::all_of(rows.subspan(end - 3, 3), startsWithValue);
    return followsData ? rows.first(end) : rows;
}

} // namespace

Layout detectLayout(const TextBlock& head, const TableOptions& given) {
    if (head.text.find('\0') < head.text.find_last_not_of(std::string_view("\0\n", 2))) {
        throw ImportFault("the file is binary, not a text table; export it as CSV or xlsx");
    }
    Layout layout{.format = detectFormat(head), .gapWords = given.gapWords};
    const TableOptions options = withFormatOptions(layout.format, head, given);
    layout.separator = detectSeparator(head, options);
    const std::vector<HeadRow> all = headRowsOf(head, layout.separator, tableLimits::headLines);
    const HeadRows rows = options.firstLine ? HeadRows(all) : withoutClosingLines(all);
    std::size_t first = certainHeaderRows(layout.format, rows);
    first = options.firstLine
                ? static_cast<std::size_t>(
                      std::ranges::lower_bound(rows, *options.firstLine, {}, &Row::line) - rows.begin())
                : first + firstDataRow(rows.subspan(first));
    const std::vector<HeadRow> data = rowsWithValues(rows.subspan(first));
    if (data.empty()) {
        throw ImportFault(rows.empty() ? "there is no text"
                                       : fmt::format("there is no row of numbers in lines {} to {}",
                                                     options.firstLine.value_or(1), rows.back().line),
                          options.firstLine ? Setting::FirstLine : Setting::None);
    }
    layout.firstLine = rows[first].line;
    for (const HeadRow& row : rows.first(first)) {
        layout.preamble.emplace_back(withoutBlanks(row.text));
    }
    findColumns(data, layout);
    readHeader(rows.first(first), data, layout);
    if (layout.columns.size() > 2 && namesLabels(layout.columns.front().heading)) {
        layout.columns.front().kind = CellKind::Text;
    }
    dropStrayColumns(data, layout);
    recogniseWeatherService(data.front(), layout);
    readHeaderNotes(layout);
    if (!given.separator) {
        refuseBrokenNumbers(rows.first(first), data, layout);
    }
    if (!given.firstLine) {
        noteNumbersAbove(rows.first(first), layout);
    }
    layout.numbers = detectNumberStyle(data, options, layout);
    recognisePhoneApp(data, layout);
    return layout;
}

} // namespace staylife
