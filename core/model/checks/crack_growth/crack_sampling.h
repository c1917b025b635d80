#pragma once

#include "core/model/checks/crack_growth/inspection.h"
#include "core/model/checks/reliability/sampling.h"

namespace staylife {

/// The failure probability of a crack growth check, from the scatter of flaw, law, toughness and load.
class CrackSampling final : public Sampling {
public:
    static const ItemType itemType;

    /// `inspection` may be null.
    void validateWith(const Inspection* inspection, Problems& problems) const;
    /// Warns if the median law is slower than the standard's mean one.
    void noteMedian(const ParisLaw& law, std::optional<double> listedMean, CalcSheet& sheet) const;
    void describe(const CrackedRod& rod, const Inspection* inspection, const Demand& demand,
                  CalcSheet& sheet) const;

private:
    NumberField m_flawCov{
        this,
        {.key = "flaw_cov",
         .label = "Scatter of the flaw",
         .symbol = "V_{a}",
         .help = "The coefficient of variation of the initial depth, which is taken as its median.",
         .citation = asAssumed},
        {.range = {0, 2}, .initial = 0.5}};
    NumberField m_constantDeviation{
        this,
        {.key = "log_C_sd",
         .label = "Scatter of C",
         .symbol = "s_{C}",
         .help = "The standard deviation of log₁₀ C, for both stages together. BS 7910's mean and upper "
                 "stage B in air, R ≥ 0.5, lie 2 × 0.17 apart.",
         .citation = asAssumed},
        {.range = {0, 1}, .initial = 0.17}};
    NumberField m_constantMargin{
        this,
        {.key = "C_above_mean_sd",
         .label = "C above the mean",
         .symbol = "k",
         .help = "By how many standard deviations the check's law lies above the mean one: 2 for an upper "
                 "law. With 0 the check's own law is the median.",
         .citation = asAssumed,
         .isRare = true},
        {.range = {0, 10}, .initial = 0}};
    NumberField m_toughnessCov{this,
                               {.key = "toughness_cov",
                                .label = "Scatter of the toughness",
                                .symbol = "V_{K}",
                                .help = "Its coefficient of variation, with the check's toughness as the "
                                        "median. Without a toughness it has no effect.",
                                .citation = asAssumed},
                               {.range = {0, 2}, .initial = 0.2}};
    NumberField m_clearAfter{this,
                             {.key = "clear_inspection_years",
                              .label = "Age at clear inspection",
                              .formerLabel = "Clear inspection after",
                              .symbol = "t_{c}",
                              .help = "The age at which an inspection found no crack. It updates the "
                                      "probability, and needs a detectable depth."},
                             {.unit = units::years, .range = Range::positiveUpTo(1e4), .ifEmpty = "none"}};
    NumberField m_detection{
        this,
        {.key = "detection_probability",
         .label = "Probability of detection",
         .symbol = "P_{d}",
         .help = "Of a crack of the detectable depth or more. A shallower one is never found.",
         .citation = asAssumed,
         .shownIf = [this] { return m_clearAfter.typed().has_value(); },
         .isRare = true},
        {.range = {0, 1}, .initial = 0.9}};
};

} // namespace staylife
