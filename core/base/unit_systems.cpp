#include "core/base/unit_systems.h"

#include "core/base/number_format.h"
#include "core/base/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace staylife {
namespace {

constexpr double in = units::inch.size;
constexpr double ft = units::foot.size;
constexpr double lbf = units::lbf.size;
constexpr double kip = units::kip.size;
constexpr double lb = units::kg.toCore(0.45359237);
constexpr double rootOfInch = 5.039841267341661;
constexpr double rootOfMetre = 31.622776601683793;

using enum UnitDimension;

/// In the order of UnitDimension.
constexpr std::array dimensionNames{"a length",
                                    "an area",
                                    "a section modulus",
                                    "a second moment of area",
                                    "a force",
                                    "a moment",
                                    "a moment per deflection",
                                    "a bending stiffness",
                                    "a stress",
                                    "a stress per deflection",
                                    "a spectral density of stress",
                                    "a spring stiffness",
                                    "a rotational stiffness",
                                    "a damper's coefficient",
                                    "a mass",
                                    "a mass per length",
                                    "a density",
                                    "a moment of inertia",
                                    "a speed",
                                    "a density over speed",
                                    "a viscosity",
                                    "a stress intensity",
                                    "a growth rate",
                                    "a frequency",
                                    "a time",
                                    "an angle",
                                    "a plain number"};

constexpr std::array typedUnitTable{
    TypedUnit{Length, units::mm, "in"},
    TypedUnit{Length, {"cm", 10}},
    TypedUnit{Length, units::m, "ft"},
    TypedUnit{Length, units::inch, "", "inch inches \""},
    TypedUnit{Length, units::foot, "", "foot feet"},
    TypedUnit{Area, units::mm2, "in²"},
    TypedUnit{Area, {"cm²", 1e2}},
    TypedUnit{Area, {"m²", 1e6}},
    TypedUnit{Area, {"in²", (in * in)}, "", "sqin"},
    TypedUnit{SectionModulus, units::mm3, "in³"},
    TypedUnit{SectionModulus, {"cm³", 1e3}},
    TypedUnit{SectionModulus, {"m³", 1e9}},
    TypedUnit{SectionModulus, {"in³", (in * in * in)}},
    TypedUnit{SecondMomentOfArea, units::mm4, "in⁴"},
    TypedUnit{SecondMomentOfArea, {"cm⁴", 1e4}},
    TypedUnit{SecondMomentOfArea, {"m⁴", 1e12}},
    TypedUnit{SecondMomentOfArea, {"in⁴", (in * in * in * in)}},
    TypedUnit{Force, units::newton, "lbf"},
    TypedUnit{Force, units::kN, "kip"},
    TypedUnit{Force, {"MN", 1e6}},
    TypedUnit{Force, units::lbf, "", "lb lbs"},
    TypedUnit{Force, units::kip, "", "kips"},
    TypedUnit{Moment, units::Nmm, "lbf·in"},
    TypedUnit{Moment, {"Nm", 1e3}},
    TypedUnit{Moment, units::kNm, "kip·ft"},
    TypedUnit{Moment, {"lbf·in", (lbf * in)}},
    TypedUnit{Moment, {"kip·in", (kip * in)}},
    TypedUnit{Moment, {"kip·ft", (kip * ft)}},
    TypedUnit{MomentPerDeflection, units::kNmPerMm, "kip·ft/in"},
    TypedUnit{MomentPerDeflection, {"kip·ft/in", kip * 12}},
    TypedUnit{BendingStiffness, units::Nmm2, "lbf·in²"},
    TypedUnit{BendingStiffness, units::Nm2, "lbf·in²"},
    TypedUnit{BendingStiffness, units::kNm2, "kip·ft²"},
    TypedUnit{BendingStiffness, {"lbf·in²", (lbf * in * in)}},
    TypedUnit{BendingStiffness, {"kip·in²", (kip * in * in)}},
    TypedUnit{BendingStiffness, {"kip·ft²", (kip * ft * ft)}},
    TypedUnit{Stress, units::MPa, "ksi", "n/mm2 mn/m2"},
    TypedUnit{Stress, {"GPa", 1e3}, "", "kn/mm2"},
    TypedUnit{Stress, {"kN/cm²", 10}},
    TypedUnit{Stress, units::ksi},
    TypedUnit{Stress, units::psi},
    TypedUnit{StressPerDeflection, units::MPaPerMm, "ksi/in"},
    TypedUnit{StressPerDeflection, {"ksi/in", units::ksi.size / in}},
    TypedUnit{StressDensity, units::MPa2PerHz, "ksi²/Hz"},
    TypedUnit{StressDensity, {"ksi²/Hz", (units::ksi.size * units::ksi.size)}},
    TypedUnit{SpringStiffness, units::kNPerM, "kip/in", "n/mm"},
    TypedUnit{SpringStiffness, {"kN/mm", 1e3}, "", "mn/m"},
    TypedUnit{SpringStiffness, {"kip/in", kip / in}},
    TypedUnit{SpringStiffness, {"kip/ft", kip / ft}},
    TypedUnit{RotationalStiffness, units::kNmPerRad, "kip·ft/rad"},
    TypedUnit{RotationalStiffness, {"MNm/rad", 1e9}},
    TypedUnit{RotationalStiffness, {"kip·in/rad", (kip * in)}},
    TypedUnit{RotationalStiffness, {"kip·ft/rad", (kip * ft)}},
    TypedUnit{DamperCoefficient, units::kNsPerM, "lbf·s/in", "ns/mm"},
    TypedUnit{DamperCoefficient, {"Ns/m", 1e-3}},
    TypedUnit{DamperCoefficient, {"lbf·s/in", lbf / in}},
    TypedUnit{DamperCoefficient, {"kip·s/ft", kip / ft}},
    TypedUnit{Mass, units::kg, "lb"},
    TypedUnit{Mass, {"lb", lb}, "", "lbs lbm"},
    TypedUnit{MassPerLength, units::kgPerM, "lb/ft"},
    TypedUnit{MassPerLength, {"t/m", 1e-3}},
    TypedUnit{MassPerLength, {"lb/ft", lb / ft}, "", "lbs/ft plf"},
    TypedUnit{Density, units::kgPerM3, "lb/ft³"},
    TypedUnit{Density, {"lb/ft³", lb / (ft * ft * ft)}, "", "pcf"},
    TypedUnit{MomentOfInertia, units::kgM2, "lb·in²"},
    TypedUnit{MomentOfInertia, {"lb·in²", (lb * in * in)}},
    TypedUnit{Speed, units::mPerS, "mph"},
    TypedUnit{Speed, units::kmPerH, "", "kph"},
    TypedUnit{Speed, units::knots, "", "knot kt kn"},
    TypedUnit{Speed, units::mph},
    TypedUnit{Speed, {"ft/s", ft}},
    TypedUnit{DensityOverSpeed, {"s/m", 1 / units::mPerS.size}, "1/mph"},
    TypedUnit{DensityOverSpeed, {"1/mph", 1 / units::mph.size}},
    TypedUnit{Viscosity, units::m2PerS, "ft²/s"},
    TypedUnit{Viscosity, {"ft²/s", (ft * ft)}},
    TypedUnit{StressIntensity, units::stressIntensity, "ksi√in"},
    TypedUnit{StressIntensity, {"MPa√m", rootOfMetre}, "", "mpam0.5"},
    TypedUnit{StressIntensity, {"ksi√in", (units::ksi.size * rootOfInch)}, "", "ksiin0.5"},
    TypedUnit{GrowthRate, units::mmPerCycle, "in/cycle"},
    TypedUnit{GrowthRate, {"in/cycle", in}},
    TypedUnit{Frequency, units::Hz, "", "1/s"},
    TypedUnit{Frequency, {"rad/s", 1 / (2 * pi)}},
    TypedUnit{Time, units::second, "", "sec"},
    TypedUnit{Time, units::minutes},
    TypedUnit{Time, units::hours, "", "hr hour hours"},
    TypedUnit{Time, units::days, "", "d day"},
    TypedUnit{Time, units::years, "", "y yr year"},
    TypedUnit{Angle, units::degrees, "", "deg degrees"},
    TypedUnit{Angle, units::rad},
    TypedUnit{Angle, {"mrad", 1e-3}},
    TypedUnit{PlainNumber, units::none},
    TypedUnit{PlainNumber, units::percent},
};

/// Without what people write in several ways: case, powers, and the sign of a product.
std::string bareSpelling(std::string_view text) {
    std::string bare = replaced(asciiLower(text), "√", "sqrt");
    for (const auto& [raised, digit] : {std::pair("²", "2"), {"³", "3"}, {"⁴", "4"}, {"·", ""}}) {
        bare = replaced(bare, raised, digit);
    }
    std::erase_if(bare, [](char one) { return std::string_view(" *-^{}()").find(one) != std::string::npos; });
    return bare;
}

const TypedUnit* withSymbol(std::string_view symbol) {
    const auto* found =
        std::ranges::find(typedUnitTable, symbol, [](const TypedUnit& one) { return one.unit.symbol; });
    return found == typedUnitTable.end() ? nullptr : found;
}

/// Where the unit begins: at the first character that belongs to no number.
std::size_t startOfUnit(std::string_view text) {
    const std::size_t letter = text.find_first_not_of("0123456789.,+-' eE\u00A0\u202F\u2009−’");
    if (letter == std::string_view::npos) {
        return text.size();
    }
    return text.find_last_of("0123456789.,", letter) + 1;
}

} // namespace

