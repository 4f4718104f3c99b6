#include "app/placement_answer.h"

#include "app/terminal.h"
#include "core/io/export/export_data.h"
#include "core/io/export/input_guard.h"
#include "core/io/scene/extend_scene.h"
#include "core/io/text/words.h"
#include "ui/figures/plot_figure.h"
#include "ui/window/application.h"

#include <QJsonObject>

#include <iostream>

namespace quadcover {

namespace {

bool isTableFile(const std::filesystem::path& file) {
    const std::string extension = lowerCase(file.extension().string());
    return extension == ".csv" || extension == ".tex";
}

/// By whatever path or link, and whether or not it exists yet.
bool isSameFile(const std::filesystem::path& a, const std::filesystem::path& b) {
    std::error_code ignored;
    const auto resolved = [&](std::filesystem::path path) {
        constexpr int kMostLinks = 40;
        for (int i = 0; i < kMostLinks && std::filesystem::is_symlink(path, ignored); ++i) {
            path = path.parent_path() / std::filesystem::read_symlink(path, ignored);
        }
        return std::filesystem::weakly_canonical(std::filesystem::absolute(path, ignored), ignored);
    };
    return resolved(a) == resolved(b) || std::filesystem::equivalent(a, b, ignored);
}

Report placedReportOf(const PlacementAnswer& answer, const LoadedScene& loaded) {
    return placedSensorsReport(
        answer.placement, answer.options, [&](std::size_t i) { return loaded.nameOf(i); },
        loaded.scene.surface);
}

/// Every digit, since a cover may not survive rounding.
std::string exactLengthText(double length, Surface surface) {
    return toText(length) + (surface == Surface::Earth ? " km" : "");
}

} // namespace

void adoptPlacement(const Placement& placement, LoadedScene& loaded) {
    std::vector<std::string>& names = loaded.sensorNames;
    names.resize(loaded.scene.disks.size());
    loaded.sensorDetails.resize(names.size());
    PlacedSensors placed =
        describePlaced(placement.disks.size() - names.size(), loaded.candidates.get(),
                       placement.chosen, {names.begin(), names.end()}, loaded.detailColumns);
    std::ranges::move(placed.names, std::back_inserter(names));
    std::ranges::move(placed.details, std::back_inserter(loaded.sensorDetails));
    loaded.detailColumns = std::move(placed.detailColumns);
    loaded.scene.disks = placement.disks;
}

void checkCurveFile(const std::string& file, const std::string& sensorFile,
                    const LoadedScene& loaded) {
    const std::filesystem::path path(file);
    const std::string extension = lowerCase(path.extension().string());
    if (!isTableFile(path) && extension != ".svg" && extension != ".pdf" && extension != ".png") {
        throw OptionError(Message::tr("--curve is %1; end it in .csv or .tex for a table, or in "
                                      ".svg, .pdf or .png for a chart")
                              .with(excerpt(file)));
    }
    if (!sensorFile.empty() && isSameFile(path, sensorFile)) {
        throw OptionError(Message::tr("--out and --curve both name %1, and the curve would replace "
                                      "the sensors; give each a file of its own")
                              .with(file));
    }
    refuseToReplaceInput(path, loaded.inputs);
}

void writeCurve(const PlacementAnswer& answer, const LoadedScene& loaded,
                const std::vector<std::string>& files) {
    std::optional<Application> application;
    for (const std::string& file : files) {
        if (isTableFile(file)) {
            exportTable(
                coverageCurveReport(answer.curve, loaded.scene.surface).view(Report::View::File),
                file);
            continue;
        }
        if (!application) {
            application.emplace(Application::Screen::None);
        }
        const Figure figure{{},
                            plotFigure(coverageCurvePlot(answer.curve, loaded.demandOrigin.isPeople,
                                                         answer.target))};
        saveFigures({&figure, 1}, file, false);
    }
}

void printPlacement(const PlacementAnswer& answer, const LoadedScene& loaded) {
    const Placement& placement = answer.placement;
    const Surface surface = loaded.scene.surface;
    std::vector<std::vector<std::string>> rows;
    if (answer.sought != Sought::Coverage) {
        rows.push_back({Terminal::tr("New sensors"), std::to_string(placement.count)});
    }
    if (answer.sought != Sought::Coverage && placement.count > 0 && placement.radius > 0) {
        rows.push_back({Terminal::tr("Radius"), exactLengthText(placement.radius, surface)});
    }
    if (placement.farthest) {
        rows.push_back(
            {Terminal::tr("Farthest point"), exactLengthText(*placement.farthest, surface)});
    }
    const Coverage& after = placement.after;
    if (after.hasDemand()) {
        rows.push_back({Terminal::tr("Demand covered"),
                        demandText(after.coveredDemand(), after.regionDemand)});
        rows.push_back({Terminal::tr("Demand before"),
                        demandText(placement.before.coveredDemand(), after.regionDemand)});
    }
    rows.push_back({Terminal::tr("Covered"),
                    coveredText(loaded.scene, after.coveredArea(), after.regionArea)});
    rows.push_back({Terminal::tr("Before"),
                    coveredText(loaded.scene, placement.before.coveredArea(), after.regionArea)});
    if (placement.bound) {
        rows.push_back({Terminal::tr("Choice"), optimalityText(placement, answer.sought)});
    }
    rows.push_back(
        {Terminal::tr("Time"), Terminal::numbers().duration(answer.seconds).toStdString()});
    printTable(rows);
    printAccount(loaded.account, std::cout);
    if (const Report placed = placedReportOf(answer, loaded); !placed.rows.empty()) {
        std::cout << '\n';
        printTable(placed.view(Report::View::Terminal));
    }
}

void printPlacementJson(const PlacementAnswer& answer, const LoadedScene& loaded) {
    const Placement& placement = answer.placement;
    QJsonObject json = answerJson(loaded, placement.after, loaded.warnings);
    json["covered_area_before"] = placement.before.coveredArea();
    if (placement.before.hasDemand()) {
        json["covered_demand_before"] = placement.before.coveredDemand();
    }
    json["placed"] = rowsJson(placedReportOf(answer, loaded).view(Report::View::Json));
    json["count"] = placement.count;
    json["radius"] = placement.radius > 0 ? QJsonValue(placement.radius) : QJsonValue();
    if (placement.farthest) {
        json["farthest"] = *placement.farthest;
    }
    if (placement.bound) {
        json["bound"] = *placement.bound;
        json["optimal"] = placement.isOptimal;
    }
    if (!answer.curve.empty()) {
        json["curve"] = rowsJson(
            coverageCurveReport(answer.curve, loaded.scene.surface).view(Report::View::Json));
    }
    json["seconds"] = answer.seconds;
    printJson(json);
}

} // namespace quadcover
