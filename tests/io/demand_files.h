#pragma once

// What the tests of a demand's files share.

#include "core/io/demand/load_demand.h"
#include "core/io/project/project.h"
#include "core/io/shapes/gdal.h"
#include "tests/scenes/scenes.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

#include <gdal_priv.h>

namespace quadcover::test {

/// A GeoTIFF of one value, tiled and compressed.
struct Tiff {
    Box box{{6, 44}, {9, 47}};
    /// Without one, it does not say where it lies either.
    const char* crs = "EPSG:4326";
    int side = 30;
    int bands = 1;
    /// Without one, no block is stored.
    std::optional<double> value = 1;
    std::function<void(GDALRasterBand&)> describe = [](GDALRasterBand&) {};
    GDALDataType type = GDT_Float32;
    /// One more option for its creation.
    const char* option = nullptr;

    [[nodiscard]] std::filesystem::path write(const std::filesystem::path& path) const {
        setUpGdal();
        const std::array<const char*, 5> options{"TILED=YES", "COMPRESS=DEFLATE", "SPARSE_OK=YES",
                                                 option, nullptr};
        const GDALDatasetUniquePtr dataset(GetGDALDriverManager()->GetDriverByName("GTiff")->Create(
            path.c_str(), side, side, bands, type, options.data()));
        std::array<double, 6> transform{box.min.x, box.width() / side,  0, box.max.y,
                                        0,         -box.height() / side};
        if (crs != nullptr) {
            dataset->SetGeoTransform(transform.data());
            OGRSpatialReference system;
            system.SetFromUserInput(crs);
            system.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
            dataset->SetSpatialRef(&system);
        }
        for (GDALRasterBand* band : dataset->GetBands()) {
            if (value) {
                band->Fill(*value);
            }
            describe(*band);
        }
        return path;
    }
};

inline LoadedScene demandedField() {
    return {sceneIn({{0, 0}, {10, 10}}, {{{0, 0}, 4}})};
}

inline LoadedScene demandedDistrict(const Box& box = {{7, 45}, {8, 46}}) {
    const Point middle = box.centre();
    return {sceneIn(box, {{{std::remainder(middle.x, 360), middle.y}, 30}, {box.min, 50}},
                    Surface::Earth)};
}

inline LoadedScene withDemandFrom(LoadedScene scene, const std::filesystem::path& file,
                                  const DemandOptions& options = {}) {
    loadDemand(scene, {file}, options);
    return scene;
}

inline QString demandRefusal(const LoadedScene& scene, const std::filesystem::path& file,
                             const DemandOptions& options = {}) {
    return messageOf<InputError>([&] { withDemandFrom(scene, file, options); });
}

inline LoadedScene withDemandFromAll(LoadedScene scene,
                                     const std::vector<std::filesystem::path>& files,
                                     const DemandOptions& options = {}) {
    loadDemand(scene, files, options);
    return scene;
}

inline double demandIn(const LoadedScene& loaded) {
    return computeCoverage(loaded.scene).regionDemand;
}

inline double demandOnceSaved(const LoadedScene& loaded) {
    const std::vector<bool> isOn(loaded.scene.disks.size(), true);
    return demandIn(readProject({"a.qcov", projectBytes({loaded, isOn}).toStdString()}).content);
}

inline QString accountOf(const LoadedScene& loaded) {
    return QString::fromStdString(loaded.account.summaries().back());
}

} // namespace quadcover::test
