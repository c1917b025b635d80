#include "core/base/text.h"
#include "core/project/tree/editing.h"
#include "core/workflows/studies/sweep_results.h"
#include "tests/support/one_thread.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"
#include "ui/document/examples.h"

#include <numbers>
#include <random>

namespace staylife::test {

class SweepTest : public QObject {
    Q_OBJECT

    /// One straight line of slope 3, so the life is 2·10⁶·(80/Δσ)³/f.
    static std::unique_ptr<Project> straight(double years = 1) {
        return projectFrom(projectJson(
            constantLoad(50), nominal,
            snCheck(
                category(80),
                R"("gamma_Mf": 1, "below_fatigue_limit": "first_slope", "unlimited_below_fatigue_limit": false)"),
            R"("required_life_years": )" + formatExact(years)));
    }

    static double lifeOf(double range, double frequency) { return 2e6 * std::pow(80 / range, 3) / frequency; }

    static std::string faultOf(const Project& project, const SweepRequest& request) {
        try {
            std::ignore = runSweep(project, request);
        } catch (const StudyFault& fault) {
            return fault.what();
        }
        return {};
    }

private slots:
    void everyNameThatRelease020SavedStillFindsItsInput() {
        const QString folder = STAYLIFE_SOURCE_FOLDER "/tests/data/";
        std::map<QString, std::unique_ptr<Project>> projects;
        for (const QString& line :
             QString(contentOf(folder + "version-1-input-names.tsv")).split('\n', Qt::SkipEmptyParts)) {
            const QStringList cells = line.split('\t');
            if (!projects.contains(cells[0])) {
                projects[cells[0]] = projectFrom(contentOf(folder + cells[0]).toStdString());
            }
            const InputNames names(*projects[cells[0]]);
            const StudyInput input = names.find(cells[2].toStdString());
            QCOMPARE(input.paths, std::vector{cells[1].toStdString()});
            QCOMPARE(input.formerName, cells[2].toStdString());
            QCOMPARE(names.find(input.key).paths, input.paths);
            QCOMPARE(names.find(input.name).paths, input.paths);
        }
        QVERIFY(projects.size() > 10);
    }

    void aSweepIsSavedByKeys() {
        const std::unique_ptr<Project> project = projectFrom(fixtureText("version-1-rope-schedule"));
        const SweepRequest saved =
            runSweep(*project, {"Cable or bar › Length=50:60:2", "Viscous damper › Coefficient=1:2:2",
                                "least_damper_size"})
                .request();
        QCOMPARE(saved.first, "member.length_m=50 m:60 m:2");
        QCOMPARE(saved.second, "loads[Viscous damper].damper.coefficient_kNs_m=1 kNs/m:2 kNs/m:2");
        QCOMPARE(saved.result, "Viscous damper: least_damper_size");
        QVERIFY(runSweep(*project, saved).request() == saved);
    }
    void aMapFollowsTheClosedForm() {
        const Sweep sweep = runSweep(*straight(), {"stress RANGE=10:40:4", "frequency_Hz=0.1:10:3:log"});
        QCOMPARE(sweep.points.size(), 12U);
        for (std::size_t index = 0; const SweepPoint& point : sweep.points) {
            const double life =
                lifeOf(10 * static_cast<double>(1 + index % 4), std::array{0.1, 1.0, 10.0}.at(index / 4));
            VERIFY_CLOSE(sweep.lifeAt(point), life, 1e-9)
            QCOMPARE(sweep.passesAt(point), life >= units::years.size);
            ++index;
        }
        const StudyResults results = resultsOf(sweep, UnitSystem::Metric);
        QCOMPARE(plainText(std::get<Markup>(results.table.rows.at(1).at(1))), "10 MPa to 30 MPa");
        QCOMPARE(std::ranges::count(results.chart.series, "Required life", &Series::name), 1);
    }

    void aRecordsRangeHasTheUnitOfItsFile() {
        const std::vector<StudyOutput> outputs = outputsOf(assessedExample("monitored-stay"));
        QCOMPARE(outputs.at(findOutput(outputs, "loads[0].max_record_range")).unit.symbol, "µm/m");
    }

    void solvingFindsTheClosedFormOnTheSideThatPasses() {
        std::mt19937 random(9);
        for (int trial = 0; trial < 12; ++trial) {
            const double years = roundedTo(std::exp(std::uniform_real_distribution(-6.0, 6.0)(random)), 3);
            const double exact = 80 * std::cbrt(2e6 / units::years.toCore(years));
            const Sweep sweep = runSweep(*straight(years), {"range_MPa"}, SweepGoal::Solve);
            QCOMPARE(sweep.limits.size(), 1U);
            const double found = sweep.limits.front().point.first.number;
            QVERIFY(found <= exact && found > 0.999 * exact && !sweep.limits.front().passesAbove);
        }
    }

    /// The moment does not depend on the detail's rod, so the first size under the fatigue limit is known.
    void aThreadIsSolvedInWholeSizes() {
        const std::unique_ptr<Project> project =
            projectFrom(projectJson(R"("type": "end_movement", "displacement_mm": 20, "frequency_Hz": 1)",
                                    R"({"type": "threaded_rod", "thread": "M20"})",
                                    snCheck(category(50, R"("size_effect": "none")")), memberWithLambda(0)));
        const auto rangeIn = [](double diameter, double pitch) {
            return 2 * 6 * 200e9 * 20 / 1e8 /
                   (std::numbers::pi / 32 * std::pow(diameter - 0.938194 * pitch, 3));
        };
        const double limit = 50 * std::cbrt(0.4);
        QVERIFY(rangeIn(52, 5) > limit && rangeIn(56, 5.5) < limit + 0.5 && rangeIn(56, 5.5) > limit &&
                rangeIn(60, 5.5) < limit);
        const Sweep sweep = runSweep(*project, {"thread"}, SweepGoal::Solve);
        QCOMPARE(sweep.limits.at(0).point.first.text, "M60");
    }

