#include "core/model/checks/sn/curves/test_evaluation.h"

#include "core/solvers/sn/sn_curve.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace staylife {
namespace {

constexpr Citation testStatistics{Reference::Eccs, "section 1.1.3"};
constexpr Citation byDefinition{Reference::Definition};
/// A logarithm of twelve or more enters a power of ten, so it is printed with more digits.
constexpr int logDigits = 7;

Term recordDeviation(const SnFit& fit, const Term& failures, CalcSheet& sheet) {
    const StepTitle title{"Standard deviation of log N", "s", units::none,
                          fit.runOuts == 0 ? byDefinition
                                           : Citation{Reference::Assumption, "as without run-outs"}};
    const double constants = fit.slopeIsFitted ? 2 : 1;
    if (fit.runOuts == 0) {
        return sheet.summarise(
            title, fmt::format("√(Σ (log N_{{i}} − log C + m · log Δσ_{{i}})^{{2}} / (n − {}))", constants),
            fit.deviation);
    }
    const Term likeliest = sheet.summarise(
        {"Maximum likelihood estimate of s", "s_{ML}", units::none, byDefinition}, fit.likeliestDeviation);
    return sheet.show(title, likeliest * squareRoot(failures / (failures - constants)), fit.deviation);
}

/// Such as 2, 5 or 10 million, which a machine overruns by a few cycles before it stands still.
bool isRoundCount(double cycles) {
    const double power = std::pow(10, std::floor(std::log10(cycles)));
    return cycles >= 1e6 && std::fmod(cycles, power) <= 1e-4 * cycles;
}

/// Lives scatter, so failures do not share the longest life, nor a round one. The bounds are ours.
void warnOfUnmarkedRunOuts(std::span<const FatigueTest> tests, const std::string& path, CalcSheet& sheet) {
    std::vector<double> lives;
    for (const FatigueTest& test : tests) {
        if (!test.isRunOut) {
            lives.push_back(test.cycles);
        }
    }
    std::ranges::sort(lives);
    // Where many lives are rounded so coarsely, a round one says nothing.
    const bool areFine =
        2 * std::ranges::count_if(lives, [](double life) { return roundedTo(life, 1) == life; }) <=
        std::ssize(lives);
    for (auto end = lives.end(); end != lives.begin();) {
        const auto first = std::lower_bound(lives.begin(), end, 0.999 * end[-1]);
        const bool isShared = end - first > 1;
        const bool isRound = areFine && isRoundCount(*first);
        // Among many tests, two share a round life by chance.
        if (end == lives.end() ? isShared || isRound : isRound && end - first > 1 + std::ssize(lives) / 50) {
            sheet.warn("unmarked_run_outs", path,
                       "{} at {} cycles, as if stopped there, but {} as failed. Mark each run-out as one, "
                       "since it changes the slope and the scatter.",
                       isShared ? fmt::format("{} tests end", end - first) : "The longest test ends",
                       formatNumber(*first, 3), isShared ? "count" : "counts");
            return;
        }
        end = first;
    }
}

void warnOfWeakTests(std::span<const FatigueTest> tests, const SnFit& fit, const std::string& path,
                     CalcSheet& sheet) {
    if (fit.failures < 10) {
        sheet.warn("few_failures", path, "With only {} failures, fewer than 10, the scatter is poorly known.",
                   fit.failures);
    }
    if (fit.slopeError > 0.15 * fit.slope) {
        sheet.warn("slope_uncertain", path,
                   "The slope is uncertain: m = {} with a standard error of about {}, which the "
                   "characteristic curve does not allow for. Consider a fixed slope.",
                   formatNumber(fit.slope, 3), formatNumber(fit.slopeError, 2));
    }
    if (fit.deviation < 0.05) {
        sheet.warn("scatter_implausible", path,
                   "The standard deviation of log N is implausibly low, under 0.05.");
    }
    if (std::ranges::any_of(tests,
                            [](const FatigueTest& test) { return !test.isRunOut && test.cycles < 1e4; })) {
        sheet.warn("low_cycle_test", path, "Some tests failed in low-cycle fatigue, under 10^{4} cycles.");
    }
    const auto isLateRunOut = [&](const FatigueTest& test) {
        return test.isRunOut && test.range > fit.rangeAt(test.cycles, -1);
    };
    if (std::ranges::any_of(tests, isLateRunOut)) {
        sheet.warn(
            "late_run_outs", path,
            "Some run-outs lie well beyond the mean line, as they do near a fatigue limit. They flatten the "
            "line and widen the scatter; compare with a fit of the higher stress levels alone.");
    }
}

} // namespace

