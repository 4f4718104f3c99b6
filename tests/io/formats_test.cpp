#include "core/io/source/limits.h"
#include "core/io/source/own_zip.h"
#include "tests/scenes/earth_reference.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

#include <gdal_priv.h>
#include <ogrsf_frmts.h>

namespace quadcover::test {
namespace {

/// A square from (0, 0) to (4, 4), with holes of area 1 at (1, 1) and of 1/2 at (2.5, 2.5).
constexpr const char* kOutline = "0,0,0 4,0,0 4,4,0 0,4,0 0,0,0";
constexpr const char* kHole = "1,1 2,1 2,2 1,2 1,1";
constexpr const char* kSmallHole = "2.5,2.5 3.5,2.5 3.5,3.5 2.5,2.5";

QByteArray kmlRing(const QByteArray& coordinates) {
    return "<LinearRing><coordinates>" + coordinates + "</coordinates></LinearRing>";
}

QByteArray kmlPolygon(const QByteArray& outline, const QByteArray& holes = {}) {
    return "<Polygon><outerBoundaryIs>" + kmlRing(outline) + "</outerBoundaryIs><innerBoundaryIs>" +
           holes + "</innerBoundaryIs></Polygon>";
}

QByteArray kmlFile(const QByteArray& placemark, const QByteArray& more = {}) {
    return "\n<?xml version=\"1.0\"?>\n<kml><Document><Placemark>" + placemark + "</Placemark>" +
           more + "</Document></kml>";
}

/// With one member, whose method and name are then overwritten in both its headers.
QByteArray patchedZip(const QByteArray& name, char method) {
    const QByteArray placeholder(name.size(), 'n');
    QByteArray bytes =
        zip({{placeholder.toStdString(), "POLYGON((0 0,4 0,4 4,0 4))"}}).replace(placeholder, name);
    bytes[8] = bytes[bytes.indexOf("PK\1\2") + 10] = method;
    bytes[7] = bytes[bytes.indexOf("PK\1\2") + 9] = 0; // The flag that says UTF-8.
    return bytes;
}

} // namespace

class FormatsTest : public QObject {
    Q_OBJECT

private:
    Scratch scratch_;

