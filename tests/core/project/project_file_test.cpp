#include "core/base/text.h"
#include "core/project/files/file_format.h"
#include "core/project/files/project_file.h"
#include "core/project/tree/editing.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QStringEncoder>
#include <QTemporaryDir>

#include <nlohmann/json.hpp>

#include <random>

namespace staylife::test {

class ProjectFileTest : public QObject {
    Q_OBJECT

    static std::string goodFile() {
        return projectJson(constantLoad(50, 15), rodM72, snCheck(category(50)), R"("title": "Brücke – Süd")");
    }

    static std::string problemsWith(std::string_view from, std::string_view to) {
        return problemsOf(replaced(goodFile(), from, to));
    }

    static std::string savedByVersion1() {
        return contentOf(STAYLIFE_SOURCE_FOLDER "/tests/data/version-1.staylife").toStdString();
    }

private slots:
    void aFileOfEveryVersionOpensWhole_data() {
        QTest::addColumn<QString>("path");
        for (const QFileInfo& file :
             QDir(STAYLIFE_SOURCE_FOLDER "/tests/data").entryInfoList({"version-*.staylife"})) {
            QTest::newRow(qPrintable(file.fileName())) << file.filePath();
        }
    }

    void aFileOfEveryVersionOpensWhole() {
        QFETCH(const QString, path);
        const std::string original = contentOf(path).toStdString();
        const nlohmann::json again = nlohmann::json::parse(projectText(*projectFrom(original))).flatten();
        const nlohmann::json saved = nlohmann::json::parse(original).flatten();
        QVERIFY(saved.contains("/details/0/checks/0/type"));
        for (const auto& [key, value] : saved.items()) {
            QVERIFY2(key == "/version" || (again.contains(key) && again.at(key) == value), key.c_str());
        }
        QVERIFY(assessed(original).verdict() != Verdict::NothingChecked);
    }

    void savingAndReadingChangesNothing() {
        const std::string text = projectText(*projectFrom(goodFile()));
        QCOMPARE(projectText(*projectFrom(text)), text);
        QCOMPARE(problemsOf(text), "");
    }

    void whatWasTypedWronglyIsSavedAsTyped() {
        const auto project = projectFrom(goodFile());
        setFieldText(*project, "loads[0].range_MPa", "5o");
        setFieldText(*project, "loads[0].frequency_Hz", "-2");
        setFieldText(*project, "required_life_years", "");
        const std::string text = projectText(*project);
        QCOMPARE(projectText(*projectFrom(text)), text);
        VERIFY_HOLDS(problemsOf(text), "range_MPa = \"5o\" (L › Stress range): is not a number")
        VERIFY_HOLDS(problemsOf(text), "required_life_years = \"\"")
    }

    void anOverriddenValueIsSavedToo() {
        const auto project =
            projectFrom(projectJson(constantLoad(50), rodM72, snCheck(category(50)), hovenringMember()));
        setFieldText(*project, "member.measured_frequency_Hz", "2");
        VERIFY_HOLDS(projectText(*project), "\"tension_kN\": 500")
    }

    void theChecksumFollowsTheInputsAndNotTheLayout() {
        QCOMPARE(inputChecksum(*projectFrom(goodFile())),
                 inputChecksum(*projectFrom(replaced(goodFile(), ": 50", ":5e1"))));
        QVERIFY(inputChecksum(*projectFrom(goodFile())) !=
                inputChecksum(*projectFrom(replaced(goodFile(), ": 15", ": 15.000001"))));
    }

    void everyProblemIsListedWithFieldValueAndRule() {
        const std::string problems = problemsOf(projectJson(
            R"("type": "constant", "range_MPa": -5, "frequency_Hz": "15")", R"({"type": "threaded_rod"})",
            snCheck(category(50, R"("size_effect": "nominal")"), R"("gama_Mf": 1.35)")));
        VERIFY_HOLDS(problems, "loads[0].range_MPa = -5 (L › Stress range): must be greater than 0")
        VERIFY_HOLDS(problems, "loads[0].frequency_Hz = \"15\" (L › Frequency): must be a number")
        VERIFY_HOLDS(problems, "details[0].section.thread (D › Thread): is missing")
        VERIFY_HOLDS(problems, "size_effect = \"nominal\"")
        VERIFY_HOLDS(problems, "gama_Mf = 1.35 (D › C): is not a known key here; the nearest is gamma_Mf")
        QCOMPARE(std::ranges::count(problems, '\n'), 5);
    }

    void suggestsTheNearestKeyAndType() {
        VERIFY_HOLDS(problemsWith("range_MPa", "range"), "the nearest is range_MPa")
        VERIFY_HOLDS(problemsWith("range_MPa", "range_ksi"), "the nearest is range_MPa")
        VERIFY_HOLDS(problemsWith("\"constant\"", "\"konstant\""), "the nearest is constant")
    }

