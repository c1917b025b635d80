#include "core/solvers/spectral/range_distribution.h"

#include <algorithm>
#include <numbers>

namespace staylife {

RangeDistribution::RangeDistribution(const SpectralMoments& moments, SpectralMethod method)
    : m_deviation(moments.deviation()) {
    // A range is twice an amplitude, and Rayleigh's amplitudes exceed a with exp(−a²/2σ²).
    const double rayleigh = 2 * std::numbers::sqrt2 * m_deviation;
    const double alpha2 = moments.alpha2();
    const double peaks = moments.peakRate();
    if (method == SpectralMethod::NarrowBand || alpha2 > narrowestFittedBand) {
        m_parts = {{moments.crossingRate(), rayleigh}};
    } else if (method == SpectralMethod::TovoBenasciutti) {
        const double weight = tovoWeight(moments.alpha1(), alpha2);
        m_parts = {{weight * moments.crossingRate(), rayleigh}, {(1 - weight) * peaks, alpha2 * rayleigh}};
    } else {
        const double x = moments.alpha1() * alpha2;
        const double d1 = dirlikD1(x, alpha2);
        const double r = dirlikR(x, alpha2, d1);
        const double d2 = dirlikD2(alpha2, d1, r);
        m_parts = {{d1 * peaks, 2 * m_deviation * dirlikQ(d1), 1},
                   {d2 * peaks, std::abs(r) * rayleigh},
                   {(1 - d1 - d2) * peaks, rayleigh}};
    }
    // No weight is negative but by rounding.
    std::erase_if(m_parts, [](const Part& part) { return part.rate <= 0 || part.scale <= 0; });
}

double RangeDistribution::rateAbove(double range) const {
    double rate = 0;
    for (const Part& part : m_parts) {
        rate += part.rate * std::exp(-std::pow(range / part.scale, part.shape));
    }
    return rate;
}

double RangeDistribution::rangeExceededAt(double rate) const {
    double low = 0;
    double high = 1000 * m_deviation;
    for (int halving = 0; halving < 60; ++halving) {
        const double middle = (low + high) / 2;
        (rateAbove(middle) > rate ? low : high) = middle;
    }
    return low;
}

double RangeDistribution::powerSum(double slope) const {
    double sum = 0;
    for (const Part& part : m_parts) {
        sum += part.rate * std::pow(part.scale, slope) * std::tgamma(1 + slope / part.shape);
    }
    return sum;
}

Spectrum RangeDistribution::classes(double duration, double repeats) const {
    constexpr double step = 1.01;
    const double once = std::max(m_deviation, rangeExceededAt(1 / (duration * repeats)));
    // The tail runs on until it matters neither as an event in the life nor to the damage.
    const double last = rangeExceededAt(std::min(0.01 / (duration * repeats), 1e-8 * rateAbove(m_deviation)));
    const auto stepsTo = [&](double range) {
        return static_cast<int>(std::ceil(std::log(range / once) / std::log(step)));
    };
    const int lowest = stepsTo(m_deviation / 100);
    Spectrum spectrum{.period = duration};
    double rateOfLarger = 0;
    for (int index = std::max(0, stepsTo(last)); index >= lowest; --index) {
        const double range = once * std::pow(step, index);
        const double rate = rateAbove(index == lowest ? 0 : range / std::sqrt(step));
        spectrum.classes.push_back({range, (rate - rateOfLarger) * duration});
        if (index > 0) {
            spectrum.occurrences.push_back(Occurrence::Negligible);
        }
        rateOfLarger = rate;
    }
    return spectrum;
}

} // namespace staylife
