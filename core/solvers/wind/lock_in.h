#pragma once

#include "core/solvers/wind/climate.h"

#include <span>

namespace staylife {

/// The speeds at which one mode locks in, and for how long in a year.
struct LockIn {
    double lowerSpeed = 0;
    double upperSpeed = 0;
    double timePerYear = 0;
};

/// Each band is `bandwidth` times its critical speed wide. Where two overlap they part halfway between
/// their critical speeds, so the times never add up to more than a year. Under the code's law the time is
/// the density at the critical speed times the width, which is equation (E.10) of EN 1991-1-4.
[[nodiscard]] std::vector<LockIn> lockInBands(std::span<const double> ascendingCriticalSpeeds,
                                              double bandwidth, const CrossWind& wind);

} // namespace staylife
