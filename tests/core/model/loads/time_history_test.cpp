#include "core/base/text.h"
#include "core/project/files/project_file.h"
#include "core/project/import/importing.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"
#include "tests/support/tables.h"

#include <QTemporaryDir>

#include <fmt/core.h>

#include <numbers>

namespace staylife::test {

class TimeHistoryTest : public QObject {
    Q_OBJECT

    static CountedHistory historyOf(const std::vector<std::string>& texts,
                                    const HistoryOptions& options = {}) {
        return readTimeHistory(seriesOf(texts), options);
    }

    static CycleSums sumsOf(const CountedHistory& history) {
        return countedCycles(history.count, ResidueRule::HalfCycles, 0).sums;
    }

    /// A project that names the file, loaded and read as the command line does it.
    [[nodiscard]] std::unique_ptr<Project> projectWith(const std::string& table, const std::string& load,
                                                       const std::string& section = nominal,
                                                       const std::string& more = "") const {
        writeContent(m_folder.filePath("log.csv"), table);
        writeContent(
            m_folder.filePath("p.staylife"),
            projectJson(
                R"("type": "record", "residue": "repeated", "data": {"files": [{"path": "log.csv"}]})" + load,
                section, snCheck(category(71)), more));
        std::unique_ptr<Project> project = loadProject(m_folder.filePath("p.staylife")).project;
        if (!project || !refreshImports(*project, false).empty()) {
            throw std::runtime_error("the project was refused");
        }
        return project;
    }

    QTemporaryDir m_folder;

private slots:
    void gapsAreSkippedCountedAndReported() {
        const CountedHistory history =
            historyOf({"t [s],x\n0,0\n1,10\n2,NaN\n3,-9999\n4,\n5,9.9e37\n6,0\n7,5\n8,0\n"});
        QCOMPARE(history.samples, 5U);
        QCOMPARE(history.gaps, 4U);
        QCOMPARE(sumsOf(history).cubes, 1125.0);
        QCOMPARE(history.sampleInterval, 1.0);
        VERIFY_HOLDS(joinedFindings(history.findings),
                     "Gaps are skipped: 4, the first in line 4; 1 of them as the code -9999")
    }

    void aGapCodeAmongTheValuesIsAValue() {
        const std::string text = "x\n0\n-999\n500\n-1200\n0\n";
        QCOMPARE(historyOf({text}).samples, 5U);
        VERIFY_HOLDS(joinedFindings(historyOf({text}).findings), "taken as measured")
        QCOMPARE(historyOf({text}, {.gapCodes = std::vector{-999.0, 500.0}}).samples, 3U);
        QCOMPARE(historyOf({"x\n0\n-999\n5\n"}, {.gapCodes = std::vector<double>()}).samples, 3U);
    }

    void severalFilesMakeOneRecord() {
        const std::string first = "t [s],a [kN],b\n0,0,1\n0.5,10,1\n1,4,1\n";
        const CountedHistory history =
            historyOf({first, "t [ms];b;A [kN]\n0;1;6\n500;1;-10\n"}, {.column = "a"});
        QCOMPARE(sumsOf(history).cubes, 8 + 0.5 * 1000 + 0.5 * 8000);
        QCOMPARE(history.sampleInterval, 0.5);
        const auto refusalWith = [&](const std::string& second) {
            return faultOf([&] { historyOf({first, second}, {.column = "a"}); });
        };
        VERIFY_HOLDS(refusalWith("t [s],a [N]\n0,1\n0.5,2\n"), "2.csv: its unit is \"N\"")
        VERIFY_HOLDS(refusalWith("t [s],a [kN]\n0,1\n0.1,2\n"), "2.csv: its rows are 0.1 s apart")
        VERIFY_HOLDS(faultOf([&] { historyOf({first}); }), "several columns could be the signal")
    }

    void aSpikeAndACopiedFileAreMentioned() {
        const std::string text = sineCsv("x", 5, 10, 200, 2000);
        QVERIFY(historyOf({text}).findings.empty());
        VERIFY_HOLDS(joinedFindings(historyOf({text + "10,88"}).findings),
                     "The largest range, 93, is over four times")
        VERIFY_HOLDS(joinedFindings(historyOf({text, text}).findings), "2.csv: It has the same cycles")
    }

