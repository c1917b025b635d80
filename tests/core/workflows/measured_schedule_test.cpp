#include "core/project/import/importing.h"
#include "core/workflows/studies/measured_schedule.h"
#include "core/workflows/studies/schedule_text.h"
#include "tests/reference/random_stays.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"
#include "tests/support/tables.h"

#include <QTemporaryDir>

namespace staylife::test {

class MeasuredScheduleTest : public QObject {
    Q_OBJECT

private slots:
    void aFolderOfRecordsGivesATableThatIsASchedule() {
        const QTemporaryDir folder;
        const std::string record = phoneRecord().csv(1);
        writeContent(folder.filePath("s1 north.csv"), record);
        writeContent(folder.filePath("S10.csv"), record);
        writeContent(folder.filePath("S2.csv"), InventedRecord{.duration = 30}.csv(1));
        writeContent(folder.filePath("S15.csv"), record);
        const std::unique_ptr<Project> project = projectFrom(
            R"({"format": "staylife", "version": 2, "stability": {}, "member": {"type": "cable", "length_m": 50, "diameter_mm": 160,
            "mass_kg_m": 48, "tension_kN": 3000, "bending_stiffness_kNm2": 100, "damping_preset": "spiral_cable",
            "measured_modes": [{"mode": 1, "log_decrement": 0.02}]}})");
        const MeasuredSchedule measured = measureSchedule(
            *project,
            readSchedule(*project,
                         "Name;Length (m);Tension (kN)\nS1;95;1\nS10;76;2\nS2;60;1234\nS3;70;1500\n", {}),
            recordsIn(folder.path()), *createSource(DataKind::Vibration));
        QCOMPARE(measured.measuredCount(), 2U);
        for (const char* finding :
             {"\"S15.csv\" is named after no row", "no mode stands out", "\"S3\": Not measured: no record"}) {
            VERIFY_HOLDS(joinedFindings(measured.findings), finding)
        }

        for (const std::string& text : {csvOf({measured.worksheet()}), savedText(measured.schedule)}) {
            const AssessedSchedule study = assessSchedule(*project, readSchedule(*project, text, {}));
            const auto memberOf = [&](std::size_t row) {
                return study.projectOf(row)->validStructure().requiredMember();
            };
            // At the same frequencies, the tension goes with the square of the length.
            VERIFY_CLOSE(memberOf(0).beam.tension, 2500e3, 0.01)
            VERIFY_CLOSE(memberOf(1).beam.tension, 2500e3 * 0.8 * 0.8, 0.01)
            QCOMPARE(memberOf(2).beam.tension, 1234e3);
            QVERIFY(memberOf(0).damping.ownDecrement(0) < 0.01);
            QCOMPARE(memberOf(3).damping.ownDecrement(0), 0.02);
        }
    }
};

const bool measuredScheduleRegistered = registerTest<MeasuredScheduleTest>();

} // namespace staylife::test

#include "measured_schedule_test.moc"
