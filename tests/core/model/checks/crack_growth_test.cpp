#include "core/fields/table_field.h"
#include "core/solvers/crack_growth/crack_growth.h"
#include "core/solvers/crack_growth/geometry_factor.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <numbers>
#include <random>

namespace staylife::test {

class CrackGrowthTest : public QObject {
    Q_OBJECT

    static constexpr ParisLaw simpleLaw{5.21e-13, 3, 63};

    static constexpr CrackGeometry bending{Surface::Thread, 0};
    static constexpr CrackGeometry tension{Surface::Thread, 1};

    static CrackPath threadPath(CrackGeometry geometry, double diameter, double from, double to) {
        return {[=](double depth) { return geometry.factor(depth / diameter); }, from, to};
    }

    static CrackGrowth grow(const CrackPath& path, const Spectrum& spectrum,
                            const ParisLaw& law = simpleLaw) {
        return growCrack(path, SpectrumGrowthRate(spectrum, law));
    }

    /// The midpoint rule on a fine grid, asking every class at every depth.
    static CrackState byBruteForce(const CrackPath& path, const Spectrum& spectrum) {
        constexpr int slices = 200000;
        const double ratio = std::pow(path.finalDepth / path.initialDepth, 1.0 / slices);
        CrackState state{path.initialDepth, 0};
        for (int slice = 0; slice < slices; ++slice) {
            const double middle = state.depth * (1 + ratio) / 2;
            const double unit = path.geometryFactor(middle) * std::sqrt(std::numbers::pi * middle);
            double growth = 0;
            for (const CycleClass& one : spectrum.classes) {
                growth += unit * one.range > 63 ? one.cycles * 5.21e-13 * std::pow(unit * one.range, 3) : 0;
            }
            if (growth == 0) {
                return {state.depth, std::numeric_limits<double>::infinity()};
            }
            state = {state.depth * ratio,
                     state.cycles + state.depth * (ratio - 1) * spectrum.totalCycles() / growth};
        }
        return state;
    }

private slots:
    void aConstantGeometryFactorGivesTheClosedForm() {
        for (const double m : {2.25, 3.0, 8.16}) {
            for (const double range : {0.01, 100.0}) {
                const double exact =
                    (std::pow(0.1, 1 - m / 2) - std::pow(30, 1 - m / 2)) /
                    ((m / 2 - 1) * 1e-12 * std::pow(1.12 * range * std::sqrt(std::numbers::pi), m));
                VERIFY_CLOSE(grow({[](double) { return 1.12; }, 0.1, 30}, {{{range, 1}}}, {1e-12, m, 0})
                                 .cyclesToFailure(),
                             exact, 1e-11)
            }
        }
    }

    void agreesWithGrowingTheCrackCycleByCycle() {
        double depth = 0.288;
        int cycles = 0;
        for (; depth < 35; ++cycles) {
            const double x = depth / 72;
            const double y = 2.043 * std::exp(-31.332 * x) + 0.6301 + 0.03488 * x - 3.3365 * x * x +
                             13.406 * std::pow(x, 3) - 6.0021 * std::pow(x, 4);
            depth += 5.21e-13 * std::pow(140.3 * y * std::sqrt(std::numbers::pi * depth), 3);
        }
        VERIFY_CLOSE(grow(threadPath(bending, 72, 0.288, 35), {{{140.3, 1}}}).cyclesToFailure(), cycles, 2e-5)
    }

    void thePapersCalibratedConstantGivesAnM20BoltTwoMillionCycles() {
        const CrackGrowth growth = grow(threadPath(tension, 20, 0.15, 10), {{{50, 1}}}, {1.92e-12, 3, 63});
        VERIFY_CLOSE(growth.cyclesToFailure(), 2e6, 0.005 / 1.92)
    }

    void theHovenringLivesFollowFromTheStandardsConstantAndNotThePapers() {
        const Assessment example = assessedExample("hovenring");
        Spectrum histogram;
        const auto& bins = example.project->loads[1].field("bins")->as<TableField>();
        for (std::size_t row = 0; row < bins.rowCount(); ++row) {
            histogram.classes.push_back({1.15 * bins.typed(row, 0), bins.typed(row, 1)});
        }
        const CrackPath path = threadPath(bending, 72, 0.288, 35);
        for (const auto& [constant, single, spectrum] :
             {std::tuple(5.21e-13, 303600.0, 399900.0), {1.92e-12, 82400.0, 108500.0}}) {
            VERIFY_CLOSE(grow(path, {{{1.15 * 122, 1}}}, {constant, 3, 63}).cyclesToFailure(), single,
                         50 / single)
            VERIFY_CLOSE(grow(path, histogram, {constant, 3, 63}).cyclesToFailure(), spectrum, 50 / spectrum)
        }
    }

