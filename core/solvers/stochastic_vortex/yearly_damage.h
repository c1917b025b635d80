#pragma once

#include "core/solvers/sn/sn_curve.h"
#include "core/solvers/stochastic_vortex/simulated_year.h"

namespace staylife {

/// The S-N curves, and the levels of the results, have failure probabilities of 0.001, 0.002, ... 0.999.
inline constexpr std::size_t probabilityLevels = 999;
/// The level of 2.3 %, at which the codes give their curves.
inline constexpr std::size_t codeLevel = 22;

[[nodiscard]] constexpr double probabilityOfLevel(std::size_t level) {
    return static_cast<double>(level + 1) / (probabilityLevels + 1);
}

/// Over that of a curve two deviations under the mean.
[[nodiscard]] double strengthAtLevel(std::size_t level, double deviation);

struct YearlyDamage {
    std::vector<double> byLevel{}; ///< Falling.
    /// At the code's level: for each mode and mean speed, Σ P_A·D of one process.
    std::vector<std::vector<double>> partialBySpeed{};

    /// The cell that adds most at the code's level, with its partial damage at each level.
    struct Leading {
        std::size_t mode = 0;
        std::size_t speed = 0;
        std::size_t amplitude = 0;
        std::vector<double> byLevel{};
    };
    Leading leading{};
};

/// Equation (7) of the Münster-Hiltrup study. Each process meets each of 999 parallel curves, whose mean lies
/// two deviations above `curve`. A cell's partial damage at a level is that fractile of all its pairs.
/// Throws Stopped.
[[nodiscard]] YearlyDamage yearlyDamage(const StressProcesses& processes, const SnCurve& curve,
                                        bool usesFatigueLimit, const std::stop_token& stop = {});

} // namespace staylife
