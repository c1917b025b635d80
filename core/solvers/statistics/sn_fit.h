#pragma once

#include <optional>
#include <span>
#include <string>

namespace staylife {

struct FatigueTest {
    double range = 0;
    double cycles = 0;
    bool isRunOut = false;
};

/// log N = log C − m·log Δσ, with log N scattered normally about that line. Logarithms are to base 10.
struct SnFit {
    std::size_t failures = 0;
    std::size_t runOuts = 0;
    bool slopeIsFitted = true;
    double slope = 0;
    double logConstant = 0;
    double likeliestDeviation = 0; ///< Of log N, by maximum likelihood; too small for few tests.
    double deviation = 0;          ///< That times √(n/(n − p)), for n failures and p fitted constants.
    double slopeError = 0;         ///< Its standard error, as of a regression on the failures.

    /// The range at these cycles on the line that lies this many deviations under the mean.
    [[nodiscard]] double rangeAt(double cycles, double deviations) const;
};

struct SnFitOutcome {
    std::optional<SnFit> fit{};
    std::string fault{};
    bool needsSlope = false; ///< A given slope would mend the fault.
};

/// Least squares of log N; with run-outs, maximum likelihood, in which a run-out says that the life is
/// longer.
[[nodiscard]] SnFitOutcome fitSnLine(std::span<const FatigueTest> tests, std::optional<double> slope);

/// k = t/√n + 1.645·√((n − 1)/χ²) deviations lead to 95 % survival with 75 % confidence.
struct ToleranceFactor {
    explicit ToleranceFactor(std::size_t tests);

    double student;   ///< t(0.875, n − 1)
    double chiSquare; ///< χ²(0.125, n − 1)
    double value;
};

} // namespace staylife
