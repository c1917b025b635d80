#pragma once

#include "core/workflows/studies/schedule.h"
#include "core/workflows/studies/study_results.h"

namespace staylife {

/// Its table is the ranking, and its first finding backs the verdict.
[[nodiscard]] StudyResults resultsOf(const AssessedSchedule& study, UnitSystem system);

/// The rows as they were given, with a dash where the project's value stands.
[[nodiscard]] Table inputTableOf(const Schedule& schedule, UnitSystem system);

} // namespace staylife
