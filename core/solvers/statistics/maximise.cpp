#include "core/solvers/statistics/maximise.h"

#include <Eigen/Cholesky>

namespace staylife {

std::optional<std::vector<double>> maximiseConcave(const Objective& function,
                                                   const std::vector<double>& start) {
    constexpr int mostSteps = 200;
    constexpr double nudge = 1e-4;
    using Vector = Eigen::VectorXd;
    const auto size = static_cast<Eigen::Index>(start.size());
    const auto valueAt = [&](const Vector& point) { return function({point.data(), start.size()}); };
    const auto slopeAt = [&](const Vector& point, Eigen::Index along) {
        const Vector aside = nudge * Vector::Unit(size, along);
        return (valueAt(point + aside) - valueAt(point - aside)) / (2 * nudge);
    };
    Vector point = Eigen::Map<const Vector>(start.data(), size);
    for (int count = 0; count < mostSteps; ++count) {
        Vector gradient(size);
        Eigen::MatrixXd curvature(size, size);
        for (Eigen::Index row = 0; row < size; ++row) {
            gradient(row) = slopeAt(point, row);
            for (Eigen::Index column = 0; column <= row; ++column) {
                const Vector aside = nudge * Vector::Unit(size, column);
                curvature(row, column) =
                    (slopeAt(point - aside, row) - slopeAt(point + aside, row)) / (2 * nudge);
            }
        }
        const Eigen::LLT<Eigen::MatrixXd> factors(curvature);
        Vector step = factors.solve(gradient);
        if (factors.info() != Eigen::Success || !step.allFinite()) {
            return std::nullopt;
        }
        if (step.norm() < 1e-6 * (1 + point.norm())) {
            point += step;
            return std::vector(point.begin(), point.end());
        }
        const double here = valueAt(point);
        for (int halving = 0; halving < 60 && !(valueAt(point + step) >= here); ++halving) {
            step /= 2;
        }
        point += step;
    }
    return std::nullopt;
}

} // namespace staylife
