#include "core/project/files/project_file.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"
#include "tests/support/window_driver.h"
#include "ui/report/page_preview.h"
#include "ui/report/report.h"

#include <QComboBox>
#include <QPushButton>
#include <QSettings>

namespace staylife::test {

/// Units, folded options and the report's options: what changes the look, and no result.
class PresentationTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { QSettings().remove("units"); }

    void aTypedUnitIsConvertedAndThenShownInTheFieldsOwn() {
        WindowDriver driver("hovenring");
        driver.selectInTree("Single range");
        driver.type("loads[0].range_MPa", "2 in");
        VERIFY_HOLDS(driver.problems(), "is a stress")
        driver.type("loads[0].range_MPa", "17.7 ksi");
        driver.press(Qt::Key_Return, Qt::NoModifier);
        QCOMPARE(driver.text("loads[0].range_MPa"), "122.037204089");
    }

    void customaryUnitsChangeWindowAndReportButNotTheFile() {
        WindowDriver driver("hovenring");
        const std::string file = projectText(driver.project());
        const QString life = driver.cell(0, 0);
        driver.selectInTree("Single range");
        driver.trigger("customaryUnits");
        QCOMPARE(driver.text("loads[0].range_MPa"), "17.6946");
        QCOMPARE(driver.cell(0, 0), life);
        driver.answerWithFile(driver.file("us.pdf"));
        driver.trigger("report");
        VERIFY_HOLDS(outputOf("pdftotext", {driver.file("us.pdf"), "-"}), "17.6946 ksi = 122 MPa")
        QCOMPARE(projectText(driver.project()), file);
        driver.type("loads[0].range_MPa", "10");
        VERIFY_HOLDS(projectText(driver.project()), "\"range_MPa\": 68.9475729317,")
    }

    void rareOptionsFoldAwayUnlessTheyAreChanged() {
        WindowDriver driver;
        driver.drop({fixturePath("version-1-load-dampers")});
        driver.selectInTree("No damper");
        QVERIFY(driver.find("loads[0].log_decrement").isVisible() &&
                !driver.find("loads[0].strouhal").isVisible());
        driver.click("moreOptions");
        QVERIFY(driver.find("loads[0].strouhal").isVisible());
        driver.type("loads[0].strouhal", "0.2");
        driver.click("moreOptions");
        QVERIFY(driver.find("loads[0].strouhal").isVisible() &&
                !driver.find("loads[0].bandwidth").isVisible());
    }

    void aDetailsEndFoldsAwayWithoutAMember() {
        for (const QString example : {"hovenring", "clamped-bar"}) {
            WindowDriver driver(example);
            driver.window().document().select("details[0]");
            QTRY_COMPARE(driver.find("details[0].end").isVisible(), !driver.project().member.empty());
        }
    }

    void aProblemNamesAnOptionAsTheFormDoes() {
        WindowDriver driver("clamped-bar");
        driver.selectInTree("Threaded end");
        driver.choose("details[0].section", "Nominal stress");
        VERIFY_HOLDS(driver.problems(), "| Nominal stress |")
    }

    void thePreviewFollowsTheOptionsAndTheReportHasThem() {
        WindowDriver driver("hovenring");
        const std::string checksum = inputChecksum(driver.project());
        QImage logo(90, 30, QImage::Format_RGB32);
        logo.fill(Qt::red);
        QVERIFY(logo.save(driver.file("logo.png")));
        std::size_t fullPages = 0;
        driver.answer([&](QWidget& dialog) {
            const auto& preview = *dialog.findChild<PagePreview*>();
            fullPages = preview.pageCount();
            QTest::keyClicks(dialog.findChild<QWidget*>("company"), "Works & <Sons>");
            QTest::keyClick(dialog.findChild<QComboBox*>("report_extent"), Qt::Key_Down);
            driver.window().document().edit("logo", [&](Project& project) {
                return setFieldText(project, "logo", logoText(readLogo(driver.file("logo.png")).image));
            });
            std::ignore = QTest::qWaitFor([&] { return preview.pageCount() <= 2; });
            QMetaObject::invokeMethod(&dialog, "accept");
        });
        driver.answerWithFile(driver.file("short.pdf"));
        driver.trigger("previewReport");
        QVERIFY(fullPages > 10 && driver.allAnswered());
        const QString text = outputOf("pdftotext", {driver.file("short.pdf"), "-"});
        VERIFY_HOLDS(text, "Works & <Sons>")
        VERIFY_HOLDS(text, "leaves out: basis, inputs, calculation, charts")
        VERIFY_HOLDS(text, QString::fromStdString(checksum))
        VERIFY_HOLDS(outputOf("pdfimages", {"-list", driver.file("short.pdf")}).simplified(),
                     "1 0 image 90 30")
        const QImage page =
            reportPages(*driver.window().assessment().results(), ReportSetup::of(driver.project()))
                .image(0, 1);
        QCOMPARE(page.pixelColor(700, 100), QColor(Qt::red));
    }

    void theWarningsStandInEveryReport() {
        const Assessment assessment = assessed(fixtureText("version-1-load-dampers"));
        const QString html =
            blocksHtml(reportBlocks(assessment, {{.basis = false, .calculation = false, .charts = false}}),
                       Theme::paper());
        VERIFY_HOLDS(html, "warnings in section 2 before signing")
        VERIFY_HOLDS(html, "2  Warnings")
        VERIFY_HOLDS(html, "rain-wind vibration cannot be ruled out")
    }
};

const bool presentationRegistered = registerTest<PresentationTest>();

} // namespace staylife::test

#include "presentation_test.moc"
