#pragma once

#include "core/geometry/rings.h"
#include "core/surface/earth/earth_chart.h"
#include "quadcover/scene.h"

#include <span>

namespace quadcover {

/// A region's rings in longitude and latitude, less the edges that bound nothing on the earth: the
/// cut along the antimeridian through Fiji or Siberia, and the slit to the pole in Antarctica.
class SeamlessRings {
public:
    /// The rings must outlive it.
    explicit SeamlessRings(std::span<const RingView> lonLat);

    [[nodiscard]] std::size_t size() const { return whole_.size() + stitched_.size(); }

    /// One of them as a polygon in `chart`; it may have no area. Edges that are straight in
    /// longitude and latitude are curves there. The polygon stays within `tolerance` (radians of
    /// arc) of each, and on both sides of it alike, so that the errors in area cancel.
    [[nodiscard]] Ring project(std::size_t ring, const EarthChart& chart, double tolerance) const;

private:
    std::vector<std::span<const Point>> whole_;
    /// Each as chains that meet on the seam.
    std::vector<std::vector<Ring>> stitched_;
};

} // namespace quadcover
