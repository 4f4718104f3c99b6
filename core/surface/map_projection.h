#pragma once

#include "core/geometry/rings.h"
#include "core/surface/earth/earth_chart.h"
#include "core/surface/earth/project_ring.h"

#include <optional>

namespace quadcover {

/// A disk as it appears on the map: an upright ellipse, or rings where it is far from one.
struct MapDisk {
    Point centre;
    Point radii;
    /// With the disk on their left.
    std::shared_ptr<const std::vector<Ring>> rings{};
    std::uint32_t sensor = 0;

    [[nodiscard]] Box bounds() const { return {centre - radii, centre + radii}; }
};

/// How a scene is laid on the map. On the plane it is left as it is. On the earth the map is the
/// chart that the methods compute in, so disks are round and cells are square. A region too large
/// for that is shown in plain longitude and latitude.
class MapProjection {
public:
    enum class Kind : std::uint8_t { Plane, Chart, World };

    MapProjection() = default;
    [[nodiscard]] static MapProjection forRegion(Surface surface, const Region& region);
    /// The chart of the earth that has north up at this place.
    [[nodiscard]] static MapProjection around(Point lonLat);

    friend bool operator==(const MapProjection& a, const MapProjection& b) {
        return a.kind_ == b.kind_ && a.chartCentre_ == b.chartCentre_;
    }

    /// Whether it is still good for the region, though no longer the best.
    [[nodiscard]] bool suits(Surface surface, const Region& region) const;

    [[nodiscard]] Kind kind() const { return kind_; }
    [[nodiscard]] bool isEarth() const { return kind_ != Kind::Plane; }
    [[nodiscard]] Surface surface() const { return isEarth() ? Surface::Earth : Surface::Plane; }
    /// In longitude and latitude, for Kind::Chart.
    [[nodiscard]] std::optional<Point> chartCentre() const {
        return chart_ ? std::optional(chartCentre_) : std::nullopt;
    }
    /// Whether squares of `chart` are upright squares on the map.
    [[nodiscard]] bool isAlignedWith(const Chart& chart) const;

    [[nodiscard]] Point toMap(Point inScene) const;
    [[nodiscard]] Point toScene(Point onMap) const;
    [[nodiscard]] Point sheetToMap(Point onSheet, const Chart& chart) const;
    /// On the world map, the ring goes on past the seam instead of leaping back.
    [[nodiscard]] Ring ringToMap(Ring onSheet, const Chart& chart) const;
    /// `point` with its longitude counted as near to that of `neighbour` as it can be.
    [[nodiscard]] Point beside(Point point, Point neighbour) const;

    /// An edge becomes as many as it needs to look curved. The world map may show a ring twice.
    void addRing(std::span<const Point> ring, RingSet& rings) const;
    [[nodiscard]] RingSet toMap(const RingSet& inScene, ProjectionMemo* memo = nullptr) const;
    void addDisk(const Disk& disk, std::uint32_t sensor, std::vector<MapDisk>& disks) const;

    /// In the unit of radii: kilometres on the earth.
    [[nodiscard]] double distance(Point a, Point b) const;
    /// The length, in the unit of radii, of one map unit eastwards at a place.
    [[nodiscard]] double trueScale(Point onMap) const;

private:
    Kind kind_ = Kind::Plane;
    Point chartCentre_;
    std::optional<EarthChart> chart_;
};

} // namespace quadcover
