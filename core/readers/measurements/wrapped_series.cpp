#include "core/readers/measurements/wrapped_series.h"

#include "core/base/text.h"
#include "core/readers/delimited/column_units.h"
#include "core/readers/delimited/head_rows.h"
#include "core/readers/delimited/limits.h"

#include <algorithm>
#include <cmath>
#include <ranges>

namespace staylife {
namespace {

/// The mean square of the differences over this many places, for the values from `first` on, one in a line.
double meanSquareStep(const std::vector<double>& values, std::size_t first, std::size_t width,
                      std::size_t lag) {
    double sum = 0;
    double count = 0;
    for (std::size_t index = first; index + lag < values.size(); index += width) {
        sum += std::pow(values[index + lag] - values[index], 2);
        ++count;
    }
    return sum / count;
}

bool headerStatesCount(const Layout& layout, std::size_t count) {
    const std::string number = fmt::format(" {} ", count);
    return std::ranges::any_of(layout.preamble, [&](std::string line) {
        std::ranges::replace_if(line, [](char one) { return !isDigit(one) && one != '.'; }, ' ');
        return (" " + line + " ").find(number) != std::string::npos;
    });
}

} // namespace

bool looksWrapped(const TableReader& table, const std::vector<std::size_t>& columns) {
    constexpr std::size_t leastLines = 6;
    const Layout& layout = table.layout();
    const std::size_t width = columns.size();
    std::vector<double> values;
    for (const HeadRow& row : headRowsOf(table.head(), layout.separator, tableLimits::headLines)) {
        for (std::size_t index = 0; index < width && row.line >= layout.firstLine && !row.isComment;
             ++index) {
            const std::string_view cell = row.cell(columns[index]);
            if (const std::optional<double> value = parseNumber(cell, layout.numbers).value;
                value && row.kind(0) != CellKind::Text) {
                values.push_back(*value);
            }
        }
    }
    if (width < 2 || values.size() < leastLines * width) {
        return false;
    }
    // Our own test: the step over a line's end is like those within the line, and smaller than one down a
    // column.
    double inLine = 0;
    double down = 0;
    for (std::size_t place = 0; place < width; ++place) {
        inLine +=
            place + 1 < width ? meanSquareStep(values, place, width, 1) / static_cast<double>(width - 1) : 0;
        down += meanSquareStep(values, place, width, width) / static_cast<double>(width);
    }
    const double overEnd = meanSquareStep(values, width - 1, width, 1);
    const double allowed = values.size() < 100 * width ? 3 : 1.5;
    const bool runsOn = overEnd < allowed * inLine && inLine < allowed * overEnd;
    const bool endsEarly =
        values.size() % width != 0 && width > 3 && meanSquareStep(values, 0, 1, 2) > 1.5 * inLine;
    return runsOn &&
           (down > 2 * std::max(inLine, overEnd) || endsEarly || headerStatesCount(layout, values.size()));
}

std::string unitAboveSeries(const Layout& layout) {
    for (const std::string& line : std::views::reverse(layout.preamble)) {
        const std::string text = asUtf8(line.substr(0, line.find_last_not_of(" \t,;\"") + 1));
        if (std::string unit = splitHeading(text).unit; loadUnitNamed(unit) != nullptr) {
            return unit;
        }
    }
    return {};
}

} // namespace staylife
