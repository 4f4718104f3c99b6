// The exact method: the power diagram of the disks, built cell by cell on the quadtree. Each term
// of a leaf is one polygon cut by one disk, so no two circles are ever intersected, and the result
// is continuous in the input. docs/exact-method.md explains it.
#include "core/methods/exact/exact.h"

#include "core/methods/method.h"
#include "core/power_diagram/chord_kernel.h"
#include "core/power_diagram/power_cell.h"
#include "core/power_diagram/power_diagram_rule.h"

#include <bit>

namespace quadcover {
namespace {

// The limits of a leaf for the vector kernel. They are tuned on the benchmark scenes.
/// With fewer disks on the sheet it gains nothing, and small leaves are easier to follow.
constexpr std::size_t kLeastChordSheetDisks = 500;
constexpr std::size_t kMostChordVertices = 96;
/// Their sum, in areas of the cell.
constexpr double kMostSquaredRadii = 4;
/// The kernel's probe of the region needs some digits of the cell's own.
constexpr double kLeastChordSide = 0x1p-20;

class ExactRule : public PowerDiagramRule {
public:
    using PowerDiagramRule::PowerDiagramRule;
    using Result = AreaSums;

    [[nodiscard]] AreaSums emptyResult() const { return AreaSums(levels()); }

    Classification classify(Cell& cell, Arena& arena) const {
        return suitsChords(cell) ? Classification{CellKind::Boundary}
                                 : PowerDiagramRule::classify(cell, arena);
    }

    /// The exact leaf. For a cell E that s sensors contain,
    ///
    ///     area covered k times = |P ∩ E|                      for k ≤ s,
    ///                          = Σᵢ |P ∩ E ∩ Cᵢ ∩ Vᵢ(k - s)|  for k > s,
    ///
    /// where Cᵢ are the disks that cross E, and Vᵢ(j) is the power cell where Cᵢ has rank j.
    LeafResult evaluate(const Cell& cell, AreaSums& sums, Arena& arena) const {
        if (suitsChords(cell)) {
            const double area = areaByChords(cell, arena);
            sums.addArea(0, 1, area);
            return {LeafRule::PowerCells, area};
        }
        // Over a whole cell the linear density errs by nothing, so a covered region still adds up
        // to its own area.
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
    /// Whether the vector kernel takes the cell whole: many small disks that overlap only a few
    /// others each. Deeper heaps are better split, since most of their cells lie in some disk.
    [[nodiscard]] bool suitsChords(const Cell& cell) const {
        if (levels() > 1 || sheet().disks.size() < kLeastChordSheetDisks ||
            cell.crossing.size() > kMostChordDisks || cell.crossing.size() < 2 ||
            cell.multiplicity > 0 || cell.region.isEmpty() ||
            cell.region.vertexCount() > kMostChordVertices ||
            cell.box.longerSide() < kLeastChordSide) {
            return false;
        }
        double squaredRadii = 0;
        for (const DiskIndex disk : cell.crossing) {
            squaredRadii += sheet().disks[disk].radius * sheet().disks[disk].radius;
        }
        return squaredRadii < kMostSquaredRadii * cell.box.area();
    }

    double areaByChords(const Cell& cell, Arena& arena) const {
        const Integrator& integrator = sheet().integrator;
        const ChordAreas chords =
            chordAreas(cell, sheet().disks, integrator.measure() == nullptr, arena);
        double area = integrator.measure() == nullptr ? chords.area * integrator.density({}) : 0;
        for (const auto& [disk, neighbours] : chords.unmeasured) {
            std::array<DiskIndex, kMostChordDisks> others;
            std::size_t count = 0;
            for (CrossingSet rest = neighbours; rest != 0; rest &= rest - 1) {
                others[count++] = cell.crossing[static_cast<std::size_t>(std::countr_zero(rest))];
            }
            forEachPowerCellRing(disk, std::span(others).first(count), cell, sheet().disks, 1,
                                 arena, [&](const PowerCellRing& ring, const DiskFrame& frame) {
                                     area += ring.areaInDisk(frame, integrator);
                                 });
        }
        return area;
    }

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

AreaSums exactAreasIn(const Box& box, const ClippedRegion& region, const Sheet& sheet, int levels,
                      Job& job) {
    return traversePart(box, region, sheet.disks, ExactRule(sheet, levels), job, 0).result;
}

Method exactMethod() {
    return {.name = "exact",
            .summary = Message::tr("the quadtree with closed-form leaves").text(),
            .givesLevels = true,
            .run = runExact};
}

} // namespace quadcover
