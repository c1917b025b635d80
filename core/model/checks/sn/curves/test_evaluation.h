#pragma once

#include "core/calcsheet/calc_sheet.h"
#include "core/solvers/statistics/sn_fit.h"

namespace staylife {

/// The ranges at two million cycles on the two lines that can serve as characteristic.
struct TestCategories {
    Term tolerance;     ///< 95 % survival with 75 % confidence.
    Term twoDeviations; ///< The mean less two standard deviations.
};

/// Records the fit with its values, its chart, and warnings about the input at `path`.
TestCategories recordTestEvaluation(std::span<const FatigueTest> tests, const SnFit& fit,
                                    const std::string& path, CalcSheet& sheet);

/// The tests with the mean line, the scatter band and the characteristic line.
[[nodiscard]] Chart testChart(std::span<const FatigueTest> tests, const SnFit& fit);

} // namespace staylife
