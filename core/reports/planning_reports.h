#pragma once

#include "core/reports/plot.h"
#include "core/reports/report.h"
#include "quadcover/planning.h"

#include <functional>
#include <optional>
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

/// `curve` is in ascending order.
[[nodiscard]] Report coverageCurveReport(std::span<const CurvePoint> curve, Surface surface);

/// Its first series has a point for each of the curve's: of the demand, if there is one. `target`
/// is a fraction.
[[nodiscard]] Plot coverageCurvePlot(std::span<const CurvePoint> curve, bool isOfPeople,
                                     std::optional<double> target);

/// Which of the three was not given.
enum class Sought : std::uint8_t { Coverage, Count, Radius };

/// Says that a choice among candidates is optimal, or how far from its bound it is. Empty for
/// sensors that were free to go anywhere.
[[nodiscard]] std::string optimalityText(const Placement& placement, Sought sought);

} // namespace quadcover
