#include "core/solvers/vortex/cable_amplitudes.h"

#include "core/base/units.h"

#include <boost/math/tools/rational.hpp>

#include <algorithm>
#include <boost/math/tools/roots.hpp>
#include <cmath>
#include <ranges>

namespace staylife {
namespace {

double powerOverAmplitude(double amplitudeRatio) {
    return boost::math::tools::evaluate_polynomial(WindPower::coefficients.data(), amplitudeRatio,
                                                   WindPower::coefficients.size());
}

constexpr std::size_t curveSteps = 85;

double ratioAtStep(std::size_t step) {
    return WindPower::largestTestedRatio * static_cast<double>(step) / curveSteps;
}

/// For each step, the largest F(y)/y² from there up: no greater demand leaves an amplitude above that step.
const std::array<double, curveSteps + 1>& greatestDemands() {
    static const auto demands = [] {
        std::array<double, curveSteps + 1> all{infinity};
        double greatest = 0;
        for (std::size_t step = curveSteps; step > 0; --step) {
            all.at(step) = greatest =
                std::max(greatest, powerOverAmplitude(ratioAtStep(step)) / ratioAtStep(step));
        }
        return all;
    }();
    return demands;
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
    // The last step at which the power input exceeds the dissipation lies just under a stable root.
    const auto& demands = greatestDemands();
    const auto step = static_cast<std::size_t>(
        std::ranges::partition_point(demands, [demand](double one) { return one >= demand; }) -
        demands.begin() - 1);
    if (step == curveSteps) {
        return WindPower::largestTestedRatio;
    }
    const auto surplusAndSlope = [demand](double ratio) {
        double value = 0;
        double slope = 0;
        for (const double coefficient : std::views::reverse(WindPower::coefficients)) {
            slope = slope * ratio + value;
            value = value * ratio + coefficient;
        }
        return std::pair(value - demand * ratio, slope - demand);
    };
    const double low = ratioAtStep(step);
    const double high = ratioAtStep(step + 1);
    return boost::math::tools::newton_raphson_iterate(
        surplusAndSlope, step == 0 ? std::min(high, WindPower::coefficients[0] / demand) : (low + high) / 2,
        low, high, 30);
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
