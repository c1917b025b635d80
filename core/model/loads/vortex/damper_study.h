#pragma once

#include "core/model/dampers/damper.h"
#include "core/model/interfaces/load.h"

namespace staylife {

/// Finds the least damper that reaches the required life, and records it with the chart of life against
/// damping. `isFitted` is false for a stand-in that only shows what added damping would do.
void recordDamperStudy(const Damper& damper, bool isFitted, const MemberProperties& member,
                       const std::function<Governing(double size)>& governingWith, double requiredLife,
                       CalcSheet& sheet);

} // namespace staylife
