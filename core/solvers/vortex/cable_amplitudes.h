#pragma once

#include "core/solvers/vortex/oscillator.h"

#include <array>

namespace staylife {

/// The wind puts f³·D⁴·F(y) into each metre, in SI units, with y the amplitude over the diameter.
/// Diana and Falco's curve is F = y·Σ c_k·y^k.
struct WindPower {
    static constexpr std::array<double, 8> coefficients{3.12858,     208.972,   -1048.68829, 3894.56424,
                                                        -8396.67235, 9919.9573, -6137.30905, 1573.9704};
    static constexpr double smallestTestedRatio = 0.01;
    static constexpr double largestTestedRatio = 0.85;
    static constexpr double referenceTurbulence = 0.09;

    [[nodiscard]] static double function(double amplitudeRatio);
};

/// The largest stable y at which the member dissipates that power, ζ·ω³·m·Y²/2. Exactly
/// WindPower::largestTestedRatio if the power input exceeds the dissipation there.
[[nodiscard]] double energyBalanceRatio(const Oscillator& oscillator);

/// Basu and Chi, section 3.1: resonance under ρ·v²·D·C_L/2 per length, in phase with each loop of the mode.
[[nodiscard]] double harmonicLiftRatio(const Oscillator& oscillator);

} // namespace staylife
