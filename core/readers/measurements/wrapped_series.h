#pragma once

#include "core/readers/delimited/table_reader.h"

namespace staylife {

/// Whether the numbers in these columns run on from each line's end to the next line's start, as those of one
/// series do and those of several sensors do not. False if the first rows leave it open.
[[nodiscard]] bool looksWrapped(const TableReader& table, const std::vector<std::size_t>& columns);

/// The unit of a load that a line of the header names, since such a series has no heading of its own.
[[nodiscard]] std::string unitAboveSeries(const Layout& layout);

} // namespace staylife
