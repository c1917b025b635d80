#pragma once

#include "core/base/progress.h"
#include "core/solvers/statistics/random_draws.h"
#include "core/solvers/stochastic_vortex/processes.h"

#include <optional>
#include <string>

namespace staylife {

/// All that the processes of one mode depend on.
struct SimulationPlan {
    ProcessModel model{};
    std::vector<double> meanSpeeds{}; ///< Ascending, as are the next.
    std::vector<double> initialAmplitudes{};
    std::size_t realisations = 0;
    std::uint64_t seed = 0;
    std::size_t stream = 0; ///< Plans of one seed and different streams have independent winds.

    [[nodiscard]] std::size_t cellCount() const { return meanSpeeds.size() * initialAmplitudes.size(); }
    /// The name of one wind among the random draws. It does not depend on the number of realisations.
    [[nodiscard]] std::uint64_t windNumber(std::size_t speed, std::size_t realisation) const {
        return (stream << 40U) + (speed << 20U) + realisation;
    }
    /// Equal for plans that give the same results.
    [[nodiscard]] std::string inputs() const;
};

/// All realisations of one mean speed and one initial amplitude.
struct SimulatedCell {
    std::vector<RangeClasses> processes{};
    std::vector<float>
        amplitudeShares{}; ///< Of the time in which the amplitude is nearest to each initial one.
    float meanAmplitude = 0;
    float largestAmplitude = 0;
    float lockInShare = 0;
};

/// By mean speed, then initial amplitude. All classes have one width.
using SimulatedCells = std::vector<SimulatedCell>;

/// On all cores, with one answer on any number of them. Throws Stopped.
[[nodiscard]] SimulatedCells simulate(const SimulationPlan& plan, const Progress& progress = {});

/// As text for a project file, and back. Nothing if the text does not fit the plans.
[[nodiscard]] std::string packCells(std::span<const SimulatedCells> modes);
[[nodiscard]] std::optional<std::vector<SimulatedCells>> unpackCells(std::string_view text,
                                                                     std::span<const SimulationPlan> plans);

} // namespace staylife
