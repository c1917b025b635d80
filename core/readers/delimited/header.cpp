#include "core/readers/delimited/header.h"

#include "core/base/text.h"
#include "core/readers/delimited/column_units.h"
#include "core/readers/delimited/limits.h"

#include <algorithm>

namespace staylife {
namespace {

using Texts = std::vector<std::string>;

Texts textsOf(const Row& row) {
    Texts texts;
    for (std::size_t column = 0; column < std::min(row.filledWidth(), tableLimits::mostColumns); ++column) {
        std::string text = replaced(replaced(asUtf8(row.cell(column)), "\"\"", "\""), "\r", "");
        std::ranges::replace_if(text, isControlCharacter, ' ');
        texts.emplace_back(trimmed(text));
    }
    return texts;
}

Texts textsOf(std::string_view line, Separator separator) {
    const TextBlock block{std::string(line) + '\n'};
    Row row;
    RowCursor(block, separator).next(row);
    return textsOf(row);
}

/// Headings that end in their units need nothing between them: "Time(s)Axial force(kN)".
Texts headingsEndingInUnits(std::string_view line) {
    Texts texts =
        textsOf(replaced(replaced(replaced(line, "\t", " "), ")", ")\t"), "]", "]\t"), Separator::Tab);
    const bool haveUnits = std::ranges::all_of(texts, [](const std::string& text) {
        const NameAndUnit parts = splitHeading(text);
        return !parts.name.empty() && isKnownUnit(parts.unit);
    });
    return haveUnits ? texts : Texts();
}

/// In aligned text a heading may hold a blank: "Time [s]   Axial force [kN]".
Texts alignedHeadings(std::string_view written, std::size_t width) {
    const std::string line = replaced(asUtf8(written), "\u00A0", " ");
    Texts wide = textsOf(replaced(line, "  ", "\t"), Separator::Tab);
    std::erase(wide, "");
    if (wide.size() == width) {
        return wide;
    }
    const Texts single = textsOf(line, Separator::Blanks);
    Texts words;
    for (const std::string& word : single) {
        const bool isUnit = word.starts_with('[') || word.starts_with('(');
        const bool isTimeOfDate = !words.empty() && asciiLower(words.back() + word) == "datetime";
        if (!words.empty() && (isUnit || isTimeOfDate) && single.size() > width) {
            words.back() += " " + word;
        } else {
            words.push_back(word);
        }
    }
    return words;
}

/// The text of a comment, without a label such as "Columns:".
std::string_view listIn(std::string_view comment) {
    const std::size_t colon = comment.find_first_of(":=");
    const bool hasLabel = colon != std::string_view::npos &&
                          isOneOf(trimmed(comment.substr(0, colon)),
                                  "columns cols fields names variables format header units spalten");
    return hasLabel ? trimmed(comment.substr(colon + 1)) : comment;
}

/// A comment that names the columns need not use the data's separator.
Texts headingsOf(const HeadRow& row, const Layout& layout) {
    const std::size_t width = layout.columns.size();
    const std::string_view line = listIn(commentOf(row.text, layout.separator).value_or(row.text));
    Texts own = layout.separator == Separator::Blanks ? alignedHeadings(line, width)
                                                      : textsOf(line, layout.separator);
    if (Texts parted = own.size() != width && width > 1 ? headingsEndingInUnits(line) : Texts();
        parted.size() == width) {
        return parted;
    }
    // "#" may be the heading of the row numbers, and a spreadsheet puts the comment mark into a cell.
    if (row.isComment && row.cells.size() == width && (own.size() != width || row.text.starts_with('"'))) {
        Texts cells = textsOf(row);
        cells[0] = trimmed(commentOf(cells[0], layout.separator).value_or(cells[0]));
        return cells;
    }
    if (row.isComment && own.size() != width) {
        for (Texts other : {textsOf(line, Separator::Comma), textsOf(line, Separator::Semicolon),
                            alignedHeadings(line, width)}) {
            if (other.size() == width) {
                return other;
            }
        }
        return {};
    }
    return own;
}

std::size_t filledOf(const Texts& texts) {
    return texts.size() - static_cast<std::size_t>(std::ranges::count(texts, ""));
}

bool isUnitRow(const Texts& texts) {
    const auto known = static_cast<std::size_t>(std::ranges::count_if(texts, looksLikeUnit));
    // The unit of a time stamp is its spelling.
    const std::string first = texts.empty() ? "" : asciiLower(texts[0]);
    const bool startsWithSpelling = first.find("mm") != std::string::npos &&
                                    first.find_first_not_of("ymdhsf0 ./:-,") == std::string::npos;
    const bool startsWithTime =
        texts.size() > 1 && unitNamed(texts[0], Quantity::Time) != nullptr && texts[0].size() <= 3;
    return 2 * known > filledOf(texts) || (known > 0 && startsWithSpelling) || startsWithTime;
}

void nameColumns(Layout& layout, const Texts& headings, const Texts& unitRow) {
    layout.columns.resize(std::max(layout.columns.size(), headings.size()));
    for (std::size_t index = 0; index < layout.columns.size(); ++index) {
        DataColumn& column = layout.columns[index];
        column.heading = index < headings.size() ? headings[index] : "";
        NameAndUnit parts = splitHeading(column.heading);
        column.name = std::move(parts.name);
        column.unit = index < unitRow.size() && !unitRow[index].empty() &&
                              (parts.unit.empty() || withoutBrackets(unitRow[index]) != "-")
                          ? std::string(withoutBrackets(unitRow[index]))
                          : std::move(parts.unit);
    }
}

bool startsWithRowNumbers(HeadRows data, std::size_t width) {
    const double first = plainNumber(data.front().cell(0), '.').value_or(-1);
    return data.size() > 2 && (first == 0 || first == 1) &&
           std::ranges::all_of(data.first(std::min<std::size_t>(20, data.size())), [&](const HeadRow& row) {
               return row.kinds.size() == width &&
                      plainNumber(row.cell(0), '.') == first + static_cast<double>(&row - data.data());
           });
}

/// Rows of types, rates or serial numbers may follow the names and the units.
HeadRows withoutChannelNotes(HeadRows above, const Layout& layout) {
    constexpr std::size_t mostNotes = 40;
    const auto spansTable = [&](const HeadRow& row) {
        return !row.isComment && row.cells.size() >= layout.columns.size();
    };
    for (std::size_t end = above.size();
         end > 1 && end + mostNotes > above.size() && spansTable(above[end - 1]); --end) {
        const HeadRow& units = above[end - 1];
        if (layout.columns.size() > 1 && !units.hasValue() && units.filledCount() > 1 &&
            isUnitRow(textsOf(units)) && spansTable(above[end - 2]) && !above[end - 2].hasValue()) {
            return above.first(end);
        }
    }
    return above;
}

/// R writes no heading over its row numbers.
bool lacksFirstHeading(const HeadRow& row, const Texts& texts, const Layout& layout) {
    return !texts.empty() && texts.size() + 1 == layout.columns.size() &&
           (layout.separator == Separator::Blanks || row.cells.size() == texts.size()) && !row.hasValue() &&
           !mentions(texts[0], "no nr id index sample record row specimen");
}

/// The units under the headings or, if there are none, any in the row before them.
Texts unitsOver(HeadRows before, const Texts& headings, const Texts& below, const Layout& layout) {
    if (!below.empty() || before.empty() || headings.size() < 2) {
        return below;
    }
    const Texts texts = headingsOf(before.back(), layout);
    return texts.size() == headings.size() && std::ranges::all_of(texts, looksLikeUnit) ? texts : Texts();
}

/// Upwards from the data: any units, then the first row with a heading for most columns. A comment or a row
/// of numbers is only the second best.
void readPlainHeader(HeadRows above, Layout& layout, bool hasRowNumbers = false) {
    constexpr std::size_t mostRowsTried = 6;
    const auto filled = static_cast<std::size_t>(std::ranges::count_if(
        layout.columns, [](const DataColumn& column) { return column.kind != CellKind::Empty; }));
    above = withoutChannelNotes(above, layout);
    Texts unitRow;
    Texts secondBest;
    for (std::size_t back = 1; back <= std::min(above.size(), mostRowsTried); ++back) {
        const HeadRow& row = above[above.size() - back];
        Texts texts = headingsOf(row, layout);
        texts.insert(texts.begin(), hasRowNumbers && lacksFirstHeading(row, texts, layout) ? 1 : 0, "");
        const bool fits = layout.separator == Separator::Blanks
                              ? texts.size() >= layout.leastCells && texts.size() <= layout.columns.size()
                              : 2 * filledOf(texts) > filled || (texts.size() >= filled && texts[0].empty());
        if (texts.empty() || (!fits && !isUnitRow(texts))) {
            continue;
        }
        if (unitRow.empty() && isUnitRow(texts)) {
            unitRow = fits || layout.separator != Separator::Blanks ? texts : Texts();
        } else if (!row.isComment && std::ranges::count(row.kinds, CellKind::Number) <
                                         std::ranges::count(row.kinds, CellKind::Text)) {
            nameColumns(layout, texts, unitsOver(above.first(above.size() - back), texts, unitRow, layout));
            return;
        } else if (secondBest.empty()) {
            secondBest = texts;
        }
    }
    nameColumns(layout, secondBest.empty() ? unitRow : secondBest, unitRow);
}

Texts rowStartingWith(HeadRows rows, std::string_view label) {
    const auto found =
        std::ranges::find_if(rows, [&](const HeadRow& row) { return asciiLower(row.cell(0)) == label; });
    return found == rows.end() ? Texts() : textsOf(*found);
}

/// Each header row starts with its label, which stands over the X column.
void readLabViewHeader(HeadRows above, Layout& layout) {
    Texts unitRow = rowStartingWith(above, "y_unit_label");
    if (!unitRow.empty()) {
        unitRow[0] = "";
    }
    nameColumns(layout, rowStartingWith(above, "x_value"), unitRow);
    const Texts steps = rowStartingWith(above, "delta_x");
    for (std::size_t index = 1; index < std::min(steps.size(), layout.columns.size()); ++index) {
        layout.columns[index].sampleInterval =
            parseNumber(steps[index], {MarkReading::Decimal, MarkReading::Decimal}).value;
    }
    for (DataColumn& column : layout.columns) {
        column.unit = asciiLower(column.heading) == "x_value" ? "s" : column.unit;
    }
}

/// After the lines about the file come the names, then the units.
void readCatmanHeader(HeadRows above, Layout& layout) {
    const auto last = std::ranges::find_if(
        above, [](const HeadRow& row) { return asciiLower(row.cell(0)).starts_with("maxlines"); });
    if (above.end() - last < 3) {
        readPlainHeader(above, layout);
        return;
    }
    nameColumns(layout, textsOf(last[1]), textsOf(last[2]));
    const auto steps =
        std::ranges::find_if(above, [](const HeadRow& row) { return row.cell(0).starts_with("dt ="); });
    for (std::size_t index = 0; steps != above.end() && index < layout.columns.size(); ++index) {
        const std::string_view cell = steps->cell(index);
        const Texts words = textsOf(cell.substr(cell.find('=') + 1), Separator::Blanks);
        const KnownUnit* unit = words.size() == 2 ? unitNamed(words[1], Quantity::Time) : nullptr;
        if (unit != nullptr) {
            const ParsedNumber step = parseNumber(words[0], {MarkReading::Decimal, MarkReading::Decimal});
            layout.columns[index].sampleInterval = unit->unit.toCore(step.value.value_or(0));
        }
    }
}

/// EnergyPlus's data dictionary fixes the fields; only those that are used here are named.
Texts epwHeadings() {
    Texts headings{"Year", "Month", "Day", "Hour", "Minute"};
    headings.resize(20);
    headings.insert(headings.end(), {"Wind direction [deg]", "Wind speed [m/s]"});
    return headings;
}

} // namespace

void readHeader(HeadRows above, HeadRows data, Layout& layout) {
    const HeadRows afterFirst = above.subspan(certainHeaderRows(layout.format, above));
    if (layout.format == TableFormat::Toa5 && afterFirst.size() >= 2) {
        nameColumns(layout, textsOf(afterFirst[0]), textsOf(afterFirst[1]));
    } else if (layout.format == TableFormat::Catman) {
        readCatmanHeader(above, layout);
    } else if (layout.format == TableFormat::LabView) {
        readLabViewHeader(above, layout);
    } else if (layout.format == TableFormat::Epw) {
        nameColumns(layout, epwHeadings(), {});
    } else if (layout.format == TableFormat::WaspTab) {
        nameColumns(layout, {"Speed up to"}, {});
    } else if (layout.format != TableFormat::WindAtlas) {
        readPlainHeader(above, layout,
                        startsWithRowNumbers(data, layout.columns.size()) &&
                            layout.columns.back().kind == CellKind::Number);
    }
}

} // namespace staylife
