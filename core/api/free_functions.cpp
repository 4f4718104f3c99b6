#include "core/base/message.h"
#include "core/index/validity.h"
#include "core/methods/registry.h"
#include "core/surface/scene_limits.h"
#include "quadcover/prepared_scene.h"

namespace quadcover {
namespace {

/// For one question, which need not copy the scene.
PreparedScene borrowed(const Scene& scene) {
    return FlatScene::borrowing(scene).prepared();
}

} // namespace

void validate(const Options& options) {
    checkOptions(options);
}

void checkValidity(const Region& region, Surface surface) {
    const Box bounds = checkRegion(region, surface);
    if (surface == Surface::Earth && bounds.width() > 360) {
        throw InputError(Message::tr("the region runs from longitude %1 to %2, more than once "
                                     "round the earth; keep it within 360 degrees")
                             .with(bounds.min.x, bounds.max.x));
    }
    checkRingsBoundARegion(region);
}

Coverage computeCoverage(const Scene& scene, const Options& options, const RunControl& control) {
    return borrowed(scene).coverage(options, control);
}

std::vector<SensorShare> computeSensorShares(const Scene& scene, int threads,
                                             const RunControl& control) {
    return borrowed(scene).sensorShares(threads, control);
}

std::vector<std::size_t> findRedundantSensors(const Scene& scene, int threads,
                                              const RunControl& control) {
    return borrowed(scene).redundantSensors(threads, control);
}

std::vector<Coverage> computeZoneCoverage(const Scene& scene, const std::vector<Region>& zones,
                                          int levels, int threads, const RunControl& control) {
    return borrowed(scene).zoneCoverage(zones, levels, threads, control);
}

std::vector<Gap> findGaps(const Scene& scene, int threads, const RunControl& control) {
    return borrowed(scene).gaps(threads, control);
}

Placement placeSensors(const Scene& scene, const PlacementOptions& options,
                       const RunControl& control) {
    return borrowed(scene).place(options, control);
}

Placement coverRegion(const Scene& scene, const PlacementOptions& options, double target,
                      const RunControl& control) {
    return borrowed(scene).cover(options, target, control);
}

std::vector<CurvePoint> traceCoverageCurve(const Scene& scene, const PlacementOptions& options,
                                           const Placement& placement,
                                           const std::function<void(const CurvePoint&)>& reached,
                                           const RunControl& control) {
    return borrowed(scene).coverageCurve(options, placement, reached, control);
}

} // namespace quadcover
