#include "core/solvers/vortex/cable_amplitudes.h"

#include "core/base/units.h"
#include "core/solvers/statistics/roots.h"

#include <boost/math/tools/rational.hpp>

#include <cmath>

namespace staylife {
namespace {

double powerOverAmplitude(double amplitudeRatio) {
    return boost::math::tools::evaluate_polynomial(WindPower::coefficients.data(), amplitudeRatio,
                                                   WindPower::coefficients.size());
}

} // namespace

double WindPower::function(double amplitudeRatio) {
    return amplitudeRatio * powerOverAmplitude(amplitudeRatio);
}

double energyBalanceRatio(const Oscillator& oscillator) {
    // With ζ = δ/2π and ω = 2πf, the frequency cancels: the balance is F(y) = demand·y².
    const double mass = units::kgPerM.fromCore(oscillator.mode->equivalentMass());
    const double diameter = units::m.fromCore(oscillator.diameter);
    const double demand = 2 * pi * pi * oscillator.logDecrement * mass / (diameter * diameter) *
                          std::hypot(1, oscillator.flow.turbulenceIntensity / WindPower::referenceTurbulence);
    const auto surplus = [demand](double ratio) { return powerOverAmplitude(ratio) - demand * ratio; };
    // From the top down, the first amplitude at which the wind wins lies just under a stable root.
    constexpr int steps = 85;
    const auto ratioAt = [](int step) { return WindPower::largestTestedRatio * step / steps; };
    int step = steps;
    while (surplus(ratioAt(step)) < 0) {
        --step;
    }
    if (step == steps) {
        return WindPower::largestTestedRatio;
    }
    return rootBetween(surplus, ratioAt(step), ratioAt(step + 1), 40);
}

double harmonicLiftRatio(const Oscillator& oscillator) {
    const Mode& mode = *oscillator.mode;
    const Flow& flow = oscillator.flow;
    const double force = flow.density * std::pow(oscillator.criticalSpeed(), 2) * oscillator.diameter *
                         flow.liftCoefficient / 2;
    const double magnification = pi / oscillator.logDecrement;
    return magnification * force * mode.absoluteIntegral /
           (mode.modalMass * std::pow(mode.angularFrequency, 2)) / oscillator.diameter;
}

} // namespace staylife
