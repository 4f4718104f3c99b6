#include "core/index/disk_set.h"

#include "core/base/check.h"
#include "core/base/job.h"
#include "core/base/large_buffer.h"
#include "core/base/mix_bits.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>
#include <utility>

namespace quadcover {
namespace {

std::uint64_t hashOf(const Disk& disk) {
    // Adding zero gives -0 the bits of +0, which it equals.
    const auto bits = [](double value) { return std::bit_cast<std::uint64_t>(value + 0.0); };
    return mixBits(bits(disk.centre.x) ^ std::rotl(bits(disk.centre.y), 21) ^
                   std::rotl(bits(disk.radius), 42));
}

/// Disks for one task.
constexpr std::size_t kBatch = 8192;

/// Moves the distinct disks to the front, in the order of their first copies, and returns how many
/// they are. Calls found(i, position) for each of the disks given.
template <class Found>
std::size_t mergeCopies(std::span<Disk> disks, const Found& found) {
    // Open addressing: a node-based map would take longer than the whole traversal.
    std::vector<DiskIndex> slots(std::bit_ceil(3 * disks.size()), kNoDisk);
    const std::size_t mask = slots.size() - 1;
    std::vector<std::uint32_t> homes(disks.size());
    std::ranges::transform(disks, homes.begin(), [mask](const Disk& disk) {
        return static_cast<std::uint32_t>(hashOf(disk) & mask);
    });
    DiskIndex distinct = 0;
    for (std::size_t i = 0; i < disks.size(); ++i) {
        __builtin_prefetch(&slots[homes[std::min(i + 8, disks.size() - 1)]]);
        const Disk disk = disks[i];
        std::size_t slot = homes[i];
        while (slots[slot] != kNoDisk && disks[slots[slot]] != disk) {
            slot = (slot + 1) & mask;
        }
        if (slots[slot] == kNoDisk) {
            disks[distinct] = disk;
            slots[slot] = distinct++;
        }
        found(i, slots[slot]);
    }
    return distinct;
}

/// Disks sorted, stably, into the tiles of a grid.
class Tiling {
public:
    Tiling(std::span<const Disk> given, const Box& frame, Job& job)
        : root_(frame.enclosingSquare()),
          side_(std::bit_ceil(
              static_cast<unsigned>(std::sqrt(static_cast<double>(given.size()) / 4096)))),
          scale_(side_ / root_.width()), tiles_(std::size_t{side_} * side_),
          batches_((given.size() + kBatch - 1) / kBatch), cursors_(tiles_ * batches_) {
        const auto inBatches = [&](const auto& visit) {
            job.forEach(batches_, [&](std::size_t batch) {
                const std::span<std::uint32_t> cursors =
                    std::span(cursors_).subspan(batch * tiles_, tiles_);
                for (std::size_t i = batch * kBatch;
                     i < std::min(given.size(), (batch + 1) * kBatch); ++i) {
                    if (given[i].radius > 0) {
                        visit(i, cursors[tileOf(given[i].centre)]++);
                    }
                }
            });
        };
        inBatches([](std::size_t, std::uint32_t) {});
        std::uint32_t total = 0;
        for (std::size_t tile = 0; tile < tiles_; ++tile) {
            starts.push_back(total);
            for (std::size_t batch = 0; batch < batches_; ++batch) {
                total += std::exchange(cursors_[batch * tiles_ + tile], total);
            }
        }
        starts.push_back(total);
        disks = largeVector<Disk>(total);
        sources = largeVector<std::uint32_t>(total);
        inBatches([&](std::size_t i, std::uint32_t place) {
            disks[place] = given[i];
            sources[place] = static_cast<std::uint32_t>(i);
        });
    }

    std::vector<Disk> disks;
    /// The position that each had.
    std::vector<std::uint32_t> sources;
    /// Of each tile, and then the end.
    std::vector<std::uint32_t> starts;

private:
    [[nodiscard]] std::size_t tileOf(Point point) const {
        const auto step = [this](double offset) {
            return static_cast<unsigned>(
                static_cast<int>(std::clamp(offset * scale_, 0.0, side_ - 1.0)));
        };
        return step(point.y - root_.min.y) * side_ + step(point.x - root_.min.x);
    }

    Box root_;
    unsigned side_;
    double scale_;
    std::size_t tiles_;
    std::size_t batches_;
    std::vector<std::uint32_t> cursors_;
};

} // namespace

DiskSet::DiskSet(std::vector<Disk> disks, std::span<const std::uint32_t> sensors, const Box& frame,
                 Job& job) {
    QUADCOVER_CHECK(sensors.empty() || sensors.size() == disks.size());
    const auto sensorOf = [&](std::size_t i) {
        return sensors.empty() ? static_cast<std::uint32_t>(i) : sensors[i];
    };
    if (disks.size() <= 2 * kBatch) {
        members_.reserve(disks.size());
        for (std::size_t i = 0; i < disks.size(); ++i) {
            if (disks[i].radius > 0) {
                disks[members_.size()] = disks[i];
                members_.push_back({sensorOf(i)});
            }
        }
        copies_.resize(members_.size());
        disks.resize(mergeCopies(std::span(disks).first(members_.size()),
                                 [&](std::size_t i, DiskIndex disk) {
                                     members_[i].disk = disk;
                                     ++copies_[disk];
                                 }));
        copies_.resize(disks.size());
        disks_ = std::move(disks);
        return;
    }
    Tiling tiling(disks, frame, job);
    const std::span<const std::uint32_t> starts = tiling.starts;
    members_ = largeVector<Member>(tiling.disks.size());
    // Of each tile's distinct disks, and then the end.
    std::vector<DiskIndex> firsts(starts.size());
    job.forEach(starts.size() - 1, [&](std::size_t tile) {
        const std::size_t first = starts[tile];
        firsts[tile + 1] = static_cast<DiskIndex>(
            mergeCopies(std::span(tiling.disks).subspan(first, starts[tile + 1] - first),
                        [&](std::size_t i, DiskIndex disk) {
                            members_[first + i] = {sensorOf(tiling.sources[first + i]), disk};
                        }));
    });
    std::partial_sum(firsts.begin(), firsts.end(), firsts.begin());
    disks.resize(firsts.back());
    copies_ = largeVector<int>(disks.size());
    job.forEach(starts.size() - 1, [&](std::size_t tile) {
        std::copy_n(tiling.disks.begin() + starts[tile], firsts[tile + 1] - firsts[tile],
                    disks.begin() + firsts[tile]);
        for (Member& member :
             std::span(members_).subspan(starts[tile], starts[tile + 1] - starts[tile])) {
            member.disk += firsts[tile];
            ++copies_[member.disk];
        }
    });
    disks_ = std::move(disks);
}

} // namespace quadcover
