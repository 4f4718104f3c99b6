#include "core/io/export/planning_features.h"

#include "core/io/shapes/repair.h"
#include "core/message.h"
#include "core/planning.h"

#include <vector>

namespace quadcover {

FeatureTable gapFeatures(const ExportRequest& request, bool wantsShapes) {
    const Scene& scene = request.content.scene;
    const bool isEarth = scene.surface == Surface::Earth;
    Job job(request.control, request.options.threads);
    const std::vector<Sheet> sheets = gapSheets(scene, job);
    const std::vector<TracedGap> gaps = traceGaps(sheets, scene.surface, job);
    const double regionArea = areaOf(sheets);
    FeatureTable features{
        {"gaps",
         {},
         {"rank", areaColumn(scene), "fraction", isEarth ? "lon" : "x", isEarth ? "lat" : "y"}},
        {"rank"}};
    for (const TracedGap& gap : gaps) {
        features.table.rows.push_back(rowOf(static_cast<double>(features.table.rows.size() + 1),
                                            gap.area, gap.area / regionArea, gap.place.x,
                                            gap.place.y));
    }
    if (wantsShapes) {
        features.table.columns.emplace_back("tolerance");
        features.polygons.resize(gaps.size());
        job.forEachOf(gaps.size(), 16, 0, [&](std::size_t i) {
            features.table.rows[i].emplace_back(request.tolerance);
            features.polygons[i] = gapPolygons(gaps[i], sheets, scene.surface, request.tolerance);
        });
    }
    return features;
}

FeatureTable zoneFeatures(const ExportRequest& request, bool wantsShapes) {
    const Scene& scene = request.content.scene;
    const Zones zones = zonesBy(request.zoneField, request.content.districts, scene.surface,
                                {request.control.stop});
    const std::vector<Coverage> coverages =
        computeZoneCoverage(scene, zones.regions, 1, request.options.threads, request.control);
    FeatureTable features{
        {"zones", {}, {"name", areaColumn(scene), areaColumn(scene, "cover"), "fraction"}}};
    for (std::size_t i = 0; i < coverages.size(); ++i) {
        features.table.rows.push_back(rowOf(zones.names[i], coverages[i].regionArea,
                                            coverages[i].coveredArea(),
                                            coverages[i].coveredFraction()));
        if (wantsShapes) {
            features.polygons.push_back(
                scene.surface == Surface::Earth
                    ? foldedOntoOneTurn(zones.regions[i], Box::around({}, 540))
                    : zones.regions[i]);
        }
    }
    return features;
}

} // namespace quadcover
