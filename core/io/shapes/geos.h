#pragma once

#include "core/geometry/box.h"
#include "quadcover/scene.h"

#define GEOS_USE_ONLY_R_API
#include <geos_c.h>

#include <memory>
#include <string>
#include <vector>

namespace quadcover {

/// A GEOS context with owning geometries. For one thread at a time.
class Geos {
public:
    struct Deleter {
        GEOSContextHandle_t context = nullptr;
        void operator()(GEOSGeometry* geometry) const { GEOSGeom_destroy_r(context, geometry); }
        void operator()(const GEOSPreparedGeometry* prepared) const {
            GEOSPreparedGeom_destroy_r(context, prepared);
        }
    };
    using Geometry = std::unique_ptr<GEOSGeometry, Deleter>;
    using Prepared = std::unique_ptr<const GEOSPreparedGeometry, Deleter>;

    Geos();
    ~Geos();
    Geos(const Geos&) = delete;
    Geos& operator=(const Geos&) = delete;

    [[nodiscard]] GEOSContextHandle_t context() const { return context_; }

    /// Takes over the result of a GEOS call. Throws InputError with GEOS's reason if it is null.
    [[nodiscard]] Geometry own(GEOSGeometry* result) const;

    /// Indexed for repeated tests. `geometry` must outlive it.
    [[nodiscard]] Prepared prepare(const Geometry& geometry) const {
        return {GEOSPrepare_r(context_, geometry.get()), {context_}};
    }

    /// Rings need at least one vertex.
    [[nodiscard]] Geometry polygon(const Polygon& polygon) const;
    [[nodiscard]] Geometry multiPolygon(const Region& region) const;
    /// Needs two points or more.
    [[nodiscard]] Geometry line(const Ring& points) const;
    [[nodiscard]] Geometry rectangle(const Box& box) const;
    [[nodiscard]] Geometry collect(std::vector<Geometry> parts,
                                   int type = GEOS_GEOMETRYCOLLECTION) const;

    /// The polygons in a geometry of any type, without their closing vertices.
    [[nodiscard]] Region regionOf(const GEOSGeometry& geometry) const;

    /// The vertices of a point, a line or a ring that is not empty.
    [[nodiscard]] Ring pointsOf(const GEOSGeometry* line) const;

private:
    [[nodiscard]] Geometry linearRing(Ring ring) const;
    [[nodiscard]] Ring ringOf(const GEOSGeometry* ring) const;

    GEOSContextHandle_t context_;
    std::string lastError_;
};

} // namespace quadcover
