#include "core/geometry/diameter.h"
#include "core/io/examples/examples.h"
#include "core/io/shapes/repair.h"
#include "core/io/source/own_zip.h"
#include "tests/scenes/earth_reference.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QTcpServer>

#include <numbers>

namespace quadcover::test {

class RegionsTest : public QObject {
    Q_OBJECT

private:
    Scratch scratch_;

    LoadedScene load(const QString& name, const QByteArray& region,
                     const InputOptions& options = {}) {
        return loadScene(scratch_.write(name, region), {}, options);
    }
    static double areaOf(const LoadedScene& loaded) {
        return computeCoverage(loaded.scene).regionArea;
    }

private slots:
    void onThePlane_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<double>("area");
        const auto row = [](const char* title, const QString& name, const QByteArray& text,
                            double area) { QTest::newRow(title) << name << text << area; };
        row("hole", "a.wkt", "POLYGON((0 0,4 0,4 4,0 4,0 0),(1 1,2 1,2 2,1 2,1 1))", 15);
        row("open, clockwise, misnamed", "a.txt", "polygon ((0 0, 0 3, 4 0))", 6);
        row("heights", "a.wkt", "MULTIPOLYGON Z (((0 0 9,4 0 9,0 3 9,0 0 9)), EMPTY)", 6);
        row("marked, with Windows line ends", "a.wkt", "\xEF\xBB\xBFPOLYGON((0 0,\r\n4 0,0 3))\r\n",
            6);
        row("gzipped", "a.wkt.gz", gzipped("POLYGON((0 0,4 0,0 3))"), 6);
        row("overlaps count once", "a.wkt",
            "POLYGON((0 0,2 0,2 2,0 2)) GEOMETRYCOLLECTION(POLYGON((1 1,3 1,3 3,1 3)))", 7);
        row("one inside another", "a.wkt", "POLYGON((0 0,9 0,9 9,0 9)) POLYGON((1 1,2 1,2 2))", 81);
        row("lines in pieces, one twice", "a.wkt",
            "MULTILINESTRING((0 0,4 0),(0 3,4 0),(0 3,0 0),(4 0,0 0))", 6);
        row("vertices with a hole", "a.txt", "0 0\n4 0\n4 4\n0 4\n\n1 1\n2 1\n2 2\n1 2\n", 15);
        row("numbered vertices", "a.txt", "1 0 0\n2 4 0\n3 0 3\n", 6);
        row("headed vertices", "a.csv", "y;x\n0;0\n0;4,5\n2;0\n", 4.5);
        row("three typed vertices", "a.txt", "0 0\n10 0\n10 100\n", 500);
        row("Python's pairs", "a.txt", "polygon = [(0, 0), (4, 0), (0, 3)]\n", 6);
        row("Python's rings", "a.txt", "[[(0,0),(4,0),(4,4),(0,4)], [(1,1),(2,1),(2,2),(1,2)]]",
            15);
        row("NumPy's array", "a.txt",
            "array([[0., 0.],\n       [4., 0.],\n       [0., 3.]], dtype=float32)", 6);
        row("NumPy's printout", "a.txt", "[[0. 0.]\n [4. 0.]\n [0. 3.]]", 6);
        row("NumPy's scalars", "a.txt",
            "[(np.float64(0.0), np.float64(0.0)), (np.float64(4.0), 0), (0, 3)]", 6);
        row("MATLAB's matrix", "a.txt", "P = [0 0; 4 0; 0 3];", 6);
        row("pairs on their lines", "a.txt", "(0, 0)\n(4, 0)\n(0, 3)\n", 6);
        row("SVG's points", "a.txt", "0,0 4,0 0,3", 6);
        row("pairs in JSON", "a.json", R"({"outline": [[0, 0], [4, 0], [0, 3]]})", 6);
        row("records in JSON", "a.json",
            R"([{"x": 0, "y": 0}, {"x": 4, "y": 0}, {"x": 0, "y": 3}])", 6);
        row("ids of polygons", "a.csv", "polygon_id,x,y\n1,0,0\n1,4,0\n1,0,3\n2,5,0\n2,9,0\n2,5,3",
            12);
        row("ids of rings", "a.csv",
            "x,y,ring\n0,0,0\n4,0,0\n4,4,0\n0,4,0\n1,1,1\n2,1,1\n2,2,1\n1,2,1", 15);
        row("ids without a header", "a.txt", "1 0 0\n1 4 0\n1 0 3\n2 5 0\n2 9 0\n2 5 3", 12);
        row("ids under a strange heading", "a.csv",
            "x,y,k\n0,0,a\n4,0,a\n0,3,a\n5,0,b\n9,0,b\n5,3,b", 12);
        row("vertices out of order", "a.csv",
            "name,order,x,y\nA,1,0,0\nB,1,5,0\nA,3,2,2\nB,2,9,0\nA,2,2,0\nB,3,5,3\nA,4,0,2", 10);
        row("GMT's segments", "a.txt", "> a\n0 0\n4 0\n0 3\n> b\n5 0\n9 0\n5 3\n", 12);
        row("segments of one coast", "a.txt", ">\n0 0\n4 0\n>\n4 0\n4 4\n0 4\n>\n0 0\n0 4\n", 16);
        row("NaN between rings", "a.csv", "x,y\n0,0\n4,0\n0,3\nNaN,NaN\n5,0\n9,0\n5,3\n", 12);
        row("names between rings", "a.txt", "Main\n0,0\n4,0\n0,3\nIslet\n5,0\n9,0\n5,3\n", 12);
        row("double spaced", "a.txt", "0 0\n\n4 0\n\n4 4\n\n0 4\n", 16);
        row("WKT without a header", "a.csv",
            "1,\"POLYGON ((0 0,4 0,0 3))\"\n2,\"POLYGON ((5 0,9 0,5 3))\"", 12);
        row("WKT beside centres", "a.csv", "x,y,shape\n1,1,POLYGON ((0 0,4 0,0 3))\n", 6);
        row("WKT in a workbook", "a.xlsx",
            workbook({{"id", "WKT"}, {"=1", "POLYGON ((0 0,4 0,0 3))"}}), 6);
        row("pairs in a column", "a.csv", "id;outline\n1;[(0, 0), (4, 0), (0, 3)]", 6);
        row("WKB in a column", "a.csv",
            "id,geom\n1,\\x01030000000100000004000000" + QByteArray("0").repeated(44) + "1040" +
                QByteArray("0").repeated(44) + "0840" + QByteArray("0").repeated(32),
            6);
        row("a member named like a licence", "a.zip",
            zip({{"licence_areas.wkt", "POLYGON((0 0,4 0,0 3))"}, {"LICENSE", "Version 1 2"}}), 6);
        row("a member without an extension", "a.zip", zip({{"área", "POLYGON((0 0,4 0,0 3))"}}), 6);
        row("a zip in a zip", "a.zip",
            zip({{"b.zip", zip({{"a.wkt", "POLYGON((0 0,4 0,0 3))"}}).toStdString()}}), 6);
        row("a comma and a space", "a.txt", "0.0, 0.0\n4.0, 0.0\n0.0, 3.0\n", 6);
        row("named stretches of one outline", "a.csv",
            "x,y,name\n0,0,river\n4,0,river\n4,2,river\n4,4,road\n0,4,road\n0,0,road", 16);
        row("a vertex commented out", "a.csv", "x,y\n0,0\n2,0\n4,0\n#9,9\n4,4\n2,4\n0,4", 16);
        row("Surfer's counts", "a.bln", "4,1\n0,0\n4,0\n0,3\n0,0\n4,1\n5,0\n9,0\n5,3\n5,0", 12);
        row("a web map's rings", "a.js",
            "var a = [[{y: 0, x: 0}, {y: 0, x: 4}, {y: 3, x: 0}], [{y: 0, x: 5}, {y: 0, x: 9}, {y: "
            "3, x: 5}]];",
            12);
        row("Shapely's call", "a.txt", "Polygon([(0, 0), (4, 0), (0, 3)])", 6);
        row("a column of WKT", "a.csv", "id,WKT\n1,\"POLYGON ((0 0,4 0,0 3,0 0))\"\n", 6);
    }

