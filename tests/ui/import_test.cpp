#include "core/base/calendar.h"
#include "core/fields/path.h"
#include "core/fields/table_field.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"
#include "tests/support/tables.h"
#include "tests/support/window_driver.h"
#include "ui/charts/chart_view.h"
#include "ui/style/long_task.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QTextBrowser>

#include <thread>

namespace staylife::test {

class ImportTest : public QObject {
    Q_OBJECT

    static QString fileWith(const WindowDriver& driver, const QString& name, const std::string& text) {
        writeContent(driver.file(name), text);
        return driver.file(name);
    }

    static void chooseIn(QWidget& dialog, const QString& name, const QString& label) {
        auto* box = dialog.findChild<QComboBox*>(name);
        box->setCurrentIndex(box->findText(label, Qt::MatchContains | Qt::MatchCaseSensitive));
        emit box->activated(box->currentIndex());
    }

    static QString outcomeIn(QWidget& dialog) {
        return dialog.findChild<QTextBrowser*>("outcome")->toPlainText();
    }
    static QPushButton& importButton(QWidget& dialog) { return *dialog.findChild<QPushButton*>("import"); }
    static void pressImport(QWidget& dialog) { importButton(dialog).click(); }

private slots:
    void aRecordDroppedOnTheStartPageGivesALife() {
        WindowDriver driver;
        const std::string text = sineCsv("Strain [µm/m]", 100 / 0.21, 5, 100, 1001);
        QString outcome;
        driver.answer([&](QWidget& dialog) {
            outcome = outcomeIn(dialog);
            pressImport(dialog);
        });
        driver.drop({fileWith(driver, "day 10.csv", text), fileWith(driver, "day 9.csv", text)});
        VERIFY_HOLDS(outcome, "1001 at 100 Hz")
        QCOMPARE(driver.project().loads[0].name(), "day 9");
        VERIFY_HOLDS(driver.find<QLabel>("facts").text(), "2002 at 100 Hz")
        VERIFY_CLOSE(driver.window().assessment().results()->results.at(0).largestRange, 200, 1e-8)
        QVERIFY(driver.window().isWindowModified());

        auto& view = driver.find<ChartView>();
        QCOMPARE(view.chart().title, "Time history");
        const QRectF whole = view.visibleRange();
        driver.click("Zoom in");
        QVERIFY(view.visibleRange().width() < whole.width() &&
                view.visibleRange().height() == whole.height());
        for (const char* chart : {"Spectral density", "Histogram of ranges", "Range-mean matrix"}) {
            driver.choose("chartChoice", chart);
            QVERIFY(!view.chart().series.back().points.empty());
        }
    }

    void anAmbiguousFileAsksAndAnImportIsOneUndoStep() {
        WindowDriver driver("hovenring");
        QStringList seen;
        driver.answer([&](QWidget& dialog) {
            for (const auto& [name, label] :
                 {std::pair("column", "<b>b"), {"decimal_mark", "Comma"}, {"unit", "Stress in MPa"}}) {
                seen << (importButton(dialog).isEnabled() ? "enabled" : outcomeIn(dialog));
                chooseIn(dialog, name, label);
            }
            pressImport(dialog);
        });
        driver.drop({fileWith(driver, "log.txt", "t [s];a;<b>b\n0;1;1.000\n1;2;1.040\n2;1;1.000\n")});
        VERIFY_HOLDS(seen.value(0), "Several columns could be the signal: 2 \"a\", 3 \"<b>b\"")
        VERIFY_HOLDS(seen.value(1), "is ambiguous")
        VERIFY_HOLDS(seen.value(2), "names no unit")
        QCOMPARE(driver.window().assessment().results()->cell(0, 2).largestRange, 40.0);
        VERIFY_HOLDS(driver.find<QLabel>("facts").text(), "&lt;b&gt;b")
        driver.press(Qt::Key_Z);
        QCOMPARE(driver.project().loads.size(), 2U);
    }

