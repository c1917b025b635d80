#pragma once

#include "core/project/assessment/assessment.h"

namespace staylife {

/// What stands beside the matrix in a verdict. Each may have no rows.
[[nodiscard]] Table dampingTable(const Assessment& assessment);
/// The lowest modes of a site measurement, side by side.
[[nodiscard]] Table measuredModesTable(const Assessment& assessment);
/// Each place without a detail, under the load that is worst for it.
[[nodiscard]] Table placeTable(const Assessment& assessment);

} // namespace staylife
