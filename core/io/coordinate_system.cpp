#include "core/io/coordinate_system.h"

#include "core/io/gdal_dataset.h"
#include "core/io/words.h"

#include <cmath>

namespace quadcover {

CoordinateSystem::CoordinateSystem(const std::string& definition) {
    if (definition == kLonLat) {
        return;
    }
    const GdalErrors quiet;
    OGRSpatialReference source;
    const std::string input = parseNumber(definition) ? "EPSG:" + definition : definition;
    const bool isKnown =
        source.SetFromUserInput(input.c_str(),
                                OGRSpatialReference::SET_FROM_USER_INPUT_LIMITATIONS_get()) ==
        OGRERR_NONE;
    if (isKnown && source.IsCompound() != FALSE) {
        source.StripVertical();
    }
    isProjected_ = isKnown && source.IsProjected() != FALSE;
    name_ = source.GetName() != nullptr ? source.GetName() : definition;
    if (isKnown && source.IsGeographic() != FALSE && source.IsDerivedGeographic() == FALSE &&
        source.GetPrimeMeridian() == 0 &&
        std::abs(source.GetAngularUnits() / CPLAtof(SRS_UA_DEGREE_CONV) - 1) < 1e-9 &&
        std::abs(source.GetInvFlattening() - SRS_WGS84_INVFLATTENING) < 1e-8 &&
        source.GetSemiMajor() == SRS_WGS84_SEMIMAJOR) {
        return;
    }
    OGRSpatialReference target;
    target.SetWellKnownGeogCS("CRS84");
    source.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    target.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    if (isProjected_ || (isKnown && source.IsGeographic() != FALSE)) {
        transformation_.reset(OGRCreateCoordinateTransformation(&source, &target));
    }
    if (!transformation_) {
        throw OptionError(
            Message::tr("%1 is not a coordinate system of the earth that PROJ knows; give one like "
                        "EPSG:32632 with --crs or --sensors-crs, or pass --planar")
                .with(excerpt(isKnown ? name_ : definition)));
    }
}

void CoordinateSystem::toLonLat(std::span<Point> points) const {
    if (isLonLat() || points.empty()) {
        return;
    }
    const GdalErrors quiet;
    std::vector<double> xs;
    std::vector<double> ys;
    for (const Point point : points) {
        xs.push_back(point.x);
        ys.push_back(point.y);
    }
    std::vector<int> successes(points.size());
    transformation_->Transform(static_cast<int>(points.size()), xs.data(), ys.data(), nullptr,
                               successes.data());
    for (std::size_t i = 0; i < points.size(); ++i) {
        const bool hasPlace =
            successes[i] != FALSE && std::abs(xs[i]) <= 360 && std::abs(ys[i]) <= 90;
        points[i] = hasPlace ? Point{xs[i], ys[i]} : Point{std::nan(""), std::nan("")};
    }
}

} // namespace quadcover
