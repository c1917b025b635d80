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
        WindowDriver driver;
        driver.drop({fixturePath("version-1-load-dampers")});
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
        WindowDriver driver;
        driver.drop({fixturePath("version-1-load-dampers")});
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

    void aStayIsDesignedFromNewAndItsFrontPageSaysHow() {
        WindowDriver driver;
        driver.press(Qt::Key_N);
        driver.selectInTree("Constant range");
        driver.trigger("remove");
        driver.trigger("add Vortex shedding");
        driver.selectInTree("Cable or bar");
        driver.choose("member.construction", "Parallel strands in a pipe");
        for (const auto& [key, text] : {std::pair("length_m", "180"),
                                        {"diameter_mm", "200"},
                                        {"tension_kN", "5200"},
                                        {"inclination_deg", "28"},
                                        {"lower_level_m", "45"},
                                        {"construction.strands", "55"},
                                        {"construction.added_mass_kg_m", "7"}}) {
            driver.type(QString("member.") + key, text);
        }
        driver.selectInTree("Wind");
        driver.choose("wind.terrain", "0: sea, open coast");
        driver.type("wind.basic_speed_m_s", "27");
        driver.selectInTree("Detail");
        driver.choose("details[0].section", "Cable at its socket");
        driver.selectInTree(QString::fromStdString(driver.project().details[0].checks[0].name()));
        driver.choose("details[0].checks[0].curve", "EN 1993-1-11, cables");
        driver.choose("details[0].checks[0].curve.component", "Parallel wires, strands (160)");
        driver.selectInTree("Stability");
        VERIFY_HOLDS(driver.verdict(), "FAILS")
        VERIFY_HOLDS(driver.find<QLabel>("finding").text(), "A damper is needed")
        QCOMPARE(driver.find<ChartView>().chart().title, "Damping required and available");

        driver.trigger("add Viscous damper");
        driver.type("member.dampers[0].position_m", "3.5");
        driver.click("applyProposal");
        QCOMPARE(driver.text("member.dampers[0].coefficient_kNs_m"), "120");
        VERIFY_HOLDS(driver.verdict(), "PASSES")
        QVERIFY(driver.cell(1, 0).startsWith("✓"));

        driver.answerWithFile(driver.file("stay.pdf"));
        driver.press(Qt::Key_E);
        const QString front = outputOf("pdftotext", {"-l", "1", driver.file("stay.pdf"), "-"}).simplified();
        for (const char* part : {"Rain-wind vibration", "is recommended", "It must bear a force of",
                                 "The far end", "Signatures"}) {
            VERIFY_HOLDS(front, part)
        }
        VERIFY_HOLDS(outputOf("pdftotext", {driver.file("stay.pdf"), "-"}), "The methods side by side")
    }

    void guidesAndDampersAreAddedValidAndRemovedInTheTree() {
        WindowDriver driver("strand-stay");
        for (const char* action : {"add Guide", "add Guide", "add Rubber damper", "add Friction damper",
                                   "add Stockbridge damper", "add Tuned mass"}) {
            driver.trigger(action);
            QVERIFY2(driver.window().assessment().isCurrent(), action);
        }
        driver.selectInTree("Guide 1");
        driver.trigger("remove");
        QCOMPARE(driver.project().member->guideList()->size(), 1U);
        driver.selectInTree("Rubber damper 2");
        driver.type("member.dampers[1].position_m", "200");
        VERIFY_HOLDS(driver.problems(), "must lie on the span")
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
