#pragma once

#include "core/model/loads/vortex/vortex_case.h"

namespace staylife {

/// Amplitude against wind speed by each method, the wind with the lock-in bands, the damping per mode if
/// there is a damper, and the leading mode's moments.
[[nodiscard]] std::vector<Chart> vortexCharts(const VortexCase& shedding, bool hasDamper);

} // namespace staylife
