#include "core/io/source/own_zip.h"
#include "core/io/text/packed_cells.h"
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
        row("a diameter", "lat,lon,Coverage diameter (km)\n45.11,7.25,3.704");
        row("a chosen diameter", "lat,lon,size\n45.11,7.25,3704",
            {.columns = {{"diameter", "size"}}});
        row("beside an accuracy", "lat,lon,Accuracy radius (m),Coverage (km)\n45.11,7.25,9,1.852");
        row("beside a colour", "lat,lon,R,G,B,range\n45.11,7.25,9,9,9,1852");
        row("two radii that agree", "lat,lon,radius_km,radius_m\n45.11,7.25,1.852,1852");
        row("a long range", "lat,long,Long range (km)\n45.11,7.25,1.852");
        row("a kind of range", "lat,lon,Max. LoRa range [km]\n45.11,7.25,1.852");
        row("a German compound", "Breite;Länge;Sendereichweite in km\n45,11;7,25;1,852");
        row("a length beside a longitude",
            "Latitud,Longitud,Longitud (m),Radio (m)\n45.11,7.25,30,1852");
        row("a comment that names columns",
            "# latitude, longitude, radius\nsite,lon,lat,r\n1,7.25,45.11,1852");
        row("pages of comments",
            QByteArray("# x y z 1 2\n").repeated(400) + "lat,lon,r\n45.11,7.25,1852");
        row("metadata above", "Operator,Acme\nYear,2024\nlat,lon,r\n45.11,7.25,1852");
        row("years among the headings", "lat,lon,r,2019,2020,2021,2022\n45.11,7.25,1852,1,2,3,4");
        row("two rows",
            "Site,Position,,Coverage\n,Latitude,Longitude,Radius (km)\nA,45.11,7.25,1.852");
        row("three rows", "Site,Latitude,,,Longitude,,,Range\n,Deg,Min,Sec,Deg,Min,Sec,\n,,,,,,,("
                          "nautical miles)\nA,45,6,36,7,15,0,1");
        row("R's row names", "\"lon\" \"lat\" \"r\"\n\"1\" 7.25 45.11 1852");
        row("pandas' index", ",lon,lat,r\n0,7.25,45.11,1852");
        row("pandas' printout", "    lon    lat     r\n0  7.25  45.11  1852");
        row("a Markdown table", "| lat | lon | r |\n|---|---|---|\n| 45.11 | 7.25 | 1852 |");
        row("no header, latitude first", "Rocky Point,45.11,7.25,1852");
        row("no header, hemispheres", "45.11 N 7.25 E 1.852 km");
        row("no header, one cell for both", "Hill;45.11, 7.25;1852");
        row("a merged heading", "Latitude,,,,Longitude,,,,r\n45,6,36,N,7,15,0,E,1852");
        row("parts that follow",
            "Latitude,Min,Sec,N/S,Longitude,Min,Sec,E/W,r\n45,6,36,N,7,15,,E,1852");
        row("parts by letters", "LATD,LATM,LATS,LOND,LONM,LONS,r\n45,6,36,7,15,0,1852");
        row("decimal minutes", "lat_d;lat_m;lon_d;lon_m;r\n45;6,6;7;15,0;1852");
        row("decimals beside parts",
            "lat,lon,lat_deg,lat_min,lon_deg,lon_min,r\n45.11,7.25,45,6.6,7,15,1852");
        row("hemispheres in front", "NS,lat,EW,lon,r\nN,45.11,E,7.25,1852");
        row("a name that is a hemisphere", "name,lat,lon,r\nSouth,45.11,7.25,1852");
        row("an ID that is a hemisphere", "id,lon,lat,r\nW,7.25,45.11,1852");
        row("a sector that is a hemisphere", "lat,lon,sector,r\n45.11,7.25,W,1852");
        row("a site that is a hemisphere", "site,lat,lon,r\nS,45.11,7.25,1852");
        row("packed angles", "lat,lon,r\n450636N,0071500E,1852");
        row("NMEA", "lat,ns,lon,ew,r\n4506.6N,N,00715.0E,E,1852");
        row("hemispheres inside", "Latitud,Longitud,Radio (m)\n45N0636,07E1500,1852");
        row("O for Ost", "Breite;Länge;Radius\n45°6'36\"N;7°15'O;1852");
        row("O by the region", "Latitude;Longitude;Radius\n45°6'36\"N;7°15'O;1852");
        row("radians", "lat_rad,lon_rad,r\n0.787318025574642,0.1265363707695889,1852");
        row("a position in GeoJSON's order", "coordinates,r\n\"[7.25, 45.11]\",1852");
        row("a position in the region's order", "location,r\n\"7.25, 45.11\",1852");
        row("a point in WKB", "geom,r\n0101000020E61000000000000000001D40AE47E17A148E4640,1852");
        row("WKT without quotation marks", "id,the_geom,r\n1,SRID=4326;POINT(7.25 45.11),1852");
        row("a column of units", "lat,lon,radius,unit\n45.11,7.25,1.852,km");
        row("that column elsewhere",
            "Range units,lat,lon,Range,height,unit\nNM,45.11,7.25,1,30,ft");
        row("another column's unit", "lat,lon,height,unit,radius\n45.11,7.25,30,ft,1852");
        row("a unit without a heading", "lat,lon,radius\n45.11,7.25,1.852,km");
        row("a unit after a space", "lat lon radius name\n45.11 7.25 1.852 km Hill");
        row("a unit above", ",,in km\nlat,lon,radius\n45.11,7.25,1.852");
        row("a unit in the title",
            "Masts (heights in ft; radii in km)\nlat,lon,radius\n45.11,7.25,1.852");
        row("a unit in a comment", "# Units: nautical miles\nlat,lon,radius\n45.11,7.25,1");
        row("a unit in the footer", "lat,lon,radius\n45.11,7.25,1.852\nAll distances are in km");
        row("a distance in the title",
            "Radius survey within 5 km of town\nlat,lon,radius\n45.11,7.25,1852");
        row("a heading cut to ten letters", "lat,lon,radius_nau\n45.11,7.25,1");
        row("typed cells", workbook({{"lon", "lat", "radius_km"}, {"7,25", "45,11", "=1.852"}}));
        row("a unit in the cell's format",
            workbook({{"lon", "lat", "radius"}, {"=7.25", "=45.11", "~1.852"}}));
        row("JSON records", R"([{"lat": 45.11, "lng": 7.25, "radius": 1852}])");
        row("wrapped and nested",
            R"({"units": "km", "results": [{"place": {"lat": 45.11, "lon": 7.25}, "radius": 1.852}]})");
        row("JSON by columns", R"({"lat": {"0": 45.11}, "lon": {"0": 7.25}, "r": {"0": 1852}})");
        row("JSON rows", R"([["lat", "lon", "r"], [45.11, 7.25, 1852]])");
        row("a list as Python prints it", "[(7.25, 45.11, 1852)]");
        row("GeoJSON with comments and quoted numbers",
            R"({"type": "Feature", /* a mast */ "properties": {"r": "1852", "h": NaN,}, "geometry": {"type": "Point", "coordinates": ["7.25", "45.11"]}})");
        row("Overpass",
            R"({"elements": [{"type": "way", "id": 1, "center": {"lat": 45.11, "lon": 7.25}, "tags": {"range": "1852"}}]})");
        row("GPX", R"(<gpx version="1.1"><wpt lat="45.11" lon="7.25"/></gpx>)", {.radius = "1nmi"});
        row("KML's display name",
            R"(<kml><Placemark><ExtendedData><Data name="a"><displayName>Radius (km)</displayName><value>1.852</value></Data></ExtendedData><Point><coordinates>7.25, 45.11, 0</coordinates></Point></Placemark></kml>)");
        row("KML's balloon",
            "<kml><Placemark><description>R & D<br>Radius: 1.852 "
            "km</description><LookAt><range>9</range></LookAt><Point><coordinates>7.25,45.11</"
            "coordinates></Point></Placemark></kml>");
        row("KML's balloon as a table",
            "<kml><Placemark><description><![CDATA[<table><tr><td>RANGE_KM</td>\n<td>1.852</td></"
            "tr></table>]]></description><Point><coordinates>7.25,45.11</coordinates></Point></"
            "Placemark></kml>");
        for (const char* note :
             {"# Dish diameter in ft", "Distance to the nearest road in ft", "Vertical units: feet",
              "Units: feet (heights)", "Radii converted from miles to metres",
              "Radio coverage in Ft. Worth", "Search radius (km): 25"}) {
            row(note, QByteArray(note) + "\nlat,lon,radius\n45.11,7.25,1852");
        }
        for (const char* note : {"Radios en km", "Alle Angaben in km", "Radius unit,km",
                                 "The radius of each site is given in km."}) {
            row(note, QByteArray(note) + "\nname,lat,lon,radius\nA,45.11,7.25,1.852");
        }
        for (const char* heading :
             {"Radius (K.M.)", "Coverage area radius km", "Radius (km) at -95 dBm",
              "Range @ 700 MHz (km)", "Versorgungsradius in km"}) {
            row(heading, "lat,lon," + QByteArray(heading) + "\n45.11,7.25,1.852");
        }
        row("units in a comment's row", "lon,lat,radius\n#deg,deg,km\n7.25,45.11,1.852");
        row("a footer that names columns",
            "Site,B,L,Dist\nA,45.11,7.25,1852\nNote: B is latitude, L is longitude, Dist is radius",
            {.columns = {{"x", "3"}, {"y", "2"}, {"radius", "4"}}});
        row("wide gaps", "Site name   Lon   Lat   Coverage diameter\nMast 1   7.25   45.11   3704");
        row("a remark in each row", "lon,lat,radius,note\n7.25,45.11,1.852,radius in km");
        row("units below a rule", "lon,lat,radius\n---,---,---\n,,km\n7.25,45.11,1.852");
        row("types and units", "lon,lat,radius\nfloat,float,float\ndeg,deg,km\n7.25,45.11,1.852");
        row("headings of several words", "Site name lon lat Coverage diameter\nA 7.25 45.11 3704");
        row("a count before the rows", "1\n7.25 45.11 1852");
        row("dotted hemispheres", "lat,lon,r\n45.11° N.,7.15.00E,1852");
        row("sensing beside communication",
            "lat,lon,communication_radius,sensing_range\n45.11,7.25,9000,1852");
        row("records by name",
            R"({"A": {"lat": 45.11, "lon": 7.25, "r": 1852}, "B": {"lat": "?", "lon": 7.25, "r": 1}})");
        row("records within records",
            R"([{"operator": "A", "sites": [{"lat": 45.11, "lon": 7.25, "r": 1852}]}])");
        row("pandas' split form",
            R"({"columns": ["lat", "lon", "r"], "index": [0], "data": [[45.11, 7.25, 1852]]})");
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
        verifyMast(loadScene(
            district_, translated(table, scratch_.path("m.ods"), {"-mapFieldType", "All=String"})));
        const auto points = scratch_.write(
            "m.geojson",
            R"({"type":"Feature","properties":{"Name":"Hill","Range_KM":1.852},"geometry":{"type":"Point","coordinates":[7.25,45.11,300]}})");
        for (const char* name : {"m.kml", "m.gpkg", "m.shp", "m.fgb", "m.gml"}) {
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
        QCOMPARE(packedCell(loaded.sensorDetails.at(0), 0), "Smith, J");
        QCOMPARE(packedCell(loaded.sensorDetails.at(0), 1), "30");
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
        for (const char* heading :
             {"R&D", "Radio height (m)", "Radio ID", "Coverage (%)", "Coverage area (km2)",
              "Tidal range (m)", "Date range", "R2", "Dish diameter (m)", "Antenna diameter",
              "GPS accuracy radius", "Coverage", "RADIUS port"}) {
            QTest::newRow(heading)
                << QByteArray("lon,lat,H\n7,45,12").replace("H", heading) << "--radius";
        }
        row("lon,lat,radius (furlongs)\n7,45,1", "\"furlongs\", which is no known length");
        row("lon,lat,radius (x100 m)\n7,45,1", "\"100 m\", which is no known length");
        row("lon,lat,radius_m,unit\n7,45,1,km", "in doubt between m and \"km\"");
        row("lon,lat,radius,height,unit\n7,45,1,30,ft", "in doubt between m and \"ft\"");
        row("lon,lat,radius,unit\n7,45,1,leguas", "in doubt between m and \"leguas\"");
        row("tx_lon,tx_lat,rx_lon,rx_lat,r\n7,45,8,46,1", R"("tx_lat" and "rx_lat")");
        row("lon,lat,r\n7.1,45.1,1\nlat,lon,r\n45.1,7.1,1", "line 3: a second table");
        row("lon;lat;r\n" + QByteArray("7;45;900\n").repeated(300) + "7;45;1,200",
            "line 302: \"1,200\" could have decimals");
        row(R"({"type": "Feature", "properties": {"rayon_km": "4,125"}, "geometry": {"type": "Point", "coordinates": [7.25, 45.5]}})",
            "--decimal comma");
        row(",,Frequency\nlon,lat,Range\n7,45,800", "may be something else");
        row("# coverage in km2\nlon,lat,coverage\n7,45,800", "surely the radius");
        row("# coverage is the diameter\nlon,lat,coverage\n7,45,800", "speaks of diameters");
        row("lon,lat,coverage,unit\n7,45,800,km2", "the unit of its radius is \"km2\"");
        row("lon,lat,diameter_m\n7.5,45.5,8000,note\n7.1,45.5,8000,note", "line 2: it has 4 cells");
        row("lat,lon,r\n45.1 up,7.2 right,900", "line 2: \"7.2 right\"");
        row("lon,lat,r\n7.5,4O.5,900", R"(line 2: "7.5" and "4O.5")");
        row("x_km,y_km,r\n3,4,1", "its coordinates are in km");
        row("lon,lat,r\n45,120,5\n45,80,5\n46,121,5", "swapped");
    }

    void doubtsNameTheOptionThatSettlesThem() {
        const QFETCH(QByteArray, table);
        const QFETCH(QString, words);
        VERIFY_CONTAINS(messageOf<InputError>([&] { load(table); }), words);
    }

    void westAndSouthHoweverTheyAreWritten() {
        for (const char* table :
             {"lat (S),Longitude West,r\n0.5,3.75,1", "lat,lon (°W),r\n-0.5,-3.75,1",
              "lat_deg,lat_min,lon_deg,lon_min,r\n-0,30,-3,45,1", "lat,NS,lon,EW,r\n0.5,S,3.75,W,1",
              "Latitud,Longitud,Radio\n0°30'S,3°45'O,5", "lat,lon,r\n0.5 Sur,3.75 Oeste,1",
              "南纬,西经,半径\n0.5,3.75,1"}) {
            const LoadedScene loaded = loadScene({}, scratch_.write("a.csv", table));
            QVERIFY2(loaded.scene.disks.at(0).centre == Point(-3.75, -0.5), table);
        }
    }

    void whatIsNotUsedIsNamed_data() {
        QTest::addColumn<QByteArray>("table");
        QTest::addColumn<std::size_t>("sensors");
        QTest::addColumn<QString>("words");
        const auto row = [](const QByteArray& table, std::size_t sensors, const char* words) {
            QTest::newRow(words) << table << sensors << words;
        };
        row("lon,lat,r\n", 0, "no sensors");
        row(R"({"type": "FeatureCollection", "features": []})", 0, "it has no rows");
        row("lon,lat,r_km,Azimuth (°),beamwidth\n7.5,45.5,9,120,65", 1,
            "not applied (\"Azimuth (°)\", \"beamwidth\")");
        row("name,lon,lat,r_km\nA,7.5,45.5,9\nB,7.1,45.1,9\nAverage,7.3,45.3,9", 2,
            "line 4: skipped, because it is a total");
        row("name,lon,lat,r_km\nA,7.5,45.5,9\nTotal,7.1,45.1,9", 2,
            "line 3: this row is used as a sensor");
        row("name,lon,lat,r_km\nA,7.5,45.5,9\n#B,7.1,45.1,9", 1,
            "line 3: this row is commented out");
        row("7.1,45.1,9\nlon,lat,r_km\n7.5,45.5,9", 1,
            "line 1: skipped, because it stands above the header");
        row("A,n/a,45.1,9000\nB,7.5,45.5,9000", 1, "line 1: skipped");
        row("lon,lat,r,unit\n7.5,45.5,9,km\n7.5,45.5,9,li", 1, "line 3: skipped, because the unit");
        row("lon,lat,r\n7.5,45.5,9 km\n7.5,45.5,9000", 2, "assumed to be in metres: 1");
        row("lon,lat,r\n7.5,45.5,9", 1, "assumed to be in metres, which makes a typical one 9 m");
        row("lon,lat,r_km\n7.5,45.5,9000", 1, "a typical radius is 9000 km");
        row("lon,lat,r_km\n7.5,45.5,9\n0,0,9", 2, "0°N 0°E");
        row("lon,lat,Blast radius (km)\n7.5,45.5,9", 1, "is taken as the radius of coverage");
        row("lon,lat,radius_km,range_km\n7.5,45.5,9,20", 1, "and not from \"range_km\"");
        row("lon,lat,r_m,h\n7.5,45.5,9000,1\n7.5,45.5,9000,1\n7.5,45.5,90", 3,
            "line 4: the last row is shorter");
        row(R"({"total_count": 90, "results": [{"lon": 7.5, "lat": 45.5, "r_km": 9}]})", 1,
            "it is incomplete");
        row(zip({{"masts.csv", "lon,lat,r_km\n7.5,45.5,9"}, {"owners.csv", "a,b\nc,d"}}), 1,
            "not used (1): \"owners\"");
        row(zip({{"masts.csv", "lon,lat,r_km\n7.5,45.5,9"}, {"more.parquet", "PAR1"}}), 1,
            "its format, Parquet");
    }

    void whatIsNotUsedIsNamed() {
        const QFETCH(QByteArray, table);
        const QFETCH(std::size_t, sensors);
        const QFETCH(QString, words);
        const LoadedScene loaded = load(table);
        QCOMPARE(loaded.scene.disks.size(), sensors);
        VERIFY_CONTAINS(warningsOf(loaded), words);
    }

    void degreesUnderRadiiInMetresAreNotTakenAsNumbers() {
        const auto region = scratch_.write("bare.wkt", "POLYGON((7 45,8 45,8 46,7 46))");
        for (const char* table : {"X,Y,radius_m\n7.5,45.5,4000", "7.5 45.5 4000"}) {
            const auto masts = scratch_.write("a.csv", table);
            VERIFY_CONTAINS(messageOf<InputError>([&] { std::ignore = loadScene(region, masts); }),
                            "look like degrees");
            QCOMPARE(loadScene(region, masts, {.crs = "4326"}).scene.disks.at(0).radius, 4.0);
            QCOMPARE(loadScene(region, masts, {.planar = true}).scene.disks.at(0).radius, 4000.0);
        }
    }

    void onThePlaneARadiusComesToTheUnitOfTheCoordinates() {
        const auto radius = [&](const char* table) {
            return loadScene({}, scratch_.write("a.csv", table)).scene.disks.at(0).radius;
        };
        QCOMPARE(radius("x_km,y_km,radius_km\n1,2,3"), 3.0);
        QCOMPARE(radius("x (km),y (km),radius (m)\n1,2,500"), 0.5);
        QCOMPARE(radius("# all units in km\nx,y,r\n1,2,3"), 3.0);
        QCOMPARE(radius("cx,cy,r0\n1,2,3"), 3.0);
        QCOMPARE(radius("x_m,y_m,radius_km\n1,2,3"), 3000.0);
    }

    void eachRowMayNameItsOwnSystem() {
        const LoadedScene loaded = load(
            "geom,r_km\nSRID=4326;POINT(7.25 45.11),1\nSRID=3857;POINT(807066.308251 5638854.5),1");
        VERIFY_NEAR(loaded.scene.disks.at(1).centre.x, 7.25, 1e-9);
        QCOMPARE(loaded.account.sensors.value_or(SensorAccount()).crs, "EPSG:3857, EPSG:4326");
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
        QCOMPARE(warningsOf(load("lon;lat;radius_km\n7.25;45;1.852\n")), "");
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
