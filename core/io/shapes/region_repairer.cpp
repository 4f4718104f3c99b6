#include "core/io/shapes/region_repairer.h"

#include "core/io/shapes/vertex_move.h"

namespace quadcover {

RepairedRegion RegionRepairer::repair(const std::shared_ptr<const Region>& drawn) {
    std::unique_lock lock(mutex_);
    const std::shared_ptr<const Region> sound = sound_;
    lock.unlock();
    RepairedRegion repaired = sound && isCollisionFreeMove(*sound, *drawn) ? RepairedRegion{*drawn}
                                                                           : repairRegion(*drawn);
    if (repaired.faultCount == 0 && repaired.region == *drawn) {
        lock.lock();
        sound_ = drawn;
    }
    return repaired;
}

} // namespace quadcover
