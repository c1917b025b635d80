#include "core/model/sections/plates/cut_search.h"

#include "core/base/memo.h"
#include "core/model/sections/plates/plate_section.h"

#include <algorithm>

namespace staylife {

NotchFactors rememberedFactors(const WeldSection& weld) {
    static Memo<NotchFactors> memo;
    return *memo.get(fmt::format("{} {} {} {} {}", weld.plateThickness, weld.rodThickness, weld.rodWidth,
                                 weld.leg, weld.poisson),
                     [&] { return notchFactorsOf(weld); });
}

CutSearch::CutSearch(PlateSection* owner) : Optimisation(owner, "half the thickness"), m_section(owner) {}

Point CutSearch::largestReach(const HangerPlate& plate) const {
    return {m_longestCut.optional().value_or(0.75 * plate.freeLength),
            m_widestCut.optional().value_or(0.75 * 2 * plate.halfWidthAt(0)) / 2};
}

/// The search allows no corner, so it cannot start from a shape with one.
CutSpline CutSearch::startOf(const HangerPlateShape& shape, const HangerPlate& plate) const {
    const double half = plate.section.rodWidth / 2;
    if (HangerPlate::cornerAngle(measure(shape.cut())) < pi + HangerPlate::leastCorner) {
        return shape.spline();
    }
    const Point most = largestReach(plate);
    return CutSpline::through(ovalCut(half, std::max(1.05 * half, std::min(1.5 * half, (half + most.y) / 2)),
                                      std::min(3 * half, 0.8 * most.x)),
                              false);
}

std::vector<ShapeLimit> CutSearch::limitsOf(const HangerPlate& plate, const std::optional<HangerBar>& bar,
                                            const CutSpline& start) const {
    const Point most = largestReach(plate);
    std::vector<ShapeLimit> limits{
        {"the plate's edges", std::bind_front(&HangerPlate::misfit, plate)},
        // Where the stress is low, a cut that need not be convex would grow dimples.
        {"the limit on concavity",
         [](const CutMeasures& shape) { return 0.1 * (shape.sharpestLeftTurn * shape.reach.x - 0.1); }},
        radiusLimit(plate.section.plateThickness / 2),
        {"the length limit", [most](const CutMeasures& shape) { return shape.reach.x / most.x - 1; }},
        {"the width limit", [most](const CutMeasures& shape) { return shape.reach.y / most.y - 1; }},
        {"the corner limit",
         [](const CutMeasures& shape) { return HangerPlate::cornerAngle(shape) / pi - 1; }}};
    if (bar && bar->plates) {
        const double usual = bar->tension / (usualNetStress * plate.section.plateThickness);
        const double least = std::min(usual, 0.99 * plate.netWidth(measure(start.cut())));
        limits.push_back({"the net width", [least, plate](const CutMeasures& shape) {
                              return (least - plate.netWidth(shape)) / plate.section.rodWidth;
                          }});
    }
    return limits;
}

SearchPlan CutSearch::planOf(const HangerPlate& plate, const CutSpline& start) const {
    const PlateModel model = plate.model(rememberedFactors(plate.section));

    const SolvedPlate first = solvePlate(model, start.cut(), 1);
    return {.model = model,
            .start = start,
            .tensionWeight = (1 - m_bendingWeight()) / first.tension.stresses.governing(),
            .bendingWeight = m_bendingWeight() / first.bending.value_or(first.tension).stresses.governing()};
}

std::optional<CutSpline> CutSearch::bestCut(const HangerPlateShape& shape, const HangerPlate& plate,
                                            const Run& run, CalcSheet& sheet) const {
    if (!isOn()) {
        return std::nullopt;
    }
    const CutSpline start = startOf(shape, plate);
    return describe(
        start, limitsOf(plate, shape.bar(), start), [&] { return planOf(plate, start); }, run, sheet);
}

} // namespace staylife
