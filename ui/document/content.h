#pragma once

#include "core/io/scene/loaded_scene.h"
#include "quadcover/scene.h"

#include <QStringList>

#include <cstdint>
#include <memory>
#include <vector>

namespace quadcover {

struct Sensor {
    Disk disk;
    QString name{};
    bool isOn = true;
    /// Its cells in the content's detail columns, packed.
    QByteArray details{};

    friend bool operator==(const Sensor&, const Sensor&) = default;
};

using Sensors = std::vector<Sensor>;

/// Positions in the list of sensors, ascending.
using Selection = std::vector<std::uint32_t>;

/// What the user has drawn or loaded. Its parts never change, so a copy is cheap and is safe to
/// hand to a worker.
struct Content {
    Surface surface = Surface::Plane;
    /// As drawn: outlines may cross themselves, and parts may overlap.
    std::shared_ptr<const Region> region = std::make_shared<Region>();
    std::shared_ptr<const Sensors> sensors = std::make_shared<Sensors>();
    QString title{};
    /// The other columns of the file that the sensors came from.
    QStringList detailColumns{};
    /// The features of the file that the region came from.
    std::shared_ptr<const Districts> districts = std::make_shared<Districts>();
    /// The files that it came from, which an export must not destroy.
    std::vector<InputFile> inputs{};
    /// Whose data it is, for a figure's caption.
    QString credit{};
    Demand demand{};
    DemandOrigin demandOrigin{};
    /// As in LoadedScene.
    std::shared_ptr<const LoadedScene> candidates{};
};

/// Without `isOn`, every sensor is on.
[[nodiscard]] Content contentOf(LoadedScene loaded, const QString& title,
                                const std::vector<bool>& isOn = {});

/// The way back: every sensor, on or off, and the region as drawn.
[[nodiscard]] LoadedScene loadedSceneOf(const Content& content);
[[nodiscard]] std::vector<bool> switchesOf(const Content& content);

[[nodiscard]] QString detailOf(const Sensor& sensor, qsizetype column);

/// Its name, or else its number from 1.
[[nodiscard]] QString nameOf(const Sensors& sensors, std::uint32_t index);

/// Whether a scene on `surface` can hold this disk.
[[nodiscard]] bool isUsable(const Disk& disk, Surface surface);

/// `point` moved by `shift`, stopping at the poles.
[[nodiscard]] Point shifted(Point point, Point shift, Surface surface);

} // namespace quadcover
