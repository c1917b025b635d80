#include "core/solvers/identification/record_survey.h"

#include "core/solvers/identification/free_decay.h"
#include "core/solvers/identification/spectral_peaks.h"
#include "core/solvers/signal/real_fft.h"

#include <tbb/parallel_for.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <numbers>

namespace staylife {
namespace {

/// A transform is quick if its length has only small factors. This drops a few samples at most in a thousand.
std::size_t quickLengthUpTo(std::size_t samples) {
    for (std::size_t length = samples - samples % 2;; length -= 2) {
        std::size_t rest = length;
        for (const std::size_t factor : {2U, 3U, 5U, 7U, 11U, 13U}) {
            while (rest % factor == 0) {
                rest /= factor;
            }
        }
        if (rest == 1) {
            return length;
        }
    }
}

RecordLines linesOf(const EvenRecord& record, std::size_t length) {
    RealFft fft(length, RealFft::Towards::Lines);
    RecordLines lines;
    for (const std::vector<double>& axis : record.axes) {
        std::ranges::copy(std::span(axis).first(length), fft.samples().begin());
        fft.run();
        lines.emplace_back(fft.lines().begin(), fft.lines().end());
    }
    return lines;
}

/// `clippedAt` is in shares of the duration.
MeasuredPeak measurePeak(const RecordLines& lines, double duration, std::span<const SpectralPeak> peaks,
                         std::size_t index, std::span<const double> clippedAt) {
    const double centre = duration * peaks[index].frequency;
    const auto highest = static_cast<double>(lines.front().size());
    const PeakRoom room{centre, duration * peaks[index].resolution,
                        centre - (index > 0 ? duration * peaks[index - 1].frequency : 0),
                        (index + 1 < peaks.size() ? duration * peaks[index + 1].frequency
                                                  : std::min(2 * centre, 2 * highest - centre)) -
                            centre};
    const Resonance resonance = fitResonance(lines, room);
    const std::optional<FreeDecay> decay = findFreeDecay(lines, room, resonance, clippedAt);
    // The decrement is the rate of decay over the frequency, and that rate is 2π times the half width.
    const Estimate& rate = decay ? decay->rate : resonance.halfWidth;
    const double factor = (decay ? 1 : 2 * std::numbers::pi) / resonance.centre;
    MeasuredPeak peak{resonance.centre / duration,
                      resonance.centreDeviation / duration,
                      peaks[index].prominence,
                      {factor * rate.value, factor * rate.low, factor * rate.high}};
    if (decay) {
        for (const Point& point : decay->envelope) {
            peak.decay.push_back({duration * point.x, point.y});
        }
        peak.decayMiddle = {duration * decay->middle.x, decay->middle.y};
    }
    return peak;
}

/// The largest value in each of `count` equal bands up to the frequency.
std::vector<double> inBands(const SummedDensity& density, double topFrequency, std::size_t count) {
    std::vector<double> bands(count);
    const double lines = topFrequency / density.step / static_cast<double>(count);
    const auto lineAt = [&](double band) {
        return std::min(static_cast<std::size_t>(std::lround(lines * band)), density.values.size() - 1);
    };
    for (std::size_t band = 0; band < count; ++band) {
        const std::size_t first = lineAt(static_cast<double>(band));
        const std::size_t end = std::max(first + 1, lineAt(static_cast<double>(band + 1)));
        bands[band] = std::ranges::max(std::span(density.values).subspan(first, end - first));
    }
    return bands;
}

Spectrogram spectrogramOf(const EvenRecord& record, double topFrequency) {
    constexpr std::size_t stretches = 60;
    constexpr std::size_t mostRows = 128;
    const std::size_t segment =
        std::min(std::bit_floor(record.size() / 8),
                 std::bit_ceil(static_cast<std::size_t>(mostRows / (topFrequency * record.interval))));
    Spectrogram picture{std::clamp<std::size_t>(
        static_cast<std::size_t>(topFrequency * record.interval * static_cast<double>(segment)), 4,
        mostRows)};
    std::vector<double> values;
    for (const SummedDensity& density : densitiesOverTime(record, segment, stretches)) {
        std::ranges::copy(inBands(density, topFrequency, picture.rows), std::back_inserter(values));
    }
    const double largest = std::ranges::max(values);
    for (const double value : values) {
        picture.levels.push_back(value > 0 ? static_cast<int>(std::min<double>(Spectrogram::decades - 1,
                                                                               std::log10(largest / value)))
                                           : Spectrogram::decades - 1);
    }
    return picture;
}

std::vector<double> strengthOf(const EvenRecord& record) {
    std::vector<double> stretches(std::min<std::size_t>(300, record.size() / 16));
    for (std::size_t index = 0; index < stretches.size(); ++index) {
        const std::size_t first = record.size() * index / stretches.size();
        const std::size_t length = record.size() * (index + 1) / stretches.size() - first;
        double squares = 0;
        for (const std::vector<double>& axis : record.axes) {
            for (const double value : std::span(axis).subspan(first, length)) {
                squares += value * value;
            }
        }
        stretches[index] = std::sqrt(squares / static_cast<double>(length));
    }
    return stretches;
}

} // namespace

RecordSurvey surveyOf(const EvenRecord& record, const Progress& progress) {
    // A wider hump is the shape of the excitation or of a filter, not a mode.
    constexpr double largestDecrement = 0.8;
    constexpr std::size_t mostBands = 3000;
    RecordSurvey survey{record.duration(), 1 / record.interval};
    const std::vector<SummedDensity> densities = densitiesOf(record);
    progress.tell(0.3);
    const std::vector<SpectralPeak> seen = peaksOf(densities);
    const std::size_t length = quickLengthUpTo(record.size());
    const double duration = record.interval * static_cast<double>(length);
    const RecordLines lines = linesOf(record, length);
    progress.tell(0.5);
    std::vector<double> clippedAt = record.clippedAt;
    std::ranges::transform(clippedAt, clippedAt.begin(), [duration](double time) { return time / duration; });
    survey.peaks.resize(std::min(seen.size(), RecordSurvey::mostPeaks));
    tbb::parallel_for(std::size_t{0}, survey.peaks.size(), [&](std::size_t index) {
        stopIfAsked(progress.stop);
        survey.peaks[index] = measurePeak(lines, duration, seen, index, clippedAt);
    });
    std::erase_if(survey.peaks, [](const MeasuredPeak& peak) {
        return !(peak.decrement.value < largestDecrement && peak.frequency > 0);
    });
    std::ranges::sort(survey.peaks, {}, &MeasuredPeak::frequency);
    survey.topFrequency = survey.sampleRate / 2;
    if (survey.peaks.size() > 1) {
        survey.topFrequency = std::min(survey.topFrequency, 1.3 * survey.peaks.back().frequency);
    }
    const SummedDensity& finest = densities.front();
    survey.density =
        inBands(finest, survey.topFrequency,
                std::min(mostBands, static_cast<std::size_t>(survey.topFrequency / finest.step)));
    survey.spectrogram = spectrogramOf(record, survey.topFrequency);
    survey.strength = strengthOf(record);
    return survey;
}

} // namespace staylife
