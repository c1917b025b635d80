#include "core/solvers/spectral/spectral_moments.h"

#include <boost/math/quadrature/gauss.hpp>

#include <cmath>

namespace staylife {
namespace {

/// Gauss's rule is exact for these polynomials, and does not cancel on a narrow piece as their primitive
/// does.
double momentOfOrder(std::span<const DensityPoint> density, int order) {
    double sum = 0;
    for (std::size_t index = 1; index < density.size(); ++index) {
        const DensityPoint& from = density[index - 1];
        const DensityPoint& to = density[index];
        const auto integrand = [&](double along) {
            return std::pow(std::lerp(from.frequency, to.frequency, along), order) *
                   std::lerp(from.density, to.density, along);
        };
        sum += (to.frequency - from.frequency) *
               boost::math::quadrature::gauss<double, 7>::integrate(integrand, 0.0, 1.0);
    }
    return sum;
}

} // namespace

double SpectralMoments::deviation() const {
    return std::sqrt(m0);
}

double SpectralMoments::crossingRate() const {
    return std::sqrt(m2 / m0);
}

double SpectralMoments::peakRate() const {
    return std::sqrt(m4 / m2);
}

double SpectralMoments::alpha1() const {
    return m1 / m0 / crossingRate();
}

double SpectralMoments::alpha2() const {
    return crossingRate() / peakRate();
}

SpectralMoments momentsOf(std::span<const DensityPoint> density) {
    return {momentOfOrder(density, 0), momentOfOrder(density, 1), momentOfOrder(density, 2),
            momentOfOrder(density, 4)};
}

} // namespace staylife
