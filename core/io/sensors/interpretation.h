#pragma once

#include "core/io/sensors/sensor_file.h"

namespace quadcover {

/// The scene that sensors are to go on.
struct SensorSetting {
    Surface surface = Surface::Plane;
    /// Empty if there is no region.
    Box regionBounds{};
    /// That of the region's file, if it names one.
    std::string regionCrs{};
    /// They are sites for new sensors, and need no radius.
    bool areCandidates = false;
};

/// All the choices about a file of sensors, as a plain value. The reasons, the doubts and any
/// question that keeps it from being read are its layout's.
struct SensorInterpretation {
    TableLayout layout{};
    Surface surface = Surface::Plane;
    /// That of the rows that name none of their own. Empty on the plane.
    std::string crs{};
    bool isCrsAssumed = false;
    /// Whether the user's system holds even for rows that name another.
    bool overrulesCrs = false;
    /// From the unit of the coordinates' headings to that of their system.
    double coordinateScale = 1;
    /// For every sensor. The layout then has no column of radii.
    std::optional<Length> fixedRadius{};
    /// The length of the scene's unit, and of a radius that has no unit anywhere, in metres.
    double sceneMetres = 1;
    double bareMetres = 1;
    bool areCandidates = false;
};

/// Weighs the file's own evidence against the region and the user's options. Throws OptionError.
[[nodiscard]] SensorInterpretation interpretSensors(const SensorFile& sensors,
                                                    const SensorSetting& setting,
                                                    const InputOptions& options);

} // namespace quadcover
