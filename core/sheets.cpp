#include "core/sheets.h"

#include "core/earth/earth_sheets.h"
#include "core/geometry/plane_sheet.h"
#include "core/message.h"

#include <cmath>

namespace quadcover {
namespace {

/// Squares of anything larger would overflow.
constexpr double kLargestNumber = 1e150;

/// False for NaN too.
bool isOnSurface(Point point, Surface surface) {
    const Point limit =
        surface == Surface::Earth ? Point{540, 90} : Point{kLargestNumber, kLargestNumber};
    return std::abs(point.x) <= limit.x && std::abs(point.y) <= limit.y;
}

std::string adviceFor(Surface surface) {
    return surface == Surface::Earth
               ? Message::tr("a longitude must be a finite number within 540 degrees and a "
                             "latitude within 90; are the two swapped, or not in degrees?")
                     .text()
               : Message::tr("coordinates must be finite numbers no larger than 1e150").text();
}

void checkRing(const Ring& ring, std::size_t part, std::size_t number, Surface surface) {
    for (std::size_t i = 0; i < ring.size(); ++i) {
        if (!isOnSurface(ring[i], surface)) {
            throw InputError(
                Message::tr("vertex %1 of ring %2 in part %3 of the region is at %4; %5")
                    .with(i + 1, number, part + 1, ring[i], adviceFor(surface)));
        }
    }
}

void checkScene(const Scene& scene) {
    for (std::size_t part = 0; part < scene.region.size(); ++part) {
        const Polygon& polygon = scene.region[part];
        checkRing(polygon.outline, part, 1, scene.surface);
        for (std::size_t hole = 0; hole < polygon.holes.size(); ++hole) {
            checkRing(polygon.holes[hole], part, hole + 2, scene.surface);
        }
    }
    for (std::size_t i = 0; i < scene.disks.size(); ++i) {
        const Disk& disk = scene.disks[i];
        if (!isOnSurface(disk.centre, scene.surface)) {
            throw InputError(Message::tr("sensor %1 is at %2; %3")
                                 .with(i + 1, disk.centre, adviceFor(scene.surface)));
        }
        const bool isUsable = disk.radius >= 0 && disk.radius <= kLargestNumber;
        if (!isUsable) {
            throw InputError(
                Message::tr(
                    "sensor %1 has the radius %2; a radius must be a finite number from 0 to 1e150")
                    .with(i + 1, disk.radius));
        }
    }
}

} // namespace

std::vector<Sheet> layOutSheets(const Scene& scene, double circleTolerance, Job& job) {
    checkScene(scene);
    std::vector<Sheet> sheets;
    const Box bounds = boundsOf(scene.region);
    if (!bounds.hasArea()) {
        return sheets;
    }
    if (scene.surface == Surface::Earth) {
        return earthSheets(scene, circleTolerance, job);
    }
    sheets.push_back(planeSheet(scene, bounds));
    return sheets;
}

} // namespace quadcover