    void aFileOfChannelsAsksForItsPart() {
        WindowDriver driver("hovenring");
        QStringList seen;
        driver.answer([&](QWidget& dialog) {
            seen << outcomeIn(dialog);
            chooseIn(dialog, "sheet", "long");
            chooseIn(dialog, "column", "a 2");
            seen << outcomeIn(dialog);
            chooseIn(dialog, "unit", "Stress in MPa");
            pressImport(dialog);
        });
        driver.drop({STAYLIFE_SOURCE_FOLDER "/tests/data/records/groups.h5"});
        VERIFY_HOLDS(seen.value(0), "holds 4 groups")
        VERIFY_HOLDS(seen.value(1), "HDF5")
        VERIFY_HOLDS(driver.find<QLabel>("facts").text(), "30000 at 50 Hz")
        QCOMPARE(driver.window().assessment().results()->cell(0, 2).largestRange, 20.0);
    }

    void maximumStressesAreImportedOnceTheUserSaysSo() {
        WindowDriver driver("hovenring");
        QStringList seen;
        driver.answer([&](QWidget& dialog) {
            seen << (importButton(dialog).isEnabled() ? "enabled" : outcomeIn(dialog));
            chooseIn(dialog, "stresses", "Maxima");
            seen << (importButton(dialog).isEnabled() ? outcomeIn(dialog) : "disabled");
            dialog.close();
        });
        driver.drop({fileWith(driver, "tests.csv",
                              "Smax [MPa],R,Cycles\n400,0.5,1.2e5\n300,0.5,3.3e5\n200,0.5,9e5\n")});
        VERIFY_HOLDS(seen.value(0), "See “Stresses are”")
        VERIFY_HOLDS(seen.value(1), "with R from column 2")
    }

    void oneOfSeveralSensorsIsChosenFromAList() {
        WindowDriver driver("hovenring");
        QString refusal;
        driver.answer([&](QWidget& dialog) {
            refusal = outcomeIn(dialog);
            chooseIn(dialog, "select", "stay=A");
            chooseIn(dialog, "select", "stay=B");
            pressImport(dialog);
        });
        driver.drop({fileWith(driver, "log.csv",
                              "t [s],stay,s [MPa]\n0,A,1\n0,B,50\n1,A,2\n1,B,80\n2,A,1\n2,B,50\n")});
        VERIFY_HOLDS(refusal, "\"stay\" tells apart")
        QCOMPARE(driver.window().assessment().results()->cell(0, 2).largestRange, 30.0);
    }

    void anAtlasShowsItsHeightAndRoughness() {
        WindowDriver driver;
        QString outcome;
        bool isShown = false;
        driver.answer([&](QWidget& dialog) {
            auto* height = dialog.findChild<QLineEdit*>("height_m");
            isShown =
                height->isVisibleTo(&dialog) && !dialog.findChild<QComboBox*>("select")->isVisibleTo(&dialog);
            QTest::keyClicks(height, "40");
            outcome = outcomeIn(dialog);
            pressImport(dialog);
        });
        driver.drop(
            {fileWith(driver, "site.lib",
                      "Site\n1 2 4\n0.03\n10 40\n10 20 30 40\n5 5 5 5\n2 2 2 2\n7 7 7 7\n3 3 3 3\n")});
        QVERIFY(isShown);
        VERIFY_HOLDS(outcome, "40 m above the ground, over a roughness length of 0.03 m")
        QCOMPARE(fieldAt(driver.project(), "wind.sectors").as<TableField>().typed(0, 2), 7.0);
    }

    void aFaultBeyondThePreviewKeepsTheDialogOpenAndTheProjectAsItWas() {
        WindowDriver driver("hovenring");
        QString outcome;
        driver.answer([&](QWidget& dialog) {
            pressImport(dialog);
            outcome = dialog.isVisible() ? outcomeIn(dialog) : "closed";
            dialog.close();
        });
        driver.drop({fileWith(driver, "long.csv", sineCsv("s [MPa]", 1, 1, 100, 150000) + "1500,1O.5\n")});
        VERIFY_HOLDS(outcome, "Line 150002")
        QVERIFY(!driver.window().isWindowModified());
    }

