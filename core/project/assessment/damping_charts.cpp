#include "core/project/assessment/damping_design.h"

#include <algorithm>

namespace staylife {
namespace {

/// A step for each mode, so that a single mode shows too. A zero leaves a gap on the logarithmic axis.
void addModeStep(Series& series, std::size_t index, double decrement) {
    const auto number = static_cast<double>(index + 1);
    if (!series.points.empty() && series.points.back().x < number - 0.5) {
        series.points.push_back({number - 0.5, 0});
    }
    series.points.insert(series.points.end(), {{number - 0.5, decrement}, {number + 0.5, decrement}});
}

Series availableSeries(std::string name, SeriesRole role, std::size_t count,
                       const std::function<double(std::size_t)>& decrement) {
    Series series{std::move(name), SeriesStyle::Line, role};
    for (std::size_t index = 0; index < count; ++index) {
        addModeStep(series, index, decrement(index));
    }
    return series;
}

} // namespace

std::size_t highestModeOf(const DesignBrief& brief) {
    std::size_t highest = std::min<std::size_t>(5, brief.member->modes->limit());
    for (const DecidingLoad& load : brief.loads) {
        highest = std::max(highest, load.cycles->highestMode);
    }
    for (const Mechanism& mechanism : brief.mechanisms) {
        highest = std::max(highest, mechanism.modes.empty() ? 0 : mechanism.modes.back().index + 1);
    }
    return highest;
}

Chart dampingDemandChart(const DesignBrief& brief, std::span<const Point> ofFatigue) {
    constexpr std::array roles{SeriesRole::Limit, SeriesRole::Demand, SeriesRole::Other,
                               SeriesRole::Reference};
    const Damping& damping = brief.member->damping;
    const std::size_t count = highestModeOf(brief);
    Chart chart{"Damping required and available",
                {.label = "Mode", .showsZero = false, .isWhole = true},
                {"Logarithmic decrement", units::none, Scale::Logarithmic}};
    chart.series.push_back(availableSeries("Available", SeriesRole::Main, count, [&](std::size_t index) {
        return damping.decrement(index, Swing::Large);
    }));
    if (damping.dependsOnStroke()) {
        chart.series.push_back(availableSeries("Available, while friction sticks", SeriesRole::Reference,
                                               count,
                                               [&](std::size_t index) { return damping.decrement(index); }));
    } else if (!damping.dampers().empty() && damping.own()) {
        chart.series.push_back(
            availableSeries("Without dampers", SeriesRole::Reference, count,
                            [&](std::size_t index) { return damping.ownDecrement(index); }));
    }
    std::size_t drawn = 0;
    for (const Mechanism& mechanism : brief.mechanisms) {
        Series series{std::string(mechanism.name), SeriesStyle::Dashed, roles.at(drawn % roles.size())};
        for (const ModeDemand& demand : mechanism.modes) {
            if (demand.decrement &&
                (!demand.separation || demand.separation->value() < mechanism.leastSeparation)) {
                addModeStep(series, demand.index, demand.decrement->value());
            }
        }
        if (!series.points.empty()) {
            chart.series.push_back(std::move(series));
            ++drawn;
        }
    }
    if (!ofFatigue.empty()) {
        chart.series.push_back(
            {"Fatigue", SeriesStyle::Points, SeriesRole::Other, {ofFatigue.begin(), ofFatigue.end()}});
    }
    return chart;
}

Chart stabilityAgainstSize(const DamperSizing& reserves, const NumberField& size, double entered) {
    Series utilisation{"Highest utilisation"};
    for (const SizedLife& one : reserves.curve) {
        utilisation.points.push_back({one.size, 1 / one.life});
    }
    const Series limit{"Limit",
                       SeriesStyle::Dashed,
                       SeriesRole::Limit,
                       {{utilisation.points.front().x, 1}, {utilisation.points.back().x, 1}}};
    return {
        "Stability against the damper's size",
        {std::string(size.info().label), size.number().unit,
         size.number().whole ? Scale::Linear : Scale::Logarithmic},
        {"Utilisation", units::none, Scale::Logarithmic},
        {utilisation, limit, {"This damper", SeriesStyle::Points, SeriesRole::Demand, {{size(), entered}}}}};
}

} // namespace staylife