    void aBadCellIsNamedWithItsRow() {
        const std::string problems = problemsOf(projectJson(R"("type": "histogram", "duration_h": 1, "bins": [
            {"range_MPa": 5, "cycles": 1}, {"range_MPa": 5, "cycles": -1}, {"range_MPa": "x", "cycles": 1}, {"range_MPa": 5, "cycle": 1}, 7])",
                                                            nominal, snCheck(category(50))));
        for (const char* cell :
             {"bins[1].cycles = -1", "bins[2].range_MPa = \"x\"", "bins[3].cycle = 1", "bins[4].range_MPa"}) {
            VERIFY_HOLDS(problems, cell)
        }
    }

    void anInputWithoutEffectIsNotDroppedInSilence() {
        VERIFY_HOLDS(problemsWith(R"("gamma_Mf": 1)", R"("gamma_Mf": 1, "method": "safe_life")"),
                     "warning: details[0].checks[0].method")
    }

    void refusesAFileWithItsCause() {
        VERIFY_HOLDS(problemsOf(" \n"), "empty")
        VERIFY_HOLDS(problemsOf("range;cycles\n"), "not JSON")
        VERIFY_HOLDS(problemsOf("[1]"), "list")
        VERIFY_HOLDS(problemsOf("{}"), "not a StayLife project")
        VERIFY_HOLDS(problemsOf(R"({"a": )" + std::string(1000000, '[')), "nested too deeply")
        VERIFY_HOLDS(problemsWith("\"version\": 1", "\"version\": 3"),
                     "version = 3: the file is from a newer StayLife")
        VERIFY_HOLDS(problemsWith("\"version\": 1", "\"version\": 1, \"version\": 1"), "twice")
        VERIFY_HOLDS(problemsWith("\"category_MPa\": 50", "\"category_MPa\": 50,5"), "line 2")
        VERIFY_HOLDS(problemsWith(": 15", ": 1e999"), "frequency_Hz")
    }

    void aFileCutAnywhereIsRefusedAsTruncated() {
        const std::string text = goodFile();
        for (std::size_t length = 1; length < text.size(); ++length) {
            VERIFY_HOLDS(problemsOf(text.substr(0, length)), "truncated")
        }
    }

    void aDamagedFileIsAssessedOrRefusedButNeverCrashes() {
        const nlohmann::json original = nlohmann::json::parse(savedByVersion1());
        const nlohmann::json leaves = original.flatten();
        const nlohmann::json strange =
            nlohmann::json::parse(R"([null, true, 0, -1, 1e-300, 1e-3, 1e4, 1e300, "", "x", [], {}, [[]]])");
        std::mt19937_64 random(5);
        int computed = 0;
        for (int trial = 0; trial < 2000; ++trial) {
            nlohmann::json file = original;
            const nlohmann::json::json_pointer leaf(
                std::next(leaves.begin(), static_cast<long>(random() % leaves.size())).key());
            file[trial % 4 == 0 ? leaf.parent_pointer() : leaf] = strange.at(random() % strange.size());
            ReadProject read = parseProject(file.dump());
            const Assessment assessment =
                read.project ? assess(std::move(read.project)) : Assessment{.problems = read.problems};
            QVERIFY(assessment.isComputed() || hasErrors(assessment.problems));
            QVERIFY2(
                std::ranges::all_of(assessment.results, [](const Result& result) { return result.life > 0; }),
                leaf.to_string().c_str());
            computed += assessment.isComputed() ? 1 : 0;
        }
        QVERIFY(computed > 20);
    }

    void readsEveryUsualEncoding() {
        const QString text = QString::fromStdString(goodFile()).replace('\n', "\r\n");
        for (const auto encoding : {QStringEncoder::Utf8, QStringEncoder::Utf16LE, QStringEncoder::Utf16BE,
                                    QStringEncoder::Utf32LE}) {
            for (const auto flag : {QStringEncoder::Flag::Default, QStringEncoder::Flag::WriteBom}) {
                QCOMPARE(projectFrom(QByteArray(QStringEncoder(encoding, flag).encode(text)).toStdString())
                             ->title(),
                         "Brücke – Süd");
            }
        }
        const std::string windows = replaced(replaced(goodFile(), "ü", "\xFC"), "–", "\x96");
        QCOMPARE(projectFrom(windows)->title(), "Brücke – Süd");
        VERIFY_HOLDS(problemsOf(windows), "Windows-1252")
    }

    void limitsAreStatedWhenTheyAreExceeded() {
        std::string loads = R"({"format": "staylife", "version": 1, "loads": [{})";
        for (int index = 0; index < 50; ++index) {
            loads += ",{}";
        }
        VERIFY_HOLDS(problemsOf(loads + "]}"), "has 51 entries, but the limit is 50")
        const QTemporaryDir folder;
        QFile huge(folder.filePath("huge.staylife"));
        QVERIFY(huge.open(QIODevice::WriteOnly) && huge.resize(format::mostBytes + 1));
        VERIFY_HOLDS(loadProject(huge.fileName()).problems.at(0).rule, "limit of 64 MB")
    }

    void memberWindAndDetailsMayBeEmpty() {
        QCOMPARE(assessed(R"({"format": "staylife", "version": 1, "member": {}, "wind": {}, "details": []})")
                     .verdict(),
                 Verdict::NothingChecked);
    }
};

const bool projectFileRegistered = registerTest<ProjectFileTest>();

} // namespace staylife::test

#include "project_file_test.moc"
