#pragma once

#include "core/model/checks/sn/sn_resistance.h"
#include "core/model/interfaces/check.h"

namespace staylife {

struct EquivalentRule {
    SnResistance curves{};
    std::optional<double> typedFactor{};
    bool isShear = false;
};

struct EquivalentRules {
    EquivalentRule main{};
    std::optional<EquivalentRule> shear{};
    bool prefersCode = true;
    std::string path{};
};

/// λ both ways, the equivalent ranges and their utilisations. Returns the damage over the load's period.
[[nodiscard]] double recordEquivalentCheck(const EquivalentRules& rules, const Demand& demand,
                                           CalcSheet& sheet);

} // namespace staylife
