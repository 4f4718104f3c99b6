#include "core/io/shapes/coordinate_system.h"
#include "tests/io/demand_files.h"
#include "tests/support/program.h"

#include <QJsonArray>

#include <numbers>

namespace quadcover::test {
namespace {

constexpr const char* kGridHeader =
    "ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 5\nNODATA_value -9999\n";

} // namespace

class DemandFileTest : public QObject {
    Q_OBJECT

private:
    Scratch scratch_;

    std::filesystem::path grid(const QString& name, const char* rows) {
        return scratch_.write(name, QByteArray(kGridHeader) + rows);
    }

private slots:
    void aGridIsReadAsCountsOrAsADensity() {
        const std::filesystem::path file = grid("homes.asc", "1 -9999\n25 4\n");
        const LoadedScene counts = withDemandFrom(demandedField(), file);
        VERIFY_RELATIVE(computeCoverage(counts.scene).coveredDemand(), 4 * std::numbers::pi, 1e-13);
        VERIFY_CONTAINS(QString::fromStdString(counts.account.summaries().back()),
                        "read as counts; 30 in the file, 30 in the region");
        VERIFY_CONTAINS(warningsOf(counts), "no data for about 2");
        const LoadedScene density = withDemandFrom(demandedField(), file, {.isDensity = true});
        VERIFY_RELATIVE(computeCoverage(density.scene).regionDemand, 750.0, 1e-13);
    }

    void aGridMayStartWithNoData() {
        for (const char* rows : {"nan 2\n3 NaN\n", "null 2\n3 -nan\n"}) {
            VERIFY_RELATIVE(demandIn(withDemandFrom(demandedField(), grid("numpy.asc", rows))), 5.0,
                            1e-13);
        }
    }

    void theFilesOwnScaleOffsetAndUnitAreHeeded() {
        const LoadedScene loaded =
            withDemandFrom(demandedDistrict(), Tiff{.value = 10,
                                                    .describe =
                                                        [](GDALRasterBand& band) {
                                                            band.SetScale(0.5);
                                                            band.SetOffset(1);
                                                            band.SetUnitType("persons per hectare");
                                                        }}
                                                   .write(scratch_.path("scaled.tif")));
        const Coverage coverage = computeCoverage(loaded.scene);
        VERIFY_RELATIVE(coverage.coveredDemand(), 600 * coverage.coveredArea(), 1e-6);
        VERIFY_CONTAINS(warningsOf(loaded), "--counts overrules");
    }

    void aNameThatSpeaksAgainstTheReadingIsWarnedOf() {
        const std::filesystem::path file = Tiff().write(scratch_.path("population_density.tif"));
        VERIFY_CONTAINS(warningsOf(withDemandFrom(demandedDistrict(), file)), "use --density");
        QCOMPARE(warningsOf(withDemandFrom(demandedDistrict(), file, {.isDensity = true})), "");
        VERIFY_CONTAINS(warningsOf(withDemandFrom(demandedDistrict({{20, 0}, {21, 1}}), file)),
                        "none of its demand lies in the region");
    }

    void aConstantDensityInAnyProjectionGivesTheArea_data() {
        QTest::addColumn<QString>("crs");
        QTest::addColumn<QRectF>("pixels");
        QTest::addColumn<QPointF>("corner");
        QTest::newRow("UTM") << "EPSG:32632" << QRectF(2e5, 4.9e6, 3e5, 3e5) << QPointF(7, 45);
        QTest::newRow("Mercator") << "EPSG:3857" << QRectF(7e5, 5.5e6, 4e5, 4e5) << QPointF(7, 45);
        QTest::newRow("Mollweide")
            << "ESRI:54009" << QRectF(4e5, 5.2e6, 4e5, 4e5) << QPointF(7, 45);
        QTest::newRow("another datum") << "EPSG:4230" << QRectF(6, 44, 3, 3) << QPointF(7, 45);
        QTest::newRow("0 to 360") << "EPSG:4326" << QRectF(178, -19, 4, 4) << QPointF(179.5, -18);
        QTest::newRow("Fiji's grid")
            << "EPSG:3460" << QRectF(1.9e6, 3.7e6, 5e5, 5e5) << QPointF(179.5, -18);
    }
    void aConstantDensityInAnyProjectionGivesTheArea() {
        QFETCH(const QString, crs);
        QFETCH(const QRectF, pixels);
        QFETCH(const QPointF, corner);
        const QByteArray system = crs.toUtf8();
        const Tiff tiff{{{pixels.left(), pixels.top()}, {pixels.right(), pixels.bottom()}},
                        system.constData(),
                        100};
        const LoadedScene loaded = withDemandFrom(
            demandedDistrict({{corner.x(), corner.y()}, {corner.x() + 1, corner.y() + 1}}),
            tiff.write(scratch_.path("projected.tif")), {.isDensity = true});
        const Coverage coverage = computeCoverage(loaded.scene);
        VERIFY_RELATIVE(coverage.regionDemand, coverage.regionArea, 1e-6);
        VERIFY_RELATIVE(coverage.coveredDemand(), coverage.coveredArea(), 1e-6);
        const Project read =
            readProject({"a.qcov", projectBytes({loaded, {true, true}}).toStdString()});
        VERIFY_RELATIVE(computeCoverage(read.content.scene).coveredDemand(),
                        coverage.coveredDemand(), 1e-12);
    }

