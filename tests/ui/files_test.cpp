#include "core/project/files/project_file.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"
#include "tests/support/window_driver.h"
#include "ui/document/recent_files.h"
#include "ui/window/recovery_bar.h"

#include <QApplication>
#include <QMenu>
#include <QProcess>
#include <QStandardPaths>

namespace staylife::test {

class FilesTest : public QObject {
    Q_OBJECT

    static QString otherProject(const WindowDriver& driver) {
        writeContent(driver.file("other.staylife"),
                     projectJson(constantLoad(50), rodM72, snCheck(category(50)), R"("title": "Other")"));
        return driver.file("other.staylife");
    }

    static QStringList recoveryCopies() {
        return QDir(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery")
            .entryList({"*.staylife"});
    }

private slots:
    void everyWayOutAsksAboutUnsavedWork() {
        WindowDriver driver;
        const QString other = otherProject(driver);
        driver.window().files().openFile(other);
        QCOMPARE(recentFiles().front(), other);
        driver.window().files().openExample("hovenring");
        driver.type("details[0].stress_factor", "2");
        const std::vector<std::function<void()>> ways{
            [&] { driver.press(Qt::Key_N); },
            [&] { driver.window().files().openFile(other); },
            [&] { driver.find<QMenu>("recent").actions().front()->trigger(); },
            [&] { driver.drop({other}); },
            [&] { driver.window().files().openExample("clamped-bar"); },
            [&] { driver.window().close(); }};
        for (const auto& way : ways) {
            driver.answerWith(QMessageBox::Cancel);
            way();
            QTRY_VERIFY(driver.allAnswered());
            QCOMPARE(driver.project().details[0].stressFactor(), 2.0);
            QVERIFY(driver.window().isVisible());
        }
        driver.answerWith(QMessageBox::Discard);
        driver.drop({other});
        QTRY_COMPARE(driver.project().title(), "Other");
    }

    void reopeningTheFileThatTheGuardSavesShowsTheSavedWork() {
        WindowDriver driver;
        const QString other = otherProject(driver);
        driver.window().files().openFile(other);
        driver.type("details[0].stress_factor", "2");
        driver.answerWith(QMessageBox::Save);
        driver.window().files().openFile(other);
        QCOMPARE(driver.project().details[0].stressFactor(), 2.0);
    }

    void aRefusedFileLeavesTheOpenProjectAsItWas() {
        WindowDriver driver("hovenring");
        driver.type("details[0].stress_factor", "2");
        const std::string before = projectText(driver.project());
        writeContent(driver.file("cut.staylife"), before.substr(0, 500));
        driver.answerWith(QMessageBox::Ok);
        driver.window().files().openFile(driver.file("cut.staylife"));
        VERIFY_HOLDS(driver.lastMessage(), "truncated")
        QCOMPARE(projectText(driver.project()), before);
        QVERIFY(driver.window().document().undoStack().canUndo());
    }

    void aFileWithABadValueOpensToBeMended() {
        WindowDriver driver("hovenring");
        writeContent(driver.file("bad.staylife"),
                     projectJson(constantLoad(-5), rodM72, snCheck(category(50))));
        driver.window().files().openFile(driver.file("bad.staylife"));
        QTRY_VERIFY(driver.problems().contains("-5"));
        QVERIFY(!driver.window().assessment().results());
    }

    void aFailedSaveSaysSoAndKeepsTheWork() {
        WindowDriver driver;
        QVERIFY(QDir().mkpath(driver.file("gone")));
        QVERIFY(QFile::copy(otherProject(driver), driver.file("gone/p.staylife")));
        driver.window().files().openFile(driver.file("gone/p.staylife"));
        driver.type("details[0].stress_factor", "2");
        QVERIFY(QDir(driver.file("gone")).removeRecursively());
        driver.answerWith(QMessageBox::Save);
        driver.answerWith(QMessageBox::Ok);
        QVERIFY(!driver.window().close());
        VERIFY_HOLDS(driver.lastMessage(), "was not saved")
        QVERIFY(driver.window().isWindowModified());
    }

    void aCleanExitLeavesNoRecoveryCopy() {
        {
            WindowDriver driver("hovenring");
            driver.type("details[0].stress_factor", "2");
            QTRY_COMPARE_WITH_TIMEOUT(recoveryCopies().size(), 1, 30000);
            QVERIFY(Recovery::findLostWork().empty());
        }
        QVERIFY(recoveryCopies().isEmpty());
    }

    void anUntitledProjectComesBackAfterACrash() {
        QProcess other;
        other.start(QApplication::applicationFilePath(), {"--edit-until-killed", "1.75"});
        QTRY_COMPARE_WITH_TIMEOUT(recoveryCopies().size(), 1, 50000);
        other.kill();
        QVERIFY(other.waitForFinished());

        WindowDriver driver;
        QVERIFY(driver.find<RecoveryBar>().isVisible());
        driver.click("Recover");
        QCOMPARE(driver.project().details[0].stressFactor(), 1.75);
        QVERIFY(driver.window().isWindowModified());
        QVERIFY(!driver.find<RecoveryBar>().isVisible());
        QCOMPARE(recoveryCopies().size(), 1);
    }
};

const bool filesRegistered = registerTest<FilesTest>();

} // namespace staylife::test

#include "files_test.moc"
