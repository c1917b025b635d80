#pragma once

#include "core/mechanics/clamp_bending.h"
#include "core/model/member.h"

#include <vector>

namespace staylife {

/// Deflection, moment and stress along the member, a zoom on the moved clamp, and the clamp moment against λ.
[[nodiscard]] std::vector<Chart> clampCharts(const MemberProperties& member, const ClampMovement& movement);

/// The same values at a few places, for a checker.
[[nodiscard]] Table clampTable(const MemberProperties& member, const ClampMovement& movement);

} // namespace staylife
