#include "core/model/checks/sn/sn_figures.h"

#include "core/base/number_format.h"
#include "core/model/interfaces/spectrum_charts.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace staylife {
namespace {

std::vector<Point> curveCorners(const SnCurve& curve, double firstCycles, double lastCycles) {
    std::vector<Point> corners;
    for (const double cycles :
         {firstCycles, curve.kneeCycles, curve.cutOffCycles.value_or(lastCycles), lastCycles}) {
        corners.push_back({cycles, curve.rangeAt(cycles)});
    }
    return corners;
}

std::string withRange(std::string_view name, double range) {
    return fmt::format("{} {}", name, plainQuantity(range, units::MPa, 3));
}

} // namespace

Chart snChart(const SnResistance& resistance, const Spectrum& factored, double requiredLife) {
    const SnCurve& design = resistance.design;
    const std::vector<CycleClass> classes = factored.descending();
    const double repeats = requiredLife / factored.period;
    const double atLargest = classes.empty() ? 1e4 : classes.front().cycles * std::min(1.0, repeats);
    const double first =
        std::clamp(std::min(atLargest, design.endurance(factored.largestRange())) / 3, 1.0, 1e4);
    const double last = 3 * std::max({3e8, factored.totalCycles() * std::max(1.0, repeats),
                                      design.cutOffCycles.value_or(design.kneeCycles)});
    Series limits{"Knee and cut-off",
                  SeriesStyle::Points,
                  SeriesRole::Main,
                  {{design.kneeCycles, design.kneeRange()}},
                  {withRange("knee", design.kneeRange())}};
    if (design.cutOffCycles && *design.cutOffCycles > design.kneeCycles) {
        limits.points.push_back({*design.cutOffCycles, design.cutOffRange()});
        limits.pointLabels.push_back(withRange("cut-off", design.cutOffRange()));
    }
    Series fatigueLimit{"Fatigue limit", SeriesStyle::Dashed, SeriesRole::Main};
    if (resistance.usesFatigueLimit && design.kneeIsFatigueLimit) {
        fatigueLimit.points = {{design.kneeCycles, design.kneeRange()}, {last, design.kneeRange()}};
    }
    const auto spectrumIn = [](double time) { return "Load in " + plainText(formatDuration(time)); };
    return {"S-N curve",
            {"Cycles N", units::none, Scale::Logarithmic},
            {"Stress range", units::MPa, Scale::Logarithmic},
            {{"Characteristic", SeriesStyle::Dashed, SeriesRole::Reference,
              curveCorners(resistance.characteristic, first, last)},
             {"Design", SeriesStyle::Line, SeriesRole::Main, curveCorners(design, first, last)},
             fatigueLimit,
             {spectrumIn(requiredLife), SeriesStyle::Dashed, SeriesRole::Demand,
              exceedanceSteps(classes, repeats, first)},
             {spectrumIn(factored.period), SeriesStyle::Line, SeriesRole::Demand,
              exceedanceSteps(classes, 1, first)},
             limits}};
}

Sketch snSketch(const SnResistance& resistance, const SnSketchFields& fields) {
    const SnCurve& curve = resistance.characteristic;
    const SnCurve& design = resistance.design;
    const double first = std::min(8e4, curve.kneeCycles / 4);
    const double last = 10 * std::max(1e8, curve.cutOffCycles.value_or(curve.kneeCycles));
    const auto place = [&](double cycles, double range) {
        return Point{34 + 370 * std::log(cycles / first) / std::log(last / first),
                     16 + 106 * std::log(curve.rangeAt(first) / range) /
                              std::log(curve.rangeAt(first) / design.rangeAt(last))};
    };
    Sketch sketch;
    for (const SnCurve* drawn : {&curve, &design}) {
        Shape line{.ink = drawn == &design ? Ink::Signal : Ink::Outline};
        for (const Point& corner : curveCorners(*drawn, first, last)) {
            line.points.push_back(place(corner.x, corner.y));
        }
        sketch.shapes.push_back(line);
    }
    const Point category = place(referenceCycles, curve.rangeAt(referenceCycles));
    const Point knee = place(design.kneeCycles, design.kneeRange());
    sketch.line(category, {category.x, 146}, Ink::Guide);
    sketch.disc(knee, 3, Ink::Void);
    sketch.arrows = {{{{28, 146}, {412, 146}}}, {{{28, 146}, {28, 8}}}};
    const Point below = place(last / 4, design.rangeAt(last / 4));
    const Markup slopes = design.firstSlope == design.secondSlope
                              ? "m = " + formatNumber(design.firstSlope, 3)
                              : fmt::format("m₁ = {}, m₂ = {}", formatNumber(design.firstSlope, 3),
                                            formatNumber(design.secondSlope, 3));
    sketch.labels = {{{14, 16}, "Δσ"},
                     {{404, 158}, "N"},
                     {{category.x, 158}, "2×10^{6}"},
                     {{category.x + 26, 16},
                      "characteristic " + formatQuantity(curve.category, units::MPa, 3),
                      fields.category,
                      Anchor::Left,
                      category},
                     {{category.x - 14, 112},
                      "design " + formatQuantity(design.category, units::MPa, 3),
                      fields.resistanceFactor,
                      Anchor::Right,
                      place(referenceCycles, design.rangeAt(referenceCycles))},
                     {{410, 56},
                      slopes + (design.cutOffCycles ? ", cut-off" : ", no cut-off"),
                      fields.belowKnee,
                      Anchor::Right,
                      below}};
    return sketch;
}

} // namespace staylife
