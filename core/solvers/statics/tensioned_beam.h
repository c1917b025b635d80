#pragma once

#include "core/calcsheet/term.h"

namespace staylife {

/// Walentyński's equation (X.4): zero for a beam, large for a string.
template <typename Number>
[[nodiscard]] Number lambdaOf(const Number& length, const Number& tension, const Number& stiffness) {
    return 0.5 * length * squareRoot(tension / stiffness);
}

/// A uniform straight member under axial tension.
struct TensionedBeam {
    double length = 0;
    double tension = 0;
    double bendingStiffness = 0;

    [[nodiscard]] double lambda() const { return lambdaOf(length, tension, bendingStiffness); }
};

} // namespace staylife
