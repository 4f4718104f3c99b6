#pragma once

#include "core/io/scene/loaded_scene.h"
#include "core/io/source/archive.h"
#include "core/io/source/source_file.h"

#include <QJsonObject>

namespace quadcover {

/// Adds the entries that hold a scene's demand, and returns what project.json says of them.
[[nodiscard]] QJsonObject writeDemand(const LoadedScene& content, Archive& archive);

/// Takes that back. The scene's surface is set already.
void readDemand(const QJsonObject& json, const Archive& archive, LoadedScene& content,
                const Refusal& refuse);

} // namespace quadcover
