#include "core/readers/delimited/rows.h"

#include "core/readers/delimited/limits.h"

#include <algorithm>
#include <array>

namespace staylife {
namespace {

bool continuesStamp(std::string_view before, std::string_view word) {
    if (word == "AM" || word == "PM" || word == "UTC") {
        return before.find(':') != std::string_view::npos;
    }
    const bool isTime = word.size() >= 4 && isDigit(word[0]) && (word[1] == ':' || word[2] == ':');
    return isTime &&
           std::ranges::count_if(before, [](char one) { return one == '-' || one == '/' || one == '.'; }) ==
               2 &&
           isDigit(before.front()) && before.find(':') == std::string_view::npos;
}

void addWord(std::vector<std::string_view>& cells, std::string_view word) {
    if (!cells.empty() && continuesStamp(cells.back(), word)) {
        cells.back() = {std::to_address(cells.back().begin()), std::to_address(word.end())};
    } else if (!word.empty()) {
        cells.push_back(word);
    }
}

/// Where the quote that opens at `start` closes. A doubled quote is part of the text.
std::size_t closingQuote(std::string_view text, std::size_t start) {
    const std::string_view near = text.substr(0, start + tableLimits::longestLine);
    std::size_t at = near.find('"', start + 1);
    while (at != std::string_view::npos && text[at + 1] == '"') {
        at = near.find('"', at + 2);
    }
    return at;
}

} // namespace

std::size_t Row::filledWidth() const {
    std::size_t width = cells.size();
    while (width > 0 && cell(width - 1).empty()) {
        --width;
    }
    return width;
}

std::size_t Row::filledCount() const {
    return static_cast<std::size_t>(
        std::ranges::count_if(cells, [](std::string_view one) { return !withoutBlanks(one).empty(); }));
}

bool RowCursor::next(Row& row) {
    if (m_rest.empty()) {
        return false;
    }
    row.line = m_line;
    row.cells.clear();
    const std::size_t end =
        m_hasQuotes || m_separator == Separator::Blanks ? splitWithQuotes(row) : splitPlain(row);
    if (end > tableLimits::longestLine) {
        refuseLongLine(row.line);
    }
    row.text = m_rest.substr(0, end);
    m_rest.remove_prefix(end + 1);
    ++m_line;
    return true;
}

std::size_t RowCursor::takePlainRows(const PlainRowShape& shape, std::span<double> values, Row& last) {
    const PlainRun run =
        m_hasQuotes || m_separator == Separator::Blanks ? PlainRun{} : readPlainRows(m_rest, shape, values);
    if (run.rows > 0) {
        m_line += run.rows;
        last.line = m_line - 1;
        last.text = m_rest.substr(run.lastStart, run.end - run.lastStart - 1);
        last.cells.clear();
        m_rest.remove_prefix(run.end);
    }
    return run.rows;
}

std::size_t RowCursor::splitPlain(Row& row) const {
    const char separator = static_cast<char>(m_separator);
    const char* start = m_rest.data();
    for (const char* at = start;; start = ++at) {
        while (*at != separator && *at != '\n') {
            ++at;
        }
        row.cells.emplace_back(start, at);
        if (*at == '\n') {
            return static_cast<std::size_t>(at - m_rest.data());
        }
    }
}

std::size_t RowCursor::splitWithQuotes(Row& row) {
    const bool byBlanks = m_separator == Separator::Blanks;
    const char separator = static_cast<char>(m_separator);
    const auto endsCell = [&](char one) {
        return one == '\n' || (byBlanks ? isBlank(one) : one == separator);
    };
    const auto pastBlanks = [&](std::size_t at) {
        while (isBlank(m_rest[at]) && !endsCell(m_rest[at])) {
            ++at;
        }
        return at;
    };
    for (std::size_t at = 0;; ++at) {
        const std::size_t start = at = pastBlanks(at);
        const std::size_t closing = m_rest[at] == '"' ? closingQuote(m_rest, at) : std::string_view::npos;
        if (closing != std::string_view::npos && endsCell(m_rest[pastBlanks(closing + 1)])) {
            row.cells.push_back(m_rest.substr(start + 1, closing - start - 1));
            m_line += static_cast<std::size_t>(std::ranges::count(row.cells.back(), '\n'));
            at = pastBlanks(closing + 1);
        } else {
            while (!endsCell(m_rest[at])) {
                ++at;
            }
            const std::string_view cell = m_rest.substr(start, at - start);
            byBlanks ? addWord(row.cells, cell) : row.cells.push_back(cell);
        }
        if (m_rest[at] == '\n') {
            return at;
        }
    }
}

std::optional<std::string_view> commentOf(std::string_view line, Separator separator) {
    // A spreadsheet's error in the first column is a cell.
    constexpr std::array<std::string_view, 10> errors{"#N/A",  "#NV",   "#DIV/0", "#VALUE!", "#WERT!",
                                                      "#REF!", "#NUM!", "#NAME?", "#ZAHL!",  "#BEZUG!"};
    line = withoutBlanks(line);
    if (line.starts_with("\"#")) {
        line.remove_prefix(1);
    }
    const bool marked = line.starts_with('#') || line.starts_with('%') || line.starts_with('!') ||
                        line.starts_with("//") ||
                        (line.starts_with(';') && separator != Separator::Semicolon);
    if (!marked || std::ranges::any_of(errors, [&](auto error) { return line.starts_with(error); })) {
        return std::nullopt;
    }
    // A column too narrow for its number is saved as a row of hashes.
    const std::size_t start = std::min(line.find_first_not_of(line.front()), line.size());
    if (line.front() == '#' && start >= 4 && start + 1 < line.size() && separator != Separator::Blanks &&
        line[start] == static_cast<char>(separator) &&
        line.find_first_of("0123456789") != std::string_view::npos) {
        return std::nullopt;
    }
    return line.substr(start);
}

} // namespace staylife
