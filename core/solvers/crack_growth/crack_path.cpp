#include "core/solvers/crack_growth/crack_path.h"

#include "core/solvers/statistics/roots.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace staylife {
namespace {

/// Splits one step where the unit intensity turns. A step is short enough to hold at most one turn.
std::vector<double> monotonicPieces(const CrackPath& path, double from, double to) {
    const double nudge = (to - from) * 1e-6;
    const bool startsRising = path.unitIntensity(from + nudge) > path.unitIntensity(from);
    const bool endsRising = path.unitIntensity(to) > path.unitIntensity(to - nudge);
    if (startsRising == endsRising) {
        return {from, to};
    }
    const auto highestAtTurn = [&](double depth) {
        return (startsRising ? 1 : -1) * path.unitIntensity(depth);
    };
    return {from, peakBetween(highestAtTurn, from, to), to};
}

} // namespace

double CrackPath::unitIntensity(double depth) const {
    return geometryFactor(depth) * std::sqrt(std::numbers::pi * depth);
}

double CrackPath::depthAt(std::size_t step, std::size_t steps) const {
    const double share = static_cast<double>(step) / static_cast<double>(steps);
    return step == steps ? finalDepth : initialDepth * std::pow(finalDepth / initialDepth, share);
}

std::size_t CrackPath::leastSteps() const {
    return 1 + static_cast<std::size_t>(std::max(0.0, std::log(finalDepth / initialDepth) / 0.05));
}

std::vector<double> CrackPath::smoothPieces(double from, double to, std::span<const double> breaks) const {
    std::vector<double> depths = monotonicPieces(*this, from, to);
    for (std::size_t piece = depths.size() - 1; piece > 0; --piece) {
        const double start = depths[piece - 1];
        const double end = depths[piece];
        const auto [least, most] = std::minmax({unitIntensity(start), unitIntensity(end)});
        for (const double passed :
             std::span(std::ranges::lower_bound(breaks, least), std::ranges::lower_bound(breaks, most))) {
            depths.push_back(
                rootBetween([&](double depth) { return unitIntensity(depth) - passed; }, start, end));
        }
    }
    std::ranges::sort(depths);
    depths.erase(std::ranges::unique(depths).begin(), depths.end());
    return depths;
}

} // namespace staylife
