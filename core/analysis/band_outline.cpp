#include "core/analysis/band_outline.h"

#include "core/methods/exact/exact_rule.h"
#include "core/methods/exact/power_cells.h"

#include <algorithm>
#include <atomic>
#include <span>
#include <vector>

namespace quadcover {
namespace {

/// Marks disks enough to give every place of the region its depth, as far as `levels`.
class MarkingRule final : public ExactRule {
public:
    MarkingRule(const Sheet& sheet, int levels, std::span<std::atomic<bool>> marks)
        : ExactRule(sheet, levels), depth_(levels), marks_(marks) {}

    Verdict classify(Cell& cell, Arena& arena) const override {
        if (cell.cover > 0 && !cell.piece.isEmpty()) {
            markHolders(cell, arena);
        }
        return ExactRule::classify(cell, arena);
    }

    Settlement settle(const Cell& cell, Tally& /*tally*/, Arena& arena) const override {
        if (!isUniform(cell) && !isSpeck(cell)) {
            forEachRankedPart(cell, sheet(), depth_, arena, [this](const RankedPart& part) {
                if (part.area != 0) {
                    mark(part.disk);
                }
            });
        }
        return {};
    }

private:
    void mark(DiskIndex disk) const { marks_[disk].store(true, std::memory_order_relaxed); }

    /// The largest of the new ones, since those serve for other cells too.
    void markHolders(const Cell& cell, Arena& arena) const {
        const DiskSet& disks = sheet().disks;
        const std::span<DiskIndex> room = arena.allocate<DiskIndex>(cell.candidates.size());
        const std::span holders(
            room.begin(), std::ranges::copy_if(cell.candidates, room.begin(), [&](DiskIndex index) {
                              return overlap(disks[index], cell.box) == Overlap::Contains;
                          }).out);
        int wanted = depth_ - cell.cover;
        for (const DiskIndex index : holders) {
            wanted += disks.copies(index);
        }
        const auto end = holders.begin() + std::min<std::ptrdiff_t>(wanted, std::ssize(holders));
        std::ranges::nth_element(holders, end,
                                 [&](DiskIndex a, DiskIndex b) { return isLarger(a, b, disks); });
        std::for_each(holders.begin(), end, [this](DiskIndex index) { mark(index); });
    }

    int depth_;
    std::span<std::atomic<bool>> marks_;
};

} // namespace

Outline bandOutline(const Sheet& sheet, DepthBand band, Job& job, double share) {
    const Box root = sheet.rings.bounds().enclosingSquare();
    std::vector<std::atomic<bool>> marks(sheet.disks.size());
    std::ignore = traverse(sheet, root, MarkingRule(sheet, band.saturation(), marks), 1, job, 0);
    std::vector<Disk> kept;
    for (DiskIndex index = 0; index < sheet.disks.size(); ++index) {
        const int copies =
            marks[index] ? std::min(sheet.disks.copies(index), band.saturation()) : 0;
        kept.insert(kept.end(), static_cast<std::size_t>(copies), sheet.disks[index]);
    }
    return coveredOutline(Sheet(sheet.ground, DiskSet(std::move(kept), {}, root, job)), job, share,
                          band);
}

} // namespace quadcover
