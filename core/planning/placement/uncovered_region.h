#pragma once

#include "core/base/job.h"
#include "core/demand/demand_measure.h"
#include "core/index/region_tree.h"
#include "core/planning/placement/witnesses.h"
#include "core/surface/flat_scene.h"

#include <deque>
#include <memory>
#include <span>
#include <vector>

namespace quadcover {

/// What a sheet's disks leave of its region. Their arcs become edges that enclose the same area.
[[nodiscard]] RingSet uncoveredRings(const Sheet& sheet, Job& job);

/// The part of the region that the fixed sensors leave uncovered, ready to be measured under the
/// moving ones many thousand times. Under a raster or polygons of demand, its "area" is that
/// demand, scaled so that a sensor in a typical place covers about its own area of it.
class UncoveredRegion {
public:
    /// Where all is to be covered, the demand's density is of no account. The area is then that of
    /// the land which has any, and points have none.
    enum class Goal : std::uint8_t { Most, All };

    /// The radii are those of the moving sensors.
    UncoveredRegion(const FlatScene& fixed, double usualRadius, double largestRadius, Job& job,
                    Goal goal = Goal::Most);

    [[nodiscard]] Surface surface() const { return surface_; }
    /// With the witnesses' worth.
    [[nodiscard]] double area() const { return area_ + witnesses_.total(); }

    /// How much of it the sites cover. `gradients` is empty, or gets the gradient by the position
    /// of each site's cap: the integral of the outward normal along its exposed arcs.
    double areaUnder(std::span<const Site> sites, std::span<Vector3> gradients,
                     SearchScratch& scratch) const;

    /// What `site` adds to those that are `near` it.
    [[nodiscard]] double gainOf(const Site& site, Sites near, SearchScratch& scratch) const;

    /// In the scene's coordinates, spread evenly by area. The area must not be zero.
    [[nodiscard]] Point randomPlace(Random& random) const;

    /// Its demand, gathered into the middles of squares that are small beside `radius` where it is
    /// dense.
    [[nodiscard]] std::vector<DemandPoint> gathered(double radius) const;

    [[nodiscard]] Witnesses& witnesses() { return witnesses_; }
    /// How far beyond its rim a site bears on the area, in radii.
    [[nodiscard]] double margin() const { return witnesses_.isEmpty() ? 0 : Witnesses::kFade; }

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
    [[nodiscard]] const std::deque<Part>& parts() const { return parts_; }

private:
    void scaleToDemand(double radius);

    Demand demand_;
    Witnesses witnesses_;
    /// Under a demand: the gathered places, each with the sum of the values up to it.
    std::vector<DemandPoint> places_;
    Surface surface_;
    std::deque<Part> parts_;
    double area_ = 0;
};

} // namespace quadcover
