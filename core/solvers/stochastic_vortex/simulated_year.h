#pragma once

#include "core/base/units.h"
#include "core/solvers/sn/spectrum.h"
#include "core/solvers/stochastic_vortex/simulation.h"

#include <functional>
#include <memory>

namespace staylife {

/// One mode's processes, weighted by a climate (Münster-Hiltrup study, section 8).
struct WeightedMode {
    /// `exceedance` is the share of the time above a mean speed.
    WeightedMode(SimulationPlan simulated, std::shared_ptr<const SimulatedCells> results,
                 const std::function<double(double)>& exceedance);

    [[nodiscard]] const SimulatedCell& cell(std::size_t speed, std::size_t amplitude) const {
        return cells->at(speed * amplitudeProbabilities.size() + amplitude);
    }
    [[nodiscard]] double processesPerYear() const { return units::years.size / plan.model.duration; }
    /// From the initial amplitudes that occur.
    [[nodiscard]] double largestAmplitudeAt(std::size_t speed) const;
    /// The ranges of the deflection in a mean year, for every class.
    [[nodiscard]] std::vector<CycleClass> meanYear() const;
    /// The same, with how often each range is reached or exceeded in a life.
    [[nodiscard]] Spectrum meanYearIn(double requiredLife) const;

    SimulationPlan plan;
    std::shared_ptr<const SimulatedCells> cells;
    std::vector<double> speedProbabilities;     ///< The end classes take the tails, so they add up to 1.
    std::vector<double> amplitudeProbabilities; ///< Self-consistent, by equations (5) and (6).
    std::size_t iterations = 0;
};

/// What an S-N check needs of a stochastic load beside its mean year.
struct SimulatedYear {
    std::vector<WeightedMode> modes{};
    double strengthDeviation = 0; ///< Of log₁₀.
};

/// The processes as a detail feels them.
struct StressProcesses {
    std::shared_ptr<const SimulatedYear> year{};
    std::vector<double> stressPerDeflection{}; ///< In each mode.
};

} // namespace staylife
