#include "core/experiments/experiment.h"
#include "core/io/examples/examples.h"
#include "core/io/export/subjects.h"
#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QFile>
#include <QRegularExpression>

namespace quadcover::test {
namespace {

QString sourceText(const QString& path) {
    QFile file(QUADCOVER_SOURCE "/" + path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QSet<QString> wordsMatching(const char* pattern, const QString& text) {
    QSet<QString> words;
    for (const QRegularExpressionMatch& match : QRegularExpression(pattern).globalMatch(text)) {
        words << match.captured(match.lastCapturedIndex());
    }
    return words;
}

QSet<QString> flagsIn(const QString& text) {
    return wordsMatching("--[a-z][a-z-]*", text);
}

QString unmatched(const QSet<QString>& a, const QSet<QString>& b) {
    return (a - b).values().join(' ');
}

} // namespace

class ManualPageTest : public QObject {
    Q_OBJECT

private:
    QString page_ = sourceText("resources/desktop/quadcover.1").replace("\\-", "-");

private slots:
    void theManPageHasTheFlagsOfEachSubcommandAndNoOthers() {
        const QSet<QString> general = flagsIn(page_.left(page_.indexOf(".SH SUBCOMMANDS")) +
                                              page_.mid(page_.indexOf(".SH FLAGS")));
        QSet<QString> all = flagsIn(runProgram({"--help"}).output);
        for (const QString command :
             {"area", "compare", "render", "export", "place", "cover", "experiment"}) {
            const QSet<QString> flags = flagsIn(runProgram({command, "--help"}).output);
            const QSet<QString> own =
                flagsIn(page_.section(".SS " + command + '\n', 1).section("\n.S", 0, 0));
            QVERIFY(!own.isEmpty());
            QCOMPARE(unmatched(flags, own + general), "");
            QCOMPARE(unmatched(own, flags), "");
            all += flags;
        }
        QCOMPARE(unmatched(general, all), "");
    }

    void theManPageNamesEveryChoice() {
        const auto verifyListed = [this](const auto& choices, const char* heading) {
            QSet<QString> names;
            for (const auto& choice : choices) {
                names << QString::fromUtf8(choice.name);
            }
            QCOMPARE(
                unmatched(names,
                          wordsMatching("[a-z]+", page_.section(heading, 1).section(".\n", 0, 0))),
                "");
        };
        verifyListed(allExamples(), ".B --example");
        verifyListed(allSubjects(), ".B --what");
        verifyListed(allExperiments(), ".SS experiment");
        verifyListed(allMethods(), ".B --method");
    }

    void theSourcesThatTheManualNamesExist() {
        const QDir root(QUADCOVER_SOURCE);
        QString manual;
        for (const QString& name : QDir(root.filePath("docs")).entryList({"*.md"})) {
            manual += sourceText("docs/" + name);
        }
        const QSet<QString> paths =
            wordsMatching("`((?:app|ui|core|cmake|tests)/[A-Za-z_/.]+)`", manual);
        QVERIFY(paths.size() > 30);
        for (const QString& path : paths) {
            QVERIFY2(root.exists(path), qPrintable(path));
        }
    }
};

QUADCOVER_SUITE(ManualPageTest)

} // namespace quadcover::test

#include "manual_page_test.moc"
