#pragma once

#include "core/io/input.h"
#include "core/io/sensors/sensor_tables.h"

namespace quadcover {

/// A file of sensors whose columns have been made out. That comes first, because it has a say in
/// the scene's surface, and because the user may want to correct it.
class SensorFile {
public:
    /// Throws InputError if the file holds no table at all.
    SensorFile(const SourceFile& file, const Reading& reading);

    [[nodiscard]] const SourceFile& file() const { return table_.file; }
    [[nodiscard]] const Layout& layout() const { return table_.layout; }
    /// The sheets or layers that could be meant.
    [[nodiscard]] const std::vector<std::string>& layers() const { return layers_; }
    /// As the user or the file gives it; empty if neither does.
    [[nodiscard]] const std::string& crs() const { return table_.crs; }
    [[nodiscard]] bool saysEarth() const { return !crs().empty() || layout().isInDegrees; }

    /// Adds the sensors to a scene whose surface is set. Skips an unusable row with a warning.
    /// Throws InputError if none is usable, or the file is ambiguous.
    void readInto(LoadedScene& loaded, const std::string& regionCrs, const Reading& reading) const;

private:
    [[nodiscard]] PlaceTable choose(const SourceFile& file, const Reading& reading);

    std::vector<std::string> layers_;
    PlaceTable table_;
};

} // namespace quadcover
