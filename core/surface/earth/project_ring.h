#pragma once

#include "core/geometry/rings.h"
#include "core/surface/earth/earth_chart.h"
#include "quadcover/scene.h"

#include <mutex>
#include <span>

namespace quadcover {

class ProjectionMemo;

/// Rings in longitude and latitude as polygons in `chart`; some may have no area. Edges that bound
/// nothing on the earth are left out: the cut along the antimeridian through Fiji or Siberia, and
/// the slit to the pole in Antarctica.
///
/// Edges that are straight in longitude and latitude are curves in the chart. The polygons stay
/// within `tolerance` (radians of arc) of each, and on both sides of it alike, so that the errors
/// in area cancel. A memo changes only the time.
[[nodiscard]] std::vector<Ring> projectRings(std::span<const RingView> lonLat,
                                             const EarthChart& chart, double tolerance, Job& job,
                                             ProjectionMemo* memo = nullptr);

/// What projectRings last made, so that after an edit it projects only the stretches that differ.
/// Several threads may use one.
class ProjectionMemo {
    friend std::vector<Ring> projectRings(std::span<const RingView> lonLat, const EarthChart& chart,
                                          double tolerance, Job& job, ProjectionMemo* memo);

    struct ProjectedPath {
        Ring lonLat;
        Ring projected;
    };

    std::mutex mutex_;
    /// The chart's centre and the tolerance.
    std::pair<Vector3, double> key_;
    std::vector<ProjectedPath> paths_;
};

} // namespace quadcover
