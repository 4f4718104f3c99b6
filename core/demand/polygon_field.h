#pragma once

#include "core/demand/density_field.h"
#include "core/geometry/rings.h"

#include <vector>

namespace quadcover {

/// Polygons, each of one density, cut into columns and those into cells of a few edges.
///
/// In a column, P(x, y) is the density summed from its left side, and M(y) its demand under y. A
/// piece of curve adds ∫ P dy - [ξ M], where ξ runs from 0 to 1 across the column. No curve is ever
/// classified as inside or outside a polygon, so a region may share edges with them.
class PolygonField final : public DensityField {
public:
    struct Shape {
        RingSet rings;
        double density = 0;
    };

    /// There is at least one, and each has some area.
    explicit PolygonField(std::span<const Shape> shapes);

    [[nodiscard]] Box bounds() const override { return bounds_; }
    [[nodiscard]] double cellSize() const override { return cellSize_; }
    [[nodiscard]] double densityAt(Point point) const override;
    [[nodiscard]] double along(const Conic& curve, Anchor anchor) const override;

private:
    struct Edge {
        Point low;
        Point high;
        /// How much denser it is on the right.
        double step = 0;

        [[nodiscard]] double xAt(double y) const {
            return low.x + (y - low.y) / (high.y - low.y) * (high.x - low.x);
        }
        /// The step times the area between the edge and a part of a curve, where that runs on its
        /// right.
        [[nodiscard]] double along(const Conic& curve, Conic::Station start,
                                   Conic::Station end) const;
    };

    struct Column {
        Column(const Box& box, const std::vector<Edge>& edges);

        /// M(y), for a y in the given interval of `ys`.
        [[nodiscard]] double sumBelow(std::ptrdiff_t row, double y) const;
        [[nodiscard]] double along(const Conic& curve, const Conic::Station& entry,
                                   const Conic::Station& exit, Anchor anchor) const;

        double left;
        double right;
        std::vector<double> ys;
        /// The edges of each cell, and the demand under each line of `ys`.
        std::vector<std::vector<Edge>> cells;
        std::vector<double> sums{0};
    };

    [[nodiscard]] static std::vector<Edge> edgesIn(const Box& box, std::span<const Shape> shapes);

    Box bounds_;
    double cellSize_ = 0;
    std::vector<double> xs_;
    std::vector<Column> columns_;
};

} // namespace quadcover
