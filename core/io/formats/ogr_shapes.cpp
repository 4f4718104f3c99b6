#include "core/io/formats/ogr_shapes.h"

#include "core/io/shapes/gdal.h"
#include "core/io/source/limits.h"
#include "core/io/source/source_file.h"

#include <cmath>

namespace quadcover {
namespace {

/// Loses 1e-7 of a circle's area.
constexpr double kDegreesPerChord = 0.05;

struct OgrShapeReader {
    Shapes& shapes;
    std::string fault{};

    Point checked(Point vertex) {
        if (!std::isfinite(vertex.x) || !std::isfinite(vertex.y)) {
            fault = Message::tr("it has a vertex at %1; coordinates must be finite numbers")
                        .with(vertex);
        }
        return vertex;
    }

    Ring verticesOf(const OGRSimpleCurve& curve) {
        Ring ring(static_cast<std::size_t>(curve.getNumPoints()));
        for (int i = 0; i < curve.getNumPoints(); ++i) {
            ring[static_cast<std::size_t>(i)] = checked({curve.getX(i), curve.getY(i)});
        }
        return ring;
    }

    void add(const OGRGeometry& geometry) {
        const OGRwkbGeometryType type =
            geometry.IsEmpty() == FALSE ? wkbFlatten(geometry.getGeometryType()) : wkbNone;
        if (type != wkbNone && geometry.hasCurveGeometry() != FALSE) {
            add(*std::unique_ptr<OGRGeometry>(geometry.getLinearGeometry(kDegreesPerChord)));
        } else if (type == wkbPolygon || type == wkbTriangle) {
            std::vector<Ring> rings;
            for (const OGRLinearRing* ring : *geometry.toPolygon()) {
                rings.push_back(verticesOf(*ring));
            }
            addPolygon(std::move(rings), shapes);
        } else if (type == wkbLineString) {
            shapes.lines.push_back(verticesOf(*geometry.toLineString()));
        } else if (type == wkbPoint) {
            shapes.points.push_back(
                checked({geometry.toPoint()->getX(), geometry.toPoint()->getY()}));
        } else if (type == wkbPolyhedralSurface || type == wkbTIN) {
            for (const OGRPolygon* face : *geometry.toPolyhedralSurface()) {
                add(*face);
            }
        } else if (OGR_GT_IsSubClassOf(type, wkbGeometryCollection) != FALSE) {
            for (const OGRGeometry* part : *geometry.toGeometryCollection()) {
                add(*part);
            }
        }
    }
};

} // namespace

std::string addOgrShapes(const OGRGeometry& geometry, Shapes& shapes) {
    OgrShapeReader reader{shapes};
    reader.add(geometry);
    if (!reader.fault.empty()) {
        shapes = {};
    }
    return reader.fault;
}

std::string addCurvedWkt(const std::string& text, Shapes& shapes, std::size_t& arcVertices) {
    const GdalErrors quiet;
    OGRGeometry* geometry = nullptr;
    OGRGeometryFactory::createFromWkt(text.c_str(), nullptr, &geometry);
    const OGRGeometryUniquePtr owner(geometry);
    if (!owner) {
        return Message::tr("a curved geometry is cut off or malformed; export it again").text();
    }
    arcVertices += verticesOfArcs(*owner);
    return arcVertices > limits::kVertices ? tooManyVerticesRemark() : addOgrShapes(*owner, shapes);
}

std::size_t verticesOfArcs(const OGRGeometry& geometry) {
    const auto sizeAt = [&](double degrees) {
        return std::unique_ptr<OGRGeometry>(geometry.getLinearGeometry(degrees))->WkbSize();
    };
    // The straight parts are the same at both steps, and drop out.
    const std::size_t fine = sizeAt(100 * kDegreesPerChord);
    const std::size_t coarse = sizeAt(200 * kDegreesPerChord);
    return 200 * (fine - std::min(fine, coarse)) /
           (sizeof(double) * static_cast<std::size_t>(geometry.CoordinateDimension()));
}

} // namespace quadcover
