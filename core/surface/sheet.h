#pragma once

#include "core/geometry/chart.h"
#include "core/geometry/rings.h"
#include "core/index/disk_set.h"

#include <cmath>
#include <memory>

namespace quadcover {

/// How closely the exact methods keep geodesic disks circular.
constexpr double kExactCircleTolerance = 1e-6;

/// Looser, so that for the approximate methods all but continental disks share a single sheet.
constexpr double kApproximateCircleTolerance = 2e-5;

/// A region, or one part of it, laid flat.
struct SheetRegion {
    SheetRegion(std::shared_ptr<const Chart> itsChart, RingSet itsRings, const Box& itsExtent)
        : chart(std::move(itsChart)), rings(std::move(itsRings)), extent(itsExtent),
          area(chart->integrator().area(ClippedRegion{rings.views()}, rings.bounds())) {}

    /// For rings whose area is known already.
    SheetRegion(std::shared_ptr<const Chart> itsChart, RingSet itsRings, const Box& itsExtent,
                double itsArea)
        : chart(std::move(itsChart)), rings(std::move(itsRings)), extent(itsExtent), area(itsArea) {
    }

    /// On the earth, at whichever turn of longitude.
    [[nodiscard]] bool extentContains(Point lonLat) const {
        return lonLat.y >= extent.min.y && lonLat.y <= extent.max.y &&
               extent.contains(
                   {extent.centre().x + std::remainder(lonLat.x - extent.centre().x, 360),
                    lonLat.y});
    }

    std::shared_ptr<const Chart> chart;
    RingSet rings;
    /// The box, in the scene's coordinates, that this part was cut to.
    Box extent;
    double area;
    /// On the earth, how far its edges may lie from the true ones, in radians.
    double edgeError = 0;
    /// On the earth, the longitude and latitude of its middle. A vast disk may have pushed the
    /// chart's centre far from there.
    Point middle{};
};

/// A flat region with its disks: straight edges, round disks and an area measure. Methods see
/// sheets alone, so each of them works on the plane and on the earth alike.
struct Sheet {
    Sheet(std::shared_ptr<const SheetRegion> itsRegion, DiskSet itsDisks)
        : region(std::move(itsRegion)), integrator(region->chart->integrator()),
          rings(region->rings), disks(std::move(itsDisks)) {}

    [[nodiscard]] Surface surface() const {
        return integrator.measure() == nullptr ? Surface::Plane : Surface::Earth;
    }

    std::shared_ptr<const SheetRegion> region;
    Integrator integrator;
    const RingSet& rings;
    /// Those that reach the bounds of the rings. One that holds the bounds may have been replaced
    /// by a smaller disk that does too.
    DiskSet disks;
};

/// A disk of modest size that holds `bounds` with room to spare.
inline Disk diskContaining(const Box& bounds) {
    return {bounds.centre(), 4 * bounds.longerSide()};
}

/// Of the whole region.
inline double areaOf(std::span<const Sheet> sheets) {
    double area = 0;
    for (const Sheet& sheet : sheets) {
        area += sheet.region->area;
    }
    return area;
}

} // namespace quadcover
