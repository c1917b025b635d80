#pragma once

#include "core/checks/crack_problem.h"
#include "core/fracture/geometry_factor.h"
#include "core/model/check.h"

namespace staylife {

[[nodiscard]] Chart crackDepthChart(const CrackProblem& crack, const CrackGrowth& growth,
                                    const Demand& demand);

/// The growth law, with the part of it that the largest range passes through.
[[nodiscard]] Chart growthRateChart(const CrackProblem& crack, const CrackGrowth& growth,
                                    double largestRange);

/// The inputs that the sketch's dimensions belong to.
struct CrackSketchFields {
    std::string_view initialDepth{};
    std::string_view finalDepth{};
    std::string_view geometry{};
};

[[nodiscard]] Sketch crackSketch(const CrackProblem& crack, CrackGeometry geometry,
                                 const CrackSketchFields& fields);

} // namespace staylife
