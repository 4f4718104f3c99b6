#include "tests/support/suite.h"

#include <QDirIterator>
#include <QFile>
#include <QRegularExpression>

namespace quadcover::test {

class IncludeOrderTest : public QObject {
    Q_OBJECT

private slots:
    void aFolderIncludesOnlyThoseBelowIt() {
        const QStringList fromTheBottom{"text",   "source",  "shapes",  "formats",
                                        "tables", "sensors", "regions", "scene",
                                        "export", "project", "examples"};
        const QRegularExpression include("include .core/io/(\\w+)/");
        int includes = 0;
        for (QDirIterator files(QUADCOVER_SOURCE "/core/io", {"*.h", "*.cpp"}, QDir::Files,
                                QDirIterator::Subdirectories);
             files.hasNext();) {
            QFile file(files.next());
            QVERIFY(file.open(QIODevice::ReadOnly));
            const qsizetype level = fromTheBottom.indexOf(files.fileInfo().dir().dirName());
            for (const QRegularExpressionMatch& match :
                 include.globalMatch(QString(file.readAll()))) {
                QVERIFY2(fromTheBottom.indexOf(match.captured(1)) <= level,
                         qPrintable(file.fileName() + ": " + match.captured()));
                ++includes;
            }
        }
        QVERIFY(includes > 0);
    }
};

QUADCOVER_SUITE(IncludeOrderTest)

} // namespace quadcover::test

#include "include_order_test.moc"
