#include "core/fields/path.h"
#include "core/project/tree/editing.h"
#include "core/workflows/studies/schedule_dampers.h"
#include "core/workflows/studies/schedule_results.h"
#include "core/workflows/studies/schedule_text.h"
#include "core/workflows/studies/stay_inputs.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"
#include "tests/support/tables.h"
#include "ui/document/examples.h"

#include <random>

namespace staylife::test {

class ScheduleHeadingsTest : public QObject {
    Q_OBJECT

    static std::unique_ptr<Project> example(const char* name = "hovenring-wind") {
        return projectFrom(exampleText(name).value_or(""));
    }

    static Schedule read(const std::string& text, const std::vector<ColumnChoice>& choices = {}) {
        return readSchedule(*example(), text, {}, choices);
    }

    /// The first row's name and its member's inputs, by their keys in order. Or the fault.
    static std::string firstRow(const std::string& text, const std::vector<ColumnChoice>& choices = {}) {
        try {
            const Schedule schedule = read(text, choices);
            std::map<std::string, double> values;
            for (std::size_t column = 0; column < schedule.columns.size(); ++column) {
                const std::string& path = schedule.columns[column].paths.front();
                values[path.substr(path.find('.') + 1)] =
                    parseNumber(schedule.rows.front().cells[column]).value.value_or(0);
            }
            std::string row = schedule.rows.front().name;
            for (const auto& [key, value] : values) {
                row += fmt::format(" {}={:.5g}", key, value);
            }
            return row;
        } catch (const StudyFault& fault) {
            return fault.what();
        }
    }

    static constexpr const char* stay = "S1 inclination_deg=45 length_m=60.96 mass_kg_m=20 tension_kN=980.66";

private slots:
    void designersHeadingsGiveTheSameStay() {
        for (const char* text :
             {"Cable No.,Length (m),Cable force (kN),Mass per unit length (kg/m),Inclination "
              "(°)\nS1,60.96,980.66,20,45\n",
              "Brücke;;\nSeiltabelle\n\nPos.;Neigungswinkel [gon];Seil;Sehnenlänge [mm];Seilkraft "
              "[MN];Gewicht [kg/lfm]\n1;50;S1;60960;0,98066;20\n",
              "N° hauban;Longueur (m);Effort (daN);Masse linéique (kg/ml);Inclinaison "
              "(°)\nS1;60,96;98066;20;45\n",
              "Tirante;Longitud (m);Fuerza (t);Peso (kN/m);Ángulo (º)\nS1;60,96;99,9995;0,196133;45\n",
              "Strallo;Lunghezza;Tiro;Massa per unità di "
              "lunghezza;Angolo\n;m;kN;kg/m;gradi\nS1;60,96;980,66;20;45\n",
              "Tui nr;Kabellengte (m);Kracht (kN);Massa (kg/m);Hoek (graden)\nS1;60,96;980,66;20;45\n",
              "L (m),T (kN),Mark,μ (kg/m),α (deg)\n60.96,980.66,S1,20,45\n",
              "stay_id,FreeLength_ft,axial_force_kN,mass_kg_per_m,angle_deg\nS1,200,980.66,20,45\n",
              "Stay,Free length (ft),Dead load force (kips),Weight per metre (kg),Slope "
              "(rad)\nS1,200,220.461,20,0.785398\n"}) {
            QCOMPARE(firstRow(text), stay);
        }
    }

    void theOrderOfTheColumnsAndThoseOfNoUseChangeNothing() {
        std::vector<std::pair<std::string, std::string>> columns{{"Stay ID", "S1"},
                                                                 {"Chord length (m)", "60.96"},
                                                                 {"Force SLS (kN)", "980.66"},
                                                                 {"Unit weight (kg/m)", "20"},
                                                                 {"Angle (deg)", "45"},
                                                                 {"Force ULS (kN)", "1400"},
                                                                 {"Pylon height (m)", "80"},
                                                                 {"Sag (mm)", "35"},
                                                                 {"Weight (kg)", "1219"},
                                                                 {"Plan angle (deg)", "3"},
                                                                 {"Load case", "4"},
                                                                 {"Type", "PWS"}};
        std::mt19937 random(1);
        for (int trial = 0; trial < 8; ++trial) {
            std::ranges::shuffle(columns, random);
            std::string headings;
            std::string values;
            for (const auto& [heading, value] : columns) {
                headings += heading + "\t";
                values += value + "\t";
            }
            const std::string text = fmt::format("{}\n{}\n", headings, values);
            QCOMPARE(firstRow(text), stay);
            const std::string findings = joinedFindings(read(text).findings);
            for (const char* unused :
                 {"Force ULS", "Pylon height", "Sag", "Weight (kg)", "Plan angle", "Load case", "Type"}) {
                VERIFY_HOLDS(findings, unused)
            }
        }
    }

