#pragma once

#include "core/geometry/chart.h"
#include "core/geometry/disk_set.h"
#include "core/geometry/rings.h"

#include <cmath>
#include <memory>

namespace quadcover {

/// How closely the exact methods keep geodesic disks circular.
constexpr double kExactCircleTolerance = 1e-6;

/// A region, or one share of it, laid flat.
struct Ground {
    Ground(std::shared_ptr<const Chart> itsChart, RingSet itsRings, const Box& itsShare)
        : chart(std::move(itsChart)), rings(std::move(itsRings)), share(itsShare),
          area(chart->integrator().area(Piece{rings.views()}, rings.bounds())) {}

    /// For rings whose area is known already.
    Ground(std::shared_ptr<const Chart> itsChart, RingSet itsRings, const Box& itsShare,
           double itsArea)
        : chart(std::move(itsChart)), rings(std::move(itsRings)), share(itsShare), area(itsArea) {}

    /// On the earth, at whichever turn of longitude.
    [[nodiscard]] bool shareHolds(Point lonLat) const {
        return lonLat.y >= share.min.y && lonLat.y <= share.max.y &&
               share.contains(
                   {share.centre().x + std::remainder(lonLat.x - share.centre().x, 360), lonLat.y});
    }

    std::shared_ptr<const Chart> chart;
    RingSet rings;
    /// The box, in the scene's coordinates, that this share was cut to.
    Box share;
    double area;
    /// On the earth, how far its edges may lie from the true ones, in radians.
    double edgeError = 0;
    /// On the earth, the longitude and latitude of its middle. A vast disk may have pushed the
    /// chart's centre far from there.
    Point middle{};
};

/// Flat ground with its disks: straight edges, round disks and an area measure. Methods see sheets
/// alone, so each of them works on the plane and on the earth alike.
struct Sheet {
    Sheet(std::shared_ptr<const Ground> itsGround, DiskSet itsDisks)
        : ground(std::move(itsGround)), integrator(ground->chart->integrator()),
          rings(ground->rings), disks(std::move(itsDisks)) {}

    std::shared_ptr<const Ground> ground;
    Integrator integrator;
    const RingSet& rings;
    /// Those that reach the bounds of the rings. One that holds the bounds may have been replaced
    /// by a smaller disk that does too.
    DiskSet disks;
};

/// A disk of modest size that holds `bounds` with room to spare.
inline Disk diskHolding(const Box& bounds) {
    return {bounds.centre(), 4 * bounds.longerSide()};
}

/// Of the whole region.
inline double areaOf(std::span<const Sheet> sheets) {
    double area = 0;
    for (const Sheet& sheet : sheets) {
        area += sheet.ground->area;
    }
    return area;
}

} // namespace quadcover
