#pragma once

#include "core/project/assessment/assessment.h"
#include "core/project/assessment/unchecked_places.h"

namespace staylife {

/// `governing`, or else the place that has a shorter life under these cycles.
[[nodiscard]] Governing governingAmong(Governing governing, std::span<const UncheckedPlace> places,
                                       const Effect& effect, const LoadCycles& cycles);

struct ActingLoad {
    Effect effect;
    const LoadCycles* cycles;
};

/// Lists the life of each place under one load, or several that act together, and warns of those that fail.
/// `results` are those of the same loads, one for each of `checks`.
void recordUncheckedPlaces(std::span<const UncheckedPlace> places, std::span<const ActingLoad> loads,
                           std::span<const PreparedCheck> checks, std::span<const Result> results,
                           const Project& project, CalcSheet& sheet);

} // namespace staylife
