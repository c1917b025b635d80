#pragma once

#include "core/model/interfaces/load.h"
#include "core/project/tree/detail.h"

namespace staylife {

/// A check, with all that it knows before it meets a load.
struct PreparedCheck {
    const Detail* detail;
    const Check* check;
    DetailSite site;
    DamageRule rule;
    std::optional<SectionProperties> before{}; ///< An optimisation of the section.
    std::optional<Chart> comparison{};
    bool isPartOfMember = false;                   ///< As the plate in which a hanger ends.
    std::optional<SectionProperties> atOtherEnd{}; ///< Of a plate that is both ends of the member.

    [[nodiscard]] Spectrum stressesUnder(const Effect& effect, const LoadCycles& cycles,
                                         double loadFactor = 1) const {
        return cycles.transfer->stresses(site, effect, cycles, loadFactor);
    }
    /// Of a load with two design methods, the cycles that damage this check more.
    [[nodiscard]] const LoadCycles& worseOf(const Effect& effect, const LoadCycles& cycles) const {
        return cycles.worseBy(
            [&](const LoadCycles& one) { return rule.plain(stressesUnder(effect, one)).total; });
    }
    [[nodiscard]] Demand demandOf(const Effect& effect, const LoadCycles& cycles, CalcSheet& sheet) const {
        return cycles.transfer->demand(site, effect, cycles, sheet);
    }
};

} // namespace staylife
