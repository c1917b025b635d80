#pragma once

#include "core/calcsheet/chart.h"
#include "core/solvers/wind/climate.h"

namespace staylife {

/// The measured speeds at the member as a histogram, under the density that the sectors give.
[[nodiscard]] Chart measuredSpeedChart(const Climate& climate);

/// The dated speeds from one moment to another, times a factor. There must be some.
[[nodiscard]] Chart speedByDateChart(const MeasuredWind& wind, double factor, double from, double to);

} // namespace staylife
