#include "core/io/shapes/repair.h"

#include "core/base/job.h"
#include "core/geometry/rings.h"
#include "core/index/box_index.h"
#include "core/io/shapes/geos.h"

#include <boost/pending/disjoint_sets.hpp>

#include <algorithm>
#include <iterator>
#include <map>

namespace quadcover {
namespace {

/// Cuts the rings wherever they meet. More than two ends lie at a crossing.
void addCrossings(const Geos& geos, const GEOSGeometry& polygon, std::vector<Point>& crossings) {
    GEOSContextHandle_t context = geos.context();
    const Geos::Geometry lines =
        geos.own(GEOSUnaryUnion_r(context, geos.own(GEOSBoundary_r(context, &polygon)).get()));
    std::map<std::pair<double, double>, int> ends;
    for (int i = 0; GEOSisEmpty_r(context, lines.get()) == 0 &&
                    i < GEOSGetNumGeometries_r(context, lines.get());
         ++i) {
        const Ring line = geos.pointsOf(GEOSGetGeometryN_r(context, lines.get(), i));
        for (const Point end : {line.front(), line.back()}) {
            if (++ends[{end.x, end.y}] == 3) {
                crossings.push_back(end);
            }
        }
    }
}

/// GEOS tests each hole against every vertex of the outline. Where that would take long, this
/// proves the usual case faster: all holes are valid among themselves, and well inside.
bool hasManyPlainHoles(const Geos& geos, const Polygon& polygon) {
    constexpr std::size_t kQuickTests = 1'000'000;
    if (polygon.holes.size() * polygon.outline.size() < kQuickTests) {
        return false;
    }
    const Box bounds = boundsOf(polygon.outline);
    const Geos::Geometry outline = geos.polygon({polygon.outline});
    const Geos::Geometry framed = geos.polygon({ringAround(bounds), polygon.holes});
    if (GEOSisValid_r(geos.context(), outline.get()) != 1 ||
        GEOSisValid_r(geos.context(), framed.get()) != 1) {
        return false;
    }
    const Geos::Prepared prepared = geos.prepare(outline);
    return std::ranges::all_of(polygon.holes, [&](const Ring& hole) {
        return GEOSPreparedContainsProperly_r(geos.context(), prepared.get(),
                                              geos.polygon({hole}).get()) == 1;
    });
}

Geos::Geometry madeValid(const Geos& geos, Geos::Geometry polygon, RepairedRegion& report) {
    char* reason = nullptr;
    GEOSGeometry* place = nullptr;
    if (GEOSisValidDetail_r(geos.context(), polygon.get(), 0, &reason, &place) != 0) {
        return polygon;
    }
    const Geos::Geometry fault = geos.own(place);
    if (report.faultCount++ == 0) {
        report.firstReason = reason;
        GEOSGeomGetX_r(geos.context(), fault.get(), &report.firstFault.x);
        GEOSGeomGetY_r(geos.context(), fault.get(), &report.firstFault.y);
    }
    GEOSFree_r(geos.context(), reason);
    addCrossings(geos, *polygon, report.crossings);

    GEOSMakeValidParams* rule = GEOSMakeValidParams_create_r(geos.context());
    GEOSMakeValidParams_setMethod_r(geos.context(), rule, GEOS_MAKE_VALID_STRUCTURE);
    GEOSMakeValidParams_setKeepCollapsed_r(geos.context(), rule, 0);
    GEOSGeometry* repaired = GEOSMakeValidWithParams_r(geos.context(), polygon.get(), rule);
    GEOSMakeValidParams_destroy_r(geos.context(), rule);
    return geos.own(repaired);
}

/// Groups the parts that touch or overlap. Most of a coastline's thousands of islands stand alone,
/// and a union of everything would spend seconds on them.
std::map<std::size_t, std::vector<Geos::Geometry>>
touchingGroups(const Geos& geos, std::vector<Geos::Geometry> parts) {
    GEOSContextHandle_t context = geos.context();
    std::vector<Box> boxes(parts.size());
    for (std::size_t i = 0; i < parts.size(); ++i) {
        auto& [min, max] = boxes[i];
        if (GEOSisEmpty_r(context, parts[i].get()) == 0) {
            GEOSGeom_getExtent_r(context, parts[i].get(), &min.x, &min.y, &max.x, &max.y);
        }
    }
    const BoxIndex index(boxes);
    const auto rank = [&](std::size_t i) {
        return std::pair(GEOSGetNumCoordinates_r(context, parts[i].get()), i);
    };
    boost::disjoint_sets_with_storage<> sets(parts.size());
    for (std::size_t i = 0; i < parts.size(); ++i) {
        const Geos::Prepared prepared = geos.prepare(parts[i]);
        for (const std::size_t j : index.meeting(boxes[i])) {
            // Each pair is tested once, with the index on its larger part.
            if (rank(j) < rank(i) && sets.find_set(i) != sets.find_set(j) &&
                GEOSPreparedIntersects_r(context, prepared.get(), parts[j].get()) != 0) {
                sets.union_set(i, j);
            }
        }
    }

    std::map<std::size_t, std::vector<Geos::Geometry>> groups;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        groups[sets.find_set(i)].push_back(std::move(parts[i]));
    }
    return groups;
}

} // namespace

