#include "core/solvers/statics/clamp_bending.h"

#include <cmath>

namespace staylife {
namespace {

/// Any movement of the clamps is a straight line plus an odd and an even shape in ξ, which runs from −1
/// to 1. Both vanish at the clamps and have the slope −1 at ξ = 1. A curvature is −d²w/dξ².
struct ClampShapes {
    double odd = 0;           ///< (ξ − sinh λξ/sinh λ)/(λ·coth λ − 1)
    double oddCurvature = 0;  ///< λ²·(sinh λξ/sinh λ)/(λ·coth λ − 1)
    double even = 0;          ///< (cosh λ − cosh λξ)/(λ·sinh λ)
    double evenCurvature = 0; ///< λ·cosh λξ/sinh λ
};

double sinhOverArgument(double argument) {
    return argument == 0 ? 1 : std::sinh(argument) / argument;
}

ClampShapes shapesBySeries(double lambda, double xi) {
    double denominator = 0; // (λ·cosh λ − sinh λ)/λ³
    double numerator = 0;   // (ξ·sinh λ − sinh λξ)/λ³
    double term = 1.0 / 6;  // λ^(2k − 2)/(2k + 1)!
    double xiPower = xi * xi;
    for (int k = 1; k <= 10; ++k) {
        denominator += 2 * k * term;
        numerator += xi * (1 - xiPower) * term;
        term *= lambda * lambda / ((2 * k + 2) * (2 * k + 3));
        xiPower *= xi * xi;
    }
    const double halves = sinhOverArgument(lambda * (1 + xi) / 2) * sinhOverArgument(lambda * (1 - xi) / 2);
    return {.odd = numerator / denominator,
            .oddCurvature = xi * sinhOverArgument(lambda * xi) / denominator,
            .even = (1 - xi * xi) / 2 * halves / sinhOverArgument(lambda),
            .evenCurvature = std::cosh(lambda * xi) / sinhOverArgument(lambda)};
}

ClampShapes shapesByExponentials(double lambda, double fromMoved, double fromFixed) {
    const double scale = -std::expm1(-2 * lambda);
    const double moved = std::exp(-lambda * fromMoved);
    const double fixed = std::exp(-lambda * fromFixed);
    const double sinhRatio = (moved - fixed) / scale;
    const double denominator = lambda / std::tanh(lambda) - 1;
    return {.odd = (1 - fromMoved - sinhRatio) / denominator,
            .oddCurvature = lambda * lambda * sinhRatio / denominator,
            .even = std::expm1(-lambda * fromMoved) * std::expm1(-lambda * fromFixed) / (lambda * scale),
            .evenCurvature = lambda * (moved + fixed) / scale};
}

/// `fromMoved` is 1 − ξ, which keeps its digits close to the moved clamp.
ClampShapes shapesAt(double lambda, double fromMoved) {
    return lambda < 1 ? shapesBySeries(lambda, 1 - fromMoved)
                      : shapesByExponentials(lambda, fromMoved, 2 - fromMoved);
}

ClampFactors momentFactors(const ClampShapes& shapes) {
    return {2 * shapes.oddCurvature, shapes.oddCurvature + shapes.evenCurvature};
}

} // namespace

ClampFactors clampFactors(double lambda) {
    return momentFactors(shapesAt(lambda, 0));
}

BendingState clampBending(const TensionedBeam& beam, const ClampMovement& movement, double distance) {
    const double fromMoved = 2 * distance / beam.length;
    const ClampShapes shapes = shapesAt(beam.lambda(), fromMoved);
    const ClampFactors factors = momentFactors(shapes);
    return {.deflection = movement.shift * (2 - fromMoved + shapes.odd) / 2 +
                          movement.rotation * beam.length * (shapes.odd + shapes.even) / 4,
            .moment = beam.bendingStiffness / beam.length *
                      (factors.shift * movement.shift / beam.length + factors.rotation * movement.rotation)};
}

} // namespace staylife
