#pragma once

#include "core/solvers/crack_growth/cracked_rod.h"
#include "core/solvers/statistics/sampled_lives.h"

namespace staylife {

/// Each input is log-normal; these are the standard deviations of their natural logarithms. They take a
/// sample's four normals in this order.
struct CrackScatter {
    double load = 0;
    double flaw = 0;
    double constant = 0;
    double toughness = 0;
};

/// One sample's factors on the medians.
struct CrackFactors {
    double load = 1;
    double flaw = 1;
    double constant = 1;
    double toughness = 1;
};

/// The load is drawn in steps of 0.01 standard deviations, so that many samples share one growth table.
[[nodiscard]] CrackFactors drawCrack(const CrackScatter& scatter, const RandomDraws& draws,
                                     std::size_t sample);

/// An inspection that found nothing.
struct ClearInspection {
    double cycles = 0;
    double detectableDepth = 0;
    double detection = 1; ///< The probability of finding a crack of that depth or more.
};

struct SampledCracks {
    std::vector<double> cycles{}; ///< To failure, of each sample.
    /// Those of the samples that last until the inspection, and pass it.
    std::vector<double> cyclesIfClear{};
};

/// `median` holds the medians of flaw, law and toughness. Throws Stopped.
[[nodiscard]] SampledCracks sampleCracks(const CrackedRod& median, const Spectrum& stresses,
                                         const CrackScatter& scatter, const SamplingPlan& plan,
                                         const std::optional<ClearInspection>& inspection = {});

} // namespace staylife
