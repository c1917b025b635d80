#pragma once

#include "core/project/assessment/assessment.h"
#include "core/project/assessment/prepared_check.h"

#include <span>

namespace staylife {

/// A place at which the member bends and the project has no check, with a stand-in for that check.
struct UncheckedPlace {
    std::string name{};  ///< "the far end".
    Markup assessedAs{}; ///< "a detail equal to Anchor rod › Eurocode".
    Place place{};
    std::function<Spectrum(const Effect&, const LoadCycles&)> stressesUnder{};
    std::function<Damage(const Spectrum&)> damage{};
    const PreparedCheck* original = nullptr; ///< If the stand-in is the twin of a check elsewhere.
    bool hasDetail = false;
};

/// The height of a check of a chimney's plain shell; nothing for any other.
[[nodiscard]] std::optional<double> shellLevelOf(const PreparedCheck& check);

/// Each end has a span's end and may have a rod. Where one has no check, it takes those of the same place at
/// the other end or, without any, the code's curve for a rod, a rope or a plain bar. A chimney's places are
/// its base and the steps of its shell. The result refers to `checks`.
[[nodiscard]] std::vector<UncheckedPlace> uncheckedPlacesOf(const MemberProperties& member,
                                                            std::span<const PreparedCheck> checks);

/// The project's own checks in the same form, so that a search can treat all alike.
[[nodiscard]] std::vector<UncheckedPlace> placesOfChecks(std::span<const PreparedCheck> checks);

/// The place with the shortest life under these cycles, by either of their methods. There must be one.
[[nodiscard]] Governing governingAmong(std::span<const UncheckedPlace> places, const Effect& effect,
                                       const LoadCycles& cycles);

struct ActingLoad {
    Effect effect;
    const LoadCycles* cycles;
};

/// The stresses of a year, with each load by the method that is worse for this place.
[[nodiscard]] Spectrum yearAt(const UncheckedPlace& place, std::span<const ActingLoad> loads);

/// Lists the life of each place under one load, or several that act together. `results` are those of the same
/// loads. If the places decide the verdict, it returns them; otherwise it warns of those that fail.
[[nodiscard]] std::vector<PlaceResult> recordUncheckedPlaces(std::span<const UncheckedPlace> places,
                                                             std::span<const ActingLoad> loads,
                                                             std::span<const Result> results,
                                                             const Project& project, bool decideVerdict,
                                                             CalcSheet& sheet);

} // namespace staylife
