#pragma once

#include "core/solvers/vortex/oscillator.h"

namespace staylife {

/// EN 1991-1-4 Annex E, approach 1: y/b = K·K_w·c_lat/(St²·Sc). The correlation length grows with y.
struct Approach1 {
    double basicLateralForce = 0; ///< c_lat,0
    double lateralForce = 0;      ///< c_lat
    double shapeFactor = 0;       ///< K
    double correlationRatio = 0;  ///< L_j/b
    double correlationFactor = 0; ///< K_w
    double amplitudeRatio = 0;    ///< y/b
};

template <typename Number>
[[nodiscard]] Number approach1Ratio(const Number& shape, const Number& correlation, const Number& lateral,
                                    const Number& strouhal, const Number& scruton) {
    return shape * correlation * lateral / (power(strouhal, 2) * scruton);
}

[[nodiscard]] Approach1 approach1(const Oscillator& oscillator);

/// Approach 2, for the first mode of a cantilever: y = k_p·σ, with (σ/b)² = c1 + √(c1² + c2).
struct Approach2 {
    static constexpr double limitingAmplitude = 0.4; ///< a_L

    double forceConstant = 0;   ///< C_c
    double dampingConstant = 0; ///< K_a
    double c1 = 0;
    double c2 = 0;
    double deviationRatio = 0; ///< σ/b
    double peakFactor = 0;
    double amplitudeRatio = 0;
};

/// `damping` is Sc/(4π·K_a).
template <typename Number>
[[nodiscard]] Number approach2First(const Number& limit, const Number& damping) {
    return power(limit, 2) / 2 * (1 - damping);
}
template <typename Number>
[[nodiscard]] Number approach2PeakFactor(const Number& damping) {
    return squareRoot(Number(2)) * (1 + 1.2 * arcTangent(0.75 * power(damping, 4)));
}

/// The second form is the same, without the cancellation of a well damped member.
template <typename Number>
[[nodiscard]] Number approach2Deviation(const Number& c1, const Number& c2, bool isWellDamped) {
    return squareRoot(isWellDamped ? c2 / (squareRoot(power(c1, 2) + c2) - c1)
                                   : c1 + squareRoot(power(c1, 2) + c2));
}

[[nodiscard]] Approach2 approach2(const Oscillator& oscillator);

} // namespace staylife
