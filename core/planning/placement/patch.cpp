#include "core/planning/placement/patch.h"

#include <algorithm>
#include <numeric>

namespace quadcover {

std::vector<std::size_t> nearestSites(const Sites& sites, const Site& centre, std::size_t count) {
    std::vector<std::size_t> order(sites.size());
    std::iota(order.begin(), order.end(), 0);
    count = std::min(count, order.size());
    std::ranges::partial_sort(
        order, order.begin() + static_cast<std::ptrdiff_t>(count), {},
        [&](std::size_t i) { return std::pair(sites[i].squaredDistanceTo(centre), i); });
    order.resize(count);
    return order;
}

Patch::Patch(const Sites& sites, const Sites& trial, std::vector<std::size_t> movers,
             const UncoveredRegion& uncovered, SearchScratch& scratch) {
    std::ranges::sort(movers);
    movers.erase(std::ranges::unique(movers).begin(), movers.end());
    members_ = movers;
    moving_ = movers.size();
    for (std::size_t i = 0; i < sites.size(); ++i) {
        const auto reaches = [&](std::size_t mover) {
            const double radius = sites[mover].cap.radius;
            const double margin = uncovered.margin() * (radius + sites[i].cap.radius);
            return sites[mover].isNear(sites[i], margin) ||
                   trial[mover].isNear(sites[i], margin + std::numbers::sqrt2 * kRange * radius);
        };
        if (std::ranges::any_of(movers, reaches) && !std::ranges::binary_search(movers, i)) {
            members_.push_back(i);
        }
    }
    scratch.work += static_cast<double>(sites.size() * (30 + 4 * moving_));
}

Sites Patch::in(const Sites& sites) const {
    Sites part;
    std::ranges::transform(members_, std::back_inserter(part),
                           [&](std::size_t i) { return sites[i]; });
    return part;
}

} // namespace quadcover
