#include "core/quadtree/event_log.h"

#include "core/base/check.h"

namespace quadcover {

void EventLog::open(const Cell& cell, const DiskSet& disks) {
    if (chunks_.empty()) {
        chunks_.emplace_back();
    }
    Chunk& chunk = chunks_.back();
    Entry& entry = chunk.entries.emplace_back();
    for (const DiskIndex index : cell.candidates) {
        if (overlap(disks[index], cell.box) == Overlap::Contains) {
            chunk.disks.push_back(index);
            ++entry.containing;
        }
    }
    chunk.disks.insert(chunk.disks.end(), cell.crossing.begin(), cell.crossing.end());
    entry.crossing = static_cast<std::uint32_t>(cell.crossing.size());
}

void EventLog::closeAsSplit(CellKind kind) {
    Entry& entry = chunks_.back().entries.back();
    entry.kind = kind;
    entry.isSplit = true;
}

void EventLog::closeAsLeaf(CellKind kind, const LeafResult& result) {
    Entry& entry = chunks_.back().entries.back();
    entry.kind = kind;
    entry.rule = result.rule;
    entry.area = result.area;
}

void EventLog::deliver(const Sheet& sheet, const Box& root, std::span<const LeafResult> sampled,
                       Job& job) {
    job.notify([&](QuadtreeObserver& observer) {
        std::size_t cellCount = 0;
        for (const Chunk& chunk : chunks_) {
            cellCount += chunk.entries.size();
        }
        observer.treeStarted({sheet.region->chart, sheet.disks, root, cellCount});

        std::vector<std::pair<Box, int>> pending{{root, 0}};
        auto nextSampled = sampled.begin();
        for (; !chunks_.empty(); chunks_.pop_front()) {
            job.checkpoint();
            std::span<const DiskIndex> disks = chunks_.front().disks;
            for (const Entry& entry : chunks_.front().entries) {
                QUADCOVER_CHECK(!pending.empty());
                const auto [box, depth] = pending.back();
                pending.pop_back();
                const ClassifiedCell cell{box, depth, entry.kind, disks.first(entry.containing),
                                          disks.subspan(entry.containing, entry.crossing)};
                disks = disks.subspan(entry.containing + entry.crossing);
                observer.cellClassified(cell);
                if (entry.isSplit) {
                    observer.cellSplit(cell);
                    for (unsigned q = 4; q-- > 0;) {
                        pending.emplace_back(box.quadrant(q), depth + 1);
                    }
                } else if (entry.rule == LeafRule::Sampled) {
                    observer.leafEvaluated(cell, *nextSampled++);
                } else {
                    observer.leafEvaluated(cell, {entry.rule, entry.area});
                }
            }
        }
    });
}

} // namespace quadcover
