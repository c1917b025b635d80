#include "core/solvers/stochastic_vortex/turbulence.h"

#include "core/solvers/signal/spectral_density.h"
#include "core/solvers/statistics/roots.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace staylife {
namespace {

/// Over x, for a = b = 1.
double areaUnderShape(double r) {
    return std::tgamma(1 / r) * std::tgamma(2 / (3 * r)) / std::tgamma(5 / (3 * r)) / r;
}

void addBands(std::span<const double> density, double interval, std::size_t firstLine, double below,
              double variance, std::vector<SpectrumBand>& bands) {
    const double spacing = 0.5 / interval / static_cast<double>(density.size() - 1);
    const auto end = std::min(density.size(), static_cast<std::size_t>(std::lround(below / spacing)));
    for (std::size_t line = firstLine; line < end;) {
        const std::size_t next = std::min(end, line + 1 + line / 4);
        SpectrumBand& band = bands.emplace_back(SpectrumBand{.lines = static_cast<double>(next - line)});
        for (; line < next; ++line) {
            const double frequency = spacing * static_cast<double>(line);
            band.frequency += frequency / band.lines;
            band.reduced += frequency * density[line] * interval / variance / band.lines;
        }
    }
}

double misfit(const TurbulenceSpectrum& spectrum, const GustStatistics& gusts) {
    double weights = 0;
    double sum = 0;
    double squares = 0;
    for (const SpectrumBand& band : gusts.bands) {
        // Capped, or the many high lines would outvote the peak.
        const double weight = std::min(band.lines, 10.0);
        const double residual = std::log(std::max(band.reduced, 1e-30) / band.frequency /
                                         spectrum.shape(band.frequency, gusts.mean));
        weights += weight;
        sum += weight * residual;
        squares += weight * residual * residual;
    }
    return squares - sum * sum / weights;
}

} // namespace

double TurbulenceSpectrum::a() const {
    return std::pow(b, 1 / r) / areaUnderShape(r);
}

double TurbulenceSpectrum::shape(double frequency, double meanSpeed) const {
    return std::pow(1 + b * std::pow(frequency * lengthScale / meanSpeed, r), -5 / (3 * r));
}

double TurbulenceSpectrum::reduced(double frequency, double meanSpeed) const {
    return a() * frequency * lengthScale / meanSpeed * shape(frequency, meanSpeed);
}

GustStatistics gustStatistics(std::vector<double> speeds, double interval) {
    constexpr std::size_t thinning = 16;
    const auto count = static_cast<double>(speeds.size());
    const double mean = std::accumulate(speeds.begin(), speeds.end(), 0.0) / count;
    const double variance =
        std::accumulate(speeds.begin(), speeds.end(), 0.0,
                        [mean](double sum, double speed) { return sum + (speed - mean) * (speed - mean); }) /
        count;
    GustStatistics gusts{mean, std::sqrt(variance)};
    for (double below = 0.25 / interval; variance > 0 && speeds.size() >= 64; interval *= thinning) {
        SpectralDensity welch;
        welch.add(speeds);
        const bool isLast = speeds.size() < 8 * SpectralDensity::longestSegment;
        const std::size_t firstLine = isLast ? 2 : thinning;
        addBands(welch.finish(), interval, firstLine, below, variance, gusts.bands);
        below = static_cast<double>(firstLine) / SpectralDensity::longestSegment / interval;
        std::vector<double> means(isLast ? 0 : speeds.size() / thinning);
        for (std::size_t index = 0; index < means.size() * thinning; ++index) {
            means[index / thinning] += speeds[index] / thinning;
        }
        speeds = std::move(means);
    }
    std::ranges::sort(gusts.bands, {}, &SpectrumBand::frequency);
    return gusts;
}

TurbulenceSpectrum fitTurbulence(const GustStatistics& gusts) {
    const auto bestWith = [&](double r) {
        const auto spectrumOf = [r](double logLength) {
            return TurbulenceSpectrum{std::exp(logLength), std::pow(4 * areaUnderShape(r), r), r};
        };
        // From 0.1 m to 10 km.
        return spectrumOf(peakBetween([&](double logLength) { return -misfit(spectrumOf(logLength), gusts); },
                                      std::log(1e2), std::log(1e7)));
    };
    return bestWith(peakBetween([&](double r) { return -misfit(bestWith(r), gusts); }, 0.5, 4));
}

} // namespace staylife
