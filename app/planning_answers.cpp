#include "app/planning_answers.h"

#include "app/terminal.h"
#include "core/reports/planning_reports.h"

#include <QJsonArray>

#include <iostream>

namespace quadcover {

PlanningAnswers::PlanningAnswers(const PlanningQuestions& questions, const LoadedScene& loaded,
                                 const PreparedScene& scene, const Options& options,
                                 Coverage& coverage) {
    const SensorName nameOf = [&](std::size_t sensor) { return loaded.nameOf(sensor); };
    if (!questions.zoneField.empty()) {
        const Zones zones = zonesBy(questions.zoneField, loaded.districts, scene.surface());
        zones_ = scene.zoneCoverage(zones.regions, options.levels, options.threads,
                                    ProgressLine().control());
        reports_.push_back(zonesReport(zones.names, zones_, coverage.regionArea, scene.surface()));
    }
    if (questions.perSensor) {
        reports_.push_back(
            sensorSharesReport(scene.sensorShares(options.threads, ProgressLine().control()),
                               nameOf, scene.surface(), coverage.hasDemand()));
    }
    if (questions.redundant) {
        reports_.push_back(redundantSensorsReport(
            scene.redundantSensors(options.threads, ProgressLine().control()), nameOf));
    }
    if (questions.gaps) {
        reports_.push_back(gapsReport(scene.gaps(options.threads, ProgressLine().control()),
                                      coverage.regionArea, scene.surface(), coverage.hasDemand()));
    }
    for (const Report& report : reports_) {
        std::ranges::copy(report.warnings, std::back_inserter(coverage.warnings));
    }
}

void PlanningAnswers::addTo(QJsonObject& answer) const {
    for (const Report& report : reports_) {
        QJsonArray rows = rowsJson(report.view(Report::View::Json));
        for (qsizetype i = 0; report.name == "zones" && i < rows.size(); ++i) {
            QJsonObject zone = rows[i].toObject();
            zone["at_least"] = levelsJson(zones_[static_cast<std::size_t>(i)].atLeast);
            rows[i] = zone;
        }
        answer[report.name.c_str()] = rows;
    }
}

void PlanningAnswers::print() const {
    for (const Report& report : reports_) {
        std::cout << '\n' << report.title << ": " << report.rows.size() << '\n';
        if (!report.rows.empty()) {
            printTable(report.view(Report::View::Terminal));
        }
    }
}

} // namespace quadcover
