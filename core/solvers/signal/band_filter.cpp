#include "core/solvers/signal/band_filter.h"

#include "core/solvers/signal/linear_prediction.h"

#include <tbb/parallel_for.h>

#include <algorithm>
#include <bit>
#include <numbers>
#include <numeric>

namespace staylife {

namespace {

constexpr std::size_t longestBlock = std::size_t{1} << 19U;
/// A line of white noise exceeds 25 times its mean power once in 10¹¹, and the mean is 3.48 lower quartiles.
constexpr double thresholdInQuartiles = 25 * 3.48;

/// Long enough to keep the lowest band's oscillation apart from the drift below it.
std::size_t blockLengthFor(const BandPlan& plan) {
    const double wanted = std::clamp(32 / plan.bands.front().from, 1024.0, static_cast<double>(longestBlock));
    return std::bit_ceil(static_cast<std::size_t>(wanted));
}

} // namespace

double lowerQuartile(std::vector<double> powers) {
    const auto quartile = powers.begin() + std::ssize(powers) / 4;
    std::ranges::nth_element(powers, quartile);
    return *quartile;
}

double BandPlan::responseAt(double frequency) const {
    const double omega = 2 * std::numbers::pi * frequency;
    return integratesTwice ? -1 / (omega * omega) : 1;
}

BandFilter::BandFilter(BandPlan plan, Sink sink)
    : m_plan(std::move(plan)), m_sink(std::move(sink)), m_length(blockLengthFor(m_plan)),
      m_oversampling(std::min(m_plan.oversampling, longestBlock / m_length)), m_window(hannWindow(m_length)),
      m_input(m_length, RealFft::Towards::Lines) {
    const auto lineAt = [this](double frequency) {
        return std::min(m_length / 2,
                        static_cast<std::size_t>(std::ceil(frequency * static_cast<double>(m_length))));
    };
    for (const Band& band : m_plan.bands) {
        m_sums.push_back({lineAt(band.from), lineAt(band.to)});
    }
    while (m_outputs.size() < m_plan.bands.front().gains.size()) {
        m_outputs.push_back({{m_length * m_oversampling, RealFft::Towards::Samples},
                             std::vector<double>(m_length * m_oversampling / 2)});
    }
}

void BandFilter::add(std::span<const double> samples) {
    m_waiting.insert(m_waiting.end(), samples.begin(), samples.end());
    m_samples += samples.size();
    if (!m_hasStarted && m_waiting.size() >= m_length) {
        continueBackwards();
    }
    filterWaitingBlocks();
}

std::vector<BandContent> BandFilter::finish() {
    if (!m_hasStarted) {
        continueBackwards();
    }
    const std::vector<double> after =
        continuationOf(std::span(m_waiting).last(std::min(m_samples, m_length / 2)));
    m_waiting.insert(m_waiting.end(), after.begin(), after.end());
    m_waiting.insert(m_waiting.end(), m_length / 2, after.back());
    filterWaitingBlocks();

    // The blocks hold the continuations too, so the powers are scaled to what the first output really had.
    double weighted = 0;
    for (std::size_t band = 0; band < m_sums.size(); ++band) {
        weighted += m_sums[band].power * std::pow(m_plan.bands[band].gains.front(), 2);
    }
    const double variance = m_outputs.front().squares / static_cast<double>(m_samples * m_oversampling);
    // Under a Hann window, a sine's line has its amplitude times a quarter of the length.
    const double hiddenAmplitude =
        4 * std::sqrt(m_thresholds / static_cast<double>(m_blocks)) / static_cast<double>(m_length);
    std::vector<BandContent> contents;
    for (std::size_t band = 0; band < m_sums.size(); ++band) {
        const BandSums& sums = m_sums[band];
        const double middle = (m_plan.bands[band].from + m_plan.bands[band].to) / 2;
        contents.push_back({weighted > 0 ? std::sqrt(sums.power * variance / weighted) : 0,
                            sums.power > 0 ? sums.powerTimesFrequency / sums.power : middle,
                            std::abs(m_plan.responseAt(middle)) * hiddenAmplitude / std::numbers::sqrt2});
    }
    return contents;
}

/// Half a block, which fades to the mean.
std::vector<double> BandFilter::continuationOf(std::span<const double> samples) const {
    // The model must see over a period of the lowest band.
    const auto order = static_cast<std::size_t>(std::clamp(0.75 / m_plan.bands.front().from, 64.0, 1024.0));
    std::vector<double> predicted = predictedAfter(samples, order, m_length / 2);
    const double mean = std::reduce(samples.begin(), samples.end()) / static_cast<double>(samples.size());
    for (std::size_t index = 0; index < predicted.size(); ++index) {
        predicted[index] = std::lerp(mean, predicted[index], m_window[m_length / 2 + index]);
    }
    return predicted;
}

void BandFilter::continueBackwards() {
    const std::span<const double> start =
        std::span(m_waiting).first(std::min(m_waiting.size(), m_length / 2));
    const std::vector<double> before = continuationOf(std::vector(start.rbegin(), start.rend()));
    m_waiting.insert(m_waiting.begin(), before.rbegin(), before.rend());
    m_hasStarted = true;
}

void BandFilter::filterWaitingBlocks() {
    const std::size_t hop = m_length / 2;
    std::size_t start = 0;
    for (; m_hasStarted && start + m_length <= m_waiting.size(); start += hop, ++m_blocks) {
        // Each block completes the half that it shares with the one before. The first is centred on sample 0.
        const std::size_t done = m_blocks == 0 ? m_samples : std::min(m_samples, (m_blocks - 1) * hop);
        analyse(std::span(m_waiting).subspan(start, m_length));
        tbb::parallel_for(std::size_t{0}, m_outputs.size(),
                          [&](std::size_t index) { synthesise(index, std::min(hop, m_samples - done)); });
    }
    m_waiting.erase(m_waiting.begin(), m_waiting.begin() + static_cast<std::ptrdiff_t>(start));
}

void BandFilter::analyse(std::span<const double> block) {
    std::ranges::transform(block, m_window, m_input.samples().begin(), std::multiplies<>());
    m_input.run();
    const std::span<std::complex<double>> lines = m_input.lines();
    std::vector<double> powers(lines.size());
    std::ranges::transform(lines, powers.begin(), [](const std::complex<double>& line) {
        return line.real() * line.real() + line.imag() * line.imag();
    });
    const double threshold = thresholdInQuartiles * lowerQuartile(powers);
    m_thresholds += threshold;
    for (BandSums& sums : m_sums) {
        for (std::size_t line = sums.firstLine; line < sums.endLine; ++line) {
            if (powers[line] <= threshold) {
                lines[line] = 0;
                continue;
            }
            const double frequency = static_cast<double>(line) / static_cast<double>(m_length);
            const double response = m_plan.responseAt(frequency);
            lines[line] *= response / static_cast<double>(m_length);
            sums.power += powers[line] * response * response;
            sums.powerTimesFrequency += powers[line] * response * response * frequency;
        }
    }
}

void BandFilter::synthesise(std::size_t index, std::size_t count) {
    Output& output = m_outputs[index];
    std::ranges::fill(output.fft.lines(), 0);
    for (std::size_t band = 0; band < m_sums.size(); ++band) {
        for (std::size_t line = m_sums[band].firstLine; line < m_sums[band].endLine; ++line) {
            output.fft.lines()[line] = m_input.lines()[line] * m_plan.bands[band].gains[index];
        }
    }
    output.fft.run();
    const std::span<double> samples = output.fft.samples();
    const std::span<double> complete = samples.first(count * m_oversampling);
    std::ranges::transform(complete, output.overlap, complete.begin(), std::plus<>());
    std::ranges::copy(samples.last(output.overlap.size()), output.overlap.begin());
    if (!complete.empty()) {
        output.squares += std::transform_reduce(complete.begin(), complete.end(), complete.begin(), 0.0);
        m_sink(index, complete);
    }
}

} // namespace staylife
