#pragma once

#include "core/calcsheet/calc_sheet.h"
#include "core/solvers/statics/metric_thread.h"

#include <optional>

namespace staylife {

/// The feature of a threaded section.
struct RodDiameters {
    double nominal = 0;
    double ofStressArea = 0;
    bool takesMomentAsTension = false; ///< As a bolt in a ring does.
};

/// The feature of a smooth round bar.
struct SmoothBar {
    double diameter = 0;
};

/// The feature of a section that can break under its steady tension.
struct SteadyTension {
    double tensileStrength = 0;
    std::optional<double> axialStress{};
};

[[nodiscard]] Term stressAreaOf(const MetricThread& thread);
void warnIfUnlisted(const MetricThread& thread, const std::string& path, CalcSheet& sheet);

} // namespace staylife
