#include "core/io/regions/nest_rings.h"

#include "core/geometry/region_rows.h"

#include <algorithm>
#include <optional>
#include <ranges>

namespace quadcover {
namespace {

struct Nested {
    Ring ring;
    Box bounds;
    double area = 0;
    bool isHole = false;
    /// The polygon that it is the outline of, or a hole in.
    std::size_t polygon = 0;
    std::optional<RegionRows> rows{};

    /// By a vote of several vertices, since rings may touch.
    bool holds(const Nested& other) {
        if (bounds.intersection(other.bounds) != other.bounds) {
            return false;
        }
        if (!rows) {
            rows.emplace(std::array{RingView{ring, bounds}});
        }
        int inside = 0;
        for (std::size_t vote = 0; vote < 5; ++vote) {
            inside += rows->contains(other.ring[vote * other.ring.size() / 5]) ? 1 : 0;
        }
        return inside >= 3;
    }
};

} // namespace

Region nestRings(std::vector<Ring> rings) {
    std::vector<Nested> all;
    for (Ring& ring : rings) {
        const Box bounds = boundsOf(ring);
        const double area = std::abs(signedArea(ring));
        all.push_back({std::move(ring), bounds, area});
    }
    std::ranges::stable_sort(all, std::greater(), [](const Nested& nested) {
        return std::pair(nested.bounds.area(), nested.area);
    });

    // Each ring looks for its parent among the earlier rings that reach its column of the map.
    Box whole;
    std::ranges::for_each(all, [&](const Nested& nested) { whole.include(nested.bounds); });
    std::vector<std::vector<std::size_t>> columns(1 + std::min<std::size_t>(all.size() / 8, 4096));
    const auto columnOf = [&](double x) {
        return whole.width() > 0 ? static_cast<std::size_t>((x - whole.min.x) / whole.width() *
                                                            static_cast<double>(columns.size() - 1))
                                 : 0;
    };
    Region region;
    for (std::size_t i = 0; i < all.size(); ++i) {
        Nested& nested = all[i];
        const std::vector<std::size_t>& earlier = columns[columnOf(nested.bounds.min.x)];
        const auto parent =
            std::ranges::find_if(std::views::reverse(earlier),
                                 [&](std::size_t other) { return all[other].holds(nested); });
        nested.isHole = parent != earlier.rend() && !all[*parent].isHole;
        nested.polygon = nested.isHole ? all[*parent].polygon : region.size();
        nested.isHole ? region[nested.polygon].holes.push_back(nested.ring)
                      : region.push_back({nested.ring});
        for (std::size_t column = columnOf(nested.bounds.min.x);
             column <= columnOf(nested.bounds.max.x); ++column) {
            columns[column].push_back(i);
        }
    }
    return region;
}

} // namespace quadcover
