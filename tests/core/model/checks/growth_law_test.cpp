#include "core/fields/path.h"
#include "core/project/files/project_file.h"
#include "core/project/tree/editing.h"
#include "core/solvers/crack_growth/cracked_rod.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <fmt/core.h>

#include <numbers>
#include <numeric>
#include <random>

namespace staylife::test {

/// Two-stage laws, the calibration, and constants in other units.
class GrowthLawTest : public QObject {
    Q_OBJECT

    static constexpr ParisLaw twoStages{1.29e-12, 2.88, 63, GrowthStage{2.1e-17, 5.1}};

    static std::string project(const std::string& more, double range = 60) {
        return projectJson(constantLoad(range),
                           R"({"type": "threaded_rod", "thread": "M72x4", "axial_stress_MPa": 200})",
                           R"("type": "crack_growth", "geometry": "thread_bending", )" + more);
    }

    static double lifeWith(const std::string& more) { return resultOf(assessed(project(more))).lifeCycles; }

private slots:
    void twoStagesWithAConstantFactorGiveTwoClosedForms() {
        const auto closed = [](const GrowthStage& stage, double from, double to) {
            const double power = 1 - stage.exponent / 2;
            return (std::pow(to, power) - std::pow(from, power)) / power /
                   stage.rate(50 * std::sqrt(std::numbers::pi));
        };
        const double meeting = std::pow(twoStages.transition() / 50, 2) / std::numbers::pi;
        VERIFY_CLOSE(
            growCrack({[](double) { return 1.0; }, 0.6, 30}, SpectrumGrowthRate({{{50, 1}}}, twoStages))
                .cyclesToFailure(),
            closed({2.1e-17, 5.1}, 0.6, meeting) + closed(twoStages.stageB(), meeting, 30), 1e-11)
    }

    void theListedStagesMeetWhereTheStandardSays() {
        // The transitions that BS 7910 lists with its laws, as recalled.
        for (const auto& [law, transition] : {std::pair("air_low_r_mean", 363),
                                              {"air_low_r_upper", 315},
                                              {"air_high_r_mean", 196},
                                              {"air_high_r_upper", 144},
                                              {"corrosion_mean", 1098},
                                              {"corrosion_upper", 748}}) {
            const Assessment assessment =
                assessed(project(fmt::format(R"("law": "{}", "gamma_stress": 1)", law)));
            VERIFY_CLOSE(valueOf(sheetNamed(assessment, "C"), "transition_N_mm1_5"), transition, 0.005)
        }
    }

    void aSpectrumInTwoStagesAgreesWithAskingEveryClass() {
        std::mt19937_64 random(8);
        std::uniform_real_distribution<double> uniform(0, 1);
        for (int trial = 0; trial < 6; ++trial) {
            Spectrum spectrum{{{90, 10}}};
            for (int index = 0; index < 5; ++index) {
                spectrum.classes.push_back({8 + 50 * uniform(random), std::pow(10, 2 + 3 * uniform(random))});
            }
            const CrackPath path = CrackedRod{{Surface::Thread, 0}, 72}.path(0.288, 35);
            constexpr std::size_t slices = 50000;
            std::vector<double> cyclesByClass(spectrum.classes.size());
            for (std::size_t slice = 0; slice < slices; ++slice) {
                const double from = path.depthAt(slice, slices);
                const double to = path.depthAt(slice + 1, slices);
                std::vector<double> growth;
                growth.reserve(spectrum.classes.size());
                for (const CycleClass& one : spectrum.classes) {
                    growth.push_back(one.cycles / spectrum.totalCycles() *
                                     twoStages.rate(one.range * path.unitIntensity((from + to) / 2)));
                }
                const double total = std::accumulate(growth.begin(), growth.end(), 0.0);
                for (std::size_t index = 0; index < growth.size(); ++index) {
                    cyclesByClass[index] += (to - from) * growth[index] / total / total;
                }
            }
            const double life = std::accumulate(cyclesByClass.begin(), cyclesByClass.end(), 0.0);
            const SpectrumGrowthRate rate(spectrum, twoStages);
            const CrackGrowth growth = growCrack(path, rate);
            VERIFY_CLOSE(growth.cyclesToFailure(), life, 3e-4)
            const std::vector<double> shares = rate.shares(spectrum, growth.cyclesByRegime);
            for (std::size_t index = 0; index < shares.size(); ++index) {
                QVERIFY(std::abs(shares[index] - cyclesByClass[index] / life) < 1e-3);
            }
        }
    }

