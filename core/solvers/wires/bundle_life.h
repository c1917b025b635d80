#pragma once

#include "core/solvers/statistics/sampled_lives.h"
#include "core/solvers/wires/wire_life.h"

#include <vector>

namespace staylife {

/// The scatter of the wires' lives, each as a multiple of the mean: Gaussian, cut off at zero (Basu and Chi,
/// equation (4)).
struct WireScatter {
    std::size_t wires = 0;
    double lifeCov = 0;

    [[nodiscard]] double brokenShareAt(double multiple) const;
    [[nodiscard]] double multipleAt(double brokenShare) const;

    /// Of the `rank`-th shortest life, counted from 1. Equation (5) read as the binomial law makes the share
    /// of the distribution below that life Beta(rank, n − rank + 1).
    [[nodiscard]] double meanOfRank(std::size_t rank) const;
    [[nodiscard]] double fractileOfRank(std::size_t rank, double probability) const;
};

/// m = ceil(n·(1 − σ/R_m)); zero if the whole bundle cannot carry the peak stress.
[[nodiscard]] std::size_t breaksToFailure(std::size_t wires, double peakStress, double tensileStrength);

/// What becomes of a survivor's stress range when wires break. Its steady stress always rises.
enum class RangeSharing : std::uint8_t {
    Axial,   ///< A range of force is shared out too.
    Bending, ///< The curvature, and so the range, stays.
};

/// The mean life in cycles of a new wire under the stresses that hold after 0, 1, ... breaks, up to the last
/// that the cable survives.
[[nodiscard]] std::vector<double> livesBetweenBreaks(const Wire& wire, std::size_t wires,
                                                     const WireStresses& stresses, RangeSharing sharing);

/// Seeded cables whose survivors take up the load. All survivors gather damage at one rate, linearly, so they
/// break in the order of their lives, and a cable lasts Σ (X_k+1 − X_k)·L_k: X_k is the k-th shortest
/// multiple, and L_k the life between breaks.
class BundleSimulation {
public:
    BundleSimulation(const WireScatter& scatter, std::size_t cables, const RandomDraws& draws);

    /// The mean cycles at each break; the last is the cable's mean life.
    [[nodiscard]] std::vector<double> meanBreakCycles(std::span<const double> livesBetweenBreaks) const;
    /// Of each cable. Throws Stopped.
    [[nodiscard]] std::vector<double> cableLives(std::span<const double> livesBetweenBreaks,
                                                 const std::stop_token& stop) const;

private:
    /// The exact mean of the last multiple over the simulated one. Scaled by it, sampling error never makes
    /// load sharing look better than none.
    [[nodiscard]] double correctionAt(std::size_t breaks) const;
    /// X_k+1 − X_k for the first `count` breaks of one cable.
    [[nodiscard]] std::vector<double> spacingsOf(std::size_t cable, std::size_t count) const;

    WireScatter m_scatter;
    std::size_t m_cables;
    RandomDraws m_draws;
    std::vector<double> m_meanSpacings;
};

} // namespace staylife
