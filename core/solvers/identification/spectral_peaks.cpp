#include "core/solvers/identification/spectral_peaks.h"

#include "core/solvers/identification/median.h"
#include "core/solvers/signal/real_fft.h"

#include <tbb/parallel_for.h>

#include <algorithm>
#include <bit>
#include <cmath>

namespace staylife {
namespace {

class WelchSum {
public:
    WelchSum(const EvenRecord& record, std::size_t segment)
        : m_record(&record), m_window(hannWindow(segment)), m_fft(segment, RealFft::Towards::Lines) {}

    /// Of `count` segments, whose starts are spread evenly from `first` to `last`.
    SummedDensity over(std::size_t first, std::size_t last, std::size_t count) {
        const auto length = static_cast<double>(m_window.size());
        SummedDensity density{1 / (length * m_record->interval), std::vector<double>(m_fft.lines().size()),
                              // Hann windows that overlap by half are nearly independent.
                              1 + 1.9 * static_cast<double>(last - first) / length};
        // The mean square of that window is 3/8.
        const double scale = 2 * m_record->interval / (0.375 * length * static_cast<double>(count));
        for (std::size_t index = 0; index < count; ++index) {
            const std::size_t start = first + (last - first) * index / std::max<std::size_t>(1, count - 1);
            for (const std::vector<double>& axis : m_record->axes) {
                std::ranges::transform(std::span(axis).subspan(start), m_window, m_fft.samples().begin(),
                                       std::multiplies());
                m_fft.run();
                std::ranges::transform(m_fft.lines(), density.values, density.values.begin(),
                                       [scale](std::complex<double> line, double sum) {
                                           return sum + scale * (line.real() * line.real() +
                                                                 line.imag() * line.imag());
                                       });
            }
        }
        return density;
    }

private:
    const EvenRecord* m_record;
    std::vector<double> m_window;
    RealFft m_fft;
};

/// By how much a line must exceed the median beside it. A line of noise follows a gamma distribution, whose
/// quantiles are by Wilson and Hilferty. A knock or a gust leaves fewer averages than there are segments,
/// which shows in the scatter from line to line.
double thresholdOf(const SummedDensity& density) {
    std::vector<double> changes;
    for (std::size_t line = 3; line < density.values.size(); line += 1 + density.values.size() / 2000) {
        changes.push_back(std::abs(std::log(density.values[line] / density.values[line - 3])));
    }
    const double scatter = medianOf(changes) / 0.6745;
    const double averages = std::clamp(0.5 + 2 / (scatter * scatter), 1.0, density.averages);
    const double deviations = 1.1 * std::sqrt(2 * std::log(300 * static_cast<double>(density.values.size())));
    return std::max(3.0, std::pow(1 + deviations / (3 * std::sqrt(averages) * (1 - 1 / (9 * averages))), 3));
}

/// Whether a higher line stands within a few, without a deep valley between.
bool isOnHigherPeak(std::span<const double> values, std::size_t line) {
    constexpr std::size_t reach = 6;
    for (const bool upwards : {false, true}) {
        for (std::size_t distance = 1; distance <= std::min(reach, upwards ? values.size() - 1 - line : line);
             ++distance) {
            const double other = values[upwards ? line + distance : line - distance];
            if (other > values[line] || (other == values[line] && upwards)) {
                return true;
            }
            if (30 * other < values[line]) {
                break;
            }
        }
    }
    return false;
}

void addPeaksOf(const SummedDensity& density, std::vector<SpectralPeak>& peaks) {
    constexpr std::size_t core = 3;
    constexpr std::size_t side = 14;
    const std::vector<double>& values = density.values;
    // Below this lies the rounding of the transform.
    const double floor = 1e-20 * std::ranges::max(values);
    const double threshold = thresholdOf(density);
    const std::size_t finer = peaks.size();
    const auto medianBetween = [&](std::size_t first, std::size_t last) {
        return medianOf({&values[first], &values[last] + 1});
    };
    for (std::size_t line = 2 * core; line + 2 * core < values.size(); ++line) {
        if (isOnHigherPeak(values, line)) {
            continue;
        }
        const double beside =
            std::max({floor, medianBetween(line - std::min(line - 1, side), line - core),
                      medianBetween(line + core, std::min(line + side, values.size() - 1))});
        const double frequency = density.step * static_cast<double>(line);
        if (values[line] > threshold * beside &&
            std::ranges::none_of(std::span(peaks).first(finer), [&](const SpectralPeak& known) {
                return std::abs(known.frequency - frequency) < 4 * density.step;
            })) {
            peaks.push_back({frequency, density.step, values[line] / beside});
        }
    }
}

} // namespace

std::vector<SummedDensity> densitiesOf(const EvenRecord& record) {
    // Longer segments would resolve nothing that a member has.
    constexpr double longestSeconds = 400;
    constexpr std::size_t shortest = 64;
    constexpr std::size_t mostLevels = 4;
    const double samples = std::min(static_cast<double>(record.size()) / 2, longestSeconds / record.interval);
    std::vector<std::size_t> segments;
    for (std::size_t segment = std::bit_floor(static_cast<std::size_t>(samples));
         segment >= shortest && segments.size() < mostLevels; segment /= 4) {
        segments.push_back(segment);
    }
    std::vector<SummedDensity> densities(segments.size());
    tbb::parallel_for(std::size_t{0}, segments.size(), [&](std::size_t level) {
        const std::size_t segment = segments[level];
        densities[level] =
            WelchSum(record, segment).over(0, record.size() - segment, 2 * record.size() / segment);
    });
    return densities;
}

std::vector<SummedDensity> densitiesOverTime(const EvenRecord& record, std::size_t segment,
                                             std::size_t stretches) {
    WelchSum sum(record, segment);
    const std::size_t length = record.size() / stretches;
    const auto startFor = [&](std::size_t middle) {
        return std::min(middle - std::min(middle, segment / 2), record.size() - segment);
    };
    std::vector<SummedDensity> densities;
    densities.reserve(stretches);
    for (std::size_t stretch = 0; stretch < stretches; ++stretch) {
        const std::size_t from = record.size() * stretch / stretches;
        densities.push_back(
            sum.over(startFor(from + length / 4), startFor(from + 3 * length / 4), 2 + length / segment));
    }
    return densities;
}

std::vector<SpectralPeak> peaksOf(std::span<const SummedDensity> densities) {
    std::vector<SpectralPeak> peaks;
    for (const SummedDensity& density : densities) {
        if (std::ranges::min(density.values) > 0) {
            addPeaksOf(density, peaks);
        }
    }
    std::ranges::sort(peaks, {}, &SpectralPeak::frequency);
    return peaks;
}

} // namespace staylife
