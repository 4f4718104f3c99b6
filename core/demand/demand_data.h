#pragma once

#include "core/demand/density_field.h"
#include "core/demand/raster_field.h"
#include "quadcover/scene.h"

#include <functional>
#include <optional>
#include <string>

namespace quadcover {

/// How a scene's places are found in a raster that is not upright in the scene's coordinates.
struct RasterProjection {
    /// To the raster's own coordinates. Several threads may call it at once.
    std::function<Point(Point)> toRaster;
    /// On the earth: the longitudes and latitudes in which the raster counts. `toRaster` is smooth
    /// there, and they span at most half a turn.
    Box window{};
    /// Whatever its maker needs to make it again.
    std::string definition{};
};

/// One of the rasters that a demand is the sum of.
struct RasterTile {
    /// With a projection, it is in that one's coordinates, and no density.
    DemandRaster raster;
    std::optional<RasterProjection> projection{};
};

/// Fields that lie on one flat map. Without a projection that is the plane itself or, on the earth,
/// the equal-area map.
struct DemandMap {
    std::vector<std::shared_ptr<const DensityField>> fields{};
    std::optional<RasterProjection> projection{};
    /// On the plane, the place that the fields' coordinates count from.
    Point origin{};
};

/// What a Demand holds: points, or else densities on maps.
class DemandData {
public:
    /// Its rows ascend, and its values are in `field`.
    struct HeldTile {
        RasterTile tile;
        std::shared_ptr<const RasterField> field;
    };

    /// Each throws InputError.
    DemandData(Surface surface, std::vector<RasterTile> tiles);
    DemandData(Surface surface, std::vector<DemandPolygon> polygons);
    DemandData(Surface surface, std::vector<DemandPoint> points);

    /// To and from its public face, which must not be none.
    [[nodiscard]] Demand share() &&;
    [[nodiscard]] static const DemandData& of(const Demand& demand) { return *demand.data_; }

    enum class Kind : std::uint8_t { Raster, Polygons, Points };
    [[nodiscard]] Kind kind() const { return kind_; }
    [[nodiscard]] Surface surface() const { return surface_; }
    [[nodiscard]] double total() const { return total_; }
    /// In ascending order of y.
    [[nodiscard]] const std::vector<DemandPoint>& points() const { return points_; }
    [[nodiscard]] const std::vector<DemandPolygon>& polygons() const { return polygons_; }
    [[nodiscard]] const std::vector<HeldTile>& tiles() const { return tiles_; }
    [[nodiscard]] const std::vector<DemandMap>& maps() const { return maps_; }

    /// For each unit of true area, at a place of the scene. Zero for points.
    [[nodiscard]] double densityAt(Point place) const;
    /// The same for one map.
    [[nodiscard]] double densityAt(Point place, const DemandMap& map) const;
    /// For each square unit of that map, at a point of it.
    [[nodiscard]] double densityOn(const DemandMap& map, Point onMap) const;

private:
    void addTile(RasterTile tile);
    [[nodiscard]] DemandMap& ownMap(Point origin);

    Kind kind_;
    Surface surface_;
    double total_ = 0;
    std::vector<DemandPoint> points_;
    std::vector<DemandPolygon> polygons_;
    std::vector<HeldTile> tiles_;
    std::vector<DemandMap> maps_;
};

/// A longitude and latitude on the equal-area map, at the same turn.
[[nodiscard]] Point onEqualAreaMap(Point lonLat);

/// The signed area on a projection's map of a km² at a place on the earth, or of a square unit on
/// the plane.
[[nodiscard]] double arealScaleOf(const RasterProjection& projection, Point place, Surface surface);

} // namespace quadcover
