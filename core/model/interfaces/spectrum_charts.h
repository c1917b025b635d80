#pragma once

#include "core/calcsheet/chart.h"
#include "core/solvers/sn/miner.h"

#include <span>

namespace staylife {

/// The cycles that reach each range, from the largest down and from `firstCycles` on. Steps too small to
/// see are merged, on the safe side.
[[nodiscard]] std::vector<Point> exceedanceSteps(const std::vector<CycleClass>& descending, double repeats,
                                                 double firstCycles);

/// A bar for each class, named by its range or, if the classes are modes, by its number.
[[nodiscard]] Chart damageChart(const std::vector<ClassDamage>& classes, bool classesAreModes);

struct NamedSpectrum {
    std::string name;
    Spectrum stresses;
};

/// The spectra of several loads at one detail, each scaled to a year.
[[nodiscard]] Chart spectraChart(std::span<const NamedSpectrum> loads);

} // namespace staylife
