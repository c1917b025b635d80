#pragma once

#include "core/model/loads/vortex/vortex_case.h"

namespace staylife {

/// Every mode and the methods side by side, as tables and as values for programs.
void recordVortexTables(const VortexCase& shedding, CalcSheet& sheet);

} // namespace staylife
