#include "core/io/examples/examples.h"
#include "core/io/export/export_data.h"
#include "core/io/export/latex_table.h"
#include "core/io/shapes/gdal.h"
#include "tests/scenes/scenes.h"
#include "tests/support/files.h"
#include "tests/support/program.h"
#include "tests/support/suite.h"

namespace quadcover::test {
namespace {

struct ReadFeature {
    Region region;
    QHash<QString, QString> values;
    bool isValid = true;
};

Region partsOf(const OGRGeometry& geometry) {
    Region region;
    const std::unique_ptr<OGRGeometry> parts(
        OGRGeometryFactory::forceToMultiPolygon(geometry.clone()));
    for (const OGRPolygon* part : *parts->toMultiPolygon()) {
        std::vector<Ring> rings;
        for (const OGRLinearRing* ring : *part) {
            rings.emplace_back();
            for (const OGRPoint& point : *ring) {
                rings.back().push_back({point.getX(), point.getY()});
            }
        }
        region.push_back({rings.front(), {rings.begin() + 1, rings.end()}});
    }
    return region;
}

/// Straight from GDAL, with none of the product's repairs.
std::vector<ReadFeature> readFeatures(const std::filesystem::path& path) {
    GDALAllRegister();
    const GDALDatasetUniquePtr dataset(GDALDataset::Open(path.c_str(), GDAL_OF_VECTOR));
    std::vector<ReadFeature> features;
    for (const OGRFeatureUniquePtr& source : *dataset->GetLayer(0)) {
        ReadFeature& feature = features.emplace_back();
        for (int i = 0; i < source->GetFieldCount(); ++i) {
            feature.values[source->GetFieldDefnRef(i)->GetNameRef()] = source->GetFieldAsString(i);
        }
        if (const OGRGeometry* shape = source->GetGeometryRef();
            shape != nullptr && shape->getDimension() == 2) {
            feature.isValid = shape->IsValid() != FALSE;
            feature.region = partsOf(*shape);
        }
    }
    return features;
}

} // namespace

class ExportTest : public QObject {
    Q_OBJECT

private:
    Scratch scratch_;

    std::vector<ReadFeature> exported(const char* subject, const LoadedScene& content,
                                      const QString& name, int levels = 3) {
        QFile::remove(scratch_.path(name));
        exportData(findSubject(subject),
                   {content, {.method = "aqbf", .levels = levels, .epsilon = 1e-2}},
                   scratch_.path(name));
        return readFeatures(scratch_.path(name));
    }

    /// Returns the sum of the polygons' areas.
    static double verifiedArea(const std::vector<ReadFeature>& features, Surface surface,
                               double slack) {
        double total = 0;
        for (const ReadFeature& feature : features) {
            const double area = computeCoverage({surface, feature.region}).regionArea;
            const double stated =
                feature.values.value(surface == Surface::Earth ? "area_km2" : "area").toDouble();
            const Box bounds = boundsOf(feature.region);
            const bool isOnMap =
                surface == Surface::Plane || (bounds.min.x >= -180 && bounds.max.x <= 180);
            if (!feature.isValid || !isOnMap || std::abs(area - stated) > slack) {
                return std::nan("");
            }
            total += area;
        }
        return total;
    }

private slots:
    void polygonsAreValidAndHaveTheStatedArea() {
        for (std::uint64_t seed = 0; seed < 60; ++seed) {
            const LoadedScene content{seed % 3 == 0 ? randomScene(seed) : gridScene(seed)};
            const Coverage exact = computeCoverage(content.scene);
            const double slack = 1e-4 * exact.regionArea;
            VERIFY_NEAR(
                verifiedArea(exported("levels", content, "a.geojson"), Surface::Plane, slack),
                exact.coveredArea(), slack);
            VERIFY_NEAR(verifiedArea(exported("gaps", content, "a.geojson"), Surface::Plane, slack),
                        exact.regionArea - exact.coveredArea(), slack);
        }
    }

    /// Coincidences that are off by anything from a rounding to the arcs' tolerance.
    void polygonsAreValidWhereCurvesRunClose() {
        Random random(1);
        for (std::uint64_t seed = 0; seed < 120; ++seed) {
            LoadedScene content{gridScene(seed)};
            const double noise = std::pow(10.0, random.uniform(-15, -3));
            for (Disk& disk : content.scene.disks) {
                disk = {randomPointIn(random, Box::around(disk.centre, noise)),
                        disk.radius + random.uniform(-noise, noise)};
            }
            const Coverage exact = computeCoverage(content.scene);
            const double slack = 2e-4 * exact.regionArea;
            VERIFY_NEAR(
                verifiedArea(exported("levels", content, "a.geojson"), Surface::Plane, slack),
                exact.coveredArea(), slack);
        }
    }

