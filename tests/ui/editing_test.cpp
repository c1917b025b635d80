#include "core/fields/path.h"
#include "core/fields/table_field.h"
#include "core/project/files/project_file.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"
#include "tests/support/window_driver.h"
#include "ui/results/problem_list.h"
#include "ui/sketches/sketch_view.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QStatusBar>
#include <QTableView>
#include <QTextBrowser>

namespace staylife::test {

class EditingTest : public QObject {
    Q_OBJECT

    static const TableField& binsOf(WindowDriver& driver) {
        return fieldAt(driver.project(), "loads[1].bins").as<TableField>();
    }

private slots:
    void cleanup() { QLocale::setDefault(QLocale::c()); }

    void openChangeTheThreadUndoSaveReopenAndExport() {
        WindowDriver driver("hovenring");
        QCOMPARE(driver.cell(0, 0), "✗ 0.904 h");

        // d_s = 100 − 0.938194·6 mm gives 2e6·(50·(30/d_s)^0.25/1.15/122)³/15 Hz = 0.710 h.
        driver.type("details[0].section.thread", "M100x6");
        QCOMPARE(driver.cell(0, 0), "✗ 0.71 h");
        QCOMPARE(driver.text("details[0].section.stress_area_mm2"), "");
        VERIFY_HOLDS(driver.window().statusBar()->currentMessage(), "3664 mm²")

        driver.press(Qt::Key_Z);
        QCOMPARE(driver.cell(0, 0), "✗ 0.904 h");
        QCOMPARE(driver.text("details[0].section.thread"), "M72x4");
        QCOMPARE(driver.text("details[0].section.stress_area_mm2"), "3664");
        QVERIFY(!driver.window().isWindowModified());
        driver.press(Qt::Key_Y);

        driver.answerWithFile(driver.file("rod"));
        driver.press(Qt::Key_S);
        QVERIFY(!driver.window().isWindowModified());

        WindowDriver reopened;
        reopened.answerWithFile(driver.file("rod.staylife"));
        reopened.press(Qt::Key_O);
        QCOMPARE(reopened.cell(0, 0), "✗ 0.71 h");

        reopened.answerWithFile(driver.file("window.pdf"));
        reopened.press(Qt::Key_E);
        const QString report = outputOf("pdftotext", {driver.file("window.pdf"), "-"});
        VERIFY_HOLDS(report, "M100x6")
        VERIFY_HOLDS(outputOf(STAYLIFE_PROGRAM, {"assess", driver.file("rod.staylife"), "--report",
                                                 driver.file("command.pdf")}),
                     "0.71 h")
        QCOMPARE(outputOf("pdftotext", {driver.file("command.pdf"), "-"}), report);
    }

    void commaAndPointBothWorkInAnyLocale() {
        for (const QLocale& locale : {QLocale(QLocale::English), QLocale(QLocale::German)}) {
            QLocale::setDefault(locale);
            WindowDriver driver("hovenring");
            for (const char* typed : {"1,5", "1.5", "15e-1"}) {
                driver.type("details[0].stress_factor", typed);
                QCOMPARE(driver.project().details[0].stressFactor(), 1.5);
                QCOMPARE(driver.text("details[0].stress_factor"), typed);
            }
        }
    }

    void badInputGreysTheResultsAndItsProblemLeadsToTheField() {
        WindowDriver driver("hovenring");
        driver.selectInTree("Single range");
        driver.type("loads[0].range_MPa", "-5");
        VERIFY_HOLDS(driver.problems(), "Single range › Stress range | -5 | must be greater than 0")
        VERIFY_HOLDS(driver.verdict(), "older inputs")
        QVERIFY(!driver.find<QAction>("report").isEnabled());
        QVERIFY(!driver.find<QAction>("exportCsv").parent()->property("enabled").toBool());

        driver.selectInTree("Anchor rod");
        auto& list = driver.find<ProblemList>();
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {},
                          list.visualItemRect(list.topLevelItem(0)).center());
        QCOMPARE(QApplication::focusWidget()->objectName(), "loads[0].range_MPa");
        driver.type("loads[0].range_MPa", "5");
        QCOMPARE(driver.cell(0, 0), "✓ unlimited");
        QVERIFY(driver.find<QAction>("report").isEnabled());
    }

