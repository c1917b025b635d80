#pragma once

#include "core/solvers/sn/sn_curve.h"
#include "core/solvers/sn/spectrum.h"

namespace staylife {

/// Miner's sum of one spectrum for any factor on its ranges, from cumulative sums of its classes. A factor on
/// the strength is the inverse of one on the ranges, so this serves a whole family of parallel curves.
class DamageSums {
public:
    DamageSums(const Spectrum& spectrum, const SnCurve& curve, bool useFatigueLimit);

    [[nodiscard]] double damageWith(double rangeFactor) const;

private:
    SnCurve m_curve;
    double m_kneeRange;
    double m_cutOffRange;
    bool m_hasFatigueLimit;
    std::vector<double> m_ranges;       ///< Descending.
    std::vector<double> m_onFirstSlope; ///< The damage of the classes before each, if they lie on that slope.
    std::vector<double> m_onSecondSlope; ///< That of each class and those after it.
};

} // namespace staylife
