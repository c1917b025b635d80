#pragma once

#include "core/model/loads/vortex/vortex_case.h"

namespace staylife {

/// Every mode and the methods side by side, as tables and as values for programs.
void recordSheddingTables(const SheddingCase& shedding, Record& record);

} // namespace staylife
