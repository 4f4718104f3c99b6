#include "core/io/regions/gdal_region.h"

#include "core/geometry/rings.h"
#include "core/io/coordinate_system.h"
#include "core/io/gdal_dataset.h"

#include <cmath>

namespace quadcover {
namespace {

struct ShapeReader {
    const SourceFile& file;
    std::size_t number;
    Feature feature{};

    [[nodiscard]] Ring verticesOf(const OGRSimpleCurve& curve) const {
        Ring ring(static_cast<std::size_t>(curve.getNumPoints()));
        for (int i = 0; i < curve.getNumPoints(); ++i) {
            const Point vertex{curve.getX(i), curve.getY(i)};
            if (!std::isfinite(vertex.x) || !std::isfinite(vertex.y)) {
                file.refuse(
                    Message::tr("feature %1 has a vertex at %2; coordinates must be finite numbers")
                        .with(number, vertex));
            }
            ring[static_cast<std::size_t>(i)] = vertex;
        }
        return ring;
    }

    void add(const OGRGeometry& geometry) {
        const OGRwkbGeometryType type =
            geometry.IsEmpty() == FALSE ? wkbFlatten(geometry.getGeometryType()) : wkbNone;
        if (geometry.hasCurveGeometry() != FALSE) {
            constexpr double kDegreesPerChord = 0.05; // Loses 1e-7 of a circle's area.
            add(*std::unique_ptr<OGRGeometry>(geometry.getLinearGeometry(kDegreesPerChord)));
        } else if (type == wkbPolygon || type == wkbTriangle) {
            const OGRPolygon& source = *geometry.toPolygon();
            Polygon polygon{verticesOf(*source.getExteriorRing())};
            for (int i = 0; i < source.getNumInteriorRings(); ++i) {
                polygon.holes.push_back(verticesOf(*source.getInteriorRing(i)));
            }
            feature.polygons.push_back(std::move(polygon));
        } else if (type == wkbLineString) {
            feature.lines.push_back(verticesOf(*geometry.toLineString()));
        } else if (OGR_GT_IsSubClassOf(type, wkbGeometryCollection) != FALSE) {
            for (const OGRGeometry* part : *geometry.toGeometryCollection()) {
                add(*part);
            }
        }
    }
};

void addLayer(OGRLayer& layer, RegionData& data, const Reading& reading) {
    std::vector<std::size_t> columns;
    for (int field = 0; field < layer.GetLayerDefn()->GetFieldCount(); ++field) {
        const std::string name = layer.GetLayerDefn()->GetFieldDefn(field)->GetNameRef();
        columns.push_back(
            static_cast<std::size_t>(std::ranges::find(data.fields, name) - data.fields.begin()));
        data.fields.resize(std::max(data.fields.size(), columns.back() + 1), name);
    }
    for (const OGRFeatureUniquePtr& source : layer) {
        reading.checkpoint();
        ShapeReader reader{data.file, data.features.size() + data.others + 1};
        if (const OGRGeometry* geometry = source->GetGeometryRef()) {
            reader.add(*geometry);
        }
        if (reader.feature.polygons.empty() && reader.feature.lines.empty()) {
            ++data.others;
            continue;
        }
        reader.feature.values.resize(data.fields.size());
        for (std::size_t i = 0; i < columns.size(); ++i) {
            reader.feature.values[columns[i]] = GdalDataset::valueOf(*source, static_cast<int>(i));
        }
        data.features.push_back(std::move(reader.feature));
    }
    data.crs = GdalDataset::crsOf(layer);
}

bool fitsInDegrees(const RegionData& data) {
    Box bounds;
    forEachChain(data.features, [&](const Ring& ring) { bounds.include(boundsOf(ring)); });
    return bounds.intersection({{-181, -91}, {361, 91}}) == bounds;
}

} // namespace

std::vector<RegionData> readWithGdal(const Dataset& dataset, const Reading& reading) {
    GdalDataset source(dataset, reading);
    const bool merges = dataset.format == Format::Kml && reading.options.layer.empty();
    std::vector<RegionData> layers;
    for (OGRLayer* layer : source.layers()) {
        if (layers.empty() || !merges) {
            layers.push_back({dataset.file, merges ? dataset.title() : source.nameOf(*layer)});
        }
        addLayer(*layer, layers.back(), reading);
        source.refuseIfDamaged();
        // TopoJSON names no system, and is nearly always in degrees.
        if (dataset.format == Format::Json && layer->GetSpatialRef() == nullptr &&
            fitsInDegrees(layers.back())) {
            layers.back().crs = kLonLat;
        }
    }
    for (RegionData& data : layers) {
        std::ranges::for_each(data.features,
                              [&](Feature& feature) { feature.values.resize(data.fields.size()); });
    }
    return layers;
}

} // namespace quadcover
