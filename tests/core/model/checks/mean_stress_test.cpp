#include "core/project/files/project_file.h"
#include "core/project/import/importing.h"
#include "core/solvers/rainflow/four_point.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>

#include <random>

namespace staylife::test {

class MeanStressTest : public QObject {
    Q_OBJECT

    static constexpr const char* straightLine =
        R"("gamma_Mf": 1, "below_fatigue_limit": "first_slope", "unlimited_below_fatigue_limit": false)";

    static std::string rule(const char* type, double staticStress, const std::string& more = "") {
        return fmt::format(R"("mean_stress": {{"type": "{}", "static_stress_MPa": {}{}}})", type,
                           staticStress, more);
    }
    static std::string goodman(double staticStress) {
        return rule("goodman", staticStress, R"(, "tensile_strength_MPa": 500)");
    }
    static std::string ownCurve(const std::string& withRule) {
        return snCheck(R"("type": "custom", "category_MPa": 100, "slope": 3)",
                       fmt::format("{}, {}", straightLine, withRule));
    }

    static double effectiveOf100(const std::string& withRule, double ownMean = 0) {
        const Assessment assessment =
            assessed(projectJson(constantLoad(100) + fmt::format(R"(, "cycle_mean_MPa": {})", ownMean),
                                 nominal, ownCurve(withRule)));
        return 100 * std::cbrt(2e6 / resultOf(assessment).life);
    }

    /// Σ n·Δσ³ of the effective ranges.
    [[nodiscard]] double cubesOf(const std::vector<double>& samples, const std::string& load,
                                 const std::string& withRule, const std::string& section = nominal) const {
        std::string table = "t [s],x\n";
        for (std::size_t index = 0; index < samples.size(); ++index) {
            table += fmt::format("{},{}\n", index, samples[index]);
        }
        writeContent(m_folder.filePath("log.csv"), table);
        writeContent(m_folder.filePath("p.staylife"),
                     projectJson(R"("type": "record", "data": {"files": [{"path": "log.csv"}]}, )" + load,
                                 section, ownCurve(withRule)));
        const std::shared_ptr<Project> project = loadProject(m_folder.filePath("p.staylife")).project;
        if (!project || hasErrors(refreshImports(*project, false))) {
            throw std::runtime_error("the project was refused");
        }
        return resultOf(assess(project)).damage * 2e6 * 1e6;
    }

    QTemporaryDir m_folder;

private slots:
    void eachRuleGivesItsRangeByHand() {
        // From −30 to 70, from −70 to 30, wholly in compression, and wholly in tension.
        VERIFY_CLOSE(effectiveOf100(rule("unwelded", 20)), 70 + 0.6 * 30, 1e-12)
        VERIFY_CLOSE(effectiveOf100(rule("unwelded", 30), -50), 30 + 0.6 * 70, 1e-12)
        VERIFY_CLOSE(effectiveOf100(rule("unwelded", -200)), 60, 1e-12)
        VERIFY_CLOSE(effectiveOf100(rule("unwelded", 200)), 100, 1e-12)
        VERIFY_CLOSE(effectiveOf100(goodman(50), 50), 125, 1e-12)
        VERIFY_CLOSE(effectiveOf100(goodman(-100)), 100, 1e-12)
        VERIFY_CLOSE(effectiveOf100(rule("smith_watson_topper", 0)), 100, 1e-12)
        VERIFY_CLOSE(effectiveOf100(rule("smith_watson_topper", 150)), 200, 1e-12)
        QCOMPARE(effectiveOf100(rule("smith_watson_topper", -50)), 0.0);
    }

    void withoutARuleNoMeanCountsAndNothingNewIsSaved() {
        const std::string plain = projectJson(constantLoad(100), nominal, snCheck(category(80)));
        QCOMPARE(resultOf(assessed(projectJson(constantLoad(100) + R"(, "cycle_mean_MPa": -300)", nominal,
                                               snCheck(category(80)))))
                     .life,
                 resultOf(assessed(plain)).life);
        QVERIFY(projectText(*projectFrom(plain)).find("mean") == std::string::npos);
    }

    void eachCycleOfARecordHasItsOwnMean() {
        // The history of ASTM E1049, times ten. It has one cycle from −10 to 30, and six halves.
        const std::vector<double> history{-20, 10, -30, 50, -10, 30, -40, 40, -20};
        const auto cubes = [](double whole, std::initializer_list<double> halves) {
            double sum = std::pow(whole, 3);
            for (const double half : halves) {
                sum += std::pow(half, 3) / 2;
            }
            return sum;
        };
        const double expected = cubes(36, {22, 28, 68, 74, 64, 52});
        VERIFY_CLOSE(cubesOf(history, R"("unit": "MPa")", rule("unwelded", 0)), expected, 1e-9)
        VERIFY_CLOSE(cubesOf(history, R"("unit": "MPa", "static_reading": 25)", rule("unwelded", 25)),
                     expected, 1e-9)
        VERIFY_CLOSE(cubesOf(history, R"("unit": "um/m", "scale": 5, "elastic_modulus_MPa": 200000)",
                             rule("unwelded", 0)),
                     expected, 1e-9)
        VERIFY_CLOSE(cubesOf(history, R"("unit": "MPa", "tension_is": "negative")", rule("unwelded", 0)),
                     cubes(28, {26, 36, 60, 70, 64, 44}), 1e-9)
        // A bar of 20 mm has W = 250π mm³, and a moment stretches one of its sides.
        VERIFY_CLOSE(cubesOf(history, fmt::format(R"("unit": "Nmm", "scale": {})", 250 * pi),
                             rule("unwelded", 0), R"({"type": "round_bar", "diameter_mm": 20})"),
                     cubes(36, {26, 36, 68, 74, 64, 52}), 1e-9)
    }

