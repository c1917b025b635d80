#include "core/workflows/studies/sweep_results.h"

#include "core/base/unit_systems.h"
#include "core/workflows/studies/life_scale.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace staylife {
namespace {

constexpr Point breakInLine{std::numeric_limits<double>::quiet_NaN(),
                            std::numeric_limits<double>::quiet_NaN()};

Axis axisOf(const SweepAxis& axis, UnitSystem system) {
    return {axis.input.isThread ? "Nominal diameter of the thread" : axis.input.label,
            shownUnit(axis.unit(), axis.input.isThread ? UnitSystem::Metric : system),
            axis.isLogarithmic ? Scale::Logarithmic : Scale::Linear, false};
}

std::vector<double> chosenValues(const Sweep& sweep) {
    std::vector<double> values;
    values.reserve(sweep.points.size());
    for (const SweepPoint& point : sweep.points) {
        values.push_back(point.outputs[sweep.chosen]);
    }
    return values;
}

Chart curveOf(const Sweep& sweep, UnitSystem system) {
    const StudyOutput& output = sweep.output();
    const LifeScale scale(chosenValues(sweep), sweep.base->requiredLife());
    const auto placed = [&](double number, double value) {
        return Point{sweep.first.unit().toCore(number), output.isLife() ? scale.place(value) : value};
    };
    Series line;
    Series required{"Required life", SeriesStyle::Dashed, SeriesRole::Limit};
    Series limits{"Just passes", SeriesStyle::Marks, SeriesRole::Demand};
    std::vector<Series> verdicts = LifeScale::verdictSeries();
    for (const SweepPoint& point : sweep.points) {
        const double value = point.outputs[sweep.chosen];
        line.points.push_back(placed(point.first.number, value));
        required.points.push_back({line.points.back().x, point.requiredLife});
        const bool passes = sweep.passesAt(point);
        if (sweep.hasVerdicts()) {
            const std::size_t plain = passes ? 0 : 1;
            verdicts[output.isLife() ? scale.seriesOf(value, passes) : plain].points.push_back(
                line.points.back());
        }
    }
    for (const SweepLimit& limit : sweep.limits) {
        limits.points.push_back(placed(limit.point.first.number, limit.point.outputs[sweep.chosen]));
        limits.pointLabels.push_back(plainText(sweep.first.inWords(limit.point.first, system)));
        line.points.push_back(limits.points.back());
        line.points.push_back(placed(limit.failing.first.number, limit.failing.outputs[sweep.chosen]));
    }
    std::ranges::stable_sort(line.points, {}, &Point::x);
    Chart chart{output.label + " against " + sweep.first.input.label,
                axisOf(sweep.first, system),
                output.isLife() ? LifeScale::axis(output.label)
                                : Axis{output.label, shownUnit(output.unit, system)},
                {line, limits}};
    std::ranges::move(verdicts, std::back_inserter(chart.series));
    if (output.isLife()) {
        chart.series.push_back(std::move(required));
    }
    return chart;
}

/// One more than there are values: halfway between two, and the ends themselves.
std::vector<double> cellEdges(const SweepAxis& axis) {
    std::vector<double> edges{axis.unit().toCore(axis.values.front().number)};
    for (std::size_t index = 1; index < axis.values.size(); ++index) {
        const double below = axis.values[index - 1].number;
        const double above = axis.values[index].number;
        edges.push_back(
            axis.unit().toCore(axis.isLogarithmic ? std::sqrt(below * above) : (below + above) / 2));
    }
    edges.push_back(axis.unit().toCore(axis.values.back().number));
    return edges;
}

/// Ascending. Lives are banded by powers of ten of the required life, and anything else evenly.
std::vector<double> bandBounds(const Sweep& sweep, const Unit& shown) {
    constexpr int bands = 7;
    std::vector<double> values = chosenValues(sweep);
    std::erase_if(values, [](double value) { return !std::isfinite(value); });
    std::vector<double> bounds;
    if (sweep.output().isLife()) {
        for (const double factor : {1e-4, 1e-3, 1e-2, 1e-1, 1.0, 10.0}) {
            bounds.push_back(factor * sweep.base->requiredLife());
        }
    } else if (!values.empty()) {
        const auto [least, most] = std::ranges::minmax(values);
        for (int band = 1; band < bands; ++band) {
            const double bound = std::lerp(least, most, static_cast<double>(band) / bands);
            bounds.push_back(shown.toCore(roundedTo(shown.fromCore(bound), 3)));
        }
        bounds.erase(std::ranges::unique(bounds).begin(), bounds.end());
    }
    return bounds.empty() ? std::vector{0.0} : bounds;
}

std::vector<Series> bandSeries(const Sweep& sweep, const std::vector<double>& bounds, const Unit& shown) {
    const bool isLife = sweep.output().isLife();
    std::vector<Series> bands;
    for (std::size_t band = 0; band <= bounds.size(); ++band) {
        const double bound = bounds[std::max<std::size_t>(band, 1) - 1];
        const double along = static_cast<double>(band) / static_cast<double>(bounds.size());
        bands.push_back({.name = (band == 0 ? "under " : "from ") +
                                 plainText(isLife ? formatLife(bound) : formatQuantity(bound, shown, 3)),
                         .style = SeriesStyle::Patches,
                         .shade = isLife ? 1 - along : along});
    }
    return bands;
}

Chart mapOf(const Sweep& sweep, const SweepAxis& second, UnitSystem system) {
    const Unit shown = shownUnit(sweep.output().unit, system);
    const std::vector<double> bounds = bandBounds(sweep, shown);
    const std::vector<double> across = cellEdges(sweep.first);
    const std::vector<double> up = cellEdges(second);
    const std::size_t width = sweep.first.values.size();
    Chart chart{sweep.output().label + " against " + sweep.first.input.label + " and " + second.input.label,
                axisOf(sweep.first, system), axisOf(second, system), bandSeries(sweep, bounds, shown)};
    Series border{"Required life", SeriesStyle::Line, SeriesRole::Main};
    for (std::size_t index = 0; index < sweep.points.size(); ++index) {
        const SweepPoint& point = sweep.points[index];
        const Point low{across[index % width], up[index / width]};
        const Point high{across[index % width + 1], up[index / width + 1]};
        if (const double value = point.outputs[sweep.chosen]; !std::isnan(value)) {
            std::vector<Point>& patches = chart
                                              .series[static_cast<std::size_t>(
                                                  std::ranges::upper_bound(bounds, value) - bounds.begin())]
                                              .points;
            patches.insert(patches.end(), {low, {high.x, low.y}, high, {low.x, high.y}, breakInLine});
        }
        const auto differsFrom = [&](const SweepPoint& other) {
            return point.isAssessed() && other.isAssessed() && sweep.passesAt(point) != sweep.passesAt(other);
        };
        if (index % width > 0 && differsFrom(sweep.points[index - 1])) {
            border.points.insert(border.points.end(), {low, {low.x, high.y}, breakInLine});
        }
        if (index >= width && differsFrom(sweep.points[index - width])) {
            border.points.insert(border.points.end(), {low, {high.x, low.y}, breakInLine});
        }
    }
    chart.series.push_back(std::move(border));
    if (sweep.first.present && second.present) {
        const Point own{sweep.first.unit().toCore(*sweep.first.present),
                        second.unit().toCore(*second.present)};
        if (own.x >= across.front() && own.x <= across.back() && own.y >= up.front() && own.y <= up.back()) {
            chart.series.push_back({"This project", SeriesStyle::Points, SeriesRole::Main, {own}});
        }
    }
    return chart;
}

} // namespace

Chart sweepChart(const Sweep& sweep, UnitSystem system) {
    Chart chart = sweep.second ? mapOf(sweep, *sweep.second, system) : curveOf(sweep, system);
    std::erase_if(chart.series, [](const Series& series) { return series.points.empty(); });
    return chart;
}

} // namespace staylife
