#include "tests/support/projects.h"
#include "tests/support/random_projects.h"
#include "tests/support/registry.h"

#include <algorithm>

namespace staylife::test {

/// Over seeded random projects of every load type. Lives are compared, which asks more than verdicts would.
class SafePropertiesTest : public QObject {
    Q_OBJECT

    using Change = std::function<void(RandomProject&)>;

    static void addLoadTypes() {
        QTest::addColumn<QString>("type");
        const std::unique_ptr<Project> empty = Project::createEmpty();
        for (const ItemType* type : empty->loads.catalogue()) {
            QTest::newRow(std::string(type->key).c_str()) << QString::fromUtf8(type->key);
        }
    }

    static std::vector<RandomProject> projectsOfRow() {
        QFETCH(const QString, type);
        const unsigned count = type == "stochastic_vortex" ? 3U : 24U;
        std::vector<RandomProject> projects;
        projects.reserve(count);
        for (unsigned seed = 0; seed < count; ++seed) {
            projects.emplace_back(type.toStdString(), seed);
        }
        return projects;
    }

    static void verifyNoLongerLife(const Change& change) {
        int finite = 0;
        for (RandomProject& project : projectsOfRow()) {
            const Assessment before = project.assessment();
            change(project);
            const Assessment after = project.assessment();
            QVERIFY2(after.governing()->life <= before.governing()->life * (1 + 1e-6),
                     project.json().c_str());
            for (std::size_t row = 0; row < before.results.size(); ++row) {
                QVERIFY2(before.results[row].passes || !after.results[row].passes, project.json().c_str());
            }
            finite += std::isfinite(after.governing()->life) ? 1 : 0;
        }
        QVERIFY(finite > 0);
    }

    /// Of the checks and of the places without one.
    static double shortestLifeAnywhere(const Assessment& assessment) {
        const std::vector<Value>& values = assessment.sheetOf(assessment.project->loads[0]).values;
        const auto elsewhere = std::ranges::find(values, "life_without_detail_h", &Value::key);
        return std::min(assessment.governing()->life, elsewhere == values.end()
                                                          ? std::numeric_limits<double>::infinity()
                                                          : units::hours.toCore(elsewhere->value));
    }

private slots:
    void aLargerLoadNeverLengthensALife_data() { addLoadTypes(); }
    void aLargerLoadNeverLengthensALife() {
        verifyNoLongerLife([](RandomProject& project) { project.size *= 1.3; });
    }

    void aLowerCategoryNeverLengthensALife_data() { addLoadTypes(); }
    void aLowerCategoryNeverLengthensALife() {
        verifyNoLongerLife([](RandomProject& project) { project.category *= 0.8; });
    }

    /// This is the member's own damping. A damper is exempt, since one that is too strong locks.
    void lessDampingNeverLengthensALife_data() { addLoadTypes(); }
    void lessDampingNeverLengthensALife() {
        verifyNoLongerLife([](RandomProject& project) { project.damping *= 0.5; });
    }

    void oneMoreDetailNeverLengthensALife_data() { addLoadTypes(); }
    void oneMoreDetailNeverLengthensALife() {
        verifyNoLongerLife([](RandomProject& project) { project.hasOtherEnd = true; });
    }

    void aPassWithoutReservationHoldsAtTheOtherEnd_data() { addLoadTypes(); }
    void aPassWithoutReservationHoldsAtTheOtherEnd() {
        for (RandomProject& project : projectsOfRow()) {
            const Assessment one = project.assessment();
            project.hasOtherEnd = true;
            QVERIFY2(one.verdict() == Verdict::Fails || project.assessment().verdict() == Verdict::Passes ||
                         reservationsOf(one).contains("[place_without_detail_fails]"),
                     project.json().c_str());
        }
    }

    void aMirroredMemberGivesTheMirroredResult_data() { addLoadTypes(); }
    void aMirroredMemberGivesTheMirroredResult() {
        for (RandomProject& project : projectsOfRow()) {
            if (!project.canBeMirrored()) {
                continue;
            }
            const Assessment before = project.assessment();
            project.isMirrored = true;
            const Assessment after = project.assessment();
            for (std::size_t row = 0; row < before.results.size(); ++row) {
                VERIFY_CLOSE(after.results[row].largestRange, before.results[row].largestRange, 1e-3)
                VERIFY_CLOSE(after.results[row].damage, before.results[row].damage, 1e-2)
            }
            VERIFY_CLOSE(1 / shortestLifeAnywhere(after), 1 / shortestLifeAnywhere(before), 1e-2)
        }
    }

    void checksOfOneDetailThatContradictEachOtherWarn_data() { addLoadTypes(); }
    void checksOfOneDetailThatContradictEachOtherWarn() {
        for (const RandomProject& project : projectsOfRow()) {
            const Assessment assessment = project.assessment();
            const auto passing = std::ranges::count(assessment.results, true, &Result::passes);
            const auto warned = std::ranges::count(assessment.problems, "checks_contradict", &Problem::id);
            QCOMPARE(warned, passing == std::ssize(assessment.results) ? 0 : passing);
        }
    }
};

const bool safePropertiesRegistered = registerTest<SafePropertiesTest>();

} // namespace staylife::test

#include "safe_properties_test.moc"
