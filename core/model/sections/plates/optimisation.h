#pragma once

#include "core/calcsheet/calc_sheet.h"
#include "core/calcsheet/sketch.h"
#include "core/fields/cached_result.h"
#include "core/fields/flag_field.h"
#include "core/fields/number_field.h"
#include "core/model/interfaces/run.h"
#include "core/solvers/plates/shape_search.h"

namespace staylife {

class PlateSection;

/// The active inputs of an item, as one text.
[[nodiscard]] std::string inputsAsText(const Item& item);

/// The search for a better cut: its switch, its settings and its kept result.
class Optimisation {
public:
    /// `usualRadius` says what an empty least radius stands for.
    Optimisation(PlateSection* owner, std::string_view usualRadius);

    [[nodiscard]] bool isOn() const { return m_switch(); }
    /// `usualRadius` holds if none is entered.
    [[nodiscard]] ShapeLimit radiusLimit(double usualRadius) const;

    /// The kept or the newly found shape, with the search's steps and chart. Nothing in a preview, or if no
    /// shape keeps the limits. `planOf` is called only for a search, as it may solve a model. After a stop
    /// request it offers the best shape so far for keeping, and throws Stopped.
    std::optional<CutSpline> describe(const CutSpline& start, std::span<const ShapeLimit> limits,
                                      const std::function<SearchPlan()>& planOf, const Run& run,
                                      CalcSheet& sheet) const;
    /// Says on the sketch that the lives belong to another shape.
    void label(Sketch& sketch) const;
    /// Offers the shape as an input, from which it can be dragged on.
    void propose(const CutSpline& shape, Markup finding, CalcSheet& sheet) const;

private:
    [[nodiscard]] SearchState search(SearchPlan plan, std::span<const ShapeLimit> limits,
                                     const Run& run) const;

    FlagField m_switch;
    NumberField m_leastRadius;
    NumberField m_evaluations;
    NumberField m_seed;
    CachedResult m_cached;
    const PlateSection* m_owner;
};

} // namespace staylife
