#pragma once

#include "core/base/job.h"
#include "core/geometry/arc.h"
#include "core/quadtree/events.h"
#include "quadcover/coverage.h"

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
        /// What it adds.
        double area = 0;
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

    /// The first few thousand that were drawn, in a random order, and the box that they fall in.
    std::vector<Sample> samples{};
    Box sampledBox{};
    std::optional<Grid> grid{};
    std::vector<Triangle> triangles{};
    std::vector<Arc> boundary{};

    /// The method's answer after each of its parts: a sample, a band of the grid from the bottom
    /// up, a triangle or an arc.
    std::vector<double> totals{};

    /// How many steps its playback has, and how many parts are done at a fraction of those. The
    /// first samples come slowly, since it is they that move the estimate.
    [[nodiscard]] std::size_t steps() const;
    [[nodiscard]] std::size_t partsAt(double fraction) const;
};

struct Sheet;

/// The arcs and edges around the covered area, with the running sum of their Green's integrals.
[[nodiscard]] Sketch sketchBoundary(const Sheet& sheet, const Options& options, Job& job);

} // namespace quadcover