    void onlyTheRegionsWindowIsReadAndItHasALimit() {
        const std::filesystem::path world =
            Tiff{.box = Box::world(), .side = 43'200, .value = std::nullopt}.write(
                scratch_.path("world.tif"));
        const DemandAccount account =
            withDemandFrom(demandedDistrict(), world).account.demand.value_or(DemandAccount());
        QVERIFY(account.items > 120UL * 240 && account.items < 2UL * 120 * 240 && !account.inFile);
        VERIFY_CONTAINS(demandRefusal(demandedDistrict({{0, 0}, {100, 60}}), world),
                        "the limit is 120 million");
    }

    void unusableRastersAreRefusedWithTheRemedy() {
        VERIFY_CONTAINS(demandRefusal(demandedField(), grid("minus.asc", "1 2\n-3 4\n")),
                        "minus.asc: the pixel in row 2, column 1");
        VERIFY_CONTAINS(demandRefusal(demandedField(), grid("short.asc", "1 2\n3\n")), "short.asc");
        VERIFY_CONTAINS(demandRefusal(demandedField(), grid("word.asc", "1 2\nmany 4\n")),
                        "word.asc");
        const std::filesystem::path bands = Tiff{.bands = 2}.write(scratch_.path("bands.tif"));
        VERIFY_CONTAINS(demandRefusal(demandedDistrict(), bands), "--demand-field: ");
        QCOMPARE(demandRefusal(demandedDistrict(), bands, {.field = "2"}), "");
        VERIFY_CONTAINS(demandRefusal(demandedField(), bands, {.field = "2"}), "--planar");
        VERIFY_CONTAINS(
            demandRefusal(demandedDistrict(),
                          scratch_.write("cut.tif", scratch_.read("bands.tif").chopped(20)),
                          {.field = "2"}),
            "cut.tif: it is");
    }

    void aRasterLeadsToNoOtherFile() {
        const QByteArray other = Tiff().write(scratch_.path("other.tif")).c_str();
        const QByteArray link =
            "<VRTDataset rasterXSize='30' "
            "rasterYSize='30'><GeoTransform>6,0.1,0,47,0,-0.1</GeoTransform>"
            "<VRTRasterBand dataType='Float32' band='1'><SimpleSource><SourceFilename>" +
            other + "</SourceFilename></SimpleSource></VRTRasterBand></VRTDataset>";
        for (const char* name : {"link.vrt", "link.tif"}) {
            VERIFY_CONTAINS(demandRefusal(demandedDistrict(), scratch_.write(name, link)), name);
        }
    }

    void polygonsNeedTheirFieldAndPointsMayDoWithout() {
        const std::filesystem::path tracts = scratch_.write(
            "tracts.csv",
            "wkt,homes,people\n\"POLYGON ((-10 0, 10 0, 10 10, -10 10, -10 0))\",50,200\n");
        VERIFY_CONTAINS(demandRefusal(demandedField(), tracts), "people");
        const Coverage coverage =
            computeCoverage(withDemandFrom(demandedField(), tracts, {.field = "people"}).scene);
        VERIFY_RELATIVE(coverage.regionDemand, 100.0, 1e-13);
        VERIFY_RELATIVE(coverage.coveredDemand(), 4 * std::numbers::pi, 1e-13);

        const std::filesystem::path calls =
            scratch_.write("calls.csv", "x,y,calls\n1,1,5\n9,9,7\n2,2,\n");
        VERIFY_CONTAINS(warningsOf(withDemandFrom(demandedField(), calls)), "each point counts 1");
        QCOMPARE(computeCoverage(withDemandFrom(demandedField(), calls, {.field = "calls"}).scene)
                     .coveredDemand(),
                 5.0);
        VERIFY_CONTAINS(demandRefusal(demandedField(),
                                      scratch_.write("less.csv", "x,y,calls\n1,1,5\n9,9,-7\n"),
                                      {.field = "calls"}),
                        "less.csv, line 3");
    }

