#include "core/api/staylife.h"
#include "core/fields/path.h"
#include "core/project/files/project_file.h"
#include "core/workflows/studies/schedule_results.h"
#include "core/workflows/studies/schedule_text.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"
#include "ui/document/examples.h"

#include <QTemporaryDir>

#include <xlsxwriter.h>

namespace staylife::test {

class ScheduleTest : public QObject {
    Q_OBJECT

    static std::unique_ptr<Project> example(const char* name = "clamped-bar") {
        return projectFrom(exampleText(name).value_or(""));
    }

    static std::string tidied(const std::string& text, UnitSystem system = UnitSystem::Metric) {
        try {
            return scheduleText(readSchedule(*example(), text, {.units = system}));
        } catch (const StudyFault& fault) {
            return fault.what();
        }
    }

private slots:
    void rowsAreRankedByTheirClosedFormLives() {
        const std::unique_ptr<Project> project = projectFrom(
            projectJson(constantLoad(100), nominal, snCheck(category(80)), R"("required_life_years": 0.05)"));
        const AssessedSchedule study = assessSchedule(
            *project,
            readSchedule(*project, "Stay,Stress range,Frequency\nA,80,\nB,160,2\nC,-1,1\nD,20,1\n", {}));
        QCOMPARE(study.ranking.size(), 4U);
        QVERIFY(study.ranking[0].row == 2 && !study.ranking[0].isAssessed());
        VERIFY_CLOSE(study.ranking[1].life, 2e6 / 8 / 2, 1e-12)
        VERIFY_CLOSE(study.ranking[2].life, 2e6, 1e-12)
        QVERIFY(std::isinf(study.ranking[3].life));
        QCOMPARE(plainText(resultsOf(study, UnitSystem::Metric).findings.at(0)),
                 "1 of 4 rows could not be assessed. 1 of 3 rows fails. The shortest life is 34.7 h, for B.");
        QCOMPARE(inputChecksum(*study.projectOf(1)), study.ranking[1].checksum);
    }

    void aRowThatIsNotAssessedLeavesNoVerdict() {
        const std::unique_ptr<Project> project =
            projectFrom(projectJson(constantLoad(10), nominal, snCheck(category(80))));
        const AssessedSchedule study =
            assessSchedule(*project, readSchedule(*project, "Name\tconsequence\nA\t\nB\tlow\n", {}));
        QCOMPARE(study.verdict(), Verdict::NothingChecked);
        VERIFY_HOLDS(study.ranking.at(0).problems.at(0).rule, "has no effect")
    }

    void aTableAsPeopleSaveItGivesTheSameRows() {
        const std::string clean =
            tidied("Name,length_m,tension_kN,thread\nSüd 1,20.5,1250,M56\nEnd stay,15.24,,M60\n");
        VERIFY_HOLDS(clean, "\"Süd 1\"\t20.5\t1250\tM56\n\"End stay\"\t15.24\t\tM60")
        for (const char* text :
             {"sep=;\r\nStays, length and tension\r\n\r\nSeil;LENGTH [m];Tension (kN);Thread\r\nS\xFC"
              "d 1;20,5;1.250;M56\r\n;;;\r\nEnd stay;15,24;;M60\r\nTotal;35,74;;\r\n",
              "Name\tLength\tTension\tThread\tRemarks\n\tmm\tMN\t-\t\nSüd 1\t20500\t1.25\tM56\tnew\nEnd "
              "stay\t50 ft\t\tM60\n",
              "| Cable | Length in m | tension_MN | Thread |\n|---|---|---|---|\n| Süd 1 | 20.5 | 1.25 | M56 "
              "|\n| End stay | 15.24 | | M60 |\n",
              "# a comment\rName,member.length_m,Cable or bar > Tension,thread\r\"Süd "
              "1\",20.5,\"1,250\",M56\rEnd stay,15.24,,M60"}) {
            QCOMPARE(tidied(text), clean);
        }
        QCOMPARE(tidied(clean), clean);
    }

    void aHeadingWithoutAUnitIsInTheShownOneUnlessItIsAKey() {
        VERIFY_HOLDS(tidied("Length,diameter_mm\n100,50\n", UnitSystem::UsCustomary), "\"Row 1\"\t30.48\t50")
    }

    void whatIsWrongIsNamed() {
        for (const auto& [text, cause] :
             {std::pair("Name,Lenght,Tension\nA,1,2\n",
                        R"(column 2: this project has no input "Lenght"; the nearest is "Length")"),
              {"Lenght,Tension\n1,2\n", "no input \"Lenght\""},
              {"Lenght,Tension\n1 ft,2\n", "no input \"Lenght\""},
              {"Name,Length\nA,20\nB,2O\n", R"(line 3, under "Length": "2O")"},
              {"Name,Length\nA,20,5\n", "line 2 has 3 cells"},
              {"Name;Tension\nA;1.250\n", "is ambiguous"},
              {"Name,Length [kN]\nA,20\n", "does not fit \"Length\", which is a length"},
              {"Name,Length,length_m\nA,20,21\n", "sets the same input"},
              {"Name,Length\nA,20\nA,21\n", "lines 2 and 3 are both named"},
              {"Name,Ends\nA,fixed\n", "must be one of clamped, pinned"},
              {"Name,Length\n", "no row under"},
              {"Name,Length\nA,20\nName,Length,Tension\nB,21,300\n", "lines 1 and 3 both hold headings"},
              {"Rod,Length\nM56,20\nM60,21\n", "names or threads"},
              {"Force [kN],Length\nn/a,20\n", R"-(line 2, under "Force [kN]": "n/a")-"},
              {"Name,Length [ft]\n,m\nA,20\n", "not the unit of its heading"},
              {"1,2\n3,4\n", "no row has the name of an input"}}) {
            VERIFY_HOLDS(tidied(text), cause)
        }
        std::string many = "Length\n";
        for (std::size_t row = 0; row <= Schedule::mostRows; ++row) {
            many += "20\n";
        }
        VERIFY_HOLDS(tidied(many), "limit of 10000 rows")
    }

