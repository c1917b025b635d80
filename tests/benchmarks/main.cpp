#include "core/fields/path.h"
#include "core/fields/table_field.h"
#include "core/solvers/crack_growth/crack_growth.h"
#include "core/solvers/crack_growth/geometry_factor.h"
#include "tests/benchmarks/measuring.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QLineEdit>
#include <QTemporaryDir>
#include <QTest>

#include <fmt/core.h>
#include <sys/resource.h>

namespace staylife {
namespace {

double peakResidentMegabytes() {
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return static_cast<double>(usage.ru_maxrss) / 1024;
}

void showAndWait(QWidget& window) {
    window.setWindowState(Qt::WindowNoState);
    window.resize(1366, 768);
    window.show();
    if (!QTest::qWaitForWindowExposed(&window)) {
        throw std::runtime_error("the window did not appear");
    }
}

double emptyWindowMegabytes() {
    QLineEdit empty("baseline");
    showAndWait(empty);
    return peakResidentMegabytes();
}

void measureWindow() {
    const double baselineMemory = emptyWindowMegabytes();
    MainWindow window;
    showAndWait(window);
    window.files().openExample("hovenring");
    QTest::qWait(200);
    auto* input = window.findChild<QLineEdit*>("details[0].stress_factor");
    input->setFocus();
    const Timing repaint = millisecondsOf(200, [&](int) { window.repaint(); });
    const auto typeOneKey = [&](int run) {
        input->selectAll();
        QTest::keyClick(input, run % 2 == 0 ? '2' : '1');
        do {
            QApplication::processEvents();
        } while (!window.assessment().isCurrent());
    };
    for (const auto& [tab, key] : {std::pair("charts", Qt::Key_1), {"calculation", Qt::Key_2}}) {
        QTest::keyClick(&window, key, Qt::ControlModifier);
        const Timing edit = millisecondsOf(200, typeOneKey);
        printRatio(fmt::format("Key to repainted {}, median", tab).c_str(), edit.median, "a plain repaint",
                   repaint.median, "ms");
        printRatio("  95th percentile", edit.slow, "a 60 Hz frame", 1000.0 / 60, "ms");
    }
    printRatio("Peak resident memory", peakResidentMegabytes(), "an empty Qt window", baselineMemory, "MB");

    window.document().undoStack().setClean();
    window.files().openExample("hovenring-wind");
    QTest::keyClick(&window, Qt::Key_1, Qt::ControlModifier);
    QTest::qWait(500);
    auto* length = window.findChild<QLineEdit*>("member.length_m");
    length->end(false);
    QTest::keyClick(length, Qt::Key_Period);
    const Timing blocked = millisecondsOf(100, [&](int run) {
        QTest::keyClick(length, run % 2 == 0 ? Qt::Key_5 : Qt::Key_Backspace);
        QApplication::processEvents();
    });
    printRatio("Window held by a key in hovenring-wind, median", blocked.median, "a plain repaint",
               repaint.median, "ms");
}

void measureCrackGrowth() {
    const CrackPath path{[](double depth) { return CrackGeometry{Surface::Thread, 0}.factor(depth / 72); },
                         0.288, 35};
    const auto timeForLife = [&](double cycles) {
        const auto lifeAt = [&](double range) {
            return growCrack(path, SpectrumGrowthRate({{{range, 1}}}, {5.21e-13, 3, 0})).cyclesToFailure();
        };
        const double range = std::cbrt(lifeAt(1) / cycles);
        return millisecondsOf(500, [&](int) { lifeAt(range); }).median;
    };
    printRatio("Crack growth over 1e12 cycles", timeForLife(1e12), "1e5 cycles", timeForLife(1e5), "ms");
}

void measureScaling() {
    const auto timeForRows = [](int rows) {
        const std::shared_ptr<Project> project = starterProject();
        addItem(*project, "loads", "histogram");
        addItem(*project, "details[0].checks", "crack_growth");
        std::vector<double> cells;
        for (int row = 1; row <= rows; ++row) {
            cells.insert(cells.end(), {60.0 * row / rows, 100});
        }
        fieldAt(*project, "loads[1].bins").as<TableField>().setCells(cells);
        const std::string text = projectText(*project);
        return millisecondsOf(7, [&](int) { std::ignore = assess(parseProject(text).project); }).median;
    };
    printRatio("Read and assess 100,000 histogram rows", timeForRows(100000), "10,000 rows",
               timeForRows(10000), "ms");
}

} // namespace
} // namespace staylife

int main(int argc, char* argv[]) {
    const QTemporaryDir home;
    qputenv("XDG_CONFIG_HOME", home.path().toLocal8Bit());
    qputenv("XDG_DATA_HOME", home.path().toLocal8Bit());
    if (qEnvironmentVariableIsEmpty("DISPLAY")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    const QApplication application(argc, argv);
    try {
        const auto wanted = [](const char* group) {
            return QApplication::arguments().value(1, group) == group;
        };
        if (wanted("window")) {
            staylife::measureWindow();
        }
        if (wanted("modes")) {
            staylife::measureCrackGrowth();
            staylife::measureScaling();
            staylife::measureModes();
        }
        if (wanted("cracks")) {
            staylife::measureSampledCracks();
        }
        if (wanted("stochastic")) {
            staylife::measureStochastic();
        }
        if (wanted("plates")) {
            staylife::measurePlates();
        }
        if (wanted("solid")) {
            staylife::measureSolid();
        }
        // It takes hours, so it runs only when it is named.
        if (QApplication::arguments().value(1) == "random-solids") {
            staylife::measureRandomSolids(QApplication::arguments().value(2, "200").toUInt());
        }
        if (wanted("schedule")) {
            staylife::measureSchedule();
        }
        if (wanted("identification")) {
            staylife::measureIdentification();
            staylife::measureRandomStays(500);
        }
        if (wanted("records")) {
            staylife::measureTimeHistories();
        }
    } catch (const std::exception& error) {
        qCritical("%s", error.what());
        return 1;
    }
    return 0;
}
