#pragma once

#include "core/model/sections/plates/hanger_plate_shape.h"
#include "core/model/sections/plates/optimisation.h"

namespace staylife {

/// The plane model's factors of a weld, which are solved once for each size.
[[nodiscard]] NotchFactors rememberedFactors(const WeldSection& weld);

/// The optimisation of a hanger plate's cut: where it starts, what it weighs, and its limits.
class CutSearch : public Optimisation {
public:
    explicit CutSearch(PlateSection* owner);

    /// Nothing if the search is off, or gives no shape. `plate` is that of the shape, as it is bent.
    std::optional<CutSpline> bestCut(const HangerPlateShape& shape, const HangerPlate& plate, const Run& run,
                                     CalcSheet& sheet) const;

private:
    [[nodiscard]] Point largestReach(const HangerPlate& plate) const;
    [[nodiscard]] CutSpline startOf(const HangerPlateShape& shape, const HangerPlate& plate) const;
    [[nodiscard]] std::vector<ShapeLimit>
    limitsOf(const HangerPlate& plate, const std::optional<HangerBar>& bar, const CutSpline& start) const;
    [[nodiscard]] SearchPlan planOf(const HangerPlate& plate, const CutSpline& start) const;

    Item* m_section;
    NumberField m_bendingWeight{m_section,
                                {.key = "bending_weight",
                                 .label = "Weight of bending",
                                 .symbol = "w_{b}",
                                 .help = "The share of bending in the objective; the rest is tension. Each "
                                         "peak stress is relative to that of the starting shape.",
                                 .citation = asAssumed,
                                 .shownIf = [this] { return isOn(); }},
                                {.range = {0, 1}, .initial = 0.8}};
    NumberField m_longestCut{m_section,
                             {.key = "longest_cut_mm",
                              .label = "Longest cut",
                              .symbol = "l_{max}",
                              .help = "A limit of the search.",
                              .citation = asAssumed,
                              .shownIf = [this] { return isOn(); }},
                             {.unit = units::mm, .range = {5, 1e4}, .ifEmpty = "3/4 of the free length"}};
    NumberField m_widestCut{m_section,
                            {.key = "widest_cut_mm",
                             .label = "Widest cut",
                             .symbol = "b_{max}",
                             .help = "A limit of the search. It must leave room round the rod's corners.",
                             .citation = asAssumed,
                             .shownIf = [this] { return isOn(); }},
                            {.unit = units::mm, .range = {5, 1e4}, .ifEmpty = "3/4 of the width there"}};
};

} // namespace staylife
