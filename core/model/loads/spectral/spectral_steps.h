#pragma once

#include "core/calcsheet/calc_sheet.h"
#include "core/fields/choice_field.h"
#include "core/solvers/spectral/range_distribution.h"

namespace staylife {

/// The first is the default.
[[nodiscard]] const std::vector<Choice<SpectralMethod>::Entry>& spectralMethods();
[[nodiscard]] Citation citationOf(SpectralMethod method);

/// Records the moments, the rates and the bandwidth, and publishes them.
void recordMoments(const SpectralMoments& moments, CalcSheet& sheet);
/// Records the method's distribution of ranges, and returns its cycles per second.
[[nodiscard]] Term recordDistribution(const SpectralMoments& moments, SpectralMethod method,
                                      CalcSheet& sheet);
/// Warns of a table that may not hold the whole density, and of a band too wide for the methods.
void reviewDensity(std::span<const DensityPoint> density, const std::string& path, CalcSheet& sheet);

} // namespace staylife