    void allFilesOfAZipMakeOneRecordInTheOrderOfTheirNames() {
        writeContent(m_folder.filePath("days.zip"),
                     zipped({{"day10.csv", "x\n9\n"}, {"day9.csv", "x\n0\n4\n"}}));
        const std::unique_ptr<DataSource> source = createSource(DataKind::TimeHistory);
        source->addFile(m_folder.filePath("days.zip").toStdString());
        source->fieldFor(Setting::Part)->setText("all", {});
        importFiles(*source);
        QVERIFY(dynamic_cast<TimeHistorySource&>(*source).count().residue == std::vector<double>({0, 9}));
    }

    void theSampleIntervalComesFromAnyKindOfTime() {
        for (const char* text :
             {"t,x\n0,1\n2,5\n4,2\n6,7\n", "0.0 1\n2.0 5\n4.0 2\n6.0 7\n",
              "Date;Time;x\n31.12.2020;23:59:57;1\n31.12.2020;23:59:59;5\n01.01.2021;00:00:01;2\n",
              "No,Timestamp,x\n1,1646671290000,1\n2,1646671292000,5\n3,1646671294000,2\n",
              "Time,x\n23:59:55,1\n23:59:57,5\n23:59:59,2\n00:00:01,7\n"}) {
            QVERIFY2(historyOf({text}).sampleInterval == 2.0, text);
        }
        const CountedHistory paused = historyOf({"t [s],x\n0,1\n1,5\n2,2\n3,7\n600,0\n601,3\n"});
        QCOMPARE(paused.sampleInterval, 1.0);
        VERIFY_HOLDS(joinedFindings(paused.findings), "The times are uneven")
        std::string coarse = "Time,x\n";
        for (int row = 3; row < 6000; ++row) {
            const int second = (86100 + row / 10) % 86400;
            coarse +=
                fmt::format("{:02}:{:02}:{:02},{}\n", second / 3600, second / 60 % 60, second % 60, row % 7);
        }
        VERIFY_CLOSE(historyOf({coarse}).sampleInterval.value_or(0), 0.1, 1e-9)
        QCOMPARE(historyOf({"t [s],a,Time [s],b\n0,1,0,1\n1,2,0.25,3\n2,1,0.5,1\n"}, {.column = "b"})
                     .sampleInterval,
                 0.25);
        QVERIFY(!historyOf({"1\n5\n2\n"}).sampleInterval);
    }

    void aLongFileIsCountedInParallelNamesItsFirstFaultAndCanBeCancelled() {
        const std::string text = sineCsv("x", 5, 10, 200, 400001);
        QCOMPARE(sumsOf(historyOf({text})).cycles, 20000.0);
        VERIFY_CLOSE(sumsOf(historyOf({text})).cubes, 2e7, 1e-12)
        VERIFY_HOLDS(faultOf([&] { historyOf({text + "0,bad\n" + text + "0,worse\n"}); }), "line 400003")
        std::stop_source stop;
        double seen = 0;
        const Progress progress{[&](double done) {
                                    seen = done;
                                    stop.request_stop();
                                },
                                stop.get_token()};
        QVERIFY_THROWS_EXCEPTION(Stopped, std::ignore = readTimeHistory(seriesOf({text}), {}, progress));
        QVERIFY(seen > 0);
    }

    void everyQuantityGivesTheLifeOfItsStressRange() {
        // 100 MPa at 5 Hz on category 71.
        const double life = 2e6 * std::pow(0.71, 3) / 5;
        const char* beam = R"({"type": "beam", "section_modulus_mm3": 40000, "area_mm2": 2000})";
        for (const auto& [heading, amplitude, more] :
             {std::tuple("s [MPa]", 50.0, ""),
              {"s [ksi]", 50 / 6.894757293, ""},
              {"e [µm/m]", 50 / 0.21, ""},
              {"e [mm/m]", 50.0 / 70, R"(, "elastic_modulus_MPa": 70000)"},
              {"F [kN]", 100.0, ""},
              {"M [kNm]", 2.0, ""},
              {"U [V]", 2.0, R"(, "unit": "MPa", "scale": 25)"}}) {
            const Assessment assessment =
                assess(projectWith(sineCsv(heading, amplitude, 5, 100, 2000), more, beam));
            VERIFY_CLOSE(resultOf(assessment).life, life, 1e-8)
            VERIFY_CLOSE(valueOf(sheetNamed(assessment, "L"), "period_h"), 20.0 / 3600, 1e-9)
        }
        const Assessment longer =
            assess(projectWith(sineCsv("s [MPa]", 50, 5, 100, 2000), R"(, "duration_h": 24)"));
        VERIFY_CLOSE(resultOf(longer).life, life * 86400 / 20, 1e-8)
    }

