#pragma once

#include "core/solvers/crack_growth/crack_path.h"
#include "core/solvers/crack_growth/growth_rate.h"

namespace staylife {

/// The cycles between any two depths of one path, for the price of its two end pieces.
class GrowthTable {
public:
    /// The pieces are split at `breaks`, which need only hold the rate's larger ones. `rate` must outlive
    /// this.
    GrowthTable(CrackPath path, const SpectrumGrowthRate& rate, std::span<const double> breaks);

    /// Infinite if the crack stalls on the way.
    [[nodiscard]] double cyclesBetween(double from, double to) const;

private:
    struct Node {
        double depth = 0;
        double cyclesToEnd = 0; ///< Without the pieces in which the crack stalls.
        std::size_t stallsToEnd = 0;
    };

    [[nodiscard]] double withinPiece(double from, double to) const;

    CrackPath m_path;
    const SpectrumGrowthRate* m_rate;
    std::vector<Node> m_nodes;
};

} // namespace staylife
