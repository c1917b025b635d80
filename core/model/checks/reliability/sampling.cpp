#include "core/model/checks/reliability/sampling.h"

namespace staylife {

RandomDraws drawsOf(const NumberField& seed) {
    return RandomDraws(static_cast<std::uint64_t>(seed()));
}

FieldInfo samplingSlotInfo() {
    return {.key = "probability",
            .label = "Probability",
            .help = "Samples the uncertain inputs, and adds the failure probability against time. The life "
                    "and the verdict stay those of the design values."};
}

SamplingPlan Sampling::plan(const Demand& demand) const {
    return {m_samples.count(), drawsOf(m_seed), demand.stop};
}

double Sampling::recordLogDeviation(const NumberField& cov, std::string_view symbol, CalcSheet& sheet) {
    return sheet
        .compute({Markup(cov.info().label) + ", as the standard deviation of the logarithm", symbol,
                  units::none, asDefined},
                 squareRoot(logarithm(1 + power(cov.term(), 2))))
        .value();
}

double Sampling::recordLoadDeviation(CalcSheet& sheet) const {
    sheet.basis.emplace_back(
        "Failure probabilities come from seeded Monte Carlo samples of independent log-normal inputs, "
        "without partial factors. They depend on the scatter entered, and the verdict does not use them. "
        "Their 95 % intervals cover the sampling error only.");
    return recordLogDeviation(m_loadCov, "s_{σ}", sheet);
}

} // namespace staylife
