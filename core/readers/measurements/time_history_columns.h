#pragma once

#include "core/readers/measurements/row_clock.h"

namespace staylife {

struct HistoryColumns {
    std::size_t signal = 0;
    std::optional<RowClock> clock{};
    Findings findings{};
};

/// Without a choice, the signal is the only column of numbers that is neither a time nor a row counter.
[[nodiscard]] HistoryColumns findHistoryColumns(const TableReader& table, std::string_view column,
                                                std::string_view timeColumn);

/// The time from one row to the next, from the stamps of the first rows and of the last. Where they show
/// pauses, the pauses do not count.
[[nodiscard]] std::optional<double> sampleIntervalOf(const TableReader& table, const HistoryColumns& columns,
                                                     const std::optional<Stamp>& last, std::size_t rows,
                                                     Findings& findings);

} // namespace staylife
