#include "core/io/scene/loaded_scene.h"

namespace quadcover {

std::string LoadedScene::nameOf(std::size_t sensor) const {
    const bool isNamed = sensor < sensorNames.size() && !sensorNames[sensor].empty();
    return isNamed ? sensorNames[sensor] : std::string("#").append(std::to_string(sensor + 1));
}

} // namespace quadcover