    void theStoredMeansOfALongRecordErrALittleOnTheSafeSide() {
        std::mt19937 random(3);
        std::normal_distribution<double> noise(0, 12);
        std::vector<double> samples(60000);
        for (std::size_t index = 0; index < samples.size(); ++index) {
            samples[index] = noise(random) + 30 * std::sin(static_cast<double>(index) / 500);
        }
        FourPointStack stack;
        std::vector<double> ends;
        stack.add(samples, ends);
        double exact = 0;
        for (std::size_t index = 0; index < ends.size(); index += 2) {
            const auto [low, high] = std::minmax(ends[index], ends[index + 1]);
            exact += std::pow(std::max(high, 0.0) - std::max(low, 0.0) +
                                  0.6 * (std::min(high, 0.0) - std::min(low, 0.0)),
                              3);
        }
        const double stored = cubesOf(samples, R"("unit": "MPa", "residue": "ignored")", rule("unwelded", 0));
        QVERIFY(stored > exact && stored < 1.1 * exact);
    }

    void moreStaticTensionNeverLengthensALife() {
        std::mt19937 random(9);
        std::uniform_real_distribution<double> stress(-200, 200);
        for (int trial = 0; trial < 30; ++trial) {
            const auto [less, more] = std::minmax({stress(random), stress(random)});
            const double own = stress(random) / 2;
            QVERIFY(effectiveOf100(goodman(less), own) <= effectiveOf100(goodman(more), own));
            for (const char* type : {"unwelded", "smith_watson_topper"}) {
                QVERIFY(effectiveOf100(rule(type, less), own) <=
                        effectiveOf100(rule(type, more), own) + 1e-9);
            }
        }
    }

    void compressionIsNeverCreditedAtAWeldInSilence() {
        const auto project = [](const char* detail, double value, const std::string& withRule) {
            return projectJson(
                constantLoad(40), nominal,
                snCheck(category(value), fmt::format(R"("detail": "{}", {})", detail, withRule)));
        };
        VERIFY_HOLDS(problemsOf(project("butt", 80, rule("unwelded", -50))), "but this one is welded")
        VERIFY_WARNS(warningsOf(assessed(
                         project("butt", 80, rule("unwelded", -50, R"(, "free_of_weld_stress": true)")))),
                     "weld_taken_as_stress_relieved")
        VERIFY_WARNS(reservationsOf(assessed(project("", 80, rule("unwelded", -50)))), "mean_stress_on_weld")
        VERIFY_WARNS(reservationsOf(assessed(project("butt", 80, rule("smith_watson_topper", -10)))),
                     "mean_stress_on_weld")
        QCOMPARE(warningsOf(assessed(project("plate_with_holes", 90, rule("unwelded", -50)))), "");
        VERIFY_WARNS(warningsOf(assessed(project("plate_with_holes", 90, goodman(50)))),
                     "curve_holds_mean_stress")
    }

    void aLoadWithoutMeansKeepsItsRangesAndSaysSo() {
        const Assessment assessment = assessed(
            projectJson(R"("type": "histogram", "duration_h": 1, "bins": [{"range_MPa": 100, "cycles": 2}])",
                        nominal, ownCurve(goodman(200))));
        VERIFY_CLOSE(resultOf(assessment).damage, 1e-6, 1e-12)
        VERIFY_WARNS(reservationsOf(assessment), "mean_stress_not_applied")
    }

    void whatTheRulesNeedIsAskedFor() {
        const auto problems = [](const std::string& withRule) {
            return linesOf(
                assess(projectFrom(projectJson(constantLoad(100), nominal, ownCurve(withRule)))).problems);
        };
        VERIFY_HOLDS(problemsOf(projectJson(constantLoad(100), nominal,
                                            ownCurve(R"("mean_stress": {"type": "unwelded"})"))),
                     "static_stress_MPa")
        VERIFY_HOLDS(problemsOf(projectJson(constantLoad(100), nominal, ownCurve(rule("goodman", 0)))),
                     "tensile_strength_MPa")
        VERIFY_HOLDS(problems(goodman(460)), "must exceed the highest stress")
    }
};

const bool meanStressRegistered = registerTest<MeanStressTest>();

} // namespace staylife::test

#include "mean_stress_test.moc"
