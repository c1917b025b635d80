#include "core/fracture/growth_rate.h"

#include <algorithm>
#include <cmath>

namespace staylife {

double ParisLaw::rate(double intensityRange) const {
    return intensityRange > threshold ? constant * std::pow(intensityRange, exponent) : 0;
}

SpectrumGrowthRate::SpectrumGrowthRate(const Spectrum& spectrum, const ParisLaw& law)
    : m_law(law), m_meanPowers{0} {
    const double total = spectrum.totalCycles();
    for (const CycleClass& one : spectrum.descending()) {
        m_thresholds.push_back(law.threshold / one.range);
        m_meanPowers.push_back(m_meanPowers.back() + one.cycles / total * std::pow(one.range, law.exponent));
    }
}

std::size_t SpectrumGrowthRate::activeClasses(double unitIntensity) const {
    return static_cast<std::size_t>(std::ranges::lower_bound(m_thresholds, unitIntensity) -
                                    m_thresholds.begin());
}

double SpectrumGrowthRate::effectiveRange(std::size_t active) const {
    return std::pow(m_meanPowers.at(active), 1 / m_law.exponent);
}

double SpectrumGrowthRate::rate(double unitIntensity, std::size_t active) const {
    return m_law.constant * std::pow(unitIntensity, m_law.exponent) * m_meanPowers.at(active);
}

} // namespace staylife
