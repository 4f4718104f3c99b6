#pragma once

#include "core/job.h"
#include "core/methods/aqbf/sample_kernel.h"
#include "core/quadtree/tally.h"

#include <cstdint>

namespace quadcover {

struct SampledArea {
    double area = 0;
    /// The standard deviation of `area`, estimated from the samples.
    double deviation = 0;
};

/// The paper's MonteCarloSubsampling: independent uniform points in the leaf's square, of which
/// those count that lie in the region and in a disk. Under a measure, each counts by its density.
[[nodiscard]] SampledArea sampleLeaf(const DeferredLeaf& leaf, const Sheet& sheet,
                                     std::int64_t samples, std::uint64_t seed, Job& job);

/// About `most` of the very points that sampleLeaf draws, or all if they are fewer, on the sheet.
[[nodiscard]] std::vector<Sample> samplesOf(const DeferredLeaf& leaf, const Sheet& sheet,
                                            std::int64_t samples, std::uint64_t seed,
                                            std::int64_t most);

} // namespace quadcover
