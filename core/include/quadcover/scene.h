#pragma once

#include "point.h"

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

namespace quadcover {

/// A closed polyline, wound either way. Repeating the first vertex at the end is optional.
using Ring = std::vector<Point>;

struct Polygon {
    Ring outline;
    std::vector<Ring> holes{};

    friend bool operator==(const Polygon&, const Polygon&) = default;
};

/// The parts of a region. Rings may touch but not cross, and parts may not overlap. The file
/// readers repair such input; the methods do not look for it, and checkValidity does.
using Region = std::vector<Polygon>;

struct Disk {
    Point centre;
    double radius = 0;

    friend bool operator==(const Disk&, const Disk&) = default;
};

enum class Surface : std::uint8_t {
    /// Coordinates and radii share one unit, and areas are in its square.
    Plane,
    /// WGS 84. x is longitude and y latitude, in degrees, and edges are straight in those two.
    /// Disks are geodesic with radii in km, and areas are true areas in km².
    Earth,
};

/// Demand in pixels, each spread evenly over its true area.
struct DemandRaster {
    /// The outer corner of the first pixel, and the steps to the next column and to the next row,
    /// in the scene's coordinates. Where the first row is the top one, `step.y` is negative.
    Point corner;
    Point step;
    std::size_t columns = 0;
    /// Row by row. NaN counts as zero.
    std::vector<double> values{};
    /// Whether a value is for each unit of area (each km² on the earth), and not for its whole
    /// pixel.
    bool isDensity = false;
};

/// Demand spread evenly over all of `shape`, also where that lies outside the region. Shapes may
/// overlap one another.
struct DemandPolygon {
    Region shape;
    double value = 0;
};

/// On a circle or on the region's edge it counts as inside.
struct DemandPoint {
    Point place;
    double value = 1;
};

class DemandData;

/// What is to be covered besides the area: people, homes, calls. It is indexed once and never
/// changes, and copies are cheap. Each constructor throws InputError for a negative value or a
/// place that the surface does not have.
class Demand {
public:
    /// None.
    Demand() = default;
    Demand(Surface surface, DemandRaster raster);
    Demand(Surface surface, std::vector<DemandPolygon> polygons);
    Demand(Surface surface, std::vector<DemandPoint> points);

    [[nodiscard]] explicit operator bool() const { return data_ != nullptr; }
    /// Whether they are copies of one another.
    friend bool operator==(const Demand&, const Demand&) = default;

private:
    friend class DemandData;

    std::shared_ptr<const DemandData> data_;
};

/// What is measured: how much of `region` do `disks` cover?
struct Scene {
    Surface surface = Surface::Plane;
    Region region{};
    std::vector<Disk> disks{};
    /// If there is one, every answer gives it beside the area, and new sensors cover the most of
    /// it.
    Demand demand{};
};

} // namespace quadcover
