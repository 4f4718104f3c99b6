#include "ui/document/content.h"

#include "core/io/text/packed_cells.h"

#include <algorithm>
#include <cmath>

namespace quadcover {

Content contentOf(LoadedScene loaded, const QString& title, const std::vector<bool>& isOn) {
    Sensors sensors(loaded.scene.disks.size());
    for (std::size_t i = 0; i < sensors.size(); ++i) {
        sensors[i].disk = loaded.scene.disks[i];
        sensors[i].isOn = isOn.empty() || isOn[i];
        // An empty string of Qt's takes no memory only if it was never assigned.
        if (i < loaded.sensorNames.size() && !loaded.sensorNames[i].empty()) {
            sensors[i].name = QString::fromStdString(loaded.sensorNames[i]);
        }
        if (i < loaded.sensorDetails.size() && !loaded.sensorDetails[i].empty()) {
            sensors[i].details = QByteArray::fromStdString(loaded.sensorDetails[i]);
        }
    }
    QStringList columns;
    std::ranges::transform(loaded.detailColumns, std::back_inserter(columns),
                           QString::fromStdString);
    return {loaded.scene.surface,
            std::make_shared<Region>(std::move(loaded.scene.region)),
            std::make_shared<Sensors>(std::move(sensors)),
            title,
            columns,
            std::make_shared<Districts>(std::move(loaded.districts)),
            std::move(loaded.inputs),
            QString::fromStdString(loaded.credit),
            loaded.scene.demand,
            std::move(loaded.demandOrigin),
            std::move(loaded.candidates)};
}

LoadedScene loadedSceneOf(const Content& content) {
    LoadedScene loaded{.scene = {content.surface, *content.region, {}, content.demand},
                       .districts = *content.districts,
                       .inputs = content.inputs,
                       .credit = content.credit.toStdString(),
                       .demandOrigin = content.demandOrigin,
                       .candidates = content.candidates};
    std::ranges::transform(content.detailColumns, std::back_inserter(loaded.detailColumns),
                           &QString::toStdString);
    for (const Sensor& sensor : *content.sensors) {
        loaded.scene.disks.push_back(sensor.disk);
        loaded.sensorNames.push_back(sensor.name.toStdString());
        loaded.sensorDetails.push_back(sensor.details.toStdString());
    }
    return loaded;
}

std::vector<bool> switchesOf(const Content& content) {
    std::vector<bool> isOn;
    std::ranges::transform(*content.sensors, std::back_inserter(isOn), &Sensor::isOn);
    return isOn;
}

QString detailOf(const Sensor& sensor, qsizetype column) {
    return QString::fromUtf8(packedCell({sensor.details.begin(), sensor.details.end()},
                                        static_cast<std::size_t>(column)));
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