std::span<const TypedUnit> typedUnits() {
    return typedUnitTable;
}

Unit shownUnit(const Unit& unit, UnitSystem system) {
    const TypedUnit* own = system == UnitSystem::Metric ? nullptr : withSymbol(unit.symbol);
    if (own == nullptr || own->customary.empty()) {
        return unit;
    }
    return {own->customary, unit.size * withSymbol(own->customary)->unit.size / own->unit.size};
}

ParsedNumber unitRatio(std::string_view spelling, const Unit& unit) {
    const std::string bare = bareSpelling(trimmed(spelling));
    if (bare == bareSpelling(unit.symbol)) {
        return {.value = 1};
    }
    const TypedUnit* own = withSymbol(unit.symbol);
    std::vector<std::string_view> offered;
    for (const TypedUnit& one : typedUnitTable) {
        if (own == nullptr || one.dimension != own->dimension || one.unit.symbol.empty()) {
            continue;
        }
        if (bare == bareSpelling(one.unit.symbol) ||
            (!bare.empty() && std::ranges::count(split(one.spellings, ' '), bare) > 0)) {
            return {.value = one.unit.size / own->unit.size};
        }
        offered.push_back(one.unit.symbol);
    }
    return {.fault = own == nullptr
                         ? "takes no other unit"
                         : plainText(fmt::format("is {}, which may be in {}",
                                                 dimensionNames.at(static_cast<std::size_t>(own->dimension)),
                                                 joined(offered, ", ")))};
}

