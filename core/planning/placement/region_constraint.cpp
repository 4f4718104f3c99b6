#include "core/planning/placement/region_constraint.h"

#include "core/surface/earth/sphere.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <vector>

namespace quadcover {

RegionConstraint::RegionConstraint(Surface surface, const Region& region)
    : isEarth_(surface == Surface::Earth), rings_(region), rows_(rings_.views()),
      // So that only the edges made by cuts run along the sides of cells.
      tree_(rings_, Integrator(), offLatticeSquare(rings_.bounds())) {}

Point RegionConstraint::withinTurn(Point place) const {
    place.x -= isEarth_ ? 360 * std::round((place.x - rings_.bounds().centre().x) / 360) : 0;
    return place;
}

Point RegionConstraint::nearestTo(Point place) const {
    place = withinTurn(place);
    const double narrowing = isEarth_ ? std::cos(place.y * kRadiansPerDegree) : 1;
    const auto trueToScale = [&](Point step) { return Point{narrowing * step.x, step.y}; };
    Point nearest = rings_.views().front().points.front();
    double least = squaredLength(trueToScale(nearest - place));
    const auto tryEdge = [&](Point from, Point to) {
        const Point step = trueToScale(to - from);
        const double along = dot(trueToScale(place - from), step) / squaredLength(step);
        const Point point = along > 0 ? from + std::min(along, 1.0) * (to - from) : from;
        if (const double distance = squaredLength(trueToScale(point - place)); distance < least) {
            least = distance;
            nearest = point;
        }
    };
    // Most places are close to the boundary, so the search starts narrow.
    for (double reach = tree_.bounds().width() / 4096;; reach *= 8) {
        tree_.walk([&](const RegionTree::Node& node) {
            const Point closest{std::clamp(place.x, node.box.min.x, node.box.max.x),
                                std::clamp(place.y, node.box.min.y, node.box.max.y)};
            if (squaredLength(trueToScale(closest - place)) > std::min(least, reach * reach)) {
                return false;
            }
            for (const RingView& ring : node.region.rings) {
                forEachEdge(ring.points, [&](Point from, Point to) {
                    if (!runsAlongSide(from, to, node.box)) {
                        tryEdge(from, to);
                    }
                });
            }
            return true;
        });
        if (least <= reach * reach) {
            return nearest;
        }
    }
}

std::optional<Point> RegionConstraint::nearestInside(Point place) const {
    if (contains(place)) {
        return place;
    }
    const Point edge = nearestTo(place);
    // Far enough in to stay inside when a GIS rounds it.
    constexpr double kInset = 1e-7;
    const double margin = kInset * rings_.bounds().longerSide();
    constexpr int kBearings = 16;
    for (int i = 0; i < kBearings; ++i) {
        const double angle = (i + 0.3) * 2 * std::numbers::pi / kBearings;
        const Point step = margin * Point{std::cos(angle), std::sin(angle)};
        if (contains(edge + step) && contains(edge + 2 * step)) {
            return edge + step;
        }
    }
    return std::nullopt;
}

} // namespace quadcover
