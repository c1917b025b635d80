#pragma once

#include "core/solvers/sn/sn_curve.h"
#include "core/solvers/sn/spectrum.h"

#include <vector>

namespace staylife {

struct ClassDamage {
    double range = 0;
    double cycles = 0;
    double damage = 0;
};

struct MinerSum {
    std::vector<ClassDamage> classes{};
    double damage = 0;
    bool whollyBelowFatigueLimit = false; ///< Then no class does damage.
};

/// Palmgren-Miner: D = Σ n/N (ECCS manual, equation (1.4)). With `useFatigueLimit`, a spectrum that lies
/// wholly below the curve's fatigue limit does no damage.
[[nodiscard]] MinerSum minerSum(const Spectrum& spectrum, const SnCurve& curve, bool useFatigueLimit);

/// For display: the classes added up in at most `bandCount` equal bands, each named by its upper edge.
[[nodiscard]] std::vector<ClassDamage> inBands(const std::vector<ClassDamage>& classes,
                                               std::size_t bandCount);

} // namespace staylife
