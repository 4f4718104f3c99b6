#include "core/io/export/subjects.h"

#include "core/experiments/comparison_findings.h"
#include "core/io/export/planning_features.h"
#include "core/io/text/packed_cells.h"
#include "core/io/text/words.h"
#include "core/methods/registry.h"
#include "core/planning.h"
#include "core/quadtree/cell_tree.h"
#include "core/sheets.h"

#include <cmath>

namespace quadcover {
namespace {

std::vector<Sheet> sheetsOf(const Scene& scene, const std::string& method, Job& job) {
    return SheetMaker(scene.surface, scene.region)
        .make(scene.disks, findMethod(method).circleTolerance, job);
}

/// A row for each band that has any ground, and for the first in any case. The areas are the exact
/// ones.
FeatureTable bandFeatures(const char* name, const std::vector<DepthBand>& bands,
                          const ExportRequest& request, bool wantsShapes) {
    const Scene& scene = request.content.scene;
    const RunControl stopOnly{request.control.stop};
    Job job(stopOnly, request.options.threads);
    Job progress(request.control, 1);
    const std::vector<Sheet> sheets = sheetsOf(scene, "exact", job);
    const Coverage exact = measureSheets(sheets, {.levels = bands.back().least}, job);
    const auto atLeast = [&](int sensors) {
        if (sensors == DepthBand::kEndless) {
            return 0.0;
        }
        return exact.atLeast[static_cast<std::size_t>(sensors - 1)];
    };
    FeatureTable features{{name, {}, {"min_count", "max_count", areaColumn(scene), "fraction"}},
                          {"min_count", "max_count"}};
    features.table.columns.insert(features.table.columns.end(), wantsShapes ? 1 : 0, "tolerance");
    for (const DepthBand& band : bands) {
        const double area = atLeast(band.least) - atLeast(band.beyond);
        if (area > 1e-14 * exact.regionArea || features.table.rows.empty()) {
            features.table.rows.push_back(
                rowOf(1.0 * band.least,
                      band.beyond == DepthBand::kEndless ? std::nan("") : band.beyond - 1.0, area,
                      area > 0 ? area / exact.regionArea : 0.0));
            if (wantsShapes) {
                features.table.rows.back().emplace_back(request.tolerance);
                features.polygons.push_back(
                    bandPolygons(scene, sheets, band, request.tolerance, job));
            }
        }
        progress.advance(1.0 / static_cast<double>(bands.size()));
    }
    return features;
}

FeatureTable coveredFeatures(const ExportRequest& request, bool wantsShapes) {
    return bandFeatures("covered", {{}}, request, wantsShapes);
}

FeatureTable levelFeatures(const ExportRequest& request, bool wantsShapes) {
    std::vector<DepthBand> bands;
    for (int level = 1; level < request.options.levels; ++level) {
        bands.push_back({level, level + 1});
    }
    bands.push_back({request.options.levels});
    return bandFeatures("levels", bands, request, wantsShapes);
}

FeatureTable cellFeatures(const ExportRequest& request, bool wantsShapes) {
    const Scene& scene = request.content.scene;
    Options options = request.options;
    options.levels = 1;
    TreeRecorder recorder;
    const RunControl control{request.control.stop, request.control.progress, &recorder};
    Job job(control, options.threads);
    const std::vector<Sheet> sheets = sheetsOf(scene, options.method, job);
    std::ignore = measureSheets(sheets, options, job);
    const std::vector<CellTree> trees = recorder.take();
    if (trees.size() != sheets.size()) {
        throw OptionError(
            Message::tr("%1 gave no cells to export; choose aqbf, exact or subdivision, with an "
                        "epsilon that makes fewer than three million")
                .with(options.method));
    }
    constexpr std::array kKinds{"interior", "exterior", "boundary"};
    constexpr std::array kRules{"none", "uniform", "green", "power_cells", "sampled", "centre"};
    FeatureTable features{{"cells", {}, {"kind", "rule", "depth", "samples", areaColumn(scene)}},
                          {"depth", "samples"}};
    for (std::size_t i = 0; i < trees.size(); ++i) {
        trees[i].walk([&](const CellTree::Place& place) {
            job.checkpoint();
            if (const CellTree::Node& node = trees[i].nodes[place.index];
                trees[i].isLeaf(place.index)) {
                features.table.rows.push_back(rowOf(
                    kKinds.at(static_cast<std::size_t>(node.kind)),
                    kRules.at(static_cast<std::size_t>(node.settlement.rule)), 1.0 * place.depth,
                    static_cast<double>(node.settlement.samples), node.settlement.area));
                if (wantsShapes) {
                    features.polygons.push_back(
                        cellPolygons(place.box, sheets[i], scene.surface, sheets.size() > 1));
                }
            }
            return true;
        });
    }
    return features;
}

FeatureTable sensorFeatures(const ExportRequest& request, bool /*wantsShapes*/) {
    const LoadedScene& content = request.content;
    const bool isEarth = content.scene.surface == Surface::Earth;
    using Names = std::vector<std::string>;
    FeatureTable features{.table = {"sensors",
                                    {},
                                    isEarth ? Names{"name", "lon", "lat", "radius_km"}
                                            : Names{"name", "x", "y", "radius"}},
                          .isOfPoints = true};
    std::ranges::copy(content.detailColumns, std::back_inserter(features.table.columns));
    for (std::size_t i = 0; i < content.scene.disks.size(); ++i) {
        const auto& [centre, radius] = content.scene.disks[i];
        features.points.push_back({isEarth ? std::remainder(centre.x, 360) : centre.x, centre.y});
        std::vector<Table::Cell> row =
            rowOf(i < content.sensorNames.size() ? content.sensorNames[i] : "",
                  features.points.back().x, centre.y, radius);
        const std::string_view details =
            i < content.sensorDetails.size() ? std::string_view(content.sensorDetails[i]) : "";
        row.reserve(features.table.columns.size());
        for (const std::string_view cell : unpackCells(details, content.detailColumns.size())) {
            row.emplace_back(std::string(cell));
        }
        features.table.rows.push_back(std::move(row));
    }
    return features;
}

std::array<std::string, 2> shareColumns(const Scene& scene) {
    return {areaColumn(scene), areaColumn(scene, "unique")};
}

FeatureTable shareFeatures(const ExportRequest& request, bool wantsShapes) {
    const Scene& scene = request.content.scene;
    FeatureTable features = sensorFeatures(request, wantsShapes);
    Table& table = features.table;
    table.name = "shares";
    constexpr std::size_t kAfterRadius = 4;
    if (const std::array own = shareColumns(scene); !hasShares(request.content)) {
        for (std::string& column : table.columns) {
            column += std::ranges::count(own, column) > 0 ? "_" : "";
        }
        table.columns.insert(table.columns.begin() + kAfterRadius, own.begin(), own.end());
        for (std::vector<Table::Cell>& row : table.rows) {
            row.insert(row.begin() + kAfterRadius, own.size(), 0.0);
        }
    }
    const std::vector<SensorShare> shares =
        computeSensorShares(scene, request.options.threads, request.control);
    for (std::size_t i = 0; i < shares.size(); ++i) {
        table.rows[i][kAfterRadius] = shares[i].area;
        table.rows[i][kAfterRadius + 1] = shares[i].uniqueArea;
    }
    return features;
}

FeatureTable resultFeatures(const ExportRequest& request, bool /*wantsShapes*/) {
    return {resultsTable(compareMethods(request.content.scene, request.options,
                                        request.budgetSeconds, request.control))};
}

} // namespace

std::span<const Subject> allSubjects() {
    static constexpr std::array kSubjects{
        Subject{"covered", true, coveredFeatures}, Subject{"gaps", true, gapFeatures},
        Subject{"levels", true, levelFeatures},    Subject{"cells", true, cellFeatures},
        Subject{"sensors", true, sensorFeatures},  Subject{"shares", true, shareFeatures},
        Subject{"zones", true, zoneFeatures},      Subject{"results", false, resultFeatures}};
    return kSubjects;
}

const Subject& findSubject(std::string_view name) {
    const auto found = std::ranges::find(allSubjects(), name, &Subject::name);
    if (found == allSubjects().end()) {
        throw OptionError(Message::tr("--what is \"%1\"; choose one of %2, or all")
                              .with(name, listOf(allSubjects(), &Subject::name)));
    }
    return *found;
}

bool hasShares(const LoadedScene& content) {
    const std::array own = shareColumns(content.scene);
    return content.detailColumns.size() >= own.size() &&
           std::ranges::equal(own, std::span(content.detailColumns).first(own.size())) &&
           std::ranges::all_of(content.sensorDetails, [](const std::string& details) {
               return details.empty() ||
                      (parseNumber(packedCell(details, 0)) && parseNumber(packedCell(details, 1)));
           });
}

} // namespace quadcover
