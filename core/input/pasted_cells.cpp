#include "core/input/pasted_cells.h"

#include "core/base/number_parse.h"
#include "core/base/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace staylife {
namespace {

struct PastedLine {
    std::size_t number = 0;
    std::vector<std::string_view> cells;
};

std::vector<PastedLine> filledLines(std::string_view text) {
    const auto has = [text](char character) { return text.find(character) != std::string_view::npos; };
    const char withoutTabs = has(';') ? ';' : ' ';
    const char separator = has('\t') ? '\t' : withoutTabs;
    std::vector<PastedLine> lines;
    std::size_t number = 0;
    for (const std::string_view line : split(text, has('\n') ? '\n' : '\r')) {
        std::vector<std::string_view> cells = split(line, separator);
        for (std::string_view& cell : cells) {
            cell = trimmed(cell);
            if (cell.size() >= 2 && cell.starts_with('"') && cell.ends_with('"')) {
                cell = cell.substr(1, cell.size() - 2);
            }
        }
        if (separator == ' ') {
            std::erase(cells, std::string_view());
        }
        while (!cells.empty() && cells.back().empty()) {
            cells.pop_back();
        }
        ++number;
        if (!cells.empty()) {
            lines.push_back({number, std::move(cells)});
        }
    }
    return lines;
}

bool isHeading(const PastedLine& line) {
    return std::ranges::none_of(line.cells, [](std::string_view cell) {
        return parseNumber(cell).value || (!cell.empty() && cell.front() >= '0' && cell.front() <= '9');
    });
}

NumberStyle styleOf(std::span<const PastedLine> lines, char localeDecimalMark) {
    std::set<char> proven;
    for (const PastedLine& line : lines) {
        for (const std::string_view cell : line.cells) {
            if (const auto mark = provenDecimalMark(cell)) {
                proven.insert(*mark);
            }
        }
    }
    const auto reading = [&](char mark) {
        if (proven.size() == 1) {
            return proven.contains(mark) ? MarkReading::Decimal : MarkReading::Thousands;
        }
        return proven.empty() && mark == localeDecimalMark ? MarkReading::Decimal : MarkReading::Ambiguous;
    };
    return {reading('.'), reading(',')};
}

} // namespace

PastedCells readPastedCells(std::string_view text, char localeDecimalMark) {
    const std::vector<PastedLine> all = filledLines(text);
    const std::span<const PastedLine> lines(std::ranges::find_if_not(all, isHeading), all.end());
    if (lines.empty()) {
        return {.faults = {all.empty() ? "The clipboard holds no text."
                                       : inQuotes(trimmed(text)) + " holds no number."}};
    }
    PastedCells pasted{.columnCount = lines.front().cells.size(),
                       .skippedHeadings = all.size() - lines.size()};
    const NumberStyle style = styleOf(lines, localeDecimalMark);
    for (const PastedLine& line : lines) {
        if (line.cells.size() != pasted.columnCount) {
            pasted.faults.push_back(fmt::format("Line {} has {} cells, but line {} has {}.", line.number,
                                                line.cells.size(), lines.front().number, pasted.columnCount));
            continue;
        }
        for (std::size_t column = 0; column < line.cells.size(); ++column) {
            const ParsedNumber parsed = parseNumber(line.cells[column], style);
            if (parsed.value) {
                pasted.cells.push_back(*parsed.value);
            } else {
                pasted.faults.push_back(fmt::format("Line {}, column {}: {} {}.", line.number, column + 1,
                                                    inQuotes(line.cells[column]), parsed.fault));
            }
        }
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
