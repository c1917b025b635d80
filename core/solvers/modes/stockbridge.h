#pragma once

#include <complex>

namespace staylife {

/// A weight on the end of a messenger cable that is clamped to the member.
struct StockbridgeArm {
    double length = 0;
    double bendingStiffness = 0;
    double mass = 0;
    double eccentricity = 0; ///< Of the weight's centre, from the arm's tip back towards the clamp.
    double inertia = 0;      ///< About that centre.
    double lossFactor = 0;

    /// The force at the clamp per deflection. The tip deflects and turns, against the stiffness
    /// (1 + iη)·(EI/l³)·[12, −6l; −6l, 4l²] and with the mass [M, −Me; −Me, J + Me²].
    [[nodiscard]] std::complex<double> dynamicStiffness(std::complex<double> angularFrequency) const;

    struct Resonances {
        double lower;
        double upper;
    };
    /// In cycles per second, with the clamp held.
    [[nodiscard]] Resonances resonances() const;
};

} // namespace staylife
