#include "core/fracture/growth_rate.h"

#include <algorithm>
#include <cmath>
#include <numeric>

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

std::vector<double> SpectrumGrowthRate::shares(const Spectrum& spectrum,
                                               std::span<const double> cyclesByActiveClasses) const {
    const double life = std::accumulate(cyclesByActiveClasses.begin(), cyclesByActiveClasses.end(), 0.0);
    // A class grows the crack whenever at least as many classes are active as its rank.
    std::vector<double> weightFromRank(m_meanPowers.size() + 1);
    for (std::size_t active = cyclesByActiveClasses.size(); active-- > 1;) {
        weightFromRank[active] =
            weightFromRank[active + 1] + (cyclesByActiveClasses[active] > 0
                                              ? cyclesByActiveClasses[active] / life / m_meanPowers[active]
                                              : 0);
    }
    const double total = spectrum.totalCycles();
    std::vector<double> result;
    for (const CycleClass& one : spectrum.classes) {
        const bool counts = one.range > 0 && one.cycles > 0;
        result.push_back(counts ? one.cycles / total * std::pow(one.range, m_law.exponent) *
                                      weightFromRank.at(activeClasses(m_law.threshold / one.range) + 1)
                                : 0);
    }
    return result;
}

double SpectrumGrowthRate::rate(double unitIntensity, std::size_t active) const {
    return m_law.constant * std::pow(unitIntensity, m_law.exponent) * m_meanPowers.at(active);
}

} // namespace staylife
