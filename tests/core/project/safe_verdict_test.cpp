#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include "core/project/files/result_output.h"
#include "core/solvers/sn/sn_curve.h"
#include "core/solvers/statistics/roots.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <numbers>

namespace staylife::test {

/// Results that look right and would be wrong, each against a closed form.
class SafeVerdictTest : public QObject {
    Q_OBJECT

    static double strengthFactorWith(const std::string& curve, const std::string& method,
                                     const std::string& consequence) {
        const Assessment assessment = assessed(projectJson(
            constantLoad(100), nominal,
            snCheck(curve, fmt::format(R"("method": "{}", "consequence": "{}")", method, consequence))));
        return valueOf(assessment.sheetOf(*resultOf(assessment).check), "gamma_Mf");
    }

    static std::string lorriesOnBeam(const std::string& vehicles, double modulus) {
        return projectJson(R"("type": "moving", "crossings_per_year": 2e6,
                              "influence_line": {"spans_m": [10], "position_m": 5}, "vehicles": )" +
                               vehicles,
                           fmt::format(R"({{"type": "beam", "section_modulus_mm3": {}}})", modulus),
                           snCheck(category(80)));
    }

    static std::string ropeInWind(const std::string& member, const std::string& load) {
        return projectJson(R"("type": "vortex", )" + load, rodM72,
                           snCheck(category(50), R"("gamma_Mf": 1.35)"),
                           R"("wind": {"mean_speed_m_s": 26}, "member": {"type": "cable", "length_m": 60,
                              "diameter_mm": 60, "tension_kN": 900, "construction": {"type": "locked_coil"},
                              "inclination_deg": 35)" +
                               member + "}");
    }

    static std::string stayInWind(const std::string& load) {
        return projectJson(R"("type": "vortex", )" + load, rodM72,
                           snCheck(category(50), R"("gamma_Mf": 1.35)"),
                           R"("wind": {"mean_speed_m_s": 30}, )" + hovenringMember());
    }

