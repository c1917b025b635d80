#include "tests/support/projects.h"
#include "tests/support/registry.h"
#include "tests/support/window_driver.h"
#include "ui/charts/chart_view.h"

#include <QLabel>

namespace staylife::test {

class FractureTest : public QObject {
    Q_OBJECT

    static QString findings(WindowDriver& driver) { return driver.find<QLabel>("findings").text(); }

private slots:
    void anInspectionAndItsProbabilityAreAddedInTheWindow() {
        WindowDriver driver("hovenring");
        driver.selectInTree("Crack, BS 7910 C");
        VERIFY_HOLDS(findings(driver), "Fracture governs, at a depth of 34.")
        driver.choose("details[0].checks[2].inspection", "Interval and flaws");
        VERIFY_HOLDS(findings(driver), "Inspect every")
        driver.choose("details[0].checks[2].probability", "Monte Carlo");
        VERIFY_HOLDS(findings(driver), "Failure probability in 100 years: practically 1")
        driver.type("details[0].checks[2].toughness_N_mm1_5", "200");
        QCOMPARE(driver.cell(2, 0), "✗ 0 h");
        VERIFY_HOLDS(findings(driver), "fails with its initial flaw")
        driver.selectInTree("Eurocode category");
        QVERIFY(driver.find<QLabel>("findings").isHidden());
    }

    void otherUnitsShowTheSameConstants() {
        WindowDriver driver("hovenring");
        driver.selectInTree("Crack, BS 7910 C");
        driver.choose("details[0].checks[2].units", "MPa and m");
        VERIFY_CLOSE(driver.text("details[0].checks[2].toughness_MPa_m0_5").toDouble(), 3800 / 31.6228, 1e-5)
        QCOMPARE(driver.cell(2, 0), "✗ 5.62 h");
    }

    void theCrossSectionIsRound() {
        WindowDriver driver("rod-inspection");
        driver.selectInTree("As built");
        driver.choose("chartChoice", "Crack front");
        const ChartView& view = driver.find<ChartView>();
        const QRectF range = view.visibleRange();
        // The axes and the legend take some of the view.
        VERIFY_CLOSE(range.width() / range.height(), static_cast<double>(view.width()) / view.height(), 0.3)
        QVERIFY(range.height() > 64);
    }

    void theReportOpensWithTheFindings() {
        WindowDriver driver("rod-inspection");
        driver.answerWithFile(driver.file("rod.pdf"));
        driver.press(Qt::Key_E);
        VERIFY_HOLDS(outputOf("pdftotext", {"-l", "1", driver.file("rod.pdf"), "-"}).simplified(),
                     "After a clear inspection at 25 years")
        const QString whole = outputOf("pdftotext", {driver.file("rod.pdf"), "-"});
        for (const char* chart :
             {"Failure assessment diagram", "Crack front", "Reliability index", "Importance of the inputs"}) {
            VERIFY_HOLDS(whole, chart)
        }
    }
};

const bool fractureRegistered = registerTest<FractureTest>();

} // namespace staylife::test

#include "fracture_test.moc"
