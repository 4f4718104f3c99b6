#include "core/io/export/polygons.h"

#include "core/boundary/face_polygons.h"
#include "core/index/region_rows.h"
#include "core/io/export/scene_lines.h"
#include "core/io/export/seam_lines.h"
#include "core/io/shapes/geos.h"
#include "core/io/shapes/repair.h"
#include "core/surface/flat_scene.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <map>
#include <utility>

namespace quadcover {
namespace {

/// A ring across a seam may wind round a pole or pass the antimeridian. So its `lines`, in
/// longitude and latitude, only cut `window` into polygons, and each is kept or dropped by a point
/// inside it.
Region polygonsInside(const RingSet& rings, const std::vector<Ring>& lines, const Chart& chart,
                      const Region& window) {
    if (rings.views().empty() || window.empty()) {
        return {};
    }
    const Geos geos;
    std::vector<Geos::Geometry> cuts;
    cuts.push_back(geos.own(GEOSBoundary_r(geos.context(), geos.multiPolygon(window).get())));
    std::ranges::transform(lines, std::back_inserter(cuts),
                           [&](const Ring& line) { return geos.line(line); });
    const Geos::Geometry noded = geos.own(GEOSUnaryUnionPrec_r(
        geos.context(), geos.collect(std::move(cuts)).get(), 1 / exportScale({}, Surface::Earth)));
    const GEOSGeometry* edges = noded.get();
    Region polygons = geos.regionOf(*geos.own(GEOSPolygonize_r(geos.context(), &edges, 1)));

    const RingSet windowRings(window);
    const RegionRows inWindow(windowRings.views());
    const RegionRows inRings(rings.views());
    std::erase_if(polygons, [&](const Polygon& polygon) {
        const Point probe = interiorPoint(RingSet(Region{polygon}));
        // Edges that stand for arcs cross each other in a cusp, and leave a sliver that winds
        // backwards.
        return !inWindow.contains(probe) || inRings.windingAt(chart.toSheet(probe)) <= 0;
    });
    return polygons;
}

/// The union of valid polygons, rounded for export.
Region roundedUnion(const Region& polygons, Surface surface) {
    const Geos geos;
    return geos.regionOf(
        *geos.own(GEOSUnaryUnionPrec_r(geos.context(), geos.multiPolygon(polygons).get(),
                                       1 / exportScale(boundsOf(polygons), surface))));
}

/// Polygons that share a side, as those of two sheets do, are no valid whole until they are joined.
Region joinedAlongSeams(Region polygons) {
    const Geos geos;
    if (GEOSisValid_r(geos.context(), geos.multiPolygon(polygons).get()) == 1) {
        return polygons;
    }
    return roundedUnion(polygons, Surface::Earth);
}

} // namespace

PolygonBuilder::PolygonBuilder(const Region& region, std::span<const Sheet> sheets,
                               double tolerance)
    : sheets_(sheets), tolerance_(tolerance) {
    if (ExportChart::suits(sheets)) {
        chart_.emplace(region, sheets.front(), tolerance);
    }
}

Region PolygonBuilder::polygonsOf(std::span<const Face> faces, Job& job) const {
    if (!chart_) {
        return joinedAlongSeams(
            job.collect(faces.size(), 1, 0, [&](std::size_t face, std::size_t /*end*/) {
                return polygonized(faces[face]);
            }));
    }
    FacePolygons polygons = quadcover::polygonsOf(faces, *chart_, job);
    if (const Region repaired = repairRegion(std::move(polygons.tangled)).region;
        !repaired.empty()) {
        std::ranges::move(roundedUnion(repaired, sheets_.front().surface()),
                          std::back_inserter(polygons.valid));
    }
    return std::move(polygons.valid);
}

Region PolygonBuilder::polygonized(const Face& face) const {
    // An arc's edges are about √(6 tolerance) radii long, so this adds a thirtieth of the
    // tolerance.
    const double bend = std::sqrt(tolerance_ / 6) / 30;
    std::map<std::size_t, std::pair<RingSet, std::vector<Ring>>> bySheet;
    for (const SheetLoop& part : face) {
        const SheetRegion& region = *sheets_[part.sheet].region;
        auto& [rings, lines] = bySheet[part.sheet];
        rings.add(flattened(part.loop, tolerance_, region.rings.bounds().longerSide()));
        std::ranges::move(linesOnEarth(part.loop, region, tolerance_, bend),
                          std::back_inserter(lines));
    }
    Region polygons;
    for (const auto& [sheet, curves] : bySheet) {
        std::ranges::move(polygonsInside(curves.first, curves.second, *sheets_[sheet].region->chart,
                                         {{ringAround(Box::world())}}),
                          std::back_inserter(polygons));
    }
    return polygons;
}

Region polygonsIn(MultiplicityRange range, const PreparedScene& scene, double tolerance,
                  const RunControl& control) {
    Job job(control, 0);
    const std::shared_ptr<const Sheets> sheets =
        FlatScene::of(scene).sheets(job, kApproximateCircleTolerance);
    return PolygonBuilder(scene.region(), *sheets, tolerance)
        .polygonsOf(SceneArrangement(*sheets, range.levels(), job, 1).facesIn(range, job), job);
}

Region cellPolygons(const Box& cell, const Sheet& sheet, bool isOneOfSeveral) {
    constexpr double kBend = 1e-4;
    const Chart& chart = *sheet.region->chart;
    const Box extent = isOneOfSeveral ? sheet.region->extent : Box::world();
    std::vector<Ring> lines = linesInScene(ringAround(cell), chart, sheet.surface(), kBend);
    const Box bounds = boundsOf(lines.front());
    if (sheet.surface() == Surface::Plane ||
        (lines.size() == 1 && extent.intersection(bounds) == bounds &&
         !cell.contains(chart.toSheet({0, 90})))) {
        lines.front().pop_back();
        return {{std::move(lines.front())}};
    }
    const Region window{{ringAround(extent)}};
    const bool isWithinOneTurn = Box::world().intersection(extent) == extent;
    return joinedAlongSeams(
        polygonsInside(RingSet(Region{{ringAround(cell)}}), lines, chart,
                       isWithinOneTurn ? window : foldedOntoOneTurn(window, extent)));
}

} // namespace quadcover
