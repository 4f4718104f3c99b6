#pragma once

#include "core/geometry/chart.h"
#include "core/geometry/disk_set.h"
#include "core/geometry/rings.h"

#include <memory>

namespace quadcover {

/// A scene, or one share of its region, laid flat: straight edges, round disks and an area
/// measure. Methods see sheets alone, so each of them works on the plane and on the earth alike.
struct Sheet {
    Sheet(std::shared_ptr<const Chart> sheetChart, RingSet sheetRings, DiskSet sheetDisks)
        : chart(std::move(sheetChart)), integrator(chart->integrator()),
          rings(std::move(sheetRings)), disks(std::move(sheetDisks)),
          regionArea(integrator.area(Piece{rings.views()}, rings.bounds())) {}

    std::shared_ptr<const Chart> chart;
    Integrator integrator;
    RingSet rings;
    /// Those that reach the bounds of the rings. One that holds the bounds may have been replaced
    /// by a smaller disk that does too.
    DiskSet disks;
    double regionArea;
};

/// A disk of modest size that holds `bounds` with room to spare.
inline Disk diskHolding(const Box& bounds) {
    return {bounds.centre(), 4 * bounds.longerSide()};
}

} // namespace quadcover
