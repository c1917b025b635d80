#pragma once

#include "core/readers/delimited/head_rows.h"
#include "core/readers/delimited/layout.h"

namespace staylife {

/// A logger's or a weather file's own format, known by the start of the file.
[[nodiscard]] TableFormat detectFormat(const TextBlock& head);

/// What such a format's header says of its separator and its decimal mark, where the user says nothing.
[[nodiscard]] TableOptions withFormatOptions(TableFormat format, const TextBlock& head, TableOptions options);

/// How many rows belong to such a format's header for certain.
[[nodiscard]] std::size_t certainHeaderRows(TableFormat format, HeadRows rows);

/// Gives the layout's columns their names and units from the rows above the data. It may add columns.
void readHeader(HeadRows above, HeadRows data, Layout& layout);

} // namespace staylife
