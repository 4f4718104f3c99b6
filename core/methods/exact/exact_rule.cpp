#include "core/methods/exact/exact_rule.h"

#include "core/methods/exact/power_cells.h"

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
std::size_t weightOf(std::size_t circles, const Piece& piece) {
    return circles + piece.vertexCount() / 16;
}

} // namespace

ExactRule::ExactRule(const Sheet& sheet, int levels)
    : sheet_(sheet), levels_(levels),
      isLarge_(weightOf(sheet.disks.size() * static_cast<std::size_t>(levels),
                        {sheet.rings.views()}) > 2000) {}

TreeRule::Verdict ExactRule::classify(Cell& cell, Arena& arena) const {
    if (cell.piece.isEmpty() || (cell.cover == 0 && cell.crossing.empty())) {
        return {CellKind::Exterior};
    }
    if (isUniform(cell)) {
        return {cell.piece.fillsBox() ? CellKind::Interior : CellKind::Boundary};
    }
    return {CellKind::Boundary, needsSplit(cell, arena)};
}

Settlement ExactRule::settle(const Cell& cell, Tally& tally, Arena& arena) const {
    if (isUniform(cell)) {
        return {LeafRule::Uniform, addUniform(cell, cell.cover, tally)};
    }
    if (isSpeck(cell)) {
        return {LeafRule::Centre, addUniform(cell, coverAtCentre(cell), tally)};
    }
    double area = addUniform(cell, cell.cover, tally);
    forEachRankedPart(cell, sheet_, levels_, arena, [&](const RankedPart& part) {
        tally.addArea(part.below, part.below + sheet_.disks.copies(part.disk), part.area);
        area += part.below == 0 ? part.area : 0;
    });
    return {cell.crossing.size() == 1 ? LeafRule::Green : LeafRule::PowerCells, area};
}

bool ExactRule::isHeavy(const Cell& cell) const {
    return isLarge_ && weightOf(cell.crossing.size(), cell.piece) > 256;
}

bool ExactRule::isSpeck(const Cell& cell) const {
    return cell.crossing.size() > kLeafCircles && isNegligible(cell, radiiOf(cell));
}

bool ExactRule::needsSplit(Cell& cell, Arena& arena) const {
    if (cell.crossing.size() == 1) {
        return false;
    }
    const bool hasLongCoast = cell.piece.vertexCount() > kLeafVertices;
    if (cell.crossing.size() <= kLeafCircles && !hasLongCoast) {
        return false;
    }
    const RadiusRange radii = radiiOf(cell);
    const double side = cell.box.longerSide();
    const int wanted = levels_ - cell.cover;
    if (radii.most > side / 2) {
        dropOutranked(cell, sheet_.disks, wanted, arena);
    }
    if (cell.crossing.size() <= kLeafCircles) {
        return hasLongCoast && radii.least < side && cell.canSplit();
    }
    std::array<Rivals::Line, kLeafCircles> room;
    return !isNegligible(cell, radii) &&
           (radii.least <= side || !isLayered(cell, sheet_.disks, wanted, room));
}

ExactRule::RadiusRange ExactRule::radiiOf(const Cell& cell) const {
    RadiusRange radii;
    for (const DiskIndex index : cell.crossing) {
        radii.least = std::min(radii.least, sheet_.disks[index].radius);
        radii.most = std::max(radii.most, sheet_.disks[index].radius);
    }
    return radii;
}

bool ExactRule::isNegligible(const Cell& cell, const RadiusRange& radii) const {
    const double scale = std::min(radii.least, sheet_.rings.bounds().longerSide());
    return cell.box.longerSide() <= kNegligibleSide * scale || !cell.canSplit();
}

int ExactRule::coverAtCentre(const Cell& cell) const {
    int cover = cell.cover;
    for (const DiskIndex index : cell.crossing) {
        if (power(sheet_.disks[index], cell.box.centre()) < 0) {
            cover += sheet_.disks.copies(index);
        }
    }
    return cover;
}

double ExactRule::addUniform(const Cell& cell, int cover, Tally& tally) const {
    if (cover == 0) {
        return 0;
    }
    const double area = sheet_.integrator.area(cell.piece, cell.box);
    tally.addArea(0, cover, area);
    return area;
}

} // namespace quadcover
