#include "core/reports/planning_reports.h"

#include "core/base/check.h"
#include "core/base/message.h"
#include "core/base/tolerances.h"
#include "core/planning/placement/placing.h"

#include <cmath>
#include <set>
#include <utility>

namespace quadcover {

namespace {

/// A column that only a scene with a demand shows.
Report::Column demandColumn(bool hasDemand, const std::string& key, const std::string& inFile) {
    return hasDemand ? Report::Column{key, key, key, inFile} : Report::Column{key};
}

} // namespace

Report sensorSharesReport(std::span<const SensorShare> shares, const SensorName& nameOf,
                          Surface surface, bool hasDemand) {
    Report report{
        "per_sensor",
        Message::tr("Each sensor's area in the region, and the area lost if it fails").text(),
        {{"name", "name", "name"},
         {"area", "area", "area", areaHeading(surface)},
         {"unique_area", "unique_area", "unique_area", areaHeading(surface, "unique")},
         demandColumn(hasDemand, "demand", "demand"),
         demandColumn(hasDemand, "unique_demand", "unique_dem")}};
    for (const SensorShare& share : shares) {
        report.rows.push_back(rowOf(nameOf(report.rows.size()), share.area, share.uniqueArea,
                                    share.demand, share.uniqueDemand));
    }
    return report;
}

Report redundantSensorsReport(std::span<const std::size_t> sensors, const SensorName& nameOf) {
    Report report{"redundant",
                  Message::tr("Sensors that can all be switched off with no loss").text(),
                  {{"number", "number", "number"}, {"name", "name", "name"}}};
    for (const std::size_t sensor : sensors) {
        report.rows.push_back(rowOf(static_cast<double>(sensor + 1), nameOf(sensor)));
    }
    return report;
}

Report gapsReport(std::span<const Gap> gaps, double regionArea, Surface surface, bool hasDemand) {
    Report report{"gaps",
                  Message::tr("Gaps, each with a place inside it").text(),
                  {{.key = "rank", .inFile = "rank"},
                   {"area", "area", "area", areaHeading(surface)},
                   {.key = "fraction", .inFile = "fraction"},
                   demandColumn(hasDemand, "demand", "demand"),
                   {"x", "x", "x", diskHeadings(surface)[0]},
                   {"y", "y", "y", diskHeadings(surface)[1]}}};
    for (const Gap& gap : gaps) {
        report.rows.push_back(rowOf(static_cast<double>(report.rows.size() + 1), gap.area,
                                    gap.area / regionArea, gap.demand, gap.place.x, gap.place.y));
    }
    return report;
}

Report zonesReport(std::span<const std::string> names, std::span<const Coverage> zones,
                   double regionArea, Surface surface) {
    QUADCOVER_CHECK(names.size() == zones.size());
    const bool hasDemand = !zones.empty() && zones.front().hasDemand();
    Report report{"zones",
                  Message::tr("Zones").text(),
                  {{"name", "name", "name", "name"},
                   {"region_area", "region_area", "region_area", areaHeading(surface)},
                   {"covered_area", "covered_area", "covered_area", areaHeading(surface, "cover")},
                   {"covered_fraction", "covered_fraction", "covered_fraction", "fraction"},
                   {"uncovered_area"},
                   demandColumn(hasDemand, "region_demand", "demand"),
                   demandColumn(hasDemand, "covered_demand", "cover_dem"),
                   demandColumn(hasDemand, "covered_demand_fraction", "dem_frac"),
                   {"uncovered_demand"}}};
    for (const Coverage& zone : zones) {
        const double uncovered = isFullyCovered(zone.coveredArea(), zone.regionArea, surface)
                                     ? 0
                                     : zone.regionArea - zone.coveredArea();
        report.rows.push_back(rowOf(names[report.rows.size()], zone.regionArea, zone.coveredArea(),
                                    zone.coveredFraction(), uncovered, zone.regionDemand,
                                    zone.coveredDemand(), zone.coveredDemandFraction(),
                                    zone.regionDemand - zone.coveredDemand()));
    }
    if (std::string warning = zonesWarning(zones, regionArea); !warning.empty()) {
        report.warnings.push_back(std::move(warning));
    }
    return report;
}

std::string zonesWarning(std::span<const Coverage> zones, double regionArea) {
    // Neighbouring districts in a real file overlap by slivers.
    constexpr double kUsualMismatch = 1e-5;
    double total = 0;
    for (const Coverage& zone : zones) {
        total += zone.regionArea;
    }
    if (regionArea <= 0 || std::abs(total - regionArea) <= kUsualMismatch * regionArea) {
        return {};
    }
    const Message warning =
        total < regionArea
            ? Message::tr("the zones add up to only %1 of the region; the rest of it lies in none")
            : Message::tr("the zones add up to %1 of the region, because they overlap or the "
                          "region was edited; each is measured whole");
    return warning.with(toText(100 * total / regionArea, 6) + '%');
}

Report placedSensorsReport(const Placement& placement, const PlacementOptions& options,
                           const SensorName& nameOf, Surface surface) {
    const auto [x, y, radius] = diskHeadings(surface);
    Report report{
        "placed",
        {},
        {{"name", "name", "name"}, {"x", "x", x}, {"y", "y", y}, {"radius", "radius", radius}}};
    const std::set<std::size_t> moved(options.movable.begin(), options.movable.end());
    for (std::size_t i = 0; i < placement.disks.size(); ++i) {
        if (const Disk& disk = placement.disks[i];
            moved.contains(i) ||
            i + static_cast<std::size_t>(placement.count) >= placement.disks.size()) {
            report.rows.push_back(rowOf(nameOf(i), disk.centre.x, disk.centre.y, disk.radius));
        }
    }
    return report;
}

Report coverageCurveReport(std::span<const CurvePoint> curve, Surface surface) {
    Report report{
        "curve",
        Message::tr("Coverage against the number of new sensors").text(),
        {{"count", "count", "count", "new_sensors"},
         {"covered_area", "covered_area", {}, areaHeading(surface, "covered_area")},
         {"covered_fraction", "covered_fraction", "covered_fraction", "covered_fraction"}}};
    const bool hasDemand = !curve.empty() && curve.front().coverage.hasDemand();
    if (hasDemand) {
        for (const char* key : {"covered_demand", "covered_demand_fraction"}) {
            report.columns.push_back({key, key, key, key});
        }
    }
    for (const auto& [added, chosen, coverage] : curve) {
        report.rows.push_back(rowOf(static_cast<double>(added.size()), coverage.coveredArea(),
                                    coverage.coveredFraction(), coverage.coveredDemand(),
                                    coverage.coveredDemandFraction()));
        report.rows.back().resize(report.columns.size());
    }
    return report;
}

Plot coverageCurvePlot(std::span<const CurvePoint> curve, bool isOfPeople,
                       std::optional<double> target) {
    Plot plot{.name = "coverage-curve",
              .title = Message::tr("Coverage against the number of new sensors").text(),
              .x = {.title = Message::tr("New sensors").text(), .isWhole = true},
              .y = {.title = Message::tr("Covered (%)").text()}};
    if (curve.empty()) {
        return plot;
    }
    const auto addSeries = [&](const Message& name, double (Coverage::*fraction)() const) {
        Plot::Series& series = plot.series.emplace_back(Plot::Series{name.text()});
        for (const CurvePoint& point : curve) {
            series.points.push_back(
                {static_cast<double>(point.added.size()), 100 * (point.coverage.*fraction)()});
        }
    };
    if (curve.front().coverage.hasDemand()) {
        addSeries(isOfPeople ? Message::tr("People") : Message::tr("Demand"),
                  &Coverage::coveredDemandFraction);
    }
    addSeries(Message::tr("Area"), &Coverage::coveredFraction);
    if (target && *target < 1) {
        plot.series.push_back(
            {Message::tr("Target").text(),
             {{0, 100 * *target}, {static_cast<double>(curve.back().added.size()), 100 * *target}},
             true});
    }
    return plot;
}

std::string optimalityText(const Placement& placement, Sought sought) {
    if (!placement.bound) {
        return {};
    }
    if (placement.isOptimal) {
        return Message::tr("optimal: it is proven that no choice does better").text();
    }
    const double bound = *placement.bound;
    if (sought == Sought::Count) {
        return Message::tr("not proven optimal; no choice does with fewer than %1")
            .with(std::llround(bound));
    }
    if (sought == Sought::Radius && bound <= 0) {
        return Message::tr("not proven optimal; more effort may find a bound").text();
    }
    // The gap is rounded up, since it is a promise.
    const double gap = sought == Sought::Radius
                           ? 1 - bound / placement.radius
                           : bound / std::max(coveredOf(placement.after), 1e-300) - 1;
    return Message::tr("not proven optimal; no choice is better by more than %1")
        .with(toText(std::max(std::ceil(1e4 * gap), 1.0) / 100, 6) + '%');
}

} // namespace quadcover
