#pragma once

#include "core/solvers/stochastic_vortex/process_model.h"
#include "core/solvers/stochastic_vortex/range_classes.h"

namespace staylife {

/// What one wind does to the mode from one initial amplitude.
struct ProcessOutcome {
    RangeClasses ranges{};
    float largestAmplitude = 0;
    float lockInShare = 0;
    std::vector<float> amplitudes{}; ///< At even times, about 2,000 of them.
};

/// Runs one wind of unit variance, with gustSlack after it, from each of the initial amplitudes at once.
[[nodiscard]] std::vector<ProcessOutcome> runProcesses(const ProcessModel& model, double meanSpeed,
                                                       std::span<const float> gusts,
                                                       std::span<const double> initialAmplitudes);

} // namespace staylife
