// KML, GeoJSON, TopoJSON and Esri JSON, where their specifications allow more than is usual.

#include "core/io/demand/load_demand.h"
#include "core/io/source/own_zip.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

namespace quadcover::test {
namespace {

QByteArray kmlMast(const QByteArray& data) {
    return "<Placemark><ExtendedData>" + data +
           "</ExtendedData><Point><coordinates>7.5,45.5</coordinates></Point></Placemark>";
}

QByteArray labelledMast(const QByteArray& label, const QByteArray& value) {
    return kmlMast("<Data name='r1'><displayName>" + label + "</displayName><value>" + value +
                   "</value></Data>");
}

/// The radii are 4 and 7, in a field called `r`.
QByteArray esriMasts(const QByteArray& members, const QByteArray& geometry,
                     const QByteArray& more = {}) {
    return "{" + members + R"("features": [)" + more + R"({"attributes": {"r": 4}, "geometry": )" +
           geometry + R"(}, {"attributes": {"r": 7}, "geometry": )" + geometry + "}]}";
}

QByteArray geoJsonMasts(const QByteArray& onCollection, const QByteArray& onFeature = {}) {
    const auto mast = [&](const QByteArray& radius) {
        return "{" + onFeature + R"("type": "Feature", "properties": {"radius_km": )" + radius +
               R"(}, "geometry": {"type": "Point", "coordinates": [7.5, 45.5]}})";
    };
    return "{" + onCollection + R"("type": "FeatureCollection", "features": [)" + mast("4") + ',' +
           mast("7") + "]}";
}

} // namespace

class MapFormatsTest : public QObject {
    Q_OBJECT

