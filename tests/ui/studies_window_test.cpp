#include "tests/support/projects.h"
#include "tests/support/registry.h"
#include "tests/support/window_driver.h"
#include "ui/report/page_preview.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTableView>
#include <QTextDocumentFragment>

namespace staylife::test {

class StudiesWindowTest : public QObject {
    Q_OBJECT

    static QString findings(WindowDriver& driver, const QString& study) {
        return QTextDocumentFragment::fromHtml(driver.find<QLabel>(study + "Findings").text()).toPlainText();
    }

    static QString reportText(WindowDriver& driver, const QString& action) {
        QFile::remove(driver.file("out.pdf"));
        driver.answerWithFile(driver.file("out.pdf"));
        driver.trigger(action);
        return outputOf("pdftotext", {"-layout", driver.file("out.pdf"), "-"});
    }

private slots:
    void aSolvedThreadIsEnteredAndItsSweepIsReported() {
        WindowDriver driver("clamped-bar");
        VERIFY_HOLDS(driver.verdict(), "FAILS")
        driver.trigger("sweep");
        driver.choose("firstInput", "Threaded end › Thread");
        driver.click("solve");
        VERIFY_HOLDS(findings(driver, "sweep"), "just passes with Thread = M72x6")
        driver.click("useLimit");
        VERIFY_HOLDS(driver.verdict(), "PASSES")
        driver.click("keepSweep");
        VERIFY_HOLDS(reportText(driver, "report"), "just passes with Thread = M72x6")
        driver.press(Qt::Key_Z);
        driver.press(Qt::Key_Z);
        VERIFY_HOLDS(findings(driver, "sweep"), "belong to older inputs")
        QVERIFY(!driver.find("exportSweep").isEnabled() && driver.project().sweep.empty());
    }

    void aMapTurnsToAnotherResultAndIsExported() {
        WindowDriver driver("clamped-bar");
        driver.trigger("sweep");
        driver.choose("firstInput", "Cable or bar › Tension");
        driver.type("firstInputTo", "many");
        driver.click("runSweep");
        VERIFY_HOLDS(findings(driver, "sweep"), "\"many\" is not a number")
        driver.type("firstInputTo", "1 MN");
        driver.type("firstInputSteps", "4");
        driver.choose("secondInput", "Cable or bar › Length");
        driver.type("secondInputSteps", "3");
        driver.click("runSweep");
        driver.choose("sweptResult", "Cable or bar: λ");
        driver.answerWithFile(driver.file("map.csv"));
        driver.click("exportSweep");
        // λ = (l/2)·√(S/EJ) = 20·√(1000/64.4).
        VERIFY_HOLDS(QString(contentOf(driver.file("map.csv"))), "\r\n1000,40,78.811")
    }

    void aTypedRangeFollowsTheUnits() {
        WindowDriver driver("clamped-bar");
        driver.trigger("sweep");
        driver.choose("firstInput", "Cable or bar › Length");
        driver.type("firstInputTo", "30.48");
        driver.trigger("customaryUnits");
        QCOMPARE(driver.find<QLineEdit>("firstInputTo").text(), "100");
        driver.click("runSweep");
        driver.click("keepSweep");
        VERIFY_HOLDS(driver.project().sweep->request().first, ":30.48 m:")
        driver.trigger("customaryUnits");
    }

    void aPastedScheduleIsRankedOpenedAndReported() {
        WindowDriver driver("clamped-bar");
        driver.trigger("schedule");
        QGuiApplication::clipboard()->setText("Name\tThread\nThick\tM80x6\n<b>Thin</b>\tM42\n");
        driver.click("pasteSchedule");
        VERIFY_HOLDS(findings(driver, "schedule"), "FAILS. 1 of 2 rows fails")
        QCOMPARE(driver.find<QTableView>("scheduleTable").model()->index(0, 1).data(), "<b>Thin</b>");
        QVERIFY(!driver.window().findChild<QAction*>("remove")->isEnabled());
        const QString report = reportText(driver, "report");
        VERIFY_HOLDS(report, "Clamped tension bar: <b>Thin</b>")
        VERIFY_HOLDS(report.simplified(), "2 Thick unlimited passes")

        QGuiApplication::clipboard()->setText("Name\tThread\tLenght\nA\tM20\t2\n");
        QString outcome;
        driver.answer([&](QWidget& dialog) {
            outcome = dialog.findChild<QLabel*>("columnOutcome")->text();
            QMetaObject::invokeMethod(&dialog, "reject");
        });
        driver.click("pasteSchedule");
        VERIFY_HOLDS(outcome, "the nearest is &quot;Length&quot;")
        VERIFY_HOLDS(driver.project().schedule(), "M80x6")

        driver.click("openRow");
        QStringList titles;
        for (QWidget* widget : QApplication::topLevelWidgets()) {
            if (auto* other = qobject_cast<MainWindow*>(widget);
                other != nullptr && other != &driver.window()) {
                titles << QString::fromStdString(other->document().project().title());
                other->close();
            }
        }
        QCOMPARE(titles, {"Clamped tension bar: <b>Thin</b>"});
        driver.window().showPage(Page::Assessment);
        VERIFY_HOLDS(reportText(driver, "report"), "does not cover the project's schedule")
    }

