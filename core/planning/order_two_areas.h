#pragma once

#include "core/base/job.h"
#include "core/demand/demand_data.h"
#include "core/surface/sheet.h"

#include <span>
#include <vector>

namespace quadcover {

/// A term of the order-2 power diagram, in one leaf.
///
///     A(i)     the area that disk i covers with the lowest power; `second` is kNoDisk
///     A(i, j)  the part of A(i) that disk j covers too, with the next lowest power
///
/// Disk i alone covers A(i) - Σⱼ A(i, j).
struct OrderTwoArea {
    DiskIndex first = kNoDisk;
    DiskIndex second = kNoDisk;
    double area = 0;
};

/// The terms of every leaf. Each place under two sensors or more lies in some A(i, j), with i = j
/// for identical sensors. Where A(i) and A(i, j) would cancel, the one is left out and the other is
/// zero. Advances the job by `progress`.
[[nodiscard]] std::vector<OrderTwoArea>
orderTwoAreas(const Sheet& sheet, const Integrator& integrator, Job& job, double progress);

/// A(i) - Σⱼ A(i, j) for each disk. What rounding alone leaves is zero.
[[nodiscard]] std::vector<double> uniqueAreas(const Sheet& sheet,
                                              std::span<const OrderTwoArea> terms);

/// The same for a raster or polygons of demand. `areas` are the uniqueAreas.
[[nodiscard]] std::vector<double> uniqueDemands(const Sheet& sheet, const DemandData& demand,
                                                std::span<const double> areas, Job& job);

} // namespace quadcover
