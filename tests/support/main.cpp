#include "tests/support/registry.h"

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>

#include <iostream>

namespace staylife::test {

std::map<std::string, TestFactory>& registry() {
    static std::map<std::string, TestFactory> tests;
    return tests;
}

} // namespace staylife::test

/// staylife_tests CLASS [Qt Test options and functions]
int main(int argc, char* argv[]) {
    // Settings and recovery copies must not touch the user's own.
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"}) {
        qputenv(variable, home.path().toLocal8Bit());
    }
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("StayLife");
    QApplication::setApplicationName("StayLifeTests");
    QLocale::setDefault(QLocale::c());

    const QStringList arguments = QApplication::arguments().mid(1);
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