    void randomSpectraAgreeWithBruteForce() {
        std::mt19937_64 random(4);
        std::uniform_real_distribution<double> uniform(0, 1);
        for (int trial = 0; trial < 12; ++trial) {
            Spectrum spectrum{{{40 + 60 * uniform(random), 100}}};
            for (int index = 0; index < 5; ++index) {
                spectrum.classes.push_back({8 + 16 * uniform(random), std::pow(10, 3 + 4 * uniform(random))});
            }
            const auto geometry = trial % 2 == 0 ? bending : tension;
            const CrackPath path = threadPath(geometry, 72, 0.288, 35);
            VERIFY_CLOSE(grow(path, spectrum).cyclesToFailure(), byBruteForce(path, spectrum).cycles, 2e-4)
        }
    }

    void aCrackBelowTheThresholdNeverStarts() {
        const CrackGrowth growth = grow(threadPath(bending, 72, 0.288, 35), {{{27, 1e9}}});
        QCOMPARE(growth.end, GrowthEnd::NeverStarts);
        QVERIFY(std::isinf(growth.cyclesToFailure()));
    }

    void aCrackThatStartsCanArrest() {
        const CrackPath path = threadPath(bending, 72, 1.5, 35);
        const CrackGrowth growth = grow(path, {{{18, 1}}});
        QCOMPARE(growth.end, GrowthEnd::Arrested);
        QVERIFY(std::isinf(growth.cyclesToFailure()));
        VERIFY_CLOSE(growth.history.back().depth, byBruteForce(path, {{{18, 1}}}).depth, 2e-5)
    }

    void findsAnArrestThatBarelyTouchesTheThreshold() {
        const CrackPath path = threadPath(bending, 72, 1.5, 35);
        double least = path.unitIntensity(1.5);
        for (int step = 0; step < 100000; ++step) {
            least = std::min(least, path.unitIntensity(3 + step * 1e-4));
        }
        QCOMPARE(grow(path, {{{63 / least * (1 - 1e-8), 1}}}).end, GrowthEnd::Arrested);
        QCOMPARE(grow(path, {{{63 / least * (1 + 1e-8), 1}}}).end, GrowthEnd::FinalDepthReached);
    }

    void aLongLifeTakesNoMoreWorkThanAShortOne() {
        const auto evaluations = [](double range) {
            int count = 0;
            const CrackPath path{[&count](double) { return ++count, 1.0; }, 0.3, 35};
            return std::pair(grow(path, {{{range, 1}}}, {5.21e-13, 3, 0}).cyclesToFailure(), count);
        };
        QVERIFY(evaluations(250).first < 1e5 && evaluations(1).first > 1e12);
        QCOMPARE(evaluations(1).second, evaluations(250).second);
    }

    void theDefaultFlawFollowsTheDiameter() {
        const std::string check = R"("type": "crack_growth", "geometry": "thread_tension")";
        for (const auto& [section, depth] :
             {std::pair(rodM72, 0.288), {R"({"type": "threaded_rod", "thread": "M20"})", 0.15}}) {
            QCOMPARE(valueOf(sheetNamed(assessed(projectJson(constantLoad(80), section, check)), "C"),
                             "initial_depth_mm"),
                     depth);
        }
    }

    void warnsOfAPassThatHangsOnADoubtfulInput() {
        const auto problems = [](double range, const std::string& more) {
            return problemsOf(projectJson(constantLoad(range), rodM72,
                                          R"("type": "crack_growth", "geometry": "thread_bending")" + more));
        };
        VERIFY_HOLDS(problems(27.2, ""), "little margin")
        VERIFY_WARNS(problems(122, R"(, "paris_C_N_mm": 1.21e-26)"), "growth_law_too_slow")
        QCOMPARE(problems(122, R"(, "paris_C_N_mm": 1.21e-26, "paris_m": 8.16)"), "");
        VERIFY_HOLDS(problems(122, R"(, "initial_depth_mm": 0.000288)"), "Check its unit")
    }

    void namesWhatMakesNoSense() {
        const std::string check = R"("type": "crack_growth", "geometry": "thread_bending")";
        VERIFY_HOLDS(problemsOf(projectJson(constantLoad(80), nominal, check)), "must be a threaded rod")
        VERIFY_HOLDS(problemsOf(projectJson(constantLoad(80), rodM72, check + R"(, "final_depth_mm": 72)")),
                     "error: details[0].checks[0].final_depth_mm = 72")
        VERIFY_HOLDS(problemsOf(projectJson(constantLoad(80), rodM72, check + R"(, "final_depth_mm": 0.2)")),
                     "must exceed the initial depth")
        VERIFY_HOLDS(problemsOf(projectJson(constantLoad(80), rodM72, check + R"(, "final_depth_mm": 40)")),
                     "holds up to 0.5")
        VERIFY_WARNS(
            problemsOf(projectJson(constantLoad(18), rodM72, check + R"(, "initial_depth_mm": 1.5)")),
            "crack_arrests")
    }
};

const bool crackGrowthRegistered = registerTest<CrackGrowthTest>();

} // namespace staylife::test

#include "crack_growth_test.moc"
