#include "core/io/archive.h"
#include "core/io/tables/rows.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

#include <QStringEncoder>

namespace quadcover::test {

class SensorsTest : public QObject {
    Q_OBJECT

private:
    Scratch scratch_;
    std::filesystem::path district_ = scratch_.write("district.geojson", kDistrict);

    LoadedScene load(const QByteArray& table, const InputOptions& options = {}) {
        return loadScene(district_, scratch_.write("masts.csv", table), options);
    }

    static void verifyMast(const LoadedScene& loaded, double tolerance = 1e-12) {
        QCOMPARE(loaded.scene.disks.size(), 1U);
        VERIFY_NEAR(loaded.scene.disks[0].centre.x, 7.25, tolerance);
        VERIFY_NEAR(loaded.scene.disks[0].centre.y, 45.11, tolerance);
        VERIFY_NEAR(loaded.scene.disks[0].radius, 1.852, 1e-9);
    }

private slots:
    void oneMastHoweverItIsWritten_data() {
        QTest::addColumn<QByteArray>("table");
        QTest::addColumn<InputOptions>("options");
        const auto row = [](const char* title, const QByteArray& table,
                            const InputOptions& options = {}) {
            QTest::newRow(title) << table << options;
        };
        const QByteArray plain = "lon,lat,radius\n7.25,45.11,1852\n";
        row("gzipped", gzipped(plain));
        row("zipped", zip({{"README.txt", "Hello"}, {"m/masts.csv", plain.toStdString()}}));
        row("UTF-16 without a mark",
            QStringEncoder(QStringEncoder::Utf16BE)(QString(plain).replace(',', '\t')));
        row("old Mac line ends", QByteArray(plain).replace('\n', '\r'));
        row("titles and gaps",
            "Survey 2024, 12 masts\n\n,,\nLatitude,LONGITUDE,Range (km)\n\n45.11,7.25,1.852\n,,\n");
        row("Excel's hint", "sep=|\nlat|lon|radius_nmi\n45.11|7.25|1");
        row("French", "\xC9metteur;Latitude;Longitude;Port\xE9"
                      "e (km)\nC\xF4te;45,11;7,25;1,852");
        row("German", "Längengrad;Breitengrad;Reichweite [m]\n7,25;45,11;1.852,0");
        row("Spanish", "nombre,latitud,longitud,radio (metros)\nA,45.11,7.25,\"1,852\"");
        row("Portuguese", "Latitude\tLongitude\tRaio em quilômetros\n45,11\t7,25\t1,852");
        row("Chinese in GBK", "\xBE\xAD\xB6\xC8,\xCE\xB3\xB6\xC8,\xB0\xEB\xBE\xB6(\xB9\xAB\xC0\xEF)"
                              "\n7.25,45.11,1.852");
        row("camel case", "siteLat,siteLng,rangeKm\n45.11,7.25,1.852");
        row("a row of units", "lat,lon,radius\ndeg,deg,km\n45.11,7.25,1.852");
        row("a unit in the cell", "lat,lon,radius_m\n45.11,7.25,1 nmi");
        row("degrees, minutes, seconds", "lat;lon;r\n45°06′36″N;E 7 15;1 852");
        row("those in columns",
            "lat_deg,lat_min,lat_sec,lat_dir,lon_deg,lon_min,r\n45,6,36,N,7,15,1852");
        row("one column", "coordinates,radius\n\"(45.11, 7.25)\",1852");
        row("one column, longitude first", "lon_lat;radius\n7.25 45.11;1852");
        row("a point in WKT", "WKT,radius\nPOINT (7.25 45.11),1852");
        row("spaces, a comment", "# lon lat radius (km)\n 7.25   45.11  1.852");
        row("fixed width", "NAME        ST LAT    LON   RANGE\n----------- -- ------ ----- "
                           "-----\nMONTE BIANC    45.11  7.25  1852");
        row("fixed width without a rule",
            "name       lat    lon   r\nOld Hill   45.11  7.25  1852");
        row("OpenCelliD", "LTE,999,1,20,3011,0,7.25,45.11,1852,12,1,1600000000,1700000000,0");
        row("OpenCelliD with its header", "radio,mcc,net,area,cell,unit,lon,lat,range,samples\nLTE,"
                                          "999,1,20,3011,0,7.25,45.11,1852,12");
        row("no header", "Hill,7.25,45.11,1852");
        row("one radius for all", "lat,lon\n45.11,7.25", {.radius = "1852m"});
        row("named columns", "a,b,c\n1.852,45.11,7.25",
            {.radiusUnit = "km", .columns = {{"x", "C"}, {"y", "2"}, {"radius", "a"}}});
    }

    void oneMastHoweverItIsWritten() {
        const QFETCH(QByteArray, table);
        const QFETCH(InputOptions, options);
        verifyMast(load(table, options));
    }

