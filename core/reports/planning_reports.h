#pragma once

#include "core/reports/report.h"
#include "quadcover/planning.h"

#include <functional>
#include <set>
#include <span>

namespace quadcover {

/// Gives the name of the sensor at a position.
using SensorName = std::function<std::string(std::size_t)>;

[[nodiscard]] Report sensorSharesReport(std::span<const SensorShare> shares,
                                        const SensorName& nameOf, Surface surface,
                                        bool hasDemand = false);

[[nodiscard]] Report redundantSensorsReport(std::span<const std::size_t> sensors,
                                            const SensorName& nameOf);

/// Its rows are in the order of `gaps`.
[[nodiscard]] Report gapsReport(std::span<const Gap> gaps, double regionArea, Surface surface,
                                bool hasDemand = false);

/// It has zonesWarning, if there is one.
[[nodiscard]] Report zonesReport(std::span<const std::string> names,
                                 std::span<const Coverage> zones, double regionArea,
                                 Surface surface);

/// Says so if the zones' areas do not add up to the region's, and is otherwise empty.
[[nodiscard]] std::string zonesWarning(std::span<const Coverage> zones, double regionArea);

/// The sensors that were added or were free to move.
[[nodiscard]] Report placedSensorsReport(const Placement& placement,
                                         const PlacementOptions& options, const SensorName& nameOf,
                                         Surface surface);

/// "New 1", "New 2" and so on, passing over those that are taken.
[[nodiscard]] std::vector<std::string> namesForPlacedSensors(std::size_t count,
                                                             const std::set<std::string>& taken);

} // namespace quadcover
