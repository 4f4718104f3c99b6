#include "core/surface/earth/earth_kernel.h"

#include "core/base/check.h"
#include "core/surface/earth/wgs84.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/surface/earth/earth_kernel.cpp"

#include <hwy/foreach_target.h> // IWYU pragma: keep
// Once for each instruction set.
#include "core/base/lanes.h"

HWY_BEFORE_NAMESPACE();
namespace quadcover::HWY_NAMESPACE {
namespace {

struct Positions {
    Doubles x;
    Doubles y;
    Doubles z;

    [[nodiscard]] HWY_INLINE Doubles along(Vector3 axis) const {
        return x * splat(axis.x) + y * splat(axis.y) + z * splat(axis.z);
    }
};

/// As toSphere.
HWY_INLINE Positions onSphere(Points lonLat) {
    const auto [sine, cosine] = ofDegrees(lonLat.y);
    const Doubles first = splat(wgs84::kEccentricitySquared) * sine;
    const Doubles s = first * polynomial(first * sine, std::array{1.0 / 11, 1.0 / 9, 1.0 / 7,
                                                                  1.0 / 5, 1.0 / 3, 1.0});
    const Doubles sinh = s * polynomial(s * s, std::array{1.0 / 120, 1.0 / 6, 1.0});
    const Doubles cosh = polynomial(s * s, std::array{1.0 / 720, 1.0 / 24, 1.0 / 2, 1.0});
    const Doubles scale = splat(1) / (cosh - sine * sinh);
    const SineAndCosine longitude = ofDegrees(lonLat.x);
    return {scale * cosine * longitude.cosine, scale * cosine * longitude.sine,
            scale * (sine * cosh - sinh)};
}

void projectPointsOnTarget(const Compass& centre, std::span<const Point> lonLat,
                           std::span<Point> onSheet) {
    for (std::size_t i = 0; i < lonLat.size(); i += laneCount()) {
        const Positions position = onSphere(loadPoints(lonLat, i));
        const Doubles x = position.x + splat(centre.up.x);
        const Doubles y = position.y + splat(centre.up.y);
        const Doubles z = position.z + splat(centre.up.z);
        // The antipode itself goes to some finite place.
        const Doubles scale = splat(2) / hn::Max(x * x + y * y + z * z, splat(1e-34));
        storePoints(onSheet, i,
                    {scale * position.along(centre.east), scale * position.along(centre.north)});
    }
}

/// As EarthMeasure::field, along `step`.
HWY_INLINE Doubles fieldAlong(const AreaField& field, Doubles x, Doubles y, Points step) {
    const Doubles sine = splat(field.sine);
    const Doubles cosine = splat(field.cosine);
    const Doubles twiceInverse = splat(2) / (splat(1) + (x * x + y * y));
    const Doubles z = twiceInverse * (y * cosine + sine) - sine;
    const Doubles bulge =
        twiceInverse * z *
        polynomial(z * z, std::array{field.q[3], field.q[2], field.q[1], field.q[0]});
    const Doubles spinX = cosine * (splat(1) + x * x - y * y) * splat(0.5) - sine * y;
    const Doubles spinY = cosine * x * y + sine * x;
    return splat(field.squaredRadius) * twiceInverse *
           ((x - bulge * spinY) * step.y - (y + bulge * spinX) * step.x);
}

void integrateShortEdgesOnTarget(const AreaField& field, std::span<const Point> path,
                                 EdgeIntegrals& integrals) {
    const Doubles offset = splat(0.5 * std::numbers::inv_sqrt3);
    for (std::size_t i = 0; i + 1 < path.size(); i += laneCount()) {
        const Points from = loadPoints(path, i);
        const Points to = loadPoints(path, i + 1);
        const Points step{to.x - from.x, to.y - from.y};
        const Points middle{splat(0.5) * (from.x + to.x), splat(0.5) * (from.y + to.y)};
        const Doubles mean =
            splat(0.5) *
            (fieldAlong(field, middle.x - offset * step.x, middle.y - offset * step.y, step) +
             fieldAlong(field, middle.x + offset * step.x, middle.y + offset * step.y, step));
        storeAt(integrals[i], mean);
    }
}

} // namespace
} // namespace quadcover::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace quadcover {

HWY_EXPORT(projectPointsOnTarget);
HWY_EXPORT(integrateShortEdgesOnTarget);

void projectPoints(const Compass& centre, std::span<const Point> lonLat, std::span<Point> onSheet) {
    QUADCOVER_CHECK(lonLat.size() == onSheet.size());
    HWY_DYNAMIC_DISPATCH(projectPointsOnTarget)(centre, lonLat, onSheet);
}

void integrateShortEdges(const AreaField& field, std::span<const Point> path,
                         EdgeIntegrals& integrals) {
    QUADCOVER_CHECK(path.size() <= integrals.size() + 1);
    HWY_DYNAMIC_DISPATCH(integrateShortEdgesOnTarget)(field, path, integrals);
}

} // namespace quadcover
#endif
