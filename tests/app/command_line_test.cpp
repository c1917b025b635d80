#include "tests/reference/random_stays.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QProcess>
#include <QTemporaryDir>

#include <nlohmann/json.hpp>

namespace staylife::test {

/// Runs the built program without a display.
class CommandLineTest : public QObject {
    Q_OBJECT

    struct Run {
        int code;
        std::string output;
        std::string errors;
    };

    [[nodiscard]] Run run(const QStringList& arguments, const QString& program = STAYLIFE_PROGRAM) const {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char* variable : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "XDG_RUNTIME_DIR"}) {
            environment.remove(variable);
        }
        QProcess process;
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(m_folder.path());
        process.start(program, arguments);
        process.waitForFinished(60000);
        return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
                process.readAllStandardOutput().toStdString(), process.readAllStandardError().toStdString()};
    }

    QTemporaryDir m_folder;

private slots:
    void initTestCase() {
        writeContent(m_folder.filePath("Brücke.staylife"), run({"example", "hovenring"}).output);
    }

    void sweepPrintsPointsAndSolves() {
        const Run swept = run({"sweep", "Brücke.staylife", "--vary", "frequency_Hz=15:30:2", "--result",
                               "results[0].life_h", "--json"});
        const nlohmann::json points = nlohmann::json::parse(swept.output).at("points");
        VERIFY_CLOSE(points.at(1).at("result").get<double>(), 48841.0 / 30 / 3600, 1e-4)
        // The fatigue limit: 50·(30/68.3)^0.25·(2/5)^(1/3)/1.15.
        VERIFY_HOLDS(
            run({"sweep", "Brücke.staylife", "--solve", "Stress range", "--result", "results[0].life_h"})
                .output,
            "just passes with Stress range = 26.07 MPa")
        VERIFY_HOLDS(run({"sweep", "Brücke.staylife", "--list"}).output, "details[0].section.thread")
        QCOMPARE(run({"sweep", "Brücke.staylife"}).code, 2);
        QCOMPARE(run({"sweep", "Brücke.staylife", "--vary", "nothing"}).code, 2);
    }

    void identifyGivesATensionOrRefuses() {
        writeContent(m_folder.filePath("phone.csv"), phoneRecord().csv(1));
        const Run done = run(
            {"identify", "phone.csv", "--length", "95", "--mass", "48", "--json", "--save", "stay.staylife"});
        const nlohmann::json found = nlohmann::json::parse(done.output);
        VERIFY_CLOSE(found.at("tension_kN").get<double>(), 2500, 0.01)
        QCOMPARE(found.at("modes").at(0).at("mode").get<int>(), 3);
        QCOMPARE(found.at("verdict").get<std::string>(), "fail");
        VERIFY_HOLDS(run({"identify", "phone.csv", "--project", "stay.staylife", "--peak", "0.71=0"}).output,
                     "– *")
        VERIFY_HOLDS(run({"identify", "phone.csv", "--length", "95"}).errors, "--mass")
        const Run refused = run({"identify", "phone.csv", "--length", "950", "--mass", "48"});
        QCOMPARE(refused.code, 2);
        VERIFY_HOLDS(refused.errors, "no clear series of modes")
    }

    void scheduleRanksItsRowsAndTellsByItsExitCode() {
        writeContent(m_folder.filePath("rows.csv"), "Name;Thread\nA;M80x6\nB;M42\n");
        const Run done =
            run({"schedule", "--example", "clamped-bar", "--rows", "rows.csv", "--json", "--strict",
                 "--table", "ranked.xlsx", "--report", "all.pdf", "--all-rows", "--units", "us"});
        QCOMPARE(done.code, 1);
        QCOMPARE(nlohmann::json::parse(done.output).at("rows").at(0).at("name").get<std::string>(), "B");
        VERIFY_HOLDS(outputOf("pdftotext", {m_folder.filePath("all.pdf"), "-"}), "Clamped tension bar: A")
        writeContent(m_folder.filePath("rows.csv"), "Name;Thread\nA;M80x6\nB;X\n");
        QCOMPARE(run({"schedule", "--example", "clamped-bar", "--rows", "rows.csv"}).code, 2);
        QCOMPARE(
            run({"schedule", "--example", "clamped-bar", "--rows", "rows.csv", "--table", "rows.csv"}).code,
            2);
    }

    void aColumnInDoubtIsSettledByAFlag() {
        writeContent(m_folder.filePath("rows.csv"), "Stay;Max force (MN);Colour\nA;0,3;red\n");
        const QStringList command{"schedule", "--example", "clamped-bar", "--rows", "rows.csv", "--json"};
        const Run refused = run(command);
        QCOMPARE(refused.code, 2);
        VERIFY_HOLDS(refused.errors, "--column 2=none")
        const nlohmann::json columns =
            nlohmann::json::parse(run(command + QStringList{"--column", "Max force (MN)=Tension"}).output)
                .at("columns");
        QCOMPARE(columns.at(1).at("inputs").at(0).get<std::string>(), "member.tension_kN");
        QCOMPARE(columns.at(1).at("unit").get<std::string>(), "MN");
        QCOMPARE(columns.at(2).at("use").get<std::string>(), "left_out");
    }

    void densityPrintsThePointsOfASpectralLoad() {
        writeContent(m_folder.filePath("psd.csv"),
                     "f [Hz];A [Pa²/Hz];B [Pa²/Hz]\n1;0;0\n2;1e12;9e12\n3;0;0\n");
        VERIFY_HOLDS(run({"density", "psd.csv"}).errors, "See --column")
        const nlohmann::json read =
            nlohmann::json::parse(run({"density", "psd.csv", "--column", "3", "--json"}).output);
        VERIFY_CLOSE(read.at("rms_MPa").get<double>(), 3, 1e-12)
        QCOMPARE(read.at("density").at(1).at("MPa2_per_Hz").get<double>(), 9.0);
    }

    void wrongOptionsOfTheLookAreRefused() {
        for (const QStringList& options : {QStringList{"--units", "imperial"},
                                           {"--summary"},
                                           {"--report", "x.pdf", "--sections", "all"},
                                           {"--report", "x.pdf", "--logo", "Brücke.staylife"}}) {
            QCOMPARE(run(QStringList{"assess", "Brücke.staylife"} + options).code, 2);
        }
        QCOMPARE(run({"assess", "Brücke.staylife", "--json", "--units", "us"}).output,
                 run({"assess", "Brücke.staylife", "--json"}).output);
        VERIFY_HOLDS(run({"--lab", "five"}).errors, "must be 1 to 4")
    }

    void rainflowCountsInTheFilesOwnUnitAndWritesTheSpectrum() {
        writeContent(m_folder.filePath("astm.txt"), "Last [kN]\n-2\n1\n-3\n5\nNaN\n-1\n3\n-4\n4\n-2\n");
        const Run done = run({"rainflow", "astm.txt", "--column", "LAST", "--json", "--spectrum", "out.csv"});
        const nlohmann::json answer = nlohmann::json::parse(done.output);
        for (const auto& [key, value] : {std::pair("samples", 9),
                                         {"gaps", 1},
                                         {"cycles", 4},
                                         {"max_range", 9},
                                         {"sum_range3", 1094},
                                         {"sum_range5", 67838}}) {
            QCOMPARE(answer.at(key).get<double>(), value);
        }
        QCOMPARE(answer.at("warning_ids").dump(), R"(["gaps_skipped"])");
        VERIFY_HOLDS(done.errors, "warning: Gaps are skipped: 1")
        QCOMPARE(contentOf(m_folder.filePath("out.csv")),
                 "\uFEFF\"Range (kN)\",\"Cycles\"\r\n9,0.5\r\n8,1\r\n6,0.5\r\n4,1.5\r\n3,0.5\r\n");
        VERIFY_HOLDS(run({"rainflow", "astm.txt", "--residue", "reservoir", "--gate", "5"}).output,
                     "Cycles          2\n")
    }

    void windAndFitSnReadTheSampleFiles() {
        const QString folder = STAYLIFE_SOURCE_FOLDER "/resources/examples/";
        const nlohmann::json wind = nlohmann::json::parse(
            run({"wind", folder + "simulated-wind.csv", "--sectors", "4", "--json"}).output);
        QCOMPARE(wind.at("records").get<int>(), 31 * 24);
        QCOMPARE(wind.at("sectors").size(), 4U);
        // The tests were drawn round 62 MPa; the standard error of their mean is 3 %.
        const nlohmann::json fit = nlohmann::json::parse(
            run({"fit-sn", folder + "simulated-tests.csv", "--slope", "3", "--json"}).output);
        VERIFY_CLOSE(fit.at("mean_range_MPa").get<double>(), 62, 0.06)
        QVERIFY(fit.at("category_MPa") < fit.at("mean_minus_2s_MPa"));
    }

    void aDataCommandNamesTheFlagThatWouldHelp() {
        writeContent(m_folder.filePath("two.csv"), "range,cycles\n100,1e5\n100,2e5\n100,4e5\n");
        for (const auto& [arguments, words] : std::vector<std::pair<QStringList, const char*>>{
                 {{"rainflow", "two.csv"}, "See --column."},
                 {{"rainflow", "none.csv"}, "none.csv: the file cannot be opened"},
                 {{"rainflow", "two.csv", "--gate", "-1"}, "--gate is '-1', but must be"},
                 {{"rainflow", "two.csv", "--spectrum", "two.csv"}, "would overwrite"},
                 {{"wind", "two.csv", "--column", "1"}, "See --unit m/s|km/h|knots|mph"},
                 {{"fit-sn", "two.csv"}, "Give one with --slope."}}) {
            const Run done = run(arguments);
            QCOMPARE(done.code, 2);
            VERIFY_HOLDS(done.errors, words)
        }
    }

    void assessReadsNamedFilesAndSavesWhatItRead() {
        const auto largestRange = [&](const QStringList& arguments) {
            return nlohmann::json::parse(run(QStringList{"assess", "--json"} + arguments).output)
                .at("results")
                .at(0)
                .at("max_range_MPa")
                .get<double>();
        };
        writeContent(m_folder.filePath("log.csv"), "t [s],s [MPa]\n0,0\n1,80\n2,0\n");
        writeContent(m_folder.filePath("log.staylife"),
                     projectJson(R"("type": "record", "data": {"files": [{"path": "log.csv"}]})", nominal,
                                 snCheck(category(71))));
        QCOMPARE(largestRange({"log.staylife", "--save", "kept.staylife", "--tables", "tables.xlsx"}), 80.0);
        QVERIFY(contentOf(m_folder.filePath("tables.xlsx")).startsWith("PK"));
        QCOMPARE(run({"assess", "log.staylife", "--tables", "log.csv"}).code, 2);
        writeContent(m_folder.filePath("log.csv"), "t [s],s [MPa]\n0,0\n1,90\n2,0\n");
        QCOMPARE(largestRange({"kept.staylife"}), 80.0);
        QCOMPARE(largestRange({"kept.staylife", "--reimport"}), 90.0);
        writeContent(m_folder.filePath("log.csv"), "t [s],s [MPa]\n0,0\n1,9O\n2,0\n");
        VERIFY_HOLDS(run({"assess", "log.staylife"}).errors, "error: loads[0].data")
    }

    void hovenringGivesTheSixLivesOfTable2() {
        const Run done = run({"assess", "Brücke.staylife", "--json"});
        QCOMPARE(done.code, 0);
        QCOMPARE(done.errors, "");
        const nlohmann::json results = nlohmann::json::parse(done.output).at("results");
        // The paper prints one decimal, and its rounded category lowers the fourth life from 0.76 to 0.75 h.
        const std::vector<std::pair<std::size_t, double>> published{{0, 0.9}, {1, 2.9}, {2, 5.6},
                                                                    {4, 0.7}, {5, 2.4}, {6, 4.7}};
        for (const auto& [index, life] : published) {
            const double rounding = index == 4 ? std::pow(35.2 / 35.395, 3) : 1;
            QCOMPARE(std::round(10 * rounding * results.at(index).at("life_h").get<double>()) / 10, life);
            QCOMPARE(results.at(index).at("published_life_h").get<double>(), life);
        }
        VERIFY_CLOSE(results.at(0).at("life_cycles").get<double>(), 48841, 0.5 / 48841)
        VERIFY_CLOSE(results.at(4).at("damage").get<double>(), 726, 0.5 / 726)
        QCOMPARE(std::round(results.at(2).at("final_depth_mm").get<double>()), 35);
    }

    void jsonKeepsItsPromisedKeys() {
        const nlohmann::json all =
            nlohmann::json::parse(run({"assess", "--example", "clamped-bar", "--json"}).output);
        for (const char* pointer : {"/program_version",
                                    "/title",
                                    "/input_checksum",
                                    "/required_life_h",
                                    "/verdict",
                                    "/warnings",
                                    "/member/lambda",
                                    "/loads/0/clamp_moment_kNm",
                                    "/loads/0/period_h",
                                    "/details/0/stress_area_mm2",
                                    "/results/0/load",
                                    "/results/0/detail",
                                    "/results/0/check",
                                    "/results/0/max_range_MPa",
                                    "/results/0/damage",
                                    "/results/0/passes",
                                    "/results/0/utilisation",
                                    "/results/0/equivalent_range_MPa",
                                    "/results/0/gamma_Mf",
                                    "/results/1/final_depth_mm",
                                    "/results/1/paris_C_N_mm",
                                    "/results/1/calculation/0/numbers"}) {
            QVERIFY2(all.contains(nlohmann::json::json_pointer(pointer)), pointer);
        }
        QVERIFY(all.at("results").at(0).at("life_h").is_null() &&
                all.at("results").at(0).at("life_cycles").is_null());
    }

    void onlyStrictTurnsAFailingCheckIntoExitCode1() {
        VERIFY_HOLDS(run({"assess", "Brücke.staylife"}).output, "0.904 h FAILS (published 0.9 h)")
        QCOMPARE(run({"assess", "Brücke.staylife", "--strict"}).code, 1);
        writeContent(m_folder.filePath("good.staylife"),
                     projectJson(constantLoad(5), rodM72, snCheck(category(50))));
        QCOMPARE(run({"assess", "--strict", "good.staylife"}).code, 0);
    }

    void badInputExitsWith2AndWritesNothing() {
        writeContent(m_folder.filePath("bad.staylife"),
                     projectJson(constantLoad(-5, 0), rodM72, snCheck(category(50))));
        const Run done = run({"assess", "bad.staylife", "--json", "--report", "bad.pdf"});
        QCOMPARE(done.code, 2);
        QCOMPARE(done.output, "");
        VERIFY_HOLDS(done.errors, "bad.staylife: error: loads[0].range_MPa = -5")
        VERIFY_HOLDS(done.errors, "loads[0].frequency_Hz = 0")
        QVERIFY(!QFile::exists(m_folder.filePath("bad.pdf")));
    }

    void wrongUsageNamesItsCause() {
        const std::vector<std::pair<QStringList, const char*>> cases{
            {{"assess"}, "one project file"},
            {{"assess", "none.staylife"}, "cannot be opened"},
            {{"assess", "."}, "folder"},
            {{"assess", "a", "b"}, "'b'"},
            {{"assess", "a", "--jsn"}, "jsn"},
            {{"assess", "a", "--paper", "a3"}, "a4 or letter"},
            {{"assess", "Brücke.staylife", "--report", "./Brücke.staylife"}, "overwrite"},
            {{"asses", "a"}, "Unknown command"},
            {{"example", "hovering"}, "the nearest is hovenring"},
            {{}, "no display"}};
        for (const auto& [arguments, cause] : cases) {
            const Run done = run(arguments);
            QCOMPARE(done.code, 2);
            VERIFY_HOLDS(done.errors, cause)
        }
    }

    void listsExamplesHelpAndVersion() {
        VERIFY_HOLDS(run({"example"}).output, "clamped-bar")
        VERIFY_HOLDS(run({"assess", "--help"}).output, "--report OUT.pdf")
        QCOMPARE(run({"--version"}).output, "StayLife " STAYLIFE_VERSION "\n");
    }

    void writesTheReportWithoutADisplay() {
        const Run done = run({"assess", "Brücke.staylife", "--report", "letter.pdf", "--paper", "letter"});
        QCOMPARE(done.code, 0);
        QCOMPARE(done.errors, "");
        VERIFY_HOLDS(outputOf("pdftotext", {"-bbox", "-l", "1", m_folder.filePath("letter.pdf"), "-"}),
                     "width=\"612.0")
    }

    void aFullDiskLeavesTheOldReportWhole() {
        writeContent(m_folder.filePath("old.pdf"), "the old report");
        // A limit on file size makes the write fail part of the way, as a full disk does.
        const Run done =
            run({"-c", R"(trap '' XFSZ; ulimit -f 8; exec "$0" assess --example hovenring --report old.pdf)",
                 STAYLIFE_PROGRAM},
                "sh");
        QCOMPARE(done.code, 3);
        VERIFY_HOLDS(done.errors, "The old file is unchanged")
        QCOMPARE(contentOf(m_folder.filePath("old.pdf")), "the old report");
        QCOMPARE(QDir(m_folder.path()).entryList({"old.pdf?*"}), QStringList());
    }
};

const bool commandLineRegistered = registerTest<CommandLineTest>();

} // namespace staylife::test

#include "command_line_test.moc"