    void theSchedulesReportHasThePreviewAndItsOptions() {
        WindowDriver driver("clamped-bar");
        driver.trigger("schedule");
        QGuiApplication::clipboard()->setText("Name\tThread\nThick\tM80x6\nThin\tM42\n");
        driver.click("pasteSchedule");
        std::size_t fullPages = 0;
        std::size_t summaryPages = 0;
        driver.answer([&](QWidget& dialog) {
            const auto& preview = *dialog.findChild<PagePreview*>();
            fullPages = preview.pageCount();
            QTest::keyClicks(dialog.findChild<QWidget*>("company"), "Bridge Works");
            QTest::keyClick(dialog.findChild<QWidget*>("report_extent"), Qt::Key_Down);
            std::ignore = QTest::qWaitFor([&] { return preview.pageCount() < fullPages; });
            summaryPages = preview.pageCount();
            QMetaObject::invokeMethod(&dialog, "accept");
        });
        const QString report = reportText(driver, "previewReport");
        QVERIFY(summaryPages < fullPages && driver.allAnswered());
        QCOMPARE(report.count('\f'), static_cast<qsizetype>(summaryPages));
        VERIFY_HOLDS(report, "Bridge Works")
        VERIFY_HOLDS(report.simplified(), "2 Thick unlimited passes")
    }

    void aDroppedFileIsTheScheduleOnItsPage() {
        WindowDriver driver("clamped-bar");
        driver.trigger("schedule");
        driver.click("copySchedule");
        writeContent(driver.file("rows.txt"),
                     QGuiApplication::clipboard()->text().toStdString() + "Two\t30\t400\t\t\t\t\tM90x6\n");
        driver.drop({driver.file("rows.txt")});
        VERIFY_HOLDS(findings(driver, "schedule"), "1 of 2 rows")
        driver.press(Qt::Key_Z);
        VERIFY_HOLDS(findings(driver, "schedule"), "Paste or import")
    }

    void aDesignersTableLeadsFromNewToTheDampersAndTheReport() {
        WindowDriver driver;
        driver.press(Qt::Key_N);
        driver.trigger("schedule");
        QGuiApplication::clipboard()->setText("Seil\tLitzen\tMax. Kraft [MN]\tLänge [m]\tFarbe\n"
                                              "N1\t55\t5,1\t170\trot\nN2\t55\t5,5\t200\trot\n");
        bool waitsForTheChoice = false;
        driver.answer([&](QWidget& dialog) {
            auto* take = dialog.findChild<QPushButton*>("takeColumns");
            waitsForTheChoice = !take->isEnabled();
            auto* use = dialog.findChild<QComboBox*>("use3");
            use->setCurrentIndex(use->findText("Cable or bar › Tension"));
            emit use->activated(use->currentIndex());
            auto* speed = dialog.findChild<QWidget*>("wind.basic_speed_m_s");
            QTest::keyClick(speed, Qt::Key_A, Qt::ControlModifier);
            QTest::keyClicks(speed, "27");
            take->isEnabled() ? take->click() : void(dialog.close());
        });
        driver.click("pasteSchedule");
        QVERIFY(waitsForTheChoice);
        VERIFY_HOLDS(findings(driver, "schedule"), "Every row passes")
        VERIFY_HOLDS(findings(driver, "schedule"), "Dampers required: type A")
        const QString report = reportText(driver, "report").simplified();
        VERIFY_HOLDS(report, "\"Max. Kraft [MN]\" is taken as Cable or bar › Tension, in MN")
        VERIFY_HOLDS(report, "basic speed: 27 m/s")
        driver.press(Qt::Key_Z);
        driver.press(Qt::Key_Z);
        QVERIFY(driver.project().member.empty() && driver.project().schedule().empty());
    }

    void aScheduleIsTypedIntoItsGrid() {
        WindowDriver driver("clamped-bar");
        driver.trigger("schedule");
        driver.click("startSchedule");
        driver.click("addScheduleRow");
        QAbstractItemModel& grid = *driver.find<QTableView>("scheduleRows").model();
        grid.setData(grid.index(1, 1), "100 ft");
        VERIFY_HOLDS(driver.project().schedule(), "\"Cable 2\"\t30.48")
        const std::string typed = driver.project().schedule();
        grid.setData(grid.index(1, 1), "3O");
        VERIFY_HOLDS(driver.find<QLabel>("gridMessage").text(), "Nothing was changed")
        grid.setData(grid.index(1, 0), "Cable 1");
        QCOMPARE(driver.project().schedule(), typed);
        driver.click("assessSchedule");
        QCOMPARE(driver.find<QTableView>("scheduleTable").model()->rowCount(), 2);
        driver.press(Qt::Key_Z);
        QCOMPARE(grid.index(1, 1).data(Qt::EditRole).toString(), "");
    }
};

const bool studiesWindowRegistered = registerTest<StudiesWindowTest>();

} // namespace staylife::test

#include "studies_window_test.moc"
