#include "core/solvers/vortex/annex_e.h"

#include <algorithm>
#include <cmath>
#include <initializer_list>

namespace staylife {
namespace {

struct AtReynolds {
    double reynolds;
    double value;
};

/// Linear in log Re between the points, and level beyond them.
double byReynolds(double reynolds, std::initializer_list<AtReynolds> points) {
    const AtReynolds* previous = points.begin();
    for (const AtReynolds& point : points) {
        if (reynolds <= point.reynolds) {
            return &point == previous ? point.value
                                      : std::lerp(previous->value, point.value,
                                                  std::log(reynolds / previous->reynolds) /
                                                      std::log(point.reynolds / previous->reynolds));
        }
        previous = &point;
    }
    return previous->value;
}

/// The share of ∫|Φ| within the correlation lengths, one at each antinode.
double correlatedShare(const Oscillator& oscillator, double correlationLength) {
    if (oscillator.isCantilever) {
        const double q = std::min(1.0, correlationLength / oscillator.length);
        return 3 * q * (1 - q + q * q / 3);
    }
    const Mode& mode = *oscillator.mode;
    const double halfAngle = std::min(mode.wavenumber * correlationLength, pi) / 2;
    return static_cast<double>(mode.antinodes) * 2 * std::sin(halfAngle) /
           (mode.wavenumber * mode.absoluteIntegral);
}

} // namespace

Approach1 approach1(const Oscillator& oscillator) {
    const Flow& flow = oscillator.flow;
    const Mode& mode = *oscillator.mode;
    Approach1 result;
    result.basicLateralForce =
        byReynolds(oscillator.reynolds(), {{3e5, 0.7}, {5e5, 0.2}, {5e6, 0.2}, {1e7, 0.3}});
    const double speedRatio =
        flow.characteristicSpeed ? oscillator.criticalSpeed() / *flow.characteristicSpeed : 0;
    result.lateralForce =
        result.basicLateralForce * (speedRatio <= 0.83 ? 1 : std::max(0.0, 3 - 2.4 * speedRatio));
    result.shapeFactor =
        oscillator.isCantilever ? 0.13 : mode.absoluteIntegral / (4 * pi * mode.squareIntegral);
    // K_w is concave in L_j, so each round leaves at most 0.6 of the error.
    for (int round = 0; round < 200; ++round) {
        const double ratio = std::clamp(4.8 + 12 * result.amplitudeRatio, 6.0, 12.0);
        if (std::abs(ratio - result.correlationRatio) < 1e-12) {
            break;
        }
        result.correlationRatio = ratio;
        result.correlationFactor = std::min(0.6, correlatedShare(oscillator, ratio * oscillator.diameter));
        result.amplitudeRatio = approach1Ratio(result.shapeFactor, result.correlationFactor,
                                               result.lateralForce, flow.strouhal, oscillator.scruton());
    }
    return result;
}

Approach2 approach2(const Oscillator& oscillator) {
    constexpr double limit2 = Approach2::limitingAmplitude * Approach2::limitingAmplitude;
    Approach2 result;
    result.forceConstant = byReynolds(oscillator.reynolds(), {{1e5, 0.02}, {5e5, 0.005}, {1e6, 0.01}});
    result.dampingConstant = byReynolds(oscillator.reynolds(), {{1e5, 2}, {5e5, 0.5}, {1e6, 1}});
    const double dampingRatio = oscillator.scruton() / (4 * pi * result.dampingConstant);
    result.c1 = approach2First(Approach2::limitingAmplitude, dampingRatio);
    result.c2 = limit2 / (oscillator.massRatio() * result.dampingConstant) *
                std::pow(result.forceConstant / std::pow(oscillator.flow.strouhal, 2), 2) *
                oscillator.diameter / oscillator.length;
    result.deviationRatio = approach2Deviation(result.c1, result.c2, result.c1 < 0);
    result.peakFactor = approach2PeakFactor(dampingRatio);
    result.amplitudeRatio = result.peakFactor * result.deviationRatio;
    return result;
}

} // namespace staylife
