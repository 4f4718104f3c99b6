#include "tests/support/program.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QJsonArray>

#include <numbers>

namespace quadcover::test {

/// Filters, more lists of sensors, and zones of their own, on the command line.
class ListsTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

    [[nodiscard]] QString file(const QString& name, const QByteArray& content) const {
        return scratch_.write(name, content).c_str();
    }

    [[nodiscard]] ProgramRun run(const QString& command, const QStringList& flags) const {
        return runProgram(
            QStringList{command, file("square.wkt", "POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0))"),
                        file("masts.csv", "name,x,y,radius,Radio,live\nA,2,2,1,LTE,yes\nB,5,2,1,"
                                          "GSM,1\nC,8,2,1,LTE,no\nD,x,2,1,UMTS,no\n")} +
            flags);
    }

private slots:
    void sensorsAreFilteredByTheRulesOfWhere_data() {
        QTest::addColumn<QStringList>("tests");
        QTest::addColumn<int>("kept");
        QTest::newRow("a heading in any case") << QStringList{"radio=lte"} << 2;
        QTest::newRow("a number") << QStringList{"5=GSM"} << 1;
        QTest::newRow("either value") << QStringList{"Radio=LTE", "5=GSM"} << 3;
        QTest::newRow("both columns") << QStringList{"Radio=LTE", "live=true"} << 1;
        QTest::newRow("the same number") << QStringList{"x=5.0"} << 1;
    }

    void sensorsAreFilteredByTheRulesOfWhere() {
        const QFETCH(QStringList, tests);
        const QFETCH(int, kept);
        QStringList flags{"--json"};
        for (const QString& test : tests) {
            flags << "--sensors-where" << test;
        }
        const QJsonObject answer = run("area", flags).json();
        QCOMPARE(answer["sensors"], kept);
        QCOMPARE(answer["read"]["sensors"]["filtered"], 4 - kept);
        VERIFY_RELATIVE(answer["covered_area"].toDouble(), kept * std::numbers::pi, 1e-12);
        QVERIFY(answer["warnings"].toArray().isEmpty());
    }

    void aFilterThatKeepsNothingIsRefused() {
        VERIFY_CONTAINS(run("area", {"--sensors-where", "Radio=LTF"}).errors,
                        "nearest values are \"LTE\"");
        VERIFY_CONTAINS(run("area", {"--sensors-where", "Radoi=LTE"}).errors,
                        "no column \"Radoi\"");
        VERIFY_CONTAINS(
            run("area", {"--sensors-where", "Radio=GSM", "--sensors-where", "live=no"}).errors,
            "at once");
        QCOMPARE(run("area", {"--sensors-where", "LTE"}).exitCode, 2);
    }

    void aFilteredListIsNotWrittenOverItsFile() {
        const ProgramRun placed =
            run("place", {"--sensors-where", "Radio=LTE", "--count", "1", "--radius", "1", "--out",
                          scratch_.path("masts.csv").c_str()});
        QVERIFY(placed.exitCode > 0);
        QVERIFY(scratch_.read("masts.csv").contains("GSM"));
    }

    void aFilterMayKeepNothingOfOneList() {
        const QString more = file("more.csv", "x,y,radius,Radio\n5,8,2,NR\n");
        for (const auto& [radio, kept] : {std::pair("Radio=NR", 1), {"Radio=LTE", 2}}) {
            const QJsonObject answer =
                run("area", {"--add-sensors", more, "--sensors-where", radio, "--json"}).json();
            QCOMPARE(answer["sensors"], kept);
            VERIFY_CONTAINS(answer["warnings"][0].toString(), "no row has");
        }
        QCOMPARE(run("area", {"--add-sensors", more, "--sensors-where", "Radio=6G"}).exitCode, 1);
    }

    void aSecondListJoinsTheFirst() {
        const QString more = file("more.csv", "y;x;radius;owner;Radio\n8;5;2;city;NR\n");
        const QJsonObject answer = run("area", {"--add-sensors", more, "--json"}).json();
        VERIFY_RELATIVE(answer["covered_area"].toDouble(), 7 * std::numbers::pi, 1e-12);
        QCOMPARE(answer["read"]["added_sensors"][0]["rows"], 1);
        QCOMPARE(run("export", {"--add-sensors", more, "--what", "sensors", "--out",
                                scratch_.path("all.csv").c_str()})
                     .exitCode,
                 0);
        VERIFY_CONTAINS(scratch_.read("all.csv"), "Radio,live,owner,file");
        VERIFY_CONTAINS(scratch_.read("all.csv"), "LTE,yes,,masts.csv");
        VERIFY_CONTAINS(scratch_.read("all.csv"), "NR,,city,more.csv");
        VERIFY_CONTAINS(
            run("area", {"--add-sensors", file("earth.csv", "lon,lat,radius_km\n1,1,1\n")}).errors,
            "on the plane");
    }

