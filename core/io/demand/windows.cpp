#include "core/io/demand/windows.h"

#include "core/geometry/rings.h"
#include "core/surface/disk_bounds.h"

#include <algorithm>

namespace quadcover {

void mergeOverlapping(std::vector<Box>& boxes) {
    for (std::size_t i = 0; i < boxes.size();) {
        const auto other = std::ranges::find_if(boxes, [&](const Box& box) {
            return &box != &boxes[i] && box.intersection(boxes[i]).hasArea();
        });
        if (other == boxes.end()) {
            ++i;
            continue;
        }
        boxes[i].include(*other);
        boxes.erase(other);
        i = 0;
    }
}

std::vector<Box> windowsAround(const Region& region, Surface surface) {
    const bool isEarth = surface == Surface::Earth;
    std::vector<Box> parts;
    std::ranges::transform(region, std::back_inserter(parts),
                           [](const Polygon& part) { return boundsOf(part.outline); });
    if (parts.empty()) {
        return {isEarth ? Box::world() : Box::around({}, 1e150)};
    }
    std::ranges::stable_sort(parts, {}, [](const Box& box) { return -box.area(); });
    // Room for what lies off the coast, and for small edits of the region.
    const Point margin = 0.05 * std::sqrt(parts.front().area()) * Point{1, 1};
    const double worthABox = parts.front().area() / 4;
    std::vector<Box> windows;
    const auto add = [&](const Box& box) {
        constexpr std::size_t kMostWindows = 12;
        const auto growthOf = [&](Box window) {
            const double before = window.area();
            window.include(box);
            return window.area() - before - box.area();
        };
        const auto nearest = std::ranges::min_element(windows, {}, growthOf);
        if (nearest != windows.end() &&
            (growthOf(*nearest) < worthABox || windows.size() == kMostWindows)) {
            nearest->include(box);
        } else {
            windows.push_back(box);
        }
    };
    for (const Box& part : parts) {
        const Box padded{part.min - margin, part.max + margin};
        for (int turn = isEarth ? -2 : 0; turn <= (isEarth ? 2 : 0); ++turn) {
            if (const Box piece =
                    isEarth ? padded.relativeTo({360.0 * turn, 0}).intersection(Box::world())
                            : padded;
                piece.hasArea()) {
                add(piece);
            }
        }
    }
    mergeOverlapping(windows);
    return windows;
}

bool meetsAny(const Box& bounds, const std::vector<Box>& windows, Surface surface) {
    return std::ranges::any_of(windows,
                               [&](const Box& box) { return mayReach(bounds, box, surface); });
}

} // namespace quadcover
