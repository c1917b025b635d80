#include "core/fields/path.h"
#include "tests/reference/random_stays.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"
#include "tests/support/window_driver.h"
#include "ui/charts/chart_view.h"

#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QTextBrowser>

namespace staylife::test {

class MeasurementWindowTest : public QObject {
    Q_OBJECT

    static double tensionIn(WindowDriver& driver) {
        return fieldAt(driver.project(), "member.tension_kN").as<NumberField>().typed().value_or(0);
    }

private slots:
    void aDroppedRecordGivesTensionDampingAndAVerdict() {
        WindowDriver driver;
        writeContent(driver.file("phone.csv"), phoneRecord().csv(1));
        bool waitsForTheMember = false;
        QString outcome;
        driver.answer([&](QWidget& dialog) {
            auto* import = dialog.findChild<QPushButton*>("import");
            waitsForTheMember = !import->isEnabled();
            QTest::keyClicks(dialog.findChild<QLineEdit*>("length"), "95");
            QTest::keyClicks(dialog.findChild<QLineEdit*>("mass"), "48");
            outcome = dialog.findChild<QTextBrowser*>("outcome")->toPlainText();
            import->click();
            if (dialog.isVisible()) {
                dialog.close();
            }
        });
        driver.drop({driver.file("phone.csv")});
        QVERIFY(waitsForTheMember);
        VERIFY_HOLDS(outcome, "Tension")
        VERIFY_CLOSE(tensionIn(driver), 2500, 0.01)
        QVERIFY(driver.project().loads.empty());
        VERIFY_HOLDS(driver.verdict(), "Rain-wind")
        VERIFY_HOLDS(driver.project().note(), "assumed from the mass")
    }

    void aClickRenumbersAPeakAndOneActionIsOneUndoStep() {
        WindowDriver driver("measured-stay");
        const double measured = tensionIn(driver);
        driver.selectInTree("Site measurement");
        auto& view = driver.find<ChartView>();
        QCOMPARE(view.chart().title, "Spectrum with numbered peaks");
        const Point firstMode = view.chart().menus.at(1).at;
        QTest::mouseClick(view.findChild<QWidget*>(), Qt::LeftButton, {}, view.pixelOf(firstMode).toPoint());
        auto& menu = driver.find<QMenu>("pointMenu");
        const QList<QAction*> actions = menu.actions();
        (*std::ranges::find(actions, QString("Mode 2"), &QAction::text))->trigger();
        menu.close();
        QTRY_VERIFY(driver.window().assessment().isCurrent());
        driver.click("applyProposal");
        VERIFY_CLOSE(tensionIn(driver), measured / 4, 0.03)
        driver.press(Qt::Key_Z);
        QCOMPARE(tensionIn(driver), measured);
        QCOMPARE(driver.project().measurement->numberedPeaks.rowCount(), 1U);
    }
};

const bool measurementWindowRegistered = registerTest<MeasurementWindowTest>();

} // namespace staylife::test

#include "measurement_window_test.moc"
