#include "core/solvers/statistics/weibull_fit.h"

#include "core/solvers/statistics/maximise.h"

#include <algorithm>
#include <cmath>

namespace staylife {

double WeibullLaw::exceedance(double value) const {
    return std::exp(-std::pow(value / scale, shape));
}

double WeibullLaw::mean() const {
    return scale * std::tgamma(1 + 1 / shape);
}

std::optional<WeibullLaw> fitWeibull(std::span<const ValueClass> classes) {
    if (std::ranges::count_if(classes, [](const ValueClass& one) { return one.weight > 0; }) < 3) {
        return std::nullopt;
    }
    double weight = 0;
    double sum = 0;
    for (const ValueClass& one : classes) {
        weight += one.weight;
        sum += one.weight * (one.low + one.high) / 2;
    }
    const double mean = sum / weight;
    // With (v/A)^k = exp(k·ln(v/mean) − b), the log-likelihood is concave in k and b.
    const auto likelihood = [&](std::span<const double> parameters) {
        const auto hazard = [&](double value) {
            return std::pow(value / mean, parameters[0]) * std::exp(-parameters[1]);
        };
        double total = 0;
        for (const ValueClass& one : classes) {
            if (one.weight > 0) {
                const double below = hazard(one.low);
                total += one.weight * (std::log(-std::expm1(below - hazard(one.high))) - below);
            }
        }
        return total / weight;
    };
    const auto best = maximiseConcave(likelihood, {1.5, 0});
    if (!best) {
        return std::nullopt;
    }
    return WeibullLaw{mean * std::exp(best->at(1) / best->at(0)), best->at(0)};
}

} // namespace staylife
