#pragma once

#include "core/geometry/rings.h"

#include <span>
#include <vector>

namespace quadcover {

/// A region's edges sorted into horizontal bands, for ray casting that skips nearly all of them.
class RegionRows {
public:
    explicit RegionRows(std::span<const RingView> rings);

    [[nodiscard]] bool contains(Point point) const { return windingAt(point) % 2 != 0; }
    /// How many times the rings go anticlockwise around a point.
    [[nodiscard]] int windingAt(Point point) const;

    /// Where the line at `y` enters and leaves the region, in turn from left to right.
    void crossings(double y, std::vector<double>& xs) const;

private:
    struct Edge {
        Point low;
        double highY = 0;
        double slope = 0;
        /// 1 if it runs upwards, else -1.
        int direction = 0;

        [[nodiscard]] bool spans(double y) const { return y >= low.y && y < highY; }
        [[nodiscard]] double xAt(double y) const { return low.x + slope * (y - low.y); }
    };

    [[nodiscard]] std::size_t bandOf(double y) const;

    Box bounds_;
    double bandsPerUnit_ = 0;
    std::vector<std::vector<Edge>> bands_;
};

/// The middle of the widest of a few chords, at heights off the lattice, where no neck is likely.
[[nodiscard]] Point interiorPoint(const RingSet& rings);

} // namespace quadcover
