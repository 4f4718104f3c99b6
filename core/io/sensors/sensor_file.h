#pragma once

#include "core/io/formats/layer_choice.h"
#include "core/io/tables/layout.h"

namespace quadcover {

/// A file of sensors, decoded, with what its own content says of its columns. That comes before the
/// rest of the interpretation, because it has a say in the scene's surface.
struct SensorFile {
    /// As the user named it; the layer's own file may be a member of it.
    SourceFile file;
    /// The layout's sample points into it.
    std::shared_ptr<const DataLayer> layer;
    TableLayout layout;
    LayerChoice choice;
    /// As the user or the file gives it; empty if neither does.
    std::string crs;

    [[nodiscard]] bool saysEarth() const { return !crs.empty() || layout.isInDegrees; }
};

/// Throws InputError if the file holds no points and no table at all.
[[nodiscard]] SensorFile openSensors(const SourceFile& file, const Reading& reading);

} // namespace quadcover
