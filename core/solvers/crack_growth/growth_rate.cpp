#include "core/solvers/crack_growth/growth_rate.h"

#include <algorithm>
#include <cmath>

namespace staylife {

double GrowthStage::rate(double intensityRange) const {
    return constant * std::pow(intensityRange, exponent);
}

double ParisLaw::transition() const {
    return stageA ? std::pow(constant / stageA->constant, 1 / (stageA->exponent - exponent)) : 0;
}

double ParisLaw::rate(double intensityRange) const {
    if (intensityRange <= threshold) {
        return 0;
    }
    return std::min(stageB().rate(intensityRange), stageA.value_or(stageB()).rate(intensityRange));
}

ParisLaw ParisLaw::fasterBy(double factor) const {
    ParisLaw law = *this;
    law.constant *= factor;
    if (law.stageA) {
        law.stageA->constant *= factor;
    }
    return law;
}

SpectrumGrowthRate::SpectrumGrowthRate(const Spectrum& spectrum, const ParisLaw& law)
    : m_law(law), m_stageBFrom(std::max(law.threshold, law.transition())), m_regimes(1) {
    const std::vector<CycleClass> classes = spectrum.descending();
    const double total = spectrum.totalCycles();
    const bool hasStageA = m_stageBFrom > law.threshold;
    // From the small ranges up, so that the difference for a run of classes loses no digits.
    std::vector<double> stageAFrom(classes.size() + 1);
    for (std::size_t index = classes.size(); hasStageA && law.stageA && index-- > 0;) {
        stageAFrom[index] = stageAFrom[index + 1] + classes[index].cycles / total *
                                                        std::pow(classes[index].range, law.stageA->exponent);
    }
    std::size_t growing = 0;
    std::size_t inStageB = 0;
    double stageBPower = 0;
    while (inStageB < classes.size()) {
        const bool starts = hasStageA && growing < classes.size() &&
                            law.threshold / classes[growing].range < m_stageBFrom / classes[inStageB].range;
        const CycleClass& one = classes[starts ? growing++ : inStageB++];
        growing = std::max(growing, inStageB);
        stageBPower += starts ? 0 : one.cycles / total * std::pow(one.range, law.exponent);
        m_breaks.push_back((starts ? law.threshold : m_stageBFrom) / one.range);
        m_regimes.push_back(
            {{stageAFrom[inStageB] - stageAFrom[growing], stageBPower}, one.range, one.cycles / total});
    }
}

std::vector<double> SpectrumGrowthRate::breaksCarrying(double share) const {
    std::vector<double> carrying;
    for (std::size_t index = 0; index < m_breaks.size(); ++index) {
        const Regime& regime = m_regimes[index + 1];
        const double justAbove = m_breaks[index] * (1 + 1e-12);
        if (index == 0 || regime.enteringShare * m_law.rate(justAbove * regime.entering) >
                              share * rates(justAbove, index + 1).total()) {
            carrying.push_back(m_breaks[index]);
        }
    }
    return carrying;
}

std::size_t SpectrumGrowthRate::regimeAt(double unitIntensity) const {
    return static_cast<std::size_t>(std::ranges::lower_bound(m_breaks, unitIntensity) - m_breaks.begin());
}

ByStage SpectrumGrowthRate::rates(double unitIntensity, std::size_t regime) const {
    const ByStage& powers = m_regimes.at(regime).meanPowers;
    return {m_law.stageA && powers.stageA > 0 ? m_law.stageA->rate(unitIntensity) * powers.stageA : 0,
            powers.stageB > 0 ? m_law.stageB().rate(unitIntensity) * powers.stageB : 0};
}

double SpectrumGrowthRate::rate(double unitIntensity) const {
    return rates(unitIntensity, regimeAt(unitIntensity)).total();
}

ByStage SpectrumGrowthRate::effectiveRanges(std::size_t regime) const {
    const ByStage& powers = m_regimes.at(regime).meanPowers;
    return {m_law.stageA ? std::pow(powers.stageA, 1 / m_law.stageA->exponent) : 0,
            std::pow(powers.stageB, 1 / m_law.exponent)};
}

std::vector<double> SpectrumGrowthRate::shares(const Spectrum& spectrum,
                                               std::span<const ByStage> cyclesByRegime) const {
    // A class lies in stage A over a run of regimes, and in stage B from there on.
    const std::size_t count = cyclesByRegime.size();
    const auto weight = [&](std::size_t regime, double ByStage::* stage) {
        return cyclesByRegime[regime].*stage > 0
                   ? cyclesByRegime[regime].*stage / (m_regimes[regime].meanPowers.*stage)
                   : 0;
    };
    std::vector<double> stageABefore(m_regimes.size() + 1);
    std::vector<double> stageBFrom(m_regimes.size() + 1);
    double life = 0;
    for (std::size_t regime = 0; regime < count; ++regime) {
        stageABefore[regime + 1] = stageABefore[regime] + weight(regime, &ByStage::stageA);
        stageBFrom[count - 1 - regime] =
            stageBFrom[count - regime] + weight(count - 1 - regime, &ByStage::stageB);
        life += cyclesByRegime[regime].total();
    }
    const double total = spectrum.totalCycles();
    std::vector<double> result;
    for (const CycleClass& one : spectrum.classes) {
        double share = 0;
        if (one.range > 0 && one.cycles > 0 && life > 0) {
            const std::size_t starts = regimeAt(m_law.threshold / one.range) + 1;
            const std::size_t changes = regimeAt(m_stageBFrom / one.range) + 1;
            const double inStageA = std::pow(one.range, m_law.stageA.value_or(m_law.stageB()).exponent) *
                                    (stageABefore.at(changes) - stageABefore.at(starts));
            share = one.cycles / total *
                    (inStageA + std::pow(one.range, m_law.exponent) * stageBFrom.at(changes)) / life;
        }
        result.push_back(share);
    }
    return result;
}

} // namespace staylife