ParsedNumber parseQuantity(std::string_view text, const Unit& unit, NumberStyle style) {
    ParsedNumber number = parseNumber(text, style);
    if (!style.units) {
        return number;
    }
    ParsedNumber ratio{.value = shownUnit(unit, *style.units).size / unit.size};
    if (const std::size_t start = startOfUnit(text); !number.value && start > 0 && start < text.size()) {
        number = parseNumber(text.substr(0, start), style);
        ratio = unitRatio(text.substr(start), unit);
    }
    if (!number.value) {
        return number;
    }
    if (!ratio.value) {
        return {.fault = "is not a number with a unit that fits: this input " + ratio.fault};
    }
    const double value = *number.value * *ratio.value;
    if (!std::isfinite(value)) {
        return {.fault = "is too large or too small to compute with"};
    }
    return {.value = *ratio.value == 1 ? value : roundedTo(value, inputDigits)};
}

double shownValue(double value, const Unit& unit, UnitSystem system) {
    const Unit shown = shownUnit(unit, system);
    if (shown.symbol == unit.symbol || !std::isfinite(value)) {
        return value;
    }
    const double converted = shown.fromCore(unit.toCore(value));
    const double whole = roundedTo(converted, 11);
    return whole == roundedTo(converted, 8) ? whole : roundedTo(converted, 6);
}

} // namespace staylife
