#pragma once

#include "core/solvers/statistics/random_draws.h"
#include "core/solvers/stochastic_vortex/turbulence.h"

#include <memory>
#include <span>

namespace staylife {

/// The vector passes may read this far beyond the last sample.
inline constexpr std::size_t gustSlack = 16;

/// The phase of a line is one of this many, evenly round the circle.
inline constexpr std::size_t phaseCount = 1024;

/// The random phase of each line from 0 up, so a finer time step keeps the lines that a coarser one has.
[[nodiscard]] std::vector<std::uint16_t> gustPhases(const RandomDraws& draws, std::uint64_t wind,
                                                    std::size_t lines);

/// Half the amplitudes of the cosines at k/duration, for k below steps/2, scaled to a variance of exactly 1.
[[nodiscard]] std::vector<float> gustLines(const TurbulenceSpectrum& spectrum, double meanSpeed,
                                           double duration, std::size_t steps);

/// Sums such cosines by an inverse FFT: a Gaussian process with mean 0 and variance 1. One thread at a time.
class GustGenerator {
public:
    explicit GustGenerator(std::size_t steps);
    GustGenerator(const GustGenerator&) = delete;
    GustGenerator(GustGenerator&&) = delete;
    GustGenerator& operator=(const GustGenerator&) = delete;
    GustGenerator& operator=(GustGenerator&&) = delete;
    ~GustGenerator();

    /// Valid until the next call.
    [[nodiscard]] std::span<const float> generate(std::span<const float> lines, const RandomDraws& draws,
                                                  std::uint64_t wind);

private:
    struct Transform;

    std::size_t m_steps;
    std::unique_ptr<Transform> m_transform;
};

} // namespace staylife
