#include "core/solvers/statistics/sn_fit.h"

#include "core/solvers/statistics/maximise.h"

#include <boost/math/distributions/chi_squared.hpp>
#include <boost/math/distributions/students_t.hpp>
#include <fmt/core.h>

#include <cmath>
#include <numbers>
#include <vector>

namespace staylife {
namespace {

struct LogTest {
    double range;
    double cycles;
    bool isRunOut;
};

/// ln P(Z > z). Beyond the reach of erfc, its asymptotic series.
double logSurvival(double z) {
    if (z < 30) {
        return std::log(std::erfc(z / std::numbers::sqrt2) / 2);
    }
    return -z * z / 2 - std::log(z * std::sqrt(2 * std::numbers::pi)) +
           std::log1p((3 / (z * z) - 1) / (z * z));
}

/// Moves the least-squares line to the likeliest one. `spread` is the deviation of log Δσ.
bool addRunOuts(std::span<const LogTest> tests, double meanRange, double spread, SnFit& fit) {
    const double unit = std::max(fit.likeliestDeviation, 0.05);
    // With z = p₀·residual/unit − p₁ + p₂·(log Δσ − mean)/spread, the log-likelihood is concave.
    const auto likelihood = [&](std::span<const double> p) {
        double total = 0;
        for (const LogTest& test : tests) {
            const double z = p[0] * (test.cycles - fit.logConstant + fit.slope * test.range) / unit - p[1] +
                             (fit.slopeIsFitted ? p[2] * (test.range - meanRange) / spread : 0);
            total += test.isRunOut ? logSurvival(z) : std::log(p[0]) - z * z / 2;
        }
        return total / static_cast<double>(tests.size());
    };
    const auto best =
        maximiseConcave(likelihood, fit.slopeIsFitted ? std::vector{1.0, 0.0, 0.0} : std::vector{1.0, 0.0});
    if (!best) {
        return false;
    }
    fit.likeliestDeviation = unit / best->at(0);
    const double steeper = fit.slopeIsFitted ? fit.likeliestDeviation * best->at(2) / spread : 0;
    fit.slope += steeper;
    fit.logConstant += fit.likeliestDeviation * best->at(1) + steeper * meanRange;
    return true;
}

} // namespace

double SnFit::rangeAt(double cycles, double deviations) const {
    return std::pow(10, (logConstant - deviations * deviation - std::log10(cycles)) / slope);
}

ToleranceFactor::ToleranceFactor(std::size_t tests)
    : student(quantile(boost::math::students_t(static_cast<double>(tests - 1)), 0.875)),
      chiSquare(quantile(boost::math::chi_squared(static_cast<double>(tests - 1)), 0.125)),
      value(student / std::sqrt(tests) + 1.645 * std::sqrt(static_cast<double>(tests - 1) / chiSquare)) {}

SnFitOutcome fitSnLine(std::span<const FatigueTest> tests, std::optional<double> slope) {
    std::vector<LogTest> all;
    std::vector<LogTest> failed;
    for (const FatigueTest& test : tests) {
        all.push_back({std::log10(test.range), std::log10(test.cycles), test.isRunOut});
        if (!test.isRunOut) {
            failed.push_back(all.back());
        }
    }
    const auto count = static_cast<double>(failed.size());
    const auto meanOf = [&](auto quantity) {
        double sum = 0;
        for (const LogTest& test : failed) {
            sum += quantity(test);
        }
        return sum / count;
    };
    const double constants = slope ? 1 : 2;
    if (count <= constants) {
        return {.fault = fmt::format("a fit needs three failures, or two with a given slope, but there {} {}",
                                     count == 1 ? "is" : "are", count),
                .needsSlope = count == 2};
    }
    const double meanRange = meanOf([](const LogTest& one) { return one.range; });
    const double meanCycles = meanOf([](const LogTest& one) { return one.cycles; });
    const double variance = meanOf([&](const LogTest& one) { return std::pow(one.range - meanRange, 2); });
    if (!slope && variance < 1e-12) {
        return {.fault = "all failures lie at one stress level, which cannot give a slope",
                .needsSlope = true};
    }
    SnFit fit{failed.size(), all.size() - failed.size(), !slope};
    fit.slope = slope ? *slope : meanOf([&](const LogTest& one) {
        return (meanRange - one.range) * (one.cycles - meanCycles) / variance;
    });
    fit.logConstant = meanCycles + fit.slope * meanRange;
    fit.likeliestDeviation = std::sqrt(meanOf([&](const LogTest& one) {
        return std::pow(one.cycles - fit.logConstant + fit.slope * one.range, 2);
    }));
    if (fit.runOuts > 0 && !addRunOuts(all, meanRange, std::sqrt(variance), fit)) {
        return {.fault = "the likelihood has no maximum: the failures show no scatter"};
    }
    if (!slope && (fit.slope < 0.5 || fit.slope > 100)) {
        return {.fault = fmt::format("the tests give a slope of {:.3g}, but it must lie between 0.5 and 100",
                                     fit.slope),
                .needsSlope = true};
    }
    fit.deviation = fit.likeliestDeviation * std::sqrt(count / (count - constants));
    fit.slopeError = slope ? 0 : fit.deviation / std::sqrt(count * variance);
    return {fit};
}

} // namespace staylife
