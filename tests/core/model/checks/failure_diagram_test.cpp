#include "core/project/tree/editing.h"
#include "core/solvers/crack_growth/cracked_rod.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <numbers>
#include <random>

namespace staylife::test {

class FailureDiagramTest : public QObject {
    Q_OBJECT

    static std::string rodAt(double axialStress) {
        return R"({"type": "threaded_rod", "thread": "M72x4", "proof_stress_MPa": 655, "tensile_strength_MPa": 790, "axial_stress_MPa": )" +
               std::to_string(axialStress) + "}";
    }

    static std::string crackCheck(const std::string& more) {
        return R"("type": "crack_growth", "geometry": "thread_bending", "gamma_stress": 1.15, )" + more;
    }

    static Result crackResult(double axialStress, const std::string& more, double range = 122) {
        return resultOf(assessed(projectJson(constantLoad(range), rodAt(axialStress), crackCheck(more))));
    }

private slots:
    void theReferenceStressIsThatOfTheRemainingSection() {
        constexpr int strips = 20000;
        for (const double x : {0.0, 0.1, 0.3, 0.5, 0.6}) {
            // Strips of a circle of diameter 1, from the crack's edge down.
            std::vector<double> areas;
            double area = 0;
            for (int strip = 0; strip < strips; ++strip) {
                const double depth = x + (1 - x) * (strip + 0.5) / strips;
                area += areas.emplace_back(2 * std::sqrt(depth * (1 - depth)) * (1 - x) / strips);
            }
            double plasticModulus = 0;
            double passed = 0;
            for (int strip = 0; strip < strips; ++strip) {
                passed += areas[static_cast<std::size_t>(strip)];
                plasticModulus += (passed > area / 2 ? 1 : -1) * areas[static_cast<std::size_t>(strip)] *
                                  (1 - x) * (strip + 0.5) / strips;
            }
            VERIFY_CLOSE(referenceStress({100, 0}, x), 100 * std::numbers::pi / 4 / area, 1e-5)
            VERIFY_CLOSE(referenceStress({0, 100}, x), 100 * std::numbers::pi / 32 / plasticModulus, 0.01)
        }
    }

    void theLinesPassThroughTheirKnownPoints() {
        const FailureDiagram level2A{DiagramKind::Level2A, 400, 600};
        QCOMPARE(level2A.allowedFractureRatio(0), 1);
        VERIFY_CLOSE(level2A.allowedFractureRatio(1), 0.86 * 0.665432, 1e-6)
        QCOMPARE(level2A.largestLoadRatio(), 1.25);
        // μ = 0.5 and N = 0.1.
        const FailureDiagram option1{DiagramKind::Option1, 400, 600, 200000};
        VERIFY_CLOSE(option1.allowedFractureRatio(1), 0.724571 / 1.224745, 1e-6)
        VERIFY_CLOSE(option1.allowedFractureRatio(1.2), 0.591610 * std::pow(1.2, -4.5), 1e-5)
    }

    void theHovenringRodFailsAtThePapersDepth() {
        const Result result = crackResult(137, R"("toughness_N_mm1_5": 3800)");
        QCOMPARE(std::round(valueOf(result.sheet, "final_depth_mm")), 35);
        VERIFY_CLOSE(result.lifeCycles, 300000, 0.02)
        QCOMPARE(valueOf(result.sheet, "collapse_governs"), 0);
        VERIFY_HOLDS(result.findings(), "Fracture governs")
    }

    void aToughRodCollapsesWhereItsNetSectionReachesTheFlowStress() {
        // Half the section is left at half the flow stress of 722.5 MPa.
        const Result result = crackResult(361.25, R"("toughness_N_mm1_5": 1e6)", 1e-6);
        VERIFY_CLOSE(valueOf(result.sheet, "final_depth_mm"), 36, 1e-6)
        VERIFY_HOLDS(result.findings(), "Plastic collapse would govern")
    }

    void findsTheFirstDepthOutsideTheDiagram() {
        std::mt19937_64 random(5);
        std::uniform_real_distribution<double> uniform(0, 1);
        for (int trial = 0; trial < 60; ++trial) {
            const FailureCriterion criterion{
                {trial % 2 == 0 ? DiagramKind::Level2A : DiagramKind::Option1, 640, 800, 210000},
                600 * std::pow(10, uniform(random)),
                500 * uniform(random)};
            const CrackedRod rod{{trial % 3 == 0 ? Surface::Smooth : Surface::Thread, uniform(random)},
                                 72,
                                 0.1 + 3 * uniform(random),
                                 64.8,
                                 {},
                                 criterion};
            const double range = 300 * uniform(random);
            const FailureScan scan(rod, criterion, range, rod.initialDepth);
            double depth = rod.initialDepth;
            for (AssessmentPoint point = scan.pointAt(depth);
                 depth < 64.8 && point.loadRatio < 1.125 &&
                 point.fractureRatio < criterion.diagram.allowedFractureRatio(point.loadRatio);
                 point = scan.pointAt(depth)) {
                depth *= 1.0002;
            }
            VERIFY_CLOSE(rod.finalDepth(range), depth, 2.1e-4)
        }
    }

