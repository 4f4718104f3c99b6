#pragma once

#include "core/base/job.h"
#include "core/surface/sheet.h"

#include <cstdint>
#include <span>
#include <vector>

namespace quadcover {

/// The leaves of the power diagram's quadtree for K levels, searchable by point, by segment and by
/// disk. They tell each curve the few others that it can meet under fewer than K sensors.
class LeafIndex {
public:
    struct Leaf {
        Box box;
        int depth = 0;
        /// How many sensors contain it.
        int multiplicity = 0;
        bool meetsRegionBoundary = false;
        /// It is a negligible square in which too many circles meet to intersect them in pairs.
        bool isCrowded = false;
        /// The disks that cross it and can be among the first K ranks there. With `multiplicity`
        /// they give the multiplicity of any point in it, up to K.
        std::vector<DiskIndex> disks{};
    };

    /// Advances the job by `progress`.
    LeafIndex(const Sheet& sheet, int levels, Job& job, double progress);

    // A copy would point into the original.
    LeafIndex(const LeafIndex&) = delete;
    LeafIndex& operator=(const LeafIndex&) = delete;

    /// Null where nothing is both in the region and covered.
    [[nodiscard]] const Leaf* leafAt(Point point) const;

    /// Appends the leaves that come within kTouching of a segment.
    void leavesAlong(Point from, Point to, std::vector<const Leaf*>& found) const;

    /// The leaves that list a disk.
    [[nodiscard]] std::span<const Leaf* const> leavesOf(DiskIndex disk) const {
        return std::span(leavesByDisk_).subspan(starts_[disk], starts_[disk + 1] - starts_[disk]);
    }

private:
    struct Node {
        /// The four children stand together. Zero for none.
        std::uint32_t firstChild = 0;
        const Leaf* leaf = nullptr;
    };

    void insert(const Leaf& leaf);

    Box root_;
    std::vector<Leaf> leaves_;
    std::vector<Node> nodes_{1};
    std::vector<const Leaf*> leavesByDisk_;
    std::vector<std::size_t> starts_;
};

} // namespace quadcover
