#include "core/io/shapes/region_repairer.h"

#include "core/geometry/rings.h"
#include "core/io/shapes/vertex_move.h"

namespace quadcover {

namespace {

/// For a region that is sound outside `reach`. The parts that lie elsewhere stay as they are.
RepairedRegion repairWithin(const Region& drawn, const Box& reach) {
    Region near;
    Region others;
    std::size_t place = 0;
    for (const Polygon& part : drawn) {
        const bool isNear = boundsOf(part.outline).meets(reach);
        place = isNear && near.empty() ? others.size() : place;
        (isNear ? near : others).push_back(part);
    }
    RepairedRegion repaired = repairRegion(near);
    if (repaired.region == near) {
        repaired.region = drawn;
    } else {
        others.insert(others.begin() + static_cast<std::ptrdiff_t>(place), repaired.region.begin(),
                      repaired.region.end());
        repaired.region = std::move(others);
    }
    return repaired;
}

} // namespace

RepairedRegion RegionRepairer::repair(const std::shared_ptr<const Region>& drawn) {
    std::unique_lock lock(mutex_);
    const std::shared_ptr<const Region> sound = sound_;
    lock.unlock();
    const std::optional<Box> reach = sound ? reachOfVertexMove(*sound, *drawn) : std::nullopt;
    RepairedRegion repaired =
        reach && isCollisionFreeMove(*sound, *drawn)
            ? RepairedRegion{*drawn}
            : repairWithin(*drawn, reach.value_or(Box::around({}, Box::kInfinity)));
    if (repaired.faultCount == 0 && repaired.region == *drawn) {
        lock.lock();
        sound_ = drawn;
    }
    return repaired;
}

} // namespace quadcover
