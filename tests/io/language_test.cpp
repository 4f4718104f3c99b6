#include "core/io/text/language.h"
#include "core/io/text/number_format.h"
#include "tests/support/program.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

namespace quadcover::test {
namespace {

struct Phrase {
    QString context;
    QString source;
    /// Empty while it is unfinished.
    QString translation{};
};

QList<Phrase> phrasesIn(const QByteArray& catalogue) {
    QList<Phrase> phrases;
    QString context;
    for (QXmlStreamReader xml(catalogue); !xml.atEnd(); xml.readNext()) {
        const QString name = xml.isStartElement() ? xml.name().toString() : QString();
        if (name == "name") {
            context = xml.readElementText();
        } else if (name == "source") {
            phrases.push_back({context, xml.readElementText()});
        } else if (name == "translation" && !xml.attributes().hasAttribute("type")) {
            phrases.back().translation = xml.readElementText();
        }
    }
    return phrases;
}

/// Placeholders, flags, markup and the mark of a mnemonic, in any order.
QStringList fixedPartsOf(const QString& text) {
    QStringList parts;
    for (const QRegularExpressionMatch& match :
         QRegularExpression("%L?[1-9]|--[a-z][a-z-]*|</?[a-z0-9]+>|&").globalMatch(text)) {
        parts << match.captured();
    }
    parts.sort();
    return parts;
}

} // namespace

class LanguageTest : public QObject {
    Q_OBJECT

private slots:
    void everyPhraseOfTheSourceIsTranslatedAndKeepsItsPlaceholders() {
        const Scratch scratch;
        QStringList arguments{"-I",  ".",    "-locations", "none", "-no-obsolete",
                              "app", "core", "ui",         "-ts"};
        for (const Language& language : std::span(kLanguages).subspan(1)) {
            const QString name = QString("quadcover_%1.ts").arg(language.code);
            QVERIFY(
                QFile::copy(QUADCOVER_SOURCE "/translations/" + name, scratch.path(name).c_str()));
            arguments << scratch.path(name).c_str();
        }
        QProcess lupdate;
        lupdate.setWorkingDirectory(QUADCOVER_SOURCE);
        lupdate.start(QUADCOVER_LUPDATE, arguments);
        QVERIFY(lupdate.waitForFinished(-1) && lupdate.exitCode() == 0);
        for (const Language& language : std::span(kLanguages).subspan(1)) {
            const QList<Phrase> phrases =
                phrasesIn(scratch.read(QString("quadcover_%1.ts").arg(language.code)));
            QVERIFY(phrases.size() > 800);
            for (const Phrase& phrase : phrases) {
                QVERIFY2(!phrase.translation.isEmpty(),
                         qPrintable("untranslated: " + phrase.source));
                QVERIFY2(fixedPartsOf(phrase.translation) == fixedPartsOf(phrase.source),
                         qPrintable("mangled: " + phrase.translation));
                // No class of the program would ask for it under another name.
                QVERIFY2(phrase.context.startsWith("quadcover::") || phrase.context == "Message" ||
                             phrase.context == "Titles",
                         qPrintable(phrase.context + ": " + phrase.source));
            }
        }
    }

    void spanishGroupsMillionsButNotThousands() {
        const NumberFormat spanish((QLocale("es")));
        QCOMPARE(spanish.area(1526744.73, 2e6), "1.526.744,73");
        QCOMPARE(spanish.count(4965), "4965");
    }

    void theSystemsLanguageIsMatchedByItsFirstPart() {
        QCOMPARE(languageFor(QLocale("es_MX")), "es");
        QCOMPARE(languageFor(QLocale("zh_SG")), "zh_CN");
        QCOMPARE(languageFor(QLocale("de_DE")), "en");
    }

    void theCommandLineTranslatesItsWordsAndNeverItsNumbers() {
        VERIFY_CONTAINS(runProgram({"area", "none.wkt", "none.csv"}, "zh_CN.UTF-8").errors,
                        "没有这个文件");
        VERIFY_CONTAINS(runProgram({"area", "--help"}, "es_ES.UTF-8").output,
                        "Muestra el área cubierta");
        const Scratch scratch;
        const auto outputs = [&](const QString& locale) {
            const ProgramRun csv = runProgram({"export", "--example", "lake", "--what", "shares",
                                               "--out", scratch.path("a.csv").c_str()},
                                              locale);
            QJsonObject answer = runProgram({"area", "--example", "lake", "--json"}, locale).json();
            answer.remove("seconds");
            return std::tuple(csv.exitCode, answer, scratch.read("a.csv"));
        };
        QVERIFY(outputs("es_ES.UTF-8") == outputs("C") && std::get<0>(outputs("C")) == 0);
        QCOMPARE(runProgram({"render", "--example", "lake", "--view", "1,1,2,2", "--out",
                             scratch.path("a.svg").c_str()},
                            "es_ES.UTF-8")
                     .exitCode,
                 0);
        VERIFY_CONTAINS(scratch.read("a.svg"), ">1.4<");
        VERIFY_CONTAINS(scratch.read("a.svg"), "Región");
    }
};

QUADCOVER_SUITE(LanguageTest)

} // namespace quadcover::test

#include "language_test.moc"
