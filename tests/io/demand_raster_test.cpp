#include "core/io/demand/demand_words.h"
#include "core/io/source/own_zip.h"
#include "tests/io/demand_files.h"

#include <hdf5.h>

#include <bitset>
#include <cfloat>

namespace quadcover::test {
namespace {

/// Holds the whole of a Tiff, which has 900 pixels.
LoadedScene aroundTheTiff() {
    return demandedDistrict({{5, 43}, {10, 48}});
}

void fillRows(GDALRasterBand& band, int first, int count, double value) {
    std::vector<double> values(static_cast<std::size_t>(band.GetXSize() * count), value);
    QCOMPARE(band.RasterIO(GF_Write, 0, first, band.GetXSize(), count, values.data(),
                           band.GetXSize(), count, GDT_Float64, 0, 0),
             CE_None);
}

void hideRow(GDALRasterBand& mask, int row) {
    mask.Fill(255);
    fillRows(mask, row, 1, 0);
}

std::filesystem::path copiedAs(const char* driver, const std::filesystem::path& source,
                               const std::filesystem::path& target,
                               const std::vector<const char*>& options = {}) {
    CPLStringList list;
    std::ranges::for_each(options, [&](const char* option) { list.AddString(option); });
    const GDALDatasetUniquePtr from(GDALDataset::Open(source.c_str()));
    const GDALDatasetUniquePtr copy(GetGDALDriverManager()->GetDriverByName(driver)->CreateCopy(
        target.c_str(), from.get(), FALSE, list.List(), nullptr, nullptr));
    return target;
}

/// Three variables on a grid of 2 by 2 degrees, for two years, with no coordinate system.
void writeYears(const std::filesystem::path& path) {
    setUpGdal();
    const GDALDatasetUniquePtr file(
        GetGDALDriverManager()->GetDriverByName("netCDF")->CreateMultiDimensional(
            path.c_str(), nullptr, nullptr));
    const std::shared_ptr<GDALGroup> root = file->GetRootGroup();
    const GDALExtendedDataType real = GDALExtendedDataType::Create(GDT_Float64);
    const auto add = [&](const char* name, const std::vector<std::shared_ptr<GDALDimension>>& axes,
                         const std::vector<double>& values, const char* unit) {
        const std::shared_ptr<GDALMDArray> array = root->CreateMDArray(name, axes, real);
        array->SetUnit(unit);
        array->Write(std::vector<GUInt64>(axes.size()).data(),
                     std::vector<std::size_t>(axes.size(), 2).data(), nullptr, nullptr, real,
                     values.data());
    };
    const std::vector axes{root->CreateDimension("year", "", "", 2),
                           root->CreateDimension("lat", "", "", 2),
                           root->CreateDimension("lon", "", "", 2)};
    add("year", {axes[0]}, {2010, 2020}, "year");
    add("lat", {axes[1]}, {45.5, 46.5}, "degrees_north");
    add("lon", {axes[2]}, {7.5, 8.5}, "degrees_east");
    add("homes", axes, {1, 2, 3, 4, 5, 6, 7, 8}, "1");
    add("people", axes, {10, 20, 30, 40, 50, 60, 70, 80}, "1");
    add("turned", {axes[0], axes[2], axes[1]}, {10, 30, 20, 40, 50, 70, 60, 80}, "1");
}

} // namespace

class DemandRasterTest : public QObject {
    Q_OBJECT

private:
    Scratch scratch_;

private slots:
    void everyWayToHideAPixelWorksAloneAndWithTheOthers_data() {
        QTest::addColumn<int>("ways");
        for (int ways = 0; ways < 64; ++ways) {
            QTest::addRow("%d", ways) << ways;
        }
    }
    void everyWayToHideAPixelWorksAloneAndWithTheOthers() {
        QFETCH(const int, ways);
        const std::bitset<6> has(static_cast<unsigned>(ways));
        enum : std::uint8_t { Declared, Given, Inside, Beside, Alpha, Signed };
        const QString name = QStringLiteral("hidden-%1.tif").arg(ways);
        const CPLConfigOptionSetter inside("GDAL_TIFF_INTERNAL_MASK", "YES", false);
        const auto describe = [&](GDALRasterBand& band) {
            if (band.GetBand() == 2) {
                band.SetColorInterpretation(GCI_AlphaBand);
                hideRow(band, Alpha);
                return;
            }
            if (has[Declared]) {
                band.SetNoDataValue(has[Signed] ? -128 : 128);
                fillRows(band, Declared, 1, 128);
            }
            if (has[Given]) {
                fillRows(band, Given, 1, 200);
            }
            if (has[Inside]) {
                band.GetDataset()->CreateMaskBand(GMF_PER_DATASET);
                hideRow(*band.GetMaskBand(), Inside);
            }
        };
        const std::filesystem::path file =
            Tiff{.bands = has[Alpha] ? 2 : 1,
                 .value = 3,
                 .describe = describe,
                 .type = GDT_Byte,
                 .option = has[Signed] ? "PIXELTYPE=SIGNEDBYTE" : nullptr}
                .write(scratch_.path(name));
        if (has[Beside]) {
            std::ignore = Tiff{
                .crs = nullptr, .describe = [](GDALRasterBand& band) {
                    hideRow(band, Beside);
                }}.write(scratch_.path(name + ".MSK"));
        }
        const double rows = 30 - static_cast<double>(has.count() - (has[Signed] ? 1 : 0));
        VERIFY_RELATIVE(demandIn(withDemandFrom(aroundTheTiff(), file,
                                                {.noData = {has[Signed] ? "-56" : "200"}})),
                        3 * 30 * rows, 1e-9);
    }

