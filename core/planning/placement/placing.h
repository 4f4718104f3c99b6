#pragma once

// What every way of adding sensors shares.

#include "core/surface/flat_scene.h"
#include "quadcover/planning.h"

namespace quadcover {

/// What new sensors are to cover: the scene's demand, or else its area.
[[nodiscard]] inline double wholeOf(const Coverage& coverage) {
    return coverage.hasDemand() ? coverage.regionDemand : coverage.regionArea;
}
[[nodiscard]] inline double coveredOf(const Coverage& coverage) {
    return coverage.hasDemand() ? coverage.coveredDemand() : coverage.coveredArea();
}

/// By the exact method.
[[nodiscard]] Coverage exactCoverage(const FlatScene& scene, int threads,
                                     const std::stop_token& stop = {});

/// The scene's disks, and then `added`.
[[nodiscard]] std::vector<Disk> disksWith(const FlatScene& scene, std::span<const Disk> added);

/// Whether a scene covers `target` of what is to be covered. All of it means that no gap is left,
/// however small.
[[nodiscard]] bool reaches(const FlatScene& scene, double target, int threads);

/// The positions of those of `added` that are left once the redundant ones are taken out.
[[nodiscard]] std::vector<std::size_t> neededAmong(std::span<const Disk> added,
                                                   const FlatScene& scene, int threads);

[[nodiscard]] double largestAddedRadius(Surface surface);
/// No point of the region is farther than this from any other, unless it is the largest radius.
[[nodiscard]] double spanOf(const FlatScene& scene);
/// The answer where any radius will do, as with a sensor on each point of demand.
[[nodiscard]] double negligibleRadius(const FlatScene& scene);
/// Each throws OptionError.
void checkAddedRadius(double radius, Surface surface);
void checkSearchOptions(const PlacementOptions& options);

/// The scene as it is, with `before` measured. Throws InputError if there is nothing to cover.
[[nodiscard]] Placement unchangedPlacement(const FlatScene& scene, int threads);

/// A fraction as a percentage that is rounded down, for a message.
[[nodiscard]] std::string percentText(double fraction);
[[noreturn]] void refuseTooMany();
[[noreturn]] void refuseTooWide();

} // namespace quadcover
