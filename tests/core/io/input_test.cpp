#include "core/coverage.h"
#include "core/geometry/diameter.h"
#include "core/io/examples.h"
#include "core/io/input.h"
#include "core/io/regions/repair.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <gdal_priv.h>
#include <gdal_utils.h>
#include <zlib.h>

namespace quadcover::test {
namespace {

constexpr const char* kDistrict =
    R"({"type":"Polygon","coordinates":[[[7,45],[8,45],[8,46],[7,46],[7,45]]]})";

} // namespace

class InputTest : public QObject {
    Q_OBJECT

private:
    Scratch scratch_;

    LoadedScene load(const QString& regionName, const QByteArray& region,
                     const QByteArray& sensors = "x,y,r", const InputOptions& options = {}) {
        return loadScene(scratch_.write(regionName, region), scratch_.write("sensors.csv", sensors),
                         options);
    }

private slots:
    void wktForms_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<double>("area");
        const auto row = [](const char* name, const QByteArray& text, double area) {
            QTest::newRow(name) << text << area;
        };
        row("hole", "POLYGON((0 0,4 0,4 4,0 4,0 0),(1 1,2 1,2 2,1 2,1 1))", 15);
        row("open, clockwise, lower case", "polygon ((0 0, 0 3, 4 0))", 6);
        row("heights", "MULTIPOLYGON Z (((0 0 9,4 0 9,0 3 9,0 0 9)), EMPTY)", 6);
        row("marked, with Windows line ends", "\xEF\xBB\xBFPOLYGON((0 0,\r\n4 0,0 3))\r\n", 6);
        row("overlaps count once",
            "POLYGON((0 0,2 0,2 2,0 2)) GEOMETRYCOLLECTION(POLYGON((1 1,3 1,3 3,1 3)))", 7);
        row("one inside another", "POLYGON((0 0,9 0,9 9,0 9)) POLYGON((1 1,2 1,2 2))", 81);
    }

    void wktForms() {
        const QFETCH(QByteArray, text);
        const QFETCH(double, area);
        const LoadedScene loaded = load("region.wkt", text);
        QCOMPARE(computeCoverage(loaded.scene).regionArea, area);
        QVERIFY(loaded.warnings.empty());
    }

    void aBowTieKeepsBothLobesAndSaysSo() {
        const LoadedScene loaded = load("region.wkt", "POLYGON((0 0,2 2,0 2,2 0,0 0))");
        QCOMPARE(computeCoverage(loaded.scene).regionArea, 2.0);
        VERIFY_CONTAINS(QString::fromStdString(loaded.warnings.at(0)), "(1, 1)");
    }

    void sensorsKeepNamesAndUnits() {
        const LoadedScene loaded =
            load("region.geojson", kDistrict,
                 "Name,Radius (km),LAT,lon\n\"Hill, \"\"old\"\"\",2.5,45.1,7.2\n\n");
        QCOMPARE(loaded.scene.surface, Surface::Earth);
        QVERIFY((loaded.scene.disks == std::vector<Disk>{{{7.2, 45.1}, 2.5}}));
        QCOMPARE(loaded.sensorNames.at(0), "Hill, \"old\"");
    }

    void planarTakesDegreesAsNumbers() {
        const LoadedScene loaded =
            load("region.geojson", kDistrict, "x,y,r\n7.5,45.5,9", {.planar = true});
        QCOMPARE(computeCoverage(loaded.scene).coveredArea(), 1.0);
    }

    void aWindowMayCrossTheAntimeridian() {
        const LoadedScene loaded =
            load("region.wkt", "SRID=4326;POLYGON((-180 0,180 0,180 9,-180 9))", "lon,lat,r",
                 {.window = Box{{179, 1}, {-178, 2}}});
        const LoadedScene twin = load("region.wkt", "SRID=4326;POLYGON((0 1,3 1,3 2,0 2))");
        VERIFY_RELATIVE(computeCoverage(loaded.scene).regionArea,
                        computeCoverage(twin.scene).regionArea, 1e-9);
    }

