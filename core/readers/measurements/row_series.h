#pragma once

#include "core/readers/measurements/row_clock.h"

namespace staylife {

/// Keeps the rows of several sensors or stations from being read as one series. Each ImportFault names the
/// column that tells them apart, and has the selections that would settle it as its choices. The selection
/// "all" turns it off.
class SeriesGuard {
public:
    SeriesGuard() = default;
    /// Judges the first rows by the columns that are named as a sensor's or a station's.
    explicit SeriesGuard(const TableReader& table);

    [[nodiscard]] bool watchesAColumn() const { return !m_labels.empty(); }
    /// For such a column that changes only later.
    void check(const Layout& layout, const DataRows& rows) const {
        for (const RowCondition& label : m_labels) {
            if (!label.holdsFor(rows.row())) {
                checkOther(layout, label, rows);
            }
        }
    }

private:
    static void checkOther(const Layout& layout, const RowCondition& label, const DataRows& rows);

    std::vector<RowCondition> m_labels;
};

/// The same judgement of the first rows, for a column of any other name: by the times, and by the jumps of
/// the values in column `measured`.
void refuseMixedRows(const TableReader& table, const std::optional<RowClock>& clock, std::size_t measured,
                     bool isWind);

} // namespace staylife
