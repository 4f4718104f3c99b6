#include "app/planning_report.h"

#include "app/terminal.h"
#include "core/io/export/feature_table.h"
#include "core/planning.h"

#include <QJsonArray>

#include <iostream>

namespace quadcover {
namespace {

Table shareTable(const LoadedScene& loaded, int threads) {
    Table table{"per_sensor",
                Terminal::tr("Each sensor's area in the region, and the area lost if it fails"),
                {"name", "area", "unique_area"}};
    for (const SensorShare& share :
         computeSensorShares(loaded.scene, threads, ProgressLine().control())) {
        table.rows.push_back(rowOf(loaded.nameOf(table.rows.size()), share.area, share.uniqueArea));
    }
    return table;
}

Table redundantTable(const LoadedScene& loaded, int threads) {
    Table table{"redundant",
                Terminal::tr("Sensors that can all be switched off with no loss"),
                {"number", "name"}};
    for (const std::size_t sensor :
         findRedundantSensors(loaded.scene, threads, ProgressLine().control())) {
        table.rows.push_back(rowOf(static_cast<double>(sensor + 1), loaded.nameOf(sensor)));
    }
    return table;
}

Table gapTable(const Scene& scene, int threads) {
    Table table{"gaps", Terminal::tr("Gaps, each with a place inside it"), {"area", "x", "y"}};
    for (const Gap& gap : findGaps(scene, threads, ProgressLine().control())) {
        table.rows.push_back(rowOf(gap.area, gap.place.x, gap.place.y));
    }
    return table;
}

} // namespace

PlanningReport::PlanningReport(const PlanningQuestions& questions, const LoadedScene& loaded,
                               const Options& options, Coverage& coverage) {
    if (!questions.zoneField.empty()) {
        const Zones zones = zonesBy(questions.zoneField, loaded.districts, loaded.scene.surface);
        zones_ = computeZoneCoverage(loaded.scene, zones.regions, options.levels, options.threads,
                                     ProgressLine().control());
        Table& table = tables_.emplace_back(
            Table{"zones",
                  Terminal::tr("Zones"),
                  {"name", "region_area", "covered_area", "covered_fraction"}});
        for (const Coverage& zone : zones_) {
            table.rows.push_back(rowOf(zones.names[table.rows.size()], zone.regionArea,
                                       zone.coveredArea(), zone.coveredFraction()));
        }
        if (std::string remark = remarkOnZones(zones_, coverage.regionArea); !remark.empty()) {
            coverage.warnings.push_back(std::move(remark));
        }
    }
    if (questions.perSensor) {
        tables_.push_back(shareTable(loaded, options.threads));
    }
    if (questions.redundant) {
        tables_.push_back(redundantTable(loaded, options.threads));
    }
    if (questions.gaps) {
        tables_.push_back(gapTable(loaded.scene, options.threads));
    }
}

void PlanningReport::addTo(QJsonObject& answer) const {
    for (const Table& table : tables_) {
        QJsonArray rows = rowsJson(table);
        for (qsizetype i = 0; table.name == "zones" && i < rows.size(); ++i) {
            QJsonObject zone = rows[i].toObject();
            zone["at_least"] = levelsJson(zones_[static_cast<std::size_t>(i)]);
            rows[i] = zone;
        }
        answer[table.name.c_str()] = rows;
    }
}

void PlanningReport::print() const {
    for (const Table& table : tables_) {
        std::cout << '\n' << table.title << ": " << table.rows.size() << '\n';
        if (!table.rows.empty()) {
            printTable(table);
        }
    }
}

} // namespace quadcover