    void aWindFileFillsTheSectorsAndCanBeReplayed() {
        WindowDriver driver;
        driver.drop({fixturePath("version-1-load-dampers")});
        driver.answer(&pressImport);
        driver.drop({STAYLIFE_SOURCE_FOLDER "/resources/examples/simulated-wind.csv"});
        QCOMPARE(fieldAt(driver.project(), "wind.sectors").as<TableField>().rowCount(), 12U);
        driver.selectInTree("No damper");
        driver.choose("loads[0].replay", "A dated period");
        driver.type("loads[0].replay.until", "2011-12-25");
        QCOMPARE(
            valueOf(driver.window().assessment().results()->sheetOf(driver.project().loads[0]), "period_h"),
            240.0);
        driver.choose("chartChoice", "Damage against the date");
        QCOMPARE(formatTimestamp(driver.find<ChartView>().chart().series.at(0).points.back().x),
                 "2011-12-25 00:00");
    }

    void testsAreDroppedOrPasted() {
        WindowDriver driver("hovenring");
        driver.answer(&pressImport);
        driver.drop({STAYLIFE_SOURCE_FOLDER "/resources/examples/simulated-tests.csv"});
        const auto tests = [&] {
            return fieldAt(driver.project(), "details[0].checks[4].curve.tests").as<TableField>().cells();
        };
        QCOMPARE(tests().size(), 45U);
        QCOMPARE(driver.find<ChartView>().chart().title, "Fatigue tests");
        QApplication::clipboard()->setText(
            "Cycles\tResult\tRange "
            "[MPa]\n1e5\tfailure\t200\n9e5\tfailure\t100\n7e5\t\t100\n2e6\trun-out\t80\n");
        driver.trigger("Paste as whole table");
        QVERIFY(tests() == std::vector<double>({200, 1e5, 0, 100, 9e5, 0, 100, 7e5, 0, 80, 2e6, 1}));
        QVERIFY(driver.window().assessment().isCurrent());
        VERIFY_HOLDS(driver.find<QLabel>("facts").text(), "no longer the one that this file gave")
    }

    void anotherFileDoesNotInheritWhatWasTypedForTheOldOne() {
        WindowDriver driver("monitored-stay");
        driver.selectInTree("Strain gauge");
        driver.type("loads[0].sample_rate_Hz", "1");
        VERIFY_HOLDS(driver.problems(), "the 250 Hz")
        driver.answerWithFile(fileWith(driver, "new.csv", sineCsv("s [MPa]", 4, 5, 100, 999)));
        driver.answer(&pressImport);
        driver.click("loads[0].data");
        QCOMPARE(driver.text("loads[0].sample_rate_Hz"), "");
        QCOMPARE(driver.text("loads[0].gate"), "0");
        QCOMPARE(driver.window().assessment().results()->results.at(0).largestRange, 8.0);
    }

    void allTablesAreExported() {
        WindowDriver driver("monitored-stay");
        driver.selectInTree("Strain gauge");
        driver.type("loads[0].name", "=SUM(A1)");
        driver.answerWithFile(driver.file("all.csv"));
        driver.trigger("tables csv");
        const QString csv = contentOf(driver.file("all.csv"));
        VERIFY_HOLDS(csv, "\r\n\"'=SUM(A1)\",\"Anchor rod\",\"Eurocode\"")
        for (const char* title : {"Counted spectrum", "Range-mean matrix", "Damage against the date",
                                  "Direction sectors", "Tests", "Inputs"}) {
            VERIFY_HOLDS(csv, title)
        }
        driver.answerWithFile(driver.file("all.xlsx"));
        driver.trigger("tables xlsx");
        QVERIFY(contentOf(driver.file("all.xlsx")).startsWith("PK"));
    }

    void aLongTaskShowsProgressAndCanBeCancelled() {
        WindowDriver driver;
        driver.answerProgressToo();
        driver.answer([](QWidget& dialog) {
            QTRY_COMPARE(dialog.findChild<QProgressBar*>()->value(), 500);
            dialog.findChild<QPushButton*>()->click();
        });
        QVERIFY(!runWithProgress(&driver.window(), "Reading", [](const Progress& progress) {
            for (;; std::this_thread::sleep_for(std::chrono::milliseconds(5))) {
                progress.tell(0.5);
            }
        }));
        QVERIFY(driver.allAnswered());
    }
};

const bool importRegistered = registerTest<ImportTest>();

} // namespace staylife::test

#include "import_test.moc"
