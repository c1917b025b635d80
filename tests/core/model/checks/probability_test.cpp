#include "core/base/progress.h"
#include "core/project/files/result_output.h"
#include "core/solvers/sn/damage_sums.h"
#include "core/solvers/sn/miner.h"
#include "tests/reference/plain_cracks.h"
#include "tests/support/one_thread.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <fmt/core.h>

#include <numbers>
#include <random>

namespace staylife::test {

class ProbabilityTest : public QObject {
    Q_OBJECT

    static double phi(double deviations) { return std::erfc(-deviations / std::numbers::sqrt2) / 2; }

    /// Within four standard errors.
    static bool agrees(double sampled, double exact, double samples) {
        return std::abs(sampled - exact) < 4 * std::sqrt(exact * (1 - exact) / samples);
    }

    /// Without a threshold and with a fixed flaw, the life is log-normal.
    static Result logNormalCrack(const std::string& probability, double years) {
        return resultOf(assessed(
            projectJson(constantLoad(8, 0.5), rodM72,
                        R"("type": "crack_growth", "geometry": "thread_bending", "threshold_N_mm1_5": 0,
                                       "inspection": {"detectable_depth_mm": 2}, "probability": {"flaw_cov": 0, )" +
                            probability + "}",
                        fmt::format(R"("required_life_years": {})", years))));
    }

private slots:
    void aLogNormalCrackLifeHasItsExactProbabilityAndRanking() {
        const Result result = logNormalCrack(R"("load_cov": 0.15, "log_C_sd": 0.2)", 30);
        const double ofLoad = 3 * std::sqrt(std::log(1 + 0.15 * 0.15));
        const double deviation = std::hypot(ofLoad, 0.2 * std::numbers::ln10);
        const double index = std::log(result.life / units::years.toCore(30)) / deviation;
        QVERIFY(index > 1.5 && index < 3);
        QVERIFY(agrees(valueOf(result.sheet, "failure_probability"), phi(-index), 1e5));
        VERIFY_CLOSE(valueOf(result.sheet, "reliability_index"), index, 0.015)
        VERIFY_CLOSE(valueOf(result.sheet, "median_life_h"), result.life / 3600, 0.01)
        VERIFY_CLOSE(valueOf(result.sheet, "importance_load"), std::pow(ofLoad / deviation, 2), 0.05)
    }

    void aClearInspectionCutsOffTheFastCracks() {
        const double deviation = 0.3 * std::numbers::ln10;
        for (const double detection : {1.0, 0.8}) {
            const Result result = logNormalCrack(
                fmt::format(
                    R"("load_cov": 0, "log_C_sd": 0.3, "clear_inspection_years": 8, "detection_probability": {})",
                    detection),
                80);
            const double life = units::years.fromCore(result.life);
            const double untilDetectable = life - 2 * valueOf(result.sheet, "inspection_interval_h") / 8766;
            const double broken = phi(std::log(8 / life) / deviation);
            const double detectable = phi(std::log(8 / untilDetectable) / deviation);
            const double failing = phi(std::log(80 / life) / deviation);
            QVERIFY(broken < detectable && detectable < failing);
            const double missed = (1 - detection) * (detectable - broken);
            QVERIFY(agrees(valueOf(result.sheet, "updated_failure_probability"),
                           (failing - detectable + missed) / (1 - detectable + missed), 5e4));
        }
    }

    void theCodeCurveFailsAtItsOwnLifeWithItsOwnProbability() {
        // Two deviations under the mean: 2.3 %. The partial factor does not enter.
        const double years = 2e6 * std::pow(71.0 / 150, 3) / 1e-3 / units::years.size;
        const Result result = resultOf(
            assessed(projectJson(constantLoad(150, 1e-3), nominal,
                                 snCheck(category(71), R"("gamma_Mf": 1.35, "probability": {"load_cov": 0})"),
                                 fmt::format(R"("required_life_years": {})", years))));
        QVERIFY(agrees(valueOf(result.sheet, "failure_probability"), 0.02275, 1e5));
        QCOMPARE(valueOf(result.sheet, "importance_strength"), 1);
    }

    void wilsonsIntervalIsTheTextbooks() {
        // Newcombe (1998): 81 of 263, and 0 of 20.
        VERIFY_CLOSE((SampledShare{81, 263}.low()), 0.2553, 2e-4)
        VERIFY_CLOSE((SampledShare{81, 263}.high()), 0.3662, 2e-4)
        VERIFY_CLOSE((SampledShare{0, 20}.high()), 0.1611, 4e-4)
    }

