#include "tests/support/program.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QJsonArray>

#include <numbers>

namespace quadcover::test {

class PlanningCommandTest : public QObject {
    Q_OBJECT

private:
    Scratch scratch_;

    QString file(const QString& name, const QByteArray& content) {
        return scratch_.write(name, content).c_str();
    }
    QString square() { return file("square.wkt", "POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0))"); }
    QString districts() {
        const auto feature = [](const char* name, int west) {
            return QString("{'type':'Feature','properties':{'name':'%1'},'geometry':{'type':'"
                           "Polygon','coordinates':[[[%2,0],[%3,0],[%3,1],[%2,1],[%2,0]]]}}")
                .arg(name)
                .arg(west)
                .arg(west + 1);
        };
        return file("districts.geojson",
                    QString("{'type':'FeatureCollection','features':[%1,%2,%3]}")
                        .arg(feature("A", 0), feature("B", 1), feature("A", 2))
                        .replace('\'', QChar(0x22))
                        .toUtf8());
    }

private slots:
    void areaAnswersEveryPlanningQuestion() {
        const QJsonObject answer =
            runProgram({"area", square(), file("a.csv", "name,x,y,r\nbig,5,5,5\n,5,5,1\n"),
                        "--per-sensor", "--gaps", "--redundant", "--json"})
                .json();
        VERIFY_RELATIVE(answer["per_sensor"][0]["unique_area"].toDouble(), 24 * std::numbers::pi,
                        1e-14);
        QCOMPARE(answer["per_sensor"][1]["name"].toString(), "#2");
        QCOMPARE(answer["gaps"].toArray().size(), 4);
        QCOMPARE(answer["redundant"], QJsonArray({QJsonObject{{"number", 2}, {"name", "#2"}}}));
    }

    void zonesGatherTheFeaturesOfOneValue() {
        const QStringList scene{"area", districts(), file("b.csv", "lon,lat,radius_km\n1,0.5,20\n"),
                                "--json", "--zones"};
        const QJsonObject answer = runProgram(scene + QStringList{"NAME"}).json();
        const QJsonArray zones = answer["zones"].toArray();
        QCOMPARE(zones.size(), 2);
        VERIFY_RELATIVE(zones[0]["region_area"].toDouble(), 2 * zones[1]["region_area"].toDouble(),
                        1e-7);
        VERIFY_RELATIVE(zones[1]["covered_area"].toDouble(), answer["covered_area"].toDouble() / 2,
                        1e-6);
        QVERIFY(answer["warnings"].toArray().isEmpty());
        const QJsonObject clipped =
            runProgram(scene + QStringList{"name", "--bbox=0.5,0,1.5,1"}).json();
        VERIFY_RELATIVE(clipped["zones"][0]["region_area"].toDouble(),
                        clipped["region_area"].toDouble() / 2, 1e-7);
        QCOMPARE(runProgram(scene + QStringList{""}).exitCode, 2);
        const ProgramRun wrong = runProgram(scene + QStringList{"nmae"});
        QCOMPARE(wrong.exitCode, 1);
        VERIFY_CONTAINS(wrong.errors, "districts.geojson: it has no field");
    }

    void placedSensorsReadBackToTheSameFigure() {
        for (const QStringList& scene :
             {QStringList{square(), file("c.csv", "name,x,y,r,owner\nNew 1,2,2,3,A\n"), "--radius",
                          "1.7"},
              QStringList{districts(), file("d.csv", "lon,lat\n1,0.5\n"), "--radius", "30km"}}) {
            const QString out = scratch_.path("out.csv").c_str();
            const QJsonObject placed = runProgram(QStringList{"place", "--count", "9", "--effort",
                                                              "0.02", "--json", "--out", out} +
                                                  scene)
                                           .json();
            QCOMPARE(placed["placed"].toArray().size(), 9);
            QCOMPARE(placed["placed"][0]["name"].toString(),
                     scene[0] == square() ? "New 2" : "New 1");
            QVERIFY(placed["covered_area"].toDouble() > placed["covered_area_before"].toDouble());
            const QJsonObject again = runProgram({"area", scene[0], out, "--json"}).json();
            QVERIFY(again["covered_area"].toDouble() == placed["covered_area"].toDouble());
            QCOMPARE(again["sensors"], 10);
        }
    }

    void placeBringsExportedSharesUpToDate() {
        const QString shares = scratch_.path("shares.csv").c_str();
        runProgram({"export", square(), file("f.csv", "x,y,r,owner\n0,0,1,A\n"), "--what", "shares",
                    "--out", shares});
        QCOMPARE(runProgram({"place", square(), shares, "--move", "all", "--out", shares}).exitCode,
                 0);
        QFile written(shares);
        QVERIFY(written.open(QIODevice::ReadOnly));
        VERIFY_CONTAINS(QString(written.readLine()), "radius,area,unique,owner");
        VERIFY_RELATIVE(written.readLine().split(',').at(4).toDouble(), std::numbers::pi, 1e-9);
        runProgram({"export", square(), file("g.csv", "x,y,r,area,unique\n0,0,1,North,yes\n"),
                    "--what", "shares", "--out", shares});
        VERIFY_CONTAINS(QString(scratch_.read("shares.csv")), ",North,yes");
    }

