#include "core/geometry/disk_set.h"

#include "core/geometry/mix_bits.h"

#include <bit>

namespace quadcover {
namespace {

std::uint64_t hashOf(const Disk& disk) {
    // Adding zero gives -0 the bits of +0, which it equals.
    const auto bits = [](double value) { return std::bit_cast<std::uint64_t>(value + 0.0); };
    return mixBits(bits(disk.centre.x) ^ std::rotl(bits(disk.centre.y), 21) ^
                   std::rotl(bits(disk.radius), 42));
}

} // namespace

DiskSet::DiskSet(std::vector<Disk> disks, std::span<const std::uint32_t> sensors)
    : disks_(std::move(disks)), copies_(disks_.size()), members_(disks_.size()) {
    // Open addressing: a node-based map would take longer than the whole traversal.

    std::vector<DiskIndex> slots(std::bit_ceil(3 * disks_.size()), kNoDisk);
    const std::size_t mask = slots.size() - 1;

    DiskIndex distinct = 0;
    for (std::size_t i = 0; i < disks_.size(); ++i) {
        const Disk disk = disks_[i];
        std::size_t slot = hashOf(disk) & mask;
        while (slots[slot] != kNoDisk && disks_[slots[slot]] != disk) {
            slot = (slot + 1) & mask;
        }
        if (slots[slot] == kNoDisk) {
            disks_[distinct] = disk;
            slots[slot] = distinct++;
        }
        ++copies_[slots[slot]];
        members_[i] = {sensors[i], slots[slot]};
    }
    disks_.resize(distinct);
    copies_.resize(distinct);
}

} // namespace quadcover