    void aTinyHoleBetweenAnEdgeAndItsArcStaysInside() {
        LoadedScene content{sceneIn({{-9, -9}, {9, 9}}, {{{0, 0}, 5}})};
        for (int i = 0; i < 50; ++i) {
            content.scene.region.front().holes.push_back(
                rectangle(Box::around(4.99995 * Point{std::cos(i), std::sin(i)}, 1e-5)).outline);
        }
        const ReadFeature covered = exported("covered", content, "a.geojson").at(0);
        QVERIFY(covered.isValid);
        QCOMPARE(covered.region.at(0).holes.size(), 50);
    }

    void aCoastKeepsItsOwnVerticesAndNoOthers() {
        const Scene scene = sceneIn({{10, 50}, {13.25, 52.5}}, {{{11, 51}, 900}}, Surface::Earth);
        QCOMPARE(exported("covered", {scene}, "a.geojson").at(0).region.at(0).outline.size(), 5);
    }

    void zonesThatOverlapAreExportedWithTheWarning() {
        LoadedScene content{sceneIn({{0, 0}, {4, 1}}, {})};
        content.districts = {
            "a",
            {"name"},
            {{{rectangle({{0, 0}, {3, 1}})}, "west"}, {{rectangle({{2, 0}, {4, 1}})}, "east"}}};
        const Warnings warnings =
            exportData(findSubject("zones"), {.content = content, .zoneField = "name"},
                       scratch_.path("zones.csv"));
        VERIFY_CONTAINS(QString::fromStdString(warnings.at(0)), "125%");
    }

    void shapesTooFineForTheirCoordinatesGetAWarning() {
        const auto warningsAt = [&](double offset) {
            const LoadedScene content{
                sceneIn(Box::around({offset, offset}, 0.5), {{{offset, offset}, 0.4}})};
            return exportData(findSubject("gaps"), {content}, scratch_.path("far.gpkg"));
        };
        QVERIFY(warningsAt(1e7).empty());
        VERIFY_CONTAINS(QString::fromStdString(warningsAt(1e13).at(0)), "14 digits");
    }

    void aGapIsOnePolygonAcrossSheets() {
        const Scene scene{Surface::Earth,
                          {{{{113, -22}, {116, -35}, {147, -43.3}, {153, -27}, {142, -11}}}},
                          {{{134, -25}, 1000}}};
        const std::vector<ReadFeature> gaps = exported("gaps", {scene}, "a.geojson");
        QVERIFY(!gaps.empty());
        for (const ReadFeature& gap : gaps) {
            QCOMPARE(gap.region.size(), 1);
            QVERIFY(gap.region.front().holes.size() <= 1);
        }
    }

    void aCapeThatJustCrossesASeamKeepsItsTip() {
        const Point tip{120.01, -20};
        const Scene scene{Surface::Earth,
                          {{{{100, -40},
                             {140, -40},
                             {140, -10},
                             {130, -10},
                             {130, -35},
                             {110, -35},
                             {110, -21},
                             tip,
                             {110, -19},
                             {110, -10},
                             {100, -10}}}},
                          {{{135, -20}, 1000}}};
        const Ring gap = exported("gaps", {scene}, "a.geojson").at(0).region.at(0).outline;
        QVERIFY(std::ranges::any_of(
            gap, [&](Point vertex) { return Box::around(tip, 1e-4).contains(vertex); }));
    }

    void onTheEarth_data() {
        QTest::addColumn<Scene>("scene");
        QTest::addColumn<QString>("name");
        const Scene pacific =
            sceneIn({{170, -25}, {190, -10}},
                    {{{179, -17}, 300}, {{-178, -16}, 250}, {{170, -10}, 90}}, Surface::Earth);
        for (const char* name : {"a.geojson", "a.gpkg", "a.kml", "a.shp"}) {
            QTest::newRow(name) << pacific << name;
        }
        QTest::newRow("a pole") << sceneIn({{-180, 80}, {180, 90}},
                                           {{{0, 90}, 300}, {{170, 86}, 500}}, Surface::Earth)
                                << "a.geojson";
        QTest::newRow("the globe")
            << sceneIn({{-180, -90}, {180, 90}}, {{{0, 0}, 900}, {{178, -85}, 800}, {{5, 3}, 700}},
                       Surface::Earth)
            << "a.geojson";
    }

