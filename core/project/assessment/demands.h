#pragma once

#include "core/project/assessment/assessment.h"

namespace staylife {

/// A check, with all that it knows before it meets a load.
struct PreparedCheck {
    const Detail* detail;
    const Check* check;
    End end; ///< The detail's own, unless it stands in for an equal one at the other end.
    SectionProperties section;
    DamageRule rule;
    std::optional<SectionProperties> before{}; ///< An optimisation of the section.
    std::optional<Chart> comparison{};

    [[nodiscard]] Place location() const;
    /// The stress ranges that the check takes. A flange's bolt feels a factor on the load out of proportion.
    [[nodiscard]] Spectrum stressesUnder(const Effect& effect, const LoadCycles& cycles,
                                         double loadFactor = 1) const;
    /// The moment ranges, if they reach the detail along a path of its own.
    [[nodiscard]] std::optional<Spectrum> momentsUnder(const Effect& effect, const LoadCycles& cycles) const;
    [[nodiscard]] double stressUnderMoment(double range) const;
    /// All that a load asks of the check, but for the required life, with the steps from load to stress.
    [[nodiscard]] Demand demandOf(const Effect& effect, const LoadCycles& cycles, CalcSheet& sheet) const;
};

} // namespace staylife
