#pragma once

#include "core/fields/cached_result.h"
#include "core/model/interfaces/load.h"

namespace staylife {

struct SimulatedRun {
    std::vector<SimulationPlan> plans{}; ///< In a preview, with fewer realisations than were asked for.
    std::vector<std::shared_ptr<const SimulatedCells>> cells{};
};

/// The processes of the plans: those that are kept, a preview, or a full run, which the record then offers
/// for keeping. Throws Stopped.
[[nodiscard]] SimulatedRun simulatedOrKept(std::vector<SimulationPlan> plans, const KeptField& kept,
                                           const Run& run, Record& record);

} // namespace staylife
