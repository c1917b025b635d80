#pragma once

#include <cstddef>
#include <span>

namespace staylife {

/// These passes write whole vectors, so each output needs this much room beyond the size of the input.
inline constexpr std::size_t vectorSlack = 8;

struct TurningPass {
    std::size_t count = 0;
    bool metPlateau = false; ///< Then a point on a slope may be left, which a second pass removes.
};

/// Keeps the peaks, the valleys and both ends. There must be a sample.
TurningPass keepTurningPoints(std::span<const double> samples, double* kept);

/// Takes out, all at once, each pair of turning points that lies within its two neighbours. The pairs go to
/// `closed` and the other points to `kept`. Returns how many are kept.
std::size_t removeInnerPairs(std::span<const double> turningPoints, double* kept, double* closed);

/// The same for the sizes of at least four extremes that alternate in sign. `ranges` gets one for each pair.
std::size_t removeInnerSwings(std::span<const float> sizes, float* kept, float* ranges);

} // namespace staylife
