#pragma once

#include "core/solvers/crack_growth/crack_path.h"
#include "core/solvers/crack_growth/growth_rate.h"

#include <cstdint>

namespace staylife {

enum class GrowthEnd : std::uint8_t { FinalDepthReached, NeverStarts, Arrested };

struct CrackState {
    double depth = 0;
    double cycles = 0;
};

struct CrackGrowth {
    /// The steps of a history, unless fewer are asked for.
    static constexpr std::size_t steps = 128;

    GrowthEnd end = GrowthEnd::FinalDepthReached;
    std::vector<CrackState> history{};     ///< From the initial depth to where growth ends.
    std::vector<ByStage> cyclesByRegime{}; ///< Empty unless the final depth is reached.

    /// Infinite unless the final depth is reached.
    [[nodiscard]] double cyclesToFailure() const;
};

/// N = ∫ da/(da/dN), so the cost does not depend on the life. The rate jumps wherever a class passes the
/// threshold, and Y·√a is not monotonic, so a class may do that several times: the integral is split at
/// every such depth, and each smooth piece takes a Gauss rule in ln a. A path without length takes no cycles.
[[nodiscard]] CrackGrowth growCrack(const CrackPath& path, const SpectrumGrowthRate& rate,
                                    std::size_t steps = CrackGrowth::steps);

/// Over another stretch than the path's own.
[[nodiscard]] double cyclesBetween(const CrackPath& path, const SpectrumGrowthRate& rate, double from,
                                   double to);

/// The depth after so many cycles, which is the last depth once growth has ended.
[[nodiscard]] double depthAfter(const CrackPath& path, const SpectrumGrowthRate& rate,
                                const CrackGrowth& growth, double cycles);

/// The largest depth on the path from which its end takes at least these cycles; zero if there is none.
[[nodiscard]] double deepestStartLasting(const CrackPath& path, const SpectrumGrowthRate& rate,
                                         double cycles);

} // namespace staylife
