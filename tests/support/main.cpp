#include "tests/support/registry.h"
#include "tests/support/window_driver.h"

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>

#include <iostream>
#include <optional>

namespace staylife::test {

std::map<std::string, TestFactory>& registry() {
    static std::map<std::string, TestFactory> tests;
    return tests;
}

} // namespace staylife::test

namespace {

void editUntilKilled(const QString& stressFactor) {
    try {
        staylife::test::WindowDriver driver("hovenring");
        driver.type("details[0].stress_factor", stressFactor);
        QTest::qWait(60000);
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
    }
}

} // namespace

/// staylife_tests CLASS [Qt Test options and functions]. The test of crash recovery starts a second
/// process with --edit-until-killed VALUE, which shares its folders.
int main(int argc, char* argv[]) {
    // Settings and recovery copies must not touch the user's own.
    const bool isVictim = argc == 3 && std::string_view(argv[1]) == "--edit-until-killed";
    std::optional<QTemporaryDir> home;
    if (!isVictim) {
        const QByteArray folder = home.emplace().path().toLocal8Bit();
        for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR", "TMPDIR"}) {
            qputenv(variable, folder);
        }
    }
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("StayLife");
    QApplication::setApplicationName("StayLifeTests");
    QLocale::setDefault(QLocale::c());

    const QStringList arguments = QApplication::arguments().mid(1);
    if (isVictim) {
        editUntilKilled(arguments.at(1));
        return 1;
    }
    const auto& tests = staylife::test::registry();
    const auto found = tests.find(arguments.value(0).toStdString());
    if (found == tests.end()) {
        std::cerr << "Name one of these tests:\n";
        for (const auto& [name, factory] : tests) {
            std::cerr << "  " << name << '\n';
        }
        return 2;
    }
    return QTest::qExec(found->second().get(), arguments);
}
