#pragma once

#include "core/calcsheet/calc_sheet.h"
#include "core/calcsheet/sketch.h"
#include "core/solvers/spectral/range_distribution.h"

namespace staylife {

/// What one method makes of a density.
struct MethodOutcome {
    SpectralMethod method;
    std::string_view label;
    RangeDistribution ranges;
    Spectrum year;
    std::optional<double> life{}; ///< The shortest of the project's checks, if it has any.
};

[[nodiscard]] Table methodTable(std::span<const MethodOutcome> all, const MethodOutcome& chosen,
                                double requiredLife);
[[nodiscard]] Chart stressDensityChart(std::span<const DensityPoint> density);
/// `actingTime` is that within the required life.
[[nodiscard]] Chart methodChart(std::span<const MethodOutcome> all, const MethodOutcome& chosen,
                                double actingTime);
/// `field` is the key of the table.
[[nodiscard]] Sketch densitySketch(std::span<const DensityPoint> density, std::string_view field);

} // namespace staylife
