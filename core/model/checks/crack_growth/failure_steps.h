#pragma once

#include "core/model/checks/crack_growth/loaded_crack.h"

namespace staylife {

/// The final depth from the failure assessment diagram: steps, what governs, and the chart.
void recordFailure(const LoadedCrack& crack, const FailureCriterion& criterion, const std::string& checkPath,
                   CalcSheet& sheet);

} // namespace staylife
