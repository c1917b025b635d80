#pragma once

#include "core/readers/measurements/time_count.h"

namespace staylife {

[[nodiscard]] bool namesTime(const DataColumn& column);

/// The columns that say when a row was measured: a time stamp, a date and a time, numbers for year, month,
/// day and hour, or the time since the start.
class RowClock {
public:
    /// `chosen` is a column, "none", or empty to detect it. Nothing if the table tells no time. A signal
    /// takes a running time before a date and, where channels have their own times, that on its left.
    [[nodiscard]] static std::optional<RowClock> find(const TableReader& table, std::string_view chosen,
                                                      Findings& findings,
                                                      std::optional<std::size_t> signal = {});

    [[nodiscard]] bool isDated() const { return m_date || m_year || (m_count && m_count->isDated()); }
    /// Whether the time is a plain number, which needs a unit.
    [[nodiscard]] bool isCount() const { return m_count.has_value(); }
    [[nodiscard]] bool uses(std::size_t column) const;
    [[nodiscard]] std::size_t firstColumn() const;

    /// The time since the start is a stamp without a date. Throws ImportFault for a bad cell.
    [[nodiscard]] Stamp stampOf(const DataRows& rows) const;
    [[nodiscard]] std::optional<Stamp> readableStampOf(const DataRows& rows) const;
    /// For each of the first rows, the seconds since the first time; NaN where there is none.
    [[nodiscard]] std::vector<double> firstSeconds(const TableReader& table, std::size_t most) const;

private:
    using Column = std::optional<std::size_t>;

    [[nodiscard]] static RowClock startingAt(const TableReader& table, std::size_t column, bool isOfSignal,
                                             Findings& findings);
    void addTimeOfDay(const TableReader& table);

    Column m_date; ///< Of a stamp with a date.
    Column m_time; ///< Of a stamp without one.
    Column m_year;
    Column m_month;
    Column m_day;
    Column m_hour;
    Column m_minute;
    Column m_second;
    Column m_hhmm; ///< Of a time such as 0130.
    Column m_hhmmss;
    std::optional<TimeCount> m_count;
    bool m_hourIsEnd = false; ///< Hour 1 runs from 00:00 to 01:00.
};

} // namespace staylife
