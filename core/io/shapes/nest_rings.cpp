#include "core/io/shapes/nest_rings.h"

#include "core/index/box_index.h"
#include "core/index/region_rows.h"

#include <algorithm>
#include <optional>
#include <ranges>

namespace quadcover {
namespace {

struct Nested {
    Ring ring;
    Box bounds;
    /// Signed.
    double area = 0;
    bool isHole = false;
    /// The polygon that it is the outline of, or a hole in.
    std::size_t polygon = 0;
    std::optional<RegionRows> rows{};

    /// By a vote of the middles of some edges, since rings may touch. A ring that runs the same way
    /// as this one may be a part that overlaps it, and needs nearly every vote.
    bool holds(const Nested& other) {
        if (bounds.intersection(other.bounds) != other.bounds ||
            std::abs(other.area) >= std::abs(area)) {
            return false;
        }
        if (!rows) {
            rows.emplace(std::array{RingView{ring, bounds}});
        }
        const std::size_t votes = std::min<std::size_t>(other.ring.size() - 1, 24);
        std::size_t inside = 0;
        for (std::size_t vote = 0; vote < votes; ++vote) {
            const std::size_t edge = vote * (other.ring.size() - 1) / votes;
            inside += rows->contains(midpoint(other.ring[edge], other.ring[edge + 1])) ? 1U : 0U;
        }
        return 10 * inside > ((area > 0) == (other.area > 0) ? 9 : 5) * votes;
    }
};

} // namespace

Region nestRings(std::vector<Ring> rings) {
    std::erase_if(rings, [](const Ring& ring) { return ring.empty(); });
    if (rings.size() == 1) {
        return {{std::move(rings.front())}};
    }
    std::vector<Nested> all;
    for (Ring& ring : rings) {
        const Box bounds = boundsOf(ring);
        const double area = signedArea(ring);
        all.push_back({std::move(ring), bounds, area});
    }
    std::ranges::stable_sort(all, std::greater(), [](const Nested& nested) {
        return std::pair(nested.bounds.area(), std::abs(nested.area));
    });
    std::vector<Box> boxes;
    std::ranges::transform(all, std::back_inserter(boxes), &Nested::bounds);
    const BoxIndex index(boxes);

    Region region;
    for (std::size_t i = 0; i < all.size(); ++i) {
        Nested& nested = all[i];
        // Its parent is the smallest of the larger rings that hold it.
        const std::vector<std::size_t> near = index.meeting({nested.bounds.min, nested.bounds.min});
        const auto parent = std::ranges::find_if(std::views::reverse(near), [&](std::size_t other) {
            return other < i && all[other].holds(nested);
        });
        nested.isHole = parent != near.rend() && !all[*parent].isHole;
        nested.polygon = nested.isHole ? all[*parent].polygon : region.size();
        nested.isHole ? region[nested.polygon].holes.push_back(nested.ring)
                      : region.push_back({nested.ring});
    }
    return region;
}

bool hasMiswoundHole(const Region& polygons) {
    return std::ranges::any_of(polygons, [](const Polygon& polygon) {
        const bool isAnticlockwise = !polygon.holes.empty() && signedArea(polygon.outline) > 0;
        return std::ranges::any_of(polygon.holes, [&](const Ring& hole) {
            return (signedArea(hole) > 0) == isAnticlockwise;
        });
    });
}

} // namespace quadcover
