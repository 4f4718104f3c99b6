#include "core/planning/placement/placing.h"

#include "core/base/option_range.h"
#include "core/demand/demand_coverage.h"
#include "core/methods/registry.h"
#include "core/planning/gaps.h"
#include "core/planning/redundancy.h"
#include "core/surface/distance.h"
#include "core/surface/scene_limits.h"

namespace quadcover {

Coverage exactCoverage(const FlatScene& scene, int threads, const std::stop_token& stop) {
    const RunControl control{stop};
    Job job(control, threads);
    return measureScene(scene, {}, job);
}

std::vector<Disk> disksWith(const FlatScene& scene, std::span<const Disk> added) {
    std::vector<Disk> disks = scene.disks();
    disks.insert(disks.end(), added.begin(), added.end());
    return disks;
}

bool reaches(const FlatScene& scene, double target, int threads) {
    const Coverage coverage = exactCoverage(scene, threads);
    if (target < 1 || coverage.hasDemand()) {
        return coveredOf(coverage) / wholeOf(coverage) >= target;
    }
    const RunControl unstoppable;
    Job job(unstoppable, threads);
    // The gaps decide, since the rounding of a sliver's area is a large part of it.
    constexpr double kPlainlyShort = 1 - 1e-6;
    return coverage.coveredFraction() > kPlainlyShort && traceGaps(scene, job).gaps.empty();
}

std::vector<std::size_t> neededAmong(std::span<const Disk> added, const FlatScene& scene,
                                     int threads) {
    const RunControl unstoppable;
    Job job(unstoppable, threads);
    const std::size_t old = scene.disks().size();
    const std::vector<std::size_t> redundant =
        redundantSensors(scene.withDisks(disksWith(scene, added)), job, old);
    std::vector<std::size_t> needed;
    for (std::size_t i = 0; i < added.size(); ++i) {
        if (!std::ranges::binary_search(redundant, old + i)) {
            needed.push_back(i);
        }
    }
    return needed;
}

double largestAddedRadius(Surface surface) {
    return surface == Surface::Earth ? FlatScene::kLargestAddedRadiusKm : kLargestLength;
}

double spanOf(const FlatScene& scene) {
    double farthest = 0;
    for (const Polygon& part : scene.region()) {
        for (std::size_t i = 0; i < part.outline.size(); i += 1 + part.outline.size() / 64) {
            farthest = std::max(farthest,
                                distanceOn(scene.surface(), scene.region().front().outline.front(),
                                           part.outline[i]));
        }
    }
    return std::min(2.2 * farthest, largestAddedRadius(scene.surface()));
}

double negligibleRadius(const FlatScene& scene) {
    return std::max(1e-9 * spanOf(scene), kSmallestLength);
}

void checkAddedRadius(double radius, Surface surface) {
    requireRange(surface == Surface::Earth ? Message::tr("the radius in km").text() : "radius",
                 radius, kSmallestLength, largestAddedRadius(surface));
}

void checkSearchOptions(const PlacementOptions& options) {
    requireRange("count", options.count, 0, PlacementOptions::kMostSensors);
    requireRange("effort", options.effort, 1e-3, 1e3);
    if (!options.candidates.empty() && !options.movable.empty()) {
        throw OptionError(
            Message::tr("candidates are for new sensors; move the old ones in a step of their own")
                .text());
    }
}

Placement unchangedPlacement(const FlatScene& scene, int threads) {
    Placement placement{scene.disks(), exactCoverage(scene, threads)};
    if (placement.before.regionArea <= 0) {
        throw InputError(Message::tr("the region is empty; sensors need ground to cover").text());
    }
    if (wholeOf(placement.before) <= 0) {
        throw InputError(Message::tr("none of the demand lies in the region; check its file, or "
                                     "leave it out to cover the area")
                             .text());
    }
    return placement;
}

std::string percentText(double fraction) {
    return toText(std::min(std::floor(1e6 * fraction), 1e6 - 1) / 1e4, 7) + '%';
}

void refuseTooMany() {
    throw InputError(Message::tr("that takes more than %1 new sensors, which is the limit; give a "
                                 "larger radius, a lower target or a smaller region")
                         .with(PlacementOptions::kMostSensors));
}

void refuseTooWide() {
    throw InputError(Message::tr("that takes a radius of more than %1 km, which is the limit; give "
                                 "more sensors or a lower target")
                         .with(FlatScene::kLargestAddedRadiusKm));
}

} // namespace quadcover
