#pragma once

namespace staylife {

/// A uniform straight member under axial tension.
struct TensionedBeam {
    double length = 0;
    double tension = 0;
    double bendingStiffness = 0;

    /// λ = (l/2)·√(S/EJ), Walentyński's equation (X.4): zero for a beam, large for a string.
    [[nodiscard]] double lambda() const;
};

} // namespace staylife