    void whatIsInDoubtIsAFinding() {
        const Schedule schedule = readSchedule(
            *example(), ";Socket;Rod\nSeil;Length [ft];Tension [kN]\n;-;kN\nA;100;300\n#2;;\n", {});
        QCOMPARE(schedule.rows.at(0).cells.at(0), "30.48");
        QCOMPARE(schedule.rows.at(1).name, "#2");
        VERIFY_HOLDS(schedule.findings.at(0).text, "Line 1 is taken as a title")
        VERIFY_HOLDS(schedule.findings.at(1).text, "is empty in line 5")
        VERIFY_HOLDS(readSchedule(*example(), "Köysi,Length [m]\nA,20\n", {}).findings.at(0).text,
                     "taken as the rows' names")
        VERIFY_HOLDS(readSchedule(*example(), "Size,Name,Length [m]\nbig,A,20\n", {}).findings.at(0).text,
                     "\"Size\" is left out")
        VERIFY_HOLDS(tidied("Anchor thread,Length\nM56,20\n"), "\"Row 1\"\tM56\t20")
    }

    void aPercentageInAWorkbookIsReadAsItIsShown() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("rows.xlsx");
        lxw_workbook* book = workbook_new(qPrintable(path));
        lxw_worksheet* worksheet = workbook_add_worksheet(book, nullptr);
        lxw_format* percent = workbook_add_format(book);
        format_set_num_format(percent, "0.0%");
        worksheet_write_string(worksheet, 0, 0, "Log. decrement [%]", nullptr);
        worksheet_write_number(worksheet, 1, 0, 0.02, percent);
        worksheet_write_number(worksheet, 2, 0, 3, nullptr);
        workbook_close(book);
        const Schedule schedule =
            readSchedule(*projectFrom(fixtureText("version-1-load-dampers")), scheduleFileText(path, {}), {});
        QCOMPARE(schedule.rows.at(0).cells.at(0), "0.02");
        QCOMPARE(schedule.rows.at(1).cells.at(0), "0.03");
    }

    void aLabelSetsAllLikeItemsAndATypedAreaOutlastsItsThread() {
        const std::unique_ptr<Project> project = projectFrom(fixtureText("version-1-load-dampers"));
        const Schedule schedule =
            readSchedule(*project, "Stress area,Log. decrement,Thread\n4000,0.02,M80x6\n", {});
        QVERIFY(enterRow(schedule, 0, *project).empty());
        for (const auto& [path, text] : {std::pair("loads[0].log_decrement", "0.02"),
                                         {"loads[2].log_decrement", "0.02"},
                                         {"member.anchorage.rod.thread", "M80x6"},
                                         {"details[0].section.stress_area_mm2", "4000"}}) {
            QCOMPARE(fieldAt(*project, path).as<ScalarField>().text(), text);
        }
    }

    void namesStayTextOnTheirWayThroughTheProject() {
        const std::unique_ptr<Project> project = example();
        const std::string checksum = inputChecksum(*project);
        project->schedule.set(tidied("Name;Length\n=1+1;20\n\"a \"\"b\"\" x_{1}\";21\n#3;22\n"));
        const Schedule kept = savedSchedule(*projectFrom(projectText(*project)));
        QVERIFY(kept.rows.at(0).name == "=1+1" && kept.rows.at(1).name == "a \"b\" x_{1}" &&
                kept.rows.at(2).name == "#3");
        VERIFY_HOLDS(csvOf({resultsOf(assessSchedule(*project, kept), UnitSystem::Metric).worksheet}),
                     "\"'=1+1\"")
        VERIFY_HOLDS(scheduleForSpreadsheet(*project, ','), "\" =1+1\"")
        QCOMPARE(inputChecksum(*project), checksum);
    }

    void theLibraryAssessesAFileWithChanges() {
        const QTemporaryDir folder;
        const std::string file = folder.filePath("a.staylife").toStdString();
        writeContent(folder.filePath("a.staylife"),
                     projectJson(constantLoad(100), nominal, snCheck(category(80))));
        const Outcome outcome = assessFile(file, {{"Stress range", "16 kN/cm2"}});
        VERIFY_CLOSE(outcome.lives.at(0).hours, 2e6 / 8 / 3600, 1e-12)
        QVERIFY(!outcome.passes && outcome.errors.empty() && outcome.json.starts_with('{'));
        VERIFY_HOLDS(assessFile(file, {{"Stress range", "-1"}}).errors.at(0), "must be greater than 0")
        VERIFY_HOLDS(assessFile(file, {{"Wind", "1"}}).errors.at(0), "no input")
        QCOMPARE(assessFile(file + "x").errors.size(), 1U);
    }
};

const bool scheduleRegistered = registerTest<ScheduleTest>();

} // namespace staylife::test

#include "schedule_test.moc"
