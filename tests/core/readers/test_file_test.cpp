#include "core/project/import/summaries.h"
#include "tests/support/registry.h"
#include "tests/support/tables.h"

#include <random>

namespace staylife::test {

class TestFileTest : public QObject {
    Q_OBJECT

    static ReadTests testsIn(const std::string& text, const TestOptions& options = {}) {
        return readTests(seriesOf({text}, {.hasSeveralColumns = true}), options);
    }

    static ImportFault refusalOf(const std::string& text, const TestOptions& options = {}) {
        try {
            std::ignore = testsIn(text, options);
        } catch (const ImportFault& fault) {
            return fault;
        }
        return ImportFault("no fault");
    }

    static bool hasFinding(const Findings& findings, std::string_view id) {
        return std::ranges::count(findings, id, &ImportFinding::id) > 0;
    }

    /// Twenty tests about N = 10¹²/Δσ³, of which some are stopped at this count.
    static std::vector<FatigueTest> series(std::mt19937_64& random, double stop) {
        std::normal_distribution<double> scatter(0, 0.15);
        std::vector<FatigueTest> tests;
        for (int index = 0; index < 20; ++index) {
            const double range = 200 - 38 * (index % 5);
            const double life = std::round(std::pow(10, 12 + scatter(random)) / std::pow(range, 3));
            tests.push_back({range, std::min(life, stop), life > stop});
        }
        return tests;
    }

    static std::string textOf(const std::vector<FatigueTest>& tests, const char* heading, const char* failure,
                              const char* runOut) {
        std::string text = fmt::format("Range [MPa],Cycles,{}\n", heading);
        for (const FatigueTest& test : tests) {
            text += fmt::format("{},{},{}\n", test.range, test.cycles, test.isRunOut ? runOut : failure);
        }
        return text;
    }

private slots:
    void aStatusIsReadInEitherSenseAndInTheWordsOfCensoring() {
        std::mt19937_64 random(1);
        for (int trial = 0; trial < 10; ++trial) {
            const std::vector<FatigueTest> tests = series(random, 3e6);
            for (const auto& [heading, failure, runOut] : {std::tuple("status", "1", "0"),
                                                           {"status", "0", "1"},
                                                           {"event", "TRUE", "FALSE"},
                                                           {"cens", "1", "0"},
                                                           {"Censoring", "none", "right"},
                                                           {"Censored", "", "Right"},
                                                           {"Type", "Failed", "right"},
                                                           {"State", "F", "S"}}) {
                QVERIFY2(std::ranges::equal(testsIn(textOf(tests, heading, failure, runOut)).tests, tests, {},
                                            &FatigueTest::isRunOut, &FatigueTest::isRunOut),
                         heading);
            }
        }
    }

    void aSideIsNoCensoring() {
        const ReadTests read = testsIn("S,N,Side\n200,1e5,left\n80,3e6,right\n");
        QVERIFY(!read.tests[1].isRunOut && hasFinding(read.findings, "no_run_out_column"));
        QVERIFY(!testsIn("S,N,Failure location\n200,1e5,right\n80,3e6,right\n").tests[1].isRunOut);
        const ImportFault fault = refusalOf("S,N,Censoring\n200,1e5,left\n80,3e6,right\n");
        VERIFY_HOLDS(std::string(fault.what()), "line 2")
        QCOMPARE(fault.setting, Setting::None);
    }

    void aFlagThatTheLivesDoNotExplainIsAskedAbout() {
        const std::string mixed = "S,N,Status\n200,1e5,1\n150,3e5,0\n100,1e6,0\n80,3e6,1\n";
        QCOMPARE(refusalOf(mixed).setting, Setting::RunOutFlag);
        QVERIFY(testsIn(mixed, {.flagMeansFailure = true}).tests[1].isRunOut);
        QVERIFY(testsIn(mixed, {.flagMeansFailure = false}).tests[0].isRunOut);
        QVERIFY(!testsIn("S,N,Status\n200,1e5,1\n80,3e6,1\n").tests[0].isRunOut);
        QVERIFY(hasFinding(testsIn("S,N,Censored\n200,1e5,1\n80,3e6,0\n").findings, "run_outs_are_short"));
    }