    void aRodThatFailsWithItsFlawHasNoLife() {
        const std::string brittle =
            R"("toughness_N_mm1_5": 300, "inspection": {"detectable_depth_mm": 2}, "probability": {"samples": 1000})";
        const Result result = crackResult(137, brittle);
        QCOMPARE(result.life, 0);
        QVERIFY(!result.passes);
        VERIFY_HOLDS(result.findings(), "fails with its initial flaw")
        QCOMPARE(valueOf(result.sheet, "inspection_interval_h"), 0);
        // Even below the threshold, and without any cycles.
        QCOMPARE(crackResult(400, brittle, 1).life, 0);
        const auto lifeAtAPin = [&](double axialStress) {
            return resultOf(assessed(projectJson(R"("type": "vibration", "mode": 1, "amplitude_mm": 5)",
                                                 rodAt(axialStress), crackCheck(brittle),
                                                 memberWithLambda(5, R"("ends": "pinned")"))))
                .life;
        };
        QCOMPARE(lifeAtAPin(400), 0);
        QVERIFY(std::isinf(lifeAtAPin(10)));
    }

    void noDamperSavesARodThatFailsAtRest() {
        const Assessment assessment =
            assessed(projectJson(R"("type": "vortex", "log_decrement": 0.001)", rodAt(780),
                                 crackCheck(R"("toughness_N_mm1_5": 3800)"),
                                 hovenringMember() + R"(, "wind": {"mean_speed_m_s": 20})"));
        QCOMPARE(resultOf(assessment).life, 0);
        const Proposal* proposal = assessment.proposalFor(assessment.project->loads[0]);
        QVERIFY(proposal != nullptr && proposal->inputs.empty());
    }

    void aTypedFinalDepthAlsoEndsTheLife() {
        QCOMPARE(valueOf(crackResult(137, R"("toughness_N_mm1_5": 3800, "final_depth_mm": 20)").sheet,
                         "final_depth_mm"),
                 20);
        QCOMPARE(crackResult(137, R"("toughness_N_mm1_5": 3800, "final_depth_mm": 50)").lifeCycles,
                 crackResult(137, R"("toughness_N_mm1_5": 3800)").lifeCycles);
    }

    void theAxialStressComesFromTheMemberUnlessTyped() {
        const std::string check = crackCheck(R"("toughness_N_mm1_5": 3800)");
        const Assessment assessment =
            assessed(projectJson(constantLoad(122), rodM72, check, hovenringMember()));
        const double tension = valueOf(sheetNamed(assessment, "Cable or bar"), "tension_kN");
        VERIFY_CLOSE(valueOf(assessment.sheetOf(assessment.project->details[0]), "axial_stress_MPa"),
                     1000 * tension / 3658, 2e-4)
        VERIFY_WARNS(problemsOf(projectJson(constantLoad(122), rodM72, check)), "no_axial_stress")
        VERIFY_HOLDS(problemsOf(projectJson(constantLoad(122), rodAt(20), check)), "holds up to 0.5")
    }

    void aSmoothBarStartsLikeASemicircularCrackInAHalfSpace() {
        // 1.04 · 2/π at its deepest point (Newman and Raju).
        const GeometryFactors factors = geometryFactors(Surface::Smooth, 1e-9);
        VERIFY_CLOSE(factors.tension, 1.04 * 2 / std::numbers::pi, 0.01)
        VERIFY_CLOSE(factors.bending, factors.tension, 1e-8)
        // β = 45°, so g = 0.93463.
        VERIFY_CLOSE(geometryFactors(Surface::Smooth, 0.5).tension, 0.93463 * (1.762 + 0.37 * 0.025126), 1e-4)
        VERIFY_CLOSE(geometryFactors(Surface::Smooth, 0.5).bending, 0.93463 * (0.923 + 0.199 * 0.007359),
                     1e-4)
    }

    void combinedRangesLieBetweenTensionAndBending() {
        const auto life = [](const std::string& geometry) {
            return resultOf(
                       assessed(projectJson(constantLoad(150), R"({"type": "round_bar", "diameter_mm": 80})",
                                            R"("type": "crack_growth", "geometry": )" + geometry)))
                .life;
        };
        QCOMPARE(life(R"("bar_combined", "axial_share": 1)"), life(R"("bar_tension")"));
        QCOMPARE(life(R"("bar_combined", "axial_share": 0)"), life(R"("bar_bending")"));
        const double between = life(R"("bar_combined", "axial_share": 0.4)");
        QVERIFY(life(R"("bar_tension")") < between && between < life(R"("bar_bending")"));
        VERIFY_HOLDS(problemsOf(projectJson(constantLoad(150), R"({"type": "round_bar", "diameter_mm": 80})",
                                            crackCheck(R"("paris_m": 3)"))),
                     "is for a thread")
    }
};

const bool failureDiagramRegistered = registerTest<FailureDiagramTest>();

} // namespace staylife::test

#include "failure_diagram_test.moc"
