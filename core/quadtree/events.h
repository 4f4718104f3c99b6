#pragma once

#include "core/geometry/box.h"
#include "core/geometry/chart.h"
#include "core/index/disk_set.h"
#include "quadcover/coverage.h"

#include <cstdint>
#include <memory>
#include <span>

namespace quadcover {

enum class CellKind : std::uint8_t {
    /// In the region and covered throughout, with nothing left to resolve.
    Interior,
    /// Has no point that is in the region and covered.
    Exterior,
    Boundary,
};

inline std::int64_t& countOf(CellCounts& counts, CellKind kind) {
    if (kind == CellKind::Boundary) {
        return counts.boundary;
    }
    return kind == CellKind::Interior ? counts.interior : counts.exterior;
}

/// How a leaf got its area.
enum class LeafRule : std::uint8_t {
    /// An exterior leaf adds nothing.
    None,
    /// A disk holds the cell, so all of the region in it counts.
    Uniform,
    /// Green's theorem along the arcs and segments of one circle.
    Green,
    /// Green's theorem for each of several circles, inside its power cell.
    PowerCells,
    Sampled,
    /// The whole leaf counts as its centre does.
    Centre,
};

struct LeafResult {
    LeafRule rule = LeafRule::None;
    /// What the leaf adds to the covered area, in the scene's unit.
    double area = 0;
    std::int64_t samples = 0;
};

/// Opens the events of one quadtree. A scene has one for each sheet.
struct TreeStart {
    /// Boxes and disks are in this chart's coordinates.
    std::shared_ptr<const Chart> chart;
    const DiskSet& disks;
    Box root;
    std::size_t cellCount = 0;
};

struct ClassifiedCell {
    Box box;
    int depth = 0;
    CellKind kind = CellKind::Exterior;
    /// The disks that hold this cell but not its parent. Those of its ancestors hold it too.
    std::span<const DiskIndex> containing;
    /// The disks whose circles cross the cell, less those that an ancestor found to add nothing.
    std::span<const DiskIndex> crossing;
};

/// Watches a quadtree being built. Cells come depth first, children in the order of Box::quadrant,
/// whatever the number of threads. Each is classified and then either split or evaluated. Spans and
/// references are valid during the call alone.
class QuadtreeObserver {
public:
    virtual ~QuadtreeObserver() = default;

    /// A run with more cells than this reports none of the rest, and still gives its answer.
    [[nodiscard]] virtual std::size_t cellLimit() const { return SIZE_MAX; }

    virtual void treeStarted(const TreeStart& tree) = 0;
    virtual void cellClassified(const ClassifiedCell& cell) = 0;
    virtual void cellSplit(const ClassifiedCell& cell) = 0;
    virtual void leafEvaluated(const ClassifiedCell& cell, const LeafResult& result) = 0;
};

} // namespace quadcover
