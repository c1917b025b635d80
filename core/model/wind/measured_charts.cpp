#include "core/model/wind/measured_charts.h"

#include <algorithm>
#include <cmath>
#include <span>

namespace staylife {

Chart measuredSpeedChart(const Climate& climate) {
    const MeasuredWind& wind = *climate.measured;
    const double fastest = std::ranges::max(wind.samples, {}, &WindSample::speed).speed;
    // Classes of whole rounding steps, or some would hold more of the rounded values than others.
    const double width = wind.speedStep * std::max(1.0, std::round(fastest / 30 / wind.speedStep));
    std::vector<double> counts(static_cast<std::size_t>((fastest + wind.speedStep / 2) / width) + 1);
    for (const WindSample& sample : wind.samples) {
        ++counts[static_cast<std::size_t>((sample.speed + wind.speedStep / 2) / width)];
    }
    const double factor = climate.measuredFactor;
    Series measured{"Measured, with calms", SeriesStyle::Filled, SeriesRole::Demand};
    for (std::size_t index = 0; index < counts.size(); ++index) {
        const double high = factor * (width * static_cast<double>(index + 1) - wind.speedStep / 2);
        const double low = std::max(0.0, high - factor * width);
        const double density = counts[index] / static_cast<double>(wind.samples.size()) / (high - low);
        measured.points.insert(measured.points.end(), {{low, 0}, {low, density}, {high, density}, {high, 0}});
    }
    Series fitted{"Weibull fit"};
    if (!climate.sectors.empty()) {
        constexpr int intervals = 120;
        const CrossWind whole(climate, pi / 2);
        for (int index = 1; index <= intervals; ++index) {
            const double speed = measured.points.back().x * index / intervals;
            fitted.points.push_back({speed, whole.density(speed)});
        }
    }
    return {"Measured wind and fitted Weibull distributions",
            {"Wind speed", units::mPerS},
            {"Probability density", {"s/m", 1 / units::mPerS.size}},
            {measured, fitted}};
}

Chart speedByDateChart(const MeasuredWind& wind, double factor, double from, double to) {
    constexpr std::ptrdiff_t mostPoints = 20000;
    const std::span<const WindSample> samples(
        std::ranges::upper_bound(wind.samples, from - wind.interval, {}, &WindSample::time),
        std::ranges::lower_bound(wind.samples, to, {}, &WindSample::time));
    const auto stride = static_cast<std::size_t>(1 + std::ssize(samples) / mostPoints);
    Series speeds{"Measured", SeriesStyle::Envelope};
    for (std::size_t first = 0; first < samples.size(); first += stride) {
        const double time = samples[first].time;
        if (first > 0 && time - samples[first - 1].time > 3 * wind.interval * static_cast<double>(stride)) {
            speeds.points.push_back({samples[first - 1].time + wind.interval, std::nan("")});
            speeds.lows.push_back(std::nan(""));
        }
        const auto [slowest, fastest] = std::ranges::minmax(
            samples.subspan(first, std::min(stride, samples.size() - first)), {}, &WindSample::speed);
        speeds.points.push_back({time, factor * fastest.speed});
        speeds.lows.push_back(factor * slowest.speed);
    }
    return {"Wind speed against the date",
            {"Date", units::none, Scale::Date, false},
            {"Wind speed", units::mPerS},
            {speeds}};
}

} // namespace staylife
