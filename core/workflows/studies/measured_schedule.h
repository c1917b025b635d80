#pragma once

#include "core/project/files/worksheets.h"
#include "core/solvers/identification/estimate.h"
#include "core/workflows/studies/schedule.h"

#include <QStringList>

namespace staylife {

/// What its record shows of one row's member.
struct MeasuredRow {
    std::string record{}; ///< The file's name; empty if none is named after the row.
    std::optional<Estimate> tension{};
    std::optional<double> decrement{}; ///< The lowest of those that would go into the member.
    std::string remark{};              ///< The result in plain sentences, or why there is none.
    Findings warnings{};
};

struct MeasuredSchedule {
    Schedule schedule{}; ///< With the measured tensions and decrements. Its other cells are as they were.
    std::vector<MeasuredRow> rows{};
    Findings findings{}; ///< On the rows and the records that are left as they were, and every warning.

    [[nodiscard]] std::size_t measuredCount() const;
    /// The schedule with a column of remarks, which can be read as a schedule again.
    [[nodiscard]] Worksheet worksheet() const;
};

/// Its files that are not hidden, with 9 before 10. Throws StudyFault if there are none, or too many.
[[nodiscard]] QStringList recordsIn(const QString& folder);

/// A row for each record, named after it.
[[nodiscard]] Schedule rowsNamedAfter(const QStringList& records);

/// Identifies each row's member in the record whose name starts with the row's, as "S4 north.csv" does with
/// "S4". The records are read with the settings of `reading`. Throws StudyFault and Stopped.
[[nodiscard]] MeasuredSchedule measureSchedule(const Project& project, Schedule schedule,
                                               const QStringList& records, const DataSource& reading,
                                               const Progress& progress = {});

} // namespace staylife
