#include "tests/support/projects.h"
#include "tests/support/registry.h"
#include "tests/support/tables.h"

#include <fmt/core.h>

#include <numbers>
#include <random>

namespace staylife::test {

class SnFitTest : public QObject {
    Q_OBJECT

    static SnFit fitOf(const std::vector<FatigueTest>& tests, std::optional<double> slope = {}) {
        return fitSnLine(tests, slope).fit.value_or(SnFit{});
    }

    /// On log N = 12 − 3·log Δσ with a deviation of 0.2.
    static std::vector<FatigueTest> drawn(std::mt19937_64& random, int count, double stop) {
        std::vector<FatigueTest> tests;
        for (int index = 0; index < count; ++index) {
            const double range = 60 + 30 * (index % 5);
            const double cycles =
                std::pow(10, std::normal_distribution(12 - 3 * std::log10(range), 0.2)(random));
            tests.push_back({range, std::min(cycles, stop), cycles > stop});
        }
        return tests;
    }

    static double logLikelihood(const std::vector<FatigueTest>& tests, double constant, double slope,
                                double deviation) {
        double sum = 0;
        for (const FatigueTest& test : tests) {
            const double z =
                (std::log10(test.cycles) - constant + slope * std::log10(test.range)) / deviation;
            sum += test.isRunOut ? std::log(std::erfc(z / std::numbers::sqrt2))
                                 : -std::log(deviation) - z * z / 2;
        }
        return sum;
    }

    static std::string fittedCheck(const std::string& more) {
        return snCheck(
            R"("type": "fitted", "tests": [{"range_MPa": 100, "cycles": 1e6}, {"range_MPa": 100, "cycles": 1e7},
            {"range_MPa": 1000, "cycles": 1e3}, {"range_MPa": 1000, "cycles": 1e4}])" +
            more);
    }