    Scratch scratch_;
    std::filesystem::path district_ = scratch_.write("district.geojson", kDistrict);

private slots:
    /// Each file has masts of 4 and 7 km at 7.5°E 45.5°N.
    void twoMasts_data() {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("warning");
        const auto row = [](const char* title, const QByteArray& content,
                            const char* warning = "") {
            QTest::newRow(title) << content << warning;
        };
        const auto kml = [](const QByteArray& content) {
            return "<kml><Document>" + content + "</Document></kml>";
        };
        const QByteArray four = labelledMast("Radius (km)", "4");
        const QByteArray both = four + labelledMast("Radius (km)", "7");
        row("a unit for each placemark", kml(four + labelledMast("Radius (m)", "7000")));
        row("units without brackets",
            kml(labelledMast("Radius in km", "4") + labelledMast("<b>Radius</b>, metres", "7000")));
        row("a label on the first alone", kml(four + labelledMast("", "7")));
        row("a unit that is not known", kml(both + labelledMast("Radius (furlongs)", "9")),
            "9 furlongs");
        row("a unit of measure",
            kml(kmlMast("<Data name='radius' uom='km'><value>4</value></Data>") +
                kmlMast("<Data name='radius' "
                        "uom='urn:ogc:def:uom:UCUM::m'><value>7000</value></Data>")));
        const auto schema = [](const QByteArray& unit) {
            return "<Schema id='" + unit + "'><SimpleField name='radius' type='double'>" +
                   "<displayName>Radius (" + unit + ")</displayName></SimpleField></Schema>";
        };
        const auto typed = [](const QByteArray& unit, const QByteArray& value) {
            return kmlMast("<SchemaData schemaUrl='#" + unit + "'><SimpleData name='radius'>" +
                           value + "</SimpleData></SchemaData>");
        };
        row("a unit for each schema",
            kml(schema("km") + schema("m") + typed("km", "4") + typed("m", "7000")));
        row("a model",
            kml(four + "<Placemark><description>Radius (km): 7</description>"
                       "<ExtendedData><Data name='r1'><value>7</value></Data></ExtendedData>"
                       "<Model><Location><longitude>7.5</longitude><latitude>45.5"
                       "</latitude></Location></Model></Placemark>"));
        row("a hidden folder", kml("<Folder><visibility>0</visibility>" + both + "</Folder>"),
            "hides are used too: 2");
        row("markup in a comment",
            kml("<!-- <description> -->" + both + "<description>Masts</description>"));
        row("a link between folders of a KMZ",
            zip({{"doc.kml", kml(four).toStdString()},
                 {"f/a.kml", kml("<NetworkLink><Link><href>./b.kml</href></Link></NetworkLink>")
                                 .toStdString()},
                 {"f/b.kml", kml(labelledMast("Radius (km)", "7")).toStdString()}}));

        row("foreign members of a collection",
            geoJsonMasts(R"("geometryType": "Point", "error": "5 m", "total": 12382,)"));
        row("foreign members of a feature",
            geoJsonMasts("", R"("attributes": {"radius_km": 1}, "features": ["roof"],)"));
        row("the total of a page", geoJsonMasts(R"("total": 9, "limit": 2,)"), "incomplete");

        const QByteArray alias = R"json("fieldAliases": {"r": "Radius (km)"},)json";
        const QByteArray degrees = alias + R"("spatialReference": {"wkid": 4326},)";
        const QByteArray point = R"({"x": 7.5, "y": 45.5})";
        row("Esri's code for Web Mercator",
            esriMasts(alias + R"("spatialReference": {"wkid": 102100},)",
                      R"({"x": 834896.1809495518, "y": 5700582.732404122})"));
        row("another of Esri's codes",
            esriMasts(alias + R"("spatialReference": {"wkid": 54004},)",
                      R"({"x": 834896.1809495518, "y": 5670093.95575391})"));
        row("a system on each geometry",
            esriMasts(alias,
                      R"({"points": [[7.5, 45.5, 9]], "spatialReference": {"wkid": 4326}})"));
        for (const char* empty : {R"({"x": "NaN", "y": "NaN"})", R"({"x": null})", "null"}) {
            row(empty,
                esriMasts(degrees, point,
                          QByteArray(R"({"attributes": {"r": 9}, "geometry": )") + empty + "},"),
                "feature 1: skipped, because it is not a point");
        }
        row("coded radii",
            esriMasts(R"("spatialReference": {"wkid": 4326}, "fields": [{"name": "r", "domain":
                {"codedValues": [{"code": 4, "name": "4000 m"}, {"code": 7, "name": "7 km"}]}}],)",
                      point));
    }

    void twoMasts() {
        const QFETCH(QByteArray, content);
        const QFETCH(QString, warning);
        const LoadedScene loaded = loadScene(district_, scratch_.write("masts", content));
        QCOMPARE(loaded.scene.disks.size(), 2U);
        for (double radius = 4; const Disk& disk : loaded.scene.disks) {
            VERIFY_NEAR(disk.centre.x, 7.5, 1e-7);
            VERIFY_NEAR(disk.centre.y, 45.5, 1e-7);
            VERIFY_NEAR(disk.radius, std::exchange(radius, 7), 1e-12);
        }
        VERIFY_CONTAINS(warningsOf(loaded), warning);
        QCOMPARE(loaded.warnings.size(), warning.isEmpty() ? 0U : 1U);
    }

    void aCodedValueIsFoundByItsNameOrItsCode() {
        const auto file = scratch_.write("coded.json", R"({"spatialReference": {"wkid": 4326},
            "fields": [{"name": "state", "domain": {"codedValues":
                [{"code": 1, "name": "Planned"}, {"code": 2, "name": "Active"}]}}],
            "features": [{"attributes": {"state": 1, "radius_km": 4}, "geometry": {"x": 7.5, "y": 45.5}},
                         {"attributes": {"state": 2, "radius_km": 7}, "geometry": {"x": 7.5, "y": 45.5}}]})");
        for (const char* value : {"Active", "2"}) {
            QVERIFY(loadScene(district_, file, {.sensorsWhere = {{"state", value}}}).scene.disks ==
                    (std::vector<Disk>{{{7.5, 45.5}, 7}}));
        }
    }

    void theMembersOfOneFeatureAreNoServersWords() {
        const LoadedScene loaded = loadScene(
            scratch_.write("one.geojson", R"({"type": "Feature", "next": "b", "error": {"m": 5},
                "properties": {"total_count": 500}, "geometry": )" +
                                              QByteArray(kDistrict) + "}"),
            {});
        QCOMPARE(warningsOf(loaded), "");
        QCOMPARE(loaded.scene.region.size(), 1U);
    }

    void aCollectionWithPropertiesIsOneFeature() {
        const QByteArray tract = R"({"type": "GeometryCollection", "properties": {"pop": 600},
            "geometries": [{"type": "Polygon", "arcs": [[0]]}, {"type": "GeometryCollection",
            "geometries": [{"type": "Polygon", "arcs": [[1]]}]}]})";
        const QByteArray list = R"({"type": "GeometryCollection", "geometries": [)" + tract + "]}";
        for (const QByteArray& object : {tract, list}) {
            LoadedScene loaded = loadScene(district_, {});
            loadDemand(loaded, {scratch_.write("tracts.json", R"({"type": "Topology", "arcs": [
                           [[7.1, 45.1], [7.2, 45.1], [7.2, 45.2], [7.1, 45.1]],
                           [[7.5, 45.1], [7.6, 45.1], [7.6, 45.2], [7.5, 45.1]]],
                           "objects": {"tracts": )" + object + "}}")},
                       {.field = "pop"}, {});
            VERIFY_RELATIVE(loaded.account.demand.value_or(DemandAccount()).inRegion, 600.0, 1e-9);
        }
    }

    void aTopologyMayNameItsSystem() {
        const LoadedScene loaded = loadScene(scratch_.write("utm.json", R"({"type": "Topology",
            "crs": {"type": "name", "properties": {"name": "EPSG:32632"}},
            "arcs": [[[5e5, 5e6], [5.1e5, 5e6], [5e5, 5.01e6], [5e5, 5e6]]],
            "objects": {"a": {"type": "Polygon", "arcs": [[0]]}}})"),
                                             {});
        QCOMPARE(loaded.scene.surface, Surface::Earth);
        VERIFY_NEAR(boundsOf(loaded.scene.region).min.x, 9, 1e-9);
    }
};

QUADCOVER_SUITE(MapFormatsTest)

} // namespace quadcover::test

#include "map_formats_test.moc"
