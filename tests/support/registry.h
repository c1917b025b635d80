#pragma once

#include "core/base/markup.h"

#include <QObject>
#include <QTest>

#include <cmath>
#include <map>
#include <memory>
#include <string>

namespace staylife::test {

using TestFactory = std::unique_ptr<QObject> (*)();

std::map<std::string, TestFactory>& registry();

template <typename Test>
bool registerTest() {
    registry()[QString(Test::staticMetaObject.className()).section("::", -1).toStdString()] =
        []() -> std::unique_ptr<QObject> { return std::make_unique<Test>(); };
    return true;
}

inline bool verifyClose(double actual, double expected, double tolerance, const char* text, const char* file,
                        int line) {
    const QString detail = QString("%1 against %2").arg(actual, 0, 'g', 15).arg(expected, 0, 'g', 15);
    return QTest::qVerify(std::abs(actual - expected) <= tolerance * std::abs(expected), text,
                          qPrintable(detail), file, line);
}

inline bool verifyHolds(const QString& whole, const QString& part, const char* file, int line) {
    return QTest::qVerify(whole.contains(part), qPrintable("holds " + part), qPrintable(whole.left(1500)),
                          file, line);
}

inline bool verifyHolds(const std::string& whole, const QString& part, const char* file, int line) {
    return verifyHolds(QString::fromStdString(withMetric(whole)), part, file, line);
}

} // namespace staylife::test

/// The tolerance is relative.
#define VERIFY_CLOSE(actual, expected, tolerance)                                                            \
    if (!staylife::test::verifyClose(actual, expected, tolerance, #actual, __FILE__, __LINE__)) {            \
        return;                                                                                              \
    }

/// For a text from problemsOf(), warningsOf() or reservationsOf().
#define VERIFY_WARNS(problems, id) VERIFY_HOLDS(problems, "[" id "]")

#define VERIFY_HOLDS(whole, part)                                                                            \
    if (!staylife::test::verifyHolds(whole, part, __FILE__, __LINE__)) {                                     \
        return;                                                                                              \
    }
