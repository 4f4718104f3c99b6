// The command line of release 0.1. These lists never shrink. Its project files are in
// project_test.cpp.

#include "tests/support/program.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace quadcover::test {

class FirstReleaseTest : public QObject {
    Q_OBJECT

private slots:
    void everyFlagIsStillThere_data() {
        const QString scene = "bbox columns crs decimal encoding example land layer planar radius "
                              "radius-unit seam sensors-crs sensors-layer strict where ";
        const QString method =
            "constant epsilon k max-samples method min-samples sample-epsilon seed threads ";
        QTest::addColumn<QString>("flags");
        QTest::newRow("area") << scene + method + "gaps json per-sensor redundant repeat zones";
        QTest::newRow("compare") << scene + "budget json epsilon constant max-samples min-samples "
                                            "sample-epsilon seed threads";
        QTest::newRow("experiment") << "json out quick seed threads";
        QTest::newRow("export") << scene + method + "budget out tolerance what zones";
        QTest::newRow("place")
            << scene + "count effort inside json move out seed sensors-radius threads";
        QTest::newRow("render") << scene + method +
                                       "budget chart colour dpi font-size frames greyscale layers "
                                       "out playback preset size title transparent view zones";
    }
    void everyFlagIsStillThere() {
        QFETCH(const QString, flags);
        const QString help = runProgram({QTest::currentDataTag(), "--help"}).output;
        for (const QString& flag : flags.split(' ')) {
            QVERIFY2(help.contains(QRegularExpression("\n +--" + flag + "[ ,\n]")),
                     qPrintable(flag));
        }
    }

    void everyKeyIsStillThere_data() {
        const QString answer =
            "region_area covered_area covered_fraction unit at_least sensors warnings seconds ";
        QTest::addColumn<QString>("keys");
        QTest::newRow("area --method aqbf --per-sensor --redundant --gaps")
            << answer + "method samples error_bound cells.interior cells.exterior cells.boundary "
                        "per_sensor.name per_sensor.area per_sensor.unique_area redundant "
                        "gaps.area gaps.x gaps.y";
        QTest::newRow("place --count 1 --radius 1 --effort 0.01")
            << answer + "covered_area_before placed.name placed.x placed.y placed.radius";
        QTest::newRow("compare --budget 0.05")
            << "region_area covered_area methods.name methods.covered_area methods.relative_error "
               "methods.seconds methods.complete methods.trace";
    }
    void everyKeyIsStillThere() {
        QFETCH(const QString, keys);
        const QJsonObject answer = runProgram(QString(QTest::currentDataTag()).split(' ') +
                                              QStringList{"--example", "lake", "--json"})
                                       .json();
        for (const QString& key : keys.split(' ')) {
            QJsonValue value = answer;
            for (const QString& step : key.split('.')) {
                value = (value.isArray() ? value.toArray().at(0) : value).toObject().value(step);
            }
            QVERIFY2(!value.isUndefined(), qPrintable(key));
        }
    }

    void everyNameIsStillTaken() {
        const Scratch scratch;
        const auto succeeds = [&](const QString& words, const char* out) {
            return runProgram(words.split(' ') +
                              QStringList{"--example", "lake", "--out", scratch.path(out).c_str()})
                       .exitCode == 0;
        };
        for (const QString what : {"covered", "levels", "gaps", "cells", "sensors", "shares"}) {
            QVERIFY2(succeeds("export --epsilon 0.01 --what " + what, "a.csv"), qPrintable(what));
        }
        QVERIFY(succeeds("render --colour rule --preset one-column --epsilon 0.01 --layers "
                         "grid,region,outline,gaps,heatmap,cells,interior,exterior,boundary,method,"
                         "samples,sensors",
                         "a.svg"));
        QVERIFY(succeeds("render --chart multiplicity --preset slide", "b.svg"));
        for (const char* method : {"exact", "aqbf", "mc", "grid", "subdivision", "quadrature",
                                   "triangulation", "boundary", "cgal"}) {
            QCOMPARE(
                runProgram({"area", "--example", "rosette", "--epsilon", "0.1", "--method", method})
                    .exitCode,
                0);
        }
        QCOMPARE(runProgram({"area", "none.wkt", "none.csv"}).exitCode, 1);
        QCOMPARE(runProgram({"area", "--none"}).exitCode, 2);
    }
};

QUADCOVER_SUITE(FirstReleaseTest)

} // namespace quadcover::test

#include "release_0_1_test.moc"
