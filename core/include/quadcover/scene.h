#pragma once

#include "point.h"

#include <cstdint>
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
/// readers repair such input; the methods do not look for it.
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

/// What is measured: how much of `region` do `disks` cover?
struct Scene {
    Surface surface = Surface::Plane;
    Region region{};
    std::vector<Disk> disks{};
};

} // namespace quadcover
