#pragma once

#include <span>
#include <string_view>

namespace staylife {

/// Rows that need no judgement, as nearly all of a logger's do. Each starts with a number, has just so many
/// cells and no quotes, and holds a plain number below the limit in the column that is read.
struct PlainRowShape {
    char separator = ',';
    char decimalMark = '.';
    std::size_t column = 0;
    std::size_t cells = 1;
    double limit = 0;
};

struct PlainRun {
    std::size_t rows = 0;
    std::size_t lastStart = 0; ///< Of its last row in the text.
    std::size_t end = 0;       ///< Behind that row's line feed.
};

/// Reads such rows from the start of a text that ends in a line feed, eight bytes at a time, until `values`
/// is full or a row is of another kind. Each value is the one that plainNumber() gives.
[[nodiscard]] PlainRun readPlainRows(std::string_view text, const PlainRowShape& shape,
                                     std::span<double> values);

} // namespace staylife
