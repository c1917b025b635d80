#pragma once

#include <functional>
#include <span>
#include <vector>

namespace staylife {

struct CrackPath {
    std::function<double(double depth)> geometryFactor{};
    double initialDepth = 0;
    double finalDepth = 0;

    /// ΔK per unit of stress range: Y·√(πa).
    [[nodiscard]] double unitIntensity(double depth) const;
    /// Divides the path into steps, each deeper than the last by the same factor.
    [[nodiscard]] double depthAt(std::size_t step, std::size_t steps) const;
    /// How many steps of at most 5 % it takes.
    [[nodiscard]] std::size_t leastSteps() const;
    /// Ascending, with both ends: the depths within one such step at which the unit intensity turns, or
    /// passes one of the ascending `breaks`.
    [[nodiscard]] std::vector<double> smoothPieces(double from, double to,
                                                   std::span<const double> breaks) const;
};

} // namespace staylife
