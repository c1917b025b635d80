#include "core/solvers/identification/mode_ladder.h"

#include "core/base/steel.h"
#include "core/base/units.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace staylife {
namespace {

/// What the logarithm of the bending stiffness is expected to be, before any measurement.
struct Expectation {
    double middle = 0;
    double below = 0; ///< Its standard deviations on the two sides.
    double above = 0;
};

/// Ours: loose wires have a hundredth of a solid bar's stiffness or less, and a grouted pipe a few times it.
Expectation expectationOf(const ModeLadder& ladder) {
    return ladder.knownStiffness ? Expectation{std::log(*ladder.knownStiffness), 0.02, 0.02}
                                 : Expectation{std::log(0.6 * ladder.solidStiffness()), 2.5, 1};
}

double steelAreaOf(const ModeLadder& ladder) {
    return ladder.massPerLength / units::kgPerM3.toCore(steelDensityKgM3);
}

/// The normal equations of least squares for the two unknowns.
struct NormalSums {
    double tension = 0;
    double mixed = 0;
    double stiffness = 0;
    double tensionSlope = 0;
    double stiffnessSlope = 0;
    double squares = 0;

    void add(double residual, double perTension, double perStiffness) {
        tension += perTension * perTension;
        mixed += perTension * perStiffness;
        stiffness += perStiffness * perStiffness;
        tensionSlope += perTension * residual;
        stiffnessSlope += perStiffness * residual;
        squares += residual * residual;
    }
    [[nodiscard]] double determinant() const { return tension * stiffness - mixed * mixed; }
};

} // namespace

LadderPlace ModeLadder::placeOf(double frequency, const LadderPoint& point) const {
    using std::numbers::pi;
    const double tension = std::exp(point.logTension);
    const double stiffness = std::exp(point.logStiffness);
    const double inertia = massPerLength * 4 * pi * pi * frequency * frequency;
    const double waveSquared =
        2 * inertia / (tension + std::sqrt(tension * tension + 4 * stiffness * inertia));
    const double bending = stiffness * waveSquared;
    const double ratio = std::sqrt(bending / (bending + tension));
    const double halfWaves = std::sqrt(waveSquared) * length / pi;
    // The change of the ends' term with log(T/(EI·β²)), and then that of the whole with log β.
    const double ofEnds = fixity / pi * ratio / (1 + ratio * ratio) * tension / (bending + tension);
    const double perLogWave = (halfWaves - 2 * ofEnds) / (tension + 2 * bending);
    return {halfWaves - 2 * fixity * std::atan(ratio) / pi, perLogWave * (tension + bending),
            ofEnds - perLogWave * tension / 2, -ofEnds - perLogWave * bending / 2};
}

double ModeLadder::sagEffect(int mode, const LadderPoint& point) const {
    const double wave = std::numbers::pi * mode;
    return mode % 2 == 0 || mode > 7 ? 0
                                     : std::min(0.25, 4 * irvineTimesCube * std::exp(-3 * point.logTension) /
                                                          (wave * wave * wave * wave));
}

double ModeLadder::solidStiffness() const {
    return steelModulus * steelAreaOf(*this) * steelAreaOf(*this) / (4 * std::numbers::pi);
}

double ModeLadder::stressAt(const LadderPoint& point) const {
    return std::exp(point.logTension) / steelAreaOf(*this);
}

LadderPoint ModeLadder::startFor(const Rung& rung) const {
    return {std::log(massPerLength) + 2 * std::log(2 * length * rung.frequency / rung.mode),
            expectationOf(*this).middle};
}

LadderFit ModeLadder::fit(std::span<const Rung> rungs, LadderPoint start, bool isStiffnessHeld) const {
    const Expectation expected = expectationOf(*this);
    LadderFit result{start};
    LadderPoint& point = result.point;
    for (int round = 0; round < 25; ++round) {
        NormalSums sums;
        for (const Rung& rung : rungs) {
            const LadderPlace place = placeOf(rung.frequency, point);
            const double ofSag = rung.sagShare * sagEffect(rung.mode, point) / 2;
            const double weight =
                1 / (place.perLogFrequency * std::sqrt(rung.deviation * rung.deviation + ofSag * ofSag));
            sums.add(weight * (place.mode - rung.mode), weight * place.perLogTension,
                     weight * place.perLogStiffness);
        }
        result.misfit = sums.squares;
        const double spread = point.logStiffness < expected.middle ? expected.below : expected.above;
        sums.add((point.logStiffness - expected.middle) / spread, 0, 1 / spread);
        result.cost = sums.squares;
        result.tensionDeviation =
            std::sqrt(isStiffnessHeld ? 1 / sums.tension : sums.stiffness / sums.determinant());
        result.logVolume = std::log(std::sqrt(8 * std::numbers::pi / sums.determinant()) /
                                    (expected.below + expected.above));
        const double stiffnessStep =
            isStiffnessHeld
                ? 0
                : std::clamp((sums.mixed * sums.tensionSlope - sums.tension * sums.stiffnessSlope) /
                                 sums.determinant(),
                             -1.0, 1.0);
        const double tensionStep =
            std::clamp(-(sums.tensionSlope + sums.mixed * stiffnessStep) / sums.tension, -1.0, 1.0);
        if (!(std::abs(tensionStep) + 0.01 * std::abs(stiffnessStep) > 2e-5)) {
            break;
        }
        point = {point.logTension + tensionStep, point.logStiffness + stiffnessStep};
    }
    return result;
}

} // namespace staylife
