#include "ui/layers/band_path.h"

#include "core/io/export/polygons.h"
#include "core/methods/method.h"
#include "ui/layers/shapes.h"

namespace quadcover {

QPainterPath bandPath(const Snapshot& scene, const Camera& camera, DepthBand band,
                      const std::stop_token& stop) {
    const Scene whole = scene.toScene();
    std::vector<Disk> seen(whole.disks.size());
    double widest = 0;
    for (const MapDisk& disk : scene.sensors->mapDisks()) {
        if (disk.bounds().meets(camera.window(2))) {
            seen[disk.sensor] = whole.disks[disk.sensor];
            widest = std::max({widest, disk.radii.x, disk.radii.y});
        }
    }
    const RunControl control{stop};
    Job job(control, 0);
    constexpr double kStrayPixels = 0.05;
    const double tolerance = std::clamp(kStrayPixels / (widest * camera.scale), 1e-8, 1e-2);
    const RingSet rings(
        bandPolygons(whole, scene.region->sheetMaker().make(seen, kApproximateCircleTolerance, job),
                     band, tolerance, job));
    QPainterPath path = screenPath(scene.projection.toMap(rings).views(), camera);
    path.setFillRule(Qt::WindingFill);
    return path;
}

std::size_t rimVertexCount(const Snapshot& scene, const Camera& camera) {
    constexpr std::size_t kVerticesOfRim = 60;
    return kVerticesOfRim * static_cast<std::size_t>(std::ranges::count_if(
                                scene.sensors->mapDisks(), [&](const MapDisk& disk) {
                                    return disk.bounds().meets(camera.window());
                                }));
}

std::size_t coastVertexCount(const Snapshot& scene, const Camera& camera) {
    return static_cast<std::size_t>(
        screenPath(scene.region->mapRings().views(), camera).elementCount());
}

} // namespace quadcover
