#pragma once

#include "core/calcsheet/chart.h"
#include "core/solvers/statistics/sampled_lives.h"

namespace staylife {

struct FailureCurves {
    LifeDistribution all;
    double requiredLife = 0;
    std::optional<LifeDistribution> updated{};
    double inspectedAt = 0;
};

struct TimeSpan {
    double from = 0;
    double until = 0;
};

/// From the first failures to 99 % of those that ever come, but at most four decades; zero if none comes.
[[nodiscard]] TimeSpan spanOfLives(const LifeDistribution& lives);

[[nodiscard]] Chart failureProbabilityChart(const FailureCurves& curves);
[[nodiscard]] Chart reliabilityIndexChart(const FailureCurves& curves);

struct NamedCurve {
    std::string name{};
    std::vector<Point> probabilities{}; ///< Against time.
};

/// Of several details under one stochastic load, each with its life at 2.3 %.
[[nodiscard]] Chart failureCurvesChart(std::span<const NamedCurve> curves, double requiredLife);

struct RankedInput {
    std::string_view label{};
    double share = 0;
};

[[nodiscard]] Chart rankingChart(std::span<const RankedInput> ranking);

} // namespace staylife
