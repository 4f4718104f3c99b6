#include "core/boundary/export_chart.h"

#include "core/base/check.h"
#include "core/surface/earth/sphere.h"

#include <algorithm>
#include <cmath>

namespace quadcover {

double exportScale(const Box& bounds, Surface surface) {
    const double largest =
        surface == Surface::Earth
            ? 180
            : std::max({-bounds.min.x, -bounds.min.y, bounds.max.x, bounds.max.y});
    return std::pow(10.0, 13 - std::floor(std::log10(largest)));
}

bool ExportChart::suits(std::span<const Sheet> sheets) {
    if (sheets.size() != 1) {
        return false;
    }
    constexpr Box kClearOfSeams{{-179.999, -89}, {179.999, 89}};
    const Box& extent = sheets.front().region->extent;
    return sheets.front().surface() == Surface::Plane ||
           kClearOfSeams.intersection(extent) == extent;
}

ExportChart::ExportChart(const Region& region, const Sheet& sheet, double tolerance)
    : sheet_(sheet), tolerance_(tolerance),
      scale_(exportScale(sheet.region->extent, sheet.surface())) {
    QUADCOVER_CHECK(suits({&sheet, 1}));
    if (sheet.surface() == Surface::Plane) {
        return;
    }
    const Box& extent = sheet.region->extent;
    anisotropy_ = 1 / std::cos(std::max(-extent.min.y, extent.max.y) * kRadiansPerDegree);
    const auto addRing = [&](const Ring& ring) {
        for (const Point vertex : ring) {
            regionVertices_.push_back({sheet.region->chart->toSheet(vertex), vertex});
        }
    };
    for (const Polygon& polygon : region) {
        addRing(polygon.outline);
        std::ranges::for_each(polygon.holes, addRing);
    }
    std::ranges::sort(regionVertices_, {},
                      [](const RegionVertex& vertex) { return vertex.onSheet.x; });
}

Point ExportChart::rounded(Point inScene) const {
    return {std::round(inScene.x * scale_) / scale_, std::round(inScene.y * scale_) / scale_};
}

Point ExportChart::toScene(Point onSheet) const {
    return rounded(sheet_.region->chart->toScene(onSheet));
}

std::optional<Point> ExportChart::vertexBetween(const Arc& previous, const Arc& arc) const {
    if (sheet_.surface() == Surface::Plane || (!previous.isStraight() && !arc.isStraight())) {
        return toScene(arc.from);
    }
    // Linking may have moved the vertex.
    const Box near = Box::around(arc.from, 2 * kTouching);
    for (auto vertex =
             std::ranges::lower_bound(regionVertices_, near.min.x, {},
                                      [](const RegionVertex& known) { return known.onSheet.x; });
         vertex != regionVertices_.end() && vertex->onSheet.x <= near.max.x; ++vertex) {
        if (near.contains(vertex->onSheet)) {
            return rounded(vertex->inScene);
        }
    }
    return previous.isStraight() && arc.isStraight() ? std::nullopt
                                                     : std::optional(toScene(arc.from));
}

Flattening ExportChart::flatteningOf(const Arc& arc) const {
    const double size = sheet_.rings.bounds().longerSide();
    // An edge of length l bends by up to 0.4 l² × anisotropy in longitude and latitude. That may
    // add a thirtieth of the tolerance.
    const double longestEdge =
        sheet_.surface() == Surface::Earth
            ? std::sqrt(tolerance_ * std::min(arc.radius(), size) / (30 * 0.4 * anisotropy_))
            : Box::kInfinity;
    return {arc, tolerance_, size, longestEdge};
}

} // namespace quadcover
