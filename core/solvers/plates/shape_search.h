#pragma once

#include "core/solvers/plates/plate_model.h"

#include <stop_token>
#include <string_view>

namespace staylife {

struct ShapeLimit {
    std::string_view name{};
    /// By what share a shape breaks it; not positive if it keeps it.
    std::function<double(const CutMeasures&)> excess{};
};

struct SearchPlan {
    PlateModel model{};
    CutSpline start{};
    std::optional<double> area{}; ///< That every shape is scaled to.
    std::vector<ShapeLimit> limits{};
    /// The target is the sum of these times the peaks.
    double tensionWeight = 1;
    double bendingWeight = 0;
    std::size_t evaluations = 0;
    std::uint32_t seed = 0;

    /// The largest excess; 0 if the shape keeps all limits.
    [[nodiscard]] double misfit(const CutMeasures& shape) const;
    /// Two stretches, and one wave of the radius for each further control point. A hanger's cut also has its
    /// lobe.
    [[nodiscard]] std::size_t geneCount() const {
        return start.points.size() + (start.isMirroredAtStart ? 1 : 2);
    }
};

struct SearchState {
    std::optional<CutSpline> best{}; ///< Of the shapes within the limits.
    std::vector<Point> history{};    ///< Its target against the evaluations so far, wherever it changed.
    std::size_t evaluations = 0;
    std::size_t tangled = 0;
    std::size_t meshes = 1;
};

/// Calls `report` after each generation. On a stop request it returns the best so far. One seed gives one
/// shape on any number of threads. Throws MeshFault.
[[nodiscard]] SearchState searchShape(const SearchPlan& plan,
                                      const std::function<void(const SearchState&)>& report = {},
                                      const std::stop_token& stop = {});

} // namespace staylife
