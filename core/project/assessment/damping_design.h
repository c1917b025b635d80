#pragma once

#include "core/project/assessment/damping_search.h"

namespace staylife {

/// Gives the assessment the damping that fatigue requires, the band of the life and the sizes of the damper,
/// and records them on the member's sheet. The assessment must have its results and its stability checks.
void designDamping(const DampingSearch& search, Assessment& assessment, CalcSheet& sheet);

/// For every mode, the decrement that each mechanism and fatigue require, against what is there.
[[nodiscard]] Chart dampingDemandChart(const DesignBrief& brief, std::span<const Point> ofFatigue);
/// The highest utilisation of the stability checks against the damper's size.
[[nodiscard]] Chart stabilityAgainstSize(const DamperSizing& reserves, const NumberField& size,
                                         double entered);
/// The last mode that a load or a mechanism concerns, by its number.
[[nodiscard]] std::size_t highestModeOf(const DesignBrief& brief);

/// The low modes at the amplitude that they may reach, for which a damper is specified.
struct DesignSwing {
    std::size_t modeCount = 0;
    double amplitude = 0;
};

/// What a supplier needs of one of the member's dampers: its damping in each mode, its optimum for the
/// governing mode, and its largest force and stroke.
void describeDamper(std::size_t index, const DesignBrief& brief, std::size_t governingMode,
                    const DesignSwing& swing, CalcSheet& sheet);

} // namespace staylife
