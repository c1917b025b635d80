#include "core/solvers/wires/wire_life.h"

#include "core/solvers/crack_growth/failure_diagram.h"
#include "core/solvers/crack_growth/geometry_factor.h"
#include "core/solvers/statistics/roots.h"

#include <boost/math/quadrature/gauss.hpp>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace staylife {
namespace {

double unitIntensityOf(const Wire& wire, double depth) {
    return depth > 0 ? wire.geometryFactor(depth) * std::sqrt(std::numbers::pi * depth) : 0;
}

/// Where a rising stress or intensity reaches its limit, if it does within the wire.
double depthReaching(const Wire& wire, const std::function<double(double)>& rising, double limit) {
    const auto excess = [&](double depth) { return rising(depth) - limit; };
    return excess(wire.deepestCrack()) <= 0 ? wire.deepestCrack()
                                            : rootBetween(excess, 0, wire.deepestCrack());
}

double powerMean(const Spectrum& spectrum, double exponent) {
    const double largest = spectrum.largestRange();
    double sum = 0;
    for (const CycleClass& one : spectrum.classes) {
        sum += one.cycles > 0 && one.range > 0 ? one.cycles * std::pow(one.range / largest, exponent) : 0;
    }
    return sum > 0 ? largest * std::pow(sum / spectrum.totalCycles(), 1 / exponent) : 0;
}

} // namespace

double Wire::geometryFactor(double depth) const {
    if (crack == WireCrack::Semicircular) {
        return geometryFactors(Surface::Smooth, depth / diameter).tension;
    }
    const double ofRadius = 2 * depth / diameter;
    return (1 + 0.054 * ofRadius * ofRadius) * (crack == WireCrack::AsPrinted ? std::numbers::inv_sqrtpi : 1);
}

double Wire::deepestCrack() const {
    return diameter * (crack == WireCrack::Semicircular
                           ? CrackGeometry{Surface::Smooth}.largestValidRelativeDepth()
                           : 0.5);
}

double Wire::fractureDepth(double peakStress) const {
    return depthReaching(
        *this, [&](double depth) { return peakStress * unitIntensityOf(*this, depth); }, toughness);
}

double Wire::netSectionDepth(double peakStress) const {
    if (peakStress >= tensileStrength) {
        return 0;
    }
    if (crack != WireCrack::Semicircular) {
        return diameter / 2 * (1 - std::sqrt(peakStress / tensileStrength));
    }
    return depthReaching(
        *this, [&](double depth) { return referenceStress({peakStress, 0}, depth / diameter); },
        tensileStrength);
}

double Wire::criticalDepth(double peakStress) const {
    return std::min(fractureDepth(peakStress), endsAtNetSection ? netSectionDepth(peakStress) : diameter);
}

double Wire::initiationCycles(double range) const {
    return initiationConstant * std::pow(range, -initiationExponent);
}

double Wire::propagationCycles(double range, double finalDepth) const {
    if (finalDepth <= initialDepth) {
        return 0;
    }
    const auto cyclesPerLogDepth = [&](double logDepth) {
        const double depth = std::exp(logDepth);
        return depth / law.rate(range * unitIntensityOf(*this, depth));
    };
    return boost::math::quadrature::gauss<double, 20>::integrate(cyclesPerLogDepth, std::log(initialDepth),
                                                                 std::log(finalDepth));
}

WireStresses WireStresses::of(const Wire& wire, double axial, const Spectrum& spectrum) {
    // A negligible range is on the safe side here, but must not break the cable at once, so it may use up
    // only half of the reserve above the axial stress [ours].
    const double negligible = std::min(spectrum.largestRange(), wire.tensileStrength - axial);
    return {axial, std::max(spectrum.peakRange(), negligible), powerMean(spectrum, wire.initiationExponent),
            powerMean(spectrum, wire.law.exponent)};
}

} // namespace staylife