    void peopleJustOffTheCoastAreWarnedOf() {
        const std::filesystem::path towns =
            scratch_.write("towns.csv", "x,y,people\n1,1,50\n9,9,40\n10.03,5,10\n");
        QCOMPARE(warningsOf(withDemandFrom(demandedField(), towns, {.field = "people"}))
                     .count("10% of the demand in and around the region lies just outside"),
                 1);
    }

    void peopleInTheSeaOfABuiltInCoastAreWarnedOf() {
        const LoadedScene portugal = loadScene({}, {}, {.countries = {"Portugal"}});
        const auto warningsFor = [&](const QByteArray& rows) {
            const std::filesystem::path file =
                scratch_.write("iberia.csv", "lon,lat,people\n-8,39.5,700\n" + rows);
            return warningsOf(withDemandFrom(portugal, file, {.field = "people"}));
        };
        // Madrid and Badajoz, a few km over the border, are no fault of the outline.
        const QByteArray spain = "-3.7,40.4,5000\n-6.97,38.88,900\n";
        QCOMPARE(warningsFor(spain), "");
        QCOMPARE(warningsFor("-6.97,38.88,900\n"), "");
        VERIFY_CONTAINS(warningsFor(spain + "-9,40.1,300\n"), "30% of the demand");
        // Off the coast of Galicia.
        QCOMPARE(warningsFor(spain + "-8.95,42.1,300\n"), "");
    }

    void aDensityOnTheCoastStandsForNobodyAtSea() {
        const LoadedScene samoa = loadScene({}, {}, {.countries = {"Samoa"}});
        const std::filesystem::path file =
            Tiff{{{-172.1, -14.1}, {-171.6, -13.6}}, "EPSG:4326", 1}.write(
                scratch_.path("upolu.tif"));
        VERIFY_CONTAINS(warningsOf(withDemandFrom(samoa, file)), "just outside");
        QVERIFY(
            !warningsOf(withDemandFrom(samoa, file, {.isDensity = true})).contains("just outside"));
    }

    void anOrdinaryCutOfALargerFileIsNotWarnedOf() {
        const std::filesystem::path file = Tiff().write(scratch_.path("larger.tif"));
        QCOMPARE(warningsOf(withDemandFrom(demandedDistrict(), file)), "");
        QCOMPARE(warningsOf(withDemandFrom(demandedDistrict({{6.05, 44.6}, {8.95, 46.95}}), file)),
                 "");
    }

    void onlyAFileThatShouldFillTheRegionLacksData() {
        const auto warningsFor = [&](const QByteArray& content, const char* name,
                                     const char* field) {
            return warningsOf(
                withDemandFrom(demandedField(), scratch_.write(name, content), {.field = field}));
        };
        QCOMPARE(warningsFor("x,y,n\n1,1,5\n1,2,7\n", "two.csv", "n"), "");
        QCOMPARE(warningsFor("wkt,n\n\"POLYGON ((1 1, 2 1, 2 2, 1 2, 1 1))\",5\n"
                             "\"POLYGON ((2 1, 3 1, 3 2, 2 2, 2 1))\",6\n",
                             "squares.csv", "n"),
                 "");
        QCOMPARE(warningsFor("ncols 5\nnrows 2\nxllcorner 0\nyllcorner 0\ndx 2\ndy 5\n"
                             "NODATA_value -1\n3 -1 -1 4 -1\n-1 2 -1 -1 8\n",
                             "villages.asc", ""),
                 "");
        // A neighbour's raster, whose land lies on three sides of the region.
        VERIFY_CONTAINS(warningsFor("ncols 5\nnrows 3\nxllcorner 0\nyllcorner 0\ndx 2\ndy 3.4\n"
                                    "NODATA_value -1\n3 -1 -1 -1 4\n1 -1 -1 -1 8\n1 2 3 4 5\n",
                                    "neighbour.asc", ""),
                        "no data for about");
        VERIFY_CONTAINS(
            warningsFor("wkt,n\n\"POLYGON ((0 0, 10 0, 10 4, 0 4, 0 0))\",5\n", "south.csv", "n"),
            QRegularExpression("no data for about (5[89]|6[012])% of the region"));
        VERIFY_CONTAINS(
            warningsFor("ncols 1\nnrows 1\nxllcorner 4\nyllcorner 4\ncellsize 0.1\n1333860000\n",
                        "speck.asc", ""),
            "no data for nearly all");
    }

