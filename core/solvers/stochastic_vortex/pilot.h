#pragma once

#include "core/solvers/stochastic_vortex/simulation.h"

namespace staylife {

/// The lock-in amplitude: the mean over time at a mean speed equal to the critical one. It comes from a few
/// processes that start at that amplitude themselves. Remembered; throws Stopped.
[[nodiscard]] double lockInAmplitude(const ProcessModel& model, std::uint64_t seed,
                                     const std::stop_token& stop);

/// The factor on the model's force that gives this lock-in amplitude. Remembered; throws Stopped.
[[nodiscard]] double forceFactorFor(const ProcessModel& model, double amplitude, std::uint64_t seed,
                                    const std::stop_token& stop);

/// One process at the critical speed, from rest, for the charts.
struct ShownProcess {
    static constexpr double excerptCycles = 400;

    ProcessOutcome outcome{};
    GustStatistics gusts{};
    std::vector<double> lastSpeeds{}; ///< At each step of the last cycles.
};

[[nodiscard]] std::shared_ptr<const ShownProcess> shownProcess(const ProcessModel& model, std::uint64_t seed);

} // namespace staylife
