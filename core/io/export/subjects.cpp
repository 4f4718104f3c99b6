#include "core/io/export/subjects.h"

#include "core/io/export/planning_features.h"
#include "core/io/export/polygons.h"
#include "core/io/text/packed_cells.h"
#include "core/io/text/words.h"
#include "core/methods/registry.h"
#include "core/quadtree/cell_tree.h"
#include "core/reports/comparison_reports.h"
#include "core/reports/planning_reports.h"
#include "core/surface/flat_scene.h"

#include <cmath>

namespace quadcover {
namespace {

/// A row for each range that has any area, and for the first in any case. The areas are the exact
/// ones, not the polygons'. The last range is the highest.
FeatureTable rangeFeatures(const char* name, const std::vector<MultiplicityRange>& ranges,
                           const ExportRequest& request, bool wantsShapes) {
    const Scene& scene = request.content.scene;
    const RunControl stopOnly{request.control.stop};
    Job job(stopOnly, request.options.threads);
    Job progress(request.control, 1);
    const FlatScene flat = FlatScene::borrowing(scene);
    const std::shared_ptr<const Sheets> sheets = flat.sheets(job);
    const Coverage exact = measureScene(flat, {.levels = ranges.back().levels()}, job);
    const auto within = [](const std::vector<double>& atLeast, const MultiplicityRange& range) {
        const auto level = [&](int sensors) {
            return sensors == MultiplicityRange::kUnbounded
                       ? 0
                       : atLeast[static_cast<std::size_t>(sensors - 1)];
        };
        return level(range.least) - level(range.beyond);
    };
    FeatureTable features{
        {name, {}, {"min_count", "max_count", areaHeading(scene.surface), "fraction"}},
        {"min_count", "max_count"}};
    std::vector<MultiplicityRange> listed;
    for (const MultiplicityRange& range : ranges) {
        const double area = within(exact.atLeast, range);
        if (area > kNegligibleArea * exact.regionArea || listed.empty()) {
            listed.push_back(range);
            features.table.rows.push_back(rowOf(
                1.0 * range.least,
                range.beyond == MultiplicityRange::kUnbounded ? std::nan("") : range.beyond - 1.0,
                area, area > 0 ? area / exact.regionArea : 0.0));
        }
    }
    if (exact.hasDemand()) {
        features.table.columns.insert(features.table.columns.end(), {"demand", "dem_frac"});
        for (std::size_t i = 0; i < listed.size(); ++i) {
            const double demand = within(exact.demandAtLeast, listed[i]);
            features.table.rows[i].insert(features.table.rows[i].end(),
                                          {demand, demand > 0 ? demand / exact.regionDemand : 0.0});
        }
    }
    if (wantsShapes) {

        const SceneArrangement arrangement(*sheets, listed.back().levels(), job, 0);
        progress.advance(0.4);
        const PolygonBuilder builder(scene.region, *sheets, request.tolerance);
        features.polygons.resize(listed.size());
        job.forEach(listed.size(), [&](std::size_t i) {
            features.polygons[i] = builder.polygonsOf(arrangement.facesIn(listed[i], job), job);
            progress.advance(0.6 / static_cast<double>(listed.size()));
        });
        features.noteAccuracy(request.tolerance, exact.coveredArea(), scene.surface);
    }
    progress.finish();
    return features;
}

FeatureTable coveredFeatures(const ExportRequest& request, bool wantsShapes) {
    return rangeFeatures("covered", {{}}, request, wantsShapes);
}

FeatureTable levelFeatures(const ExportRequest& request, bool wantsShapes) {
    std::vector<MultiplicityRange> ranges;
    for (int level = 1; level < request.options.levels; ++level) {
        ranges.push_back({level, level + 1});
    }
    ranges.push_back({request.options.levels});
    return rangeFeatures("levels", ranges, request, wantsShapes);
}

FeatureTable cellFeatures(const ExportRequest& request, bool wantsShapes) {
    const Scene& scene = request.content.scene;
    Options options = request.options;
    options.levels = 1;
    TreeRecorder recorder;
    const RunControl control{request.control.stop, request.control.progress, &recorder};
    Job job(control, options.threads);
    const std::shared_ptr<const Sheets> flat =
        FlatScene::borrowing(scene).sheets(job, findMethod(options.method).circleTolerance);
    const Sheets& sheets = *flat;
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
    FeatureTable features{
        {"cells", {}, {"kind", "rule", "depth", "samples", areaHeading(scene.surface)}},
        {"depth", "samples"}};
    for (std::size_t i = 0; i < trees.size(); ++i) {
        trees[i].walk([&](const CellTree::Place& place) {
            job.checkpoint();
            if (const CellTree::Node& node = trees[i].nodes[place.index];
                trees[i].isLeaf(place.index)) {
                features.table.rows.push_back(
                    rowOf(kKinds.at(static_cast<std::size_t>(node.kind)),
                          kRules.at(static_cast<std::size_t>(node.result.rule)), 1.0 * place.depth,
                          static_cast<double>(node.result.samples), node.result.area));
                if (wantsShapes) {
                    features.polygons.push_back(
                        cellPolygons(place.box, sheets[i], sheets.size() > 1));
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
    const auto [x, y, size] = diskHeadings(content.scene.surface);
    FeatureTable features{.table = {"sensors", {}, {"name", x, y, size}}, .isOfPoints = true};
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

Table shareTable(std::span<const SensorShare> shares, Surface surface, bool hasDemand) {
    return sensorSharesReport(
               shares, [](std::size_t) { return std::string(); }, surface, hasDemand)
        .view(Report::View::File);
}

FeatureTable shareFeatures(const ExportRequest& request, bool wantsShapes) {
    const Scene& scene = request.content.scene;
    FeatureTable features = sensorFeatures(request, wantsShapes);
    Table& table = features.table;
    table.name = "shares";
    constexpr std::size_t kAfterRadius = 4;
    const Table shares =
        shareTable(computeSensorShares(scene, request.options.threads, request.control),
                   scene.surface, static_cast<bool>(scene.demand));
    // What an earlier export found is out of date.
    const std::vector<std::string> all = shareTable({}, scene.surface, true).columns;
    const auto isSame = std::ranges::mismatch(all, request.content.detailColumns).in1 == all.end();
    const std::ptrdiff_t outdated =
        hasShares(request.content) ? std::ssize(all) / (isSame ? 1 : 2) : 0;
    const auto replaceOutdated = [outdated](auto& cells, const auto& fresh) {
        cells.insert(
            cells.erase(cells.begin() + kAfterRadius, cells.begin() + kAfterRadius + outdated),
            fresh.begin(), fresh.end());
    };
    for (std::string& column : table.columns) {
        column += std::ranges::count(shares.columns, column) > 0 ? "_" : "";
    }
    replaceOutdated(table.columns, shares.columns);
    for (std::size_t i = 0; i < shares.rows.size(); ++i) {
        replaceOutdated(table.rows[i], shares.rows[i]);
    }
    return features;
}

FeatureTable resultFeatures(const ExportRequest& request, bool /*wantsShapes*/) {
    return FeatureTable::of(
        resultsReport(compareMethods(request.content.scene, request.options, request.budgetSeconds,
                                     Refinement::ToEpsilon, request.control)));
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
    const std::vector<std::string> own = shareTable({}, content.scene.surface, false).columns;
    return content.detailColumns.size() >= own.size() &&
           std::ranges::equal(own, std::span(content.detailColumns).first(own.size())) &&
           std::ranges::all_of(content.sensorDetails, [](const std::string& details) {
               return details.empty() ||
                      (parseNumber(packedCell(details, 0)) && parseNumber(packedCell(details, 1)));
           });
}

} // namespace quadcover
