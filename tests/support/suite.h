#pragma once

#include <QTest>

#include <cmath>
#include <functional>
#include <memory>
#include <string>

namespace quadcover::test {

using SuiteFactory = std::unique_ptr<QObject> (*)();

bool registerSuite(const char* file, SuiteFactory factory) noexcept;

/// Why `actual` is not within `tolerance` of `expected`, or nothing if it is.
[[nodiscard]] QByteArray whyNotNear(double actual, double expected, double tolerance);

/// The message of the `Error` that `action` throws; empty if it throws none.
template <class Error>
QString messageOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const Error& error) {
        return error.what();
    }
    return {};
}

} // namespace quadcover::test

/// Lists a Qt Test class under the name of its file.
#define QUADCOVER_SUITE(Suite)                                                                     \
    const bool kIsListed##Suite = quadcover::test::registerSuite(                                  \
        __FILE__, []() -> std::unique_ptr<QObject> { return std::make_unique<Suite>(); });

#define VERIFY_NEAR(actual, expected, tolerance)                                                   \
    do {                                                                                           \
        const QByteArray why = quadcover::test::whyNotNear(actual, expected, tolerance);           \
        QVERIFY2(why.isEmpty(), why.constData());                                                  \
    } while (false)

#define VERIFY_RELATIVE(actual, expected, tolerance)                                               \
    VERIFY_NEAR(actual, expected, std::abs(expected) * (tolerance))

#define VERIFY_CONTAINS(text, part)                                                                \
    do {                                                                                           \
        const QString& whole = text;                                                               \
        QVERIFY2(whole.contains(part), qPrintable("the text is: " + whole));                       \
    } while (false)

#define VERIFY_AT_MOST(actual, limit)                                                              \
    do {                                                                                           \
        const double found = actual;                                                               \
        const double allowed = limit;                                                              \
        QVERIFY2(found <= allowed, qPrintable(QString("%1 is over %2").arg(found).arg(allowed)));  \
    } while (false)
