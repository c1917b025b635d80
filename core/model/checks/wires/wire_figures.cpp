#include "core/model/checks/wires/wire_figures.h"

#include "core/base/number_format.h"

#include <cmath>

namespace staylife {
namespace {

/// Constant ranges, up to one whose peak is near the tensile strength.
std::vector<double> chartRanges(const CableProblem& cable, double least) {
    constexpr int steps = 14;
    const double most = std::min(1000.0, 1.8 * (cable.wire.tensileStrength - cable.axialStress));
    std::vector<double> ranges;
    for (int step = 0; step <= steps && most > 0; ++step) {
        ranges.push_back(most * std::pow(std::min(least / most, 0.2), 1 - static_cast<double>(step) / steps));
    }
    return ranges;
}

Chart lifeAgainstRange(std::string title, std::string life) {
    return {std::move(title),
            {std::move(life), units::none, Scale::Logarithmic},
            {"Stress range", units::MPa, Scale::Logarithmic}};
}

} // namespace

double testedWireRange(const Wire& wire) {
    return std::pow(wire.initiationConstant / testedWireCycles, 1 / wire.initiationExponent);
}

Chart propagationChart(const CableProblem& cable) {
    struct Flaw {
        double multiple;
        SeriesRole role;
    };
    Chart chart = lifeAgainstRange("Propagation life of a wire", "Propagation cycles");
    for (const auto [multiple, role] : {Flaw{0.2, SeriesRole::Other},
                                        {1, SeriesRole::Main},
                                        {3, SeriesRole::Demand},
                                        {10, SeriesRole::Limit}}) {
        Wire wire = cable.wire;
        wire.initialDepth *= multiple;
        Series series{plainMessage("Flaw of " + formatQuantity(wire.initialDepth, units::mm, 3)),
                      multiple == 1 ? SeriesStyle::Line : SeriesStyle::Dashed, role};
        for (const double range : chartRanges(cable, 50)) {
            series.points.push_back(
                {wire.propagationCycles(range, wire.criticalDepth(cable.axialStress + range / 2)), range});
        }
        chart.series.push_back(std::move(series));
    }
    return chart;
}

Chart wireAndCableChart(const CableProblem& cable, const CableLives& lives) {
    Chart chart = lifeAgainstRange("Life of wire and cable", "Mean cycles");
    Series wire{"One wire", SeriesStyle::Dashed, SeriesRole::Reference};
    Series byOrder{"Cable, order statistics", SeriesStyle::Dashed, SeriesRole::Other};
    Series bySharing{"Cable, load sharing"};
    for (const double range : chartRanges(cable, 0.8 * lives.stresses.initiationRange)) {
        const CableLives under(cable, {cable.axialStress, range, range, range});
        wire.points.push_back({under.ofWire(), range});
        byOrder.points.push_back({under.ofCable(cable, CableModel::OrderStatistic), range});
        bySharing.points.push_back({under.ofCable(cable, CableModel::LoadSharing), range});
    }
    chart.series = {bySharing,
                    byOrder,
                    wire,
                    {"This load",
                     SeriesStyle::Points,
                     SeriesRole::Demand,
                     {{lives.ofCable(cable, cable.model), lives.stresses.initiationRange}}},
                    {"Length of the tests",
                     SeriesStyle::Points,
                     SeriesRole::Limit,
                     {{testedWireCycles, testedWireRange(cable.wire)}}}};
    return chart;
}

Chart brokenWiresChart(const CableProblem& cable, const CableLives& lives, double timePerCycle) {
    constexpr std::size_t mostPoints = 300;
    const auto wires = static_cast<double>(cable.scatter.wires);
    const std::vector<double> unshared =
        cable.simulation->meanBreakCycles(std::vector<double>(lives.breaks(), lives.ofWire()));
    Series bySharing{"Load sharing", SeriesStyle::Line, SeriesRole::Main, {{0, 0}}};
    Series byOrder{"Order statistics", SeriesStyle::Dashed, SeriesRole::Other, {{0, 0}}};
    for (std::size_t broken = 1; broken <= lives.breaks(); ++broken) {
        if (broken % (1 + lives.breaks() / mostPoints) == 0 || broken == lives.breaks()) {
            bySharing.points.push_back(
                {lives.atBreaks[broken - 1] * timePerCycle, static_cast<double>(broken)});
            byOrder.points.push_back({unshared[broken - 1] * timePerCycle, static_cast<double>(broken)});
        }
    }
    const Point end = byOrder.points.back();
    return {
        "Broken wires",
        {"Mean time", suitableTimeUnit(end.x)},
        {plainText("Broken wires of " + formatNumber(wires))},
        {bySharing, byOrder, {"Cable failure", SeriesStyle::Dashed, SeriesRole::Limit, {{0, end.y}, end}}}};
}

Sketch wireSketch(const Wire& wire, std::string_view flawField, std::string_view crackField) {
    constexpr Point centre{210, 80};
    constexpr double radius = 58;
    constexpr double top = centre.y - radius;
    const double flaw = std::max(3.0, wire.initialDepth * 2 * radius / wire.diameter);
    Sketch sketch;
    if (wire.crack == WireCrack::Semicircular) {
        sketch.disc(centre, radius, Ink::Steel);
        const double half = std::acos(flaw / 2 / radius);
        sketch.shapes.push_back({arcPoints({centre.x, top}, flaw, pi / 2 - half, pi / 2 + half), Ink::Crack});
    } else {
        sketch.disc(centre, radius, Ink::Crack);
        sketch.disc(centre, radius - flaw, Ink::Steel);
    }
    sketch.dimensions = {{{centre.x, top + 2 * radius}, {centre.x, top}, radius + 12}};
    sketch.labels = {{{centre.x - 50, 12},
                      "a_{i} = " + formatQuantity(wire.initialDepth, units::mm, 3),
                      flawField,
                      Anchor::Right,
                      Point{centre.x, top + flaw / 2}},
                     {{centre.x + radius + 18, centre.y},
                      "d_{w} = " + formatQuantity(wire.diameter, units::mm),
                      {},
                      Anchor::Left},
                     {{centre.x, 156},
                      wire.crack == WireCrack::Semicircular ? "a wire with a semicircular flaw"
                                                            : "a wire with a crack all round",
                      crackField}};
    return sketch;
}

} // namespace staylife
