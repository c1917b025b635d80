#pragma once

#include "core/fracture/crack_growth.h"

namespace staylife {

/// All that the integration needs from a crack growth check.
struct CrackProblem {
    CrackPath path{};
    ParisLaw law{};
    double diameter = 0;
    double stressFactor = 1;
};

} // namespace staylife
