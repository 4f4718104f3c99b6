#include "core/io/scene/loaded_scene.h"

namespace quadcover {

std::string LoadedScene::nameOf(std::size_t sensor) const {
    const bool isNamed = sensor < sensorNames.size() && !sensorNames[sensor].empty();
    return isNamed ? sensorNames[sensor] : std::string("#").append(std::to_string(sensor + 1));
}

bool DemandOrigin::reaches(const Region& region, Surface surface) const {
    const auto isKnown = [&](Point place) {
        place.x = surface == Surface::Earth ? std::remainder(place.x, 360) : place.x;
        return std::ranges::any_of(windows,
                                   [place](const Box& window) { return window.contains(place); });
    };
    return std::ranges::all_of(
        region, [&](const Polygon& part) { return std::ranges::all_of(part.outline, isKnown); });
}

} // namespace quadcover