    void aFillThatIsNotDeclaredIsCaught_data() {
        QTest::addColumn<int>("type");
        QTest::addColumn<double>("fill");
        QTest::addColumn<QString>("typed");
        QTest::newRow("byte") << int{GDT_Byte} << 255.0 << "255";
        QTest::newRow("short") << int{GDT_Int16} << 32767.0 << "32767";
        QTest::newRow("unsigned") << int{GDT_UInt16} << 65535.0 << "65535";
        QTest::newRow("long") << int{GDT_Float32} << 2147483648.0 << "2147483648";
        QTest::newRow("nines") << int{GDT_Int32} << 99999.0 << "99999";
        QTest::newRow("negative") << int{GDT_Int16} << -9999.0 << "-9999";
        QTest::newRow("1e20") << int{GDT_Float32} << 1e20 << "1e+20";
        QTest::newRow("largest") << int{GDT_Float32} << double{FLT_MAX} << "3.40282e+38";
        QTest::newRow("lowest") << int{GDT_Float32} << double{-FLT_MAX} << "-3.40282e+38";
        QTest::newRow("infinite") << int{GDT_Float32} << HUGE_VAL << "inf";
    }
    void aFillThatIsNotDeclaredIsCaught() {
        QFETCH(const int, type);
        QFETCH(const double, fill);
        QFETCH(const QString, typed);
        const std::filesystem::path file =
            Tiff{.value = 7,
                 .describe = [fill](GDALRasterBand& band) { fillRows(band, 3, 2, fill); },
                 .type = static_cast<GDALDataType>(type)}
                .write(scratch_.path("filled.tif"));
        VERIFY_CONTAINS(demandRefusal(aroundTheTiff(), file), "--demand-nodata=" + typed);
        const LoadedScene loaded =
            withDemandFrom(aroundTheTiff(), file, {.noData = {typed.toStdString()}});
        VERIFY_RELATIVE(demandOnceSaved(loaded), 7 * 30 * 28.0, 1e-9);
    }

    void anUnusualFillFarFromTheRestGetsAWarning() {
        const std::filesystem::path file =
            Tiff{.value = 7,
                 .describe = [](GDALRasterBand& band) { fillRows(band, 3, 2, 88888); },
                 .type = GDT_Float32}
                .write(scratch_.path("unusual.tif"));
        VERIFY_CONTAINS(warningsOf(withDemandFrom(aroundTheTiff(), file)), "--demand-nodata=88888");
    }

