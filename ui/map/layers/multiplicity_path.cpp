#include "ui/map/layers/multiplicity_path.h"

#include "core/io/export/polygons.h"
#include "ui/map/layers/shapes.h"

namespace quadcover {

QPainterPath multiplicityPath(const Snapshot& scene, const Camera& camera, MultiplicityRange range,
                              const std::stop_token& stop) {
    const std::vector<Disk>& disks = scene.prepared().disks();
    std::vector<Disk> seen(disks.size());
    double widest = 0;
    for (const MapDisk& disk : scene.sensors->mapDisks()) {
        if (disk.bounds().meets(camera.window(2))) {
            seen[disk.sensor] = disks[disk.sensor];
            widest = std::max({widest, disk.radii.x, disk.radii.y});
        }
    }

    constexpr double kStrayPixels = 0.05;
    const double tolerance = std::clamp(kStrayPixels / (widest * camera.scale), kFinestArcTolerance,
                                        kCoarsestArcTolerance);
    const RingSet rings(
        polygonsIn(range, scene.prepared().withDisks(std::move(seen)), tolerance, {stop}));
    QPainterPath path = screenPath(scene.projection.toMap(rings).views(), camera);
    path.setFillRule(Qt::WindingFill);
    return path;
}

std::size_t circleVertexCount(const Snapshot& scene, const Camera& camera) {
    constexpr std::size_t kVerticesOfRim = 60;
    return kVerticesOfRim * static_cast<std::size_t>(std::ranges::count_if(
                                scene.sensors->mapDisks(), [&](const MapDisk& disk) {
                                    return disk.bounds().meets(camera.window());
                                }));
}

std::size_t regionVertexCount(const Snapshot& scene, const Camera& camera) {
    return static_cast<std::size_t>(
        screenPath(scene.region->mapRings().views(), camera).elementCount());
}

} // namespace quadcover
