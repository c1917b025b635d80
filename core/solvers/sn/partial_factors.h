#pragma once

#include <array>
#include <cstdint>

namespace staylife {

/// Of EN 1993-1-9.
enum class Edition : std::uint8_t { Of2005, Of2025 };
enum class DesignConcept : std::uint8_t { DamageTolerant, SafeLife };
enum class Consequence : std::uint8_t { Low, Medium, High };

/// γ_Mf. The edition of 2005 has no medium consequence, so that takes the factor of the high one.
[[nodiscard]] constexpr double strengthFactorOf(Edition edition, DesignConcept design,
                                                Consequence consequence) {
    using ByConsequence = std::array<double, 3>;
    constexpr std::array of2005{ByConsequence{1.0, 1.15, 1.15}, ByConsequence{1.15, 1.35, 1.35}};
    constexpr std::array of2025{ByConsequence{1.0, 1.15, 1.25}, ByConsequence{1.15, 1.25, 1.35}};
    return (edition == Edition::Of2025 ? of2025 : of2005)
        .at(static_cast<std::size_t>(design))
        .at(static_cast<std::size_t>(consequence));
}

} // namespace staylife
