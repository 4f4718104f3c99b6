#include "core/planning/placement/placement.h"

#include "core/base/option_range.h"
#include "core/planning/placement/layout_search.h"
#include "core/planning/placement/site_choice.h"
#include "core/planning/scatter.h"

#include <set>

namespace quadcover {

namespace {

/// The positions in the placement's disks of those that the search moves.
std::vector<std::size_t> movingDisks(const FlatScene& scene, const PlacementOptions& options) {
    const double largest = largestAddedRadius(scene.surface());
    if (options.count > 0) {
        checkAddedRadius(options.radius, scene.surface());
    }
    std::set<std::size_t> moving;
    for (const std::size_t index : options.movable) {
        requireRange(Message::tr("a movable sensor's position").text(), static_cast<double>(index),
                     0, static_cast<double>(scene.disks().size()) - 1);
        requireRange(
            scene.surface() == Surface::Earth
                ? Message::tr("the radius in km of sensor %1, which is to move,").with(index + 1)
                : Message::tr("the radius of sensor %1, which is to move,").with(index + 1),
            scene.disks()[index].radius, 0, largest);
        if (scene.disks()[index].radius > 0) {
            moving.insert(index);
        }
    }
    requireRange(Message::tr("the number of sensors to move").text(),
                 static_cast<double>(moving.size()), 0, PlacementOptions::kMostSensors);
    for (int i = 0; i < options.count; ++i) {
        moving.insert(scene.disks().size() + static_cast<std::size_t>(i));
    }
    return {moving.begin(), moving.end()};
}

FlatScene withoutMoving(const FlatScene& scene, std::span<const std::size_t> moving) {
    std::vector<Disk> fixed = scene.disks();
    for (const std::size_t index : moving) {
        if (index < fixed.size()) {
            fixed[index].radius = 0;
        }
    }
    return scene.withDisks(std::move(fixed));
}

std::vector<Disk> placeAnywhere(const FlatScene& scene, const PlacementOptions& options,
                                const std::vector<std::size_t>& moving, const RunControl& control) {
    SearchSetting setting(withoutMoving(scene, moving), options, control);
    std::vector<Disk> disks = scene.disks();
    disks.resize(disks.size() + static_cast<std::size_t>(options.count), {{}, options.radius});
    const auto radiusOf = [&](std::size_t index) { return disks[index].radius; };
    const std::unique_ptr<LayoutSearch> search = makeLayoutSearch(
        setting, radiusOf(moving.back()), radiusOf(std::ranges::max(moving, {}, radiusOf)));
    Sites sites;
    for (const std::size_t index :
         std::span(moving).first(moving.size() - static_cast<std::size_t>(options.count))) {
        sites.emplace_back(disks[index], scene.surface());
    }
    sites = search->resized(std::move(sites), moving.size(), radiusOf(moving.back()));
    if (setting.constraint) {
        const std::vector<Point> spares =
            scatter(scene.surface(), scene.region(), Pattern::Random, 1, options.seed);
        for (Site& site : sites) {
            site = Site({setting.constraint->nearestInside(site.disk.centre)
                             .value_or(spares.empty() ? site.disk.centre : spares.front()),
                         site.disk.radius},
                        scene.surface());
        }
    }
    const auto take = [&](const ScoredLayout& layout) {
        for (std::size_t i = 0; i < moving.size(); ++i) {
            disks[moving[i]] = layout.sites[i].disk;
        }
        options.improved ? options.improved(disks) : void();
    };
    take({sites});
    // A start that covers all may be a pile, which the quadtree measures far faster.
    if (const Coverage start = exactCoverage(scene.withDisks(disks), options.threads);
        !isFullyCovered(coveredOf(start), wholeOf(start), scene.surface())) {
        search->begin(std::move(sites), true);
        search->run({.effort = options.effort, .progress = 0.95, .improved = take});
    }
    return disks;
}

} // namespace

Placement searchPlacement(const FlatScene& scene, const PlacementOptions& options,
                          const RunControl& control) {
    checkSearchOptions(options);
    const std::vector<std::size_t> moving =
        options.candidates.empty() ? movingDisks(scene, options) : std::vector<std::size_t>();
    Placement placement = unchangedPlacement(scene, options.threads, control.stop);
    if (!moving.empty()) {
        placement.disks = placeAnywhere(scene, options, moving, control);
        placement.count = options.count;
        placement.radius = options.count > 0 ? options.radius : 0;
    } else if (options.count > 0) {
        chooseMostCovering(scene, options, control, placement);
    }
    placement.after = exactCoverage(scene.withDisks(placement.disks), options.threads);
    if (placement.bound) {
        placement.bound = placement.isOptimal
                              ? coveredOf(placement.after)
                              : std::max(*placement.bound, coveredOf(placement.after));
    }
    if (control.progress) {
        control.progress(1);
    }
    return placement;
}

} // namespace quadcover
