#include "core/surface/scene_limits.h"

#include "core/base/message.h"
#include "core/geometry/packed.h"
#include "quadcover/errors.h"

#include <cmath>
#include <string>

namespace quadcover {
namespace {

bool isRadius(double radius) {
    return radius >= 0 && radius <= kLargestLength;
}

/// Returns its bounds.
Box checkRing(const Ring& ring, std::size_t part, std::size_t number, Surface surface) {
    PackedBounds extremes;
    // Bounds may lose a NaN, but a sum does not.
    Double2 sum{};
    for (const Point point : ring) {
        extremes.include(packed(point));
        sum += packed(point);
    }
    const Box bounds = extremes.box();
    const bool isSound = isOnSurface(bounds.min, surface) && isOnSurface(bounds.max, surface) &&
                         std::isfinite(sum[0] + sum[1]);
    for (std::size_t i = 0; !isSound && i < ring.size(); ++i) {
        if (!isOnSurface(ring[i], surface)) {
            throw InputError(
                Message::tr("vertex %1 of ring %2 in part %3 of the region is at %4; %5")
                    .with(i + 1, number, part + 1, ring[i], adviceOnPlaces(surface)));
        }
    }
    return ring.size() >= 3 ? bounds : Box();
}

} // namespace

bool isOnSurface(Point point, Surface surface) {
    const Point limit =
        surface == Surface::Earth ? Point{540, 90} : Point{kLargestLength, kLargestLength};
    return std::abs(point.x) <= limit.x && std::abs(point.y) <= limit.y;
}

std::string adviceOnPlaces(Surface surface) {
    return surface == Surface::Earth
               ? Message::tr("a longitude must be a finite number within 540 degrees and a "
                             "latitude within 90; are the two swapped, or not in degrees?")
                     .text()
               : Message::tr("coordinates must be finite numbers no larger than 1e150").text();
}

Box checkRegion(const Region& region, Surface surface) {
    Box bounds;
    for (std::size_t part = 0; part < region.size(); ++part) {
        bounds.include(checkRing(region[part].outline, part, 1, surface));
        for (std::size_t hole = 0; hole < region[part].holes.size(); ++hole) {
            checkRing(region[part].holes[hole], part, hole + 2, surface);
        }
    }
    return bounds;
}

void checkDisk(const Disk& disk, std::size_t sensor, Surface surface) {
    if (!isOnSurface(disk.centre, surface)) {
        throw InputError(Message::tr("sensor %1 is at %2; %3")
                             .with(sensor + 1, disk.centre, adviceOnPlaces(surface)));
    }
    if (!isRadius(disk.radius)) {
        throw InputError(
            Message::tr(
                "sensor %1 has the radius %2; a radius must be a finite number from 0 to 1e150")
                .with(sensor + 1, disk.radius));
    }
}

void checkDisks(std::span<const Disk> disks, Surface surface) {
    for (std::size_t i = 0; i < disks.size(); ++i) {
        if (!isOnSurface(disks[i].centre, surface) || !isRadius(disks[i].radius)) {
            checkDisk(disks[i], i, surface);
        }
    }
}

} // namespace quadcover
