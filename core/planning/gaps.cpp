#include "core/planning/gaps.h"

#include "core/boundary/point_location.h"
#include "core/demand/demand_coverage.h"
#include "core/planning/gap_demand.h"

#include <algorithm>
#include <utility>

namespace quadcover {
namespace {

/// A gap below this fraction of the region is rounding. It is less than kNegligibleArea because
/// each gap is measured from a point of its own, not as a difference of large areas.
constexpr double kLeastGap = 1e-15;

Gap gapOf(const Face& face, std::span<const Sheet> sheets) {
    double area = 0;
    std::vector<const Loop*> onFirstSheet;
    for (const SheetLoop& part : face) {
        area += areaOf(part.loop, sheets[part.sheet].integrator);
        if (part.sheet == face.front().sheet) {
            onFirstSheet.push_back(&part.loop);
        }
    }
    const Point place =
        sheets[face.front().sheet].region->chart->toScene(interiorPoint(onFirstSheet));
    return {area, place};
}

} // namespace

TracedGaps traceGaps(const FlatScene& scene, Job& job) {
    TracedGaps traced{scene.noded().sheets(job)};
    const Sheets& sheets = *traced.sheets;
    std::vector<Face> faces =
        SceneArrangement(sheets, kUncovered.levels(), job, 0.8).facesIn(kUncovered, job);
    std::vector<std::pair<Gap, Face*>> found(faces.size());
    job.forEachOf(faces.size(), 256, 0.2,
                  [&](std::size_t i) { found[i] = {gapOf(faces[i], sheets), &faces[i]}; });
    std::ranges::stable_sort(found, {}, [](const auto& entry) { return -entry.first.area; });
    const double least = kLeastGap * areaOf(sheets);
    for (const auto& [gap, face] : found) {
        if (gap.area > least) {
            traced.gaps.push_back(gap);
            traced.boundaries.push_back(std::move(*face));
        }
    }
    if (demandOf(scene) != nullptr) {
        addDemandToGaps(traced, scene, job);
    }
    job.finish();
    return traced;
}

} // namespace quadcover
