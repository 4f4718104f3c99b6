#include "core/base/random.h"
#include "core/io/demand/load_demand.h"
#include "core/io/scene/load_scene.h"
#include "core/io/shapes/gdal.h"
#include "core/io/shapes/geos.h"
#include "core/planning/scatter.h"
#include "quadcover/prepared_scene.h"
#include "tests/bench/bench_scenes.h"
#include "tests/bench/rows.h"

#include <GeographicLib/Geodesic.hpp>
#include <gdal_alg.h>
#include <gdal_frmts.h>
#include <gdal_priv.h>

namespace quadcover::bench {
namespace {

constexpr const char* kSpanishRaster = "esp_ppp_2020_1km_Aggregated_UNadj.tif";

/// Zonal statistics as a GIS does them: union, intersection, a mask of the pixels' centres, and a
/// sum. The raster is in memory and the geodesic buffers are made beforehand.
class RasterisingWay {
public:
    RasterisingWay(const Scene& scene, const std::filesystem::path& raster)
        : region_(geos_.multiPolygon(scene.region)) {
        setUpGdal();
        GDALRegister_MEM();
        const GDALDatasetUniquePtr file(GDALDataset::Open(raster.c_str()));
        const int width = file->GetRasterXSize();
        const int height = file->GetRasterYSize();
        values_.resize(static_cast<std::size_t>(width) * static_cast<std::size_t>(height));
        std::ignore = file->GetRasterBand(1)->RasterIO(GF_Read, 0, 0, width, height, values_.data(),
                                                       width, height, GDT_Float32, 0, 0);
        mask_.reset(GetGDALDriverManager()->GetDriverByName("MEM")->Create("", width, height, 1,
                                                                           GDT_Byte, nullptr));
        std::array<double, 6> transform{};
        file->GetGeoTransform(transform.data());
        mask_->SetGeoTransform(transform.data());
        std::vector<Geos::Geometry> buffers;
        for (const auto& [centre, radius] : scene.disks) {
            Ring ring(32);
            for (double azimuth = 0; Point & vertex : ring) {
                GeographicLib::Geodesic::WGS84().Direct(centre.y, centre.x, azimuth += 360.0 / 32,
                                                        1e3 * radius, vertex.y, vertex.x);
            }
            buffers.push_back(geos_.polygon({ring}));
        }
        buffers_ = geos_.collect(std::move(buffers));
    }

    [[nodiscard]] double coveredDemand() const {
        GEOSContextHandle_t context = geos_.context();
        const Geos::Geometry dissolved = geos_.own(GEOSUnaryUnion_r(context, buffers_.get()));
        const OGRGeometryUniquePtr covered(OGRGeometryFactory::createFromGEOS(
            context, geos_.own(GEOSIntersection_r(context, dissolved.get(), region_.get())).get()));
        GDALRasterBand& band = *mask_->GetRasterBand(1);
        band.Fill(0);
        const int first = 1;
        const double burnt = 1;
        OGRGeometryH shape = OGRGeometry::ToHandle(covered.get());
        GDALRasterizeGeometries(mask_.get(), 1, &first, 1, &shape, nullptr, nullptr, &burnt,
                                nullptr, nullptr, nullptr);
        std::vector<GByte> row(static_cast<std::size_t>(band.GetXSize()));
        double sum = 0;
        for (int y = 0; y < band.GetYSize(); ++y) {
            std::ignore = band.ReadBlock(0, y, row.data());
            const std::span values =
                std::span(values_).subspan(static_cast<std::size_t>(y) * row.size());
            for (std::size_t x = 0; x < row.size(); ++x) {
                sum += row[x] != 0 && values[x] > 0 ? values[x] : 0;
            }
        }
        return sum;
    }

private:
    Geos geos_;
    Geos::Geometry region_;
    Geos::Geometry buffers_;
    std::vector<float> values_;
    GDALDatasetUniquePtr mask_;
};

/// Each answer is for other disks on the prepared region and demand, as in a drag.
Work timedDemand(const Scene& scene, int threads = 0) {
    const PreparedScene prepared(scene);
    std::ignore = prepared.coverage();
    return [prepared, threads] {
        benchmark::DoNotOptimize(
            prepared.withDisks(prepared.disks()).coverage({.threads = threads}));
        return kNoError;
    };
}

void addPixelRows(Report& report) {
    for (const std::size_t across : {100UL, 1000UL, 10'000UL}) {
        report.add({"demand/" + std::to_string(across) + "-pixels-across",
                    [across] {
                        const double side = 2.4 / static_cast<double>(across);
                        DemandRaster raster{{-1.2, -1.2},
                                            {side, side},
                                            across,
                                            std::vector<double>(across * across)};
                        std::ranges::generate(raster.values, [random = Random(1)]() mutable {
                            return random.uniform(0, 100);
                        });
                        return timedDemand({Surface::Plane, raggedIsland(1000),
                                            uniformDisks(Box::around({}, 1), 300),
                                            Demand(Surface::Plane, std::move(raster))});
                    },
                    {"demand/" + std::to_string(across / 10) + "-pixels-across"}});
    }
}

} // namespace

void addDemandRows(Report& report, const std::filesystem::path& data) {
    addPixelRows(report);
    const std::filesystem::path masts = data / "../cases/demand/spain.csv";
    if (!std::filesystem::exists(masts)) {
        return;
    }
    const auto spain = [data, masts] {
        LoadedScene loaded =
            loadScene(data / "ne_50m_admin_0_countries.zip", masts, {.where = {{"NAME", "Spain"}}});
        loadDemand(loaded, {data / kSpanishRaster}, {});
        return loaded.scene;
    };
    report.add({"demand/spain/geos-and-gdal", [=]() -> Work {
                    const Scene scene = spain();
                    return [way = std::make_shared<RasterisingWay>(scene, data / kSpanishRaster),
                            exact = computeCoverage(scene).coveredDemand()] {
                        return way->coveredDemand() / exact - 1;
                    };
                }});
    report.add({"demand/spain/exact-1-thread",
                [=] { return timedDemand(spain(), 1); },
                {"demand/spain/geos-and-gdal"}});
    report.add({"demand/spain/exact-2-threads",
                [=] { return timedDemand(spain(), 2); },
                {"demand/spain/geos-and-gdal"}});

    for (const bool isAtSites : {false, true}) {
        report.add(
            {isAtSites ? "plan/spain/200-of-10000-sites" : "plan/spain/place-200",
             [=]() -> Work {
                 constexpr double kRadiusKm = 15;
                 const PreparedScene scene = PreparedScene(spain()).withDisks({});
                 PlacementOptions options{.count = 200, .radius = kRadiusKm};
                 for (const Point site : scatter(Surface::Earth, scene.region(), Pattern::Random,
                                                 isAtSites ? 10'000 : 0, 1)) {
                     options.candidates.push_back({site});
                 }
                 return [scene, options] {
                     const Placement found = scene.place(options);
                     return found.bound ? found.after.coveredDemand() / *found.bound - 1 : kNoError;
                 };
             },
             {isAtSites ? "plan/spain/place-200" : ""}});
    }
}

} // namespace quadcover::bench