    void aDoubtfulHeadingIsRefusedUntilItIsSettled() {
        for (const char* heading :
             {"Max force (kN)", "Horizontal force (kN)", "Force (×10³ kN)", "Tension T", "Force N", "T",
              "Pääjännitys (kN)", "Tenison", "Tension (MPa)", "Weight", "Angle from vertical (deg)",
              "Damping (%)", "Chord length (m)", "member.gone_kN"}) {
            const std::string text = fmt::format("Name,Length (m),{}\nA,50,2\n", heading);
            VERIFY_HOLDS(firstRow(text), "line 1, column ")
            QCOMPARE(firstRow(text, {{"3", "none"}}), "A length_m=50");
            QCOMPARE(firstRow(text, {{heading, "Tension [MN]"}}), "A length_m=50 tension_kN=2000");
        }
        VERIFY_HOLDS(firstRow("Name,Force (×10³ kN)\nA,2\n", {{"2", "Tension"}}), "does not fit")
        VERIFY_HOLDS(firstRow("Name,Length\nA,2\n", {{"Span", "Length"}}), "no column headed \"Span\"")
    }

    void aGuessIsAFinding() {
        QCOMPARE(read("Name,Installed tension [kN]\nA,500\n").findings.at(0).id, "column_guessed");
        QCOMPARE(read("Position [m],Cable force [kN]\n2,500\n").findings.at(0).id, "column_guessed");
        QVERIFY(read("Position [m],Tension [kN]\n2,500\n").findings.empty());
    }

    void choicesReadATableInAnyLanguage() {
        QCOMPARE(
            firstRow("Silta\nPuoli;Köysi;Jänne;Veto\nE;1;50;0,5\n",
                     {{"1", "name"}, {"2", "name"}, {"jänne", "Length"}, {"4", "member.tension_kN [MN]"}}),
            "E 1 length_m=50 tension_kN=500");
    }

    void aRodsFreeLengthKeepsItsMeaning() {
        QCOMPARE(firstRow("Name,Free length [m]\nA,0.3\n"), "A anchorage.rod.free_length_mm=300");
    }

    void whatTheColumnsWereTakenAsIsSavedAndReported() {
        const std::unique_ptr<Project> project = example();
        const Schedule schedule = read("Seil,Seilkraft (t),Farbe,Preis\nS1,50,rot,3\n");
        project->schedule.set(savedText(schedule));
        const AssessedSchedule study = assessSchedule(*project, savedSchedule(*project));
        QCOMPARE(scheduleText(study.schedule), scheduleText(schedule));
        std::string method;
        for (const Markup& sentence : resultsOf(study, UnitSystem::Metric).method) {
            method += plainText(sentence);
        }
        VERIFY_HOLDS(method, "\"Seilkraft (t)\" is taken as Cable or bar › Tension, in t of 9.80665 kN each")
        VERIFY_HOLDS(method, "\"Farbe\", \"Preis\" are left out")
        VERIFY_HOLDS(method, "Length: 53 m")
    }

    void aSavedScheduleWhoseInputHasGoneIsRefused() {
        const std::unique_ptr<Project> project = example();
        project->schedule.set("Name\tLength [m]\tStrands\nA\t50\t12");
        QVERIFY_THROWS_EXCEPTION(StudyFault, std::ignore = savedSchedule(*project));
    }

    void aTotalMassBesideStrandsBecomesTheAddedMass() {
        const std::unique_ptr<Project> project = example("stay-schedule");
        const Schedule schedule =
            readSchedule(*project, "Stay,No. of strands,Weight (kg/m)\nA,40,52\nB,40,47\n", {});
        QVERIFY(enterRow(schedule, 0, *project).empty());
        VERIFY_CLOSE(fieldAt(*project, addedMassPath).as<NumberField>().typed().value_or(0),
                     52 - 40 * 150e-6 * 7850, 1e-9)
        VERIFY_HOLDS(enterRow(schedule, 1, *project).at(0).rule,
                     "less than that of the steel alone, 47.1 kg/m")
    }

    void aNewProjectIsSetUpForATableOfStays() {
        QVERIFY(!projectForStays(*starterProject(), "Name,Stress range\nA,30\n"));
        for (const char* table :
             {"Stay,Length (m),Force (kN),Strands,Pipe (mm) diameter\nA,170,5000,55,200\n",
              "Stay,Length (m),Force (kN),Mass (kg/m),EI (kNm2)\nA,170,5000,70,2000\n"}) {
            const std::unique_ptr<Project> project = projectForStays(*starterProject(), table);
            QVERIFY(project && !project->stability.empty() && project->loads.size() == 1 &&
                    project->details.size() == 1);
            const AssessedSchedule study = assessSchedule(*project, readSchedule(*project, table, {}));
            QCOMPARE(study.damperTypes.size(), 1U);
            QCOMPARE(assessSchedule(*project, withRequiredDampers(study, *study.damperSize())).verdict(),
                     Verdict::Passes);
        }
    }
};

const bool scheduleHeadingsRegistered = registerTest<ScheduleHeadingsTest>();

} // namespace staylife::test

#include "schedule_headings_test.moc"