    void onTheEarth() {
        QFETCH(const Scene, scene);
        QFETCH(const QString, name);
        const Coverage exact = computeCoverage(scene);
        const double slack = 2e-5 * exact.coveredArea();
        VERIFY_NEAR(verifiedArea(exported("covered", {scene}, name), Surface::Earth, slack),
                    exact.coveredArea(), slack);
        VERIFY_NEAR(verifiedArea(exported("levels", {scene}, name), Surface::Earth, slack),
                    exact.coveredArea(), slack);
        const double open = exact.regionArea - exact.coveredArea();
        VERIFY_RELATIVE(verifiedArea(exported("gaps", {scene}, name), Surface::Earth, 2e-5 * open),
                        open, 2e-5);
        const std::vector<ReadFeature> cells = exported("cells", {scene}, name);
        QVERIFY(std::ranges::all_of(cells, &ReadFeature::isValid));
        double total = 0;
        for (const ReadFeature& cell : cells) {
            total += cell.values["area_km2"].toDouble();
        }
        VERIFY_RELATIVE(
            total, computeCoverage(scene, {.method = "aqbf", .epsilon = 1e-2}).coveredArea(), 1e-9);
    }

    void theArcsKeepToTheTolerance() {
        const LoadedScene content{sceneIn({{-9, -9}, {9, 9}}, {{{0, 0}, 5}})};
        const Ring rim = exported("covered", content, "a.gpkg").at(0).region.at(0).outline;
        for (std::size_t i = 1; i < rim.size(); ++i) {
            for (const Point point : {rim[i], midpoint(rim[i - 1], rim[i])}) {
                VERIFY_RELATIVE(std::sqrt(squaredLength(point)), 5.0, kUsualArcTolerance);
            }
        }
        QVERIFY(signedArea(rim) > 0);
    }

    void sensorsComeBackAndTheirNamesStayText() {
        const LoadedScene content{
            sceneIn({{7, 45}, {8, 46}}, {{{7.25, 45.5}, 1.852}}, Surface::Earth),
            {"=é<b>&_%\\"},
            {"fid"},
            {"007"}};
        for (const char* name : {"a.geojson", "a.gpkg", "a.kml", "a.shp"}) {
            QCOMPARE(exported("sensors", content, name).at(0).values["fid"], "007");
            const LoadedScene back = loadScene({}, scratch_.path(name));
            QVERIFY2(back.scene.disks == content.scene.disks &&
                         back.sensorNames == content.sensorNames,
                     name);
        }
        exportData(findSubject("sensors"), {content}, scratch_.path("a.csv"));
        VERIFY_CONTAINS(QString(scratch_.read("a.csv")), "\n'=é<b>");
        exportData(findSubject("sensors"), {content}, scratch_.path("a.tex"));
        VERIFY_CONTAINS(QString(scratch_.read("a.tex")),
                        R"(=é\textless{}b\textgreater{}\&\_\%\textbackslash{} & $7.2500000$)");
    }

    void tablesAreSetForBooktabs() {
        const QString text =
            QString::fromStdString(toLatex({"a",
                                            "",
                                            {"method", "relative_error", "seconds"},
                                            {{"[mc]", 2.5e-7, 0.012}, {"mc", 0.0, 0.34}}}));
        VERIFY_CONTAINS(text, "{llr}\n\\toprule\nMethod & Relative error & Time (ms)");
        VERIFY_CONTAINS(text, R"({[}mc] & $2.5\times10^{-7}$ & $12.0$)");
        VERIFY_CONTAINS(text, R"(Monte Carlo & $0$ & $340.0$)");
    }

    void aFailureNamesThePathAndLeavesTheOldFiles() {
        std::ignore = scratch_.write("old.dbf", "old");
        std::filesystem::create_directory(scratch_.path("old.shx"));
        const auto run = [&](const char* what, const QString& name) {
            return runProgram({"export", "--example", "lake", "--what", what, "--out",
                               scratch_.path(name).c_str()});
        };
        const ProgramRun blocked = run("gaps", "old.shp");
        QCOMPARE(blocked.exitCode, 1);
        VERIFY_CONTAINS(blocked.errors, "old.shx: it could not be written");
        QCOMPARE(scratch_.read("old.dbf"), "old");
        VERIFY_CONTAINS(run("gaps", "a.kml").errors, "on the plane");
        QCOMPARE(run("results", "a.gpkg").exitCode, 2);
        QCOMPARE(run("nothing", "a.gpkg").exitCode, 2);
    }
};

QUADCOVER_SUITE(ExportTest)

} // namespace quadcover::test

#include "export_test.moc"