    void zonesOfTheirOwnAreCutToTheRegion() {
        const QString zones =
            file("zones.csv", "name,wkt\nwest,\"POLYGON ((-5 -5, 5 -5, 5 15, -5 15, -5 -5))\"\n"
                              "east,\"POLYGON ((5 0, 10 0, 10 10, 5 10, 5 0))\"\nfar,\"POLYGON "
                              "((20 0, 30 0, 30 10, 20 0))\"\n");
        const QJsonObject answer =
            run("area", {"--zones-file", zones, "--zones", "name", "--json"}).json();
        QCOMPARE(answer["zones"].toArray().size(), 2);
        VERIFY_RELATIVE(answer["zones"][0]["region_area"].toDouble(), 50, 1e-12);
        VERIFY_RELATIVE(answer["zones"][0]["covered_area"].toDouble(), 1.5 * std::numbers::pi,
                        1e-12);
        QCOMPARE(answer["read"]["zones"]["outside"], 1);
        QCOMPARE(run("area", {"--zones-file", zones}).exitCode, 2);
        VERIFY_CONTAINS(
            run("area", {"--zones-file", file("bare.wkt", "POLYGON ((0 0, 1 0, 1 1, 0 0))"),
                         "--zones", "name"})
                .errors,
            "with a field");
    }

    void aCountryStandsForTheRegionsFile() {
        VERIFY_CONTAINS(
            runProgram({"area", "--country", "EC", "--crs", "EPSG:32717", "a.csv"}).errors,
            "--sensors-crs");
        const QString masts = file("quito.csv", "lon,lat,radius_km\n-78.5,-0.2,10\n");
        const QJsonObject answer = runProgram({"area", "--country", "ecuador", "--country", "PE",
                                               masts, "--zones", "iso_a2", "--json"})
                                       .json();
        VERIFY_RELATIVE(answer["covered_area"].toDouble(), 100 * std::numbers::pi, 1e-5);
        QCOMPARE(answer["zones"][1]["name"], "PE");
        QCOMPARE(runProgram({"area", "--country", "EC", masts, masts}).exitCode, 2);
        QCOMPARE(runProgram({"area", "--country", "EC", "--example", "paper"}).exitCode, 2);
    }

    void anUnusedRadiusIsTold() {
        VERIFY_CONTAINS(run("place", {"--move", "A", "--radius", "3", "--effort", "0.01"}).errors,
                        "--radius is not used");
    }

    void numbersLineUpOnTheTerminal() {
        const QString masts = file("sizes.csv", "x,y,radius\n5,5,4\n0.5,0.5,0.2\n");
        const QStringList lines =
            runProgram({"area", scratch_.path("square.wkt").c_str(), masts, "--per-sensor"})
                .output.trimmed()
                .split('\n');
        VERIFY_CONTAINS(lines.at(lines.size() - 2), "50.26");
        QCOMPARE(lines.back().indexOf('.'), lines.at(lines.size() - 2).indexOf('.'));
        QVERIFY(!runProgram({"render", "--help"}).output.contains("xcludes"));
    }

    void aPlainFigureOfFilesNeitherSamplesNorShowsCells() {
        const auto figure = [this](const QStringList& flags) {
            const ProgramRun result =
                run("render", flags + QStringList{"--sensors-where", "Radio=LTE", "--max-samples",
                                                  "1", "--out", scratch_.path("a.svg").c_str()});
            return result.errors + scratch_.read("a.svg");
        };
        QVERIFY(!figure({}).contains("Boundary cell"));
        VERIFY_CONTAINS(figure({}), "Sensor");
        VERIFY_CONTAINS(figure({"--look", "quadtree"}), "Boundary cell");
        VERIFY_CONTAINS(figure({"--look", "gaps"}), "Uncovered");
        VERIFY_CONTAINS(figure({"--look", "gaps", "--layers", "grid"}), "give one of them");
        VERIFY_CONTAINS(figure({"--look", "gaps", "--chart", "time"}), "does not go with --chart");
        const QStringList paper{"render",
                                "--example",
                                "paper",
                                "--max-samples",
                                "100",
                                "--out",
                                scratch_.path("b.png").c_str()};
        QCOMPARE(runProgram(paper).errors, "");
        VERIFY_CONTAINS(runProgram(paper + QStringList{"--colour", "samples"}).errors, "samples");
    }
};

QUADCOVER_SUITE(ListsTest)

} // namespace quadcover::test

#include "lists_test.moc"
