#pragma once

#include "core/base/number_parse.h"
#include "core/base/units.h"

#include <span>

namespace staylife {

enum class UnitDimension : std::uint8_t {
    Length,
    Area,
    SectionModulus,
    SecondMomentOfArea,
    Force,
    Moment,
    MomentPerDeflection,
    BendingStiffness,
    Stress,
    StressPerDeflection,
    StressDensity,
    SpringStiffness,
    RotationalStiffness,
    DamperCoefficient,
    Mass,
    MassPerLength,
    Density,
    MomentOfInertia,
    Speed,
    DensityOverSpeed,
    Viscosity,
    StressIntensity,
    GrowthRate,
    Frequency,
    Time,
    Angle,
    PlainNumber
};

/// A unit that can be typed after a number.
struct TypedUnit {
    UnitDimension dimension;
    Unit unit;
    std::string_view customary{}; ///< The symbol of the unit that stands for it in US customary units.
    std::string_view spellings{}; ///< Beside its symbol; between blanks and in lower case.
};

[[nodiscard]] std::span<const TypedUnit> typedUnits();

/// The unit itself if the system has no other, as for a time.
[[nodiscard]] Unit shownUnit(const Unit& unit, UnitSystem system);

/// How many of `unit` make one of the spelled unit. A fault unless they measure the same.
[[nodiscard]] ParsedNumber unitRatio(std::string_view spelling, const Unit& unit);

/// Reads `122` or, if the style allows units, `17.7 ksi`. The value is in `unit`.
[[nodiscard]] ParsedNumber parseQuantity(std::string_view text, const Unit& unit, NumberStyle style);

/// A value in `unit` as the system shows it. What was typed in that system comes back as it was; any
/// other has six digits.
[[nodiscard]] double shownValue(double value, const Unit& unit, UnitSystem system);

} // namespace staylife
