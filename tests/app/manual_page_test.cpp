#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QFile>
#include <QRegularExpression>

namespace quadcover::test {

class ManualPageTest : public QObject {
    Q_OBJECT

private slots:
    void theManPageNamesEveryFlag() {
        QFile file(QUADCOVER_SOURCE "/resources/desktop/quadcover.1");
        QVERIFY(file.open(QIODevice::ReadOnly));
        const QString page = file.readAll().replace("\\-", "-");
        for (const char* command : {"area", "compare", "render", "export", "place", "experiment"}) {
            const QString help = runProgram({command, "--help"}).output;
            VERIFY_CONTAINS(help, "--seed");
            for (const QRegularExpressionMatch& flag :
                 QRegularExpression("--[a-z-]+").globalMatch(help)) {
                QVERIFY2(page.contains(flag.captured()), qPrintable(flag.captured()));
            }
        }
    }
};

QUADCOVER_SUITE(ManualPageTest)

} // namespace quadcover::test

#include "manual_page_test.moc"
