// The exact method: the power diagram of the disks, built cell by cell on the quadtree. Each term
// of a leaf is one polygon cut by one disk, so no two circles are ever intersected, and the result
// is continuous in the input. docs/exact-method.md explains it.
#include "core/methods/method.h"
#include "core/power_diagram/power_cell.h"
#include "core/power_diagram/power_diagram_rule.h"

namespace quadcover {
namespace {

class ExactRule : public PowerDiagramRule {
public:
    using PowerDiagramRule::PowerDiagramRule;
    using Result = AreaSums;

    [[nodiscard]] AreaSums emptyResult() const { return AreaSums(levels()); }

    /// The exact leaf. For a cell E that s sensors contain,
    ///
    ///     area covered k times = |P ∩ E|                      for k ≤ s,
    ///                          = Σᵢ |P ∩ E ∩ Cᵢ ∩ Vᵢ(k - s)|  for k > s,
    ///
    /// where Cᵢ are the disks that cross E, and Vᵢ(j) is the power cell where Cᵢ has rank j.
    LeafResult evaluate(const Cell& cell, AreaSums& sums, Arena& arena) const {
        // Over a whole cell the linear density errs by nothing, so a covered region still adds up
        // to
        // its own area.
        const Integrator integrator =
            cell.region.fillsBox() ? sheet().integrator.within(cell.box) : sheet().integrator;
        if (isUniform(cell)) {
            return {LeafRule::Uniform, addWholeRegion(cell, integrator, cell.multiplicity, sums)};
        }
        if (isOnCrowdedVertex(cell)) {
            return {LeafRule::Centre,
                    addWholeRegion(cell, integrator, multiplicityAtCentre(cell), sums)};
        }
        double covered = addWholeRegion(cell, integrator, cell.multiplicity, sums);
        forEachPowerCellArea(cell, sheet().disks, integrator, levels(), arena,
                             [&](DiskIndex disk, Rank rank, double area) {
                                 sums.addArea(rank.ahead, rank.ahead + sheet().disks.copies(disk),
                                              area);
                                 covered += rank.ahead == 0 ? area : 0;
                             });
        return {cell.crossing.size() == 1 ? LeafRule::Green : LeafRule::PowerCells, covered};
    }

private:
    /// Adds |P ∩ E| to the first `multiplicity` levels, and returns what the first one got.
    double addWholeRegion(const Cell& cell, const Integrator& integrator, int multiplicity,
                          AreaSums& sums) const {
        if (multiplicity == 0) {
            return 0;
        }
        const double area = integrator.area(cell.region, cell.box);
        sums.addArea(0, multiplicity, area);
        return area;
    }

    [[nodiscard]] int multiplicityAtCentre(const Cell& cell) const {
        int multiplicity = cell.multiplicity;
        for (const DiskIndex index : cell.crossing) {
            if (power(sheet().disks[index], cell.box.centre()) < 0) {
                multiplicity += sheet().disks.copies(index);
            }
        }
        return multiplicity;
    }
};

Coverage runExact(std::span<const Sheet> sheets, const Options& options, Job& job) {
    return traverseAll(sheets, options.levels, job,
                       [&](const Sheet& sheet) { return ExactRule(sheet, options.levels); });
}

} // namespace

Method exactMethod() {
    return {.name = "exact",
            .summary = Message::tr("the quadtree with closed-form leaves").text(),
            .givesLevels = true,
            .run = runExact};
}

} // namespace quadcover
