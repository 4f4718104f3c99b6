#pragma once

#include "core/methods/sketch.h"
#include "quadcover/point.h"

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

namespace quadcover {

/// A horizontal band of a cell, ready for the vector loop. The cell lies within -½ to ½, where
/// single precision places every shape to 1e-7 of the cell.
struct SampleBand {
    /// Holds the points with (x - centreX)² + (y - centreY)² < squaredRadius.
    struct SmallDisk {
        float centreX, centreY, squaredRadius;
    };
    /// Holds the points with x² + y² + slopeX x + slopeY y < limit, a form that suits any radius.
    struct WideDisk {
        float slopeX, slopeY, limit;
    };
    /// Flips the points with lowY <= y < highY and x < lowX + slope (y - lowY).
    struct Edge {
        float lowY, highY, lowX, slope;
    };
    /// The density's relative excess over its value at the centre: factors of x, y, x², xy and y².
    using Excess = std::array<float, 5>;

    float centreY = 0;
    float width = 1;
    float height = 1;
    /// Whether a point that no edge flips is in the region.
    bool startsInside = true;
    std::vector<Edge> edges{};
    std::vector<SmallDisk> smallDisks{};
    std::vector<WideDisk> wideDisks{};
    std::optional<Excess> excess{};
};

struct BandHits {
    std::int64_t count = 0;
    /// The sum of the density's excess over the hits.
    double excess = 0;

    friend bool operator==(const BandHits&, const BandHits&) = default;
};

/// The most samples of one call, which keeps the single-precision sums short.
constexpr std::int64_t kLargestBand = std::int64_t{1} << 22;

/// Draws uniform points in the band and counts those in the region and in a disk. It runs on the
/// widest vector instructions that the processor has, and gives the same bits on all of them.
[[nodiscard]] BandHits countHits(const SampleBand& band, std::int64_t samples, std::uint64_t seed);

/// The points that countHits draws, in the cell's coordinates.
[[nodiscard]] std::vector<Sample> listSamples(const SampleBand& band, std::int64_t samples,
                                              std::uint64_t seed);

} // namespace quadcover
