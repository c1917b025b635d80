#pragma once

#include "core/solvers/rainflow/residue.h"
#include "core/solvers/stochastic_vortex/turbulence.h"

#include <cmath>
#include <numbers>

namespace staylife {

/// One mode under the force of the Münster-Hiltrup study's equation (4).
///
/// With the speed as a ratio r to the critical one and the time as the mode's phase, the integral in that
/// equation is y′ = r·(i − κ)·y + rⁿ. The force is Re y times that of smooth flow at the critical speed. In
/// lock-in it is |y| times that, in phase with the velocity.
struct ProcessModel {
    double frequency = 0;
    double logDecrement = 0;
    double criticalSpeed = 0;
    double staticDeflection = 0; ///< Under that force of smooth flow.
    double turbulence = 0;
    TurbulenceSpectrum spectrum{};
    double exponent = 3;
    double lockInBand = 0; ///< It locks in while |r − 1| < lockInBand + lockInPerAmplitude·A.
    double lockInPerAmplitude = 0;
    double duration = 0;
    std::size_t steps = 0; ///< A power of two.
    ResidueRule residue = ResidueRule::HalfCycles;

    [[nodiscard]] double timeStep() const { return duration / static_cast<double>(steps); }
    [[nodiscard]] double stepAngle() const { return 2 * std::numbers::pi * frequency * timeStep(); }
    [[nodiscard]] double dampingRatio() const {
        return logDecrement / std::hypot(2 * std::numbers::pi, logDecrement);
    }
    /// κ = ξ/ω = √(ln 4)·I.
    [[nodiscard]] double liftDecay() const { return std::sqrt(2 * std::numbers::ln2) * turbulence; }
    [[nodiscard]] double smoothFlowAmplitude() const { return staticDeflection / (2 * dampingRatio()); }
};

} // namespace staylife
