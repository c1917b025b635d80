#pragma once

#include "core/model/interfaces/check.h"
#include "core/solvers/crack_growth/cracked_rod.h"

namespace staylife {

/// A crack growth check's rod under one load.
struct LoadedCrack {
    LoadedCrack(const CrackedRod& cracked, double factor, const Demand& demanded)
        : rod(cracked), stressFactor(factor), demand(&demanded), factored(demanded.stresses.scaled(factor)),
          rate(factored, rod.law), path(rod.path(rod.initialDepth, rod.finalDepth(factored.peakRange()))),
          growth(growCrack(path, rate)) {}

    [[nodiscard]] bool failsAtOnce() const { return path.finalDepth <= path.initialDepth; }
    [[nodiscard]] double timePerCycle() const { return factored.period / factored.totalCycles(); }

    CrackedRod rod;
    double stressFactor;
    const Demand* demand;
    Spectrum factored;
    SpectrumGrowthRate rate;
    CrackPath path;
    CrackGrowth growth;
};

} // namespace staylife
