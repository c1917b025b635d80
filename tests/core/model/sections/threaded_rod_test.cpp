#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include "core/solvers/statics/metric_thread.h"

#include <fmt/core.h>

namespace staylife::test {

class ThreadedRodTest : public QObject {
    Q_OBJECT

    static std::string rodProject(const std::string& thread, const std::string& more = "",
                                  double range = 50) {
        return projectJson(constantLoad(range),
                           fmt::format(R"({{"type": "threaded_rod", "thread": "{}"{}}})", thread, more),
                           snCheck(category(50)));
    }

    static double areaOf(const std::string& thread, const std::string& more = "") {
        return valueOf(sheetNamed(assessed(rodProject(thread, more)), "D"), "stress_area_mm2");
    }

private slots:
    void stressAreasAreThoseOfTheBoltTables() {
        const std::vector<std::pair<const char*, double>> table{{"M12", 84.3},  {"M16", 157}, {"M20", 245},
                                                                {"M24", 353},   {"M30", 561}, {"M36", 817},
                                                                {"M72x4", 3658}};
        for (const auto& [thread, area] : table) {
            VERIFY_CLOSE(areaOf(thread), area, (area < 100 ? 0.05 : 0.5) / area)
        }
    }

    void readsADesignationHoweverItIsSpelt() {
        for (const char* spelling : {"m20x1.5", " M20 × 1,5 ", "M20X1.5"}) {
            QCOMPARE(areaOf(spelling), areaOf("M20x1.5"));
        }
        QCOMPARE(areaOf("custom", R"(, "diameter_mm": 20, "pitch_mm": 1.5)"), areaOf("M20x1.5"));
    }

    void everyListedThreadIsTakenWithoutComment() {
        QCOMPARE(threadDesignations().front(), "M12");
        QCOMPARE(threadDesignations().back(), "M160x3");
        for (const std::string& thread : threadDesignations()) {
            QCOMPARE(problemsOf(rodProject(thread)), "");
        }
    }

    void theGradeGivesTheYieldStrengthUnlessItIsTyped() {
        VERIFY_HOLDS(problemsOf(rodProject("M36", R"(, "grade": "S355")", 2000)), "= 532.5 MPa")
        VERIFY_HOLDS(problemsOf(rodProject("M48", R"(, "grade": "S355")", 2000)), "= 502.5 MPa")
        VERIFY_HOLDS(problemsOf(rodProject("M48", R"(, "grade": "10.9")", 2000)), "= 1350 MPa")
        VERIFY_HOLDS(problemsOf(rodProject("M48", R"(, "grade": "10.9", "proof_stress_MPa": 700)", 2000)),
                     "= 1050 MPa")
    }

    void namesWhatIsWrongOrDoubtful() {
        VERIFY_HOLDS(problemsOf(rodProject("72")), "error: details[0].section.thread = \"72\"")
        VERIFY_HOLDS(problemsOf(rodProject("M72x40")), "quarter of the diameter")
        VERIFY_WARNS(problemsOf(rodProject("M27x4")), "unlisted_thread")
        VERIFY_WARNS(problemsOf(rodProject("M72")), "pitch_assumed")
        VERIFY_HOLDS(problemsOf(rodProject("M36", R"(, "stress_area_mm2": 3664)")), "gross area")
        VERIFY_WARNS(problemsOf(rodProject("M100x6", R"(, "stress_area_mm2": 3664)")), "stress_area_differs")
        VERIFY_HOLDS(problemsOf(rodProject("M36", R"(, "proof_stress_MPa": 900)")),
                     "must not exceed the tensile strength")
        VERIFY_WARNS(problemsOf(rodProject("M100x6", R"(, "grade": "S355")")), "steel_too_thick")
        VERIFY_HOLDS(problemsOf(rodProject("custom")), "diameter_mm")
        VERIFY_HOLDS(problemsOf(projectJson(constantLoad(50), R"({"type": "threaded_rod", "thread": "M12"})",
                                            snCheck(category(50)), memberWithLambda(5))),
                     "more than its proof stress")
    }
};

const bool threadedRodRegistered = registerTest<ThreadedRodTest>();

} // namespace staylife::test

#include "threaded_rod_test.moc"
