#include "tests/support/projects.h"
#include "tests/support/registry.h"
#include "tests/support/window_driver.h"
#include "ui/charts/chart_view.h"
#include "ui/sketches/sketch_view.h"

#include <QComboBox>
#include <QLabel>

namespace staylife::test {

class WindToLifeTest : public QObject {
    Q_OBJECT

private slots:
    void sizingTheDamperSavesTheRodInOneUndoStep() {
        WindowDriver driver("hovenring-wind");
        driver.selectInTree("Viscous damper");
        driver.type("loads[1].damper.coefficient_kNs_m", "0.1");
        QVERIFY(driver.cell(0, 1).startsWith("✗"));
        VERIFY_HOLDS(driver.find<QLabel>("finding").text(),
                     "The minimum required damper size to reach 100 years")
        driver.click("applyProposal");
        QVERIFY(driver.cell(0, 1).startsWith("✓"));
        driver.press(Qt::Key_Z);
        QCOMPARE(driver.text("loads[1].damper.coefficient_kNs_m"), "0.1");
    }

    void everyChartOfTheChainCanBeChosen() {
        WindowDriver driver("hovenring-wind");
        driver.selectInTree("Viscous damper");
        for (const char* title :
             {"Amplitude against wind speed", "Wind speed and lock-in bands", "Damping per mode",
              "Life against damping", "Spectra of the loads, per year", "Mode shapes"}) {
            driver.choose("chartChoice", title);
            QCOMPARE(driver.find<ChartView>().chart().title, title);
        }
        driver.selectInTree("No damper");
        driver.choose("chartChoice", "Damage per mode");
        driver.choose("chartChoice", "Bending moment near the first end");
        QCOMPARE(std::ranges::count(driver.find<ChartView>().chart().series, "Socket", &Series::name), 1);
    }

    void aNewProjectGrowsIntoAWindAssessment() {
        WindowDriver driver;
        driver.press(Qt::Key_N);
        driver.trigger("add Vortex shedding");
        QVERIFY(!driver.project().member.empty() && !driver.project().wind.empty());
        driver.choose("loads[1].damper", "Viscous damper");
        driver.type("loads[1].damper.position_m", "1.5");
        driver.choose("loads[1].damper", "Stockbridge damper");
        QCOMPARE(driver.text("loads[1].damper.position_m"), "1.5");
        driver.trigger("add Anchorage");
        driver.type("member.anchorage.rod.thread", "M48");
        QCOMPARE(std::ranges::count(driver.find<SketchView>().sketch().labels, "M48x5", &Label::text), 1);
        driver.choose("member.anchorage.socket", "None");
        driver.selectInTree("Cable or bar");
        driver.choose("member.construction", "Locked coil rope");
        QVERIFY(!driver.find("member.mass_kg_m").isVisible());
        driver.selectInTree("Wind");
        driver.choose("wind.terrain", "III: villages, suburbs, forest");
        QCOMPARE(driver.text("wind.basic_speed_m_s"), "25");
        driver.type("wind.basic_speed_m_s", "27");
        QVERIFY(driver.window().assessment().isCurrent());
        QCOMPARE(driver.project().details[0].section->field("thread")->as<TextField>()(), "M48");

        driver.answerWithFile(driver.file("stay.pdf"));
        driver.press(Qt::Key_E);
        const QString report = outputOf("pdftotext", {driver.file("stay.pdf"), "-"});
        for (const char* part :
             {"First anchorage", "Stockbridge damper", "The methods side by side", "Life against damping"}) {
            VERIFY_HOLDS(report, part)
        }
    }
};

const bool windToLifeRegistered = registerTest<WindToLifeTest>();

} // namespace staylife::test

#include "wind_to_life_test.moc"
