#pragma once

#include "core/base/random.h"
#include "core/planning/placement/place_index.h"
#include "core/planning/placement/search_scratch.h"
#include "core/planning/placement/site.h"

namespace quadcover {

/// Places that a full cover must reach although they have little area or none: an islet, the tip of
/// a cape, a point of demand. Each is worth some area while a site covers it, and that fades
/// smoothly beyond the rim, so that a gradient leads the nearest site to it.
class Witnesses {
public:
    /// How far beyond the rim the worth fades to nothing, in radii.
    static constexpr double kFade = 1.0 / 3;

    explicit Witnesses(Surface surface) : surface_(surface), index_(surface, {}) {}

    /// For sites of `radius`. A place that is a witness already doubles its worth.
    void add(std::span<const Point> places, double radius);

    [[nodiscard]] bool isEmpty() const { return worths_.empty(); }
    [[nodiscard]] double total() const { return total_; }
    [[nodiscard]] Point randomPlace(Random& random) const;

    /// As UncoveredRegion::areaUnder, but it adds to the gradients.
    double worthUnder(std::span<const Site> sites, std::span<Vector3> gradients,
                      SearchScratch& scratch) const;

private:
    Surface surface_;
    PlaceIndex index_;
    std::vector<double> worths_;
    double total_ = 0;
};

} // namespace quadcover