    void onThePlane() {
        const QFETCH(QString, name);
        const QFETCH(QByteArray, text);
        const QFETCH(double, area);
        const LoadedScene loaded = load(name, text);
        QCOMPARE(areaOf(loaded), area);
        QCOMPARE(warningsOf(loaded), "");
    }

    void arcsBecomeEdges() {
        VERIFY_RELATIVE(
            areaOf(
                load("a.wkt", "CURVEPOLYGON(CIRCULARSTRING(0 0,2 0,0 0)) POLYGON((5 0,9 0,5 3))")),
            std::numbers::pi + 6, 1e-7);
    }

    void thousandsOfHolesAreCheckedAsAFewAre() {
        Polygon sieve;
        for (int i = 0; i < 1500; ++i) {
            const double x = i;
            sieve.outline.push_back({x, 0});
            sieve.holes.push_back({{x + 0.25, 1}, {x + 0.75, 1}, {x + 0.25, 2}});
        }
        sieve.outline.insert(sieve.outline.end(), {{1500, 0}, {1500, 5}, {700, 3}, {0, 5}});
        QCOMPARE(repairRegion({sieve}).faultCount, 0U);
        sieve.holes[700] = {{699, 4}, {701, 4}, {700, 4.5}};
        QCOMPARE(repairRegion({sieve}).faultCount, 1U);
    }

