#pragma once

#include "core/calcsheet/term.h"
#include "core/solvers/sn/spectrum.h"
#include "core/solvers/spectral/spectral_moments.h"

namespace staylife {

enum class SpectralMethod : std::uint8_t { Dirlik, TovoBenasciutti, NarrowBand };

/// Beyond this α₂ the two fits tend to 0/0, and agree with the narrow band.
inline constexpr double narrowestFittedBand = 0.999;

/// Dirlik's fit, from the irregularity α₂ and the mean frequency x = α₁·α₂.
template <typename Number>
[[nodiscard]] Number dirlikD1(const Number& x, const Number& alpha2) {
    return 2 * (x - power(alpha2, 2)) / (1 + power(alpha2, 2));
}

template <typename Number>
[[nodiscard]] Number dirlikR(const Number& x, const Number& alpha2, const Number& d1) {
    return (alpha2 - x - power(d1, 2)) / (1 - alpha2 - d1 + power(d1, 2));
}

template <typename Number>
[[nodiscard]] Number dirlikD2(const Number& alpha2, const Number& d1, const Number& r) {
    return (1 - alpha2 - d1 + power(d1, 2)) / (1 - r);
}

/// Dirlik writes 1.25·(α₂ − D₃ − D₂·R)/D₁, whose bracket is D₁².
template <typename Number>
[[nodiscard]] Number dirlikQ(const Number& d1) {
    return 1.25 * d1;
}

template <std::same_as<double> Number>
[[nodiscard]] double exponential(Number exponent) {
    return std::exp(exponent);
}

/// The weight of the narrow band against the counting of ranges (Benasciutti and Tovo, 2005).
template <typename Number>
[[nodiscard]] Number tovoWeight(const Number& alpha1, const Number& alpha2) {
    return (alpha1 - alpha2) *
           (1.112 * (1 - alpha1) * (1 - alpha2) * exponential(2.11 * alpha2) + alpha1 - alpha2) /
           power(1 - alpha2, 2);
}

/// The rainflow ranges of a stationary Gaussian signal. Each method gives them as a sum of Rayleigh and
/// exponential distributions.
class RangeDistribution {
public:
    /// The moments must be positive.
    RangeDistribution(const SpectralMoments& moments, SpectralMethod method);

    /// Cycles per second whose range exceeds this one.
    [[nodiscard]] double rateAbove(double range) const;
    /// The inverse of that. Zero for a rate that all cycles together do not reach.
    [[nodiscard]] double rangeExceededAt(double rate) const;
    /// Σ Δσ^m over the cycles of one second, in closed form.
    [[nodiscard]] double powerSum(double slope) const;

    /// The cycles of `duration` seconds, in classes 1 % wide that are each taken at their middle. The largest
    /// regular class is that of the range which is exceeded once in `repeats` such durations.
    [[nodiscard]] Spectrum classes(double duration, double repeats) const;

private:
    /// A Weibull distribution: the shape is 2 for Rayleigh's, and 1 for the exponential.
    struct Part {
        double rate = 0;
        double scale = 0;
        double shape = 2;
    };

    double m_deviation;
    std::vector<Part> m_parts;
};

} // namespace staylife
