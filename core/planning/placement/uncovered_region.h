#pragma once

#include "core/base/job.h"
#include "core/index/region_tree.h"
#include "core/planning/placement/site.h"
#include "core/surface/flat_scene.h"

#include <memory>
#include <span>
#include <vector>

namespace quadcover {

/// What one thread of a search works with.
struct SearchScratch {
    Arena arena;
    /// About the nanoseconds spent, as counted from the steps taken.
    double work = 0;
};

/// The part of the region that the fixed sensors leave uncovered, ready to be measured under the
/// moving ones many thousand times. The fixed sensors' arcs become edges that enclose the same
/// area.
class UncoveredRegion {
public:
    /// `largestRadius` is that of the moving sensors.
    UncoveredRegion(const FlatScene& fixed, double largestRadius, Job& job);

    [[nodiscard]] Surface surface() const { return surface_; }
    [[nodiscard]] double area() const { return area_; }

    /// How much of it the sites cover. `gradients` is empty, or gets the gradient by the position
    /// of each site's cap: the integral of the outward normal along its exposed arcs.
    double areaUnder(std::span<const Site> sites, std::span<Vector3> gradients,
                     SearchScratch& scratch) const;

    /// In the scene's coordinates, spread evenly by area. The area must not be zero.
    [[nodiscard]] Point randomPlace(Random& random) const;

private:
    struct Part {
        std::shared_ptr<const Chart> chart;
        RegionTree tree;
        /// Null on the plane.
        const class EarthChart* earthChart = nullptr;
    };

    [[nodiscard]] static Disk circleOn(const Part& part, const Site& site);

    Surface surface_;
    std::vector<Part> parts_;
    double area_ = 0;
};

} // namespace quadcover
