#include "core/planning/placement/most_covering.h"

#include "core/planning/placement/cover.h"
#include "core/planning/placement/effort.h"
#include "core/planning/placement/layout_search.h"
#include "core/planning/scatter.h"

namespace quadcover {

namespace {

FlatScene withoutMoving(const FlatScene& scene, std::span<const std::size_t> moving) {
    std::vector<Disk> fixed = scene.disks();
    for (const std::size_t index : moving) {
        if (index < fixed.size()) {
            fixed[index].radius = 0;
        }
    }
    return scene.withDisks(std::move(fixed));
}

void moveInside(Sites& sites, const RegionConstraint& constraint, const FlatScene& scene,
                std::uint64_t seed) {
    const std::vector<Point> spares =
        scatter(scene.surface(), scene.region(), Pattern::Random, 1, seed);
    for (Site& site : sites) {
        site = Site({constraint.nearestInside(site.disk.centre)
                         .value_or(spares.empty() ? site.disk.centre : spares.front()),
                     site.disk.radius},
                    scene.surface());
    }
}

/// The fewest that cover everything, if a lattice does with no more than the options' count.
std::vector<Disk> fewerForAll(const FlatScene& scene, PlacementOptions options,
                              const RunControl& control, std::span<const Disk> sites) {
    const auto count = static_cast<std::size_t>(std::exchange(options.count, 0));
    if (count == 0 || reaches(scene, 1, options.threads)) {
        return {};
    }
    return findCover(scene, options, 1, control, {sites, count}).added;
}

bool haveAreaForAll(const FlatScene& scene, const PlacementOptions& options) {
    const Coverage before = exactCoverage(scene.withDemand({}), options.threads);
    return options.count * std::numbers::pi * options.radius * options.radius >=
           before.regionArea - before.coveredArea();
}

} // namespace

std::vector<Disk> findMostCovering(const FlatScene& scene, const PlacementOptions& options,
                                   std::span<const std::size_t> moving, const RunControl& control,
                                   std::span<const Disk> sites) {
    const bool areAmple = haveAreaForAll(scene, options);
    if (const std::vector<Disk> fewer =
            areAmple ? fewerForAll(scene, options, control, sites) : std::vector<Disk>();
        !fewer.empty()) {
        return disksWith(scene, fewer);
    }
    SearchSetting setting(withoutMoving(scene, moving), options, control, sites);
    std::vector<Disk> disks = scene.disks();
    disks.resize(disks.size() + static_cast<std::size_t>(options.count), {{}, options.radius});
    const auto radiusOf = [&](std::size_t index) { return disks[index].radius; };
    const std::unique_ptr<LayoutSearch> search = makeLayoutSearch(
        setting, radiusOf(moving.back()), radiusOf(std::ranges::max(moving, {}, radiusOf)));
    Sites start;
    for (const std::size_t index :
         moving.first(moving.size() - static_cast<std::size_t>(options.count))) {
        start.emplace_back(disks[index], scene.surface());
    }
    start = search->grown(std::move(start), moving.size(), radiusOf(moving.back()));
    if (setting.constraint) {
        moveInside(start, *setting.constraint, scene, options.seed);
    }
    const auto put = [&](const Sites& layout) {
        for (std::size_t i = 0; i < moving.size(); ++i) {
            disks[moving[i]] = layout[i].disk;
        }
    };
    put(start);
    // A start that covers all may be a pile, which the quadtree measures far faster.
    const Coverage first = exactCoverage(scene.withDisks(disks), options.threads);
    // A demand may need far fewer than the area does. Greedy picks reach 1 - 1/e of what the best
    // do, so under that no layout covers it all.
    constexpr double kGreedyShare = 0.6;
    if (!areAmple && scene.demand() && coveredOf(first) > kGreedyShare * wholeOf(first)) {
        if (const std::vector<Disk> fewer = fewerForAll(scene, options, control, sites);
            !fewer.empty()) {
            return disksWith(scene, fewer);
        }
    }
    const auto show = [&] {
        if (options.improved) {
            options.improved(disks);
        }
    };
    show();
    if (isFullyCovered(coveredOf(first), wholeOf(first), scene.surface())) {
        return disks;
    }
    search->begin(std::move(start), true);
    // The search's own measure is not quite the exact one, which decides after each step.
    std::pair best(coveredOf(first), disks);
    for (const double effort : effortSteps(options.effort)) {
        bool hasChanged = false;
        search->run({effort, 0.95 * effort / options.effort, [&](const ScoredLayout& layout) {
                         put(layout.sites);
                         show();
                         hasChanged = true;
                     }});
        if (const double covered =
                hasChanged ? coveredOf(exactCoverage(scene.withDisks(disks), options.threads)) : -1;
            covered >= best.first) {
            best = {covered, disks};
        }
    }
    return best.second;
}

} // namespace quadcover
