#pragma once

#include "core/solvers/sn/spectrum.h"
#include "core/solvers/traffic/influence_line.h"
#include "core/solvers/traffic/vehicles.h"

namespace staylife {

/// One vehicle over an influence line, alone and without dynamics. A point is the place of the leading axle,
/// and the effect.
struct Crossing {
    std::vector<Point> history{}; ///< Exact when drawn straight. It starts and ends at zero.
    Point highest{};
    Point lowest{};
    std::vector<CycleClass> cycles{}; ///< Counted as a closed loop; the largest range first.

    [[nodiscard]] double range() const { return highest.y - lowest.y; }
};

[[nodiscard]] Crossing crossingOf(const Vehicle& vehicle, const InfluenceLine& line);

} // namespace staylife
