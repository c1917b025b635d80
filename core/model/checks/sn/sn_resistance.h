#pragma once

#include "core/calcsheet/citation.h"
#include "core/fields/range.h"
#include "core/solvers/sn/sn_curve.h"

namespace staylife {

/// All that the damage sum needs from an S-N check.
struct SnResistance {
    SnCurve characteristic{};
    SnCurve design{};
    Citation shape{};
    double loadFactor = 1;
    bool usesFatigueLimit = true;
    std::optional<Range> tested{}; ///< For a fitted curve: the ranges of its tests.
};

} // namespace staylife