    void aLargeCountIsWrittenOut() {
        const LoadedScene loaded =
            withDemandFrom(demandedField(), grid("india.asc", "1333860000 0\n0 0\n"));
        VERIFY_CONTAINS(accountOf(loaded), "1,333,860,000 in the file");
    }

    void aMapThatJumpsIsStillMeasured_data() {
        QTest::addColumn<QString>("crs");
        QTest::addColumn<QRectF>("pixels");
        QTest::addColumn<QRectF>("region");
        QTest::addColumn<double>("tolerance");
        QTest::newRow("Mollweide near a pole")
            << "ESRI:54009" << QRectF(-18.1e6, -9.1e6, 36.2e6, 18.2e6) << QRectF(10, 60, 30, 29)
            << 1e-3;
        QTest::newRow("where ED50's shifts meet")
            << "EPSG:4230" << QRectF(-12, 33, 18, 13) << QRectF(-9, 36, 12, 7) << 1e-6;
    }
    void aMapThatJumpsIsStillMeasured() {
        QFETCH(const QString, crs);
        QFETCH(const QRectF, pixels);
        QFETCH(const QRectF, region);
        QFETCH(const double, tolerance);
        const auto boxOf = [](const QRectF& box) {
            return Box{{box.left(), box.top()}, {box.right(), box.bottom()}};
        };
        const QByteArray system = crs.toUtf8();
        const Coverage coverage =
            computeCoverage(withDemandFrom(demandedDistrict(boxOf(region)),
                                           Tiff{boxOf(pixels), system.constData(), 200}.write(
                                               scratch_.path("jumps.tif")),
                                           {.isDensity = true})
                                .scene);
        VERIFY_RELATIVE(coverage.regionDemand, coverage.regionArea, tolerance);
        VERIFY_RELATIVE(coverage.coveredDemand(), coverage.coveredArea(), tolerance);
    }

    void aPinnedDatumShiftHasNoStep() {
        CoordinateSystem system("EPSG:4230");
        system.pinDatumShift({{-12, 33}, {6, 46}});
        std::vector<Point> meridian;
        for (int i = 0; i <= 1300; ++i) {
            meridian.push_back({-5, 33 + i / 100.0});
        }
        system.toLonLat(meridian);
        // ED50 lies about 110 m east of WGS 84 there, and 1e-6 degrees are 9 cm.
        VERIFY_NEAR(meridian[700].x, -5.0013, 2e-4);
        for (std::size_t i = 1; i < meridian.size(); ++i) {
            VERIFY_NEAR(meridian[i].x, meridian[i - 1].x, 1e-6);
        }
    }

    void everyAnswerOfTheProgramHasIt() {
        const QStringList scene{
            scratch_.write("field.wkt", "POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0))").c_str(),
            scratch_.write("masts.csv", "x,y,r\n0,0,4\n").c_str(), "--demand",
            grid("all.asc", "1 0\n25 4\n").c_str()};
        const QJsonObject answer =
            runProgram(QStringList{"area", "--gaps", "--per-sensor", "--k", "2", "--json"} + scene)
                .json();
        for (const QJsonValue& covered : {answer["covered_demand"], answer["demand_at_least"][0],
                                          answer["per_sensor"][0]["unique_demand"]}) {
            VERIFY_RELATIVE(covered.toDouble(), 4 * std::numbers::pi, 1e-12);
        }
        VERIFY_RELATIVE(answer["gaps"][0]["demand"].toDouble(), 30 - 4 * std::numbers::pi, 1e-12);
        QCOMPARE(answer["read"]["demand"]["in_file"].toDouble(), 30.0);
        runProgram(
            QStringList{"export", "--what", "covered", "--out", scratch_.path("out.csv").c_str()} +
            scene);
        VERIFY_CONTAINS(QString(scratch_.read("out.csv")), ",12.5663706143");
    }

    void aProjectKeepsPointsAndPolygonsToTheLastBit() {
        LoadedScene loaded = demandedField();
        for (const Demand& demand :
             {Demand(Surface::Plane, std::vector<DemandPoint>{{{0.1, 1 / 3.0}, 0.1 + 0.2}}),
              Demand(Surface::Plane, {DemandPolygon{randomScene(1).region, 1 / 7.0}})}) {
            loaded.scene.demand = demand;
            const Project read =
                readProject({"a.qcov", projectBytes({loaded, {true}}).toStdString()});
            QVERIFY(computeCoverage(read.content.scene).demandAtLeast ==
                    computeCoverage(loaded.scene).demandAtLeast);
        }
    }
};

QUADCOVER_SUITE(DemandFileTest)

} // namespace quadcover::test

#include "demand_test.moc"
