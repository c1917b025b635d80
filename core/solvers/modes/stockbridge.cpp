#include "core/solvers/modes/stockbridge.h"

#include <Eigen/LU>

#include <numbers>

namespace staylife {
namespace {

Eigen::Matrix2d armStiffness(const StockbridgeArm& arm) {
    const double l = arm.length;
    return arm.bendingStiffness / (l * l * l) * Eigen::Matrix2d{{12, -6 * l}, {-6 * l, 4 * l * l}};
}

Eigen::Matrix2d armMass(const StockbridgeArm& arm) {
    const double moment = arm.mass * arm.eccentricity;
    return Eigen::Matrix2d{{arm.mass, -moment}, {-moment, arm.inertia + moment * arm.eccentricity}};
}

} // namespace

std::complex<double> StockbridgeArm::dynamicStiffness(std::complex<double> angularFrequency) const {
    const Eigen::Matrix2cd stiffness = std::complex<double>(1, lossFactor) * armStiffness(*this);
    const Eigen::Matrix2cd inertial = -angularFrequency * angularFrequency * armMass(*this);
    const Eigen::Vector2cd tipPerClampDeflection = (stiffness + inertial).inverse() * stiffness.col(0);
    return (inertial * tipPerClampDeflection)(0);
}

StockbridgeArm::Resonances StockbridgeArm::resonances() const {
    const Eigen::Matrix2d ratio = armMass(*this).inverse() * armStiffness(*this);
    const double half = ratio.trace() / 2;
    const double upper = half + std::sqrt(half * half - ratio.determinant());
    return {std::sqrt(ratio.determinant() / upper) / (2 * std::numbers::pi),
            std::sqrt(upper) / (2 * std::numbers::pi)};
}

} // namespace staylife
