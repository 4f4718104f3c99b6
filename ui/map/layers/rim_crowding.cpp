#include "ui/map/layers/rim_crowding.h"

#include <algorithm>

namespace quadcover {

double visibleRim(const MapDisk& disk, const Box& window, double scale) {
    if (!disk.bounds().meets(window)) {
        return 0;
    }
    const Box seen = disk.bounds().intersection(window);
    if (seen == window && !disk.rings) {
        const Point farthest{
            std::max(disk.centre.x - window.min.x, window.max.x - disk.centre.x) / disk.radii.x,
            std::max(disk.centre.y - window.min.y, window.max.y - disk.centre.y) / disk.radii.y};
        if (squaredLength(farthest) < 1) {
            return 0;
        }
    }
    return 3 + 1.5 * (seen.width() + seen.height()) * scale;
}

RimCrowding crowdingOf(std::span<const MapDisk> disks, const Camera& camera, bool hasRegion) {
    constexpr int kTile = 16;
    const int columns = camera.size.width() / kTile + 1;
    std::vector<char> tiles(static_cast<std::size_t>(columns * (camera.size.height() / kTile + 1)));
    const Box window = camera.window();
    double shortRims = 0;
    double longRims = 0;
    int count = 0;
    for (const MapDisk& disk : disks) {
        const double length = visibleRim(disk, window, camera.scale);
        (length > RimCrowding::kShortRim ? longRims : shortRims) += length;
        count += length > 0 ? 1 : 0;
        if (const QPointF place = camera.toScreen(disk.centre); place.x() >= 0 && place.y() >= 0 &&
                                                                place.x() <= camera.size.width() &&
                                                                place.y() <= camera.size.height()) {
            const int tile =
                static_cast<int>(place.y()) / kTile * columns + static_cast<int>(place.x()) / kTile;
            tiles[static_cast<std::size_t>(tile)] = 1;
        }
    }
    const double area = 1.0 * camera.size.width() * camera.size.height();
    const double drawn = std::min(longRims, 3 * area);
    // Small disks crowd only the region that they stand in.
    const double density =
        shortRims / static_cast<double>(kTile * kTile * (std::ranges::count(tiles, 1) + 1)) +
        drawn / area;
    // Without a region there is no heatmap, and the rims are all that shows.
    const double faintest = hasRegion ? 0.04 : 0.3;
    const double byNumber = std::clamp(std::sqrt(25.0 / std::max(count, 1)), 0.35, 0.85);
    return {density > 0.25, std::clamp(0.25 / std::max(density, 0.25), faintest, byNumber),
            longRims > 0 ? drawn / longRims : 1};
}

} // namespace quadcover
