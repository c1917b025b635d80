#pragma once

#include "core/model/checks/crack_growth/loaded_crack.h"

namespace staylife {

[[nodiscard]] Chart crackDepthChart(const LoadedCrack& crack);
/// The growth law, with the part of it that the largest range passes through.
[[nodiscard]] Chart growthRateChart(const LoadedCrack& crack);
[[nodiscard]] Chart failureDiagramChart(const LoadedCrack& crack, const FailureDiagram& diagram,
                                        const FailureScan& scan);

/// The inputs that the sketch's dimensions belong to.
struct CrackSketchFields {
    std::string_view initialDepth{};
    std::string_view finalDepth{};
    std::string_view geometry{};
};

[[nodiscard]] Sketch crackSketch(const CrackedRod& rod, const CrackSketchFields& fields);

} // namespace staylife
