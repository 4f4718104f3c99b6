#pragma once

#include "core/earth/sphere.h"
#include "core/geometry/sheet.h"
#include "core/job.h"

#include <mutex>
#include <optional>

namespace quadcover {

/// Six micrometres, in radians. Nothing is fitted or followed more closely.
constexpr double kFinestAngle = 1e-12;

/// A region in longitude and latitude, with what is worth knowing before its disks are.
class EarthRegion {
public:
    EarthRegion(const Region& region, std::optional<Point> chartCentre);

    [[nodiscard]] const RingSet& rings() const { return rings_; }
    [[nodiscard]] const Cap& footprint() const { return footprint_; }
    [[nodiscard]] const std::optional<Vector3>& preferredCentre() const { return preferredCentre_; }

    /// Roughly its area over its perimeter, in radians.
    [[nodiscard]] double thickness() const { return thickness_; }

    /// How closely, in radians, projected edges follow the true ones: a millionth of the region's
    /// mean thickness or of a typical radius, but no closer than a million added vertices allow.
    [[nodiscard]] double edgeTolerance(std::span<const Disk> disks) const;

    /// Projects the region's rings in `share`. The latest result is remembered.
    [[nodiscard]] std::shared_ptr<const Ground> project(std::span<const RingView> rings,
                                                        const Box& share, const Cap& footprint,
                                                        Vector3 centre, double tolerance,
                                                        Job& job) const;

private:
    struct Projected {
        Vector3 centre;
        double tolerance = 0;
        std::shared_ptr<const Ground> ground;
    };

    RingSet rings_;
    Cap footprint_;
    std::optional<Vector3> preferredCentre_;
    /// Both are rough, and in radians.
    double perimeter_ = 0;
    double thickness_ = 0;
    mutable std::mutex mutex_;
    mutable Projected latest_;
};

} // namespace quadcover
