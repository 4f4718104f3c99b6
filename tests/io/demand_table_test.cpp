#include "core/geometry/rings.h"
#include "core/io/shapes/coordinate_system.h"
#include "tests/io/demand_files.h"
#include "tests/support/program.h"

namespace quadcover::test {
namespace {

QByteArray rowWithBox(const Box& box, const QByteArray& cells) {
    return QStringLiteral("\"POLYGON ((%1 %2, %3 %2, %3 %4, %1 %4, %1 %2))\",")
               .arg(box.min.x)
               .arg(box.min.y)
               .arg(box.max.x)
               .arg(box.max.y)
               .toUtf8() +
           cells + '\n';
}

/// The lower left quarter of the cell 1kmN3040E4360.
LoadedScene quarterOfACell() {
    Ring corners = ringAround({{4'360'000, 3'040'000}, {4'360'500, 3'040'500}});
    CoordinateSystem("EPSG:3035").toLonLat(corners);
    return {{Surface::Earth, {{corners}}}};
}

} // namespace

class DemandTableTest : public QObject {
    Q_OBJECT

private:
    Scratch scratch_;

    LoadedScene onField(const QByteArray& table, DemandOptions options = {}) {
        options.field = "n";
        return withDemandFrom(demandedField(), scratch_.write("table.csv", table), options);
    }

    QString refusalOf(const QByteArray& table, const DemandOptions& options = {}) {
        return messageOf<InputError>([&] { onField(table, options); });
    }

private slots:
    void aCodeForNoDataIsRefusedUntilItIsNamed() {
        const QByteArray polygons = "wkt,n\n" + rowWithBox({{0, 0}, {5, 10}}, "-666666666") +
                                    rowWithBox({{5, 0}, {10, 10}}, "8");
        VERIFY_CONTAINS(refusalOf(polygons), "--demand-nodata=-666666666");
        VERIFY_RELATIVE(demandIn(onField(polygons, {.noData = {"-666666666"}})), 8.0, 1e-12);
        const QByteArray points = "x,y,n\n1,1,5\n2,2,(X)\n3,3,-1.0\n4,4,99999\n5,5,–\n";
        VERIFY_CONTAINS(refusalOf(points), "line 3");
        VERIFY_CONTAINS(warningsOf(onField(points, {.noData = {"(x)", "-1"}})),
                        "--demand-nodata=99999");
        const LoadedScene loaded = onField(points, {.noData = {"(X)", "-1", "99999"}});
        QCOMPARE(demandOnceSaved(loaded), 5.0);
        VERIFY_CONTAINS(accountOf(loaded), "without a value: 4");
    }

    void polygonsThatRepeatOrNestAreWarnedOfAndFiltered() {
        const QByteArray halves = rowWithBox({{0, 0}, {5.001, 10}}, "west,part,30") +
                                  rowWithBox({{5, 0}, {10, 10}}, "east,part,12");
        const QByteArray header = "wkt,name,level,n\n";
        QCOMPARE(warningsOf(onField(header + halves)), "");
        const QByteArray nested = header + rowWithBox({{0, 0}, {10, 10}}, "land,whole,42") + halves;
        VERIFY_CONTAINS(warningsOf(onField(nested)), "line 3: this polygon repeats another");
        VERIFY_CONTAINS(warningsOf(onField(nested)), "--demand-where level=part");
        const LoadedScene parts = onField(nested, {.where = {{"level", "part"}}});
        VERIFY_RELATIVE(demandOnceSaved(parts), 42.0, 1e-12);
        QCOMPARE(warningsOf(parts), "");
        VERIFY_CONTAINS(accountOf(parts), "filtered out: 1");
        VERIFY_CONTAINS(
            warningsOf(onField(header + halves + QByteArray(halves).replace("part", "income"))),
            "(such polygons: 2)");
        VERIFY_CONTAINS(refusalOf(nested, {.where = {{"level", "prat"}}}), "\"part\"");
    }

    void anEnclaveIsNotNested() {
        QCOMPARE(warningsOf(onField("wkt,n\n\"POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0), "
                                    "(4 4, 6 4, 6 6, 4 6, 4 4))\",9\n" +
                                    rowWithBox({{4, 4}, {6, 6}}, "3"))),
                 "");
    }