    void workbooksAndLayersOfPoints() {
        const auto table =
            scratch_.write("source.csv", "Name,lon,lat,Range_KM\nHill,7.25,45.11,1.852\n");
        verifyMast(loadScene(district_, translated(table, scratch_.path("m.xlsx"),
                                                   {"-mapFieldType", "All=String"})));
        const auto points = scratch_.write(
            "m.geojson",
            R"({"type":"Feature","properties":{"Name":"Hill","Range_KM":1.852},"geometry":{"type":"Point","coordinates":[7.25,45.11,300]}})");
        for (const char* name : {"m.kml", "m.gpkg", "m.shp"}) {
            const LoadedScene loaded = loadScene(
                district_, translated(points, scratch_.path(name),
                                      {"-t_srs", name[2] == 'k' ? "EPSG:4326" : "EPSG:32632"}));
            verifyMast(loaded, 1e-8);
            QCOMPARE(loaded.sensorNames.at(0), "Hill");
        }
    }

    void projectedColumnsNeedTheirSystem() {
        const QByteArray table = "easting,northing,r\n807066.308251,5638854.5,1852";
        VERIFY_CONTAINS(messageOf<InputError>([&] { load(table); }), "--sensors-crs");
        VERIFY_NEAR(load(table, {.sensorsCrs = "EPSG:3857"}).scene.disks.at(0).centre.x, 7.25,
                    1e-9);
    }

    void namesAndOtherColumnsAreKept() {
        const LoadedScene loaded =
            load("Owner,Name,r,LAT,lon,Height\n\"Smith, J\",\"Hill \"\"old\"\"\",5,45.1,7.2,30\n");
        QCOMPARE(loaded.sensorNames.at(0), "Hill \"old\"");
        QCOMPARE(loaded.detailColumns, (std::vector<std::string>{"Owner", "Height"}));
        QCOMPARE(detailAt(loaded.sensorDetails.at(0), 0), "Smith, J");
        QCOMPARE(detailAt(loaded.sensorDetails.at(0), 1), "30");
    }

    void badRowsAreSkippedByLineOrRefusedWhenStrict() {
        const QByteArray table =
            "lon,lat,r,name\n7.1,45.1,1,\"open\n7.2,45.1,1,a\n#N/A,#N/"
            "A,1,b\n7,3,45,1,1,c\n7.4,45.1,-1,d\n7.5,inf,1,e\n7.6,45.1,1,\"f\"\n7.7,45.1,1,g";
        const LoadedScene loaded = load(table);
        QCOMPARE(loaded.sensorNames, (std::vector<std::string>{"a", "f", "g"}));
        for (const int line : {2, 4, 5, 6, 7}) {
            VERIFY_CONTAINS(warningsOf(loaded), QString("masts.csv, line %1: skipped").arg(line));
        }
        VERIFY_CONTAINS(messageOf<InputError>([&] { load(table, {.strict = true}); }), "line 2");
    }

    void doubtsNameTheOptionThatSettlesThem_data() {
        QTest::addColumn<QByteArray>("table");
        QTest::addColumn<QString>("words");
        const auto row = [](const QByteArray& table, const char* words) {
            QTest::newRow(words) << table << words;
        };
        row("lon,lat\n7,45", "--radius");
        row("lon,lat,r,radius\n7,45,1,2", "--columns radius=");
        row("a,b,c\n7,45,1", "--columns x=");
        row("x;y;r\n7;45;1,852", "--decimal");
        row("lon,lat,radius_deg\n7,45,1", "--radius-unit");
        row("lon,lat,r\n45,120,5\n45,80,5\n46,121,5", "swapped");
    }

    void doubtsNameTheOptionThatSettlesThem() {
        const QFETCH(QByteArray, table);
        const QFETCH(QString, words);
        VERIFY_CONTAINS(messageOf<InputError>([&] { load(table); }), words);
    }

    void sensorsThatAllMissGetAHint() {
        VERIFY_CONTAINS(warningsOf(load("lon,lat,r\n45.5,7.5,100")),
                        "would with their two coordinates swapped");
        VERIFY_CONTAINS(warningsOf(load("lon,lat,r\n-7.5,45.5,100")), "wrong coordinate system");
        QCOMPARE(warningsOf(load("lon,lat,r\n6.9,45.5,20000")), "");
    }

    void aPointThatCouldMarkThousandsIsPointedOut() {
        const QByteArray table = "lon;lat;radius\n7;45;1.852\n";
        VERIFY_CONTAINS(warningsOf(load(table)), "--decimal comma");
        VERIFY_NEAR(load(table, {.decimalMark = ','}).scene.disks.at(0).radius, 1.852, 1e-12);
        QCOMPARE(warningsOf(load("lon;lat;radius\n7.25;45;1.852\n")), "");
    }

    void planarTakesDegreesAsNumbers() {
        QCOMPARE(computeCoverage(load("x,y,r\n7.5,45.5,9", {.planar = true}).scene).coveredArea(),
                 1.0);
    }

    void loadingCanBeStopped() {
        std::stop_source source;
        const auto table = scratch_.write(
            "many.csv", "lon,lat,r\n" + QByteArray("7.5,45.5,100\n").repeated(50'000));
        const RunControl control{source.get_token(), [&](double done) {
                                     std::ignore = done > 0.8 && source.request_stop();
                                 }};
        QVERIFY_THROWS_EXCEPTION(Cancelled, std::ignore = loadScene(district_, table, {}, control));
    }
};

QUADCOVER_SUITE(SensorsTest)

} // namespace quadcover::test

#include "sensors_test.moc"
