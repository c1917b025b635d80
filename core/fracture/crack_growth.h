#pragma once

#include "core/fracture/growth_rate.h"

#include <cstdint>
#include <functional>
#include <vector>

namespace staylife {

struct CrackPath {
    std::function<double(double depth)> geometryFactor{};
    double initialDepth = 0;
    double finalDepth = 0;

    /// ΔK per unit of stress range: Y·√(πa).
    [[nodiscard]] double unitIntensity(double depth) const;
};

enum class GrowthEnd : std::uint8_t { FinalDepthReached, NeverStarts, Arrested };

struct CrackState {
    double depth = 0;
    double cycles = 0;
};

struct CrackGrowth {
    /// The history divides the path into this many steps, each deeper than the last by the same factor.
    static constexpr std::size_t steps = 128;

    GrowthEnd end = GrowthEnd::FinalDepthReached;
    std::vector<CrackState> history{};           ///< From the initial depth to where growth ends.
    std::vector<double> cyclesByActiveClasses{}; ///< Empty unless the final depth is reached.

    /// Infinite unless the final depth is reached.
    [[nodiscard]] double cyclesToFailure() const;
};

/// N = ∫ da/(da/dN), so the cost does not depend on the life. The rate jumps wherever a class passes the
/// threshold, and Y·√a is not monotonic, so a class may do that several times: the integral is split at
/// every such depth, and each smooth piece takes a Gauss rule in ln a.
[[nodiscard]] CrackGrowth growCrack(const CrackPath& path, const SpectrumGrowthRate& rate);

} // namespace staylife
