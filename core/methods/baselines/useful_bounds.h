#pragma once

#include "core/surface/sheet.h"

namespace quadcover {

/// Where the bounds of the region and of the disks overlap; it has no area if they do not. The
/// paper's box holds both whole, which would waste most of a baseline's points.
inline Box usefulBounds(const Sheet& sheet) {
    Box disks;
    for (const Disk& disk : sheet.disks.all()) {
        disks.include(Box::around(disk.centre, disk.radius));
    }
    return disks.intersection(sheet.rings.bounds());
}

} // namespace quadcover