private slots:
    void leastSquaresByHand() {
        // log N is 6 and 7 at 100 MPa, and 3 and 4 at 1000 MPa: every residual is 0.5.
        const std::vector<FatigueTest> tests{{100, 1e6}, {100, 1e7}, {1000, 1e3}, {1000, 1e4}};
        VERIFY_CLOSE(fitOf(tests).slope, 3, 1e-12)
        VERIFY_CLOSE(fitOf(tests).logConstant, 12.5, 1e-12)
        VERIFY_CLOSE(fitOf(tests).deviation, std::sqrt(1.0 / 2), 1e-12)
        VERIFY_CLOSE(fitOf(tests, 3).deviation, std::sqrt(1.0 / 3), 1e-12)
        VERIFY_CLOSE(fitOf(tests, 4).logConstant, 15, 1e-12)
    }

    void theToleranceFactorIsTwoForSixtyTests() {
        VERIFY_CLOSE(ToleranceFactor(60).value, 2.00, 0.005 / 2)
        // The tables' t(0.875, 9) = 1.230 and χ²(0.125, 9) = 4.507.
        VERIFY_CLOSE(ToleranceFactor(10).value, 1.230 / std::sqrt(10) + 1.645 * std::sqrt(9 / 4.507), 1e-4)
    }

    void theCharacteristicLineHasAtLeastItsConfidence() {
        std::mt19937_64 random(1);
        const double trueFifthPercentile = std::cbrt(std::pow(10, 12 - 1.645 * 0.2) / 2e6);
        int safe = 0;
        for (int trial = 0; trial < 1000; ++trial) {
            safe += fitOf(drawn(random, 10, 1e12), 3).rangeAt(2e6, ToleranceFactor(10).value) <
                            trueFifthPercentile
                        ? 1
                        : 0;
        }
        QVERIFY(safe > 750);
    }

    void withRunOutsNoNeighbourIsLikelier() {
        std::mt19937_64 random(2);
        for (int trial = 0; trial < 60; ++trial) {
            const std::vector<FatigueTest> tests = drawn(random, 20, 1.5e6);
            const bool isFree = trial % 2 == 0;
            const SnFit fit = fitOf(tests, isFree ? std::nullopt : std::optional(3.0));
            QVERIFY(fit.runOuts > 0);
            const double best = logLikelihood(tests, fit.logConstant, fit.slope, fit.likeliestDeviation);
            for (const double step : {-1e-4, 1e-4}) {
                QVERIFY(logLikelihood(tests, fit.logConstant + step, fit.slope, fit.likeliestDeviation) <
                        best);
                QVERIFY(logLikelihood(tests, fit.logConstant, fit.slope, fit.likeliestDeviation + step) <
                        best);
                QVERIFY(!isFree || logLikelihood(tests, fit.logConstant + 2 * step, fit.slope + step,
                                                 fit.likeliestDeviation) < best);
            }
        }
    }

    void manyCensoredTestsGiveBackTheirLine() {
        std::mt19937_64 random(3);
        const SnFit fit = fitOf(drawn(random, 10000, 1.5e6));
        VERIFY_CLOSE(fit.slope, 3, 0.02)
        VERIFY_CLOSE(fit.deviation, 0.2, 0.03)
    }

    void testsThatGiveNoLineAreRefused() {
        const std::vector<FatigueTest> level{{100, 1e5}, {100, 2e5}, {100, 3e5}, {60, 1e7, true}};
        VERIFY_HOLDS(fitSnLine(level, {}).fault, "one stress level")
        QVERIFY(fitSnLine(level, 3).fit);
        VERIFY_HOLDS(fitSnLine(std::span(level).subspan(2), 3).fault, "there is 1")
        VERIFY_HOLDS(fitSnLine(std::vector<FatigueTest>{{100, 1e5}, {200, 2e5}, {300, 4e5}}, {}).fault,
                     "must lie between")
    }

    void filesMarkRunOutsInManyWays() {
        for (const char* text :
             {"range_MPa,cycles,runout\n200,184500,0\n80,3000000,1\n",
              "No,N,Stress range [MPa],R,Result\n1,184500,200,0.1,Failure\n2,3e6,80,0.1,Run-out\n",
              "Probe;Schwingbreite "
              "[N/mm²];Lastwechsel;Bemerkung\nA1;200;184.500;\nA2;80;3.000.000;Durchläufer\n",
              "# ΔS [MPa], failed, cycles to failure\n200\t1\t184500\n80\t0\t3000000\n",
              "200 184500\n80 >3000000\n", "S,N\n200,184500\n80,3000000*\n",
              "Double amplitude [MPa],N [10^3],Failed (1) / runout (0)\n200,184.5,1\n80,3000,0\n",
              "Δσ/2 [MPa],Reversals,Status (0=runout)\n100,369000,1\n40,6e6,0\n",
              "S,N,Failure yes/no\n200,184500,yes\n80,3e6,no\n",
              "Specimen,Stress range (R=0.1) [MPa],N,Failure mode\nA1,200,184500,weld "
              "toe\n#2,80,3e6,crack-free\n",
              "200 0 184500\n80 1 3000000\n", "200 184500\n80 3000000 run out\n",
              "Max stress (MPa),Amplitude (MPa),Cycles,Censored\n250,100,184500,no\n130,40,3000000,yes\n"}) {
            const std::vector<FatigueTest> tests =
                readTests(seriesOf({text}, {.hasSeveralColumns = true}), {}).tests;
            QVERIFY2(tests.size() == 2 && tests[0].range == 200 && tests[0].cycles == 184500 &&
                         !tests[0].isRunOut,
                     text);
            QVERIFY2(tests[1].range == 80 && tests[1].cycles == 3e6 && tests[1].isRunOut, text);
        }
        const auto refusalOf = [](const char* text) {
            return faultOf([&] { std::ignore = readTests(seriesOf({text}), {}); });
        };
        VERIFY_HOLDS(refusalOf("S,N,Result\n200,1e5,failure\n80,3e6,perhaps\n"), "line 3, column 3")
        VERIFY_HOLDS(refusalOf("S\tN\n200\t184.500\n"), "not a whole number of cycles")
        VERIFY_HOLDS(refusalOf("Force [kN],N\n200,1e5\n"), "no unit of stress")
        VERIFY_HOLDS(refusalOf("Specimen,Max stress [MPa],Min stress [MPa],N\n1,200,20,1e5\n"),
                     "no column holds the stress range")
        VERIFY_HOLDS(refusalOf("Range [kgf/mm2],N\n20,1e5\n"), "no unit of stress")
        VERIFY_HOLDS(refusalOf("S,N,Failure or run-out\n200,1e5,1\n"), "does not say which")
    }

    void theFittedCurveServesAnSnCheck() {
        const double deviation = std::sqrt(1.0 / 3);
        const auto lifeAt = [](double range, const std::string& more) {
            return resultOf(assessed(projectJson(constantLoad(range), nominal,
                                                 fittedCheck(R"(, "slope": 3)" + more))))
                .lifeCycles;
        };
        const std::string twoDeviations = R"(, "bound": "mean_minus_2s")";
        VERIFY_CLOSE(lifeAt(100, twoDeviations), std::pow(10, 6.5 - 2 * deviation), 1e-9)
        VERIFY_CLOSE(lifeAt(100, ""), std::pow(10, 6.5 - ToleranceFactor(4).value * deviation), 1e-9)
        VERIFY_CLOSE(lifeAt(1, twoDeviations), std::pow(10, 12.5 - 2 * deviation), 1e-9)
        QVERIFY(std::isinf(lifeAt(1, R"(, "shape": "eurocode")")));
        VERIFY_HOLDS(problemsOf(projectJson(constantLoad(10), nominal, fittedCheck(""))),
                     "well below the 100 MPa of the lowest test")
        VERIFY_HOLDS(problemsOf(projectJson(constantLoad(10), nominal, snCheck(R"("type": "fitted")"))),
                     "tests (")
    }
};

const bool snFitRegistered = registerTest<SnFitTest>();

} // namespace staylife::test

#include "sn_fit_test.moc"
