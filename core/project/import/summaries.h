#pragma once

#include "core/project/files/summary.h"
#include "core/project/import/importing.h"

namespace staylife {

/// Each has one long table: the spectrum, the sectors, or the tests.
[[nodiscard]] Summary summaryOf(const CountedHistory& history, ResidueRule rule, double gate);
[[nodiscard]] Summary summaryOf(const ReadWind& wind);
/// Throws UnfitTests if the tests give no line.
[[nodiscard]] Summary summaryOf(const ReadTests& read, std::optional<double> slope);

class UnfitTests final : public ImportFault {
public:
    explicit UnfitTests(const SnFitOutcome& outcome)
        : ImportFault(outcome.fault), needsSlope(outcome.needsSlope) {}

    bool needsSlope;
};

} // namespace staylife
