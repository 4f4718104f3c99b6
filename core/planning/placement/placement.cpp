#include "core/planning/placement/placement.h"

#include "core/base/option_range.h"
#include "core/planning/placement/cover.h"
#include "core/planning/placement/most_covering.h"
#include "core/planning/placement/site_choice.h"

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

void placeAnywhere(const FlatScene& scene, const PlacementOptions& options,
                   std::span<const std::size_t> moving, const RunControl& control,
                   Placement& placement) {
    std::vector<Disk>& disks = placement.disks = findMostCovering(scene, options, moving, control);
    if (options.count > 0 && reaches(scene.withDisks(disks), 1, options.threads)) {
        const std::vector<Disk> added(disks.begin() + std::ssize(scene.disks()), disks.end());
        disks.resize(scene.disks().size());
        for (const std::size_t i : neededAmong(added, scene.withDisks(disks), options.threads)) {
            disks.push_back(added[i]);
        }
    }
    placement.count = static_cast<int>(disks.size() - scene.disks().size());
    placement.radius = options.count > 0 ? options.radius : 0;
}

void coverAnywhere(const FlatScene& scene, const PlacementOptions& options, double target,
                   const RunControl& control, Placement& placement) {
    const auto [added, farthest] = findCover(scene, options, target, control);
    if (added.empty() && options.count > 0) {
        refuseTooWide();
    }
    if (added.empty() || added.size() > PlacementOptions::kMostSensors) {
        refuseTooMany();
    }
    placement.disks = disksWith(scene, added);
    placement.count = static_cast<int>(added.size());
    placement.radius = added.front().radius;
    placement.farthest = farthest;
}

} // namespace

Placement searchPlacement(const FlatScene& scene, const PlacementOptions& options,
                          const RunControl& control) {
    checkSearchOptions(options);
    const std::vector<std::size_t> moving =
        options.candidates.empty() ? movingDisks(scene, options) : std::vector<std::size_t>();
    Placement placement = unchangedPlacement(scene, options.threads);
    if (!moving.empty()) {
        placeAnywhere(scene, options, moving, control, placement);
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

Placement searchCover(const FlatScene& scene, const PlacementOptions& options, double target,
                      const RunControl& control) {
    checkSearchOptions(options);
    requireRange("target", target, 1e-9, 1);
    if (options.count > 0 && options.radius != 0) {
        throw OptionError(
            Message::tr("give either a count or a radius, and the other is found").text());
    }
    if (options.count == 0 && options.candidates.empty()) {
        checkAddedRadius(options.radius, scene.surface());
    }
    Placement placement = unchangedPlacement(scene, options.threads);
    if (!options.movable.empty()) {
        PlacementOptions moving = options;
        moving.count = 0;
        placement.disks = searchPlacement(scene, moving, {control.stop}).disks;
    }
    const FlatScene fixed = scene.withDisks(placement.disks);
    if (reaches(fixed, target, options.threads)) {
        placement.radius = options.radius;
        placement.isOptimal = !options.candidates.empty();
        placement.bound = options.candidates.empty() ? std::nullopt : std::optional(0.0);
    } else if (options.candidates.empty()) {
        coverAnywhere(fixed, options, target, control, placement);
    } else {
        (options.count > 0 ? chooseLeastRadius : chooseFewest)(fixed, options, target, control,
                                                               placement);
    }
    placement.after = exactCoverage(scene.withDisks(placement.disks), options.threads);
    if (control.progress) {
        control.progress(1);
    }
    return placement;
}

} // namespace quadcover
