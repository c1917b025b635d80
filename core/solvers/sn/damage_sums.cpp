#include "core/solvers/sn/damage_sums.h"

#include <algorithm>
#include <cmath>

namespace staylife {

DamageSums::DamageSums(const Spectrum& spectrum, const SnCurve& curve, bool useFatigueLimit)
    : m_curve(curve), m_kneeRange(curve.kneeRange()), m_cutOffRange(curve.cutOffRange()),
      m_hasFatigueLimit(useFatigueLimit && curve.kneeIsFatigueLimit), m_onFirstSlope{0} {
    const std::vector<CycleClass> classes = spectrum.descending();
    const auto damageOf = [&](const CycleClass& one, double slope) {
        return one.cycles / curve.kneeCycles * std::pow(one.range / m_kneeRange, slope);
    };
    for (const CycleClass& one : classes) {
        m_ranges.push_back(one.range);
        m_onFirstSlope.push_back(m_onFirstSlope.back() + damageOf(one, curve.firstSlope));
    }
    m_onSecondSlope.resize(classes.size() + 1);
    for (std::size_t index = classes.size(); index-- > 0;) {
        m_onSecondSlope[index] = m_onSecondSlope[index + 1] + damageOf(classes[index], curve.secondSlope);
    }
}

double DamageSums::damageWith(double rangeFactor) const {
    const auto reaching = [&](double limit) {
        const auto end = std::ranges::partition_point(
            m_ranges, [&](double range) { return range * rangeFactor >= limit; });
        return static_cast<std::size_t>(end - m_ranges.begin());
    };
    const std::size_t onFirst = reaching(m_kneeRange);
    if (onFirst == 0 && m_hasFatigueLimit) {
        return 0;
    }
    return m_onFirstSlope[onFirst] * std::pow(rangeFactor, m_curve.firstSlope) +
           (m_onSecondSlope[onFirst] - m_onSecondSlope[std::max(onFirst, reaching(m_cutOffRange))]) *
               std::pow(rangeFactor, m_curve.secondSlope);
}

} // namespace staylife
