#pragma once

#include "core/analysis/placement/site.h"
#include "core/geometry/piece_tree.h"
#include "core/geometry/sheet.h"
#include "core/job.h"

#include <memory>
#include <span>
#include <vector>

namespace quadcover {

/// What one thread of a search works with.
struct Workshop {
    Arena arena;
    /// About the nanoseconds spent, as counted from the steps taken.
    double work = 0;
};

/// The ground that the fixed sensors leave uncovered, ready to be measured under the moving ones
/// many thousand times. The fixed sensors' arcs become edges that enclose the same area.
class FreeGround {
public:
    /// `largestRadius` is that of the moving sensors.
    FreeGround(const Scene& fixed, double largestRadius, Job& job);

    [[nodiscard]] Surface surface() const { return surface_; }
    [[nodiscard]] double area() const { return area_; }

    /// How much of it the sites cover. `pulls` is empty, or gets the gradient by the position of
    /// each site's cap: the integral of the outward normal along its exposed arcs.
    double areaUnder(std::span<const Site> sites, std::span<Vector3> pulls,
                     Workshop& workshop) const;

    /// In the scene's coordinates, spread evenly by area. For ground that has any.
    [[nodiscard]] Point randomPlace(Random& random) const;

private:
    struct Tract {
        std::shared_ptr<const Chart> chart;
        PieceTree tree;
        /// Null on the plane.
        const class EarthChart* earthChart = nullptr;
    };

    [[nodiscard]] static Disk circleOn(const Tract& tract, const Site& site);

    Surface surface_;
    std::vector<Tract> tracts_;
    double area_ = 0;
};

} // namespace quadcover
