#pragma once

#include "core/solvers/identification/estimate.h"

#include <complex>
#include <vector>

namespace staylife {

/// The Fourier transform of a whole record without a window, for each axis. Line k lies at k cycles a record,
/// and that is the unit of all frequencies here.
using RecordLines = std::vector<std::vector<std::complex<double>>>;

/// Where a peak was seen, and how far its neighbours leave it room.
struct PeakRoom {
    double centre = 0;
    double resolution = 0;
    double below = 0;
    double above = 0;
};

struct Resonance {
    double centre = 0;
    double centreDeviation = 0;
    Estimate halfWidth{}; ///< At half the power. Its low end is zero if the record does not resolve it.
};

/// Fits one mode under a random force, over a background of noise, by its likelihood. That holds the record's
/// finite length exactly, so a coarse resolution does not widen the peak. The interval is that of the profile
/// likelihood. Of several axes it takes the direction in which the mode is strongest.
[[nodiscard]] Resonance fitResonance(const RecordLines& lines, const PeakRoom& room);

} // namespace staylife