    void runOutsWithoutAMarkAreWarnedOf() {
        const auto warns = [](std::vector<FatigueTest> tests, bool keepsMarks) {
            for (FatigueTest& test : tests) {
                test.isRunOut = test.isRunOut && keepsMarks;
            }
            return hasFinding(summaryOf(ReadTests{.tests = tests}, 3.0).findings, "unmarked_run_outs");
        };
        std::mt19937_64 random(2);
        for (int trial = 0; trial < 20; ++trial) {
            std::vector<FatigueTest> tests = series(random, trial % 2 == 0 ? 2e6 : 3.3e6);
            QVERIFY(warns(tests, false) && !warns(tests, true));
            tests = series(random, 1e12);
            QVERIFY(!warns(tests, false));
            tests.push_back({40, 50000120});
            QVERIFY(warns(tests, false));
        }
        QVERIFY(warns({{200, 1.2e5}, {150, 3.1e5}, {120, 6.4e5}, {80, 2e6}, {75, 2e6}, {70, 3.4e6}}, false));
    }

    void maximaGiveRangesOnlyWhenAskedTo() {
        for (const char* text :
             {"stress_ratio,stress_level_number,stress_max,N\n0.1,1,200,1e5\n-1,2,50,1e6\n",
              "Smax [MPa],R,Frequency,N\n200,0.1,10,1e5\n50,-1,12,1e6\n",
              "σmax [MPa],σmin [kPa],Yield [MPa],N\n200,20000,355,1e5\n50,-50000,355,1e6\n",
              "Maximum stress (R = -1) [MPa],N\n90,1e5\n50,1e6\n",
              "# Axial tests, R=0.5\nOberspannung [MPa],N\n360,1e5\n200,1e6\n"}) {
            QVERIFY2(refusalOf(text).setting == Setting::Stresses, text);
            const ReadTests read = testsIn(text, {.measure = StressMeasure::Maximum});
            VERIFY_CLOSE(read.tests[0].range, 180, 1e-12)
            VERIFY_CLOSE(read.tests[1].range, 100, 1e-12)
            QVERIFY(hasFinding(read.findings, "ranges_from_maxima"));
            // The other values of that setting give no number at all.
            QCOMPARE(refusalOf(text, {.measure = StressMeasure::Range}).setting, Setting::Stresses);
        }
        VERIFY_CLOSE(testsIn("Smax,R,N\n200,0.1,1e5\n", {.rangeColumn = "Smax"}).tests[0].range, 180, 1e-12)
        VERIFY_HOLDS(std::string(refusalOf("Smax,R,N\n200,0.1,1e5\n90,,2e5\n", {.rangeColumn = "1"}).what()),
                     "line 3")
    }

    void maximaWithoutARatioAskForOne() {
        const std::string text = "Max stress [MPa],N\n200,1e5\n";
        QCOMPARE(refusalOf(text).setting, Setting::StressRatio);
        QCOMPARE(testsIn(text, {.ratio = 0.25}).tests[0].range, 150);
        QVERIFY(hasFinding(testsIn(text, {.rangeColumn = "1"}).findings, "maxima_not_converted"));
        VERIFY_HOLDS(std::string(refusalOf("Range [MPa],N\n200,1e5\n", {.ratio = 0.25}).what()), "no maximum")
    }

    void aLevelsNumberIsNoStress() {
        QCOMPARE(testsIn("Stress level,Stress,N\n1,200,1e5\n2,100,1e6\n").tests[0].range, 200);
        QCOMPARE(testsIn("Stress group,Sa,N\n4,100,1e5\n7,50,1e6\n").tests[0].range, 200);
        QCOMPARE(testsIn("Stress level,N\n200,1e5\n100,1e6\n").tests[0].range, 200);
    }

    void noSettingIsAdvisedThatWouldGiveAWrongNumber() {
        for (const char* text :
             {"Stress level,N\n1,1e5\n2,1e6\n", "Stress level,N\n0.8,1e5\n0.6,1e6\n",
              "Mean stress [MPa],N\n100,1e5\n", "Force [kN],N\n200,1e5\n", "Max load [kN],R,N\n200,0.1,1e5\n",
              "Range [kgf/mm2],N\n20,1e5\n", "Range [GPa],N\n0.2,1e5\n", "Range [MPa],log N\n200,5.125\n",
              "log S,N\n2.3,1e5\n", "Stress ratio,Max stress\n0.1,200\n", "Range [MPa],N\n200,1.25\n"}) {
            const ImportFault fault = refusalOf(text);
            QVERIFY2(std::string(fault.what()) != "no fault" && fault.setting == Setting::None, text);
        }
    }
};

const bool testFileRegistered = registerTest<TestFileTest>();

} // namespace staylife::test

#include "test_file_test.moc"
