#include "core/solvers/sn/miner.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <fmt/core.h>

#include <random>

namespace staylife::test {

class SnTest : public QObject {
    Q_OBJECT

    static double cyclesAt(double range, const std::string& curve, const std::string& more = "",
                           const char* section = nominal) {
        const std::string options = R"("gamma_Mf": 1)" + (more.empty() ? "" : ", " + more);
        return resultOf(assessed(projectJson(constantLoad(range), section, snCheck(curve, options))))
            .lifeCycles;
    }

    static constexpr const char* noLimit = R"("unlimited_below_fatigue_limit": false)";

private slots:
    void theEurocodeLimitsAreThoseOfThePaper() {
        // Snijder and Maljaars, equations (7) and (8), to their three digits.
        const SnCurve curve{.category = 100, .cutOffCycles = 1e8};
        VERIFY_CLOSE(curve.kneeRange(), 73.7, 0.05 / 73.7)
        VERIFY_CLOSE(curve.cutOffRange(), 40.5, 0.05 / 40.5)
    }

    void thePapersRoundedCategoryGivesItsCyclesAndDamage() {
        const SnCurve curve{.category = 35.2, .cutOffCycles = 1e8};
        VERIFY_CLOSE(curve.endurance(122), 48037, 1e-5)
        const Spectrum table1{{{12, 1.11e3},
                               {44, 2.51e5},
                               {63, 1.89e6},
                               {83, 5.52e6},
                               {98, 7.45e6},
                               {113, 8.44e6},
                               {129, 8.53e6},
                               {129, 6.46e6},
                               {110, 4.62e6},
                               {97, 3.56e6}}};
        VERIFY_CLOSE(minerSum(table1, curve, true).damage, 739, 1.0 / 739)
    }

    void eachFamilyFollowsItsOwnSlopesAndKnee() {
        struct Case {
            std::string curve;
            double category, m1, knee, m2;
        };
        const std::string edition2025 = R"("type": "en1993_1_9_2025", "detail_class": )";
        const std::vector<Case> cases{
            {category(71), 71, 3, 5e6, 5},
            {edition2025 + R"("light_notch", "category_MPa": 180)", 180, 5, 2e6, 9},
            {edition2025 + R"("sharp_notch", "category_MPa": 50)", 50, 3, 2e6, 5},
            {edition2025 + R"("welded", "category_MPa": 71)", 71, 3, 5e6, 5},
            {edition2025 + R"("welded", "category_MPa": 63)", 63, 3, 1e7, 5},
            {R"("type": "en1993_1_11", "component": "prestressing_bar")", 105, 4, 2e6, 6},
            {R"("type": "en1993_1_11", "component": "rope")", 150, 4, 2e6, 6},
            {R"("type": "en1993_1_11", "component": "parallel_wires")", 160, 4, 2e6, 6},
            {R"("type": "en1999_1_3", "category_MPa": 25, "slope": 3.4)", 25, 3.4, 5e6, 5.4},
            {R"("type": "en1999_1_3", "category_MPa": 90, "slope": 7)", 90, 7, 5e6, 7},
            {R"("type": "en1999_1_3", "category_MPa": 56, "slope": 7, "plain_material": false)", 56, 7, 5e6,
             9},
            {R"("type": "iiw_notch")", 225, 3, 1e7, 5},
            {R"("type": "custom", "category_MPa": 80, "slope": 4)", 80, 4, 5e6, 6},
            {R"("type": "custom", "category_MPa": 80, "slope": 4, "second_slope_rule": "haibach")", 80, 4,
             5e6, 7},
            {R"("type": "custom", "category_MPa": 80, "knee_cycles": 1e7, "second_slope_rule": "typed", "second_slope": 22)",
             80, 3, 1e7, 22}};
        for (const Case& one : cases) {
            VERIFY_CLOSE(cyclesAt(2 * one.category, one.curve), 2e6 / std::pow(2, one.m1), 1e-12)
            const double kneeRange = one.category * std::pow(2e6 / one.knee, 1 / one.m1);
            VERIFY_CLOSE(cyclesAt(kneeRange / 1.1, one.curve, noLimit), one.knee * std::pow(1.1, one.m2),
                         1e-12)
        }
    }

    void shearHasOneSlopeDownToItsCutOff() {
        const std::string shear = R"("type": "en1993_1_9_shear", "category_MPa": 80)";
        VERIFY_CLOSE(cyclesAt(40, shear), 64e6, 1e-12)
        QVERIFY(std::isinf(cyclesAt(0.456 * 80, shear, noLimit)));
        QVERIFY(std::isfinite(cyclesAt(0.458 * 80, shear)));
    }

    void cablesHaveNoFatigueLimitAndNoCutOff() {
        VERIFY_CLOSE(cyclesAt(15, R"("type": "en1993_1_11", "component": "rope")"), 2e12, 1e-12)
    }

