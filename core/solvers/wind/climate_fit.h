#pragma once

#include "core/solvers/statistics/weibull_fit.h"
#include "core/solvers/wind/climate.h"

#include <span>

namespace staylife {

/// How often each class of speeds occurs in each sector. Weights are numbers of records, or shares.
struct WindFrequencies {
    struct Sector {
        double direction = 0;
        std::vector<ValueClass> classes{}; ///< The same in every sector.
    };

    std::vector<Sector> sectors{};
    double calms = 0;
    /// A sector with less weight than this takes the law of all directions.
    double leastForOwnLaw = 0;
};

/// Each speed is spread over its rounding interval, and so is each direction. A speed of zero is a calm, and
/// wind without a direction is shared out in proportion to the sectors.
[[nodiscard]] WindFrequencies frequenciesOf(const MeasuredWind& wind, std::size_t sectorCount);

struct FittedClimate {
    double calmShare = 0;
    std::optional<WeibullLaw> overall{}; ///< Of all directions, without calms. If none, there are no sectors.
    std::vector<WindSector> sectors{};
    std::size_t borrowedLaws = 0; ///< Sectors that took the overall law.
};

/// A law's shape lies between these, or the speeds are no climate.
inline constexpr double leastWeibullShape = 0.8;
inline constexpr double mostWeibullShape = 10;

[[nodiscard]] FittedClimate fitClimate(const WindFrequencies& frequencies);

/// The step to which values are rounded: the coarsest of `steps` that nearly all are multiples of, or the
/// spacing of the frequent values if that is coarser, as for whole knots converted to m/s.
[[nodiscard]] double roundingStep(std::vector<double> values, std::span<const double> descendingSteps);

} // namespace staylife
