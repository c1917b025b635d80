#include "core/project/files/project_file.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"
#include "tests/support/window_driver.h"
#include "ui/lab/lab_window.h"
#include "ui/lab/scene_view.h"
#include "ui/sketches/sketch_view.h"

#include <QLabel>
#include <QPushButton>
#include <QSlider>
#include <QTextDocumentFragment>

#include <numbers>

namespace staylife::test {

/// Works each scene by its sliders and buttons, and reads what the audience reads.
class LabTest : public QObject {
    Q_OBJECT

    class Audience {
    public:
        explicit Audience(const QString& scene) {
            m_driver.click("lab");
            press(scene);
            press("Pause");
            press("Reset");
        }

        [[nodiscard]] WindowDriver& driver() { return m_driver; }
        [[nodiscard]] LabWindow& lab() { return m_driver.find<LabWindow>(); }
        void press(const QString& button) {
            QTest::mouseClick(&m_driver.find<QPushButton>(button), Qt::LeftButton);
        }

        void slide(const char* key, double value) {
            const Slider& slider = *std::ranges::find(lab().current().scene().sliders(), key, &Slider::key);
            lab().current().findChild<QSlider*>(key)->setValue(qRound((value - slider.least) / slider.step));
        }

        void progress(double seconds) {
            lab().current().scene().advance(seconds);
            lab().current().refreshAll();
        }

        [[nodiscard]] QString text(const QString& reading) {
            return QTextDocumentFragment::fromHtml(lab().current().findChild<QLabel*>(reading)->text())
                .toPlainText();
        }
        [[nodiscard]] double number(const QString& reading) {
            return text(reading).section(' ', 0, 0).toDouble();
        }

    private:
        WindowDriver m_driver;
    };

private slots:
    void theSheddingSticksAndTheAmplitudeGrows() {
        Audience audience("1  Lock-in");
        audience.progress(60);
        VERIFY_CLOSE(audience.number("Shedding now"), 0.18 * 6 / 1.6, 0.02)
        QVERIFY(audience.number("Amplitude") < 10);
        for (const double wind : {8.4, 9.5, 8.9}) {
            audience.slide("wind", wind);
            audience.progress(60);
            VERIFY_CLOSE(audience.number("Shedding now"), 1, 0.011)
            QVERIFY(audience.number("Amplitude") > 200);
        }
        const double lightlyDamped = audience.number("Amplitude");
        audience.slide("damping", 0.2);
        audience.progress(60);
        QVERIFY(audience.number("Amplitude") < lightlyDamped / 3);
        audience.slide("wind", 14);
        audience.progress(60);
        VERIFY_CLOSE(audience.number("Shedding now"), 0.18 * 14 / 1.6, 0.03)
    }

    void tensionCrowdsTheMomentIntoTheClamp() {
        Audience audience("2  The clamp");
        const double stiffness = 210000 * std::numbers::pi * std::pow(40, 4) / 64;
        VERIFY_CLOSE(audience.number("Moment at the clamp"), 6 * stiffness * 30 / 1e8 / 1e6, 2e-3)
        audience.slide("tension", 400);
        const double lambda = 5000 * std::sqrt(400e3 / stiffness);
        const double moment = stiffness * 30 / 1e8 * 2 * lambda * lambda / (lambda - 1) / 1e6;
        VERIFY_CLOSE(audience.number("Moment at the clamp"), moment, 2e-3)
        const std::vector<Point> along = audience.lab().current().scene().charts().at(0).series.at(0).points;
        VERIFY_CLOSE(along.at(20).y / along.at(0).y, std::exp(-along.at(20).x * lambda / 5000), 1e-6)
        const Assessment opened = assess(audience.lab().current().scene().project());
        VERIFY_CLOSE(resultOf(opened).largestRange, audience.number("Stress range"), 5e-3)
    }

    void bothMethodsStepToTheSameCyclesOfADraggedHistory() {
        Audience audience("3  Counting");
        audience.progress(2.6);
        QCOMPARE(audience.text("This cycle"), "30 MPa");
        audience.slide("method", 1);
        audience.slide("step", 1);
        QCOMPARE(audience.text("This cycle"), "95 MPa");
        auto& sketch = *audience.lab().current().findChild<SketchView*>();
        const QPoint handle = sketch.handleAt(0).toPoint();
        QTest::mousePress(&sketch, Qt::LeftButton, {}, handle);
        QMouseEvent move(QEvent::MouseMove, QPoint(handle.x(), sketch.height()), {}, Qt::NoButton,
                         Qt::LeftButton, {});
        QApplication::sendEvent(&sketch, &move);
        QTest::mouseRelease(&sketch, Qt::LeftButton);
        QCOMPARE(audience.text("This cycle"), "100 MPa");
        audience.slide("method", 0);
        audience.progress(100);
        QCOMPARE(audience.text("Cycles counted"), "6 of 6");
        QCOMPARE(audience.text("This cycle"), "100 MPa");
        audience.press("Reset");
        QCOMPARE(audience.text("Cycles counted"), "0 of 6");
    }

    /// Snijder and Maljaars have 0.9 h and 5.6 h at 122 MPa and 15 Hz, and a life falls with Δσ³·f.
    void theRodBreaksInHoursUnlessItHasADamper() {
        Audience audience("4  Twenty-three days");
        audience.progress(30);
        const double scale = std::pow(122 / audience.number("Stress range"), 3) * 15 / 16.54;
        VERIFY_CLOSE(audience.number("Time"), 5.6 * scale, 0.03)
        VERIFY_CLOSE(audience.number("Miner's damage"), 5.6 / 0.9, 0.05)
        QCOMPARE(audience.text("Crack depth"), "35 mm");
        audience.slide("damper", 0.6);
        QCOMPARE(audience.text("Time"), "0");
        audience.progress(30);
        QCOMPARE(audience.text("Time"), "23 days");
        QCOMPARE(audience.text("Crack depth"), "0.29 mm");
        audience.press("Open as project");
        QVERIFY(!audience.lab().isVisible());
        QCOMPARE(audience.driver().project().title(), "Lab: twenty-three days");
    }

    void itRunsByItselfUntilItIsPaused() {
        Audience audience("4  Twenty-three days");
        QTest::qWait(150);
        QCOMPARE(audience.text("Time"), "0");
        audience.press("Pause");
        QTRY_VERIFY(audience.text("Time") != "0");
    }

    void everySceneIsAValidProjectAtBothEndsOfEverySlider() {
        for (const std::unique_ptr<Scene>& scene : labScenes()) {
            for (std::size_t slider = 0; slider < scene->sliders().size(); ++slider) {
                for (const int position : {0, scene->lastPosition(slider)}) {
                    scene->move(slider, position);
                    scene->advance(3);
                    const std::string problems = problemsOf(projectText(*scene->project()));
                    QVERIFY2(!scene->sketch().empty() && problems.find("error") == std::string::npos,
                             problems.c_str());
                }
            }
        }
    }
};

const bool labRegistered = registerTest<LabTest>();

} // namespace staylife::test

#include "lab_test.moc"
