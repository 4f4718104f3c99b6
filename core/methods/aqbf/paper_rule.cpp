#include "core/methods/aqbf/paper_rule.h"

#include "core/geometry/diameter.h"

#include <algorithm>
#include <cmath>

namespace quadcover {
namespace {

/// Whether a disk whose circle crosses the cell covers any of the region in it.
bool coversSomeRegion(const Disk& disk, const Cell& cell) {
    for (const RingView& ring : cell.region.rings) {
        Point previous = ring.points.back();
        for (const Point point : ring.points) {
            if (!runsAlongSide(previous, point, cell.box) && reachesEdge(disk, previous, point)) {
                return true;
            }
            previous = point;
        }
    }
    // With no edge in it, the disk's part of the cell is all region or none.
    const Integrator plain;
    const double inCell = plain.areaInDisk({{}, 1}, cell.box, disk);
    return inCell > 0 && plain.areaInDisk(cell.region, cell.box, disk) > inCell / 2;
}

} // namespace

PaperRule::PaperRule(const Sheet& sheet, const Options& options)
    : sheet_(sheet), options_(options), diameter_(diameter(sheet.rings.views())),
      leafSide_(std::sqrt(options.epsilon) * diameter_) {}

Box PaperRule::root() const {
    Box bounds = sheet_.rings.bounds();
    for (const Disk& disk : sheet_.disks.all()) {
        if (overlap(disk, sheet_.rings.bounds()) == Overlap::Crosses) {
            bounds.include(Box::around(disk.centre, disk.radius));
        }
    }
    return bounds.enclosingSquare();
}

CellKind PaperRule::kindOf(const Cell& cell) const {
    if (cell.region.isEmpty()) {
        return CellKind::Exterior;
    }
    if (cell.multiplicity > 0) {
        const bool isUncrossed = cell.region.fillsBox() && cell.crossing.empty();
        return isUncrossed ? CellKind::Interior : CellKind::Boundary;
    }
    const bool isMet = std::ranges::any_of(cell.crossing, [&](DiskIndex index) {
        return cell.region.fillsBox() || coversSomeRegion(sheet_.disks[index], cell);
    });
    return isMet ? CellKind::Boundary : CellKind::Exterior;
}

bool PaperRule::isSmallEnough(const Cell& cell) const {
    const Measure* measure = sheet_.integrator.measure();
    const bool needsDensity =
        measure != nullptr && cell.multiplicity == 0 && cell.crossing.size() > 1;
    const double side = cell.box.longerSide();
    return side <= leafSide_ && (!needsDensity || side <= measure->smoothSpan(cell.box.centre()));
}

// Algorithm 1, adaptive partitioning. With U the union of the disks, a cell E is
//
//     exterior  if E ∩ P ∩ U is empty,
//     interior  if E ⊂ P ∩ U and no circle crosses it,
//     boundary  otherwise, and is then split while its side exceeds δ = √ε L.
Classification PaperRule::classify(Cell& cell, Arena& /*arena*/) const {
    const CellKind kind = kindOf(cell);
    return {kind, kind == CellKind::Boundary && !isSmallEnough(cell) && cell.canSplit()};
}

// Algorithm 2, the area of a leaf E:
//
//     |P ∩ E|                   if a disk contains E,
//     ½ ∮ (x dy - y dx)         around P ∩ E ∩ C, if the circle of one disk C crosses E,
//     |E| × hits / N_sub        if several do; see sampleCount, and sampler.h.
LeafResult PaperRule::evaluate(const Cell& cell, Result& result, Arena& /*arena*/) const {
    LeafResult leaf;
    if (cell.multiplicity > 0) {
        leaf = {LeafRule::Uniform, sheet_.integrator.area(cell.region, cell.box)};
    } else if (cell.crossing.size() == 1) {
        const Disk& disk = sheet_.disks[cell.crossing.front()];
        leaf = {LeafRule::Green, sheet_.integrator.areaInDisk(cell.region, cell.box, disk)};
    } else {
        result.sampled.emplace_back(cell);
        return {LeafRule::Sampled};
    }
    result.analytic.addArea(0, 1, leaf.area);
    return leaf;
}

bool PaperRule::isWorthForking(const Cell& cell) const {
    return isWorthForkingDownTo(leafSide_, cell);
}

// N_sub = max(N_min, ⌈C m κ A / ε²⌉), for m circles of total curvature κ in a cell of area A.
SampleCount PaperRule::sampleCount(const Box& cell, std::span<const DiskIndex> crossing) const {
    const auto circles = static_cast<double>(crossing.size());
    double curvature = 0;
    for (const DiskIndex index : crossing) {
        curvature += diameter_ / sheet_.disks[index].radius;
    }
    const double area = cell.area() / (diameter_ * diameter_);
    const double epsilon = options_.sampleEpsilon.value_or(options_.epsilon);
    const double guided =
        std::ceil(options_.constant * circles * curvature * area / (epsilon * epsilon));
    return {circles, curvature, area, epsilon,
            std::max(static_cast<double>(options_.minSamples), guided)};
}

} // namespace quadcover
