#pragma once

#include "core/calcsheet/term.h"

#include <cstdint>
#include <optional>

namespace staylife {

inline constexpr double referenceCycles = 2e6;

/// How ranges below the knee count (ECCS manual, section 1.1.5).
enum class BelowKnee : std::uint8_t { SecondSlopeWithCutOff, SecondSlope, FirstSlope };

enum class Branch : std::uint8_t { FirstSlope, SecondSlope, BelowCutOff };

/// On a line of this slope through a known point.
template <typename Number>
[[nodiscard]] Number rangeOnLine(const Number& knownRange, const Number& knownCycles, const Number& slope,
                                 const Number& cycles) {
    return knownRange * power(knownCycles / cycles, 1 / slope);
}

template <typename Number>
[[nodiscard]] Number cyclesOnLine(const Number& knownRange, const Number& knownCycles, const Number& slope,
                                  const Number& range) {
    return knownCycles * power(knownRange / range, slope);
}

/// An S-N curve in stress ranges: straight lines in log-log axes.
struct SnCurve {
    double category = 0; ///< The range on the first slope at two million cycles.
    double firstSlope = 3;
    double kneeCycles = 5e6;
    double secondSlope = 5;
    std::optional<double> cutOffCycles{};
    bool kneeIsFatigueLimit = true;

    [[nodiscard]] double kneeRange() const;
    /// Zero without a cut-off.
    [[nodiscard]] double cutOffRange() const;
    [[nodiscard]] Branch branchAt(double range) const;
    /// Cycles to failure; infinite below the cut-off.
    [[nodiscard]] double endurance(double range) const;
    /// The inverse of endurance(), level beyond the cut-off.
    [[nodiscard]] double rangeAt(double cycles) const;

    [[nodiscard]] SnCurve withCategory(double newCategory) const;
    [[nodiscard]] SnCurve treated(BelowKnee treatment) const;
};

inline constexpr double threadCategory = 50;
inline constexpr double ropeCategory = 150;
/// EN 1993-1-9:2005 reduces the category of a thicker rod by the fourth root of this over its diameter.
inline constexpr double sizeEffectDiameter = 30;

/// Of EN 1993-1-9:2005.
[[nodiscard]] inline SnCurve directCurveOf(double category) {
    return {.category = category, .firstSlope = 3, .kneeCycles = 5e6, .secondSlope = 5, .cutOffCycles = 1e8};
}

/// Of EN 1993-1-11.
[[nodiscard]] inline SnCurve tensionComponentCurveOf(double category) {
    return {.category = category,
            .firstSlope = 4,
            .kneeCycles = 2e6,
            .secondSlope = 6,
            .kneeIsFatigueLimit = false};
}

/// Of EN 1993-1-9:2005.
[[nodiscard]] inline SnCurve shearCurveOf(double category) {
    return {.category = category, .firstSlope = 5, .kneeCycles = 1e8, .secondSlope = 5, .cutOffCycles = 1e8};
}

} // namespace staylife
