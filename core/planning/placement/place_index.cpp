#include "core/planning/placement/place_index.h"

#include "core/planning/placement/site.h"

#include <algorithm>

namespace quadcover {

namespace {

std::vector<DemandPoint> numbered(std::span<const Point> places) {
    std::vector<DemandPoint> points;
    points.reserve(places.size());
    for (const Point place : places) {
        points.push_back({place, static_cast<double>(points.size())});
    }
    return points;
}

} // namespace

PlaceIndex::PlaceIndex(Surface surface, std::vector<Point> places)
    : places_(std::move(places)), tree_(surface, numbered(places_)) {
    std::ranges::transform(places_, std::back_inserter(lifted_),
                           [surface](Point place) { return lifted(place, surface); });
}

std::vector<std::uint32_t> PlaceIndex::nearest(Point place, std::size_t count, double guess) const {
    count = std::min(count, places_.size());
    std::vector<std::uint32_t> found;
    for (double reach = guess; found.size() < count; reach *= 2) {
        found.clear();
        forEachIn({place, reach}, [&](std::uint32_t position) { found.push_back(position); });
    }
    if (found.size() > 1) {
        const Vector3 from = lifted(place, tree_.surface());
        std::ranges::partial_sort(found, found.begin() + static_cast<std::ptrdiff_t>(count), {},
                                  [&](std::uint32_t position) {
                                      const Vector3 offset = lifted_[position] - from;
                                      return std::pair(dot(offset, offset), position);
                                  });
    }
    found.resize(count);
    return found;
}

std::vector<Point> spacedOut(std::vector<Point> places, double apart, Surface surface) {
    const PlaceIndex index(surface, std::move(places));
    std::vector<bool> isCrowded(index.places().size());
    std::vector<Point> kept;
    for (std::size_t i = 0; i < isCrowded.size(); ++i) {
        if (!isCrowded[i]) {
            index.forEachIn({kept.emplace_back(index.places()[i]), apart},
                            [&](std::uint32_t near) { isCrowded[near] = true; });
        }
    }
    return kept;
}

} // namespace quadcover
