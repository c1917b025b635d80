#pragma once

#include "core/readers/delimited/table_reader.h"

namespace staylife {

/// A time that is a plain number: since the start, since 1970, or a spreadsheet's days.
class TimeCount {
public:
    /// The unit is the chosen one, the header's, or else assumed with a finding. Only a signal's rows are
    /// taken to be too close for seconds.
    TimeCount(const TableReader& table, std::size_t column, bool isOfSignal, Findings& findings);

    [[nodiscard]] std::size_t column() const { return m_column; }
    [[nodiscard]] bool isDated() const { return m_firstDay.hasDate(); }
    /// Throws ImportFault for a bad cell.
    [[nodiscard]] Stamp stampOf(const DataRows& rows) const;

private:
    void startOnDayOf(double timestamp, double origin);
    [[nodiscard]] double ticksIn(const DataRows& rows) const;

    std::size_t m_column;
    char m_decimalMark;
    double m_unit = 1;
    /// Nanoseconds since 1970 have more digits than a double, so they are counted from this day's start.
    Stamp m_firstDay;
    std::int64_t m_ticksBefore = 0;
};

/// From 1941 to 2119.
[[nodiscard]] constexpr bool isSpreadsheetDay(double days) {
    return days > 15000 && days < 80000;
}

/// Those of the first rows, up to one that is at fault. A gap is NaN.
[[nodiscard]] std::vector<double> firstNumbers(const TableReader& table, std::size_t column,
                                               std::size_t most = 200);

/// Whether numbers rise as a clock does, with jitter, pauses and restarts. A row counter does not.
[[nodiscard]] bool runsLikeTime(const std::vector<double>& numbers);
/// Whether they also have the size of seconds, or of their thousandths and so on, since 1970.
[[nodiscard]] bool runsLikeUnixTime(const std::vector<double>& numbers);

} // namespace staylife
