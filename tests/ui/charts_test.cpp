#include "core/project/files/worksheets.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"
#include "tests/support/window_driver.h"
#include "ui/charts/chart_view.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>

namespace staylife::test {

class ChartsTest : public QObject {
    Q_OBJECT

    static QStringList titles(WindowDriver& driver) {
        const auto& choice = driver.find<QComboBox>("chartChoice");
        QStringList all;
        for (int index = 0; index < choice.count(); ++index) {
            all << choice.itemText(index);
        }
        return all;
    }

private slots:
    void theChartsFollowTheSelectionAndTheInputs() {
        WindowDriver driver("hovenring");
        driver.selectInTree("23-day histogram");
        QCOMPARE(titles(driver),
                 QStringList({"S-N curve", "Damage per class", "Spectra of the loads, per year"}));
        driver.selectInTree("Crack, BS 7910 C");
        QCOMPARE(titles(driver),
                 QStringList({"Crack depth", "Growth rate against ΔK", "Failure assessment diagram",
                              "Crack front", "Spectra of the loads, per year"}));
        const auto end = [&] { return driver.find<ChartView>().chart().series.at(0).points.back(); };
        VERIFY_CLOSE(end().x, 400000, 0.001)
        driver.type("details[0].checks[2].final_depth_mm", "20");
        QCOMPARE(end().y, 20.0);
    }

    void zoomOutlastsAnEditAndResets() {
        WindowDriver driver("clamped-bar");
        const auto& view = driver.find<ChartView>();
        const QRectF whole = view.visibleRange();
        driver.click("Zoom in");
        const QRectF zoomed = view.visibleRange();
        QVERIFY(zoomed.width() < 0.7 * whole.width());
        driver.type("member.mass_kg_m", "15");
        QCOMPARE(view.visibleRange(), zoomed);
        driver.click("Reset the zoom");
        QCOMPARE(view.visibleRange(), whole);
    }

    void copiesAndExportsInThreeFormats() {
        WindowDriver driver("hovenring");
        driver.selectInTree("Crack, BS 7910 C");
        driver.click("Copy the chart as a picture");
        QCOMPARE(QApplication::clipboard()->image().width(), 1440);
        for (const char* action : {"exportPng", "exportPdf", "exportCsv"}) {
            driver.answerWithFile(driver.file("chart"));
            driver.trigger(action);
        }
        QCOMPARE(QImage(driver.file("chart.png")).width(), 1440);
        VERIFY_HOLDS(outputOf("pdftotext", {driver.file("chart.pdf"), "-"}), "Crack depth: Anchor rod")
        VERIFY_HOLDS(QString(contentOf(driver.file("chart.csv"))),
                     "\"Crack depth a (mm)\",\"Time (h)\",\"Label\"\r\n\"Crack depth\",0,0.288")
    }

    void showsTheValuesUnderThePointer() {
        WindowDriver driver("hovenring");
        auto* plot = driver.find<ChartView>().findChild<QWidget*>();
        QMouseEvent move(QEvent::MouseMove, plot->rect().center(), {}, Qt::NoButton, Qt::NoButton,
                         Qt::NoModifier);
        QApplication::sendEvent(plot, &move);
        VERIFY_HOLDS(driver.find<QLabel>("chartReadout").text(), "Stress range = ")
    }

    void logAxesCopeWithZeroAndInfinity() {
        const double infinity = std::numeric_limits<double>::infinity();
        const Axis axis{"a", units::none, Scale::Logarithmic};
        ChartView view;
        view.resize(500, 300);
        view.setChart({"t",
                       axis,
                       axis,
                       {{.name = "s", .points = {{0, 5}, {10, 10}, {100, 100}, {infinity, 5}, {50, 0}}}}});
        QVERIFY(QRectF(5, 5, 200, 200).contains(view.visibleRange()));
        QVERIFY(view.visibleRange().contains(QRectF(10, 10, 90, 90)));
        view.setChart({"t", axis, axis, {{.name = "s", .points = {{0, infinity}}}}});
        QVERIFY(view.visibleRange().left() > 0 && !view.grab().isNull());
    }

    void followsThePalette() {
        ChartView view;
        view.resize(500, 300);
        view.setChart({"t", {"x"}, {"y"}, {{.name = "s", .points = {{0, 0}, {1, 1}}}}});
        QPalette dark;
        dark.setColor(QPalette::Base, QColor(20, 20, 20));
        view.setPalette(dark);
        QCOMPARE(view.grab().toImage().pixelColor(1, 1), QColor(20, 20, 20));
    }

    void aNameLikeAFormulaStaysTextInASpreadsheet() {
        VERIFY_HOLDS(
            csvOf({worksheetOf(Chart{"t", {"x"}, {"y"}, {{.name = "=1+\"a\"", .points = {{1, 2}}}}})}),
            "\"'=1+\"\"a\"\"\",1,2")
    }
};

const bool chartsRegistered = registerTest<ChartsTest>();

} // namespace staylife::test

#include "charts_test.moc"