    void aBowTieKeepsBothLobesAndSaysSo() {
        const LoadedScene loaded = load("a.wkt", "POLYGON((0 0,2 2,0 2,2 0,0 0))");
        QCOMPARE(areaOf(loaded), 2.0);
        VERIFY_CONTAINS(warningsOf(loaded), "(1, 1)");
    }

    void everyFormatGivesTheSameDistrict() {
        const std::filesystem::path source = scratch_.write(
            "district.geojson",
            R"({"type":"Feature","properties":{"n":1},"geometry":)" + QByteArray(kDistrict) + "}");
        QList<std::filesystem::path> files{
            scratch_.write("district.poly", "d\n1\n 7 45\n 8 45\n 8 46\n 7 46\nEND\nEND\n"),
            scratch_.write(
                "district.topojson",
                R"({"type":"Topology","transform":{"scale":[0.5,0.5],"translate":[7,45]},"objects":{"d":{"type":"Polygon","arcs":[[0]]}},"arcs":[[[0,0],[2,0],[0,2],[-2,0],[0,-2]]]})"),
            translated(source, scratch_.path("utm.gpkg"),
                       {"-segmentize", "0.0005", "-t_srs", "EPSG:32632", "-dim", "XYZM"}),
            translated(source, scratch_.path("mercator.shp"), {"-t_srs", "EPSG:3857"})};
        for (const char* name : {"d.shp", "d.shp.zip", "d.kml", "d.kmz", "d.gpkg", "d.fgb", "d.gml",
                                 "d.mif", "d.geojsonl"}) {
            files << translated(source, scratch_.path(name));
        }
        files << translated(source, scratch_.path("d.tab"), {"-a_srs", "EPSG:4326"})
              << translated(source, scratch_.path("d.gdb"), {"-f", "OpenFileGDB"});
        for (const std::filesystem::path& file : files) {
            const double ratio = areaOf(loadScene(file, {})) / quadrangleArea({{7, 45}, {8, 46}});
            QVERIFY2(std::abs(ratio - 1) < 1e-7, file.c_str());
        }
    }

