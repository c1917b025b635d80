#pragma once

#include "core/fields/cached_result.h"
#include "core/model/interfaces/load.h"
#include "core/solvers/stochastic_vortex/simulation.h"

namespace staylife {

struct SimulatedRun {
    std::vector<SimulationPlan> plans{}; ///< In a preview, with fewer realisations than were asked for.
    std::vector<std::shared_ptr<const SimulatedCells>> cells{};
};

/// The processes of the plans: those that are kept, a preview, or a full run, which the sheet then offers
/// for keeping. Throws Stopped.
[[nodiscard]] SimulatedRun simulatedOrCached(std::vector<SimulationPlan> plans, const CachedResult& cached,
                                             const Run& run, CalcSheet& sheet);

} // namespace staylife