Region foldedOntoOneTurn(const Region& region, const Box& window) {
    Region folded;
    for (const double shift : {0, -360, 360}) {
        const std::array turn{window.intersection({{shift - 180, -90}, {shift + 180, 90}})};
        for (Polygon& polygon :
             turn.front().hasArea() ? repairRegion(region, turn).region : Region()) {
            std::ranges::for_each(polygon.outline, [shift](Point& p) { p.x -= shift; });
            for (Ring& hole : polygon.holes) {
                std::ranges::for_each(hole, [shift](Point& p) { p.x -= shift; });
            }
            folded.push_back(std::move(polygon));
        }
    }
    return repairRegion(std::move(folded)).region;
}

bool isSimpleRing(const Ring& ring) {
    const Geos geos;
    return GEOSisValid_r(geos.context(), geos.polygon({ring}).get()) == 1;
}

bool ringsOverlap(const Ring& a, const Ring& b) {
    if (a.empty() || b.empty() || !boundsOf(a).meets(boundsOf(b))) {
        return false;
    }
    const Geos geos;
    const auto shapeOf = [&](const Ring& ring) {
        return geos.multiPolygon(repairRegion({{ring}}).region);
    };
    return GEOSRelatePattern_r(geos.context(), shapeOf(a).get(), shapeOf(b).get(), "2********") ==
           1;
}

std::size_t cutHoles(Region& outlines, const std::vector<Ring>& holes) {
    std::vector<Box> boxes;
    std::ranges::transform(holes, std::back_inserter(boxes),
                           [](const Ring& hole) { return boundsOf(hole); });
    const BoxIndex index(boxes);
    const Geos geos;
    std::vector<bool> isUsed(holes.size());
    for (Polygon& polygon : outlines) {
        const Box bounds = boundsOf(polygon.outline);
        const Geos::Geometry shape = geos.polygon(polygon);
        const Geos::Prepared prepared = geos.prepare(shape);
        for (const std::size_t i : index.meeting(bounds)) {
            if (boxes[i].intersection(bounds) != bounds &&
                GEOSPreparedIntersects_r(geos.context(), prepared.get(),
                                         geos.polygon({holes[i]}).get()) == 1) {
                polygon.holes.push_back(holes[i]);
                isUsed[i] = true;
            }
        }
    }
    return static_cast<std::size_t>(std::ranges::count(isUsed, false));
}

RepairedRegion repairRegion(Region polygons, std::span<const Box> windows,
                            const RunControl& control) {
    Job job(control, 1);
    const Geos geos;
    RepairedRegion result;
    std::vector<Geos::Geometry> parts;
    for (Polygon& polygon : polygons) {
        job.checkpoint();
        job.advance(0.7 / static_cast<double>(polygons.size()));
        const Box bounds = boundsOf(polygon.outline);
        const auto meets = [&](const Box& window) { return window.meets(bounds); };
        if (polygon.outline.empty() || (!windows.empty() && std::ranges::none_of(windows, meets))) {
            continue;
        }
        std::erase_if(polygon.holes, [](const Ring& hole) { return hole.empty(); });
        Geos::Geometry valid = hasManyPlainHoles(geos, polygon)
                                   ? geos.polygon(polygon)
                                   : madeValid(geos, geos.polygon(polygon), result);
        const auto holds = [&](const Box& window) { return window.intersection(bounds) == bounds; };
        if (windows.empty() || std::ranges::any_of(windows, holds)) {
            parts.push_back(std::move(valid));
            continue;
        }
        for (const Box& window : windows) {
            if (meets(window)) {
                const Geos::Geometry inside = geos.own(
                    GEOSIntersection_r(geos.context(), valid.get(), geos.rectangle(window).get()));
                parts.push_back(geos.multiPolygon(geos.regionOf(*inside)));
            }
        }
    }

    for (auto& [root, group] : touchingGroups(geos, std::move(parts))) {
        job.checkpoint();
        const bool isAlone = group.size() == 1;
        Geos::Geometry whole = geos.collect(std::move(group));
        if (!isAlone) {
            whole = geos.own(GEOSUnaryUnion_r(geos.context(), whole.get()));
        }
        std::ranges::move(geos.regionOf(*whole), std::back_inserter(result.region));
    }
    return result;
}

Region withinOneTurn(Region region, Surface surface) {
    const bool wrapsAround = surface == Surface::Earth && boundsOf(region).width() > 360.000001;
    return wrapsAround ? foldedOntoOneTurn(region, Box::around({}, 540)) : std::move(region);
}

} // namespace quadcover
