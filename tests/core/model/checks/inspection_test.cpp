#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <fmt/core.h>

namespace staylife::test {

/// Each figure is held against a plain check that starts or ends at the depth in question.
class InspectionTest : public QObject {
    Q_OBJECT

    static std::string project(const std::string& more, double requiredYears = 100) {
        return projectJson(
            R"("type": "histogram", "duration_h": 8766,
                              "bins": [{"range_MPa": 20, "cycles": 5e5}, {"range_MPa": 70, "cycles": 2e4}])",
            R"({"type": "threaded_rod", "thread": "M64", "axial_stress_MPa": 240})",
            R"("type": "crack_growth", "geometry": "thread_bending", "toughness_N_mm1_5": 3000, )" + more,
            fmt::format(R"("required_life_years": {})", requiredYears));
    }

    static Result crackResult(const std::string& more, double requiredYears = 100) {
        return resultOf(assessed(project(more, requiredYears)));
    }
    static double hoursFrom(double depth) {
        return crackResult(fmt::format(R"("initial_depth_mm": {})", depth)).life / 3600;
    }

private slots:
    void theIntervalIsTheLifeOfTheDetectableCrackOverItsFactor() {
        const std::string inspection = R"("inspection": {"detectable_depth_mm": 3, "safety_factor": 2.5})";
        VERIFY_CLOSE(valueOf(crackResult(inspection).sheet, "inspection_interval_h"), hoursFrom(3) / 2.5,
                     1e-7)
        VERIFY_CLOSE(
            valueOf(crackResult(R"("initial_depth_mm": 5, )" + inspection).sheet, "inspection_interval_h"),
            hoursFrom(5) / 2.5, 1e-7)
    }

    void aCrackThatFailsUnseenHasNoInterval() {
        const std::string inspection = R"("inspection": {"detectable_depth_mm": 40})";
        QCOMPARE(valueOf(crackResult(inspection).sheet, "inspection_interval_h"), 0);
        VERIFY_WARNS(problemsOf(project(inspection)), "crack_not_detectable_in_time")
    }

    void aCrackThatWasFoundSetsTheLife() {
        const Result result = crackResult(R"("inspection": {"detectable_depth_mm": 2, "found_depth_mm": 6})");
        QCOMPARE(result.life / 3600, hoursFrom(6));
        QCOMPARE(valueOf(result.sheet, "remaining_life_h"), hoursFrom(6));
        for (const char* depth : {"40", "60"}) {
            QCOMPARE(
                crackResult(
                    fmt::format(
                        R"("inspection": {{"detectable_depth_mm": 2, "found_depth_mm": {}}}, "probability": {{"samples": 1000}})",
                        depth))
                    .life,
                0);
        }
        VERIFY_WARNS(
            problemsOf(project(R"("inspection": {"detectable_depth_mm": 2, "found_depth_mm": 0.1})")),
            "found_crack_below_detectable")
    }

    void theTolerableFlawJustReachesTheRequiredLife() {
        for (const double years : {5.0, 40.0, 1000.0}) {
            const double flaw = valueOf(
                crackResult(R"("inspection": {"detectable_depth_mm": 2})", years).sheet, "tolerable_flaw_mm");
            QVERIFY(hoursFrom(flaw * 0.9999) >= years * 8766);
            QVERIFY(hoursFrom(flaw * 1.0001) < years * 8766);
        }
        VERIFY_HOLDS(crackResult(R"("threshold_N_mm1_5": 0, "inspection": {"detectable_depth_mm": 2})", 5000)
                         .findings(),
                     "Not even a flaw")
    }

    void theFrontLiesWhereTheCrackIsAtThatTime() {
        const Result result = crackResult(R"("front_times": "2,5 Years; 3000 d; 900 years")");
        const auto& fronts = result.sheet.rowSets.at(0).rows;
        QCOMPARE(fronts.size(), 2U);
        QCOMPARE(fronts[0][0].value, 2.5 * 8766);
        for (const auto& front : fronts) {
            VERIFY_CLOSE(crackResult(fmt::format(R"("final_depth_mm": {})", front[1].value)).life / 3600,
                         front[0].value, 1e-5)
        }
        VERIFY_HOLDS(problemsOf(project(R"("front_times": "5; 10")")), "with their units")
    }
};

const bool inspectionRegistered = registerTest<InspectionTest>();

} // namespace staylife::test

#include "inspection_test.moc"
