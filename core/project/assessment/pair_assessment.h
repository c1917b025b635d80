#pragma once

#include "core/project/assessment/prepared_check.h"

#include <span>

namespace staylife {

/// A life that falls steeply under a load of this multiple has little margin [ours].
inline constexpr double marginFactor = 1.1;

struct Aside {
    std::function<Spectrum()> stressesAtMargin{};
    Markup periodInWords{};
    double leastDamage = 0; ///< Of loads that act together: the sum of their own damages.
};

/// Gives a result that names its load and check the damage, the life and all that follows from them. Returns
/// whether the least damage decided.
bool assessDemand(const PreparedCheck& prepared, const Demand& demand, Result& result, const Aside& aside);

[[nodiscard]] Result assessPair(const Load& load, const LoadCycles& ofLoad, const PreparedCheck& prepared,
                                double requiredLife, const std::stop_token& stop);

} // namespace staylife
