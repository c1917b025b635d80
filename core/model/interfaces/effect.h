#pragma once

#include "core/base/units.h"

#include <cstdint>
#include <string_view>

namespace staylife {

/// The quantity whose ranges a load gives.
struct Effect {
    enum class Kind : std::uint8_t { Stress, Moment, Force };

    Kind kind;
    std::string_view name;
    std::string_view rangeSymbol;
    Unit unit;
    bool isModal = false;  ///< Its cycles are those of the member's modes, and so have a deflection.
    bool hasShear = false; ///< A shear force goes with it.
    bool hasWheels = false;
    bool needsLinearPath = false; ///< Its ranges must reach a detail in proportion.
};

namespace effects {

inline constexpr Effect stress{Effect::Kind::Stress, "stress", "Δσ_{nom}", units::MPa};
inline constexpr Effect moment{Effect::Kind::Moment, "bending moment", "ΔM", units::Nmm};
inline constexpr Effect modalMoment{Effect::Kind::Moment, "bending moment", "ΔM", units::Nmm, true};
inline constexpr Effect force{Effect::Kind::Force, "axial force", "ΔF", units::newton};

} // namespace effects
} // namespace staylife
