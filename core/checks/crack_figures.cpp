#include "core/checks/crack_figures.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace staylife {
namespace {

/// The part of a disc within `depth` of its top.
Shape topSegment(Point centre, double radius, double depth, Ink ink) {
    const double half = std::acos(1 - depth / radius);
    return {arcPoints(centre, radius, -std::numbers::pi / 2 - half, -std::numbers::pi / 2 + half), ink};
}

} // namespace

Chart crackDepthChart(const CrackProblem& crack, const CrackGrowth& growth, const Demand& demand) {
    const double timePerCycle = demand.stresses.period / demand.stresses.totalCycles();
    Series depth{"Crack depth", SeriesStyle::Line, SeriesRole::Main};
    for (const CrackState& state : growth.history) {
        depth.points.push_back({state.cycles, state.depth});
    }
    const Point last = depth.points.back();
    if (growth.end != GrowthEnd::FinalDepthReached) {
        depth.points.push_back({last.x > 0 ? 2 * last.x : demand.requiredLife / timePerCycle, last.y});
    }
    const double end = depth.points.back().x;
    const Series limit{"Final depth",
                       SeriesStyle::Dashed,
                       SeriesRole::Limit,
                       {{0, crack.path.finalDepth}, {end, crack.path.finalDepth}}};
    return {"Crack depth",
            {"Cycles N"},
            {"Crack depth a", units::mm},
            {depth, limit},
            SecondAxis{"Time", suitableTimeUnit(end * timePerCycle), timePerCycle}};
}

Chart growthRateChart(const CrackProblem& crack, const CrackGrowth& growth, double largestRange) {
    const ParisLaw unlimited{crack.law.constant, crack.law.exponent};
    const auto onLaw = [&](double intensity) { return Point{intensity, unlimited.rate(intensity)}; };
    const double atStart = largestRange * crack.path.unitIntensity(crack.path.initialDepth);
    const double atEnd = largestRange * crack.path.unitIntensity(growth.history.back().depth);
    const double lowest = crack.law.threshold > 0 ? crack.law.threshold : atStart / 2;
    const Point foot = onLaw(lowest);

    Chart chart{"Growth rate against ΔK",
                {"Stress intensity range ΔK", units::stressIntensity, Scale::Logarithmic},
                {"Growth rate da/dN", units::mmPerCycle, Scale::Logarithmic},
                {{"Paris law",
                  SeriesStyle::Line,
                  SeriesRole::Main,
                  {foot, onLaw(std::max({10 * lowest, 1.5 * atStart, 1.5 * atEnd}))}}}};
    if (crack.law.threshold > 0) {
        chart.series.push_back(
            {"Threshold", SeriesStyle::Dashed, SeriesRole::Limit, {{foot.x, foot.y / 10}, foot}});
    }
    if (growth.end == GrowthEnd::NeverStarts) {
        chart.series.push_back({"Largest ΔK: no growth",
                                SeriesStyle::Dashed,
                                SeriesRole::Demand,
                                {{atStart, foot.y / 10}, {atStart, foot.y}}});
    } else {
        chart.series.push_back({"Largest range",
                                SeriesStyle::Points,
                                SeriesRole::Demand,
                                {onLaw(atStart), onLaw(atEnd)},
                                {"start", growth.end == GrowthEnd::Arrested ? "arrest" : "final depth"}});
    }
    return chart;
}

Sketch crackSketch(const CrackProblem& crack, CrackGeometry geometry, const CrackSketchFields& fields) {
    constexpr Point centre{160, 80};
    constexpr double radius = 58;
    constexpr double top = centre.y - radius;
    const double scale = 2 * radius / crack.diameter;
    const double final = crack.path.finalDepth * scale;
    Sketch sketch;
    sketch.disc(centre, radius, Ink::Steel);
    sketch.shapes.push_back(topSegment(centre, radius, final, Ink::Crack));
    sketch.shapes.push_back(
        topSegment(centre, radius, std::max(1.5, crack.path.initialDepth * scale), Ink::Support));

    constexpr double stressAxis = 362;
    const double atBottom = geometry == CrackGeometry::ThreadBending ? -32 : 32;
    sketch.shapes.push_back({{{stressAxis, top},
                              {stressAxis + 32, top},
                              {stressAxis + atBottom, top + 2 * radius},
                              {stressAxis, top + 2 * radius},
                              {stressAxis, top}},
                             Ink::Signal});
    sketch.dimensions = {{{centre.x, top}, {centre.x, top + final}, radius + 12, fields.finalDepth},
                         {{centre.x, top + 2 * radius}, {centre.x, top}, radius + 12}};
    sketch.labels = {{{centre.x - radius - 18, top + final / 2},
                      "a_{f} = " + formatQuantity(crack.path.finalDepth, units::mm, 3),
                      fields.finalDepth,
                      Anchor::Right},
                     {{centre.x + 22, 9},
                      "a_{i} = " + formatQuantity(crack.path.initialDepth, units::mm, 3),
                      fields.initialDepth,
                      Anchor::Left,
                      Point{centre.x, top + std::max(1.5, crack.path.initialDepth * scale)}},
                     {{centre.x + radius + 18, centre.y},
                      "d = " + formatQuantity(crack.diameter, units::mm),
                      {},
                      Anchor::Left},
                     {{stressAxis, 156},
                      geometry == CrackGeometry::ThreadBending ? "bending" : "tension",
                      fields.geometry},
                     {{centre.x, 156}, "cracked section"}};
    return sketch;
}

} // namespace staylife