    void aSoundRasterIsTakenForNoFill() {
        const auto rasterOf = [&](const std::function<double(int)>& valueOfRow) {
            return Tiff{.describe =
                            [&](GDALRasterBand& band) {
                                for (int row = 0; row < 30; ++row) {
                                    fillRows(band, row, 1, valueOfRow(row));
                                }
                            }}
                .write(scratch_.path("sound.tif"));
        };
        const auto warningsFor = [&](const std::function<double(int)>& valueOfRow) {
            return warningsOf(withDemandFrom(demandedDistrict(), rasterOf(valueOfRow)));
        };
        QCOMPARE(warningsFor([](int row) { return 255 - 8 * row; }), "");
        QCOMPARE(warningsFor([](int row) { return std::min(255, 20 * row); }), "");
        QCOMPARE(warningsFor([](int row) { return 255 * (row % 2); }), "");
        QCOMPARE(
            warningsFor([](int row) { return std::max(2, 61'234 - 30'000 * std::abs(row - 15)); }),
            "");
        VERIFY_CONTAINS(warningsFor([](int row) { return row < 9 ? 255 : 6 * row; }),
                        "--demand-nodata=255");
        VERIFY_RELATIVE(demandIn(withDemandFrom(
                            aroundTheTiff(), rasterOf([](int row) { return row == 0 ? 65535 : 0; }),
                            {.noData = {"none"}})),
                        30 * 65535.0, 1e-9);
    }

    void otherFormatsGiveTheSameAsTheTiff_data() {
        QTest::addColumn<QString>("driver");
        QTest::addColumn<QString>("option");
        QTest::addColumn<int>("type");
        QTest::newRow("classic.nc") << "netCDF" << "FORMAT=NC" << int{GDT_Float32};
        QTest::newRow("hdf.nc") << "netCDF" << "FORMAT=NC4" << int{GDT_Int16};
        QTest::newRow("real.gpkg") << "GPKG" << "RASTER_TABLE=a" << int{GDT_Float32};
        QTest::newRow("whole.gpkg") << "GPKG" << "RASTER_TABLE=a" << int{GDT_Int16};
        QTest::newRow("erdas.img") << "HFA" << "COMPRESSED=YES" << int{GDT_Float32};
    }
    void otherFormatsGiveTheSameAsTheTiff() {
        QFETCH(const QString, driver);
        QFETCH(const QString, option);
        QFETCH(const int, type);
        const QString name = QTest::currentDataTag();
        const auto describe = [](GDALRasterBand& band) {
            band.SetNoDataValue(-1);
            fillRows(band, 0, 12, 9);
            fillRows(band, 14, 2, -1);
        };
        const std::filesystem::path tiff =
            Tiff{.describe = describe, .type = static_cast<GDALDataType>(type)}.write(
                scratch_.path("source.tif"));
        const std::filesystem::path file =
            copiedAs(qPrintable(driver), tiff, scratch_.path(name), {option.toUtf8().constData()});
        const QByteArray content = scratch_.read(name);
        for (const std::filesystem::path& each :
             {file, scratch_.write("packed.gz", gzipped(content)),
              scratch_.write("packed.zip", zip({{name.toStdString(), content.toStdString()}}))}) {
            QVERIFY(isRasterFile(each));
            VERIFY_RELATIVE(demandIn(withDemandFrom(demandedDistrict(), each)), 10 * (2 * 9 + 6.0),
                            1e-6);
        }
        VERIFY_CONTAINS(demandRefusal(demandedDistrict(),
                                      scratch_.write("cut", content.left(content.size() * 2 / 3))),
                        "cut: ");
    }

