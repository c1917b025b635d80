#include "core/fields/path.h"
#include "core/project/files/project_file.h"
#include "core/project/import/importing.h"
#include "core/project/import/measuring.h"
#include "tests/reference/random_stays.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"
#include "tests/support/tables.h"

#include <QFile>
#include <QTemporaryDir>

namespace staylife::test {

class SiteMeasurementTest : public QObject {
    Q_OBJECT

    [[nodiscard]] std::unique_ptr<Project> projectWith(const std::string& record,
                                                       const std::string& ofMember = "") const {
        writeContent(m_folder.filePath("phone.csv"), record);
        std::unique_ptr<Project> project = projectFrom(
            R"({"format": "staylife", "version": 2, "stability": {}, "member": {"type": "cable", "length_m": 95, "diameter_mm": 160,
            "mass_kg_m": 48, "tension_kN": 3000, "bending_stiffness_kNm2": 100, "log_decrement": 0.06)" +
            ofMember + "}}");
        const std::unique_ptr<DataSource> source = createSource(DataKind::Vibration);
        source->addFile(m_folder.filePath("phone.csv").toStdString());
        importFiles(*source);
        placeMeasurement(*project, *source);
        return project;
    }

    static std::string headingsRead(const std::string& header, const VibrationOptions& options = {}) {
        std::string text = header + "\n";
        for (int row = 0; row < 400; ++row) {
            text += std::to_string(row / 100.0);
            for (int column = 0; column < std::ranges::count(header, ','); ++column) {
                text += "," + std::to_string(std::sin(row * (0.3 + column)) + 1e-3 * row);
            }
            text += "\n";
        }
        std::string headings;
        const std::string fault =
            faultOf([&] { headings = readVibration(seriesOf({text}), options).headings; });
        return headings.empty() ? fault : headings;
    }

    QTemporaryDir m_folder;

private slots:
    void theAxesOfAPhoneAreFoundAndTwoStaysAreNotMixed() {
        QCOMPARE(headingsRead("time,gFx,gFy,gFz,TgF"), "gFx; gFy; gFz");
        QCOMPARE(headingsRead("Time (s),ax,ay,az,Gyroscope x (rad/s),Gyroscope y (rad/s)"), "ax; ay; az");
        QCOMPARE(headingsRead("Time (s),z,y,x"), "z; y; x");
        QCOMPARE(headingsRead("Time (s),Temperature,Cable [m/s2]"), "Cable [m/s2]");
        VERIFY_HOLDS(headingsRead("Time (s),Stay 1 [g],Stay 2 [g]"), "several columns could be the signal")
        VERIFY_HOLDS(headingsRead("Time (s),Acc1 x,Acc1 y,Acc2 x,Acc2 y"), "several sensors")
        QCOMPARE(headingsRead("Time (s),Acc1 x,Acc1 y,Acc2 x,Acc2 y", {.columns = "4; Acc2 y"}),
                 "Acc2 x; Acc2 y");
        VERIFY_HOLDS(headingsRead("Time (s),a", {.until = 1}), "too short")
    }

    void aPassOnAssumedDampingFailsOnceTheMeasurementIsIn() {
        const std::unique_ptr<Project> project = projectWith(phoneRecord().csv(1));
        const Assessment before = assess(project->copy());
        QCOMPARE(before.verdict(), Verdict::Passes);
        VERIFY_HOLDS(reservationsOf(before), "tension_differs_from_measured")
        VERIFY_HOLDS(reservationsOf(before), "damping_above_measured")

        QVERIFY(adoptMeasurement(*project));
        const Assessment after = assess(project->copy());
        QCOMPARE(after.verdict(), Verdict::Fails);
        QCOMPARE(reservationsOf(after), "");
        const CalcSheet& member = after.sheetOf(*after.project->member);
        VERIFY_CLOSE(valueOf(member, "tension_kN"), 2500, 0.01)
        VERIFY_CLOSE(valueOf(member, "bending_stiffness_kNm2"), 300, 0.3)
        QVERIFY(valueOf(member, "log_decrement") < 0.01 && valueOf(member, "log_decrement") > 0.001);
        QVERIFY(after.proposalFor(*after.project->measurement)->inputs.empty());
    }

    void aDampersShareIsNotCountedTwice() {
        const std::unique_ptr<Project> project =
            projectWith(phoneRecord().csv(1),
                        R"(, "dampers": [{"type": "viscous", "position_m": 2, "coefficient_kNs_m": 20}])");
        QVERIFY(adoptMeasurement(*project));
        QCOMPARE(fieldAt(*project, "member.log_decrement").as<NumberField>().typed(), 0.06);
        VERIFY_CLOSE(fieldAt(*project, "member.tension_kN").as<NumberField>().typed().value_or(0), 2500, 0.01)
    }

    void aMailedProjectNeedsNoFileAndFollowsTheMember() {
        const std::string saved = projectText(*projectWith(phoneRecord().csv(1)));
        QFile::remove(m_folder.filePath("phone.csv"));
        const std::unique_ptr<Project> project = projectFrom(saved);
        setFieldText(*project, "member.mass_kg_m", "60");
        VERIFY_CLOSE(valueOf(summaryOfMeasurement(*project).sheet, "tension_kN"), 2500 * 60.0 / 48, 0.01)
    }

    void noiseGivesNoTensionAndSaysSoBesideTheVerdict() {
        const std::unique_ptr<Project> project = projectWith(InventedRecord{.duration = 60}.csv(1));
        QVERIFY(!adoptMeasurement(*project));
        VERIFY_HOLDS(faultOf([&] { std::ignore = summaryOfMeasurement(*project); }),
                     "phone.csv: no mode stands out of the noise")
        VERIFY_HOLDS(reservationsOf(assess(project->copy())), "no_tension_identified")
    }

    void numbersByHandMustRiseAndMeetAPeak() {
        const std::unique_ptr<Project> project = projectWith(phoneRecord().csv(1));
        project->measurement.edited().numberedPeaks.setCells({3.63, 4, 4.84, 3});
        VERIFY_HOLDS(linesOf(assess(project->copy()).problems), "contradicts row 1")
        project->measurement.edited().numberedPeaks.setCells({3.63, 6, 40, 70});
        const Assessment assessment = assess(project->copy());
        VERIFY_HOLDS(warningsOf(assessment), "numbered_peak_not_found")
        // Twice the number is a quarter of the tension.
        VERIFY_CLOSE(valueOf(assessment.sheetOf(*assessment.project->measurement), "tension_kN"), 2500 / 4.0,
                     0.02)
    }
};

const bool siteMeasurementRegistered = registerTest<SiteMeasurementTest>();

} // namespace staylife::test

#include "site_measurement_test.moc"
