#pragma once

#include "core/io/shapes/geos.h"

namespace quadcover::bench {

/// The job as a GIS does it: buffer with 8 segments a quadrant, unary union, intersection.
/// The region is converted beforehand, so that only those three steps are timed.
class GeosWay {
public:
    explicit GeosWay(const Scene& scene)
        : disks_(scene.disks), region_(geos_.multiPolygon(scene.region)) {}

    [[nodiscard]] double coveredArea() const {
        GEOSContextHandle_t context = geos_.context();
        std::vector<Geos::Geometry> buffers;
        buffers.reserve(disks_.size());
        for (const auto& [centre, radius] : disks_) {
            const Geos::Geometry point =
                geos_.own(GEOSGeom_createPointFromXY_r(context, centre.x, centre.y));
            buffers.push_back(geos_.own(GEOSBuffer_r(context, point.get(), radius, 8)));
        }
        const Geos::Geometry dissolved =
            geos_.own(GEOSUnaryUnion_r(context, geos_.collect(std::move(buffers)).get()));
        double area = 0;
        GEOSArea_r(context,
                   geos_.own(GEOSIntersection_r(context, dissolved.get(), region_.get())).get(),
                   &area);
        return area;
    }

private:
    Geos geos_;
    const std::vector<Disk>& disks_;
    Geos::Geometry region_;
};

} // namespace quadcover::bench