    void planarGisFilesReadBackOnThePlane() {
        for (const char* name : {"out.gpkg", "out.geojson", "out.shp"}) {
            const QString out = scratch_.path(name).c_str();
            QCOMPARE(runProgram({"place", square(), "--count", "1", "--radius", "1", "--out", out})
                         .exitCode,
                     0);
            VERIFY_RELATIVE(
                runProgram({"area", square(), out, "--json"}).json()["covered_area"].toDouble(),
                std::numbers::pi, 1e-9);
            const QString disk = file("h.csv", "x,y,r\n5,5,1\n");
            runProgram({"export", square(), disk, "--what", "covered", "--out", out});
            QCOMPARE(runProgram({"area", out, disk, "--json"}).json()["unit"].toString(), "unit2");
        }
    }

    void placeMovesTheNamedSensors() {
        const QStringList scene{"place", square(),
                                file("e.csv", "name,x,y,r\na,0,0,1\n\"b, c\",0,0,1\nc,0,0,1\n"),
                                "--json"};
        const QJsonObject answer = runProgram(scene + QStringList{"--move", "a,3"}).json();
        VERIFY_RELATIVE(answer["covered_area"].toDouble(), 2.25 * std::numbers::pi, 1e-9);
        QCOMPARE(answer["placed"][1]["name"].toString(), "c");
        QCOMPARE(runProgram(scene + QStringList{"--move", "b, c"})
                     .json()["placed"][0]["name"]
                     .toString(),
                 "b, c");
        QCOMPARE(runProgram(scene + QStringList{"--move", "d"}).exitCode, 2);
        QCOMPARE(runProgram(scene + QStringList{"--count", "2"}).exitCode, 2);
        QCOMPARE(runProgram(scene).exitCode, 2);
    }

    void aCoverReadsBackAsFull() {
        const QString out = scratch_.path("cover.csv").c_str();
        const QJsonObject answer = runProgram({"cover", square(), "--count", "4", "--effort", "0.1",
                                               "--out", out, "--json"})
                                       .json();
        VERIFY_RELATIVE(answer["radius"].toDouble(), 2.5 * std::numbers::sqrt2, 1e-8);
        VERIFY_RELATIVE(answer["farthest"].toDouble(), 2.5 * std::numbers::sqrt2, 1e-8);
        QCOMPARE(runProgram({"area", square(), out, "--gaps", "--json"}).json()["gaps"],
                 QJsonArray());
        for (const QStringList& wrong : {QStringList(),
                                         {"--count", "2", "--radius", "1"},
                                         {"--radius", "1", "--target", "95"}}) {
            QCOMPARE(runProgram(QStringList{"cover", square()} + wrong).exitCode, 2);
        }
    }

    void theCurveMayNotReplaceTheSensors() {
        const QString out = scratch_.path("both.csv").c_str();
        QVERIFY(QFile::link(out, scratch_.path("link.csv").c_str()));
        for (const char* curve : {"both.csv", "./both.csv", "link.csv"}) {
            const ProgramRun run =
                runProgram({"place", square(), "--count", "1", "--radius", "1", "--out", out,
                            "--curve", scratch_.path(curve).c_str()});
            QCOMPARE(run.exitCode, 2);
            VERIFY_CONTAINS(run.errors, "a file of its own");
        }
    }

    void noMoreArePlacedThanReachEverything() {
        const ProgramRun run = runProgram(
            {"place", square(), "--count", "50", "--radius", "3.6", "--effort", "0.1", "--json"});
        QCOMPARE(run.json()["count"], 4);
        QCOMPARE(run.json()["placed"].toArray().size(), 4);
        VERIFY_CONTAINS(run.errors, "only 4 of the 50 new sensors");
    }

    void chosenCandidatesKeepTheirNamesAndColumns() {
        const QStringList scene{
            "cover",
            square(),
            "--candidates",
            file("sites.csv", "name,x,y,r,rent\nHill,5,5,4,900\nMill,5,4,1,200\nPier,0,0,3,450\n"),
            "--json",
            "--target"};
        const QJsonObject answer =
            runProgram(scene + QStringList{"55%", "--out", scratch_.path("chosen.csv").c_str(),
                                           "--curve", scratch_.path("curve.csv").c_str(), "--curve",
                                           scratch_.path("curve.svg").c_str()})
                .json();
        QCOMPARE(answer["count"], 2);
        QCOMPARE(answer["bound"], 2);
        QCOMPARE(answer["optimal"], true);
        VERIFY_RELATIVE(answer["curve"][1]["covered_area"].toDouble(), 16 * std::numbers::pi,
                        1e-12);
        VERIFY_CONTAINS(QString(scratch_.read("chosen.csv")), "Pier,0,0,3,450");
        VERIFY_CONTAINS(QString(scratch_.read("curve.csv")), "\n1,50.265482457");
        VERIFY_CONTAINS(QString(scratch_.read("curve.svg")), "New sensors");
        const ProgramRun tooMuch = runProgram(scene + QStringList{"60%"});
        QCOMPARE(tooMuch.exitCode, 1);
        VERIFY_CONTAINS(tooMuch.errors, "reach only 57.3");
    }
};

QUADCOVER_SUITE(PlanningCommandTest)

} // namespace quadcover::test

#include "planning_test.moc"
