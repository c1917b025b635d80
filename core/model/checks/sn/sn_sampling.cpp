#include "core/model/checks/sn/sn_sampling.h"

#include "core/base/progress.h"
#include "core/model/checks/reliability/reliability.h"
#include "core/solvers/sn/damage_sums.h"

#include <tbb/parallel_for.h>

#include <cmath>

namespace staylife {

const ItemType SnSampling::itemType{"", "Monte Carlo", "Samples the strength and the load.",
                                    &construct<SnSampling>};

void SnSampling::describe(const SnResistance& resistance, const Demand& demand, CalcSheet& sheet) const {
    const double category = sheet
                                .compute({"Median strength at 2×10^{6} cycles, which scales the whole curve",
                                          "Δσ_{C,m}", units::MPa, m_margin.info().citation},
                                         Term("Δσ_{C}", resistance.characteristic.category) *
                                             power(10, m_margin.term() * m_deviation.term()))
                                .value();
    const double ofLoad = recordLoadDeviation(sheet);
    const double ofStrength = m_deviation() * std::numbers::ln10;
    const DamageSums sums(demand.stresses, resistance.characteristic.withCategory(category),
                          resistance.usesFatigueLimit);
    const SamplingPlan run = plan(demand);
    SampledLives sampled{
        std::vector<double>(run.samples),
        {{{"Load", "importance_load", ofLoad > 0}, {"S-N strength", "importance_strength", ofStrength > 0}}},
        run.draws};
    tbb::parallel_for(std::size_t{0}, run.samples, [&](std::size_t sample) {
        stopIfAsked(run.stop);
        const std::array<double, 4> normals = run.draws.normals(sample);
        sampled.lives[sample] =
            demand.stresses.period / sums.damageWith(std::exp(ofLoad * normals[0] - ofStrength * normals[1]));
    });
    recordReliability(sampled, demand.requiredLife, path(), sheet);
}

} // namespace staylife
