#include "core/boundary/face_shapes.h"

#include "core/base/job.h"
#include "core/base/message.h"
#include "core/base/option_range.h"
#include "core/boundary/face_polygons.h"
#include "core/geometry/flatten.h"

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
        forEachEdge(onSheet, [this](Point from, Point to) { addEdge(from, to); });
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

    void addEdge(Point from, Point to) {
        const Point start = points.back();
        const Point end = placeOf(to, start.x);
        const Point bow = placeOf(midpoint(from, to), start.x) - midpoint(start, end);
        if (squaredLength(bow) > mostBow_ * mostBow_ &&
            squaredLength(to - from) > kTouching * kTouching) {
            addEdge(from, midpoint(from, to));
            addEdge(midpoint(from, to), to);
        } else {
            points.push_back(end);
        }
    }

    const Chart& chart_;
    /// In degrees.
    double mostBow_;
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
    const auto ringOf = [&](const SheetLoop& part) {
        const SheetRegion& region = *sheets_[part.sheet].region;
        return RingInDegrees(flattened(part.loop, tolerance_, region.rings.bounds().longerSide()),
                             region, tolerance_)
            .points;
    };
    Region polygons;
    std::vector<std::size_t> sheets;
    for (const SheetLoop& part : face) {
        if (part.planarArea > 0) {
            polygons.push_back({ringOf(part)});
            sheets.push_back(part.sheet);
        }
    }
    for (const SheetLoop& part : face) {
        const Ring hole = part.planarArea < 0 ? ringOf(part) : Ring();
        // The smallest outline around it on its sheet.
        Polygon* owner = nullptr;
        for (std::size_t i = 0; i < polygons.size() && hole.size() >= 3; ++i) {
            const std::array outline{RingView{polygons[i].outline, {}}};
            if (sheets[i] == part.sheet &&
                ClippedRegion{outline}.contains(midpoint(hole[0], hole[1])) &&
                (owner == nullptr ||
                 signedArea(polygons[i].outline) < signedArea(owner->outline))) {
                owner = &polygons[i];
            }
        }
        if (owner != nullptr) {
            owner->holes.push_back(hole);
        }
    }
    return polygons;
}

} // namespace quadcover
