#include "core/io/shapes/geos.h"

#include "core/base/message.h"
#include "quadcover/errors.h"

#include <algorithm>
#include <iterator>

namespace quadcover {
namespace {

std::vector<GEOSGeometry*> released(std::vector<Geos::Geometry> parts) {
    std::vector<GEOSGeometry*> pointers;
    pointers.reserve(parts.size());
    for (Geos::Geometry& part : parts) {
        pointers.push_back(part.release());
    }
    return pointers;
}

} // namespace

static_assert(sizeof(Point) == 2 * sizeof(double), "Rings are copied as arrays of x and y.");

Geos::Geos() : context_(GEOS_init_r()) {
    GEOSContext_setErrorMessageHandler_r(
        context_, [](const char* text, void* target) { *static_cast<std::string*>(target) = text; },
        &lastError_);
}

Geos::~Geos() {
    GEOS_finish_r(context_);
}

Geos::Geometry Geos::own(GEOSGeometry* result) const {
    if (result == nullptr) {
        throw InputError(
            Message::tr("the region's polygons could not be combined (%1); repair them in a GIS")
                .with(lastError_));
    }
    return {result, Deleter{context_}};
}

Geos::Geometry Geos::linearRing(Ring ring) const {
    // GEOS wants a closed ring of four points even where it has fewer distinct ones.
    while (ring.size() < 4 || ring.back() != ring.front()) {
        ring.push_back(ring.front());
    }
    GEOSCoordSequence* points = GEOSCoordSeq_copyFromBuffer_r(
        context_, &ring.front().x, static_cast<unsigned>(ring.size()), 0, 0);
    return own(GEOSGeom_createLinearRing_r(context_, points));
}

Geos::Geometry Geos::polygon(const Polygon& polygon) const {
    Geometry outline = linearRing(polygon.outline);
    std::vector<Geometry> rings;
    rings.reserve(polygon.holes.size());
    for (const Ring& hole : polygon.holes) {
        rings.push_back(linearRing(hole));
    }
    std::vector<GEOSGeometry*> holes = released(std::move(rings));
    return own(GEOSGeom_createPolygon_r(context_, outline.release(), holes.data(),
                                        static_cast<unsigned>(holes.size())));
}

Geos::Geometry Geos::multiPolygon(const Region& region) const {
    std::vector<Geometry> parts;
    parts.reserve(region.size());
    for (const Polygon& part : region) {
        parts.push_back(polygon(part));
    }
    return collect(std::move(parts), GEOS_MULTIPOLYGON);
}

Geos::Geometry Geos::line(const Ring& points) const {
    return own(GEOSGeom_createLineString_r(
        context_, GEOSCoordSeq_copyFromBuffer_r(context_, &points.front().x,
                                                static_cast<unsigned>(points.size()), 0, 0)));
}

Geos::Geometry Geos::rectangle(const Box& box) const {
    return own(GEOSGeom_createRectangle_r(context_, box.min.x, box.min.y, box.max.x, box.max.y));
}

Geos::Geometry Geos::collect(std::vector<Geometry> parts, int type) const {
    std::vector<GEOSGeometry*> pointers = released(std::move(parts));
    return own(GEOSGeom_createCollection_r(context_, type, pointers.data(),
                                           static_cast<unsigned>(pointers.size())));
}

Ring Geos::pointsOf(const GEOSGeometry* line) const {
    Ring points(static_cast<std::size_t>(GEOSGetNumCoordinates_r(context_, line)));
    GEOSCoordSeq_copyToBuffer_r(context_, GEOSGeom_getCoordSeq_r(context_, line), &points.front().x,
                                0, 0);
    return points;
}

Ring Geos::ringOf(const GEOSGeometry* ring) const {
    Ring points = pointsOf(ring);
    points.pop_back();
    return points;
}

Region Geos::regionOf(const GEOSGeometry& geometry) const {
    Region region;
    const int type = GEOSGeomTypeId_r(context_, &geometry);
    if (type == GEOS_POLYGON && GEOSisEmpty_r(context_, &geometry) == 0) {
        region.push_back({ringOf(GEOSGetExteriorRing_r(context_, &geometry))});
        for (int i = 0; i < GEOSGetNumInteriorRings_r(context_, &geometry); ++i) {
            region.back().holes.push_back(ringOf(GEOSGetInteriorRingN_r(context_, &geometry, i)));
        }
    } else if (type == GEOS_MULTIPOLYGON || type == GEOS_GEOMETRYCOLLECTION) {
        for (int i = 0; i < GEOSGetNumGeometries_r(context_, &geometry); ++i) {
            std::ranges::move(regionOf(*GEOSGetGeometryN_r(context_, &geometry, i)),
                              std::back_inserter(region));
        }
    }
    return region;
}

} // namespace quadcover
