#include "core/planning/order_two_areas.h"

#include "core/power_diagram/power_cell.h"
#include "core/power_diagram/power_diagram_rule.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace quadcover {
namespace {

class OrderTwoRule : public PowerDiagramRule {
public:
    using Result = LeafList<OrderTwoArea>;

    explicit OrderTwoRule(const Sheet& sheet) : PowerDiagramRule(sheet, 2) {}

    [[nodiscard]] Result emptyResult() const { return {}; }

    Classification classify(Cell& cell, Arena& arena) const {
        if (cell.multiplicity > (cell.largestContaining[0] == kNoDisk ? 0 : 1)) {
            recordLargestContaining(cell);
        }
        return PowerDiagramRule::classify(cell, arena);
    }

    LeafResult evaluate(const Cell& cell, Result& terms, Arena& arena) const {
        const DiskIndex containing = cell.largestContaining[0];
        QUADCOVER_CHECK((containing != kNoDisk) == (cell.multiplicity > 0));
        if (cell.multiplicity > 1) {
            terms.push_back({containing, cell.largestContaining[1]});
        } else if (cell.multiplicity == 1) {
            terms.push_back({containing, kNoDisk, sheet().integrator.area(cell.region, cell.box)});
        }
        if (isUniform(cell) || isOnCrowdedVertex(cell)) {
            return {};
        }
        forEachPowerCellArea(
            cell, sheet().disks, sheet().integrator, 2, arena,
            [&](DiskIndex disk, Rank rank, double area) {
                if (area == 0) {
                    return;
                }
                if (rank.ahead == 1) {
                    terms.push_back(
                        {cell.multiplicity == 1 ? containing : rank.oneAhead, disk, area});
                } else if (sheet().disks.copies(disk) > 1) {
                    terms.push_back({disk, disk});
                } else {
                    terms.push_back({disk, kNoDisk, area});
                }
            });
        return {};
    }

private:
    /// The largest, because the search for redundant sensors removes them last.
    void recordLargestContaining(Cell& cell) const {
        const DiskSet& disks = sheet().disks;
        auto& [first, second] = cell.largestContaining;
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

std::vector<OrderTwoArea> orderTwoAreas(const Sheet& sheet, Job& job, double progress) {
    return traverse(sheet, sheet.rings.bounds().enclosingSquare(), OrderTwoRule(sheet), job,
                    progress)
        .result;
}

std::vector<double> uniqueAreas(const Sheet& sheet, std::span<const OrderTwoArea> terms) {
    std::vector<CompensatedSum> sums(sheet.disks.size());
    std::vector<double> magnitudes(sums.size());
    for (const auto& [first, second, area] : terms) {
        sums[first].add(second == kNoDisk ? area : -area);
        magnitudes[first] += std::abs(area);
    }
    std::vector<double> areas(sums.size());
    for (std::size_t i = 0; i < areas.size(); ++i) {
        // A disk that only touches the region or another disk still leaves a rounding of its size.
        const Disk& disk = sheet.disks.all()[i];
        const double size = std::min(sheet.region->area, disk.radius * disk.radius *
                                                             sheet.integrator.density(disk.centre));
        const double error =
            std::max(areaError(sheet.surface()) * magnitudes[i], kNegligibleArea * size);
        areas[i] = sums[i].value() > error ? sums[i].value() : 0;
    }
    return areas;
}

} // namespace quadcover