    void theWheelChangesNoUnfocusedField() {
        WindowDriver driver("hovenring");
        driver.selectInTree("Eurocode category");
        for (const char* path : {"details[0].checks[0].curve", "details[0].checks[0].curve.category_MPa",
                                 "details[0].checks[0].method"}) {
            QWheelEvent wheel({5, 5}, {}, {}, {0, -120}, Qt::NoButton, Qt::NoModifier, Qt::NoScrollPhase,
                              false);
            QApplication::sendEvent(&driver.find(path), &wheel);
            QVERIFY(!wheel.isAccepted());
        }
        QVERIFY(!driver.window().isWindowModified());
    }

    void theSketchFollowsTheNumbersAndMarksTheFieldInFocus() {
        WindowDriver driver("clamped-bar");
        driver.type("member.tension_kN", "300");
        const auto& view = driver.find<SketchView>();
        QCOMPARE(view.markedField(), "tension_kN");
        QCOMPARE(std::ranges::count(view.sketch().labels, "T = 300 kN",
                                    [](const Label& label) { return plainText(label.text); }),
                 1);
        VERIFY_HOLDS(driver.find<QTextBrowser>("help").toPlainText(), "Tension T. The permanent axial force")
        VERIFY_HOLDS(driver.find<QTextBrowser>("help").toPlainText(), "Source: ")
    }

    void addDuplicateRenameAndRemoveAreOneUndoStepEach() {
        WindowDriver driver("hovenring");
        const std::string before = projectText(driver.project());
        driver.trigger("add Constant range");
        driver.press(Qt::Key_D);
        QCOMPARE(driver.project().loads[3].name(), "Constant range copy");
        driver.press(Qt::Key_F2, {});
        QTest::keyClicks(QApplication::focusWidget(), "Storm");
        driver.selectInTree("Storm");
        driver.press(Qt::Key_Delete, {});
        QCOMPARE(driver.project().loads.size(), 3U);
        driver.trigger("add Detail");
        driver.trigger("add Crack growth");
        QCOMPARE(driver.window().assessment().results()->results.size(), 3U * 6);
        for (int step = 0; step < 6; ++step) {
            driver.press(Qt::Key_Z);
        }
        QCOMPARE(projectText(driver.project()), before);
    }

    void publishedLivesFollowTheirLoadAndAreNotDuplicated() {
        WindowDriver driver("hovenring");
        driver.selectInTree("Single range");
        driver.type("loads[0].name", "23-day histogram, worst range");
        const auto published = [&](std::size_t row, std::size_t column) {
            return driver.window().assessment().results()->cell(row, column).published;
        };
        QCOMPARE(published(0, 0)->life(), 0.9 * 3600);
        QCOMPARE(published(0, 1)->life(), 0.7 * 3600);
        driver.trigger("remove");
        driver.selectInTree("Eurocode category");
        driver.trigger("duplicate");
        QVERIFY(published(0, 0) != nullptr && published(1, 0) == nullptr);
        QCOMPARE(driver.problems(), "");
    }

    void choosingAnotherTypeBringsItsInputs() {
        WindowDriver driver("hovenring");
        driver.selectInTree("Eurocode category");
        driver.choose("details[0].checks[0].curve", "Custom curve");
        QCOMPARE(QApplication::focusWidget()->objectName(), "details[0].checks[0].curve");
        QVERIFY(!driver.find("details[0].checks[0].curve.second_slope").isVisible());
        driver.choose("details[0].checks[0].curve.second_slope_rule", "Typed");
        QVERIFY(driver.find("details[0].checks[0].curve.second_slope").isVisible());
        driver.type("details[0].checks[0].gamma_Mf", "1.2");
        QVERIFY(!driver.find("details[0].checks[0].method").isEnabled());
    }

    void theTabKeyGoesFromTheTreeThroughTheForm() {
        WindowDriver driver("hovenring");
        driver.selectInTree("Anchor rod");
        for (const char* path : {"details[0].name", "details[0].section", "details[0].section.thread",
                                 "details[0].section.proof_stress_MPa"}) {
            driver.press(Qt::Key_Tab, {});
            QCOMPARE(QApplication::focusWidget()->objectName(), path);
        }
    }

