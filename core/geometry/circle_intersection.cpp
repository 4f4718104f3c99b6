#include "core/geometry/circle_intersection.h"

#include "core/base/check.h"
#include "core/geometry/power.h"

#include <cmath>

namespace quadcover {
namespace {

/// A crossing found from a flat circle's centre is off by that circle's rounding. Newton's method
/// on the two powers mends it, unless the circles are nearly tangent.
Point polished(Point point, const Disk& a, const Disk& b) {
    // A longer step is no correction of rounding.
    const double longestStep = 64 * kSquareSlack * a.radius;
    for (int round = 0; round < 2 && a.radius > kFlatRadius; ++round) {
        const Point one = point - a.centre;
        const Point other = point - b.centre;
        const Point step =
            0.5 / cross(one, other) *
            (power(a, point) * Point{-other.y, other.x} - power(b, point) * Point{-one.y, one.x});
        point = std::sqrt(squaredLength(step)) < longestStep ? point + step : point;
    }
    return point;
}

} // namespace

CircleIntersection intersectCircles(const Disk& smaller, const Disk& larger) {
    QUADCOVER_CHECK(smaller.radius <= larger.radius && smaller != larger);
    using Kind = CircleIntersection::Kind;
    const CircleRelation relation = relationOf(smaller, larger);
    const Point offset = larger.centre - smaller.centre;
    const double distance = std::sqrt(squaredLength(offset));
    if (relation != CircleRelation::MayCross) {
        const bool isNested = relation == CircleRelation::Nested;
        const double signedRadius = isNested ? -smaller.radius : smaller.radius;
        const double clearance = std::abs(distance - (larger.radius + signedRadius));
        if (distance == 0 ||
            clearance > 2 * kSquareSlack * larger.radius + kTouching * smaller.radius) {
            return {Kind::None, isNested};
        }
        const Point point = smaller.centre + signedRadius / distance * offset;
        return {Kind::Touch, isNested, point, point};
    }
    // They cross on their radical line, which lies `reach` from the smaller one's centre.
    const double difference = powerDifference(smaller, larger, smaller.centre).offset;
    const double reach = difference / (2 * distance);
    if (const bool crosses = std::abs(reach) < smaller.radius; !crosses) {
        // Only flat circles get here, which relationOf cannot judge.
        return {Kind::None, difference < 0};
    }
    const Point towards = 1 / distance * offset;
    const Point across = std::sqrt((smaller.radius - reach) * (smaller.radius + reach)) *
                         Point{-towards.y, towards.x};
    const Point middle = smaller.centre + reach * towards;
    return {Kind::Cross, false, polished(middle - across, smaller, larger),
            polished(middle + across, smaller, larger)};
}

} // namespace quadcover
