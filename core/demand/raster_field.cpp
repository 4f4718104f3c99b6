#include "core/demand/raster_field.h"

#include "core/base/check.h"

namespace quadcover {

RasterField::RasterField(std::vector<double> xs, std::vector<double> ys, std::vector<double> values)
    : xs_(std::move(xs)), ys_(std::move(ys)), sums_(std::move(values)) {
    QUADCOVER_CHECK(sums_.size() == columns() * rows());
    for (std::size_t i = columns(); i < sums_.size(); ++i) {
        sums_[i] += sums_[i - columns()];
    }
}

double RasterField::densityAt(Point point) const {
    const auto column = static_cast<std::size_t>(intervalOf(xs_, point.x));
    const auto row = static_cast<std::size_t>(intervalOf(ys_, point.y));
    return column < columns() && row < rows()
               ? valueAt(column, row) /
                     ((xs_[column + 1] - xs_[column]) * (ys_[row + 1] - ys_[row]))
               : 0;
}

double RasterField::along(const Conic& curve, Anchor anchor) const {
    using Station = Conic::Station;
    double total = 0;
    const auto addPiece = [&](std::size_t column, std::ptrdiff_t interval, const Station& start,
                              const Station& end) {
        const auto row = static_cast<std::size_t>(std::max<std::ptrdiff_t>(interval, 0));
        const double run = end.point.x - start.point.x;
        double term =
            ((anchor == Anchor::Top ? sumBelow(column, rows()) : 0) - sumBelow(column, row)) * run;
        if (const double value = interval >= 0 && row < rows() ? valueAt(column, row) : 0;
            value != 0) {
            const double rise = ((start.point.y - ys_[row]) + (end.point.y - ys_[row])) / 2;
            term += value / (ys_[row + 1] - ys_[row]) *
                    (curve.segmentArea(start.s, end.s) - rise * run);
        }
        total += term / (xs_[column + 1] - xs_[column]);
    };
    std::ptrdiff_t column = intervalOf(xs_, curve.from().x);
    std::ptrdiff_t row = intervalOf(ys_, curve.from().y);
    curve.forEachMonotonePart([&](const Station& first, const Station& last) {
        cutAtLines(curve, first, last, &Point::x, xs_, column,
                   [&](std::ptrdiff_t strip, const Station& entry, const Station& exit) {
                       if (const auto index = static_cast<std::size_t>(strip); index < columns()) {
                           cutAtLines(
                               curve, entry, exit, &Point::y, ys_, row,
                               [&](std::ptrdiff_t interval, const Station& start,
                                   const Station& end) { addPiece(index, interval, start, end); });
                       } else {
                           row = intervalOf(ys_, exit.point.y);
                       }
                   });
    });
    return total;
}

} // namespace quadcover
