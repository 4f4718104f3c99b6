#include "ui/document/content.h"

#include <algorithm>
#include <cmath>

namespace quadcover {

Content contentOf(LoadedScene loaded, const QString& title) {
    Sensors sensors;
    sensors.reserve(loaded.scene.disks.size());
    loaded.sensorNames.resize(loaded.scene.disks.size());
    for (std::size_t i = 0; i < loaded.scene.disks.size(); ++i) {
        const std::string& name = loaded.sensorNames[i];
        sensors.push_back(
            {loaded.scene.disks[i], name.empty() ? QString() : QString::fromStdString(name)});
    }
    return {loaded.scene.surface, std::make_shared<Region>(std::move(loaded.scene.region)),
            std::make_shared<Sensors>(std::move(sensors)), title};
}

QString nameOf(const Sensors& sensors, std::uint32_t index) {
    return sensors[index].name.isEmpty() ? QStringLiteral("#%1").arg(index + 1)
                                         : sensors[index].name;
}

bool isUsable(const Disk& disk, Surface surface) {
    constexpr double kLargest = 1e150;
    const Point limit = surface == Surface::Earth ? Point{360, 90} : Point{kLargest, kLargest};
    return std::abs(disk.centre.x) <= limit.x && std::abs(disk.centre.y) <= limit.y &&
           disk.radius >= 0 && disk.radius <= kLargest;
}

Point shifted(Point point, Point shift, Surface surface) {
    point = point + shift;
    if (surface == Surface::Earth) {
        point.x = std::abs(point.x) > 360 ? std::remainder(point.x, 360) : point.x;
        point.y = std::clamp(point.y, -90.0, 90.0);
    }
    return point;
}

} // namespace quadcover
