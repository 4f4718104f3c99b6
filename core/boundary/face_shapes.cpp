#include "core/boundary/face_shapes.h"

#include "core/base/job.h"
#include "core/base/message.h"
#include "core/base/option_range.h"
#include "core/boundary/face_polygons.h"
#include "core/boundary/simple_rings.h"
#include "core/geometry/flatten.h"
#include "core/geometry/interval_chain.h"
#include "core/surface/earth/sphere.h"

namespace quadcover {
namespace {

/// Edges are halved until they are nearly straight in longitude and latitude too.
class RingInDegrees {
public:
    RingInDegrees(const Ring& onSheet, const SheetRegion& region, double tolerance)
        : chart_(*region.chart),
          mostBow_(tolerance * std::min(1.0, 100 * boundsOf(onSheet).longerSide())) {
        const Point start = placeOf(onSheet.back(), region.extent.centre().x);
        points.push_back(start);
        forEachEdge(onSheet, [this](Point from, Point to) { addEdge(from, to, 0); });
        if (std::abs(points.back().x - start.x) > 180) {
            refusePole();
        }
        points.pop_back();
    }

    Ring points;

private:
    [[noreturn]] static void refusePole() {
        throw InputError(Message::tr("a boundary reaches or surrounds a pole, where only "
                                     "\"quadcover export\" can make polygons of it")
                             .text());
    }

    [[nodiscard]] Point placeOf(Point onSheet, double nearLongitude) const {
        const Point place = chart_.toScene(onSheet);
        if (90 - std::abs(place.y) < 1e-6) {
            refusePole();
        }
        return {nearLongitude + std::remainder(place.x - nearLongitude, 360), place.y};
    }

    void addEdge(Point from, Point to, int halvings) {
        // Each makes the bow four times smaller, so any that is left by then is rounding.
        constexpr int kMostEdgeHalvings = 20;
        const Point start = points.back();
        const Point end = placeOf(to, start.x);
        const Point bow = placeOf(midpoint(from, to), start.x) - midpoint(start, end);
        if (squaredLength(bow) > mostBow_ * mostBow_ && halvings < kMostEdgeHalvings &&
            squaredLength(to - from) > kTouching * kTouching) {
            addEdge(from, midpoint(from, to), halvings + 1);
            addEdge(midpoint(from, to), to, halvings + 1);
        } else {
            points.push_back(end);
        }
    }

    const Chart& chart_;
    /// In degrees.
    double mostBow_;
};

/// Joins the rings of neighbouring sheets. Their edges along a cut run both ways, and cancel.
class SheetJoiner {
public:
    void add(Ring ring, const SheetRegion& region) {
        std::ranges::transform(ring, ring.begin(),
                               [&](Point point) { return snapped(point, region); });
        const Box& box = region.extent;
        forEachEdge(ring, [&](Point from, Point to) {
            if (!runsAlongSide(from, to, box)) {
                edges_.insert(edges_.end(), from == to ? 0 : 1, Arc::straight(from, to));
            } else if (from.x == to.x) {
                meridians_[from.x].add(from.y, to.y);
            } else {
                parallels_[from.y].add(from.x, to.x);
            }
        });
    }

    [[nodiscard]] std::vector<Ring> rings() && {
        for (const auto& [x, chain] : meridians_) {
            for (const auto& [from, to] : chain.net(0)) {
                edges_.push_back(Arc::straight({x, from}, {x, to}));
            }
        }
        for (const auto& [y, chain] : parallels_) {
            for (const auto& [from, to] : chain.net(0)) {
                edges_.push_back(Arc::straight({from, y}, {to, y}));
            }
        }
        std::vector<Ring> rings;
        for (const Loop& loop : linkLoops(std::move(edges_), 1)) {
            std::ranges::transform(loop, std::back_inserter(rings.emplace_back()), &Arc::from);
        }
        return rings;
    }

private:
    /// On a sheet, a cut is followed only to the sheet's edgeError.
    static Point snapped(Point point, const SheetRegion& region) {
        const auto snap = [](double value, double low, double high, double reach) {
            if (value < low + reach) {
                return low;
            }
            return value > high - reach ? high : value;
        };
        const Box& box = region.extent;
        const double reach = 2 * region.edgeError / kRadiansPerDegree + 100 * kTouching;
        // A sheet that goes all round the earth has no cut along a meridian.
        return {box.width() < 360 ? snap(point.x, box.min.x, box.max.x,
                                         reach / std::cos(point.y * kRadiansPerDegree))
                                  : point.x,
                snap(point.y, box.min.y, box.max.y, reach)};
    }

    std::vector<Arc> edges_;
    std::map<double, IntervalChain> meridians_;
    std::map<double, IntervalChain> parallels_;
};

} // namespace

FaceShaper::FaceShaper(const Region& region, std::span<const Sheet> sheets, double tolerance)
    : sheets_(sheets), tolerance_(tolerance) {
    requireRange("tolerance", tolerance, kFinestArcTolerance, kCoarsestArcTolerance);
    if (ExportChart::suits(sheets)) {
        chart_.emplace(region, sheets.front(), tolerance);
    }
}

Region FaceShaper::shapeOf(std::span<const Face> faces, Job& job) const {
    if (!chart_) {
        return job.collect(faces.size(), 1, 0, [&](std::size_t face, std::size_t /*end*/) {
            return shapeAcrossSheets(faces[face]);
        });
    }
    FacePolygons polygons = polygonsOf(faces, *chart_, job);
    std::ranges::move(polygons.tangled, std::back_inserter(polygons.valid));
    return std::move(polygons.valid);
}

Region FaceShaper::shapeAcrossSheets(const Face& face) const {
    SheetJoiner joiner;
    for (const SheetLoop& part : face) {
        const SheetRegion& region = *sheets_[part.sheet].region;
        joiner.add(
            RingInDegrees(flattened(part.loop, tolerance_, region.rings.bounds().longerSide()),
                          region, tolerance_)
                .points,
            region);
    }
    std::vector<Ring> simple;
    for (const Ring& ring : std::move(joiner).rings()) {
        RingSplitter splitter(simple);
        std::ranges::for_each(ring, [&](Point point) { splitter.add(point, true); });
        splitter.finish();
    }
    return polygonsFromRings(std::move(simple));
}

} // namespace quadcover
