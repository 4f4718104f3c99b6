#include "core/index/region_rows.h"

#include <algorithm>

namespace quadcover {

RegionRows::RegionRows(std::span<const RingView> rings) : bands_(1) {
    std::vector<Edge> edges;
    double totalRise = 0;
    for (const RingView& ring : rings) {
        bounds_.include(ring.bounds);
        forEachEdge(ring.points, [&](Point a, Point b) {
            if (a.y != b.y) {
                edges.push_back({a.y < b.y ? a : b, std::max(a.y, b.y), (b.x - a.x) / (b.y - a.y),
                                 a.y < b.y ? 1 : -1});
                totalRise += edges.back().highY - edges.back().low.y;
            }
        });
    }
    if (edges.empty()) {
        return;
    }
    // As many bands as put the average edge in three, however long the edges are.
    bandsPerUnit_ = 2 * static_cast<double>(edges.size()) / totalRise;
    bandsPerUnit_ =
        std::min(bandsPerUnit_, 4 * static_cast<double>(edges.size()) / bounds_.height());
    bands_.resize(1 + static_cast<std::size_t>(bandsPerUnit_ * bounds_.height()));
    for (const Edge& edge : edges) {
        for (std::size_t band = bandOf(edge.low.y); band <= bandOf(edge.highY); ++band) {
            bands_[band].push_back(edge);
        }
    }
}

std::size_t RegionRows::bandOf(double y) const {
    const double band = bands_.size() > 1 ? (y - bounds_.min.y) * bandsPerUnit_ : 0;
    return static_cast<std::size_t>(std::clamp(band, 0.0, static_cast<double>(bands_.size() - 1)));
}

int RegionRows::windingAt(Point point) const {
    int winding = 0;
    for (const Edge& edge : bands_[bandOf(point.y)]) {
        winding += edge.spans(point.y) && point.x < edge.xAt(point.y) ? edge.direction : 0;
    }
    return winding;
}

void RegionRows::crossings(double y, std::vector<double>& xs) const {
    xs.clear();
    for (const Edge& edge : bands_[bandOf(y)]) {
        if (edge.spans(y)) {
            xs.push_back(edge.xAt(y));
        }
    }
    std::ranges::sort(xs);
}

Point interiorPoint(const RingSet& rings) {
    const RegionRows rows(rings.views());
    Point best = rings.bounds().centre();
    double widest = 0;
    for (const double height : kOffLatticeFractions) {
        const double y = rings.bounds().min.y + height * rings.bounds().height();
        std::vector<double> xs;
        rows.crossings(y, xs);
        for (std::size_t i = 1; i < xs.size(); i += 2) {
            if (xs[i] - xs[i - 1] > widest) {
                widest = xs[i] - xs[i - 1];
                best = {(xs[i - 1] + xs[i]) / 2, y};
            }
        }
    }
    return best;
}

} // namespace quadcover
