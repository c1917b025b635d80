#pragma once

#include "core/base/point.h"
#include "core/solvers/identification/resonance_fit.h"

#include <optional>
#include <span>

namespace staylife {

/// A stretch over which a mode dies away by itself. Times are shares of the record's length.
struct FreeDecay {
    Estimate rate{};               ///< At which the logarithm of the amplitude falls.
    std::vector<Point> envelope{}; ///< The amplitude against time.
    Point middle{};                ///< Through which the fitted line passes.
};

/// Looks for one after the mode's largest amplitude, and after any clipping then. The amplitude is that of
/// all axes together, so the two planes of a cable do not beat. The interval follows from how much the rate
/// varies along the decay, whether by noise, by wind or with the amplitude.
[[nodiscard]] std::optional<FreeDecay> findFreeDecay(const RecordLines& lines, const PeakRoom& room,
                                                     const Resonance& resonance,
                                                     std::span<const double> clippedAt);

} // namespace staylife
