#pragma once

#include "core/readers/delimited/cell_values.h"
#include "core/readers/delimited/rows.h"

#include <span>
#include <vector>

namespace staylife {

/// A row from the start of a table, with what its cells look like.
struct HeadRow : Row {
    bool isComment = false;
    std::vector<CellKind> kinds{}; ///< None for a comment.

    [[nodiscard]] CellKind kind(std::size_t column) const {
        return column < kinds.size() ? kinds[column] : CellKind::Empty;
    }
    [[nodiscard]] bool hasValue() const;
};

using HeadRows = std::span<const HeadRow>;

/// The rows that are neither empty nor ruled, up to this many.
[[nodiscard]] std::vector<HeadRow> headRowsOf(const TextBlock& head, Separator separator, std::size_t lines);

/// For each column, the kind of most of its cells: Number, Stamp, Text or Empty.
[[nodiscard]] std::vector<CellKind> columnKinds(HeadRows rows);

/// "#3" is a specimen's name among names, and a comment among numbers.
[[nodiscard]] bool startsWithNumberSign(const Row& row);
[[nodiscard]] bool isRuledLine(std::string_view line);
/// A sum or a remark under a table, such as "Total" or "End of data".
[[nodiscard]] bool isFooter(const Row& row);

} // namespace staylife
