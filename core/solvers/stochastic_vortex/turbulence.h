#pragma once

#include <vector>

namespace staylife {

/// Fichtl and McVehil: f·S/σ² = a·x/(1 + b·x^r)^(5/(3r)), with x = f·L/ū (Münster-Hiltrup study, equation
/// (3)).
struct TurbulenceSpectrum {
    double lengthScale = 0;
    double b = 70.8;
    double r = 2;

    /// The one with which it integrates to the variance.
    [[nodiscard]] double a() const;
    /// S(f)/S(0).
    [[nodiscard]] double shape(double frequency, double meanSpeed) const;
    /// f·S/σ².
    [[nodiscard]] double reduced(double frequency, double meanSpeed) const;
};

/// The mean of f·S/σ² over some neighbouring lines of a spectrum.
struct SpectrumBand {
    double frequency = 0;
    double reduced = 0;
    double lines = 0;
};

struct GustStatistics {
    double mean = 0;
    double deviation = 0;
    std::vector<SpectrumBand> bands{}; ///< Ascending, up to a quarter of the sample rate.
};

/// From Welch's estimates of the speeds and of their means over longer times.
[[nodiscard]] GustStatistics gustStatistics(std::vector<double> speeds, double interval);

/// Least squares in the logarithms, for L and r, and for a free level since a record's variance also holds
/// its trend. b follows from a = 4, which makes L the integral length.
[[nodiscard]] TurbulenceSpectrum fitTurbulence(const GustStatistics& gusts);

} // namespace staylife