    void typedStagesEqualTheListedOnes() {
        QCOMPARE(
            lifeWith(
                R"("law": "two_stage", "paris_C_N_mm": 5.86e-13, "paris_m": 2.88, "stage_a_C_N_mm": 4.8e-18, "stage_a_m": 5.1)"),
            lifeWith(R"("law": "air_high_r_mean")"));
        VERIFY_HOLDS(problemsOf(project(R"("law": "two_stage", "stage_a_m": 2)")),
                     "must exceed the exponent of stage B")
        VERIFY_HOLDS(problemsOf(project(R"("law": "air_low_r_mean")")), "R = 0.739")
        QVERIFY(std::isfinite(resultOf(assessed(project(R"("law": "corrosion_mean")", 1))).life));
    }

    void theCalibrationGivesThePapersConstant() {
        const std::string calibrated = R"("calibrate": {"thread": "M20", "category_MPa": 50})";
        VERIFY_CLOSE(valueOf(sheetNamed(assessed(project(calibrated)), "C"), "paris_C_N_mm"), 1.92e-12,
                     0.005 / 1.92)
        QCOMPARE(problemsOf(project(calibrated)), "");
        VERIFY_WARNS(problemsOf(project(R"("calibrate": {"thread": "M20", "category_MPa": 36})")),
                     "calibration_below_threshold")
        VERIFY_HOLDS(problemsOf(project(R"("calibrate": {"thread": "20", "category_MPa": 50})")),
                     "calibrate.thread")
    }

    void theCalibratedBoltMeetsItsCategory() {
        const std::string check = R"("type": "crack_growth", "geometry": "thread_tension", "paris_m": 3.4,
            "calibrate": {"thread": "M27", "category_MPa": 71})";
        VERIFY_CLOSE(resultOf(assessed(projectJson(constantLoad(71),
                                                   R"({"type": "threaded_rod", "thread": "M27"})", check)))
                         .lifeCycles,
                     2e6, 1e-9)
    }

    void barsomsConstantIsTheSameInThreeSystems() {
        const auto constant = [](const std::string& typed) {
            return valueOf(sheetNamed(assessed(project(R"("paris_m": 2.25, )" + typed)), "C"),
                           "paris_C_N_mm");
        };
        VERIFY_CLOSE(constant(R"("units": "ksi_in", "paris_C_ksi_in": 0.66e-8)"), 5.72e-11, 1e-3)
        VERIFY_CLOSE(constant(R"("units": "MPa_m", "paris_C_MPa_m": 1.36e-10)"), 5.72e-11, 4e-3)
        VERIFY_CLOSE(lifeWith(R"("units": "MPa_m", "toughness_MPa_m0_5": 50)"),
                     lifeWith(R"("toughness_N_mm1_5": 1581.139)"), 1e-6)
    }

    void aConstantInOtherUnitsIsNeverIgnored() {
        VERIFY_HOLDS(problemsOf(project(R"("paris_C_MPa_m": 1e-10)")),
                     "needs the key paris_C_N_mm, but paris_C_MPa_m is given")
        VERIFY_HOLDS(problemsOf(project(R"("units": "ksi_in", "toughness_N_mm1_5": 900)")), "error")
        VERIFY_HOLDS(problemsOf(project(R"("units": "MPa_m", "toughness_MPa_m0_5": 3800)")), "Check its unit")
    }

    void choosingOtherUnitsConvertsTheConstants() {
        const std::shared_ptr<Project> edited =
            projectFrom(project(R"("toughness_N_mm1_5": 3800, "paris_C_N_mm": 7e-13)"));
        const std::string before = projectText(*edited);
        const double life = resultOf(assess(edited)).life;
        for (const char* units : {"MPa_m", "ksi_in", "N_mm"}) {
            setFieldText(*edited, "details[0].checks[0].units", units);
            VERIFY_CLOSE(resultOf(assessed(projectText(*edited))).life, life, 3e-6)
        }
        QCOMPARE(projectText(*edited), before);
    }
};

const bool growthLawRegistered = registerTest<GrowthLawTest>();

} // namespace staylife::test

#include "growth_law_test.moc"
