#include "core/methods/exact/edited_sheet.h"

#include "core/base/job.h"
#include "core/geometry/power.h"
#include "core/methods/exact/exact.h"
#include "core/surface/earth_sheets.h"
#include "core/surface/plane_sheet.h"

namespace quadcover {
namespace {

/// With a margin for the rounding of its sides.
Box boxHolding(const Disk& disk) {
    return Box::around(disk.centre,
                       disk.radius + kSquareSlack * (disk.radius + std::abs(disk.centre.x) +
                                                     std::abs(disk.centre.y)));
}

std::vector<BoxIndex::Entry> boxesOfSensors(const DiskSet& disks) {
    std::vector<BoxIndex::Entry> entries;
    entries.reserve(disks.members().size());
    for (const auto& [sensor, disk] : disks.members()) {
        entries.push_back({boxHolding(disks[disk]), sensor});
    }
    return entries;
}

} // namespace

EditedSheet::EditedSheet(const Sheet& sheet)
    : sheet_(sheet), region_(sheet.rings, sheet.integrator), index_(boxesOfSensors(sheet.disks)) {
    disks_.reserve(sheet.disks.members().size());
    for (const auto& [sensor, disk] : sheet.disks.members()) {
        disks_.emplace(sensor, sheet.disks[disk]);
    }
}

bool EditedSheet::setDisk(std::uint32_t sensor, const Disk& inScene, std::span<RunningArea> levels,
                          Job& job) {
    const std::optional<Disk> disk = sheet_.surface() == Surface::Plane
                                         ? diskOnPlaneSheet(*sheet_.region, inScene)
                                         : diskOnEarthSheet(*sheet_.region, inScene);
    if (!disk) {
        return false;
    }
    if (const auto old = disks_.extract(sensor)) {
        index_.remove({boxHolding(old.mapped()), sensor});
        if (!exchange(old.mapped(), false, levels, job)) {
            return false;
        }
    }
    if (disk->radius > 0) {
        if (!exchange(*disk, true, levels, job)) {
            return false;
        }
        disks_.emplace(sensor, *disk);
        index_.insert({boxHolding(*disk), sensor});
    }
    return true;
}

bool EditedSheet::exchange(const Disk& disk, bool comes, std::span<RunningArea> levels,
                           Job& job) const {
    const Box box = boxHolding(disk);
    // Other disks change the two areas alike.
    std::vector<Disk> near;
    for (const std::size_t sensor : index_.meeting(box)) {
        if (const Disk& other = disks_.at(static_cast<std::uint32_t>(sensor));
            relationOf(disk, other) != CircleRelation::Apart) {
            near.push_back(other);
        }
    }
    constexpr std::size_t kFewDisks = 100;
    if (near.size() > std::max(kFewDisks, disks_.size() / 4)) {
        return false;
    }
    const Sheet without(sheet_.region, DiskSet(near, {}, box, job));
    near.push_back(disk);
    const Sheet with(sheet_.region, DiskSet(std::move(near), {}, box, job));

    const auto count = static_cast<int>(levels.size());
    AreaSums before(count);
    AreaSums after(count);
    Arena arena;
    region_.walk([&](const RegionTree::Node& node) {
        const Box shared = node.box.intersection(box);
        if (!shared.hasArea() || overlap(disk, shared) == Overlap::Misses) {
            return false;
        }
        if (node.isLeaf()) {
            const Arena::Scope scope(arena);
            ClippedRegion part = clipToBox(node.region.rings, shared, arena);
            part.winding += node.region.winding;
            before.append(exactAreasIn(shared, part, comes ? without : with, count, job));
            after.append(exactAreasIn(shared, part, comes ? with : without, count, job));
        }
        return true;
    });
    const std::vector<double> oldParts = before.atLeast();
    const std::vector<double> newParts = after.atLeast();
    for (std::size_t level = 0; level < levels.size(); ++level) {
        levels[level].exchange(oldParts[level], newParts[level]);
    }
    return true;
}

} // namespace quadcover
