#include "core/io/scene/sense_check.h"

#include "core/geometry/rings.h"
#include "core/surface/disk_bounds.h"
#include "core/surface/earth/sphere.h"

#include <algorithm>
#include <cmath>

namespace quadcover {
namespace {

/// Errs towards yes: it goes by the bounds of the parts.
bool anyReaches(const Scene& scene, const Box& whole) {
    std::vector<Box> parts;
    std::ranges::transform(scene.region, std::back_inserter(parts),
                           [](const Polygon& polygon) { return boundsOf(polygon.outline); });
    return std::ranges::any_of(scene.disks, [&](const Disk& disk) {
        const Box reach = diskBounds(disk, scene.surface);
        return mayReach(reach, whole, scene.surface) &&
               std::ranges::any_of(
                   parts, [&](const Box& part) { return mayReach(reach, part, scene.surface); });
    });
}

/// At most a few thousand, spread evenly over the list.
std::vector<Disk> someDisks(const Scene& scene) {
    std::vector<Disk> some;
    for (std::size_t i = 0; i < scene.disks.size(); i += 1 + scene.disks.size() / 4096) {
        some.push_back(scene.disks[i]);
    }
    return some;
}

std::string roughly(Point point) {
    return '(' + toText(point.x, 7) + ", " + toText(point.y, 7) + ')';
}

std::string doubtAboutPlaces(const Scene& scene, const std::vector<Disk>& some, const Box& bounds) {
    const auto reaching = [&](bool swapsAxes) {
        return std::ranges::count_if(some, [&](const Disk& disk) {
            const Point centre = swapsAxes ? Point{disk.centre.y, disk.centre.x} : disk.centre;
            return mayReach(diskBounds({centre, disk.radius}, scene.surface), bounds,
                            scene.surface);
        });
    };
    const bool reaches = anyReaches(scene, bounds);
    if (!reaches && reaching(true) > 0) {
        return Message::tr("no sensor reaches the region, but some would with their two "
                           "coordinates swapped; if they are, choose the right ones with --columns "
                           "x=...,y=..., and if the region's are, swap those in its file")
            .text();
    }
    if (!reaches) {
        return Message::tr("no sensor reaches the region, which runs from %1 to %2 while the first "
                           "sensor is at %3; check for swapped axes, a lost minus sign or a wrong "
                           "coordinate system (--sensors-crs, --crs)")
            .with(roughly(bounds.min), roughly(bounds.max), roughly(scene.disks.front().centre));
    }
    if (2 * reaching(false) < std::ssize(some) && 10 * reaching(true) > 9 * std::ssize(some)) {
        return Message::tr("most sensors miss the region, and nearly all would reach it with their "
                           "two coordinates swapped; if they are, choose the right ones with "
                           "--columns x=...,y=...")
            .text();
    }
    const auto atZero = std::ranges::count(scene.disks, Point(), &Disk::centre);
    if (scene.surface == Surface::Earth && atZero > 0 &&
        !mayReach(diskBounds({{}, 500}, scene.surface), bounds, scene.surface)) {
        return Message::tr("sensors at 0°N 0°E, which often stands for a missing place: %1")
            .with(atZero);
    }
    return {};
}

/// A small region that lies far from the origin, yet within the range of degrees.
bool looksLikeDegrees(const Box& bounds, bool hasUnits) {
    const double distance = std::sqrt(squaredLength(bounds.centre()));
    return bounds.intersection({{-180, -90}, {360, 90}}) == bounds &&
           (hasUnits ? !bounds.contains({}) : distance > 3 * bounds.longerSide());
}

/// About the greatest distance within a region, in km. Its bounds tell nothing of that across the
/// antimeridian or near a pole.
double widthOnEarth(const Region& region) {
    std::vector<Vector3> places;
    for (const Polygon& part : region) {
        const Ring& ring = part.outline;
        for (std::size_t i = 0; i < ring.size(); i += 1 + ring.size() / 64) {
            places.push_back(toSphere(ring[i]));
            places.push_back(toSphere(midpoint(ring[i], ring[(i + 1) % ring.size()])));
        }
    }
    if (places.empty()) {
        return 0;
    }
    const auto farthestFrom = [&](Vector3 from) {
        return std::ranges::max(places, {},
                                [from](Vector3 place) { return dot(place - from, place - from); });
    };
    const Vector3 end = farthestFrom(places.front());
    return kMeanEarthRadiusKm * angleBetween(end, farthestFrom(end));
}

} // namespace

void checkSense(const Scene& scene, const SensorAccount& account, bool hasUnits,
                const SourceFile& file, const Reading& reading) {
    if (scene.region.empty() || scene.disks.empty()) {
        return;
    }
    const auto warn = [&](const std::string& words) {
        reading.warnings.insert(reading.warnings.end(), words.empty() ? 0 : 1, file.remark(words));
    };
    const Box bounds = boundsOf(scene.region);
    std::vector<Disk> some = someDisks(scene);
    warn(doubtAboutPlaces(scene, some, bounds));

    const auto middle = some.begin() + (std::ssize(some) - 1) / 2;
    std::ranges::nth_element(some, middle, {}, &Disk::radius);
    const double radius = middle->radius;
    const bool isEarth = scene.surface == Surface::Earth;
    const double across = isEarth ? widthOnEarth(scene.region) : bounds.longerSide();
    const bool swallows = radius > 1.5 * across;
    if (!isEarth && !reading.options.planar && swallows && looksLikeDegrees(bounds, hasUnits)) {
        file.refuse(Message::tr("the coordinates look like degrees, but nothing says so, and as "
                                "plain numbers a radius of %1 swallows a region %2 across; set "
                                "--crs to EPSG:4326 if they are degrees, or else use --planar")
                        .with(toText(radius, 6), toText(across, 3)));
    }
    if (!isEarth && !reading.options.planar && swallows && hasUnits) {
        warn(Message::tr("a radius of %1 swallows the region, which is %2 across; if the "
                         "coordinates are degrees, set --crs to EPSG:4326")
                 .with(toText(radius, 6), toText(across, 3)));
    } else if (isEarth && radius > std::max(500.0, 5 * across) && account.fixedRadius.empty()) {
        warn(Message::tr("a typical radius is %1 km, and the region is only %2 km across; check "
                         "--radius-unit")
                 .with(toText(radius, 6), toText(across, 3)));
    } else if (account.isUnitAssumed && radius > 0 && radius < std::min(0.5, across / 300)) {
        warn(Message::tr("the radii are assumed to be in metres, which makes a typical one %1 m in "
                         "a region %2 km across; if they are not, set --radius-unit")
                 .with(toText(1000 * radius, 6), toText(across, 3)));
    } else if (radius == 0 && !account.areCandidates &&
               std::ranges::none_of(scene.disks,
                                    [](const Disk& disk) { return disk.radius > 0; })) {
        warn(Message::tr(
                 "every radius is zero, so nothing is covered; give one for all with --radius")
                 .text());
    }
}

} // namespace quadcover
