#include "core/project/files/result_output.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <fmt/core.h>

namespace staylife::test {

class JointLoadsTest : public QObject {
    Q_OBJECT

    /// A hum of a million cycles a year, and a histogram of half a year.
    static std::string pairOf(double hum, double heavy, const std::string& check, bool both = true) {
        return fmt::format(R"({{"format": "staylife", "version": 1, "loads": [
            {{"name": "Hum_{{1}}", "type": "histogram", "duration_h": 8766, "bins": [{{"range_MPa": {}, "cycles": 1e6}}], "acts_together": true}},
            {{"name": "Apart", {}}},
            {{"name": "Lorries", "type": "histogram", "duration_h": 4383, "bins": [{{"range_MPa": {}, "cycles": 500}}], "acts_together": {}}}],
            "details": [{{"name": "Rod", "section": {{"type": "threaded_rod", "thread": "M30"}}, "checks": [{{"name": "Check", {}}}]}}]}})",
                           hum, constantLoad(1), heavy, both, check);
    }

private slots:
    void theFatigueLimitAppliesToTheJointSpectrum() {
        const Assessment assessment = assessed(pairOf(30, 100, snCheck(category(50))));
        QCOMPARE(assessment.columns().size(), 4U);
        QVERIFY(std::isinf(resultOf(assessment, "", "Hum_{1}").life));
        const double ofHum = 1e6 / (5e6 * std::pow(50 * std::cbrt(0.4) / 30, 5));
        const double ofLorries = 1000 / (2e6 / 8);
        const Result& joint = resultOf(assessment, "", "Together");
        VERIFY_CLOSE(joint.damage, ofHum + ofLorries, 1e-12)
        VERIFY_CLOSE(joint.sheet.lists.at(0).values.at(0), ofHum / (ofHum + ofLorries), 1e-12)
        QCOMPARE(assessment.governing(), &joint);
        QCOMPARE(parseMarkup(joint.findings()).size(), 1U);
        VERIFY_HOLDS(resultText(assessment), "Together")
    }

    void peaksThatWouldPassTheLimitTogetherWarn() {
        const Assessment assessment = assessed(pairOf(30, 20, snCheck(category(50))));
        QVERIFY(std::isinf(resultOf(assessment, "", "Together").life));
        VERIFY_HOLDS(warningsOf(resultOf(assessment, "", "Together").sheet), "add up to 50 MPa")
    }

    void togetherIsNeverBetterThanTheSumOfItsParts() {
        for (const char* check :
             {R"("type": "crack_growth", "geometry": "thread_tension")",
              R"("type": "equivalent", "curve": {"type": "en1993_1_9", "category_MPa": 50}, "lambda": 1)"}) {
            const Assessment assessment = assessed(pairOf(70, 120, check));
            QVERIFY(1 / resultOf(assessment, "", "Together").life >=
                    (1 - 1e-6) * (1 / resultOf(assessment, "", "Hum_{1}").life +
                                  1 / resultOf(assessment, "", "Lorries").life));
            const std::vector<double>& shares =
                resultOf(assessment, "", "Together").sheet.lists.back().values;
            VERIFY_CLOSE(shares.at(0) + shares.at(1), 1, 1e-9)
        }
    }

    void aCodesFactorHoldsBesideTheHumThatItsTrafficWakes() {
        const Assessment assessment = assessed(R"({"format": "staylife", "version": 1, "loads": [
            {"name": "Hum", "type": "histogram", "duration_h": 8766, "bins": [{"range_MPa": 30, "cycles": 1e5}], "acts_together": true},
            {"name": "Lorries", "type": "moving", "vehicles": "flm3", "influence_line": {"spans_m": [40], "position_m": 20}, "crossings_per_year": 1e4, "lambda_1": 6, "lambda_max": 9, "acts_together": true}],
            "details": [{"name": "Beam", "section": {"type": "beam", "section_modulus_mm3": 1e8},
                "checks": [{"name": "Check", "type": "equivalent", "curve": {"type": "en1993_1_9", "category_MPa": 50}, "gamma_Mf": 1}]}]})");
        QCOMPARE(resultOf(assessment, "", "Hum").damage, 0.0);
        const double ofHum = 1e5 / (5e6 * std::pow(50 * std::cbrt(0.4) / 30, 5));
        VERIFY_CLOSE(resultOf(assessment, "", "Together").damage,
                     resultOf(assessment, "", "Lorries").damage + ofHum, 1e-9)
    }

    void oneTickAloneAddsNoColumn() {
        const std::string json = pairOf(30, 100, snCheck(category(50)), false);
        QCOMPARE(assessed(json).columns().size(), 3U);
        VERIFY_WARNS(problemsOf(json), "single_joint_load")
    }
};

const bool jointLoadsRegistered = registerTest<JointLoadsTest>();

} // namespace staylife::test

#include "joint_loads_test.moc"
