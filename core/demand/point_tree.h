#pragma once

#include "core/surface/earth/sphere.h"
#include "quadcover/scene.h"

#include <span>

namespace quadcover {

/// A k-d tree over points of demand. Neighbours stand together, so the points in a disk are a few
/// ranges of the list. Distances on the earth are geodesic.
class PointTree {
public:
    PointTree(Surface surface, std::vector<DemandPoint> points);

    [[nodiscard]] Surface surface() const { return surface_; }
    [[nodiscard]] const std::vector<DemandPoint>& points() const { return points_; }
    [[nodiscard]] double total() const { return sumsBefore_.back(); }

    struct Range {
        std::uint32_t first = 0;
        std::uint32_t end = 0;
    };
    /// Ascending. A disk of no radius holds nothing.
    [[nodiscard]] std::vector<Range> rangesIn(const Disk& disk) const;
    [[nodiscard]] double demandIn(const Disk& disk) const;

    /// For each point, how many of the disks hold it.
    [[nodiscard]] std::vector<int> multiplicities(std::span<const Disk> disks) const;

private:
    struct Node {
        Vector3 least;
        Vector3 most;
    };
    struct Query;

    void build(std::size_t node, Range range, std::span<std::pair<Vector3, DemandPoint>> entries);
    void search(std::size_t node, Range range, Query& query) const;

    Surface surface_;
    std::vector<DemandPoint> points_;
    /// In km from the earth's centre, or on the plane with z = 0.
    std::vector<Vector3> positions_;
    std::vector<double> sumsBefore_{0};
    /// Node i has the children 2i + 1 and 2i + 2, each with half of its range.
    std::vector<Node> nodes_;
};

} // namespace quadcover