    void cumulativeSumsEqualMinersSum() {
        std::mt19937_64 random(9);
        std::uniform_real_distribution<double> uniform(0, 1);
        Spectrum spectrum;
        for (int index = 0; index < 200; ++index) {
            spectrum.classes.push_back({80 * uniform(random), 1e6 * uniform(random)});
        }
        const SnCurve curve{71, 3, 5e6, 5, 1e8};
        for (const bool withLimit : {false, true}) {
            const DamageSums sums(spectrum, curve, withLimit);
            for (int trial = 0; trial < 50; ++trial) {
                const double factor = 2 * uniform(random);
                VERIFY_CLOSE(sums.damageWith(factor),
                             minerSum(spectrum.scaled(factor), curve, withLimit).damage, 1e-10)
            }
        }
    }

    void everySampledLifeIsThatOfTheDeterministicCheck() {
        std::mt19937_64 random(10);
        std::uniform_real_distribution<double> uniform(0, 1);
        const CrackScatter scatter{0.2, 0.8, 0.4, 0.4};
        std::array<int, 3> kinds{};
        for (const int classes : {1, 1, 3, 6, 20, 600}) {
            Spectrum spectrum{{{classes == 1 ? 22.0 : 60.0, 1}}};
            for (int index = 1; index < classes; ++index) {
                const double range = 60 * uniform(random);
                spectrum.classes.push_back({range, std::exp(14 * (1 - range * range / 3600))});
            }
            const CrackedRod rod{{classes == 20 ? Surface::Smooth : Surface::Thread, uniform(random)},
                                 64,
                                 0.8,
                                 57.6,
                                 classes % 2 == 0 ? ParisLaw{1.29e-12, 2.88, 63, GrowthStage{2.1e-17, 5.1}}
                                                  : ParisLaw{5.21e-13, 3, 63},
                                 FailureCriterion{{DiagramKind::Level2A, 640, 800}, 1500, 250}};
            const SamplingPlan plan{400, RandomDraws(random())};
            const std::vector<double> sampled = sampleCracks(rod, spectrum, scatter, plan).cycles;
            for (std::size_t sample = 0; sample < plan.samples; ++sample) {
                const double exact = cyclesOfSample(rod, spectrum, drawCrack(scatter, plan.draws, sample));
                if (std::isinf(exact) || exact == 0) {
                    QCOMPARE(sampled[sample], exact);
                    ++kinds.at(exact == 0 ? 0 : 1);
                } else {
                    VERIFY_CLOSE(sampled[sample], exact, 0.005)
                    ++kinds[2];
                }
            }
        }
        QVERIFY(std::ranges::min(kinds) > 20);
    }

    void oneSeedGivesOneAnswerOnAnyNumberOfThreads() {
        for (const char* example : {"rod-inspection", "pasco-kennewick"}) {
            const std::string onAll = resultJson(assessedExample(example));
            QCOMPARE(onOneThread([&] { return resultJson(assessedExample(example)); }), onAll);
        }
        QVERIFY(valueOf(logNormalCrack(R"("seed": 1)", 60).sheet, "median_life_h") !=
                valueOf(logNormalCrack(R"("seed": 2)", 60).sheet, "median_life_h"));
    }

    void aStopEndsTheSampling() {
        const std::stop_source source;
        source.request_stop();
        QVERIFY_THROWS_EXCEPTION(Stopped,
                                 std::ignore = sampleCracks({{}, 72, 0.3, 36, {5.21e-13}}, {{{50, 1}}}, {},
                                                            {1000, RandomDraws(1), source.get_token()}));
    }

    void warnsOfAFigureThatWouldMislead() {
        VERIFY_WARNS(warningsOf(logNormalCrack(R"("samples": 1000)", 90).sheet), "failure_probability_high")
        VERIFY_WARNS(warningsOf(logNormalCrack(R"("samples": 1000, "clear_inspection_years": 2)", 1).sheet),
                     "inspection_after_required_life")
        const std::string check =
            R"("type": "crack_growth", "geometry": "thread_bending", "law": "air_high_r_mean", "probability": {"samples": 1000, "C_above_mean_sd": 2})";
        VERIFY_WARNS(problemsOf(projectJson(constantLoad(80), rodM72, check)), "median_law_too_slow")
    }

    void saysWhenTheSamplesCannotTell() {
        VERIFY_HOLDS(logNormalCrack(R"("samples": 1000)", 0.01).findings(), "under 0.0038")
        const Result result = logNormalCrack(R"("samples": 1000, "clear_inspection_years": 9000)", 100);
        VERIFY_WARNS(warningsOf(result.sheet), "inspection_never_clear")
        VERIFY_HOLDS(problemsOf(projectJson(constantLoad(80), rodM72,
                                            R"("type": "crack_growth", "geometry": "thread_bending",
                                            "probability": {"clear_inspection_years": 5})")),
                     "needs a detectable depth")
    }
};

const bool probabilityRegistered = registerTest<ProbabilityTest>();

} // namespace staylife::test

#include "probability_test.moc"