    void aPasteIsOneUndoStepAndABadOneChangesNothing() {
        WindowDriver driver("hovenring");
        driver.selectInTree("23-day histogram");
        const std::vector<double> before = binsOf(driver).cells();
        auto& table = driver.find<QTableView>("loads[1].bins");
        table.setFocus();
        table.setCurrentIndex(table.model()->index(9, 0));

        QApplication::clipboard()->setText("10\t1\n20\tmany\n");
        driver.press(Qt::Key_V);
        VERIFY_HOLDS(driver.find<QLabel>("tableMessage").text(), "line 2, column 2")
        QVERIFY(!driver.window().isWindowModified());

        QApplication::clipboard()->setText("10,5\t1\n20\t2e3\n");
        driver.press(Qt::Key_V);
        QCOMPARE(binsOf(driver).rowCount(), 11U);
        QCOMPARE(binsOf(driver).typed(9, 0), 10.5);
        driver.press(Qt::Key_Z);
        QVERIFY(binsOf(driver).cells() == before);

        driver.trigger("Paste as whole table");
        QVERIFY(binsOf(driver).cells() == std::vector<double>({10.5, 1, 20, 2000}));
    }

    void typingRunsOnIntoNewRowsWhoseCellsAreEmptyAndNotZero() {
        WindowDriver driver("hovenring");
        driver.selectInTree("23-day histogram");
        driver.trigger("Add row");
        for (const Qt::Key key :
             {Qt::Key_3, Qt::Key_Tab, Qt::Key_4, Qt::Key_Tab, Qt::Key_5, Qt::Key_Return}) {
            driver.press(key, {});
        }
        QCOMPARE(binsOf(driver).typed(0, 0), 12.0);
        QCOMPARE(binsOf(driver).typed(10, 1), 4.0);
        VERIFY_HOLDS(driver.problems(), "row 12, Cycles |  | is empty")
        driver.press(Qt::Key_Up, {});
        driver.press(Qt::Key_Delete, {});
        QCOMPARE(driver.problems(), "");
        QCOMPARE(driver.project().loads.size(), 2U);
    }

    void lookingAtAnotherTypeLosesNoInput() {
        WindowDriver driver("hovenring");
        const std::string before = projectText(driver.project());
        driver.choose("details[0].section", "Beam");
        driver.choose("details[0].section", "Threaded rod");
        QCOMPARE(projectText(driver.project()), before);
        driver.choose("details[0].section.thread", "custom");
        QCOMPARE(driver.text("details[0].section.diameter_mm"), "72");
    }

    void aHalfTypedCellIsSavedToo() {
        WindowDriver driver("hovenring");
        driver.selectInTree("23-day histogram");
        auto& table = driver.find<QTableView>("loads[1].bins");
        table.setFocus();
        table.setCurrentIndex(table.model()->index(0, 0));
        driver.press(Qt::Key_7, {});
        driver.answerWithFile(driver.file("cell.staylife"));
        driver.press(Qt::Key_S);
        VERIFY_HOLDS(QString(contentOf(driver.file("cell.staylife"))), "\"range_MPa\": 7,")
    }

    void aSlowAssessmentLeavesTheWindowFreeAndCanBeCancelled() {
        const auto project =
            projectFrom(projectJson(R"("type": "histogram", "duration_h": 1, "bins": [])", rodM72,
                                    R"("type": "crack_growth", "geometry": "thread_bending")"));
        std::vector<double> cells;
        for (int row = 0; row < 100000; ++row) {
            cells.insert(cells.end(), {8 + row * 2.5e-4, 1});
        }
        fieldAt(*project, "loads[0].bins").as<TableField>().setCells(cells);
        for (int copy = 0; copy < 19; ++copy) {
            duplicateItem(*project, "details[0].checks[0]");
        }
        Document document;
        LiveAssessment assessment(document);
        document.reset(project->copy(), {});
        QVERIFY(assessment.isRunning() && !assessment.isCurrent());
        assessment.cancel();
        QTest::qWait(50);
        QVERIFY(!assessment.isRunning() && !assessment.isCurrent());
        assessment.start();
        QTRY_VERIFY_WITH_TIMEOUT(assessment.isCurrent(), 120000);
        QCOMPARE(assessment.results()->results.size(), 20U);
    }
};

const bool editingRegistered = registerTest<EditingTest>();

} // namespace staylife::test

#include "editing_test.moc"
