#pragma once

#include "core/base/cache.h"
#include "core/base/job.h"
#include "core/surface/earth/sphere.h"
#include "core/surface/sheet.h"

#include <optional>
#include <tuple>

namespace quadcover {

class ProjectionMemo;

/// Six micrometres, in radians. Nothing is fitted or followed more closely.
constexpr double kFinestAngle = 1e-12;

/// A region in longitude and latitude, with what is worth knowing before its disks are.
class EarthRegion {
public:
    /// `memo` may be null.
    EarthRegion(const Region& region, std::optional<Point> chartCentre,
                std::shared_ptr<ProjectionMemo> memo);

    [[nodiscard]] const RingSet& rings() const { return rings_; }
    [[nodiscard]] const Cap& footprint() const { return footprint_; }
    [[nodiscard]] const std::optional<Vector3>& preferredCentre() const { return preferredCentre_; }

    /// Roughly its area over its perimeter, in radians.
    [[nodiscard]] double thickness() const { return thickness_; }

    /// How closely, in radians, projected edges follow the true ones: a millionth of the region's
    /// mean thickness or of a typical radius, but no closer than a million added vertices allow.
    [[nodiscard]] double edgeTolerance(std::span<const Disk> disks) const;

    /// Projects the region's rings in `extent`. The latest result is remembered.
    [[nodiscard]] std::shared_ptr<const SheetRegion> project(std::span<const RingView> rings,
                                                             const Box& extent,
                                                             const Cap& footprint, Vector3 centre,
                                                             double tolerance, Job& job) const;

private:
    std::shared_ptr<ProjectionMemo> memo_;
    RingSet rings_;
    Cap footprint_;
    std::optional<Vector3> preferredCentre_;
    /// Both are rough, and in radians.
    double perimeter_ = 0;
    double thickness_ = 0;
    /// By extent, centre and tolerance.
    Cache<SheetRegion, std::tuple<Box, Vector3, double>> projected_;
};

} // namespace quadcover