private slots:
    void loadsThatPassAloneAndFailTogetherAreNamed() {
        // Each uses up 0.6 of the life.
        const double frequency = 0.6 * 2e6 / units::years.toCore(100);
        const auto twoLoads = [&](double range) {
            return assessed(projectJson(constantLoad(range, frequency) + R"(}, {"name": "M", )" +
                                            constantLoad(range, frequency),
                                        nominal, snCheck(category(100))));
        };
        QCOMPARE(twoLoads(100).verdict(), Verdict::Passes);
        VERIFY_HOLDS(reservationsOf(twoLoads(100)), "if all the loads act together, the life is 83.3 years")
        QCOMPARE(reservationsOf(twoLoads(90)), "");
    }

    void aPassThatHangsOnTheTurbulenceOrOnTheWindsReachIsNamed() {
        const Assessment turbulent =
            assessed(stayInWind(R"("log_decrement": 0.003, "turbulence_intensity": 0.4)"));
        QCOMPARE(turbulent.verdict(), Verdict::Passes);
        const double smooth = resultOf(assessed(stayInWind(R"("log_decrement": 0.003)"))).life;
        VERIFY_HOLDS(reservationsOf(turbulent),
                     QString::fromStdString("in smooth flow the life is " + plainText(formatLife(smooth))))
        // The critical speed is 2 m · f / 0.18, against a reach of 1.25 · 20 m/s.
        const auto stack = [](double frequency) {
            return reservationsOf(assessed(projectJson(
                R"("type": "vortex", "log_decrement": 0.012)",
                R"({"type": "chimney_shell", "height_m": 0, "thickness_mm": 8})", snCheck(category(71)),
                fmt::format(R"("wind": {{"mean_speed_m_s": 20}}, "member": {{"type": "chimney",
                    "height_m": 25, "diameter_mm": 2000, "mass_kg_m": 420, "frequency_Hz": {}}})",
                            frequency))));
        };
        VERIFY_WARNS(stack(2.3), "first_mode_just_beyond_wind")
        QCOMPARE(stack(2.6), "");
    }
    void aRareLockInTakesAnnexEsLeastNumberOfCycles() {
        const auto chimney = [](const std::string& load, double years) {
            return assessed(projectJson(
                R"("type": "vortex", "log_decrement": 0.0735)" + load,
                R"({"type": "chimney_shell", "height_m": 0, "thickness_mm": 8})",
                snCheck(category(71), R"("gamma_Mf": 1.35)"),
                fmt::format(
                    R"("required_life_years": {}, "wind": {{"mean_speed_m_s": 28}}, "member": {{"type": "chimney",
                            "height_m": 25, "diameter_mm": 2000, "mass_kg_m": 420, "frequency_Hz": 2.2}})",
                    years)));
        };
        for (const double years : {50.0, 10.0}) {
            const Assessment assessment = chimney("", years);
            const Result& result = resultOf(assessment);
            const double endurance = 2e6 * std::pow(71 / 1.35 / result.largestRange, 3);
            VERIFY_CLOSE(result.life, units::years.toCore(years) * endurance / 1e4, 1e-9)
            QVERIFY(!result.passes);
            QVERIFY(valueOf(assessment.sheetOf(*result.load), "least_damper_size") > 0);
        }
        const Assessment without = chimney(R"(, "least_cycles": 0)", 50);
        QCOMPARE(without.verdict(), Verdict::Passes);
        VERIFY_WARNS(warningsOf(without), "few_minimum_cycles")
    }

    void modesThatNeverLockInKeepTheirDamageAndNothingElse() {
        const Assessment assessment =
            assessed(projectJson(R"("type": "vortex", "log_decrement": 0.003)", rodM72,
                                 snCheck(category(50), R"("gamma_Mf": 1.35)"),
                                 R"("wind": {"mean_speed_m_s": 30}, )" + memberWithLambda(10)));
        const Result& result = resultOf(assessment);
        const double modulus = valueOf(assessment.sheetOf(*result.detail), "section_modulus_mm3");
        const double strength = 50 * std::pow(30.0 / 72, 0.25) / 1.35;
        const SnCurve curve{.category = strength, .cutOffCycles = 1e8};
        double regular = 0;
        double ofAll = 0;
        double damage = 0;
        for (const std::vector<Value>& row : assessment.sheetOf(*result.load).rowSets.at(0).rows) {
            const CalcSheet mode{.values = row};
            const double range = 2e6 * valueOf(mode, "clamp_moment_kNm") / modulus;
            const double seconds = 100 * valueOf(mode, "cycles_per_year") / valueOf(mode, "frequency_Hz");
            regular = std::max(regular, seconds >= 600 ? range : 0);
            ofAll = std::max(ofAll, range);
            damage += valueOf(mode, "cycles_per_year") / curve.endurance(range);
        }
        QVERIFY(ofAll > 1.5 * regular);
        VERIFY_CLOSE(result.largestRange, regular, 1e-9)
        VERIFY_CLOSE(result.damage, damage, 1e-9)
    }

    void aRangeIsRegularRareOrNegligible() {

        Spectrum spectrum{.classes = {{100, 1e6}, {300, 0.1}, {3000, 1e-9}}, .period = units::years.size};
        for (const CycleClass& one : spectrum.classes) {
            spectrum.occurrences.push_back(occurrenceOf(100 * one.cycles / 20, 100 * one.cycles));
        }
        QCOMPARE(spectrum.largestRegularRange(), 100.0);
        QCOMPARE(spectrum.peakRange(), 300.0);
        QCOMPARE(spectrum.largestRange(), 3000.0);
    }
    void neitherSagNorARodNorADamperHidesAPin() {
        const std::string damped = R"("log_decrement": 0.02,
            "damper": {"type": "viscous", "position_m": 2, "coefficient_kNs_m": 20})";
        for (const char* end : {R"(, "ends": "pinned")",
                                R"(, "anchorage": {"rotational_stiffness_kNm_rad": 0,
                                                   "rod": {"thread": "M72x4", "free_length_mm": 100}})"}) {
            for (const std::string& load : {std::string(R"("log_decrement": 0.02)"), damped}) {
                VERIFY_HOLDS(reservationsOf(assessed(ropeInWind(end, load))),
                             "the first end is taken as a pin")
            }
        }
        QVERIFY(!reservationsOf(assessed(ropeInWind("", damped))).contains("[pinned_end]"));
    }

    void aMethodWithAnotherVerdictIsNamedWithTheVerdict() {
        const Assessment usual = assessed(stayInWind(R"("log_decrement": 0.015)"));
        const Assessment ofCode =
            assessed(stayInWind(R"("log_decrement": 0.015, "method": "en1991_approach_1")"));
        QCOMPARE(usual.verdict(), Verdict::Passes);
        QCOMPARE(ofCode.verdict(), Verdict::Fails);
        const std::string clause =
            "by approach 1 of Annex E the life is " + plainText(formatLife(resultOf(ofCode).life));
        VERIFY_HOLDS(resultText(usual), QString::fromStdString(clause))
        VERIFY_HOLDS(reservationsOf(ofCode), "by the energy balance the life is")
        QVERIFY(!reservationsOf(usual).contains("approach 2"));
        QVERIFY(
            !reservationsOf(assessed(stayInWind(R"("log_decrement": 1)"))).contains("[methods_disagree]"));
    }

    void aPassNamesWhatWasNotChecked() {
        const Assessment stay = assessed(stayInWind(R"("log_decrement": 1)"));
        VERIFY_HOLDS(resultText(stay), "Not checked: rain-wind vibration; galloping")
        QCOMPARE(nlohmann::json::parse(resultJson(stay)).at("not_checked").at(0).get<std::string>(),
                 "rain-wind vibration");
        VERIFY_HOLDS(notCheckedInWords(assessedExample("chimney").notChecked), "chimneys in groups; ovalling")
        VERIFY_HOLDS(notCheckedInWords(assessedExample("crane-runway").notChecked), "eccentric wheel")
        VERIFY_HOLDS(notCheckedInWords(assessedExample("clamped-bar").notChecked), "vortex shedding")
        QVERIFY(assessed(projectJson(constantLoad(10), nominal, snCheck(category(50)))).notChecked.empty());
    }
    void aRootOutsideItsBracketIsAnError() {
        const auto parabola = [](double x) { return x * x - 2; };
        VERIFY_CLOSE(rootBetween(parabola, 0, 2), std::numbers::sqrt2, 1e-13)
        QCOMPARE(rootBetween([](double x) { return x - 1; }, 1, 3), 1.0);
        QVERIFY_THROWS_EXCEPTION(RootNotBracketed, std::ignore = rootBetween(parabola, 2, 3));
        QVERIFY_THROWS_EXCEPTION(RootNotBracketed, std::ignore = rootBetween(parabola, 2, 0));
        QVERIFY_THROWS_EXCEPTION(RootNotBracketed,
                                 std::ignore = rootBetween([](double x) { return std::log(x); }, -1, 2));
    }

    void eachEditionHasItsOwnPartialFactors() {
        const std::string of2025 =
            R"("type": "en1993_1_9_2025", "category_MPa": 80, "detail_class": "welded")";
        for (const auto& [method, consequence, first, second] :
             {std::tuple("damage_tolerant", "low", 1.0, 1.0),
              {"damage_tolerant", "medium", 1.15, 1.15},
              {"damage_tolerant", "high", 1.15, 1.25},
              {"safe_life", "low", 1.15, 1.15},
              {"safe_life", "medium", 1.35, 1.25},
              {"safe_life", "high", 1.35, 1.35}}) {
            QCOMPARE(strengthFactorWith(category(80), method, consequence), first);
            QCOMPARE(strengthFactorWith(of2025, method, consequence), second);
        }
        VERIFY_WARNS(problemsOf(projectJson(constantLoad(100), nominal,
                                            snCheck(category(80), R"("consequence": "medium")"))),
                     "no_medium_consequence")
    }

    void equivalentLorriesEarnNoUnlimitedLife() {
        // At midspan of 10 m, FLM3 peaks twice at 120 kN · (2.5 + 1.9) m. The dip between is below the
        // cut-off.
        constexpr double range = 50;
        const double modulus = 120e3 * 4400 / range;
        const double knee = 80 * std::cbrt(0.4);
        QVERIFY(range < knee);
        VERIFY_CLOSE(resultOf(assessed(lorriesOnBeam(R"("flm3")", modulus))).life,
                     units::years.toCore(5e6 * std::pow(knee / range, 5) / 2e6), 1e-3)
        const std::string own = R"("custom", "axles": [{"share": 1, "load_kN": 120, "gap_m": 0},
                                                       {"share": 0, "load_kN": 120, "gap_m": 1.2}])";
        QVERIFY(std::isinf(resultOf(assessed(lorriesOnBeam(own, modulus))).life));
    }

    void theOuterWireAndNotThePipeIsTheFibre() {
        // A long clamped member of round section has the stress amplitude 2 · slope · √(E · σ).
        const double area = 385 * std::numbers::pi / 4 * 5.22 * 5.22;
        const double expected =
            2 * 2 * (10 * 10 * std::numbers::pi / 180e3) * std::sqrt(205000 * 5200e3 / area);
        const auto inPipe = [](const std::string& diameter, const std::string& steel,
                               const std::string& section) {
            return projectJson(R"("type": "vibration", "mode": 10, "amplitude_mm": 10)", section,
                               snCheck(category(160)),
                               fmt::format(R"("member": {{"type": "cable", "length_m": 180, "diameter_mm": {},
                                           "tension_kN": 5200, "inclination_deg": 90, {}}})",
                                           diameter, steel));
        };
        const std::string wires =
            R"("construction": {"type": "parallel_wires", "wires": 385, "wire_diameter_mm": 5.22})";
        for (const char* section :
             {R"({"type": "cable"})", R"({"type": "wire_bundle", "wires": 385, "wire_diameter_mm": 5.22})"}) {
            for (const char* diameter : {"140", "200", "315"}) {
                VERIFY_CLOSE(resultOf(assessed(inPipe(diameter, wires, section))).largestRange, expected,
                             0.015)
            }
        }
        const std::string cable = R"({"type": "cable"})";
        VERIFY_WARNS(problemsOf(inPipe("200", R"("mass_kg_m": 72, "bending_stiffness_kNm2": 1220)", cable)),
                     "fibre_in_pipe")
        // A steel tube of 200 × 15 mm.
        QCOMPARE(problemsOf(inPipe("200", R"("mass_kg_m": 68, "bending_stiffness_kNm2": 7880)", cable)), "");
    }
};

const bool safeVerdictRegistered = registerTest<SafeVerdictTest>();

} // namespace staylife::test

#include "safe_verdict_test.moc"