    void aVariableAndItsYearAreChosen() {
        const std::filesystem::path file = scratch_.path("years.nc");
        writeYears(file);
        VERIFY_CONTAINS(demandRefusal(demandedDistrict(), file), "--demand-layer: homes, people");
        VERIFY_CONTAINS(demandRefusal(demandedDistrict(), file, {.field = "people"}),
                        "--demand-field: year=2010, year=2020");
        const LoadedScene loaded =
            withDemandFrom(demandedDistrict(), file, {.field = "2020", .layer = "people"});
        VERIFY_RELATIVE(demandIn(loaded), 50.0, 1e-6);
        QCOMPARE(warningsOf(loaded), "");
        VERIFY_RELATIVE(demandIn(withDemandFrom(demandedDistrict({{8, 45}, {9, 46}}), file,
                                                {.field = "2", .layer = "turned"})),
                        60.0, 1e-6);
    }

    void aNetCdfFileLeadsToNoOtherFile() {
        const std::filesystem::path file = scratch_.path("links.nc");
        writeYears(file);
        writeYears(scratch_.path("elsewhere.nc"));
        const hid_t opened = H5Fopen(file.c_str(), H5F_ACC_RDWR, H5P_DEFAULT);
        QCOMPARE(H5Lcreate_external(scratch_.path("elsewhere.nc").c_str(), "people", opened, "more",
                                    H5P_DEFAULT, H5P_DEFAULT),
                 0);
        H5Fclose(opened);
        for (const std::filesystem::path& each :
             {file, scratch_.write("links.nc.gz", gzipped(scratch_.read("links.nc")))}) {
            VERIFY_CONTAINS(demandRefusal(demandedDistrict(), each, {.layer = "more"}),
                            "points to other files");
        }
    }

    void anErdasFileHasItsPixelsOnlyBesideIt() {
        const std::filesystem::path file =
            copiedAs("HFA", Tiff().write(scratch_.path("source.tif")), scratch_.path("spilt.img"),
                     {"USE_SPILL=YES"});
        VERIFY_RELATIVE(demandIn(withDemandFrom(demandedDistrict(), file)), 100.0, 1e-6);
        // The copy still names spilt.ige.
        VERIFY_CONTAINS(demandRefusal(demandedDistrict(),
                                      scratch_.write("copy.img", scratch_.read("spilt.img"))),
                        "copy.img: it is damaged");
    }

    void sidecarsAreFoundInAnyCase() {
        const std::filesystem::path file = Tiff{.crs = nullptr}.write(scratch_.path("BARE.TIF"));
        OGRSpatialReference system;
        system.importFromEPSG(32632);
        char* text = nullptr;
        const std::array<const char*, 2> options{"FORMAT=WKT1_ESRI", nullptr};
        system.exportToWkt(&text, options.data());
        Archive members{{"BARE.PRJ", text},
                        {"BARE.TFW", "1000\n0\n0\n-1000\n380500\n5059500\n"},
                        {"BARE.TIF.AUX.XML", "<PAMDataset><PAMRasterBand band='1'><Scale>2</Scale>"
                                             "</PAMRasterBand></PAMDataset>"}};
        CPLFree(text);
        for (const auto& [name, content] : members) {
            std::ignore = scratch_.write(name.c_str(), content.c_str());
        }
        members["BARE.TIF"] = scratch_.read("BARE.TIF").toStdString();
        for (const std::filesystem::path& each : {file, scratch_.write("all.zip", zip(members))}) {
            const LoadedScene loaded = withDemandFrom(demandedDistrict(), each);
            VERIFY_RELATIVE(demandIn(loaded), 1800.0, 1e-6);
            VERIFY_CONTAINS(accountOf(loaded), "zone 32N");
        }
        std::ignore = scratch_.write("BARE.PRJ", "somewhere");
        VERIFY_CONTAINS(demandRefusal(demandedDistrict(), file), "--demand-crs");
    }

