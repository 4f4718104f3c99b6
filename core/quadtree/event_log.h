#pragma once

#include "core/base/job.h"
#include "core/quadtree/cell.h"
#include "core/quadtree/events.h"

#include <list>
#include <vector>

namespace quadcover {

/// The events of a subtree, held back so that subtrees built on different threads reach the
/// observer in one fixed order. Boxes are not stored; they follow from that order.
class EventLog {
public:
    void open(const Cell& cell, const DiskSet& disks);
    void closeAsSplit(CellKind kind);
    void closeAsLeaf(CellKind kind, const LeafResult& result);

    /// Appends a subtree that comes later in the traversal.
    void append(EventLog later) { chunks_.splice(chunks_.end(), later.chunks_); }

    /// Tells the job's observer of a whole tree, and empties the log. The sampled leaves, which
    /// are evaluated after the traversal, take their results from `sampled` in order.
    void deliver(const Sheet& sheet, const Box& root, std::span<const LeafResult> sampled,
                 Job& job);

private:
    struct Entry {
        double area = 0;
        std::uint32_t containing = 0;
        std::uint32_t crossing = 0;
        CellKind kind = CellKind::Exterior;
        LeafRule rule = LeafRule::None;
        bool isSplit = false;
    };

    struct Chunk {
        std::vector<Entry> entries;
        std::vector<DiskIndex> disks;
    };

    std::list<Chunk> chunks_;
};

} // namespace quadcover