    void aBareShapefileInAMacsZipWritesNothingBesideIt() {
        translated(scratch_.write("bare.geojson", kDistrict), scratch_.path("bare.shp"));
        const auto archive = scratch_.write(
            "bare.zip", zip({{"data/BARE.SHP", scratch_.read("bare.shp").toStdString()},
                             {"__MACOSX/data/._BARE.SHP", "x"},
                             {"../escape.txt", "x"}}));
        QFile::remove(scratch_.path("bare.shx"));
        const QStringList before = QDir(scratch_.path("")).entryList();
        for (const auto& file : {archive, scratch_.path("bare.shp")}) {
            VERIFY_RELATIVE(areaOf(loadScene(file, {}, {.crs = "4326"})),
                            quadrangleArea({{7, 45}, {8, 46}}), 1e-8);
        }
        QCOMPARE(QDir(scratch_.path("")).entryList(), before);
    }

    void featuresAreChosenByLayerAttributeAndWindow() {
        const auto source =
            scratch_.write("two.geojson", R"({"type":"FeatureCollection","features":[
        {"type":"Feature","properties":{"NAME":"Perú","n":1.0},"geometry":{"type":"Polygon","coordinates":[[[0,0],[1,0],[1,1],[0,1],[0,0]]]}},
        {"type":"Feature","properties":{"NAME":"Chile","n":2.5},"geometry":{"type":"Polygon","coordinates":[[[2,0],[4,0],[4,1],[2,1],[2,0]]]}}]})");
        const auto area = [](const std::filesystem::path& file, InputOptions options) {
            options.planar = true;
            return areaOf(loadScene(file, {}, options));
        };
        QCOMPARE(area(source, {.where = {{"name", "peru"}}}), 1.0);
        QCOMPARE(area(source, {.where = {{"n", "2.50"}, {"n", "1"}}}), 3.0);
        QCOMPARE(area(source, {.window = Box{{0.5, 0}, {3, 9}}}), 1.5);
        VERIFY_CONTAINS(
            messageOf<InputError>([&] { area(source, {.where = {{"NAME", "Chili"}}}); }),
            "nearest values are \"Chile\"");

        const auto layered = translated(source, scratch_.path("two.gpkg"), {"-nln", "all"});
        translated(source, layered, {"-update", "-nln", "one", "-limit", "1"});
        VERIFY_CONTAINS(messageOf<InputError>([&] { area(layered, {}); }), "--layer: all, one");
        QCOMPARE(area(layered, {.layer = "one"}), 1.0);
    }

    void aroundTheAntimeridianAndThePoles_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<InputOptions>("options");
        QTest::addColumn<double>("area");
        const auto row = [](const char* title, const QByteArray& text, const InputOptions& options,
                            double area) {
            QTest::newRow(title) << "SRID=4326;" + text << options << area;
        };
        const double strip = quadrangleArea({{0, 1}, {3, 2}});
        row("a window across it", "POLYGON((-180 0,180 0,180 9,-180 9))",
            {.window = Box{{179, 1}, {-178, 2}}}, strip);
        row("an uncut ring", "POLYGON((179 1,-178 1,-178 2,179 2))", {}, strip);
        row("the same, taken straight", "POLYGON((179 1,-178 1,-178 2,179 2))",
            {.seam = InputOptions::Seam::Straight}, 119 * strip);
        row("a wide box", "POLYGON((-150 1,150 1,150 2,-150 2))", {}, 100 * strip);
        row("given at two turns",
            "POLYGON((179 1,182 1,182 2,179 2)) POLYGON((-181 1,-179 1,-179 2,-181 2))", {}, strip);
        row("a coast around the pole", "MULTILINESTRING((-180 -80,0 -80),(180 -80,90 -80,0 -80))",
            {}, quadrangleArea({{-180, -90}, {180, -80}}));
        row("an island's halves",
            "MULTILINESTRING((180 1,179 1,179 2,180 2),(-180 1,-178 1,-178 2,-180 2))", {}, strip);
    }

    void aroundTheAntimeridianAndThePoles() {
        const QFETCH(QByteArray, text);
        const QFETCH(InputOptions, options);
        const QFETCH(double, area);
        VERIFY_RELATIVE(areaOf(load("a.wkt", text, options)), area, 1e-8);
    }

    /// An equal-area projection gives the true area away.
    void projectedSquaresOverAPoleAndTheAntimeridian() {
        for (const char* system : {"+proj=laea +lat_0=-90 +datum=WGS84",
                                   "+proj=laea +lat_0=60 +lon_0=179 +datum=WGS84"}) {
            const LoadedScene loaded = load("a.wkt",
                                            "POLYGON((-5e5 -4e5,5e5 -4e5,5e5 6e5,-5e5 6e5),(-1e5 "
                                            "-3e5,1e5 -3e5,1e5 -2e5,-1e5 -2e5))",
                                            {.crs = system});
            VERIFY_RELATIVE(areaOf(loaded), 98e4, 1e-6);
        }
    }

    void anOpenCoastIsClosedByTheWindow() {
        const QByteArray coast = "LINESTRING(-5 3,4 3,15 3)";
        InputOptions options{.window = Box{{0, 0}, {10, 10}}};
        QCOMPARE(areaOf(load("a.wkt", coast, options)), 70.0);
        VERIFY_CONTAINS(warningsOf(load("a.wkt", coast, options)), "--land right");
        // The island shows which side is water.
        QCOMPARE(areaOf(load("a.wkt", coast + " LINESTRING(1 5,2 5,2 6,1 6,1 5)", options)), 31.0);
        options.landSide = InputOptions::Side::Right;
        QCOMPARE(areaOf(load("a.wkt", coast, options)), 30.0);
    }

    void faultsNameTheFileAndThePlace_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("words");
        const auto row = [](const QString& name, const QByteArray& content, const char* words) {
            QTest::newRow(words) << name << content << words;
        };
        row("a.csv", "polygon_id,lon\n1,0\n1,4\n2,0\n", "has an x and a y on each line");
        row("a.csv", "height,lon,lat\n1,?,0\n5,?,4\n2,?,0\n",
            R"(line 2: "1, ?, 0" is not a vertex)");
        row("a.wkt", "", "a.wkt: the file is empty");
        row("a.wkt", "POLYGON((0 0,\n4 nan,0 3))", "a.wkt, line 2: at character 3, \"nan\"");
        row("a.wkt", "POLYGON((0 0,4 0 4 4,0 3))", "at character 18");
        row("a.wkt", "POLYGON((0 0,4 0", "cut off");
        row("a.wkt", "POLYGON((0 0,1 1,2 2))", "no area");
        row("a.wkt", "LINESTRING(0 0,4 0,0 3,0 1)",
            "gap between the loose ends at (0, 1) and (0, 0)");
        row("a.wkt", QByteArray("GEOMETRYCOLLECTION(").repeated(5000), "nested more than 32");
        row("a.kml", "<kml><Placemark>" + QByteArray("<MultiGeometry>").repeated(100'000),
            "nested too deep");
        row("a.geojson", R"({"type":"Point","coordinates":[1,2]})", "no polygons");
        row("a.geojson", QByteArray(kDistrict).chopped(9), "a.geojson, line 1: it is cut off");
        row("a.geojson",
            R"({"type":"Polygon","coordinates":[[[5e5,5e6],[6e5,5e6],[5e5,6e6],[5e5,5e6]]]})",
            "--crs");
        row("a.poly", "d\n1\n 7 45\n 8 x\n", "a.poly, line 4");
        row("a.csv", "x,y,r\n0,0,1\n1,0,1\n0,1,1\n", "looks like sensors");
        row("a.csv", "name,x,y\nAlto,0,0\nBajo,4,4\nEste,4,0\nSur,0,4\n",
            "look like separate places");
        row("a.csv", "id,WKT\n1,\"POLYGON((0 0,4 0,0 3))\"\n2,\"POLYGON((0 0,4", "a.csv, line 3");
        row("a.txt", "[[0. 0.]\n ...\n [0. 3.]]", "a.txt, line 2: it was printed with");
        row("a.wkt",
            "SRID=4326;POLYGON((0 0,4 0,0 3)) SRID=3857;POLYGON((0 0,4 0,0 3)) POLYGON((0 0,4 0,0 "
            "3))",
            "some name none");
        row("a.json", R"({"error": {"code": 400}})", "server's error message");
        row("a.dat", "PAR1....", "its format, Parquet, is not read");
        row("a.osm", "<?xml version='1.0'?><osm version='0.6'/>", "its format, OpenStreetMap XML");
        row("a.dxf", "0\nSECTION\n2\nHEADER\n", "its format, DXF");
        row("a.7z", "7z\xBC\xAF'\x1C", "packed as 7-Zip");
        row("a.docx", zip({{"word/document.xml", "<a/>"}}), "its format, Word");
        row("d.zip", zip({{"a.tif", std::string("II*\0....", 8)}}),
            "d.zip/a.tif: its format, TIFF");
        row("a.zip", "<!DOCTYPE html>", "web page");
        const QByteArray archive = zip({{"a.wkt", "POLYGON((0 0,4 0,0 3))"}});
        row("a.zip", archive.chopped(30), "a.zip: the zip archive is cut off");
        row("b.zip", QByteArray(archive).replace(archive.indexOf("PK\1\2") - 4, 1, "?"),
            "b.zip: the zip archive is cut off or damaged");
        row("c.zip", QByteArray(archive).replace(22, 4, "\xF0\xFF\xFF\x7F"), "limit of 1 GiB");
        row("a.wkt.gz", gzipped("POLYGON((0 0,4 0,0 3))").chopped(9), "a.wkt.gz: it is cut off");
    }

    void faultsNameTheFileAndThePlace() {
        const QFETCH(QString, name);
        const QFETCH(QByteArray, content);
        const QFETCH(QString, words);
        VERIFY_CONTAINS(messageOf<InputError>([&] { load(name, content); }), words);
    }

    void aHoleWithHalfAVertexIsNotDropped() {
        for (const char* vertex : {"[7.2,null]", "[7.2]", "null"}) {
            const QByteArray text =
                QByteArray(kDistrict)
                    .replace("]]]", "]],\n[[7.1,45.1],V,[7.2,45.2],[7.1,45.1]]]")
                    .replace("V", vertex);
            VERIFY_CONTAINS(messageOf<InputError>([&] { load("a.geojson", text); }),
                            "a.geojson: feature 1: a vertex lacks");
        }
    }

    void noFileReachesTheNetwork() {
        QTcpServer server;
        QVERIFY(server.listen(QHostAddress::LocalHost));
        const QByteArray url = "http://127.0.0.1:" + QByteArray::number(server.serverPort()) + "/a";
        const QByteArray link =
            QByteArray(R"("crs":{"type":"link","properties":{"href":"URL"}},)").replace("URL", url);
        VERIFY_CONTAINS(messageOf<InputError>(
                            [&] { load("a.geojson", QByteArray(kDistrict).insert(1, link)); }),
                        "a web link");
        QVERIFY(!messageOf<InputError>([&] {
                     load("a.kml", "<kml><NetworkLink><Link><href>" + url +
                                       "</href></Link></NetworkLink></kml>");
                 }).isEmpty());
        QVERIFY(!messageOf<InputError>([&] {
                     load("a.vrt",
                          "<OGRVRTDataSource><OGRVRTLayer name='a'><SrcDataSource>/vsicurl/" + url +
                              "</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>");
                 }).isEmpty());
        QVERIFY(!messageOf<OptionError>([&] {
                     load("a.wkt", "POLYGON((0 0,4 0,0 3))", {.crs = url.toStdString()});
                 }).isEmpty());
        QVERIFY(!server.waitForNewConnection(0));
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

QUADCOVER_SUITE(RegionsTest)

} // namespace quadcover::test

#include "regions_test.moc"
