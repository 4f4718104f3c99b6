#include "tests/support/suite.h"

#include "core/base/check.h"
#include "ui/window/application.h"

#include <QApplication>
#include <QStandardPaths>

#include <map>

namespace quadcover::test {
namespace {

std::map<QString, SuiteFactory>& suites() {
    static std::map<QString, SuiteFactory> listed;
    return listed;
}

} // namespace

bool registerSuite(const char* file, SuiteFactory factory) noexcept {
    return suites().emplace(file, factory).second;
}

QByteArray whyNotNear(double actual, double expected, double tolerance) {
    if (std::abs(actual - expected) <= tolerance) {
        return {};
    }
    return QString::asprintf("got %.17g, expected %.17g: off by %.3g, allowed %.3g", actual,
                             expected, actual - expected, tolerance)
        .toUtf8();
}

} // namespace quadcover::test

/// quadcover_tests [PART_OF_A_FILE_NAME [QT_TEST_ARGUMENTS...]]
int main(int argc, char** argv) {
    quadcover::areChecksOn = true;
    QStandardPaths::setTestModeEnabled(true);
    QLocale::setDefault(QLocale::English);
    const quadcover::Application application(quadcover::Application::Screen::None);
    QStringList arguments(argv, std::next(argv, argc));
    const QString wanted = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    int run = 0;
    int failed = 0;
    for (const auto& [file, factory] : quadcover::test::suites()) {
        if (file.contains(wanted)) {
            ++run;
            failed += QTest::qExec(factory().get(), arguments);
        }
    }
    return run > 0 && failed == 0 ? 0 : 1;
}
