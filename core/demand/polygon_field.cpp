#include "core/demand/polygon_field.h"

#include "core/base/compensated_sum.h"
#include "core/geometry/clipped_region.h"

#include <map>

namespace quadcover {

namespace {

constexpr std::size_t kEdgesOfCell = 8;

/// From `first` to `last`, with about `spacing` of the values between each two.
std::vector<double> linesAmong(std::vector<double> values, std::size_t spacing, double first,
                               double last) {
    std::ranges::sort(values);
    std::vector<double> lines{first};
    // Narrower than this, a column would lose digits.
    const double least = 1e-9 * (last - first);
    for (std::size_t i = spacing; i < values.size(); i += spacing) {
        if (values[i] > lines.back() + least && values[i] < last - least) {
            lines.push_back(values[i]);
        }
    }
    lines.push_back(last);
    return lines;
}

} // namespace

PolygonField::PolygonField(std::span<const Shape> shapes) {
    std::vector<double> xs;
    std::vector<double> sizes;
    for (const Shape& shape : shapes) {
        bounds_.include(shape.rings.bounds());
        sizes.push_back(std::sqrt(shape.rings.bounds().area()));
        for (const RingView& ring : shape.rings.views()) {
            std::ranges::transform(ring.points, std::back_inserter(xs), &Point::x);
        }
    }
    std::ranges::sort(sizes);
    cellSize_ = sizes[sizes.size() / 2] / 2;
    const auto spacing =
        static_cast<std::size_t>(std::sqrt(static_cast<double>(kEdgesOfCell * xs.size())));
    xs_ = linesAmong(std::move(xs), spacing, bounds_.min.x, bounds_.max.x);
    for (std::size_t i = 1; i < xs_.size(); ++i) {
        const Box box{{xs_[i - 1], bounds_.min.y}, {xs_[i], bounds_.max.y}};
        columns_.emplace_back(box, edgesIn(box, shapes));
    }
}

std::vector<PolygonField::Edge> PolygonField::edgesIn(const Box& box,
                                                      std::span<const Shape> shapes) {
    std::vector<Edge> edges;
    // Clipping leaves many long edges on the left side, most of which cancel.
    std::map<double, CompensatedSum> changesOnLeft;
    const auto add = [&](Point from, Point to, double density) {
        if (from.x == box.min.x && to.x == box.min.x) {
            changesOnLeft[to.y].add(density);
            changesOnLeft[from.y].add(-density);
        } else if (from.y != to.y && std::min(from.x, to.x) < box.max.x) {
            edges.push_back(from.y > to.y ? Edge{to, from, density} : Edge{from, to, -density});
        }
    };
    Arena arena;
    for (const Shape& shape : shapes) {
        if (shape.rings.bounds().meets(box)) {
            const Arena::Scope scope(arena);
            const ClippedRegion part = clipToBox(shape.rings.views(), box, arena);
            add({box.min.x, box.max.y}, box.min, part.winding * shape.density);
            for (const RingView& ring : part.rings) {
                forEachEdge(ring.points,
                            [&](Point from, Point to) { add(from, to, shape.density); });
            }
        }
    }
    CompensatedSum density;
    for (double low = box.min.y; const auto& [y, change] : changesOnLeft) {
        if (density.value() != 0) {
            edges.push_back({{box.min.x, low}, {box.min.x, y}, density.value()});
        }
        density.add(change);
        low = y;
    }
    return edges;
}

PolygonField::Column::Column(const Box& box, const std::vector<Edge>& edges)
    : left(box.min.x), right(box.max.x) {
    std::vector<double> ends;
    for (const Edge& edge : edges) {
        ends.insert(ends.end(), {edge.low.y, edge.high.y});
    }
    ys = linesAmong(std::move(ends), 2 * kEdgesOfCell, box.min.y, box.max.y);
    cells.resize(ys.size() - 1);
    for (const Edge& edge : edges) {
        for (auto row =
                 static_cast<std::size_t>(std::max<std::ptrdiff_t>(intervalOf(ys, edge.low.y), 0));
             row < cells.size() && ys[row] < edge.high.y; ++row) {
            cells[row].push_back(edge);
        }
    }
    for (std::size_t row = 0; row < cells.size(); ++row) {
        sums.push_back(sumBelow(static_cast<std::ptrdiff_t>(row), ys[row + 1]));
    }
}

double PolygonField::Column::sumBelow(std::ptrdiff_t row, double y) const {
    const auto cell = static_cast<std::size_t>(row);
    if (cell >= cells.size()) {
        return row < 0 ? 0 : sums.back();
    }
    double sum = 0;
    for (const Edge& edge : cells[cell]) {
        const double low = std::max(edge.low.y, ys[cell]);
        if (const double high = std::min(edge.high.y, y); high > low) {
            sum += edge.step * (high - low) * (right - edge.xAt((low + high) / 2));
        }
    }
    return sums[cell] + sum;
}

double PolygonField::Edge::along(const Conic& curve, Conic::Station start,
                                 Conic::Station end) const {
    const auto [bottom, top] = std::minmax(start.point.y, end.point.y);
    if (top <= low.y || bottom >= high.y ||
        std::max(start.point.x, end.point.x) <= std::min(low.x, high.x)) {
        return 0;
    }
    const auto within = [&, first = start, last = end](const Conic::Station& station) {
        const double y = std::clamp(station.point.y, low.y, high.y);
        return y == station.point.y ? station : curve.crossing(&Point::y, y, first, last);
    };
    start = within(start);
    end = within(end);
    const auto distanceAt = [this](Point point) {
        return point.x - xAt(std::clamp(point.y, low.y, high.y));
    };
    double area = 0;
    const auto addUpTo = [&](const Conic::Station& next) {
        const double rise = next.point.y - start.point.y;
        const double part = (distanceAt(start.point) + distanceAt(next.point)) / 2 * rise +
                            curve.segmentArea(start.s, next.s);
        // The part keeps to one side of the edge, and its sign tells which.
        area += part * rise > 0 ? part : 0;
        start = next;
    };
    for (const double s : curve.crossingsOfLine(low, {high.y - low.y, low.x - high.x})) {
        if (s > start.s && s < end.s) {
            addUpTo({s, curve.at(s)});
        }
    }
    addUpTo(end);
    return step * area;
}

double PolygonField::Column::along(const Conic& curve, const Conic::Station& entry,
                                   const Conic::Station& exit, Anchor anchor) const {
    std::ptrdiff_t row = intervalOf(ys, entry.point.y);
    const auto potentialAt = [&](Point point) {
        return point.x == left
                   ? 0
                   : (point.x - left) / (right - left) *
                         (sumBelow(row, point.y) - (anchor == Anchor::Top ? sums.back() : 0));
    };
    double total = potentialAt(entry.point);
    cutAtLines(curve, entry, exit, &Point::y, ys, row,
               [&](std::ptrdiff_t cell, const Conic::Station& start, const Conic::Station& end) {
                   if (const auto index = static_cast<std::size_t>(cell); index < cells.size()) {
                       for (const Edge& edge : cells[index]) {
                           total += edge.along(curve, start, end);
                       }
                   }
               });
    return total - potentialAt(exit.point);
}

double PolygonField::along(const Conic& curve, Anchor anchor) const {
    double total = 0;
    std::ptrdiff_t column = intervalOf(xs_, curve.from().x);
    curve.forEachMonotonePart([&](const Conic::Station& first, const Conic::Station& last) {
        cutAtLines(
            curve, first, last, &Point::x, xs_, column,
            [&](std::ptrdiff_t strip, const Conic::Station& entry, const Conic::Station& exit) {
                const auto index = static_cast<std::size_t>(strip);
                total +=
                    index < columns_.size() ? columns_[index].along(curve, entry, exit, anchor) : 0;
            });
    });
    return total;
}

double PolygonField::densityAt(Point point) const {
    const auto column = static_cast<std::size_t>(intervalOf(xs_, point.x));
    const std::size_t row = column < columns_.size()
                                ? static_cast<std::size_t>(intervalOf(columns_[column].ys, point.y))
                                : 0;
    if (column >= columns_.size() || row >= columns_[column].cells.size()) {
        return 0;
    }
    double density = 0;
    double magnitude = 0;
    for (const Edge& edge : columns_[column].cells[row]) {
        if (edge.low.y <= point.y && point.y < edge.high.y && edge.xAt(point.y) <= point.x) {
            density += edge.step;
            magnitude += std::abs(edge.step);
        }
    }
    constexpr double kRounding = 1e-12;
    return density > kRounding * magnitude ? density : 0;
}

} // namespace quadcover
