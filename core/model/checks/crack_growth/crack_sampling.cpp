#include "core/model/checks/crack_growth/crack_sampling.h"

#include "core/model/checks/reliability/reliability.h"
#include "core/solvers/crack_growth/sampled_cracks.h"

#include <cmath>
#include <numbers>

namespace staylife {

const ItemType CrackSampling::itemType{"", "Monte Carlo",
                                       "Samples the flaw, the growth law, the toughness and the load.",
                                       &construct<CrackSampling>};

void CrackSampling::validateWith(const Inspection* inspection, Problems& problems) const {
    if (m_clearAfter.typed() && inspection == nullptr) {
        m_clearAfter.refuse(problems, "needs a detectable depth; add the inspection to this check");
    } else if (m_clearAfter.typed() && inspection->foundDepth.typed()) {
        m_clearAfter.refuse(problems, "cannot be combined with a found crack; clear one of the two");
    }
}

void CrackSampling::noteMedian(const ParisLaw& law, std::optional<double> listedMean,
                               CalcSheet& sheet) const {
    const double median = law.constant / std::pow(10, m_constantMargin() * m_constantDeviation());
    if (listedMean && median < 0.95 * *listedMean) {
        sheet.warn(
            "median_law_too_slow", m_constantMargin.path(),
            "The median growth law is slower than BS 7910's mean, so the failure probability is too low.");
    }
}

void CrackSampling::describe(const CrackedRod& rod, const Inspection* inspection, const Demand& demand,
                             CalcSheet& sheet) const {
    CrackedRod median = rod;
    const Term constant = sheet.compute({"Median growth constant", "C_{m}", units::parisConstant, asDefined},
                                        Term("C", rod.law.constant) /
                                            power(10, m_constantMargin.term() * m_constantDeviation.term()));
    median.law = rod.law.fasterBy(constant.value() / rod.law.constant);
    const CrackScatter scatter{recordLoadDeviation(sheet), recordLogDeviation(m_flawCov, "s_{a}", sheet),
                               m_constantDeviation() * std::numbers::ln10,
                               rod.criterion ? recordLogDeviation(m_toughnessCov, "s_{K}", sheet) : 0};
    const double timePerCycle = demand.stresses.period / demand.stresses.totalCycles();
    std::optional<ClearInspection> clear;
    if (m_clearAfter.typed() && inspection != nullptr) {
        clear = {m_clearAfter() / timePerCycle, inspection->detectableDepth(), m_detection()};
    }
    const SamplingPlan run = plan(demand);
    SampledCracks cracks = sampleCracks(median, demand.stresses, scatter, run, clear);
    const auto asTimes = [timePerCycle](std::vector<double> cycles) {
        std::ranges::transform(cycles, cycles.begin(), [&](double count) { return count * timePerCycle; });
        return cycles;
    };
    SampledLives sampled{asTimes(std::move(cracks.cycles)),
                         {{{"Load", "importance_load", scatter.load > 0},
                           {"Initial flaw", "importance_flaw", scatter.flaw > 0},
                           {"Growth constant", "importance_C", scatter.constant > 0},
                           {"Toughness", "importance_toughness", scatter.toughness > 0}}},
                         run.draws};
    if (clear) {
        sampled.updated = {m_clearAfter(), asTimes(std::move(cracks.cyclesIfClear))};
    }
    recordReliability(sampled, demand.requiredLife, path(), sheet);
}

} // namespace staylife
