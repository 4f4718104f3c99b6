#pragma once

// What the readers of each kind of demand are given, and what they give.

#include "core/io/demand/demand_reading.h"
#include "core/io/demand/pixel_grid.h"
#include "core/io/sensors/sensor_file.h"

#include <variant>

namespace quadcover {

struct DemandRequest {
    const DemandOptions& options;
    const Reading& reading;
    Surface surface = Surface::Plane;
    /// What is wanted of it: boxes that do not overlap, on the earth within ±180°.
    std::vector<Box> windows{};
    /// That of the region's file, if it has one.
    std::string regionCrs{};
    /// Those that the files before this one have taken of the limit.
    double pixelsBefore = 0;

    void warn(const SourceFile& file, const std::string& words) const {
        reading.warnings.push_back(file.remark(words));
    }
};

/// What one file holds in the windows.
struct ReadDemand {
    std::variant<std::vector<DemandPoint>, std::vector<DemandPolygon>, PixelGrid> content{};
    DemandAccount account{};
    /// Whether the file has values, if only zeros, around a place of the scene. Null for a file
    /// that lists only the inhabited places, and so has nothing to say of the others.
    std::function<bool(Point)> hasDataAt{};
    /// The file's own words about its values.
    std::string description{};
    /// The fields that hold numbers.
    std::vector<std::string> fields{};
};

/// Each throws InputError or Cancelled. The raster's gives nothing for a file of another kind.
[[nodiscard]] std::optional<ReadDemand> readRasterDemand(const std::filesystem::path& path,
                                                         const DemandRequest& request);
/// Points, or the cells of a grid.
[[nodiscard]] ReadDemand readRowDemand(SensorFile rows, const DemandRequest& request);
[[nodiscard]] ReadDemand readPolygonDemand(const SourceFile& file, const DemandRequest& request);

/// For a file that names a coordinate system, when the scene is on the plane.
[[nodiscard]] std::string earthOnPlaneRemark();

} // namespace quadcover
