#include "core/power_diagram/power_diagram_rule.h"

#include "core/power_diagram/pruning.h"

#include <algorithm>
#include <array>

namespace quadcover {
namespace {

/// The circles that a leaf may have. Its cost is quadratic in them; the value is tuned on the
/// benchmark scenes and has no effect on accuracy.
constexpr std::size_t kLeafCircles = 6;
/// Each disk of a leaf walks all of its vertices, so long coasts are split around small disks.
constexpr std::size_t kLeafVertices = 96;
/// Where many circles meet in a point, splitting ends at this fraction of the smallest radius (or
/// of the region). Such a cell is 1e-18 of the disk.
constexpr double kNegligibleSide = 0x1p-30;

/// Roughly in proportion to the work, at 0.3 µs a unit.
std::size_t weightOf(std::size_t circles, const ClippedRegion& region) {
    return circles + region.vertexCount() / 16;
}

} // namespace

PowerDiagramRule::PowerDiagramRule(const Sheet& sheet, int levels)
    : sheet_(sheet), levels_(levels),
      isLarge_(weightOf(sheet.disks.size() * static_cast<std::size_t>(levels),
                        {sheet.rings.views()}) > 2000) {}

Classification PowerDiagramRule::classify(Cell& cell, Arena& arena) const {
    if (cell.region.isEmpty() || (cell.multiplicity == 0 && cell.crossing.empty())) {
        return {CellKind::Exterior};
    }
    if (isUniform(cell)) {
        return {cell.region.fillsBox() ? CellKind::Interior : CellKind::Boundary};
    }
    return {CellKind::Boundary, needsSplit(cell, arena)};
}

bool PowerDiagramRule::isWorthForking(const Cell& cell) const {
    return isLarge_ && weightOf(cell.crossing.size(), cell.region) > 256;
}

bool PowerDiagramRule::isOnCrowdedVertex(const Cell& cell) const {
    return cell.crossing.size() > kLeafCircles && isNegligible(cell, radiiOf(cell));
}

bool PowerDiagramRule::needsSplit(Cell& cell, Arena& arena) const {
    if (cell.crossing.size() == 1) {
        return false;
    }
    const bool hasLongCoast = cell.region.vertexCount() > kLeafVertices;
    if (cell.crossing.size() <= kLeafCircles && !hasLongCoast) {
        return false;
    }
    const RadiusRange radii = radiiOf(cell);
    const double side = cell.box.longerSide();
    const int wanted = levels_ - cell.multiplicity;
    if (radii.most > side / 2) {
        dropOutranked(cell, sheet_.disks, wanted, arena);
    }
    if (cell.crossing.size() <= kLeafCircles) {
        return hasLongCoast && radii.least < side && cell.canSplit();
    }
    std::array<RadicalLine, kLeafCircles> buffer;
    return !isNegligible(cell, radii) &&
           (radii.least <= side || !isLayered(cell, sheet_.disks, wanted, buffer));
}

PowerDiagramRule::RadiusRange PowerDiagramRule::radiiOf(const Cell& cell) const {
    RadiusRange radii;
    for (const DiskIndex index : cell.crossing) {
        radii.least = std::min(radii.least, sheet_.disks[index].radius);
        radii.most = std::max(radii.most, sheet_.disks[index].radius);
    }
    return radii;
}

bool PowerDiagramRule::isNegligible(const Cell& cell, const RadiusRange& radii) const {
    const double scale = std::min(radii.least, sheet_.rings.bounds().longerSide());
    return cell.box.longerSide() <= kNegligibleSide * scale || !cell.canSplit();
}

} // namespace quadcover