    void aZippedShapefileAndGzippedSensors() {
        GDALAllRegister();
        GDALDatasetH source = GDALOpenEx(scratch_.write("a.geojson", kDistrict).c_str(),
                                         GDAL_OF_VECTOR, nullptr, nullptr, nullptr);
        GDALClose(GDALVectorTranslate(scratch_.path("a.shp.zip").c_str(), nullptr, 1, &source,
                                      nullptr, nullptr));
        GDALClose(source);
        gzFile packed = gzopen(scratch_.path("b.csv.gz").c_str(), "wb");
        gzputs(packed, "lon,lat,radius_m\n7.5,45.5,1000\n");
        gzclose(packed);

        const LoadedScene loaded = loadScene(scratch_.path("a.shp.zip"), scratch_.path("b.csv.gz"));
        VERIFY_RELATIVE(computeCoverage(loaded.scene).coveredArea(), 3.14159265, 1e-8);
        QVERIFY(loaded.warnings.empty());

        const auto cutZip = scratch_.write("cut.zip", scratch_.read("a.shp.zip").chopped(40));
        VERIFY_CONTAINS(messageOf<InputError>([&] { std::ignore = loadScene(cutZip, {}); }),
                        "cut.zip: the zip archive is cut off");
        const auto cutGzip = scratch_.write("cut.csv.gz", scratch_.read("b.csv.gz").chopped(12));
        VERIFY_CONTAINS(messageOf<InputError>(
                            [&] { std::ignore = loadScene(scratch_.path("a.geojson"), cutGzip); }),
                        "cut.csv.gz: it is cut off");
    }

    void faultsNameTheFileAndThePlace_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("region");
        QTest::addColumn<QByteArray>("sensors");
        QTest::addColumn<QString>("words");
        const auto row = [](const QString& name, const QByteArray& region,
                            const QByteArray& sensors, const char* words) {
            QTest::newRow(words) << name << region << sensors << words;
        };
        const QByteArray triangle = "POLYGON((0 0,4 0,0 3))";
        row("a.wkt", "", "x,y,r", "a.wkt: the file is empty");
        row("a.wkt", "POLYGON((0 0,\n4 nan,0 3))", "x,y,r",
            "a.wkt, line 2: at character 3, \"nan\"");
        row("a.wkt", "POLYGON((0 0,4 0 4 4,0 3))", "x,y,r", "at character 18");
        row("a.wkt", "POLYGON((0 0,4 0", "x,y,r", "cut off");
        row("a.wkt", "POLYGON((0 0,1 1,2 2))", "x,y,r", "no area");
        row("a.wkt", QByteArray("GEOMETRYCOLLECTION(").repeated(5000), "x,y,r", "nested");
        row("a.geojson", R"({"type":"Point","coordinates":[1,2]})", "x,y,r", "no polygons");
        row("a.geojson", QByteArray(kDistrict).chopped(9), "x,y,r", "a.geojson: ");
        row("a.wkt", triangle, "x,y,r\n1,1,1\n1,inf,1", "sensors.csv, line 3: \"inf\"");
        row("a.wkt", triangle, "x,y,r\n1,1,-2", "line 2: the radius is -2");
        row("a.wkt", triangle, "x,y,r\n1,5,2,5,3", "line 2: the row has 5 cells");
        row("a.wkt", triangle, "x,y,r,name\n1,1,1,\"a\n2,2,2,b", "never closes");
        row("a.wkt", triangle, "x,y,r,radius\n", "mean the same");
        row("a.geojson", kDistrict, "lon,lat,r\n45,120,5", "swapped");
    }

    void faultsNameTheFileAndThePlace() {
        const QFETCH(QString, name);
        const QFETCH(QByteArray, region);
        const QFETCH(QByteArray, sensors);
        const QFETCH(QString, words);
        VERIFY_CONTAINS(messageOf<InputError>([&] { load(name, region, sensors); }), words);
    }

    void theExamplesAreThePapersScenes() {
        const Scene caribbean = loadExample("caribbean").scene;
        QCOMPARE(caribbean.disks.size(), 71U);
        QCOMPARE(repairRegion(caribbean.region).faultCount, 0U);
        // The package's grid moves the coast by up to 200 m from the download's.
        VERIFY_RELATIVE(computeCoverage(caribbean).regionArea, 1'527'143.0, 1e-3);

        const Scene paper = loadExample("paper").scene;
        QCOMPARE(paper.region.at(0).outline.size(), 50U);
        QCOMPARE(paper.disks.size(), 30U);
        VERIFY_RELATIVE(diameter(RingSet(paper.region).views()), 10.0, 1e-14);
    }
};

QUADCOVER_SUITE(InputTest)

} // namespace quadcover::test

#include "input_test.moc"
