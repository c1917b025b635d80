#pragma once

#include "core/workflows/studies/study_results.h"
#include "core/workflows/studies/sweep.h"

namespace staylife {

[[nodiscard]] StudyResults resultsOf(const Sweep& sweep, UnitSystem system);
/// A row for every point, also of a map.
[[nodiscard]] Table pointTableOf(const Sweep& sweep, UnitSystem system);

/// Of the sweep that is kept with the project, if any. One that no longer fits the project has only a
/// warning. Throws Stopped.
[[nodiscard]] std::optional<StudyResults> savedSweepResults(const Project& project, UnitSystem system,
                                                            const Progress& progress = {});

/// The chosen output: as a curve against one input, or as a map over two.
[[nodiscard]] Chart sweepChart(const Sweep& sweep, UnitSystem system);

} // namespace staylife
