#include "core/analysis/claims.h"

#include "core/methods/exact/exact_rule.h"
#include "core/methods/exact/power_cells.h"

#include <cmath>
#include <utility>

namespace quadcover {
namespace {

class ClaimRule final : public ExactRule {
public:
    explicit ClaimRule(const Sheet& sheet) : ExactRule(sheet, 2) {}

    Verdict classify(Cell& cell, Arena& arena) const override {
        if (cell.cover > (cell.holders[0] == kNoDisk ? 0 : 1)) {
            noteHolders(cell);
        }
        return ExactRule::classify(cell, arena);
    }

    Settlement settle(const Cell& cell, Tally& tally, Arena& arena) const override {
        const auto [holder, secondHolder] = cell.holders;
        if (cell.cover > 1) {
            tally.claim({holder, secondHolder});
        } else if (cell.cover == 1) {
            tally.claim({holder, kNoDisk, sheet().integrator.area(cell.piece, cell.box)});
        }
        if (isUniform(cell) || isSpeck(cell)) {
            return {};
        }
        forEachRankedPart(cell, sheet(), 2, arena, [&](const RankedPart& part) {
            if (part.area == 0) {
                return;
            }
            if (part.below == 1) {
                tally.claim({cell.cover == 1 ? holder : part.leader, part.disk, part.area});
            } else if (sheet().disks.copies(part.disk) > 1) {
                tally.claim({part.disk, part.disk});
            } else {
                tally.claim({part.disk, kNoDisk, part.area});
            }
        });
        return {};
    }

private:
    /// Notes the two largest, which are the ones worth keeping.
    void noteHolders(Cell& cell) const {
        const DiskSet& disks = sheet().disks;
        auto& [first, second] = cell.holders;
        for (const DiskIndex index : cell.candidates) {
            if ((second == kNoDisk || isLarger(index, second, disks)) &&
                overlap(disks[index], cell.box) == Overlap::Contains) {
                second = first == kNoDisk || isLarger(index, first, disks)
                             ? std::exchange(first, index)
                             : index;
            }
        }
        second = disks.copies(first) > 1 ? first : second;
    }
};

} // namespace

Tally claimsOn(const Sheet& sheet, Job& job, double share) {
    return traverse(sheet, sheet.rings.bounds().enclosingSquare(), ClaimRule(sheet), 1, job, share)
        .tally;
}

std::vector<double> uniqueAreas(const Sheet& sheet, std::span<const Claim> claims) {
    std::vector<CompensatedSum> sums(sheet.disks.size());
    std::vector<double> turnover(sums.size());
    for (const auto& [first, second, area] : claims) {
        sums[first].add(second == kNoDisk ? area : -area);
        turnover[first] += std::abs(area);
    }
    // Plain areas are good to a few roundings, and the earth's to its quadrature.
    const double noise = sheet.integrator.measure() == nullptr ? 1e-13 : 1e-9;
    std::vector<double> areas(sums.size());
    for (std::size_t i = 0; i < areas.size(); ++i) {
        // A disk that only touches the region or another disk still leaves a rounding of its size.
        const Disk& disk = sheet.disks.all()[i];
        const double size = std::min(sheet.ground->area, disk.radius * disk.radius *
                                                             sheet.integrator.density(disk.centre));
        areas[i] =
            sums[i].value() > std::max(noise * turnover[i], 1e-14 * size) ? sums[i].value() : 0;
    }
    return areas;
}

} // namespace quadcover