    void aashtoFollowsItsConstantsInKsi() {
        const double ksi = 1000 * 4.4482216152605 / (25.4 * 25.4);
        const std::vector<std::tuple<const char*, double, double>> table{
            {"A", 250e8, 24}, {"B", 120e8, 16}, {"B'", 61e8, 12}, {"C", 44e8, 10},
            {"C'", 44e8, 12}, {"D", 22e8, 7},   {"E", 11e8, 4.5}, {"E'", 3.9e8, 2.6}};
        for (const auto& [name, constant, threshold] : table) {
            const std::string curve = fmt::format(R"("type": "aashto", "category": "{}")", name);
            VERIFY_CLOSE(cyclesAt(1.01 * threshold * ksi, curve), constant / std::pow(1.01 * threshold, 3),
                         1e-9)
            QVERIFY(std::isinf(cyclesAt(0.99 * threshold * ksi, curve)));
            VERIFY_CLOSE(cyclesAt(ksi, curve, noLimit), constant, 1e-9)
        }
    }

    void theThreeTreatmentsOfSmallRanges() {
        const double knee = 50 * std::cbrt(0.4);
        const auto treated = [](const char* name) {
            return fmt::format(R"({}, "below_fatigue_limit": "{}")", noLimit, name);
        };
        QVERIFY(std::isinf(cyclesAt(30, category(50))));
        VERIFY_CLOSE(cyclesAt(30, category(50), noLimit), 5e6 * std::pow(knee / 30, 5), 1e-12)
        QVERIFY(std::isinf(cyclesAt(10, category(50), treated("second_slope_with_cut_off"))));
        VERIFY_CLOSE(cyclesAt(10, category(50), treated("second_slope")), 5e6 * std::pow(knee / 10, 5), 1e-12)
        VERIFY_CLOSE(cyclesAt(10, category(50), treated("first_slope")), 250e6, 1e-12)
    }

    void aClassWithoutCyclesDoesNotBreakTheFatigueLimit() {
        const SnCurve curve{.category = 50, .cutOffCycles = 1e8};
        QCOMPARE(minerSum({{{30, 1e9}, {200, 0}}}, curve, true).damage, 0.0);
        QVERIFY(minerSum({{{30, 1e9}, {200, 1}}}, curve, true).damage > 70);
    }

    void theSizeEffectStartsAbove30mm() {
        VERIFY_CLOSE(cyclesAt(50, category(50), "", R"({"type": "threaded_rod", "thread": "M30"})"), 2e6,
                     1e-12)
        VERIFY_CLOSE(cyclesAt(50, category(50), "", rodM72), 2e6 * std::pow(30.0 / 72, 0.75), 1e-12)
        VERIFY_CLOSE(cyclesAt(50, category(50, R"("size_effect": "stress_area_diameter")"), "", rodM72),
                     2e6 * std::pow(30 / (72 - 0.938194 * 4), 0.75), 1e-12)
        VERIFY_CLOSE(cyclesAt(50, category(50, R"("size_effect": "none")"), "", rodM72), 2e6, 1e-12)
    }

    void thePartialFactorComesFromMethodAndConsequence() {
        const std::vector<std::pair<const char*, double>> table{
            {R"("method": "damage_tolerant", "consequence": "low")", 1.0},
            {R"("method": "damage_tolerant", "consequence": "high")", 1.15},
            {R"("method": "safe_life", "consequence": "low")", 1.15},
            {R"("method": "safe_life", "consequence": "high")", 1.35},
            {"", 1.35}};
        for (const auto& [options, factor] : table) {
            const Assessment one =
                assessed(projectJson(constantLoad(100), nominal, snCheck(category(100), options)));
            VERIFY_CLOSE(resultOf(one).lifeCycles, 2e6 / std::pow(factor, 3), 1e-12)
        }
    }

    void loadFactorAndStressFactorMultiplyTheRange() {
        VERIFY_CLOSE(cyclesAt(25, category(50), R"("gamma_Ff": 2)"), 2e6, 1e-12)
        const Assessment one = assessed(projectJson(
            constantLoad(25), nominal + std::string(R"(, "stress_factor": 4)"), snCheck(category(50))));
        QCOMPARE(resultOf(one).largestRange, 100.0);
        VERIFY_CLOSE(resultOf(one).lifeCycles, 250000, 1e-12)
    }

    void aSingleTestIsMovedAlongTheSlopeAndReduced() {
        const std::string curve = R"("type": "single_test", "range_MPa": 210, "cycles": 250000)";
        VERIFY_CLOSE(cyclesAt(105, curve, "", rodM72), 2e6 * std::exp(-2.8 * 0.6), 1e-12)
    }

