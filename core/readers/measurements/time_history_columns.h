#pragma once

#include "core/readers/measurements/row_series.h"

namespace staylife {

struct HistoryColumns {
    std::size_t signal = 0;
    std::optional<RowClock> clock{};
    Findings findings{};
    /// If one series is written several values to a line: their columns, of which `signal` is the first.
    std::vector<std::size_t> wrapped{};
    bool isNewestFirst = false;
    SeriesGuard guard{}; ///< To be asked about each row.
};

/// Without a choice, the signal is the only column of numbers that is neither a time nor a row counter.
/// The column "all" stands for a series that is wrapped over the lines.
[[nodiscard]] HistoryColumns findHistoryColumns(const TableReader& table, std::string_view column,
                                                std::string_view timeColumn);

/// With its heading and unit; for a wrapped series, one that stands for all its columns.
[[nodiscard]] DataColumn signalColumnOf(const Layout& layout, const HistoryColumns& columns);

/// The time from one sample to the next, from the stamps of the first rows and of the last. Where they show
/// pauses, the pauses do not count. `restartLine` is one by which the clock is known to have gone back.
[[nodiscard]] std::optional<double> sampleIntervalOf(const TableReader& table, const HistoryColumns& columns,
                                                     const std::optional<Stamp>& last, std::size_t rows,
                                                     Findings& findings, std::size_t restartLine = 0);

} // namespace staylife
