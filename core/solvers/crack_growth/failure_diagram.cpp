#include "core/solvers/crack_growth/failure_diagram.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace staylife {

double FailureDiagram::allowedFractureRatio(double loadRatio) const {
    const double ratio = std::min(loadRatio, largestLoadRatio());
    const auto plastic = [](double decay, double square) {
        return 0.3 + 0.7 * std::exp(-decay * square * square * square);
    };
    if (kind == DiagramKind::Level2A) {
        // The bracket reaches zero at L_r = 2.67, which only a steel with R_m over 4.3·R_p could see.
        return std::max(1e-9, 1 - 0.14 * ratio * ratio) * plastic(0.65, ratio * ratio);
    }
    const double square = std::min(ratio * ratio, 1.0);
    const double toYield =
        plastic(std::min(0.001 * elasticModulus / proofStress, 0.6), square) / std::sqrt(1 + square / 2);
    const double hardening = 0.3 * (1 - proofStress / tensileStrength);
    return ratio > 1 ? toYield * std::pow(ratio, (hardening - 1) / (2 * hardening)) : toYield;
}

double referenceStress(const RodStresses& stresses, double relativeDepth) {
    using std::numbers::pi;
    const double x = relativeDepth;
    const double sine = 1 - 2 * x;
    const double area = pi / 2 + std::asin(sine) + sine * std::sqrt(1 - sine * sine);
    const double modulus = 1.0002 + x * std::sqrt(x) * (5.8491 * x - 3.9927) - 2.855 * x * x * x;
    return pi * stresses.axial / area + 3 * pi * stresses.bending / (16 * modulus);
}

} // namespace staylife