    void twoMillionCyclesInTheRequiredLifeAreTheirOwnEquivalentRange() {
        const Assessment one = assessed(projectJson(
            R"("type": "histogram", "duration_h": 8766, "bins": [{"range_MPa": 60, "cycles": 40000}])",
            nominal, snCheck(category(80), R"("gamma_Mf": 1.15, "gamma_Ff": 1.1)"),
            R"("required_life_years": 50)"));
        VERIFY_CLOSE(valueOf(resultOf(one).sheet, "equivalent_range_MPa"), 60, 1e-12)
        VERIFY_CLOSE(valueOf(resultOf(one).sheet, "utilisation"), 1.1 * 60 * 1.15 / 80, 1e-12)
        QVERIFY(resultOf(one).passes);
    }

    void utilisationAndLifeGiveTheSameVerdict() {
        std::mt19937_64 random(2);
        std::uniform_real_distribution<double> range(20, 120);
        int passes = 0;
        for (int trial = 0; trial < 100; ++trial) {
            const Result result = resultOf(
                assessed(projectJson(constantLoad(range(random), 1e-3), nominal, snCheck(category(71)))));
            QCOMPARE(result.passes, valueOf(result.sheet, "utilisation") <= 1);
            passes += result.passes ? 1 : 0;
        }
        QVERIFY(passes > 10 && passes < 90);
    }

    void bandsKeepAllCyclesAndDamageAndTreatmentsKeepTheirOrder() {
        std::mt19937_64 random(3);
        std::uniform_real_distribution<double> uniform(0, 100);
        const SnCurve curve{.category = 71, .cutOffCycles = 1e8};
        for (int trial = 0; trial < 20; ++trial) {
            Spectrum spectrum;
            for (int index = 0; index < 500; ++index) {
                spectrum.classes.push_back({uniform(random), 1e3 * uniform(random)});
            }
            const MinerSum sum = minerSum(spectrum, curve, true);
            ClassDamage total;
            for (const ClassDamage& band : inBands(sum.classes, 100)) {
                total = {0, total.cycles + band.cycles, total.damage + band.damage};
            }
            VERIFY_CLOSE(total.cycles, spectrum.totalCycles(), 1e-12)
            VERIFY_CLOSE(total.damage, sum.damage, 1e-12)
            const double withoutCutOff =
                minerSum(spectrum, curve.treated(BelowKnee::SecondSlope), true).damage;
            QVERIFY(sum.damage < withoutCutOff);
            QVERIFY(withoutCutOff < minerSum(spectrum, curve.treated(BelowKnee::FirstSlope), true).damage);
        }
    }

    void warnsOfAPassThatHangsOnADoubtfulInput() {
        const auto problems = [](double range, const std::string& check) {
            return problemsOf(projectJson(constantLoad(range), rodM72, check));
        };
        // The fatigue limit is 50·(30/72)^0.25·0.737 = 29.6 MPa.
        VERIFY_HOLDS(problems(28, snCheck(category(50))), "little margin")
        QCOMPARE(problems(26, snCheck(category(50))), "");
        VERIFY_WARNS(problems(50, snCheck(category(160))), "curve_overrates_thread")
        VERIFY_WARNS(problems(50, snCheck(R"("type": "iiw_notch")")), "curve_overrates_thread")
        VERIFY_WARNS(problems(50, snCheck(category(50, R"("size_effect": "none")"))), "no_size_effect")
        VERIFY_WARNS(problems(50, snCheck(category(50), R"("gamma_Ff": 0.15)")), "factor_below_one")
    }

    void warnsOutsideTheMethodsRange() {
        VERIFY_HOLDS(problemsOf(projectJson(constantLoad(961), rodM72, snCheck(category(50)))),
                     "exceeds 1.5 · yield strength = 960 MPa")
        VERIFY_WARNS(problemsOf(projectJson(constantLoad(400), nominal, snCheck(category(50)))),
                     "low_cycle_fatigue")
        VERIFY_WARNS(problemsOf(projectJson(constantLoad(50), nominal, snCheck(category(225)))),
                     "unlisted_category")
        VERIFY_WARNS(problemsOf(projectJson(constantLoad(50), rodM72,
                                            snCheck(R"("type": "en1993_1_11", "component": "rope")"))),
                     "curve_overrates_thread")
        VERIFY_WARNS(
            problemsOf(projectJson(constantLoad(50), rodM72,
                                   snCheck(R"("type": "single_test", "range_MPa": 60, "cycles": 1e8)"))),
            "test_beyond_knee")
        QCOMPARE(problemsOf(projectJson(constantLoad(50), rodM72, snCheck(category(50)))), "");
    }
};

const bool snRegistered = registerTest<SnTest>();

} // namespace staylife::test

#include "sn_test.moc"