    void tilesThatOverlapCountOnce() {
        for (const auto& [crs, west, side] : {std::tuple("EPSG:4326", Point{7.1, 45.2}, 0.3),
                                              {"EPSG:32632", Point{37e4, 502e4}, 3e4}}) {
            const auto tile = [&, system = crs, corner = west,
                               size = side](const char* name, double shift, double value) {
                const Point start = corner + Point{shift * size, 0};
                return Tiff{{start, start + Point{size, size}}, system, 30, 1, value}.write(
                    scratch_.path(name));
            };
            const auto joined = [&](const std::filesystem::path& second) {
                return withDemandFromAll(aroundTheTiff(), {tile("a.tif", 0, 1), second});
            };
            VERIFY_RELATIVE(demandOnceSaved(joined(tile("b.tif", 1, 2))), 2700.0, 1e-6);
            QVERIFY(!warningsOf(joined(tile("b.tif", 1, 2))).contains("overlaps"));
            const LoadedScene overlapping = joined(tile("b.tif", 2.0 / 3, 1));
            VERIFY_RELATIVE(demandIn(overlapping), 1500.0, 1e-6);
            VERIFY_CONTAINS(accountOf(overlapping), "counted once: 300");
            QVERIFY(!warningsOf(overlapping).contains("overlaps"));
            // Men and women, and then another grid.
            VERIFY_RELATIVE(demandIn(joined(tile("b.tif", 0, 2))), 2700.0, 1e-6);
            VERIFY_CONTAINS(warningsOf(joined(tile("b.tif", 0, 2))), "b.tif: it overlaps");
            VERIFY_CONTAINS(warningsOf(joined(tile("b.tif", 0.51, 1))), "b.tif: it overlaps");
            const LoadedScene twice = joined(scratch_.path("./a.tif"));
            VERIFY_RELATIVE(demandIn(twice), 900.0, 1e-6);
            VERIFY_CONTAINS(warningsOf(twice), "named twice");
        }
    }

    void tilesMayBeInDifferentSystemsButOfOneKind() {
        const std::filesystem::path utm =
            Tiff{{{37e4, 502e4}, {40e4, 505e4}}, "EPSG:32632"}.write(scratch_.path("utm.tif"));
        const LoadedScene apart = withDemandFromAll(
            aroundTheTiff(), {utm, Tiff{{{8, 44}, {9, 45}}}.write(scratch_.path("south.tif"))});
        VERIFY_RELATIVE(demandOnceSaved(apart), 1800.0, 1e-6);
        QVERIFY(!warningsOf(apart).contains("overlaps"));
        VERIFY_CONTAINS(warningsOf(withDemandFromAll(
                            aroundTheTiff(), {utm, Tiff().write(scratch_.path("all.tif"))})),
                        "it overlaps");
        VERIFY_CONTAINS(messageOf<InputError>([&] {
                            withDemandFromAll(aroundTheTiff(),
                                              {utm, scratch_.write("one.csv", "lon,lat\n7,45\n")});
                        }),
                        "one.csv: it is of another kind");
    }

    void unitsOfDensityAreKnownAsPeopleSpellThem() {
        const std::map<double, std::vector<std::string>> spellings{
            {1,
             {"km**-2", "km-2", "persons km^-2", "km⁻²", "1/km2", "hab./km²", "people per sq. km",
              "Persons per square kilometer", "ppl/sqkm", "pop_per_km2", "people per km squared",
              "Einwohner je km²", "EW pro Quadratkilometer", "habitantes por kilómetro cuadrado",
              "habitants au km2", "ab/kmq", "人/平方公里", "чел/км²", "km^(-2)"}},
            {100, {"persons per hectare", "hab/ha", "ha-1", "ha**-1"}},
            {1e6, {"m-2", "people/m²", "per square metre"}},
            {1e4, {"people per 100 m2"}},
            {1 / 2.589988110336, {"per sq mi", "people per square mile", "pop/mi2"}},
            {1 / 0.0040468564224, {"dwellings/acre"}},
            {0,
             {"people", "people per pixel", "km2", "area_km2", "per km", "per hamlet", "sum-2020",
              "pop_km2020", "shape_ha", "m/s"}}};
        for (const auto& [factor, units] : spellings) {
            for (const std::string& unit : units) {
                QVERIFY2(std::abs(densityUnitIn(unit).value_or(0) - factor) <= 1e-12 * factor,
                         unit.c_str());
            }
        }
    }
};

QUADCOVER_SUITE(DemandRasterTest)

} // namespace quadcover::test

#include "demand_raster_test.moc"
