#pragma once

#include "core/io/scene/loaded_scene.h"
#include "core/reports/planning_reports.h"
#include "quadcover/planning.h"

#include <optional>
#include <string>
#include <vector>

namespace quadcover {

/// What `place` and `cover` found.
struct PlacementAnswer {
    Sought sought = Sought::Coverage;
    PlacementOptions options{};
    std::optional<double> target{};
    Placement placement{};
    /// Empty unless it was asked for.
    std::vector<CurvePoint> curve{};
    double seconds = 0;
};

/// Puts the placement's sensors in place of the scene's.
void adoptPlacement(const Placement& placement, LoadedScene& loaded);

/// Throws OptionError or OutputError for a file that writeCurve could not write.
void checkCurveFile(const std::string& file, const std::string& sensorFile,
                    const LoadedScene& loaded);
/// As a table or a chart, by the file's extension.
void writeCurve(const PlacementAnswer& answer, const LoadedScene& loaded,
                const std::vector<std::string>& files);

/// `loaded` has adopted the placement.
void printPlacement(const PlacementAnswer& answer, const LoadedScene& loaded);
void printPlacementJson(const PlacementAnswer& answer, const LoadedScene& loaded);

} // namespace quadcover