    static double areaOf(const LoadedScene& loaded) {
        return computeCoverage(loaded.scene).regionArea;
    }

private slots:
    void everyPartIsUsedOrNamed_data() {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<double>("area");
        QTest::addColumn<QString>("warning");
        const auto row = [](const char* title, const QByteArray& content, double area,
                            const char* warning = "") {
            QTest::newRow(title) << content << area << warning;
        };
        const QByteArray square = kmlPolygon(kOutline);
        row("two holes in one element",
            kmlFile(kmlPolygon(kOutline, kmlRing(kHole) + kmlRing(kSmallHole))), 14.5);
        row("two polygons in a placemark", kmlFile(square + kmlPolygon("5,0 9,0 5,3")), 22);
        row("commas between points", kmlFile(kmlPolygon(QByteArray(kOutline).replace(' ', ','))),
            16);
        row("the same without heights", kmlFile(kmlPolygon("0,0,2,0,4,0,4,4,0,4,0,0")), 16);
        row("spaces after commas", kmlFile(kmlPolygon(QByteArray(kOutline).replace(",", ", "))),
            16);
        row("careless text",
            kmlFile("<name>A & "
                    "B&nbsp;\x0B</name><description>a<br>b</description><gx:drawOrder>1</"
                    "gx:drawOrder>" +
                    square),
            16);
        row("a picture",
            kmlFile(square, "<GroundOverlay><LatLonBox><north>9</north><south>0</south></"
                            "LatLonBox></GroundOverlay>"),
            16, "pictures");
        row("a link",
            kmlFile(square, "<NetworkLink><Link><href>rest.kml</href></Link></NetworkLink>"), 16,
            "not followed: 1 in all, the first to \"rest.kml\"");
        row("a link within a KMZ",
            zip({{"doc.kml",
                  kmlFile(square, "<NetworkLink><Link><href>f/b.kml</href></Link></NetworkLink>")
                      .toStdString()},
                 {"f/b.kml", kmlFile(kmlPolygon("5,0 9,0 5,3")).toStdString()}}),
            22);
        row("a hidden placemark", kmlFile("<visibility>0</visibility>" + square), 16, "hides");
        row("a pin beside it",
            kmlFile(square, "<Placemark><Point><coordinates>1,1</coordinates></Point></Placemark>"),
            16, "feature 2: it is not a polygon");
        row("a part nested too shallow",
            R"({"type": "MultiPolygon", "coordinates": [[[[0,0],[4,0],[0,3]]], [[5,0],[9,0],[5,3]]]})",
            12, "nested");
        row("a polygon nested too deep",
            R"({"type": "Polygon", "coordinates": [[[[0,0],[4,0],[0,3]]], [[[5,0],[9,0],[5,3]]]]})",
            12, "nested");
        row("TopoJSON with heights",
            R"({"type": "Topology", "arcs": [[[0,0,9],[4,0,9]], [[0,0,9],[0,3,9],[4,0,9]]], "objects": {"a":
            {"type": "GeometryCollection", "geometries": [{"type": "GeometryCollection", "geometries": [{"type": "Polygon", "arcs": [[0, -2]]}]}]}}})",
            6);
        row("Esri JSON that was cut off",
            R"({"geometryType": "esriGeometryPolygon", "exceededTransferLimit": true, "features":
            [{"attributes": {}, "geometry": {"rings": [[[0,0],[0,4],[4,4],[4,0],[0,0]], [[1,1],[2,1],[2,2],[1,2],[1,1]]]}}]})",
            15, "incomplete");
        row("a page of GeoJSON", R"({"type": "FeatureCollection", "numberMatched": 2, "features":
            [{"type": "Feature", "geometry": {"type": "Polygon", "coordinates": [[[0,0],[4,0],[0,3]]]}}]})",
            6, "incomplete");
        row("a relation of OpenStreetMap",
            R"({"elements": [{"type": "relation", "id": 1, "tags": {"type": "boundary"}, "members": [
            {"type": "way", "ref": 1, "geometry": [{"lon":0,"lat":0},{"lon":4,"lat":0},{"lon":4,"lat":4}]}, {"type": "way", "ref": 2}]},
            {"type": "way", "id": 2, "nodes": [1, 2, 3]}, {"type": "node", "id": 1, "lon": 0, "lat": 0},
            {"type": "node", "id": 2, "lon": 0, "lat": 4}, {"type": "node", "id": 3, "lon": 4, "lat": 4}]})",
            16);
        row("a gap in a coast", "LINESTRING(0 0,100 0,100 100) LINESTRING(100 100,0 100,0 1)", 1e4,
            "bridged: 1 in all, the widest 1 across, from (0, ");
        row("a coast with a stub", "LINESTRING(0 0,2 0,4 0,4 4,0 4,0 0) LINESTRING(4 4,4 0)", 16,
            "retrace");
        row("a name in a DOS code page", patchedZip("R\x82gion.wkt", 8), 16);
        row("a polygon inside another's id",
            "id,x,y\n1,0,0\n1,4,0\n1,4,4\n1,0,4\n2,1,1\n2,2,1\n2,2,2\n", 16, "not taken as a hole");
        row("named corners", "name,x,y\nAlto,0,0\nBajo,4,0\nSur,0,3\n", 6, "separate places");
    }

    void everyPartIsUsedOrNamed() {
        const QFETCH(QByteArray, content);
        const QFETCH(double, area);
        const QFETCH(QString, warning);
        const LoadedScene loaded =
            loadScene(scratch_.write("region", content), {}, {.planar = true});
        QCOMPARE(areaOf(loaded), area);
        QCOMPARE(loaded.warnings.size(), warning.isEmpty() ? 0U : 1U);
        VERIFY_CONTAINS(warningsOf(loaded), warning);
    }

    void kmlThatCannotBeToldApartIsRefused() {
        VERIFY_CONTAINS(
            messageOf<InputError>([&] {
                std::ignore = loadScene(
                    scratch_.write("a.kml", kmlFile(kmlPolygon("0,5,0,5,0 4,5,0,5,0 0,5,3,5,0"))),
                    {});
            }),
            "feature 1: its coordinates on line 3");
    }

    void aFolderIsALayerWithItsSubfolders() {
        const auto file = scratch_.write(
            "a.kml", kmlFile(kmlPolygon(kOutline), "<Folder><name>Isles</name><Folder><Placemark>" +
                                                       kmlPolygon("5,0 9,0 5,3") +
                                                       "</Placemark></Folder></Folder>"));
        QCOMPARE(areaOf(loadScene(file, {}, {.planar = true})), 22.0);
        QCOMPARE(areaOf(loadScene(file, {}, {.planar = true, .layer = "isles"})), 6.0);
    }

    void zipMembersHaveTheirNamesAndAnUnreadMethodIsNamed() {
        QVERIFY(
            unzip({"a.zip", patchedZip("R\x82gion.wkt", 8).toStdString()}).contains("Région.wkt"));
        VERIFY_CONTAINS(messageOf<InputError>([] {
                            std::ignore = unzip({"a.zip", patchedZip("a.wkt", 9).toStdString()});
                        }),
                        "packed in a way that is not read");
    }

    void aShapefileMayBeCarelesslyWritten() {
        const auto source =
            scratch_.write("source.geojson", R"({"type": "Feature", "properties": {"name": "Perú"},
            "geometry": {"type": "Polygon", "coordinates": [[[0,0],[0,4],[4,4],[4,0],[0,0]], [[1,1],[2,1],[2,2],[1,2],[1,1]]]}})");
        translated(source, scratch_.path("a.shp"), {"-lco", "ENCODING=UTF-8"});
        // The hole's second and fourth vertices change places, so that it runs as the outline does.
        QByteArray shapes = scratch_.read("a.shp");
        const qsizetype second = shapes.size() - 4 * qsizetype{sizeof(Point)};
        std::swap_ranges(shapes.begin() + second, shapes.begin() + second + sizeof(Point),
                         shapes.begin() + second + 2 * sizeof(Point));
        // Without its .cpg, and marked as Latin-1.
        std::ignore = scratch_.write("B.DBF", scratch_.read("a.dbf").replace(29, 1, "W"));
        std::ignore = scratch_.write("B.SHX", scratch_.read("a.shx"));
        const LoadedScene loaded =
            loadScene(scratch_.write("B.SHP", shapes), {}, {.where = {{"name", "Perú"}}});
        QCOMPARE(areaOf(loaded), 15.0);
        VERIFY_CONTAINS(warningsOf(loaded), "taken as a hole");
    }

    void partsThatDoNotMatchAreRefused() {
        const auto two = scratch_.write(
            "two.csv",
            "id,WKT\n1,\"POLYGON((0 0,4 0,0 3,0 0))\"\n2,\"POLYGON((5 0,9 0,5 3,5 0))\"\n");
        const auto file = translated(two, scratch_.path("two.shp"));
        std::ignore = scratch_.write("two.dbf", scratch_.read("two.dbf").replace(4, 1, "\1"));
        VERIFY_CONTAINS(messageOf<InputError>([&] { std::ignore = loadScene(file, {}); }),
                        "of 2 features, only 1");
    }

    void theSensorsShowThatBareVerticesGiveTheLatitudeFirst() {
        const LoadedScene loaded =
            loadScene(scratch_.write("a.txt", "45, 7\n45, 8\n46, 8\n46, 7\n"),
                      scratch_.write("a.csv", "lon,lat,r_km\n7.5,45.5,9"));
        VERIFY_RELATIVE(areaOf(loaded), quadrangleArea({{7, 45}, {8, 46}}), 1e-7);
        VERIFY_CONTAINS(warningsOf(loaded), "in the other order");
    }

    void whereKnowsDatesAndTruths() {
        const auto source =
            scratch_.write("dated.geojson", R"({"type": "FeatureCollection", "features": [
            {"type": "Feature", "properties": {"open": true, "day": "2024-05-01", "at": "2024-05-01T09:30:00Z", "iso": "NO"},
             "geometry": {"type": "Polygon", "coordinates": [[[0,0],[4,0],[0,3],[0,0]]]}},
            {"type": "Feature", "properties": {"open": false, "day": "2023-01-05", "at": "2023-01-05T00:00:00Z", "iso": "FR"},
             "geometry": {"type": "Polygon", "coordinates": [[[5,0],[6,0],[5,2],[5,0]]]}}]})");
        for (const auto& file : {source, translated(source, scratch_.path("dated.gpkg"))}) {
            for (const auto& [field, value] : {std::pair("open", "true"),
                                               {"open", "1"},
                                               {"open", "Yes"},
                                               {"day", "2024-05-01"},
                                               {"day", "2024/05/01"},
                                               {"at", "2024-05-01"},
                                               {"at", "2024-05-01 09:30"},
                                               {"iso", "no"}}) {
                QVERIFY2(areaOf(loadScene(file, {}, {.planar = true, .where = {{field, value}}})) ==
                             6,
                         value);
            }
        }
    }

    void aGeoPackageIsReadWithItsLog() {
        const auto file =
            translated(scratch_.write("d.geojson", kDistrict), scratch_.path("open.gpkg"));
        const CPLConfigOptionSetter logs("OGR_SQLITE_JOURNAL", "WAL", false);
        const GDALDatasetUniquePtr editor(
            GDALDataset::Open(file.c_str(), GDAL_OF_VECTOR | GDAL_OF_UPDATE));
        OGRFeature added(editor->GetLayer(0)->GetLayerDefn());
        OGRGeometry* shape = nullptr;
        OGRGeometryFactory::createFromWkt("POLYGON((0 0,4 0,0 3,0 0))", nullptr, &shape);
        added.SetGeometryDirectly(shape);
        QCOMPARE(editor->GetLayer(0)->CreateFeature(&added), OGRERR_NONE);
        QVERIFY(!scratch_.read("open.gpkg-wal").isEmpty());
        QCOMPARE(areaOf(loadScene(file, {}, {.planar = true})), 7.0);
    }

    void aCodedValueInAGeoPackageIsReadAsItsName() {
        const auto file = translated(
            scratch_.write("coded.geojson", R"({"type": "Feature", "properties": {"radius": 2},
                "geometry": {"type": "Point", "coordinates": [7.5, 45.5]}})"),
            scratch_.path("coded.gpkg"));
        {
            const GDALDatasetUniquePtr editor(
                GDALDataset::Open(file.c_str(), GDAL_OF_VECTOR | GDAL_OF_UPDATE));
            std::string reason;
            QVERIFY(editor->AddFieldDomain(
                std::make_unique<OGRCodedFieldDomain>(
                    "reach", "", OFTInteger, OFSTNone,
                    std::vector<OGRCodedValue>{{CPLStrdup("2"), CPLStrdup("4 km")}}),
                reason));
            OGRFieldDefn field("radius", OFTInteger);
            field.SetDomainName("reach");
            QCOMPARE(editor->GetLayer(0)->AlterFieldDefn(0, &field, ALTER_DOMAIN_FLAG),
                     OGRERR_NONE);
        }
        QCOMPARE(loadScene({}, file).scene.disks.at(0).radius, 4.0);
    }

    void coordinateSystems() {
        const auto load = [&](const QByteArray& wkt, const char* crs) {
            return loadScene(scratch_.write("a.wkt", wkt), {}, {.crs = crs});
        };
        for (const char* datum : {"EPSG:4269", "EPSG:4167", "EPSG:4284"}) {
            VERIFY_RELATIVE(areaOf(load("POLYGON((179.5 51,-179.5 51,-179.5 52,179.5 52))", datum)),
                            quadrangleArea({{0, 51}, {1, 52}}), 1e-4);
        }
        // An equal-area square around the north pole that reaches far beyond the equator.
        VERIFY_RELATIVE(
            areaOf(load("POLYGON((-8.9e6 -8.9e6,8.9e6 -8.9e6,8.9e6 8.9e6,-8.9e6 8.9e6))",
                        "EPSG:6931")),
            17.8e3 * 17.8e3, 1e-5);
        VERIFY_RELATIVE(areaOf(load("POLYGON((0 0,1e6 0,1e6 1e6,0 1e6))", "EPSG:6932")), 1e6, 1e-5);
        VERIFY_RELATIVE(areaOf(load("POLYGON((19926188.85 0,-19926188.85 0,-19926188.85 "
                                    "111325.142866,19926188.85 111325.142866))",
                                    "EPSG:3857")),
                        quadrangleArea({{0, 0}, {2, 1}}), 1e-6);
        QCOMPARE(warningsOf(load(
                     "POLYGON((-9e5 -9e5,9e5 -9e5,9e5 9e5,-9e5 9e5),(-1e5 -2e5,1e5 -1e5,0 1e5))",
                     "EPSG:6931")),
                 "");
        // VN-2000 has the ellipsoid of WGS 84, and lies about 200 m to the east of it.
        const Box shifted =
            boundsOf(load("POLYGON((106 21,106.1 21,106 21.1))", "EPSG:4756").scene.region);
        VERIFY_NEAR(shifted.min.x, 106.0019, 2e-4);
        VERIFY_CONTAINS(
            warningsOf(load("POLYGON((7 45,8 45,8 46))", "+proj=longlat +ellps=bessel")),
            "no datum shift");
        VERIFY_CONTAINS(warningsOf(load("POLYGON((7 45,8 45,8 46))", "EPSG:2263")),
                        "look like degrees");
        const LoadedScene mixed =
            load("SRID=4326;POLYGON((7 0,8 0,8 1,7 1))\nSRID=3857;POLYGON((0 0,111319.490793274 "
                 "0,111319.490793274 111325.142866385,0 111325.142866385))",
                 "");
        VERIFY_RELATIVE(areaOf(mixed), 2 * quadrangleArea({{0, 0}, {1, 1}}), 1e-8);
        QCOMPARE(loadScene(translated(scratch_.write("bare.csv",
                                                     "id,WKT\n1,\"POLYGON((0 0,4 0,0 3,0 0))\"\n"),
                                      scratch_.path("bare.gpkg")),
                           {})
                     .scene.surface,
                 Surface::Plane);
    }

    void limitsHold() {
        const auto refusal = [](const std::filesystem::path& file) {
            return messageOf<InputError>([&] { std::ignore = loadScene(file, {}); });
        };
        // Each member is far below the limit, and all together are past it.
        const SourceFile archive("a.zip", "?");
        archive.countUnpacked(limits::kBytes - 1500);
        const std::string member = gzipped(QByteArray(1000, 'a')).toStdString();
        QCOMPARE(SourceFile(archive, "a.gz", member).bytes()->size(), 1000U);
        VERIFY_CONTAINS(messageOf<InputError>([&] { SourceFile(archive, "b.gz", member); }),
                        "limit of 1 GiB");

        QByteArray features;
        for (std::size_t key = 0; key <= limits::kColumns; ++key) {
            features +=
                QByteArray(R"({"type": "Feature", "geometry": null, "properties": {"KEY": 1}})")
                    .replace("KEY", QByteArray::number(qulonglong{key}));
        }
        VERIFY_CONTAINS(refusal(scratch_.write("keys.geojsonl", features)),
                        "limit of 4096 columns");
        const QByteArray circles =
            QByteArray("1,\"CURVEPOLYGON(CIRCULARSTRING(0 0,2 0,0 0))\"\n").repeated(3000);
        VERIFY_CONTAINS(refusal(translated(scratch_.write("circles.csv", "id,WKT\n" + circles),
                                           scratch_.path("circles.gpkg"))),
                        "limit of 20000000 vertices");
    }
};

QUADCOVER_SUITE(FormatsTest)

} // namespace quadcover::test

#include "formats_test.moc"
