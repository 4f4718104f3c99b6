#pragma once

#include "core/io/world/world.h"
#include "core/surface/map_projection.h"
#include "ui/map/layers/camera.h"

#include <map>

namespace quadcover {

/// The built-in world in a map's coordinates. A shape is projected when it first comes into view,
/// with no more vertices than the zoom can show, and is kept for later frames. For one thread at a
/// time.
class WorldOnMap {
public:
    struct CountryShape {
        const Country* country;
        const RingSet* rings;
    };

    /// What follows is for this view, and valid until the next one is set.
    void setView(const MapProjection& projection, const Camera& camera);

    /// Each gives what may be in view. Lakes run clockwise, as holes in the land.
    [[nodiscard]] std::vector<CountryShape> countries();
    [[nodiscard]] std::vector<const RingSet*> lakes();
    [[nodiscard]] std::vector<const Ring*> borders();

    [[nodiscard]] const RingSet& landOf(const Country& country) { return area(country.land, true); }
    [[nodiscard]] bool mayShow(const Box& lonLat) const;

private:
    struct Detail {
        std::map<const void*, RingSet> areas;
        std::map<const Ring*, Ring> lines;
    };

    [[nodiscard]] Ring projected(std::span<const Point> lonLat, bool isClosed) const;
    [[nodiscard]] const RingSet& area(std::span<const Polygon> polygons, bool isLand);

    MapProjection projection_;
    /// In degrees: what the camera sees, and the least step between vertices.
    Box seen_;
    double step_ = 0;
    /// By the step.
    std::map<double, Detail> details_;
    std::vector<Box> borderBounds_;
    std::vector<Box> lakeBounds_;
};

} // namespace quadcover
