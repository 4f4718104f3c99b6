#pragma once

// The questions that follow "how much is covered?": which sensors matter, where the gaps are, and
// where the next sensors should go. All are answered without sampling, and give the same bits on
// any number of threads (zero takes every core). They throw as computeCoverage does.

#include "coverage.h"

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

namespace quadcover {

struct SensorShare {
    /// Of the sensor's disk inside the region.
    double area = 0;
    /// Of the part that it alone covers, which is lost if it fails.
    double uniqueArea = 0;
    /// The scene's demand in each of those.
    double demand = 0;
    double uniqueDemand = 0;

    friend bool operator==(const SensorShare&, const SensorShare&) = default;
};

/// One for each of the scene's disks, in their order.
[[nodiscard]] std::vector<SensorShare> computeSensorShares(const Scene& scene, int threads = 0,
                                                           const RunControl& control = {});

/// The positions, ascending, of sensors that can all fail together with no loss of area. Each of
/// the others then covers some area alone. Small sensors are preferred; a larger set may exist.
/// With a demand, it is the loss of demand that counts.
[[nodiscard]] std::vector<std::size_t> findRedundantSensors(const Scene& scene, int threads = 0,
                                                            const RunControl& control = {});

/// The exact coverage of each of `zones` by the scene's disks, with the areas under 1 to `levels`
/// sensors. The zones take the place of the scene's region, and may overlap one another. A point
/// of demand on the border between two counts in the first.
[[nodiscard]] std::vector<Coverage> computeZoneCoverage(const Scene& scene,
                                                        const std::vector<Region>& zones,
                                                        int levels = 1, int threads = 0,
                                                        const RunControl& control = {});

/// A connected uncovered part of the region. Parts that only touch at points are separate gaps.
struct Gap {
    double area = 0;
    /// A place inside it.
    Point place{};
    /// Of the scene's demand.
    double demand = 0;
};

/// The largest comes first or, with a demand, the one with the most of that. Any under 1e-15 of the
/// region are rounding, and are left out, but an uncovered point of demand is a gap even with no
/// area.
[[nodiscard]] std::vector<Gap> findGaps(const Scene& scene, int threads = 0,
                                        const RunControl& control = {});

struct PlacementOptions {
    /// The most that can be added, and the most that can be moved.
    static constexpr int kMostSensors = 10'000;

    /// How many sensors to add, and their radius: on the earth, at most 9,100 km.
    int count = 0;
    double radius = 0;
    /// The positions of the scene's disks that may move. They keep their radii.
    std::vector<std::size_t> movable{};
    /// Whether the centres of the added and the moved sensors must lie inside the region.
    bool keepsInside = false;
    /// Multiplies the work of the search, which takes a few seconds at 1. Work is counted, not
    /// timed, so the result does not depend on the machine's load. More never gives a worse result.
    double effort = 1;
    std::uint64_t seed = 42;
    /// Zero takes every core.
    int threads = 0;
    /// Gets the disks, as in Placement, whenever the search finds better ones. Called on the
    /// calling thread.
    std::function<void(const std::vector<Disk>&)> improved{};
    /// If there are any, sensors are added at these sites alone, at most one at each, and none may
    /// move. A site of no radius takes `radius`.
    std::vector<Disk> candidates{};
};

struct Placement {
    /// The scene's disks in their order, some of them moved, and then the added ones.
    std::vector<Disk> disks{};
    /// What the scene covered as it was given, and what `disks` cover.
    Coverage before{};
    Coverage after{};
    /// How many were added, which is under the options' count where more would add nothing, and
    /// their radius. That is zero where candidates kept their own.
    int count = 0;
    double radius = 0;
    /// With candidates, the position of each added sensor's among them.
    std::vector<std::size_t> chosen{};
    /// With candidates, what no choice can beat: the most area or demand, the fewest sensors, or
    /// the least radius.
    std::optional<double> bound{};
    /// Whether it is proven that none does better.
    bool isOptimal = false;
    /// Where all of the area was to be covered: how far from the added sensors the farthest point
    /// lies that the others leave.
    std::optional<double> farthest{};
};

/// Adds or moves sensors so as to cover as much area or demand as it can. The search is local with
/// restarts, and does not promise the best of all layouts. It starts from a plain layout, such as a
/// lattice, and only improves on it. A stop ends it with the best so far, once it has that first
/// one.
[[nodiscard]] Placement placeSensors(const Scene& scene, const PlacementOptions& options,
                                     const RunControl& control = {});

/// Reaches `target`, a fraction of the scene's demand or else of its area. With a count, it finds
/// the least radius for that many added sensors, and with none, the fewest sensors. Those that may
/// move do so first. It stops as placeSensors does, and throws InputError for a target that is out
/// of reach.
[[nodiscard]] Placement coverRegion(const Scene& scene, const PlacementOptions& options,
                                    double target = 1, const RunControl& control = {});

/// A layout of added sensors, and what the scene covers with them.
struct CurvePoint {
    std::vector<Disk> added{};
    /// As in Placement.
    std::vector<std::size_t> chosen{};
    Coverage coverage{};
};

/// Coverage against the number of added sensors, through a placement that `options` gave: at up to
/// 30 counts, ascending, from none to a little beyond the placement's. `reached` gets each point on
/// the calling thread as it is found. It takes about as long as the placement did.
[[nodiscard]] std::vector<CurvePoint>
traceCoverageCurve(const Scene& scene, const PlacementOptions& options, const Placement& placement,
                   const std::function<void(const CurvePoint&)>& reached = {},
                   const RunControl& control = {});

} // namespace quadcover
