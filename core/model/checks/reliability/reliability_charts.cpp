#include "core/model/checks/reliability/reliability_charts.h"

#include "core/base/number_format.h"
#include "core/solvers/stochastic_vortex/yearly_damage.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace staylife {
namespace {

using OfProbability = double (*)(double);

/// Where none or all have failed, the value is not drawn.
Chart againstTime(const FailureCurves& curves, std::string title, Axis ordinate, OfProbability shown) {
    constexpr int steps = 120;
    TimeSpan span = spanOfLives(curves.all);
    const bool showsRequired =
        curves.requiredLife > span.from / 1000 && curves.requiredLife < span.until * 1000;
    span.until = showsRequired ? std::max(span.until, 1.5 * curves.requiredLife) : span.until;
    Series band{"95 % interval", SeriesStyle::Band};
    Series sampled{"Sampled"};
    Series updated{"After a clear inspection", SeriesStyle::Line, SeriesRole::Other};
    for (int step = 0; step <= steps; ++step) {
        const double time = span.from * std::pow(span.until / span.from, static_cast<double>(step) / steps);
        const SampledShare share = curves.all.failingBefore(time);
        if (share.count > 0 && std::isfinite(shown(share.probability()))) {
            const auto [low, high] = std::minmax({shown(share.low()), shown(share.high())});
            sampled.points.push_back({time, shown(share.probability())});
            band.points.push_back({time, high});
            band.lows.push_back(low);
        }
        if (curves.updated && curves.updated->failingBefore(time).count > 0) {
            updated.points.push_back({time, shown(curves.updated->failingBefore(time).probability())});
        }
    }
    Chart chart{std::move(title),
                {"Time", suitableTimeUnit(span.until), Scale::Logarithmic},
                std::move(ordinate),
                {sampled, band, updated}};
    if (showsRequired && !band.points.empty()) {
        chart.series.push_back({"Required life",
                                SeriesStyle::Dashed,
                                SeriesRole::Limit,
                                {{curves.requiredLife, std::ranges::min(band.lows)},
                                 {curves.requiredLife, std::ranges::max(band.points, {}, &Point::y).y}}});
    }
    std::erase_if(chart.series, [](const Series& series) { return series.points.empty(); });
    return chart;
}

} // namespace

TimeSpan spanOfLives(const LifeDistribution& lives) {
    const std::span<const double> finite = lives.finiteLives();
    if (finite.empty()) {
        return {};
    }
    // A few samples that are all but broken from the start must not stretch the axis.
    const double from =
        std::max(finite[std::min<std::size_t>(2, finite.size() - 1)], finite[finite.size() / 2] / 1000);
    return {from, std::clamp(finite[finite.size() * 99 / 100], 2 * from, 1e4 * from)};
}

Chart failureProbabilityChart(const FailureCurves& curves) {
    return againstTime(curves, "Failure probability",
                       {"Failure probability", units::none, Scale::Logarithmic},
                       [](double probability) { return probability; });
}

Chart reliabilityIndexChart(const FailureCurves& curves) {
    return againstTime(curves, "Reliability index", {"Reliability index β"},
                       [](double probability) { return -normalQuantile(probability); });
}

Chart failureCurvesChart(std::span<const NamedCurve> curves, double requiredLife) {
    constexpr std::array roles{SeriesRole::Main, SeriesRole::Demand, SeriesRole::Other, SeriesRole::Limit};
    constexpr std::size_t mostCurves = 2 * roles.size();
    Chart chart{"Failure probability of the details",
                {"Time", units::years, Scale::Logarithmic},
                {"Failure probability", units::percent, Scale::Logarithmic}};
    if (curves.size() > mostCurves) {
        chart.title = fmt::format("Failure probability of the first {} details", mostCurves);
    }
    Series lives{"Life, at 2.3 %", SeriesStyle::Points, SeriesRole::Reference};
    for (const NamedCurve& curve : curves.first(std::min(curves.size(), mostCurves))) {
        const std::size_t index = chart.series.size();
        Series series{curve.name, index < roles.size() ? SeriesStyle::Line : SeriesStyle::Dashed,
                      roles.at(index % roles.size())};
        // Near the cut-off a curve runs out to ages that would crowd the others together.
        std::ranges::copy_if(curve.probabilities, std::back_inserter(series.points), [&](const Point& point) {
            return point.x < std::max(1000 * requiredLife, 10 * curve.probabilities.front().x);
        });
        if (series.points.size() > codeLevel) {
            lives.points.push_back(series.points[codeLevel]);
        }
        chart.series.push_back(std::move(series));
    }
    chart.series.insert(chart.series.end(), {lives,
                                             {"Required life",
                                              SeriesStyle::Dashed,
                                              SeriesRole::Reference,
                                              {{requiredLife, probabilityOfLevel(0)}, {requiredLife, 1}}}});
    return chart;
}

Chart rankingChart(std::span<const RankedInput> ranking) {
    Series bars{"Importance", SeriesStyle::Bars};
    for (const RankedInput& input : ranking) {
        bars.points.push_back({static_cast<double>(bars.points.size() + 1), input.share});
        bars.pointLabels.emplace_back(input.label);
    }
    return {"Importance of the inputs",
            {"Input", units::none, Scale::Linear, false},
            {"Importance α²", units::percent},
            {bars}};
}

} // namespace staylife
