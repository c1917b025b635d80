#pragma once

#include "core/base/steel.h"
#include "core/calcsheet/term.h"

namespace staylife {

[[nodiscard]] inline Term areaOfCircle(const Term& diameter) {
    return Term::pi() * power(diameter, 2) / 4;
}

[[nodiscard]] inline Term secondMomentOfCircle(const Term& diameter) {
    return Term::pi() * power(diameter, 4) / 64;
}

/// In kg/m, from kg/m³ and mm².
[[nodiscard]] inline Term massOfArea(const Term& density, const Term& area) {
    return density * area / 1e6;
}

/// What a member's span is made of.
struct CrossSection {
    double massPerLength = 0;
    double bendingStiffness = 0;
    double elasticModulus = 0;
    double outerFibre = 0;     ///< From the axis to the outermost steel.
    double axialStiffness = 0; ///< Zero if unknown: the sag is then left out.
    std::optional<double> breakingForce{};
};

} // namespace staylife
