#pragma once

#include "core/geometry/power.h"
#include "core/index/box_index.h"
#include "core/index/disk_set.h"

#include <vector>

namespace quadcover {

/// An R-tree over disks, for the methods that have no quadtree to narrow them down.
class DiskSearch : public BoxIndex {
public:
    /// `disks` outlives the search.
    explicit DiskSearch(const DiskSet& disks) : BoxIndex(boxesAround(disks)), disks_(disks) {}

    [[nodiscard]] bool covers(Point point) const {
        return anyMeeting({point, point},
                          [&](std::size_t i) { return power(disks_.all()[i], point) < 0; });
    }

private:
    static std::vector<Box> boxesAround(const DiskSet& disks) {
        std::vector<Box> boxes;
        boxes.reserve(disks.size());
        for (const Disk& disk : disks.all()) {
            boxes.push_back(Box::around(disk.centre, disk.radius * (1 + kSquareSlack)));
        }
        return boxes;
    }

    const DiskSet& disks_;
};

} // namespace quadcover
