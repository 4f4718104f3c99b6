#include "core/io/export/planning_features.h"

#include "core/io/export/polygons.h"
#include "core/io/shapes/repair.h"
#include "core/planning/gaps.h"
#include "core/reports/planning_reports.h"

#include <functional>
#include <numeric>

namespace quadcover {

FeatureTable gapFeatures(const ExportRequest& request, bool wantsShapes) {
    const Scene& scene = request.content.scene;
    Job job(request.control, request.options.threads);
    const TracedGaps traced = traceGaps(FlatScene::borrowing(scene), job);
    FeatureTable features = FeatureTable::of(gapsReport(
        traced.gaps, areaOf(*traced.sheets), scene.surface, static_cast<bool>(scene.demand)));
    features.wholeColumns = {"rank"};
    if (wantsShapes) {

        features.polygons.resize(traced.gaps.size());
        const PolygonBuilder builder(scene.region, *traced.sheets, request.tolerance);
        job.forEachOf(traced.gaps.size(), 16, 0, [&](std::size_t i) {
            features.polygons[i] = builder.polygonsOf({&traced.boundaries[i], 1}, job);
        });
        features.noteAccuracy(request.tolerance,
                              std::transform_reduce(traced.gaps.begin(), traced.gaps.end(), 0.0,
                                                    std::plus(), std::mem_fn(&Gap::area)),
                              scene.surface);
    }
    return features;
}

FeatureTable zoneFeatures(const ExportRequest& request, bool wantsShapes) {
    const Scene& scene = request.content.scene;
    const Zones zones = zonesBy(request.zoneField, request.content.districts, scene.surface,
                                {request.control.stop});
    const double regionArea =
        computeCoverage({scene.surface, scene.region}, {.threads = request.options.threads},
                        {request.control.stop})
            .regionArea;
    FeatureTable features = FeatureTable::of(zonesReport(
        zones.names,
        computeZoneCoverage(scene, zones.regions, 1, request.options.threads, request.control),
        regionArea, scene.surface));
    for (std::size_t i = 0; wantsShapes && i < zones.regions.size(); ++i) {
        features.polygons.push_back(scene.surface == Surface::Earth
                                        ? foldedOntoOneTurn(zones.regions[i], Box::around({}, 540))
                                        : zones.regions[i]);
    }
    return features;
}

} // namespace quadcover
