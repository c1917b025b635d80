#pragma once

#include "core/readers/delimited/table_reader.h"

namespace staylife {

/// The files that are read as one, in their order.
struct FileSeries {
    std::vector<std::string> names{}; ///< For messages; an empty one is left out of them.
    std::function<TableReader(std::size_t index)> open{};

    /// Reads each file. A fault gets the file's name, and so do the findings if there are several files.
    Findings forEach(const std::function<Findings(TableReader& table, const Progress& progress)>& read,
                     const Progress& progress) const;
};

/// Numbers that loggers and weather services write for a missing value. The list is ours.
[[nodiscard]] std::vector<double> usualGapCodes();

} // namespace staylife
