#pragma once

// The covered area of a scene:
//
//     const Scene scene{.region = {{.outline = {{0, 0}, {4, 0}, {0, 3}}}}, .disks = {{{1, 1}, 1}}};
//     const Coverage coverage = computeCoverage(scene);
//     std::cout << coverage.coveredArea() << " of " << coverage.regionArea;
//
// The same scene, options and seed give the same bits on any number of threads.

#include "errors.h"
#include "scene.h"

#include <cstdint>
#include <functional>
#include <optional>
#include <stop_token>
#include <string>
#include <vector>

namespace quadcover {

class QuadtreeObserver;

struct Options {
    std::string method = "exact";
    /// K: report the areas covered by at least 1..K sensors.
    int levels = 1;
    /// The paper's ε. Boundary cells are split down to √ε times the region's diameter.
    double epsilon = 1e-4;
    /// The ε of the sample count N_sub, where it differs from the one that splits cells.
    std::optional<double> sampleEpsilon{};
    /// The paper's C, a factor of N_sub.
    double constant = 4;
    /// The paper's N_min, the least number of samples in a sampled cell.
    std::int64_t minSamples = 450;
    /// Above this total, every cell's count is scaled down alike.
    std::int64_t maxSamples = 1'000'000'000;
    std::uint64_t seed = 42;
    /// Zero takes every core.
    int threads = 0;

    friend bool operator==(const Options&, const Options&) = default;
};

/// How a caller watches and stops a computation.
struct RunControl {
    std::stop_token stop{};
    /// Gets a fraction that grows to 1. Called from any worker thread, one call at a time.
    std::function<void(double)> progress{};
    /// Gets the events of methods that build a quadtree, on the calling thread. It is for
    /// QuadCover's own use, and no part of the installed interface.
    QuadtreeObserver* observer = nullptr;
};

/// The leaves of the quadtree, by kind.
struct CellCounts {
    std::int64_t interior = 0;
    std::int64_t exterior = 0;
    std::int64_t boundary = 0;

    friend bool operator==(const CellCounts&, const CellCounts&) = default;
};

struct Coverage {
    double regionArea = 0;
    /// atLeast[k - 1] is the area of the region covered by k sensors or more.
    std::vector<double> atLeast{};
    /// Half the width of the 95% interval around the covered area, for methods that sample.
    std::optional<double> errorBound{};
    std::int64_t samples = 0;
    CellCounts cells{};
    std::vector<std::string> warnings{};
    /// From the scene in memory to the answer, without the time spent in the observer.
    double seconds = 0;
    /// As regionArea and atLeast, for the scene's demand. They are exact whatever the method.
    /// Without a demand the list is empty.
    double regionDemand = 0;
    std::vector<double> demandAtLeast{};

    [[nodiscard]] double coveredArea() const { return atLeast.empty() ? 0 : atLeast.front(); }
    [[nodiscard]] double coveredFraction() const {
        return regionArea > 0 ? coveredArea() / regionArea : 0;
    }
    [[nodiscard]] bool hasDemand() const { return !demandAtLeast.empty(); }
    [[nodiscard]] double coveredDemand() const { return hasDemand() ? demandAtLeast.front() : 0; }
    [[nodiscard]] double coveredDemandFraction() const {
        return regionDemand > 0 ? coveredDemand() / regionDemand : 0;
    }
};

/// Throws OptionError unless the method exists and every parameter is in its range.
void validate(const Options& options);

/// Throws InputError, with the place, for a vertex that the surface does not have, rings that
/// cross, a hole outside its outline, or parts that overlap. Rings may touch and share edges.
void checkValidity(const Region& region, Surface surface = Surface::Plane);

/// An empty region or an empty list of disks is an answer of zero, not a failure.
/// Throws InputError, OptionError or Cancelled.
[[nodiscard]] Coverage computeCoverage(const Scene& scene, const Options& options = {},
                                       const RunControl& control = {});

} // namespace quadcover
