#pragma once

#include "core/geometry/box.h"
#include "core/geometry/disk_set.h"

#include <functional>
#include <memory>

namespace quadcover {

/// An R-tree over disks, for the methods that have no quadtree to narrow them down.
class DiskSearch {
public:
    /// `disks` outlives the search.
    explicit DiskSearch(const DiskSet& disks);
    ~DiskSearch();
    DiskSearch(const DiskSearch&) = delete;
    DiskSearch& operator=(const DiskSearch&) = delete;

    /// Visits the disks whose bounds meet `box`, for as long as `visit` returns true.
    void forEachNear(const Box& box, const std::function<bool(DiskIndex)>& visit) const;
    [[nodiscard]] bool covers(Point point) const;

private:
    struct Tree;

    const DiskSet& disks_;
    std::unique_ptr<Tree> tree_;
};

} // namespace quadcover
