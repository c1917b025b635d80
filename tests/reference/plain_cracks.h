#pragma once

#include "core/solvers/crack_growth/sampled_cracks.h"

namespace staylife::test {

/// The deterministic check, with one sample's inputs.
[[nodiscard]] inline double cyclesOfSample(CrackedRod rod, const Spectrum& stresses,
                                           const CrackFactors& factors) {
    rod.initialDepth *= factors.flaw;
    rod.law = rod.law.fasterBy(factors.constant);
    if (rod.criterion) {
        rod.criterion->toughness *= factors.toughness;
    }
    return rod.cyclesToFailure(stresses.scaled(factors.load));
}

} // namespace staylife::test
