#include "ui/map/layers/label_anchor.h"

#include "ui/map/layers/multiplicity_raster.h"

#include <algorithm>

namespace quadcover {

namespace {

/// Chamfer distances to the nearest cell outside, with a border of such cells all round.
class DistanceGrid {
public:
    /// Each cell is two pixels of `raster` wide and one high.
    DistanceGrid(const MultiplicityRaster& raster, int columns, int rows,
                 const std::function<bool(QPointF)>& isTaken)
        : stride_(static_cast<std::size_t>(columns) + 2),
          distances_(stride_ * (static_cast<std::size_t>(rows) + 2)) {
        for (int y = 0; y < rows; ++y) {
            const std::span<const std::int32_t> row = raster.row(y);
            for (std::size_t x = 0; x + 2 < stride_; ++x) {
                const bool isInShape = row[2 * x] + row[2 * x + 1] > MultiplicityRaster::kOne;
                const bool isInside =
                    isInShape && !isTaken({static_cast<double>(x) + 0.5, y + 0.5});
                cellsOfShape_ += isInShape ? 1 : 0;
                freeCells_ += isInside ? 1 : 0;
                distances_[static_cast<std::size_t>(y + 1) * stride_ + x + 1] =
                    isInside ? std::numeric_limits<int>::max() : 0;
            }
        }
        std::vector<int>& d = distances_;
        for (std::size_t i = stride_ + 1; i + stride_ + 1 < d.size(); ++i) {
            d[i] = d[i] == 0 ? 0
                             : std::min({d[i - 1] + 3, d[i - stride_] + 3, d[i - stride_ - 1] + 4,
                                         d[i - stride_ + 1] + 4});
        }
        for (std::size_t i = d.size() - stride_ - 2; i > stride_; --i) {
            d[i] = std::min({d[i], d[i + 1] + 3, d[i + stride_] + 3, d[i + stride_ - 1] + 4,
                             d[i + stride_ + 1] + 4});
        }
    }

    /// In cells. Along a ridge of equal distances it takes the middle.
    [[nodiscard]] std::optional<LabelAnchor> deepest() const {
        const int most = std::ranges::max(distances_);
        // A name on a scrap of the shape would seem to be the name of that scrap.
        if (most == 0 || 4 * freeCells_ < cellsOfShape_) {
            return std::nullopt;
        }
        std::vector<std::size_t> ridge;
        for (std::size_t i = 0; i < distances_.size(); ++i) {
            if (distances_[i] == most) {
                ridge.push_back(i);
            }
        }
        const std::size_t cell = ridge[ridge.size() / 2];
        std::size_t left = cell;
        std::size_t right = cell;
        while (distances_[left - 1] > 0) {
            --left;
        }
        while (distances_[right + 1] > 0) {
            ++right;
        }
        // In a narrow shape the middle of the row leaves the most room.
        constexpr std::size_t kNarrow = 16;
        const double column = right - left < kNarrow
                                  ? static_cast<double>(left % stride_ + right % stride_) / 2
                                  : static_cast<double>(cell % stride_);
        std::size_t height = 1;
        for (std::size_t i = cell - stride_; distances_[i] > 0; i -= stride_) {
            ++height;
        }
        for (std::size_t i = cell + stride_; distances_[i] > 0; i += stride_) {
            ++height;
        }
        const std::size_t row = cell / stride_;
        return LabelAnchor{{column - 0.5, static_cast<double>(row) - 0.5},
                           static_cast<double>(right - left + 1),
                           static_cast<double>(height)};
    }

private:
    std::size_t stride_;
    std::vector<int> distances_;
    int cellsOfShape_ = 0;
    int freeCells_ = 0;
};

} // namespace

std::optional<LabelAnchor> labelAnchor(const RingSet& onMap, const Camera& camera, double line,
                                       const std::function<bool(QPointF)>& isTaken) {
    const Box seen = onMap.bounds().intersection(camera.window(-line));
    if (!seen.hasArea() || seen.width() * camera.scale < 1.5 * line ||
        seen.height() * camera.scale < 0.7 * line) {
        return std::nullopt;
    }
    const double step = line / 4;
    const int columns = 1 + static_cast<int>(seen.width() * camera.scale / (2 * step));
    const int rows = 1 + static_cast<int>(seen.height() * camera.scale / step);
    const Camera coarse{seen.centre(), camera.scale / step, {2 * columns, rows}};
    MultiplicityRaster raster;
    raster.start(coarse, 1);
    raster.add(onMap);
    raster.finish();
    const auto onScreen = [&](QPointF cell) {
        return camera.toScreen(coarse.toMap({2 * cell.x(), cell.y()}));
    };
    const std::optional<LabelAnchor> cell = DistanceGrid(raster, columns, rows, [&](QPointF place) {
                                                return isTaken && isTaken(onScreen(place));
                                            }).deepest();
    if (!cell) {
        return std::nullopt;
    }
    return LabelAnchor{onScreen(cell->centre), 2 * step * cell->width, step * cell->height};
}

} // namespace quadcover
