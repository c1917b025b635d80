#include "core/solvers/identification/free_decay.h"

#include "core/solvers/identification/median.h"
#include "core/solvers/signal/real_fft.h"

#include <algorithm>
#include <array>
#include <bit>
#include <numbers>
#include <numeric>

namespace staylife {
namespace {

/// The squared amplitude of a band at even times through the record.
struct BandPower {
    std::vector<double> values{};
    std::size_t blur = 0; ///< A sudden change spreads over this many values on either side.
};

/// The band lies under a Hann window, which leaves an exponential decay as it is.
BandPower bandPowerOf(const RecordLines& lines, double centre, double reach) {
    const auto first = static_cast<std::size_t>(std::max(1.0, std::ceil(centre - reach)));
    const std::size_t end = std::min(lines.front().size(), static_cast<std::size_t>(centre + reach) + 1);
    const std::size_t length = std::bit_ceil(2 * (end - first) + 4);
    const auto samples = static_cast<double>(2 * (lines.front().size() - 1));
    BandPower power{std::vector<double>(length),
                    static_cast<std::size_t>(std::ceil(static_cast<double>(length) / reach))};
    RealFft fft(length, RealFft::Towards::Samples);
    for (const std::vector<std::complex<double>>& axis : lines) {
        for (const std::complex<double> phase : {std::complex(1.0, 0.0), {0.0, 1.0}}) {
            std::ranges::fill(fft.lines(), 0);
            for (std::size_t line = first; line < end; ++line) {
                const double weight =
                    1 + std::cos(std::numbers::pi * (static_cast<double>(line) - centre) / reach);
                fft.lines()[line - first + 1] = weight / (2 * samples) * phase * axis[line];
            }
            fft.run();
            std::ranges::transform(fft.samples(), power.values, power.values.begin(),
                                   [](double part, double sum) { return sum + part * part; });
        }
    }
    return power;
}

/// Before the amplitude rises again, or comes near the level at which the wind and the noise keep it. That
/// level shows after the fall, and before the excitation.
std::size_t endOfFall(const BandPower& power, std::size_t start, double levelBefore) {
    const std::span<const double> values = std::span(power.values).first(power.values.size() - power.blur);
    std::size_t lowest = start;
    std::size_t at = start;
    for (; at < values.size() && values[at] < 2 * values[lowest]; ++at) {
        lowest = values[at] < values[lowest] ? at : lowest;
    }
    const bool rises = at < values.size();
    const std::size_t end = rises ? lowest - std::min(lowest, power.blur) : at;
    const double levelAfter =
        rises ? medianOf(values.subspan(lowest, std::min(values.size() - lowest, 30 * power.blur))) : 0;
    // A higher level is that of another excitation.
    const auto ifAmbient = [&](double level) { return level < 0.02 * values[start] ? level : 0; };
    const double ambient = std::max(ifAmbient(levelBefore), ifAmbient(levelAfter));
    // A strong excitation can afford to stop further above it.
    const double least = std::max(10 * ambient, std::sqrt(ambient * values[start]) / 2);
    for (at = start; at < end && values[at] > least;) {
        ++at;
    }
    return at;
}

/// From the mean logarithm of the amplitude in each of a few equal parts.
FreeDecay decayOver(const BandPower& power, std::size_t start, std::size_t end) {
    // Student's t for 95 %, from 2 degrees of freedom up.
    constexpr std::array student{4.30, 3.18, 2.78, 2.57, 2.45, 2.36, 2.31, 2.26, 2.23};
    const std::size_t parts = std::min(student.size() + 3, (end - start) / power.blur);
    const std::size_t length = (end - start) / parts;
    const double tick = 1 / static_cast<double>(power.values.size());
    std::vector<double> means(parts);
    for (std::size_t index = 0; index < parts * length; ++index) {
        means[index / length] += std::log(power.values[start + index]) / static_cast<double>(2 * length);
    }
    const auto steps = static_cast<double>(parts - 1);
    const double fall = (means.front() - means.back()) / steps;
    double squares = 0;
    for (std::size_t part = 1; part < parts; ++part) {
        squares += std::pow(means[part - 1] - means[part] - fall, 2);
    }
    // Under a random force the amplitude wanders, and the steps of such means have 2/3 of its variance.
    const double reach = student.at(parts - 4) * std::sqrt(1.5 * squares / (steps - 1) / (steps - 1));
    const double time = tick * static_cast<double>(length);
    FreeDecay decay{
        .rate = {fall / time, (fall - reach) / time, (fall + reach) / time},
        .middle = {tick * (static_cast<double>(start) + static_cast<double>(parts * length - 1) / 2),
                   std::exp(std::reduce(means.begin(), means.end()) / static_cast<double>(parts))}};
    for (std::size_t at = start; at < end; at += 1 + (end - start) / 60) {
        decay.envelope.push_back({tick * static_cast<double>(at), std::sqrt(power.values[at])});
    }
    return decay;
}

} // namespace

std::optional<FreeDecay> findFreeDecay(const RecordLines& lines, const PeakRoom& room,
                                       const Resonance& resonance, std::span<const double> clippedAt) {
    const double reach =
        std::min({std::max(60.0, 25 * resonance.halfWidth.value), 0.8 * room.below, 0.8 * room.above});
    if (reach < 10) {
        return std::nullopt;
    }
    const BandPower power = bandPowerOf(lines, resonance.centre, reach);
    const std::vector<double>& values = power.values;
    const auto count = static_cast<double>(values.size());
    auto top = static_cast<std::size_t>(std::ranges::max_element(values) - values.begin());
    for (const double time : clippedAt) {
        const auto at = static_cast<std::size_t>(time * count);
        top = at > top && at < top + 10 * power.blur ? at : top;
    }
    const std::size_t start = top + power.blur;
    const double levelBefore = top > 3 * power.blur
                                   ? medianOf(std::span(values).subspan(power.blur, top - 3 * power.blur))
                                   : values[top];
    const std::size_t end = start + 5 * power.blur < values.size() ? endOfFall(power, start, levelBefore) : 0;
    if (end < start + 4 * power.blur) {
        return std::nullopt;
    }
    FreeDecay decay = decayOver(power, start, end);
    // Ambient vibration also falls after its highest moment, but neither from far above its usual level nor
    // steadily.
    const double doubt = decay.rate.high - decay.rate.value;
    const bool standsOut = values[top] > 30 * std::min(levelBefore, medianOf(values));
    const bool falls = decay.envelope.back().y < 0.85 * decay.envelope.front().y;
    return falls && doubt < (standsOut ? 0.35 : 0.1) * decay.rate.value ? std::optional(std::move(decay))
                                                                        : std::nullopt;
}

} // namespace staylife