    void motionAtASensorEqualsTheSameVibrationTyped() {
        const std::string member = hovenringMember();
        const Assessment typed = assessed(projectJson(R"("type": "vibration", "mode": 4, "amplitude_mm": 30)",
                                                      rodM72, snCheck(category(71)), member));
        CalcSheet unused;
        const MemberProperties properties = typed.project->member->properties(unused);
        const Mode& mode = (*properties.modes)[3];
        const double atSensor = 30 * std::abs(mode.shape(4000).deflection);
        for (const auto& [heading, amplitude] :
             {std::pair("y [mm]", atSensor),
              {"a [g]", atSensor * std::pow(mode.angularFrequency, 2) / 9806.65}}) {
            const Assessment measured =
                assess(projectWith(sineCsv(heading, amplitude, mode.frequency(), 20 * mode.frequency(), 4000),
                                   R"(, "sensor_distance_m": 4)", rodM72, member));
            QCOMPARE(valueOf(measured.sheetOf(measured.project->loads[0]), "mode"), 4.0);
            // The split by frequency keeps a range to a few parts in 10⁴.
            VERIFY_CLOSE(resultOf(measured).life, resultOf(typed).life, 1e-3)
        }
        VERIFY_HOLDS(linesOf(assess(projectWith(sineCsv("y [mm]", 1, mode.frequency(), 100, 4000),
                                                R"(, "mode": 6)", rodM72, member))
                                 .problems),
                     "over 5 % from")
    }

    void whatTheFileDoesNotTellIsAskedFor() {
        const auto problemsWith = [&](const std::string& table, const std::string& section = nominal) {
            return linesOf(assess(projectWith(table, "", section)).problems);
        };
        VERIFY_HOLDS(problemsWith("x\n1\n5\n"), "loads[0].unit")
        VERIFY_HOLDS(problemsWith("x [MPa]\n1\n5\n"), "loads[0].sample_rate_Hz")
        VERIFY_HOLDS(problemsWith(sineCsv("F [kN]", 1, 1, 20, 99)), "a section with an area")
        VERIFY_HOLDS(problemsWith(sineCsv("a [g]", 1, 1, 20, 99), rodM72), "needs a member")
        VERIFY_WARNS(problemsWith(sineCsv("s [MPa]", 1, 4.1, 20, 999)), "coarse_sampling")
        VERIFY_WARNS(problemsWith(sineCsv("s [MPa]", 1, 1, 20, 400)), "short_record")
    }

    void aProjectMailedAloneGivesTheSameLifeAndChecksum() {
        const std::shared_ptr<const Project> project =
            projectWith(sineCsv("s [MPa]", 50, 5.3, 100, 70000), "");
        QDir(m_folder.path()).mkdir("sub");
        QVERIFY(!saveProject(*project, m_folder.filePath("sub/saved.staylife")));
        VERIFY_HOLDS(QString(contentOf(m_folder.filePath("sub/saved.staylife"))), R"("path": "../log.csv")")
        const auto reopen = [&](const QString& name, const char* warning) {
            std::unique_ptr<Project> opened = loadProject(m_folder.filePath(name)).project;
            const std::string problems = linesOf(refreshImports(*opened, false));
            QVERIFY2(*warning == 0 ? problems.empty() : problems.find(warning) != std::string::npos,
                     problems.c_str());
            QCOMPARE(inputChecksum(*opened), inputChecksum(*project));
            QCOMPARE(resultOf(assess(std::move(opened))).life, resultOf(assess(project)).life);
        };
        reopen("sub/saved.staylife", "");
        QFile::copy(m_folder.filePath("sub/saved.staylife"), m_folder.filePath("mailed.staylife"));
        reopen("mailed.staylife", "was not found");
        writeContent(m_folder.filePath("log.csv"), sineCsv("s [MPa]", 99, 5, 100, 999));
        reopen("sub/saved.staylife", "has changed since it was imported");
    }

    void anEditedFileNeverGetsAStaleCount() {
        const std::string saved = projectText(*projectWith(sineCsv("s [MPa]", 50, 5, 100, 200), ""));
        VERIFY_HOLDS(problemsOf(replaced(saved, R"("samples")", R"("column": 1, "samples")")),
                     "has not been read from its files with these settings")
        VERIFY_HOLDS(problemsOf(replaced(saved, R"("cycles": [)", R"("cycles": [1,)")),
                     "inconsistent stored data")
        VERIFY_HOLDS(problemsOf(replaced(saved, R"("ranges": [)", R"("ranges": [-)")),
                     "loads[0].data.ranges[0]")
    }
};

const bool timeHistoryRegistered = registerTest<TimeHistoryTest>();

} // namespace staylife::test

#include "time_history_test.moc"
