#include "core/model/checks/crack_growth/crack_figures.h"

#include <algorithm>
#include <cmath>

namespace staylife {
namespace {

/// The part of a disc within `depth` of its top.
Shape topSegment(Point centre, double radius, double depth, Ink ink) {
    const double half = std::acos(1 - depth / radius);
    return {arcPoints(centre, radius, -pi / 2 - half, -pi / 2 + half), ink};
}

std::string_view loadingName(const CrackGeometry& geometry) {
    if (geometry.axialShare == 0) {
        return "bending";
    }
    return geometry.axialShare == 1 ? "tension" : "combined";
}

} // namespace

Chart crackDepthChart(const LoadedCrack& crack) {
    const double timePerCycle = crack.timePerCycle();
    Series depth{"Crack depth", SeriesStyle::Line, SeriesRole::Main};
    for (const CrackState& state : crack.growth.history) {
        depth.points.push_back({state.cycles, state.depth});
    }
    const Point last = depth.points.back();
    if (crack.growth.end != GrowthEnd::FinalDepthReached) {
        depth.points.push_back({last.x > 0 ? 2 * last.x : crack.demand->requiredLife / timePerCycle, last.y});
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

Chart growthRateChart(const LoadedCrack& crack) {
    const ParisLaw& law = crack.rod.law;
    const ParisLaw unlimited{law.constant, law.exponent, 0, law.stageA};
    const auto onLaw = [&](double intensity) { return Point{intensity, unlimited.rate(intensity)}; };
    const double largestRange = crack.factored.largestRegularRange();
    const double atStart = largestRange * crack.path.unitIntensity(crack.path.initialDepth);
    const double atEnd = largestRange * crack.path.unitIntensity(crack.growth.history.back().depth);
    const double lowest = law.threshold > 0 ? law.threshold : atStart / 2;
    const double highest = std::max({10 * lowest, 1.5 * atStart, 1.5 * atEnd});
    const Point foot = onLaw(lowest);

    Chart chart{"Growth rate against ΔK",
                {"Stress intensity range ΔK", units::stressIntensity, Scale::Logarithmic},
                {"Growth rate da/dN", units::mmPerCycle, Scale::Logarithmic},
                {{law.stageA ? "Two-stage law" : "Paris law",
                  SeriesStyle::Line,
                  SeriesRole::Main,
                  {foot, onLaw(std::clamp(law.transition(), lowest, highest)), onLaw(highest)}}}};
    if (law.threshold > 0) {
        chart.series.push_back(
            {"Threshold", SeriesStyle::Dashed, SeriesRole::Limit, {{foot.x, foot.y / 10}, foot}});
    }
    if (crack.growth.end == GrowthEnd::NeverStarts) {
        chart.series.push_back({"Largest ΔK: no growth",
                                SeriesStyle::Dashed,
                                SeriesRole::Demand,
                                {{atStart, foot.y / 10}, {atStart, foot.y}}});
    } else {
        chart.series.push_back(
            {"Largest range",
             SeriesStyle::Points,
             SeriesRole::Demand,
             {onLaw(atStart), onLaw(atEnd)},
             {"start", crack.growth.end == GrowthEnd::Arrested ? "arrest" : "final depth"}});
    }
    return chart;
}

Chart failureDiagramChart(const LoadedCrack& crack, const FailureDiagram& diagram, const FailureScan& scan) {
    constexpr std::size_t steps = 100;
    const auto drawn = [&](double depth) {
        const AssessmentPoint point = scan.pointAt(depth);
        return Point{point.loadRatio, point.fractureRatio};
    };
    Series line{diagram.kind == DiagramKind::Level2A ? "Level 2A" : "Option 1", SeriesStyle::Line,
                SeriesRole::Limit};
    Series path{"Path of the crack"};
    for (std::size_t step = 0; step <= steps; ++step) {
        const double ratio = diagram.largestLoadRatio() * static_cast<double>(step) / steps;
        line.points.push_back({ratio, diagram.allowedFractureRatio(ratio)});
        path.points.push_back(drawn(crack.path.depthAt(step, steps)));
    }
    line.points.push_back({diagram.largestLoadRatio(), 0});
    const auto mark = [&](std::string_view name, double depth, SeriesRole role) {
        return Series{plainMessage(Markup(name) + formatQuantity(depth, units::mm, 3)),
                      SeriesStyle::Points,
                      role,
                      {drawn(depth)}};
    };
    Chart chart{"Failure assessment diagram",
                {"Load ratio Lr"},
                {"Fracture ratio Kr"},
                {line, mark("Flaw of ", crack.path.initialDepth, SeriesRole::Other)}};
    if (!crack.failsAtOnce()) {
        chart.series.insert(chart.series.end(),
                            {path, mark("End at ", crack.path.finalDepth, SeriesRole::Demand)});
    }
    return chart;
}

Sketch crackSketch(const CrackedRod& rod, const CrackSketchFields& fields) {
    constexpr Point centre{160, 80};
    constexpr double radius = 58;
    constexpr double top = centre.y - radius;
    const double scale = 2 * radius / rod.diameter;
    // The diagram's depth differs from load to load, so it is drawn at a typical one.
    const double finalDepth =
        rod.criterion ? std::min(rod.depthLimit, std::max(rod.diameter / 2, 1.1 * rod.initialDepth))
                      : rod.depthLimit;
    const double final = finalDepth * scale;
    const double initial = std::max(1.5, rod.initialDepth * scale);
    Sketch sketch;
    sketch.disc(centre, radius, Ink::Steel);
    sketch.shapes.push_back(topSegment(centre, radius, final, Ink::Crack));
    sketch.shapes.push_back(topSegment(centre, radius, initial, Ink::Support));

    constexpr double stressAxis = 362;
    sketch.shapes.push_back({{{stressAxis, top},
                              {stressAxis + 32, top},
                              {stressAxis + 32 * (2 * rod.geometry.axialShare - 1), top + 2 * radius},
                              {stressAxis, top + 2 * radius},
                              {stressAxis, top}},
                             Ink::Signal});
    sketch.dimensions = {{{centre.x, top}, {centre.x, top + final}, radius + 12, fields.finalDepth},
                         {{centre.x, top + 2 * radius}, {centre.x, top}, radius + 12}};
    sketch.labels = {
        {{centre.x - radius - 18, top + final / 2},
         rod.criterion ? "a_{f} at failure" : "a_{f} = " + formatQuantity(finalDepth, units::mm, 3),
         fields.finalDepth,
         Anchor::Right},
        {{centre.x + 22, 9},
         "a_{i} = " + formatQuantity(rod.initialDepth, units::mm, 3),
         fields.initialDepth,
         Anchor::Left,
         Point{centre.x, top + initial}},
        {{centre.x + radius + 18, centre.y},
         "d = " + formatQuantity(rod.diameter, units::mm),
         {},
         Anchor::Left},
        {{stressAxis, 156}, Markup(loadingName(rod.geometry)), fields.geometry},
        {{centre.x, 156}, "cracked section"}};
    return sketch;
}

} // namespace staylife