    void aFinePitchIsKeptAndTheAnchoragesRodFollows() {
        const Sweep sweep = runSweep(*projectFrom(fixtureText("version-1-rope-schedule")),
                                     {"Thread=M68:M76", "", "member.frequencies_Hz[0]"});
        QCOMPARE(sweep.points.back().first.text, "M76x4");
        QVERIFY(sweep.points.back().outputs[sweep.chosen] > sweep.points.front().outputs[sweep.chosen]);
    }

    void neitherInputOfAMapUndoesTheOther() {
        const std::unique_ptr<Project> project = projectFrom(exampleText("clamped-bar").value_or(""));
        const Sweep sweep =
            runSweep(*project, {"Stress area=2000:3000:2", "Thread=M72x4:M80x4", "results[0].max_range_MPa"});
        QCOMPARE(sweep.second.value_or(SweepAxis()).values.back().text, "M80x4");
        VERIFY_CLOSE(sweep.points.at(0).outputs.at(sweep.chosen) /
                         sweep.points.at(1).outputs.at(sweep.chosen),
                     std::pow(1.5, 1.5), 1e-9)
    }

    void aDamperCanBeTooWeakAndTooStrong() {
        const std::unique_ptr<Project> project = projectFrom(fixtureText("version-1-rope-schedule"));
        const Sweep sweep = runSweep(*project, project->sweep->request());
        QCOMPARE(sweep.limits.size(), 2U);
        QVERIFY(sweep.limits[0].passesAbove && !sweep.limits[1].passesAbove);
        // The load's own sizing is another search, which covers the cable at the far clamp too.
        const double least = sweep.outputs[findOutput(sweep.outputs, "least_damper_size")].value;
        QVERIFY(least > sweep.limits[0].point.first.number);
        const std::unique_ptr<Project> whole = projectFrom(replaced(
            fixtureText("version-1-rope-schedule"), R"("details": [)",
            R"("details": [{"name": "Cable", "end": "far", "section": {"type": "cable"}, "checks": [{"name": "Rope", "type": "sn",
               "curve": {"type": "en1993_1_11", "component": "rope"}, "consequence": "low"}]},)"));
        VERIFY_CLOSE(runSweep(*whole, whole->sweep->request()).limits.at(0).point.first.number, least, 2e-3)
    }

    void theThreadsDoNotMatter() {
        const auto lives = [] {
            const Sweep sweep = runSweep(*projectFrom(exampleText("rod-inspection").value_or("")),
                                         {"stress_factor=0.9:1.1:3"});
            return std::tuple(
                sweep.points.at(0).outputs.at(0),
                sweep.points.at(2).outputs.at(findOutput(sweep.outputs, "results[0].median_life_h")));
        };
        QCOMPARE(lives(), onOneThread(lives));
    }

    void aPointThatIsInvalidIsNamedAndIsNoLimit() {
        const Sweep sweep =
            runSweep(*projectFrom(fixtureText("version-1-rope-schedule")), {"position_m=0.1:0.9:2"});
        QVERIFY(!sweep.points.at(0).isAssessed() && sweep.passesAt(sweep.points.at(1)) &&
                sweep.limits.empty());
        VERIFY_HOLDS(describe(resultsOf(sweep, UnitSystem::Metric).problems.at(0)),
                     "for 0.1 m): must lie on the span")
    }

    void whatCannotBeSweptIsRefusedWithItsCause() {
        for (const auto& [request, cause] : std::initializer_list<std::pair<SweepRequest, const char*>>{
                 {{"strss range"}, "the nearest is \"Stress range\""},
                 {{"range_MPa=-1:5"}, "must be greater than 0"},
                 {{"range_MPa=9:5"}, "must start below its end"},
                 {{"range_MPa=5"}, "must read INPUT=FROM:TO"},
                 {{"range_MPa=5:9:1"}, "whole number from 2"},
                 {{"range_MPa=5:9:60", "frequency=1:2:60"}, "the limit is 2500"},
                 {{"range_MPa", "Stress range"}, "swept twice"},
                 {{"title"}, "is not a number"},
                 {{"range_MPa", "", "lif_h"}, "the nearest is life_h"}}) {
            VERIFY_HOLDS(faultOf(*straight(), request), cause)
        }
    }

    void aKeptSweepNeverPassesToAnotherLoad() {
        const std::unique_ptr<Project> project = straight();
        duplicateItem(*project, "loads[0]");
        const SweepRequest request = runSweep(*project, {"loads[1].range_MPa=10:20:2"}).request();
        dynamic_cast<SweepSettings&>(project->sweep.append(SweepSettings::itemType)).set(request);
        removeItem(*project, "loads[0]");
        QCOMPARE(
            savedSweepResults(*project, UnitSystem::UsCustomary).value_or(StudyResults{}).table.rows.size(),
            2U);
        setFieldText(*project, "loads[0].name", "Other");
        VERIFY_HOLDS(
            savedSweepResults(*project, UnitSystem::Metric).value_or(StudyResults{}).problems.at(0).rule,
            "was not run: this project has no input")
    }

    void aStopEndsIt() {
        const std::stop_source stop;
        const Progress progress{[&stop](double /*done*/) { stop.request_stop(); }, stop.get_token()};
        QVERIFY_THROWS_EXCEPTION(
            Stopped, std::ignore = runSweep(*straight(), {"range_MPa"}, SweepGoal::Chart, {}, progress));
    }
};

const bool sweepRegistered = registerTest<SweepTest>();

} // namespace staylife::test

#include "sweep_test.moc"
