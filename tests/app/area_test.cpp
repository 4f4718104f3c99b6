#include "tests/support/files.h"
#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QJsonArray>

#include <numbers>

namespace quadcover::test {

class AreaCommandTest : public QObject {
    Q_OBJECT

private:
    Scratch scratch_;
    QString region_ = scratch_.write("square.wkt", "POLYGON((0 0,100 0,100 100,0 100))").c_str();
    QString sensors_ = scratch_.write("disks.csv", "x,y,r\n50,50,20\n50,50,10\n").c_str();

private slots:
    void jsonHasEveryKeyAndDigit() {
        const QJsonObject result =
            runProgram({"area", region_, sensors_, "--k", "2", "--repeat", "2", "--json"}).json();
        QCOMPARE(result.keys().join(' '), "at_least cells covered_area covered_fraction method "
                                          "read region_area samples seconds sensors unit warnings");
        VERIFY_RELATIVE(result["covered_area"].toDouble(), 400 * std::numbers::pi, 1e-15);
        VERIFY_RELATIVE(result["at_least"].toArray().at(1).toDouble(), 100 * std::numbers::pi,
                        1e-15);
        QCOMPARE(result["unit"].toString(), "unit2");
    }

    void theTableIsReadable() {
        const ProgramRun run = runProgram({"area", region_, sensors_, "--bbox=0,0,50,100"});
        VERIFY_CONTAINS(run.output,
                        "Covered  628.3185 unit2 (12.57%)\nRegion   5,000.0000 unit2\n");
        QCOMPARE(run.errors, "");
    }

    void theAnswerSaysWhatWasRead() {
        const QString district = scratch_.write("district.geojson", kDistrict).c_str();
        const QString masts =
            scratch_
                .write("masts.csv",
                       "lon,lat,Range,Range units\n7.2,45.1,4,km\n7.5,45.5,2,km\n7.5,?,2,km\n")
                .c_str();
        const QString text = runProgram({"area", district, masts}).output;
        VERIFY_CONTAINS(text, "district.geojson: 1 polygon; EPSG:4326\n");
        VERIFY_CONTAINS(text,
                        "masts.csv: 2 sensors; x = lon, y = lat, radius = Range, in km from the "
                        "column \"Range units\"; rows skipped: 1\n");
        const QJsonValue read = runProgram({"area", district, masts, "--json"}).json()["read"];
        QCOMPARE(read["region"]["format"], "GeoJSON");
        QCOMPARE(read["region"]["crs"], "EPSG:4326");
        QCOMPARE(read["region"]["polygons"], 1);
        QCOMPARE(read["sensors"]["rows"], 2);
        QCOMPARE(read["sensors"]["skipped"], 1);
        QCOMPARE(read["sensors"]["columns"].toObject(),
                 (QJsonObject{{"x", "lon"}, {"y", "lat"}, {"radius", "Range"}}));
        QCOMPARE(read["sensors"]["radius_unit"], "km");
        QVERIFY(runProgram({"area", region_, sensors_, "--json"})
                    .json()
                    .value("read")["sensors"]["radius_unit"]
                    .isNull());
        VERIFY_CONTAINS(runProgram({"area", district, masts, "--radius", "900"}).output,
                        "radius = 900 for all, in m, assumed");
    }

    void noControlCharacterFromAFileReachesTheTerminal() {
        const QString sensors =
            scratch_
                .write("\x1B[2J.csv",
                       "name,x,y,radius\x1B\n\x1B[31m\xC2\x9B\x7F\xE2\x80\xAE,5,5,1\nb,\a,5,1\n")
                .c_str();
        for (const QStringList& flags :
             {QStringList{"--per-sensor"}, {"--per-sensor", "--json"}, {"--strict"}}) {
            const ProgramRun run = runProgram(QStringList{"area", region_, sensors} + flags);
            VERIFY_CONTAINS(run.errors, "[2J.csv, line 3");
            QVERIFY(std::ranges::none_of(run.output + run.errors, [](QChar c) {
                return c != '\n' && c.category() == QChar::Other_Control;
            }));
        }
    }

    void warningsGoToBothStreams() {
        const ProgramRun run = runProgram(
            {"area", "--example", "paper", "--method", "aqbf", "--max-samples", "1e4", "--json"});
        VERIFY_CONTAINS(run.errors, "warning");
        QCOMPARE(run.json()["warnings"].toArray().size(), 1);
        QVERIFY(run.json()["error_bound"].toDouble() > 0);
    }

    void exitCodesTellInputFromUsage_data() {
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<int>("code");
        QTest::addColumn<QString>("words");
        QTest::newRow("missing file") << QStringList{"nowhere.wkt", sensors_} << 1 << "nowhere.wkt";
        QTest::newRow("window misses")
            << QStringList{region_, sensors_, "--bbox=-9,-9,-1,-1"} << 1 << "--bbox";
        QTest::newRow("no sensors") << QStringList{region_} << 2 << "sensor file";
        QTest::newRow("short window")
            << QStringList{region_, sensors_, "--bbox=1,2,3"} << 2 << "W,S,E,N";
        QTest::newRow("unknown flag") << QStringList{region_, sensors_, "--fast"} << 2 << "--fast";
        QTest::newRow("unknown example") << QStringList{"--example", "moon"} << 2 << "caribbean";
        QTest::newRow("range") << QStringList{region_, sensors_, "--epsilon", "0"} << 2
                               << "epsilon is 0";
        QTest::newRow("negative seed")
            << QStringList{region_, sensors_, "--seed=-1"} << 2 << "whole number";
    }

    void exitCodesTellInputFromUsage() {
        const QFETCH(QStringList, arguments);
        const QFETCH(int, code);
        const QFETCH(QString, words);
        const ProgramRun run = runProgram(QStringList{"area"} + arguments);
        QCOMPARE(run.exitCode, code);
        VERIFY_CONTAINS(run.errors, words);
        QCOMPARE(run.output, "");
    }
};

QUADCOVER_SUITE(AreaCommandTest)

} // namespace quadcover::test

#include "area_test.moc"
