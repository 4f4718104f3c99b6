#include "core/planning/order_two_areas.h"

#include "core/demand/demand_coverage.h"
#include "core/demand/demand_measure.h"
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

    OrderTwoRule(const Sheet& sheet, const Integrator& integrator)
        : PowerDiagramRule(sheet, 2), integrator_(integrator) {}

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
            terms.push_back({containing, kNoDisk, integrator_.area(cell.region, cell.box)});
        }
        if (isUniform(cell) || isOnCrowdedVertex(cell)) {
            return {};
        }
        forEachPowerCellArea(
            cell, sheet().disks, integrator_, 2, arena,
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

    Integrator integrator_;
};

/// A(i) - Σⱼ A(i, j), or zero where that is within errorOf(i, the sum of the terms' sizes).
template <class ErrorOf>
std::vector<double> uniqueParts(std::size_t disks, std::span<const OrderTwoArea> terms,
                                const ErrorOf& errorOf) {
    std::vector<CompensatedSum> sums(disks);
    std::vector<double> magnitudes(disks);
    for (const auto& [first, second, area] : terms) {
        sums[first].add(second == kNoDisk ? area : -area);
        magnitudes[first] += std::abs(area);
    }
    std::vector<double> parts(disks);
    for (std::size_t i = 0; i < disks; ++i) {
        parts[i] = sums[i].value() > errorOf(i, magnitudes[i]) ? sums[i].value() : 0;
    }
    return parts;
}

} // namespace

std::vector<OrderTwoArea> orderTwoAreas(const Sheet& sheet, const Integrator& integrator, Job& job,
                                        double progress) {
    return traverse(sheet, sheet.rings.bounds().enclosingSquare(), OrderTwoRule(sheet, integrator),
                    job, progress)
        .result;
}

std::vector<double> uniqueAreas(const Sheet& sheet, std::span<const OrderTwoArea> terms) {
    return uniqueParts(sheet.disks.size(), terms, [&](std::size_t i, double magnitude) {
        // A disk that only touches the region or another disk still leaves a rounding of its size.
        const Disk& disk = sheet.disks.all()[i];
        const double size = std::min(sheet.region->area, disk.radius * disk.radius *
                                                             sheet.integrator.density(disk.centre));
        return std::max(areaError(sheet.surface()) * magnitude, kNegligibleArea * size);
    });
}

std::vector<double> uniqueDemands(const Sheet& sheet, const DemandData& demand,
                                  std::span<const double> areas, Job& job) {
    const DemandMeasure measure(demand, sheet);
    // On the earth, two terms follow one curve by different conics.
    const double relativeError = sheet.surface() == Surface::Earth ? 1e-6 : 1e-12;
    return uniqueParts(areas.size(), orderTwoAreas(sheet, Integrator(measure), job, 0),
                       [&](std::size_t i, double magnitude) {
                           return areas[i] > 0
                                      ? relativeError * magnitude + negligibleDemand(demand)
                                      : Box::kInfinity;
                       });
}

} // namespace quadcover
