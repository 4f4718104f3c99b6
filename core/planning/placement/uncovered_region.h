#pragma once

#include "core/base/job.h"
#include "core/demand/demand_measure.h"
#include "core/index/region_tree.h"
#include "core/planning/placement/site.h"
#include "core/surface/flat_scene.h"

#include <deque>
#include <memory>
#include <ranges>
#include <span>
#include <vector>

namespace quadcover {

/// What one thread of a search works with.
struct SearchScratch {
    Arena arena;
    /// About the nanoseconds spent, as counted from the steps taken.
    double work = 0;
};

/// What a sheet's disks leave of its region. Their arcs become edges that enclose the same area.
[[nodiscard]] RingSet uncoveredRings(const Sheet& sheet, Job& job);

/// The part of the region that the fixed sensors leave uncovered, ready to be measured under the
/// moving ones many thousand times. Under a raster or polygons of demand, its "area" is that
/// demand, scaled so that a sensor in a typical place covers about its own area of it.
class UncoveredRegion {
public:
    /// The radii are those of the moving sensors.
    UncoveredRegion(const FlatScene& fixed, double usualRadius, double largestRadius, Job& job);

    [[nodiscard]] Surface surface() const { return surface_; }
    [[nodiscard]] double area() const { return area_; }

    /// How much of it the sites cover. `gradients` is empty, or gets the gradient by the position
    /// of each site's cap: the integral of the outward normal along its exposed arcs.
    double areaUnder(std::span<const Site> sites, std::span<Vector3> gradients,
                     SearchScratch& scratch) const;

    /// In the scene's coordinates, spread evenly by area. The area must not be zero.
    [[nodiscard]] Point randomPlace(Random& random) const;

    /// Its demand, gathered into the middles of squares that are small beside `radius` where it is
    /// dense.
    [[nodiscard]] std::vector<DemandPoint> gathered(double radius) const;

    /// Makes a place count as much as a twentieth of a sensor of `radius`, so that no search
    /// overlooks it.
    void stress(Point place, double radius);
    [[nodiscard]] bool hasStress() const { return !stressed_.empty(); }

    struct Part {
        std::shared_ptr<const Chart> chart;
        RingSet rings;
        /// Null without a demand.
        std::unique_ptr<const DemandMeasure> demand;
        RegionTree tree;
        /// Null on the plane.
        const class EarthChart* earthChart = nullptr;
        /// What its area is multiplied by.
        double weight = 1;

        [[nodiscard]] Integrator integrator() const {
            return demand ? Integrator(*demand) : chart->integrator();
        }
        /// With a radius of zero for one that it cannot show.
        [[nodiscard]] Disk circleOf(const Site& site) const;
    };
    /// Without the stressed places.
    [[nodiscard]] auto parts() const {
        return std::ranges::subrange(parts_.begin(), parts_.end() - std::ssize(stressed_));
    }

private:
    void scaleToDemand(double radius);

    Demand demand_;
    std::vector<Point> stressed_;
    /// Under a demand: the gathered places, each with the sum of the values up to it.
    std::vector<DemandPoint> places_;
    Surface surface_;
    /// A part stays where it is when places are stressed.
    std::deque<Part> parts_;
    double area_ = 0;
};

} // namespace quadcover