Chart testChart(std::span<const FatigueTest> tests, const SnFit& fit) {
    Series failures{"Failures", SeriesStyle::Points, SeriesRole::Demand};
    Series runOuts{"Run-outs", SeriesStyle::RunOuts, SeriesRole::Other};
    for (const FatigueTest& test : tests) {
        (test.isRunOut ? runOuts : failures).points.push_back({test.cycles, test.range});
    }
    const auto [shortest, longest] = std::ranges::minmax(tests, {}, &FatigueTest::cycles);
    const double first = shortest.cycles / 2;
    const double last = 2.5 * std::max(longest.cycles, referenceCycles);
    const auto line = [&](double deviations) {
        return std::vector<Point>{{first, fit.rangeAt(first, deviations)},
                                  {last, fit.rangeAt(last, deviations)}};
    };
    Series band{"Mean ± 2 s", SeriesStyle::Band, SeriesRole::Reference, line(-2)};
    band.lows = {fit.rangeAt(first, 2), fit.rangeAt(last, 2)};
    return {
        "Fatigue tests",
        {"Cycles N", units::none, Scale::Logarithmic},
        {"Stress range", units::MPa, Scale::Logarithmic},
        {band,
         {"Mean", SeriesStyle::Dashed, SeriesRole::Reference, line(0)},
         {"95 % survival", SeriesStyle::Line, SeriesRole::Main, line(ToleranceFactor(fit.failures).value)},
         failures,
         runOuts}};
}

TestCategories recordTestEvaluation(std::span<const FatigueTest> tests, const SnFit& fit,
                                    const std::string& path, CalcSheet& sheet) {
    sheet.remark(byDefinition,
                 "The line log N = log C − m · log Δσ is fitted by {}. Logarithms are to base 10.",
                 fit.runOuts == 0 ? "least squares of log N"
                                  : fmt::format("maximum likelihood, with log N normally distributed and "
                                                "the run-outs ({}) as lower bounds of the life",
                                                fit.runOuts));
    const Term failures = sheet.given({"Failures", "n"}, static_cast<double>(fit.failures));
    const Term slope = fit.slopeIsFitted
                           ? sheet.summarise({"Slope, fitted", "m", units::none, byDefinition}, fit.slope)
                           : sheet.given({"Slope, as given", "m"}, fit.slope);
    sheet.entries.emplace_back(
        Step{.title = {"Constant of the mean line", "log C", units::none, byDefinition},
             .result = fit.logConstant,
             .digits = logDigits});
    const Term deviation = recordDeviation(fit, failures, sheet);
    const ToleranceFactor tolerance(fit.failures);
    const Term student = sheet.summarise({"Student's quantile", "t", units::none, byDefinition},
                                         "t(0.875, n − 1)", tolerance.student);
    const Term chiSquare = sheet.summarise({"Chi-square quantile", "χ²", units::none, byDefinition},
                                           "χ²(0.125, n − 1)", tolerance.chiSquare);
    const Term factor = sheet.show(
        {"Tolerance factor for 95 % survival, 75 % confidence",
         "k",
         units::none,
         {Reference::Iiw, "unconfirmed"}},
        student / squareRoot(failures) + 1.645 * squareRoot((failures - 1) / chiSquare), tolerance.value);
    const Term mean = sheet.compute(
        {"Mean strength at 2×10^{6} cycles", "Δσ_{50}", units::MPa, {Reference::Eccs, "eq. (1.2)"}},
        power(10, Term("log C", fit.logConstant, logDigits) / Term("m", fit.slope, logDigits)) /
            power(referenceCycles, 1 / slope));
    const TestCategories categories{
        sheet.compute({"Strength at 95 % survival, 75 % confidence", "Δσ_{95}", units::MPa, testStatistics},
                      mean / power(10, factor * deviation / slope)),
        sheet.compute({"Strength at the mean − 2 standard deviations", "Δσ_{2s}", units::MPa, testStatistics},
                      mean / power(10, 2 * deviation / slope))};
    sheet.values.insert(sheet.values.end(),
                        {{"tests", static_cast<double>(tests.size())},
                         {"failures", failures.value()},
                         {"runouts", static_cast<double>(fit.runOuts)},
                         {"slope", fit.slope},
                         {"log_c", fit.logConstant},
                         {"std_log_n", fit.deviation},
                         {"likeliest_std_log_n", fit.likeliestDeviation},
                         {"tolerance_factor", tolerance.value},
                         {"characteristic_log_c", fit.logConstant - tolerance.value * fit.deviation},
                         {"mean_range_MPa", mean.value()},
                         {"mean_minus_2s_MPa", categories.twoDeviations.value()}});
    sheet.charts.push_back(testChart(tests, fit));
    sheet.basis.emplace_back(
        "The formula for k of a fitted curve is recalled from the IIW recommendations, and confirmed only by "
        "the ECCS manual's k = 2 for about 60 tests. Only failures count as tests in it.");
    warnOfUnmarkedRunOuts(tests, path, sheet);
    warnOfWeakTests(tests, fit, path, sheet);
    return categories;
}

} // namespace staylife
