#pragma once

#include "core/base/units.h"

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace staylife {

enum class Quantity : std::uint8_t {
    Stress,
    Strain,
    Force,
    Moment,
    Displacement,
    Acceleration,
    Time,
    Speed,
    Angle
};

/// A unit that a table's header may name.
struct KnownUnit {
    std::string_view key;   ///< In project files and on the command line.
    std::string_view label; ///< In a list to choose from.
    Quantity quantity;
    Unit unit;
    std::string_view spellings; ///< Between blanks; in lower case, unless the case tells it from another.
};

[[nodiscard]] std::span<const KnownUnit> knownUnits();

/// What a record of a load can hold.
[[nodiscard]] constexpr bool isLoadQuantity(Quantity quantity) {
    return quantity <= Quantity::Acceleration;
}

/// Null for an unknown spelling. "kn" is a force for a load, and a knot for a speed.
[[nodiscard]] const KnownUnit* loadUnitNamed(std::string_view text);
[[nodiscard]] const KnownUnit* unitNamed(std::string_view text, Quantity quantity);
/// 1000 for `×10³` or `kcycles`, and the like; nothing if a heading names no such factor.
[[nodiscard]] std::optional<double> multiplierIn(std::string_view heading);
[[nodiscard]] bool isKnownUnit(std::string_view text);
[[nodiscard]] bool looksLikeUnit(std::string_view text);

struct NameAndUnit {
    std::string name;
    std::string unit;
};

/// Parts `Stress [MPa]`, `Stress (MPa)`, `Stress in MPa`, `stress_MPa`, `[MPa] Stress` and `StressMPa`. The
/// unit may come out empty.
[[nodiscard]] NameAndUnit splitHeading(std::string_view written);
[[nodiscard]] std::string_view withoutBrackets(std::string_view text);

} // namespace staylife
