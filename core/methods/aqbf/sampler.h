#pragma once

#include "core/base/job.h"
#include "core/methods/aqbf/sample_kernel.h"
#include "core/quadtree/cell.h"

#include <cstdint>

namespace quadcover {

/// The normal distribution holds 95% of its mass within this many standard deviations.
constexpr double kNormal95 = 1.959963984540054;

/// A leaf kept beyond the traversal, with its own copy of what the cell only borrowed.
struct SampledLeaf {
    explicit SampledLeaf(const Cell& cell);

    Box box;
    int winding;
    bool isInsideDisk;
    std::vector<Ring> rings;
    std::vector<DiskIndex> crossing;
};

struct LeafHits {
    double count = 0;
    /// The sum, over the hits, of the density's relative excess over that at the leaf's centre.
    double excess = 0;
    /// The variance of that excess over the leaf.
    double excessVariance = 0;
};

/// Draws independent uniform points in the leaf's box, and counts those in the region and in a
/// disk.
[[nodiscard]] LeafHits hitsIn(const SampledLeaf& leaf, const Sheet& sheet, std::int64_t samples,
                              std::uint64_t seed, Job& job);

struct SampledArea {
    double area = 0;
    /// The standard deviation of `area`, estimated from the samples.
    double deviation = 0;
};

/// The paper's MonteCarloSubsampling. Under a measure, each hit counts by its density.
[[nodiscard]] SampledArea sampleLeaf(const SampledLeaf& leaf, const Sheet& sheet,
                                     std::int64_t samples, std::uint64_t seed, Job& job);

/// About `most` of the very points that sampleLeaf draws, or all if they are fewer, on the sheet.
[[nodiscard]] std::vector<Sample> samplesOf(const SampledLeaf& leaf, const Sheet& sheet,
                                            std::int64_t samples, std::uint64_t seed,
                                            std::int64_t most);

} // namespace quadcover
