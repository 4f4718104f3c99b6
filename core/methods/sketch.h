#pragma once

#include "core/geometry/arc.h"
#include "core/quadtree/events.h"

#include <array>
#include <functional>
#include <optional>
#include <vector>

namespace quadcover {

struct Sample {
    Point point;
    bool isHit = false;
};

/// How a method without a quadtree sees one sheet, for the canvas. Each fills in what it has.
struct Sketch {
    struct Triangle {
        std::array<Point, 3> corners;
        CellKind kind = CellKind::Exterior;
        bool isEstimated = false;
    };

    /// Too fine to list, so it is described.
    struct Grid {
        Box bounds;
        double side = 0;
        /// Where a cell is probed along either axis, as fractions of its side.
        std::vector<double> nodes;
        /// Valid while the sheet lives.
        std::function<bool(Point)> isCovered;
    };

    /// The first few thousand that were drawn.
    std::vector<Sample> samples{};
    std::optional<Grid> grid{};
    std::vector<Triangle> triangles{};
    std::vector<Arc> boundary{};
};

} // namespace quadcover
