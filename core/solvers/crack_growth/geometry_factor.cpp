#include "core/solvers/crack_growth/geometry_factor.h"

#include <cmath>
#include <numbers>

namespace staylife {
namespace {

double polynomialOf(const ThreadFactor& factor, double x) {
    double sum = 0;
    for (std::size_t order = factor.polynomial.size(); order-- > 0;) {
        sum = sum * x + factor.polynomial.at(order);
    }
    return sum;
}

} // namespace

GeometryFactors geometryFactors(Surface surface, double relativeDepth) {
    const double x = relativeDepth;
    if (surface == Surface::Thread) {
        const double notch = ThreadFactor::notch * std::exp(-ThreadFactor::decay * x);
        return {notch + polynomialOf(threadInTension, x), notch + polynomialOf(threadInBending, x)};
    }
    // BS 7910's semicircular flaw in a round bar.
    const double angle = std::numbers::pi * x / 2;
    const double sine = std::sin(angle);
    const double cosine = std::cos(angle);
    const double common = 1.84 / std::numbers::pi * std::sqrt(sine / cosine / angle) / cosine;
    const double cube = (1 - sine) * (1 - sine) * (1 - sine);
    return {common * (0.752 + 2.02 * x + 0.37 * cube), common * (0.923 + 0.199 * cube * (1 - sine))};
}

double CrackGeometry::factor(double relativeDepth) const {
    const GeometryFactors factors = geometryFactors(surface, relativeDepth);
    return axialShare * factors.tension + (1 - axialShare) * factors.bending;
}

} // namespace staylife
