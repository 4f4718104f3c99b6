#pragma once

#include "core/geometry/box.h"
#include "quadcover/scene.h"

#include <cstdint>
#include <span>
#include <vector>

namespace quadcover {

class Job;

/// The position of a disk in a DiskSet.
using DiskIndex = std::uint32_t;
constexpr DiskIndex kNoDisk = ~DiskIndex{0};

/// Distinct disks, each standing for one sensor or for several identical ones. Real mast lists
/// repeat rows, and no amount of splitting would separate those.
class DiskSet {
public:
    struct Member {
        std::uint32_t sensor = 0;
        DiskIndex disk = 0;
    };

    DiskSet() = default;
    /// disks[i] belongs to the scene's sensor number sensors[i], or to number i if `sensors` is
    /// empty. Those of radius zero are left out. A long list is put in an order that keeps
    /// neighbours in `frame` close in memory, as the quadtree will read them.
    DiskSet(std::vector<Disk> disks, std::span<const std::uint32_t> sensors, const Box& frame,
            Job& job);

    [[nodiscard]] DiskIndex size() const { return static_cast<DiskIndex>(disks_.size()); }
    [[nodiscard]] const Disk& operator[](DiskIndex index) const { return disks_[index]; }
    [[nodiscard]] std::span<const Disk> all() const { return disks_; }
    /// How many sensors the disk stands for.
    [[nodiscard]] int copies(DiskIndex index) const { return copies_[index]; }
    /// Which disk stands for each sensor. The sensors of one disk stand in the order given.
    [[nodiscard]] std::span<const Member> members() const { return members_; }

private:
    std::vector<Disk> disks_;
    std::vector<int> copies_;
    std::vector<Member> members_;
};

/// A strict order in which the outer of two nested disks comes first.
template <class Disks>
bool isLarger(DiskIndex a, DiskIndex b, const Disks& disks) {
    return disks[a].radius > disks[b].radius || (disks[a].radius == disks[b].radius && a < b);
}

} // namespace quadcover
