#pragma once

#include "core/solvers/identification/even_record.h"

#include <span>

namespace staylife {

/// Welch's one-sided spectral density. It is summed over the axes, so the sensor's tilt does not matter.
struct SummedDensity {
    double step = 0; ///< From one line to the next, which start at zero.
    std::vector<double> values{};
    double averages = 0; ///< The number of independent segments that would scatter as much.
};

/// From the finest resolution to the coarsest, each four times the one before. None for a very short record.
[[nodiscard]] std::vector<SummedDensity> densitiesOf(const EvenRecord& record);

/// The density in each of a row of equal stretches of the record, with segments of this many samples.
[[nodiscard]] std::vector<SummedDensity> densitiesOverTime(const EvenRecord& record, std::size_t segment,
                                                           std::size_t stretches);

struct SpectralPeak {
    double frequency = 0;
    double resolution = 0; ///< The finest at which it stands out.
    double prominence = 0; ///< Its density over that on its higher side.
};

/// The peaks that noise would hardly ever give, by ascending frequency.
[[nodiscard]] std::vector<SpectralPeak> peaksOf(std::span<const SummedDensity> densities);

} // namespace staylife
