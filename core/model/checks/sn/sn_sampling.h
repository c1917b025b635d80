#pragma once

#include "core/model/checks/reliability/sampling.h"
#include "core/model/checks/sn/sn_resistance.h"

namespace staylife {

/// The failure probability of an S-N check, from the scatter of strength and load.
class SnSampling final : public Sampling {
public:
    static const ItemType itemType;

    void describe(const SnResistance& resistance, const Demand& demand, CalcSheet& sheet) const;

private:
    NumberField m_deviation{this,
                            {.key = "log_strength_sd",
                             .label = "Scatter of the strength",
                             .symbol = "s_{R}",
                             .help = "The standard deviation of log₁₀ of the fatigue strength. For a fitted "
                                     "curve it is that of log₁₀ N over the slope.",
                             .citation = {Reference::Hiltrup},
                             .isRare = true},
                            {.range = {0, 0.5}, .initial = 0.07}};
    NumberField m_margin{this,
                         {.key = "curve_below_mean_sd",
                          .label = "Curve below the mean",
                          .symbol = "k",
                          .help = "By how many standard deviations the check's curve, without its partial "
                                  "factor, lies below the mean strength.",
                          .citation = {Reference::Hiltrup},
                          .isRare = true},
                         {.range = {0, 10}, .initial = 2}};
};

} // namespace staylife
