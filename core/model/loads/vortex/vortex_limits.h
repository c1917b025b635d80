#pragma once

#include "core/model/loads/vortex/vortex_case.h"

namespace staylife {

/// The inputs that the warnings lead to.
struct VortexPaths {
    std::string load;
    std::string method;
    std::string damping;
};

/// States the method's basis, and warns wherever it is used outside its range.
void recordVortexLimits(const VortexCase& shedding, const VortexPaths& paths, CalcSheet& sheet);

/// Screens a cable for rain-wind vibration: m·ζ/(ρ·D²) must reach 10.
void recordRainWindScreen(const VortexCase& shedding, const VortexPaths& paths, CalcSheet& sheet);

} // namespace staylife
