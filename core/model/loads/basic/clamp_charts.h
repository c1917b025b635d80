#pragma once

#include "core/model/interfaces/bending_charts.h"

namespace staylife {

/// The member's shape when its first end moves: the closed form if there is one, else by exact segments.
[[nodiscard]] BentShape shapeUnderMovement(const MemberProperties& member, const ClampMovement& movement);

/// Moment, with a zoom on the moved end, deflection and stress along the member, each with its first-order
/// line. For a uniform member also the clamp moment against λ.
[[nodiscard]] std::vector<Chart> clampCharts(const MemberProperties& member, const ClampMovement& movement);

/// The same values at a few places, for a checker.
[[nodiscard]] Table clampTable(const MemberProperties& member, const ClampMovement& movement);

} // namespace staylife
