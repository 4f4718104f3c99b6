#pragma once

#include "core/base/job.h"
#include "core/surface/sheet.h"

#include <span>
#include <vector>

namespace quadcover {

/// A term of the order-2 power diagram: an area in which the disk `first` has the lowest power and
/// covers. With a `second`, it is the part of that area which `second` covers too, with the next
/// lowest power. Both name the same disk where it stands for several sensors.
struct OrderTwoArea {
    DiskIndex first = kNoDisk;
    DiskIndex second = kNoDisk;
    double area = 0;
};

/// From one traversal. Wherever two sensors or more cover, some term names two of them; in a cell
/// that both contain, its area is left at zero. Advances the job by `progress`.
[[nodiscard]] std::vector<OrderTwoArea> orderTwoAreas(const Sheet& sheet, Job& job,
                                                      double progress);

/// The area that each disk alone covers: its terms without a second, less those with one. What
/// rounding alone leaves is zero.
[[nodiscard]] std::vector<double> uniqueAreas(const Sheet& sheet,
                                              std::span<const OrderTwoArea> terms);

} // namespace quadcover
