#pragma once

#include "core/model/loads/vortex/vortex_case.h"

namespace staylife {

/// The inputs that the warnings lead to.
struct SheddingPaths {
    std::string load;
    std::string method;
    std::string damping;
};

/// States the method's basis, and warns wherever it is used outside its range.
void recordSheddingLimits(const SheddingCase& shedding, const SheddingPaths& paths, Record& record);

/// Screens a cable for rain-wind vibration: m·ζ/(ρ·D²) must reach 10.
void recordRainWindScreen(const SheddingCase& shedding, const SheddingPaths& paths, Record& record);

} // namespace staylife
