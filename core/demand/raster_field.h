#pragma once

#include "core/demand/density_field.h"

#include <vector>

namespace quadcover {

/// Pixels of one width, in rows of any heights. It takes eight bytes for each.
class RasterField final : public DensityField {
public:
    /// The lines around the columns and the rows ascend. `values` are whole pixels', from the
    /// lowest row up.
    RasterField(std::vector<double> xs, std::vector<double> ys, std::vector<double> values);

    [[nodiscard]] std::size_t columns() const { return xs_.size() - 1; }
    [[nodiscard]] std::size_t rows() const { return ys_.size() - 1; }
    [[nodiscard]] double valueAt(std::size_t column, std::size_t row) const {
        return sumBelow(column, row + 1) - sumBelow(column, row);
    }

    [[nodiscard]] Box bounds() const override {
        return {{xs_.front(), ys_.front()}, {xs_.back(), ys_.back()}};
    }
    [[nodiscard]] double cellSize() const override {
        return std::sqrt(bounds().area() / static_cast<double>(sums_.size()));
    }
    [[nodiscard]] double densityAt(Point point) const override;
    [[nodiscard]] double along(const Conic& curve, Anchor anchor) const override;

private:
    [[nodiscard]] double sumBelow(std::size_t column, std::size_t row) const {
        return row == 0 ? 0 : sums_[(row - 1) * columns() + column];
    }

    std::vector<double> xs_;
    std::vector<double> ys_;
    /// Each pixel's value together with those under it.
    std::vector<double> sums_;
};

} // namespace quadcover
