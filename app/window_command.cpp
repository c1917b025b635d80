#include "app/application.h"
#include "app/command.h"
#include "core/workflows/lab/scene.h"
#include "ui/window/main_window.h"

#include <QTimer>

namespace staylife {
namespace {

/// Qt aborts without a display, so this is asked first.
bool lacksDisplay() {
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    return qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
           qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
#else
    return false;
#endif
}

/// Qt 6.4 leaves them black in a desktop's dark palette.
void keepPlaceholdersLegible() {
    QColor faint = QApplication::palette().color(QPalette::Text);
    faint.setAlphaF(0.5F);
    QPalette palette;
    palette.setColor(QPalette::PlaceholderText, faint);
    QApplication::setPalette(palette);
}

} // namespace

ExitCode runWindow(const Invocation& invocation) {
    QCommandLineParser parser;
    parser.addOptions({QCommandLineOption("lab"), {"example", "", "name"}});
    if (const auto refusal = parseArguments(parser, invocation, 1)) {
        return *refusal;
    }
    if (parser.isSet("example") && !exampleOrComplain(parser.value("example"))) {
        return ExitCode::BadInput;
    }
    const QString scene = parser.positionalArguments().value(0, "1");
    if (parser.isSet("lab") && !findScene(scene.toStdString())) {
        return refuseUsage(
            QString(
                "The scene is '%1', but must be 1 to 4, or lock-in, clamp, counting or twenty-three-days.")
                .arg(scene));
    }
    if (lacksDisplay()) {
        return refuseUsage("There is no display for the window; staylife assess FILE needs none.");
    }
    const Application application(invocation.program);
    keepPlaceholdersLegible();
    MainWindow window;
    window.show();
    QTimer::singleShot(0, &window, [&] {
        if (parser.isSet("lab")) {
            window.openLab(findScene(scene.toStdString()));
        } else if (!parser.positionalArguments().isEmpty()) {
            window.files().takeFiles(parser.positionalArguments());
        } else if (parser.isSet("example")) {
            window.files().openExample(parser.value("example"));
        }
    });
    QApplication::exec();
    return ExitCode::Computed;
}

} // namespace staylife
