#include "core/io/regions/gdal_region.h"

#include "core/io/gdal_dataset.h"

#include <ogrsf_frmts.h>

#include <cmath>

namespace quadcover {
namespace {

struct LayerPolygons {
    std::string name;
    RegionData data{};
    /// Features without any polygon.
    std::size_t others = 0;
};

Ring verticesOf(const OGRSimpleCurve& curve, const SourceFile& file, std::size_t feature) {
    Ring ring(static_cast<std::size_t>(curve.getNumPoints()));
    for (int i = 0; i < curve.getNumPoints(); ++i) {
        const Point vertex{curve.getX(i), curve.getY(i)};
        if (!std::isfinite(vertex.x) || !std::isfinite(vertex.y)) {
            file.refuse(
                Message::tr("feature %1 has a vertex at %2; coordinates must be finite numbers")
                    .with(feature, vertex));
        }
        ring[static_cast<std::size_t>(i)] = vertex;
    }
    return ring;
}

void addPolygons(const OGRGeometry& geometry, const SourceFile& file, std::size_t feature,
                 Region& polygons) {
    const OGRwkbGeometryType type = wkbFlatten(geometry.getGeometryType());
    if (type == wkbPolygon && geometry.IsEmpty() == FALSE) {
        const OGRPolygon& source = *geometry.toPolygon();
        Polygon polygon{verticesOf(*source.getExteriorRing(), file, feature)};
        for (int i = 0; i < source.getNumInteriorRings(); ++i) {
            polygon.holes.push_back(verticesOf(*source.getInteriorRing(i), file, feature));
        }
        polygons.push_back(std::move(polygon));
    } else if (OGR_GT_IsSubClassOf(type, wkbGeometryCollection) != FALSE) {
        for (const OGRGeometry* part : *geometry.toGeometryCollection()) {
            addPolygons(*part, file, feature, polygons);
        }
    }
}

bool isLonLatOnWgs84(const OGRSpatialReference& system) {
    // NAD83 and ETRS89 pass too: their ellipsoid differs by 0.1 mm.
    return system.IsGeographic() != FALSE &&
           std::abs(system.GetSemiMajor() - SRS_WGS84_SEMIMAJOR) < 1e-3 &&
           std::abs(system.GetInvFlattening() - SRS_WGS84_INVFLATTENING) < 1e-4 &&
           system.GetPrimeMeridian() == 0;
}

LayerPolygons readLayer(OGRLayer& layer, const SourceFile& file) {
    LayerPolygons found{layer.GetName()};
    std::size_t number = 0;
    for (const OGRFeatureUniquePtr& feature : layer) {
        const std::size_t before = found.data.polygons.size();
        ++number;
        if (const OGRGeometry* geometry = feature->GetGeometryRef()) {
            addPolygons(*geometry, file, number, found.data.polygons);
        }
        found.others += found.data.polygons.size() == before ? 1U : 0U;
    }
    if (const OGRSpatialReference* system = layer.GetSpatialRef()) {
        found.data.frame = isLonLatOnWgs84(*system) ? RegionFrame::LonLat : RegionFrame::Other;
        found.data.frameName = system->GetName() != nullptr ? system->GetName() : "?";
    }
    return found;
}

} // namespace

RegionData readWithGdal(const SourceFile& file, Warnings& warnings) {
    const GdalDataset dataset(file);
    std::vector<LayerPolygons> layers;
    for (OGRLayer* layer : dataset.layers()) {
        LayerPolygons found = readLayer(*layer, file);
        dataset.refuseIfDamaged();
        if (!found.data.polygons.empty()) {
            layers.push_back(std::move(found));
        }
    }
    if (layers.empty()) {
        return {};
    }
    if (layers.size() > 1) {
        file.refuse(Message::tr("it has several layers of polygons (%1); unpack it and name one")
                        .with(listOf(layers, &LayerPolygons::name)));
    }
    if (layers.front().others > 0) {
        warnings.push_back(
            file.remark(Message::tr("features that are not polygons were left out: %1")
                            .with(layers.front().others)));
    }
    return std::move(layers.front().data);
}

} // namespace quadcover
