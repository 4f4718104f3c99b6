// Adaptive subdivision: the quadtree with no analytic leaves. A boundary leaf counts whole or not
// at all, by its centre.

#include "core/geometry/diameter.h"
#include "core/methods/method.h"
#include "core/quadtree/traversal.h"

namespace quadcover {
namespace {

/// Leaves are no smaller than this fraction of the diameter: twenty levels.
constexpr double kFinestLeafSide = 1e-6;

class CentreRule {
public:
    using Result = AreaSums;
    /// Leaves are as fine as the uniform grid's cells.
    CentreRule(const Sheet& sheet, double epsilon)
        : sheet_(sheet),
          leafSide_(std::max(epsilon, kFinestLeafSide) * diameter(sheet.rings.views())) {}

    [[nodiscard]] AreaSums emptyResult() const { return AreaSums(1); }

    Classification classify(Cell& cell, Arena& /*arena*/) const {
        if (cell.region.isEmpty() || (cell.multiplicity == 0 && cell.crossing.empty())) {
            return {CellKind::Exterior};
        }
        if (cell.multiplicity > 0) {
            cell.crossing = {}; // Inside one disk, the others change nothing.
        }
        if (cell.multiplicity > 0 && cell.region.fillsBox()) {
            return {CellKind::Interior};
        }
        return {CellKind::Boundary, cell.box.longerSide() > leafSide_ && cell.canSplit()};
    }

    LeafResult evaluate(const Cell& cell, AreaSums& sums, Arena& /*arena*/) const {
        LeafResult result{LeafRule::Centre};
        const Point centre = cell.box.centre();
        const auto holdsCentre = [&](DiskIndex index) {
            return power(sheet_.disks[index], centre) < 0;
        };
        if (cell.multiplicity > 0 && cell.region.fillsBox()) {
            result = {LeafRule::Uniform, sheet_.integrator.area(cell.box)};
        } else if ((cell.multiplicity > 0 || std::ranges::any_of(cell.crossing, holdsCentre)) &&
                   cell.region.contains(centre)) {
            result.area = cell.box.area() * sheet_.integrator.density(centre);
        }
        sums.addArea(0, 1, result.area);
        return result;
    }

    [[nodiscard]] bool isWorthForking(const Cell& cell) const {
        return isWorthForkingDownTo(leafSide_, cell);
    }

private:
    const Sheet& sheet_;
    double leafSide_;
};

Coverage runSubdivision(std::span<const Sheet> sheets, const Options& options, Job& job) {
    Coverage coverage = traverseAll(
        sheets, 1, job, [&](const Sheet& sheet) { return CentreRule(sheet, options.epsilon); });
    warnIfFinerThan(kFinestLeafSide, options, coverage);
    return coverage;
}

} // namespace

Method subdivisionMethod() {
    return {.name = "subdivision",
            .summary = Message::tr("adaptive subdivision with no analytic leaves").text(),
            .parameters = {.epsilon = true},
            .circleTolerance = kApproximateCircleTolerance,
            .run = runSubdivision};
}

} // namespace quadcover
