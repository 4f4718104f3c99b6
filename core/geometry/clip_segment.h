#pragma once

#include "core/geometry/box.h"

#include <optional>
#include <utility>

namespace quadcover {

/// The part of a segment that lies in a box, as fractions of the segment.
inline std::optional<std::pair<double, double>> clipSegment(Point from, Point to, const Box& box) {
    double first = 0;
    double last = 1;
    for (const auto axis : {&Point::x, &Point::y}) {
        const double step = to.*axis - from.*axis;
        if (step != 0) {
            const auto [entry, exit] = std::minmax(
                {(box.min.*axis - from.*axis) / step, (box.max.*axis - from.*axis) / step});
            first = std::max(first, entry);
            last = std::min(last, exit);
        } else if (from.*axis < box.min.*axis || from.*axis > box.max.*axis) {
            return std::nullopt;
        }
    }
    return first < last ? std::optional(std::pair(first, last)) : std::nullopt;
}

} // namespace quadcover
