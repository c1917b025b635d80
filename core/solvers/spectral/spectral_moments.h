#pragma once

#include <span>

namespace staylife {

/// A corner of a one-sided spectral density, which is linear between its corners and zero outside them.
struct DensityPoint {
    double frequency = 0; ///< In Hz.
    double density = 0;   ///< Per Hz.
};

/// m_n = ∫ fⁿ·S(f) df, with f in Hz.
struct SpectralMoments {
    double m0 = 0;
    double m1 = 0;
    double m2 = 0;
    double m4 = 0;

    [[nodiscard]] double deviation() const;
    /// Upward crossings of the mean, and peaks, per second (Rice).
    [[nodiscard]] double crossingRate() const;
    [[nodiscard]] double peakRate() const;
    /// The two measures of the bandwidth, α₁ and α₂. Both are 1 for a single frequency, and α₂ ≤ α₁.
    [[nodiscard]] double alpha1() const;
    [[nodiscard]] double alpha2() const;
};

/// Exact. The frequencies must not fall.
[[nodiscard]] SpectralMoments momentsOf(std::span<const DensityPoint> density);

} // namespace staylife
