#include "core/surface/earth_region.h"

#include "core/surface/earth/footprint.h"
#include "core/surface/earth/project_ring.h"

#include <algorithm>
#include <numeric>

namespace quadcover {

EarthRegion::EarthRegion(const Region& region, std::optional<Point> chartCentre,
                         std::shared_ptr<ProjectionMemo> memo)
    : memo_(std::move(memo)), rings_(region), footprint_(boundingCap(rings_.views())) {
    preferredCentre_ =
        chartCentre ? toSphere(*chartCentre) : northUpCentre(rings_.views(), footprint_);
    double area = 0;
    for (const RingView& ring : rings_.views()) {
        const double narrowing = std::cos(ring.bounds.centre().y * kRadiansPerDegree);
        area += signedArea(ring.points) * narrowing;
        forEachEdge(ring.points, [&](Point from, Point to) {
            perimeter_ += std::sqrt(squaredLength({(to.x - from.x) * narrowing, to.y - from.y}));
        });
    }
    thickness_ = std::abs(area) / perimeter_ * kRadiansPerDegree;
    perimeter_ *= kRadiansPerDegree;
}

double EarthRegion::edgeTolerance(std::span<const Disk> disks) const {
    double radii = 0;
    double squaredRadii = 0;
    for (const Disk& disk : disks) {
        radii += disk.radius;
        squaredRadii += disk.radius * disk.radius;
    }
    const double scale =
        radii > 0 ? std::min(thickness_, squaredRadii / radii / kMeanEarthRadiusKm) : thickness_;
    const double shortestStep = perimeter_ / 5e5;
    const double tolerance =
        std::max({kExactCircleTolerance * scale, shortestStep * shortestStep / 24, kFinestAngle});
    // A power of two stays the same while one disk is resized, and so does the projection.
    return std::ldexp(1.0, std::ilogb(tolerance));
}

std::shared_ptr<const SheetRegion> EarthRegion::project(std::span<const RingView> rings,
                                                        const Box& extent, const Cap& footprint,
                                                        Vector3 centre, double tolerance,
                                                        Job& job) const {
    return projected_.get({extent, centre, tolerance}, [&] {
        auto chart = std::make_shared<const EarthChart>(centre);
        std::vector<Ring> flat = projectRings(rings, *chart, tolerance, job,
                                              extent == rings_.bounds() ? memo_.get() : nullptr);
        std::vector<double> areas(flat.size());
        const std::size_t batch =
            ClippedRegion{rings}.vertexCount() > 1000 ? 1 : std::max<std::size_t>(flat.size(), 1);
        job.forEachOf(flat.size(), batch, 0, [&](std::size_t i) {
            areas[i] = flat[i].size() >= 3 ? chart->integrator().area(flat[i]) : 0;
        });
        RingSet projected;
        std::ranges::for_each(flat, [&](Ring& ring) { projected.add(std::move(ring)); });
        auto region =
            std::make_shared<SheetRegion>(std::move(chart), std::move(projected), extent,
                                          std::accumulate(areas.begin(), areas.end(), 0.0));
        region->edgeError = tolerance;
        region->middle = toLonLat(footprint.centre);
        return region;
    });
}

} // namespace quadcover
