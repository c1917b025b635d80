#pragma once

#include "core/readers/delimited/plain_rows.h"
#include "core/readers/delimited/text_blocks.h"

#include <string_view>
#include <vector>

namespace staylife {

enum class Separator : char {
    Tab = '\t',
    Semicolon = ';',
    Bar = '|',
    Comma = ',',
    Blanks = ' ', ///< Any run of blanks and tabs.
    None = '\n',  ///< There is one column.
};

[[nodiscard]] constexpr bool isBlank(char character) {
    return character == ' ' || character == '\t' || character == '\r';
}

[[nodiscard]] constexpr bool isDigit(char character) {
    return character >= '0' && character <= '9';
}

[[nodiscard]] constexpr std::string_view withoutBlanks(std::string_view text) {
    while (!text.empty() && isBlank(text.front())) {
        text.remove_prefix(1);
    }
    while (!text.empty() && isBlank(text.back())) {
        text.remove_suffix(1);
    }
    return text;
}

/// One line, or several if a quoted cell holds line ends. It points into its block.
struct Row {
    std::size_t line = 0;
    std::string_view text{};
    std::vector<std::string_view> cells{}; ///< Without their quotes, but with their blanks.

    /// Empty beyond the row's end.
    [[nodiscard]] std::string_view cell(std::size_t column) const {
        return column < cells.size() ? withoutBlanks(cells[column]) : std::string_view();
    }
    /// Up to the last cell that is not empty.
    [[nodiscard]] std::size_t filledWidth() const;
    [[nodiscard]] std::size_t filledCount() const;
};

/// Splits a block into rows and cells. Between blanks, a date and its time of day stay one cell.
class RowCursor {
public:
    RowCursor(const TextBlock& block, Separator separator)
        : m_rest(block.text), m_line(block.firstLine), m_hasQuotes(block.hasQuotes), m_separator(separator) {}

    /// False at the end of the block.
    bool next(Row& row);
    /// Reads the plain rows that follow, if the block can have any. `last` gets the line and the text of the
    /// last.
    std::size_t takePlainRows(const PlainRowShape& shape, std::span<double> values, Row& last);

private:
    /// Each returns where the row's line feed is.
    std::size_t splitPlain(Row& row) const;
    std::size_t splitWithQuotes(Row& row);

    std::string_view m_rest;
    std::size_t m_line;
    bool m_hasQuotes;
    Separator m_separator;
};

/// The text after the comment mark, if the line is a comment.
[[nodiscard]] std::optional<std::string_view> commentOf(std::string_view line, Separator separator);

} // namespace staylife
