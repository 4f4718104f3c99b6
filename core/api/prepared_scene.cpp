#include "quadcover/prepared_scene.h"

#include "core/boundary/face_shapes.h"
#include "core/methods/registry.h"
#include "core/planning/area_gradient.h"
#include "core/planning/gaps.h"
#include "core/planning/placement/placement.h"
#include "core/planning/redundancy.h"
#include "core/planning/sensor_shares.h"
#include "core/planning/zones.h"

#include <utility>

namespace quadcover {

PreparedScene::PreparedScene(Scene scene)
    : flat_(std::make_shared<FlatScene>(
          FlatScene(scene.surface, std::make_shared<Region>(std::move(scene.region)),
                    std::make_shared<std::vector<Disk>>(std::move(scene.disks)))
              .withDemand(std::move(scene.demand)))) {}

PreparedScene PreparedScene::withDisks(std::vector<Disk> disks) const {
    return flat_->withDisks(std::move(disks)).prepared();
}

PreparedScene PreparedScene::withDemand(Demand demand) const {
    return flat_->withDemand(std::move(demand)).prepared();
}

const Demand& PreparedScene::demand() const {
    return flat_->demand();
}

Surface PreparedScene::surface() const {
    return flat_->surface();
}

const Region& PreparedScene::region() const {
    return flat_->region();
}

const std::vector<Disk>& PreparedScene::disks() const {
    return flat_->disks();
}

Coverage PreparedScene::coverage(const Options& options, const RunControl& control) const {
    checkOptions(options);
    Job job(control, options.threads);
    return measureScene(*flat_, options, job);
}

std::vector<AreaGradient> PreparedScene::gradient(int threads, const RunControl& control) const {
    Job job(control, threads);
    return areaGradient(*flat_, job);
}

std::vector<SensorShare> PreparedScene::sensorShares(int threads, const RunControl& control) const {
    Job job(control, threads);
    return quadcover::sensorShares(*flat_, job);
}

std::vector<std::size_t> PreparedScene::redundantSensors(int threads,
                                                         const RunControl& control) const {
    Job job(control, threads);
    return quadcover::redundantSensors(*flat_, job);
}

std::vector<Coverage> PreparedScene::zoneCoverage(const std::vector<Region>& zones, int levels,
                                                  int threads, const RunControl& control) const {
    return quadcover::zoneCoverage(*flat_, zones, levels, threads, control);
}

std::vector<Gap> PreparedScene::gaps(int threads, const RunControl& control) const {
    Job job(control, threads);
    return traceGaps(*flat_, job).gaps;
}

Region PreparedScene::coveredPolygons(int least, double tolerance,
                                      const RunControl& control) const {
    checkOptions({.levels = least});
    Job job(control, 0);
    const std::shared_ptr<const Sheets> sheets = flat_->noded().sheets(job);
    const FaceShaper shaper(region(), *sheets, tolerance);
    return shaper.shapeOf(SceneArrangement(*sheets, least, job, 1).facesIn({least}, job), job);
}

std::vector<Region> PreparedScene::gapPolygons(double tolerance, const RunControl& control) const {
    Job job(control, 0);
    const TracedGaps traced = traceGaps(*flat_, job);
    const FaceShaper shaper(region(), *traced.sheets, tolerance);
    std::vector<Region> shapes(traced.boundaries.size());
    job.forEachOf(shapes.size(), 16, 0, [&](std::size_t i) {
        shapes[i] = shaper.shapeOf({&traced.boundaries[i], 1}, job);
    });
    return shapes;
}

Placement PreparedScene::place(const PlacementOptions& options, const RunControl& control) const {
    return searchPlacement(*flat_, options, control);
}

Placement PreparedScene::cover(const PlacementOptions& options, double target,
                               const RunControl& control) const {
    return searchCover(*flat_, options, target, control);
}

std::vector<CurvePoint>
PreparedScene::coverageCurve(const PlacementOptions& options, const Placement& placement,
                             const std::function<void(const CurvePoint&)>& reached,
                             const RunControl& control) const {
    return searchCurve(*flat_, options, placement, reached, control);
}

} // namespace quadcover