    void aRowOfPointsForEachVariableIsWarnedOfAndFiltered() {
        const QByteArray table = "x,y,sex,n\n1,1,all,9\n1,1,men,4\n2,2,all,7\n2,2,men,3\n";
        VERIFY_CONTAINS(warningsOf(onField(table)), "--demand-where");
        QCOMPARE(demandIn(onField(table, {.where = {{"sex", "all"}}})), 16.0);
        VERIFY_CONTAINS(refusalOf(table, {.where = {{"age", "all"}}}), "--demand-where takes");
        QCOMPARE(warningsOf(onField("x,y,n\n1,1,9\n1,1,4\n2,2,7\n3,3,3\n")), "");
    }

    void aTableOfCellsIsSpreadOverThem_data() {
        QTest::addColumn<QByteArray>("table");
        QTest::addColumn<QString>("crs");
        QTest::addColumn<QString>("cell");
        const auto row = [](const char* name, const char* table, const char* crs = "",
                            const char* cell = "") {
            QTest::newRow(name) << QByteArray(table) << crs << cell;
        };
        row("INSPIRE",
            "GRD_ID,n\nCRS3035RES1000mN3040000E4360000,8\nCRS3035RES1000mN3041000E4360000,5\n");
        row("with a country", "n;SPATIAL\n8;DE_CRS3035RES1000mN3040000E4360000\n");
        row("GEOSTAT",
            "n,GRD_ID,CNTR_CODE,YEAR\n8,1kmN3040E4360,DE,2011\n5,1kmN3050E4361,DE,2011\n");
        row("under a title", "Census grid\nExported:,2021\n\nGRD_ID,n\n1kmN3040E4360,8\n");
        row("EEA", "CELLCODE,n\n1kmE4360N3040,8\n");
        row("hectares", "Gitter_ID_100m,n\n100mN30400E43604,2\n100mN30400E43605,9\n");
        row("250 m", "id,n\n250mN304025E436025,2\n");
        row("several sizes", "id,n\n1kmN3040E4360,8\n250mN304100E436000,3\n");
        row("identifier and centre", "GITTER_ID_1km;x_mp_1km;y_mp_1km;n\n"
                                     "CRS3035RES1000mN3040000E4360000;4360500;3040500;8\n");
        row("centre", "x_mp_1km;y_mp_1km;n\n4360500;3040500;8\n", "EPSG:3035");
        row("centre in metres", "x_mp_100m;y_mp_100m;n\n4360450;3040050;2\n4360550;3040050;9\n",
            "3035");
        row("corner", "X_LLC,Y_LLC,n\n4360000,3040000,8\n4361000,3045000,5\n", "EPSG:3035");
        row("xllcorner", "xllcorner,yllcorner,n\n4360000,3040000,8\n4361000,3045000,5\n",
            "EPSG:3035");
        row("one corner", "X_LLC,Y_LLC,n\n4360000,3040000,8\n", "EPSG:3035", "1km");
        row("by the flag", "x,y,n\n4360500,3040500,8\n", "EPSG:3035", "1000");
        row("corner by the flag", "easting,northing,n\n4360000,3040000,8\n", "EPSG:3035",
            "1 km,corner");
    }
    void aTableOfCellsIsSpreadOverThem() {
        QFETCH(const QByteArray, table);
        QFETCH(const QString, crs);
        QFETCH(const QString, cell);
        const LoadedScene loaded =
            withDemandFrom(quarterOfACell(), scratch_.write("cells.csv", table),
                           {.field = "n", .crs = crs.toStdString(), .cell = cell.toStdString()});
        VERIFY_RELATIVE(demandIn(loaded), 2.0, 1e-3);
        VERIFY_RELATIVE(demandOnceSaved(loaded), demandIn(loaded), 1e-9);
        VERIFY_CONTAINS(accountOf(loaded), " cells");
        QCOMPARE(warningsOf(loaded), "");
    }

    void cellsInDegreesTakeALengthOrAnAngle() {
        const std::filesystem::path file = scratch_.write("degrees.csv", "lon,lat,n\n7.5,45.5,1\n");
        const auto densityOver = [&](const char* cell) {
            return demandIn(withDemandFrom(demandedDistrict(), file,
                                           {.field = "n", .isDensity = true, .cell = cell}));
        };
        VERIFY_RELATIVE(densityOver("2km"), 4.0, 1e-5);
        for (const char* degree : {"1", "1deg", "60 arcmin", "3600arcsec"}) {
            VERIFY_RELATIVE(densityOver(degree),
                            computeCoverage(demandedDistrict().scene).regionArea, 1e-6);
        }
        VERIFY_CONTAINS(demandRefusal(demandedDistrict(), file, {.field = "n", .cell = "100"}),
                        "with its unit");
        VERIFY_CONTAINS(messageOf<OptionError>([&] { densityOver("large"); }), "--demand-cell is");
    }

