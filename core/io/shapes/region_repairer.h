#pragma once

#include "core/io/shapes/repair.h"

#include <memory>
#include <mutex>

namespace quadcover {

/// Repairs the states of a region as it is edited. While a vertex is dragged it checks only the
/// parts that the vertex has come near, and none as long as it is clear of other edges. Any thread
/// may call it.
class RegionRepairer {
public:
    [[nodiscard]] RepairedRegion repair(const std::shared_ptr<const Region>& drawn);

private:
    std::mutex mutex_;
    /// The latest state that needed no repair.
    std::shared_ptr<const Region> sound_;
};

} // namespace quadcover
