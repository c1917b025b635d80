#pragma once

#include "core/fields/item.h"
#include "core/fields/number_field.h"
#include "core/model/interfaces/check.h"
#include "core/model/interfaces/seed_field.h"
#include "core/solvers/statistics/sampled_lives.h"

namespace staylife {

/// The input `seed`, which every random simulation has.

[[nodiscard]] RandomDraws drawsOf(const NumberField& seed);

/// The input `probability` of a check.
[[nodiscard]] FieldInfo samplingSlotInfo();

/// What the Monte Carlo runs of all checks share. The load takes the first normal of each sample.
class Sampling : public Item {
protected:
    [[nodiscard]] SamplingPlan plan(const Demand& demand) const;
    /// Adds the step from a coefficient of variation to the deviation of the logarithm, and returns that.
    static double recordLogDeviation(const NumberField& cov, std::string_view symbol, CalcSheet& sheet);
    double recordLoadDeviation(CalcSheet& sheet) const;

private:
    NumberField m_samples{this,
                          {.key = "samples",
                           .label = "Samples",
                           .symbol = "n_{s}",
                           .help = "About 100 / P_{f} samples give the failure probability to within 20 %.",
                           .citation = asAssumed,
                           .isRare = true},
                          {.range = {1000, 1e7}, .initial = 100000, .whole = true}};
    NumberField m_seed = seedField(this);
    NumberField m_loadCov{this,
                          {.key = "load_cov",
                           .label = "Scatter of the load",
                           .symbol = "V_{σ}",
                           .help = "The coefficient of variation of a log-normal factor on every range. A "
                                   "predicted vortex load is far less certain than a measured one.",
                           .citation = asAssumed},
                          {.range = {0, 2}, .initial = 0.1}};
};

} // namespace staylife