    void cellsInDoubtAreNotGuessed() {
        VERIFY_CONTAINS(refusalOf("X_LLC,Y_LLC,n\n1,1,8\n"), "--demand-cell");
        VERIFY_CONTAINS(warningsOf(onField("x,y,n\n2,2,1\n3,2,1\n", {.cell = "2"})),
                        "do not lie on a grid");
        VERIFY_CONTAINS(warningsOf(onField("x,y,n\n2,2,1\n2,2,3\n4,2,1\n", {.cell = "2"})),
                        "--demand-where");
        VERIFY_CONTAINS(accountOf(onField("X_LLC,Y_LLC,n\n1,1,8\n", {.cell = "none"})), "1 points");
        // Addresses that name the cell they lie in.
        const LoadedScene addresses = withDemandFrom(
            quarterOfACell(),
            scratch_.write("addresses.csv", "x,y,grid,n\n4360210,3040330,1kmN3040E4360,8\n"),
            {.field = "n", .crs = "EPSG:3035"});
        QCOMPARE(demandIn(addresses), 8.0);
    }

    void aDensityIsInTheUnitThatItsFieldNames() {
        const std::filesystem::path file = scratch_.write(
            "dense.csv", "wkt,people_per_ha\n" + rowWithBox({{7, 45}, {8, 46}}, "3"));
        const Coverage coverage = computeCoverage(
            withDemandFrom(demandedDistrict(), file, {.field = "people_per_ha", .isDensity = true})
                .scene);
        VERIFY_RELATIVE(coverage.regionDemand, 300 * coverage.regionArea, 1e-6);
    }

    void severalFilesAreAddedAndWhatTheyShareCountsOnce() {
        const auto joined = [&](const QByteArray& first, const QByteArray& second,
                                const char* field) {
            return withDemandFromAll(
                demandedField(), {scratch_.write("a.csv", first), scratch_.write("b.csv", second)},
                {.field = field});
        };
        const QByteArray middle = "wkt,n\n" + rowWithBox({{4, 0}, {6, 10}}, "20");
        const QByteArray west = middle + rowWithBox({{0, 0}, {4, 10}}, "1");
        const LoadedScene tiles = joined(west, middle + rowWithBox({{6, 0}, {10, 10}}, "300"), "n");
        VERIFY_RELATIVE(demandOnceSaved(tiles), 321.0, 1e-12);
        QCOMPARE(warningsOf(tiles), "");
        VERIFY_CONTAINS(
            warningsOf(joined(west, "wkt,n\n" + rowWithBox({{0, 0}, {10, 10}}, "21"), "n")),
            "b.csv: it overlaps");
        QCOMPARE(demandIn(joined("x,y,n\n1,1,5\n2,2,7\n", "x,y,n\n2,2,7\n3,3,1\n", "n")), 13.0);
        QCOMPARE(demandIn(joined("x,y,n\n1,1,5\n2,2,7\n", "x,y,n\n1,1,6\n2,2,7\n", "n")), 25.0);
        QCOMPARE(demandIn(joined("x,y\n1,1\n2,2\n", "x,y\n2,2\n", "")), 3.0);
    }

    void theCommandLineHasEveryFlag() {
        const ProgramRun run = runProgram(
            {"area", "--json", "--demand",
             scratch_.write("a.csv", "x,y,k,n\n0,0,a,8\n0,0,b,1\n2,0,a,-1\n").c_str(), "--demand",
             scratch_.write("b.csv", "x,y,k,n\n4,4,a,30\n").c_str(),
             scratch_.write("field.wkt", "POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0))").c_str(),
             "--demand-nodata", "-1", scratch_.write("masts.csv", "x,y,r\n0,0,4\n").c_str(),
             "--demand-field", "n", "--demand-where", "k=a", "--demand-cell", "2"});
        VERIFY_RELATIVE(run.json()["region_demand"].toDouble(), 32.0, 1e-12);
    }
};

QUADCOVER_SUITE(DemandTableTest)

} // namespace quadcover::test

#include "demand_table_test.moc"
