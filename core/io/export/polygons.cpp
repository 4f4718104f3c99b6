// Rings on a sheet may touch, cross, wind round a pole or pass the antimeridian. So they are only
// used to cut the ground into faces, and each face is then kept or dropped by a point inside it.

#include "core/io/export/polygons.h"

#include "core/analysis/band_outline.h"
#include "core/geometry/outline_rings.h"
#include "core/geometry/region_rows.h"
#include "core/io/export/gap_lines.h"
#include "core/io/export/scene_lines.h"
#include "core/io/shapes/geos.h"
#include "core/io/shapes/repair.h"

#include <cmath>

namespace quadcover {
namespace {

/// An arc's edges are about √(6 tolerance) radii long, so this adds a thirtieth of the tolerance.
double bendFor(double tolerance) {
    return std::sqrt(tolerance / 6) / 30;
}

double gridFor(const Region& region, Surface surface) {
    const Box bounds = boundsOf(region);
    const double largest =
        surface == Surface::Earth
            ? 180
            : std::max({-bounds.min.x, -bounds.min.y, bounds.max.x, bounds.max.y});
    return std::pow(10.0, std::floor(std::log10(largest)) - 13);
}

std::vector<Ring> linesOf(const std::vector<Ring>& rings, const Chart& chart, Surface surface,
                          double bend) {
    std::vector<Ring> lines;
    for (const Ring& ring : rings) {
        std::ranges::move(linesInScene(ring, chart, surface, bend), std::back_inserter(lines));
    }
    return lines;
}

/// `cuts` are the rings in the scene's coordinates.
Region facesInside(const std::vector<Ring>& rings, const std::vector<Ring>& cuts,
                   const Chart& chart, const Region& ground, Surface surface) {
    if (rings.empty() || ground.empty()) {
        return {};
    }
    const Geos geos;
    std::vector<Geos::Geometry> lines;
    lines.push_back(geos.own(GEOSBoundary_r(geos.context(), geos.multiPolygon(ground).get())));
    std::ranges::transform(cuts, std::back_inserter(lines),
                           [&](const Ring& line) { return geos.line(line); });
    RingSet onSheet;
    for (const Ring& ring : rings) {
        onSheet.add(ring);
    }
    const Geos::Geometry noded = geos.own(GEOSUnaryUnionPrec_r(
        geos.context(), geos.collect(std::move(lines)).get(), gridFor(ground, surface)));
    const GEOSGeometry* edges = noded.get();
    Region faces = geos.regionOf(*geos.own(GEOSPolygonize_r(geos.context(), &edges, 1)));

    const RingSet groundRings(ground);
    const RegionRows inGround(groundRings.views());
    const RegionRows inRings(onSheet.views());
    std::erase_if(faces, [&](const Polygon& face) {
        const Point probe = wellInside(RingSet(Region{face}));
        return !inGround.contains(probe) || !inRings.contains(chart.toSheet(probe));
    });
    return faces;
}

/// Faces that share a side, as those of two sheets do, are no valid whole until they are joined.
Region joinedFaces(Region faces, Surface surface) {
    const Geos geos;
    const Geos::Geometry whole = geos.multiPolygon(faces);
    if (GEOSisValid_r(geos.context(), whole.get()) == 1) {
        return faces;
    }
    return geos.regionOf(
        *geos.own(GEOSUnaryUnionPrec_r(geos.context(), whole.get(), gridFor(faces, surface))));
}

Region groundOf(const Region& region, Surface surface, const Box& share) {
    const Box bounds = boundsOf(region);
    const bool isWhole =
        share.intersection(bounds) == bounds && std::max(-bounds.min.x, bounds.max.x) < 180 + 1e-12;
    return surface == Surface::Plane || isWhole ? region : foldedOntoOneTurn(region, share);
}

} // namespace

Region bandPolygons(const Scene& scene, std::span<const Sheet> sheets, DepthBand band,
                    double tolerance, Job& job) {
    Region faces;
    for (const Sheet& sheet : sheets) {
        // The arcs are traced in a frame, so that the region's own vertices need never leave the
        // scene.
        const Box& bounds = sheet.rings.bounds();
        const Point margin = 0.0137 * bounds.longerSide() * Point{1, 1};
        RingSet frame;
        frame.add(ringAround({bounds.min - margin, bounds.max + margin}));
        const Sheet framed(
            std::make_shared<Ground>(sheet.ground->chart, std::move(frame), sheet.ground->share),
            sheet.disks);
        const std::vector<Ring> rings =
            ringsAlong(bandOutline(framed, band, job), tolerance, bounds.longerSide());
        job.checkpoint();
        std::ranges::move(
            facesInside(rings,
                        linesOf(rings, *sheet.ground->chart, scene.surface, bendFor(tolerance)),
                        *sheet.ground->chart,
                        groundOf(scene.region, scene.surface, sheet.ground->share), scene.surface),
            std::back_inserter(faces));
    }
    job.checkpoint();
    return joinedFaces(std::move(faces), scene.surface);
}

Region cellPolygons(const Box& cell, const Sheet& sheet, Surface surface, bool isOneOfSeveral) {
    constexpr double kBend = 1e-4;
    const Chart& chart = *sheet.ground->chart;
    const Box share = isOneOfSeveral ? sheet.ground->share : Box::world();
    std::vector<Ring> lines = linesInScene(ringAround(cell), chart, surface, kBend);
    const Box bounds = boundsOf(lines.front());
    if (surface == Surface::Plane || (lines.size() == 1 && share.intersection(bounds) == bounds &&
                                      !cell.contains(chart.toSheet({0, 90})))) {
        lines.front().pop_back();
        return {{std::move(lines.front())}};
    }
    return joinedFaces(facesInside({ringAround(cell)}, lines, chart,
                                   groundOf({{ringAround(share)}}, surface, share), surface),
                       surface);
}

Region gapPolygons(const TracedGap& gap, std::span<const Sheet> sheets, Surface surface,
                   double tolerance) {
    Region faces;
    for (const auto& [index, loops] : gap.loops) {
        const Ground& ground = *sheets[index].ground;
        const Box share = surface == Surface::Earth
                              ? Box::world()
                              : Box::around(ground.share.centre(), ground.share.longerSide());
        const std::vector<Ring> rings =
            ringsAlong(loops, tolerance, ground.rings.bounds().longerSide());
        const std::vector<Ring> lines =
            surface == Surface::Earth ? linesOnEarth(loops, ground, tolerance, bendFor(tolerance))
                                      : linesOf(rings, *ground.chart, surface, 0);
        std::ranges::move(facesInside(rings, lines, *ground.chart, {{ringAround(share)}}, surface),
                          std::back_inserter(faces));
    }
    // Edges that stand for arcs cross each other in a cusp, and leave a sliver there.
    const auto sizeOf = [](const Polygon& face) { return std::abs(signedArea(face.outline)); };
    const double least =
        faces.empty() ? 0 : tolerance * sizeOf(*std::ranges::max_element(faces, {}, sizeOf));
    std::erase_if(faces, [&](const Polygon& face) {
        return face.outline.size() <= 4 && sizeOf(face) < least;
    });
    return joinedFaces(std::move(faces), surface);
}

} // namespace quadcover
