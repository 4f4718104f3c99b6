#include "core/io/shapes/coordinate_system.h"

#include "core/base/message.h"
#include "core/io/shapes/datum_shift.h"
#include "core/io/shapes/gdal.h"
#include "core/io/text/words.h"
#include "quadcover/errors.h"

#include <cmath>
#include <mutex>

namespace quadcover {
namespace {

/// Files give the size of a degree to only so many digits.
constexpr double kUnitRounding = 1e-9;

/// GRS 80's inverse flattening differs from that of WGS 84 by 1.5e-6.
constexpr double kGrs80FlatteningSlack = 1e-4;

bool isOnWgs84(const OGRSpatialReference& system) {
    std::string datum =
        lowerCase(system.GetAttrValue("DATUM") != nullptr ? system.GetAttrValue("DATUM") : "");
    std::erase_if(datum, [](char c) { return c == '_' || c == ' '; });
    return isAmong(datum, " wgs1984 dwgs1984 wgs84 worldgeodeticsystem1984 ") &&
           system.GetPrimeMeridian() == 0;
}

/// An unnamed datum on the ellipsoid of WGS 84 or GRS 80 is within a few metres of WGS 84.
bool isNearWgs84(const OGRSpatialReference& system) {
    return system.GetSemiMajor() == SRS_WGS84_SEMIMAJOR &&
           (system.GetInvFlattening() == 0 ||
            std::abs(system.GetInvFlattening() - SRS_WGS84_INVFLATTENING) < kGrs80FlatteningSlack);
}

std::optional<Box> areaOfUse(const OGRSpatialReference& system) {
    Box area;
    if (!system.GetAreaOfUse(&area.min.x, &area.min.y, &area.max.x, &area.max.y, nullptr) ||
        area.min.x < -180) {
        return std::nullopt;
    }
    area.max.x += area.max.x < area.min.x ? 360 : 0;
    return area;
}

OGRSpatialReference lonLatSystem() {
    OGRSpatialReference system;
    system.SetWellKnownGeogCS("CRS84");
    system.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    return system;
}

/// Without a `pipeline`, PROJ chooses one for each point.
OGRCoordinateTransformation* transformationFrom(OGRSpatialReference& source, bool allowsBallpark,
                                                const std::string& pipeline = {}) {
    const OGRSpatialReference target = lonLatSystem();
    source.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    OGRCoordinateTransformationOptions options;
    if (!pipeline.empty()) {
        options.SetCoordinateOperation(pipeline.c_str(), false);
    }
    options.SetBallparkAllowed(allowsBallpark);
    return OGRCreateCoordinateTransformation(&source, &target, options);
}

/// A shapefile's .prj gives no code, and without one PROJ knows neither the system's area nor
/// all its datum shifts.
void identify(OGRSpatialReference& system) {
    if (system.GetAuthorityCode(nullptr) == nullptr && !isOnWgs84(system)) {
        if (OGRSpatialReference* match = system.FindBestMatch()) {
            system = *match;
            match->Release();
        }
    }
}

} // namespace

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
    const std::string given =
        isKnown && source.GetName() != nullptr ? source.GetName() : definition;
    if (isKnown && (source.IsProjected() != FALSE || source.IsGeographic() != FALSE)) {
        isProjected_ = source.IsProjected() != FALSE || source.IsDerivedGeographic() != FALSE;
        unitSize_ = source.IsProjected() != FALSE
                        ? source.GetLinearUnits()
                        : source.GetAngularUnits() / CPLAtof(SRS_UA_DEGREE_CONV);
        unitSize_ = std::abs(unitSize_ - 1) < kUnitRounding ? 1 : unitSize_;
        if (!isProjected_ && unitSize_ == 1 && isOnWgs84(source)) {
            return;
        }
        identify(source);
        // PROJ's "ballpark" leaves the datum as it is, which can be hundreds of metres off.
        transformation_.reset(transformationFrom(source, false));
        if (!transformation_) {
            transformation_.reset(transformationFrom(source, true));
            isDatumShiftUnknown_ = !isNearWgs84(source);
        }
    }
    if (!transformation_) {
        throw OptionError(
            Message::tr("%1 is not a coordinate system of the earth that PROJ knows; set --crs or "
                        "--sensors-crs to one like EPSG:32632, or use --planar")
                .with(excerpt(given)));
    }
    source_ = std::make_shared<OGRSpatialReference>(source);
    name_ = printable(source.GetName());
    const char* authority = source.GetAuthorityName(nullptr);
    code_ = authority != nullptr ? printable(authority) + ':' + source.GetAuthorityCode(nullptr)
                                 : name_;
    areaOfUse_ = areaOfUse(source);
    centralMeridian_ = source.GetNormProjParm(SRS_PP_CENTRAL_MERIDIAN,
                                              source.GetNormProjParm(SRS_PP_LONGITUDE_OF_CENTER));
}

void CoordinateSystem::pinDatumShift(const Box& source) {
    if (isLonLat() || isOnWgs84(*source_) || source.min.x > source.max.x) {
        return;
    }
    // Those of a lattice over the box, or over more than that, which have a place on the earth.
    const auto placesOver = [&](double widening) {
        std::vector<Point> points;
        for (int row = -4; row <= 4; ++row) {
            for (int column = -4; column <= 4; ++column) {
                points.push_back(source.centre() +
                                 widening / 8 *
                                     Point{column * source.width(), row * source.height()});
            }
        }
        toLonLat(points);
        std::erase_if(points, [](Point point) { return std::isnan(point.x); });
        return points;
    };
    const std::vector<Point> places = placesOver(1);
    if (places.empty()) {
        return;
    }
    Box area;
    const double middle = places[places.size() / 2].x;
    for (const Point place : places) {
        area.include(Box::around({middle + std::remainder(place.x - middle, 360), place.y}, 1e-6));
    }
    // A west that is greater than its east crosses the antimeridian.
    area = area.width() >= 180 ? Box{{-180, area.min.y}, {180, area.max.y}}
                               : Box{{std::remainder(area.min.x, 360), area.min.y},
                                     {std::remainder(area.max.x, 360), area.max.y}};
    // A shift by a grid of offsets fails beyond that grid, where a window's margin may lie.
    constexpr double kWithMargin = 1.5;
    const std::size_t wanted = placesOver(kWithMargin).size();
    const GdalErrors quiet;
    const std::shared_ptr<OGRCoordinateTransformation> unpinned = transformation_;
    for (const std::string& pipeline : operationsBetween(*source_, lonLatSystem(), area)) {
        transformation_.reset(transformationFrom(*source_, true, pipeline));
        if (transformation_ && placesOver(kWithMargin).size() >= wanted) {
            return;
        }
    }
    transformation_ = unpinned;
}

bool CoordinateSystem::isSameAs(const CoordinateSystem& other) const {
    if (isLonLat() || other.isLonLat()) {
        return isLonLat() == other.isLonLat();
    }
    const std::array<const char*, 2> options{"IGNORE_DATA_AXIS_TO_SRS_AXIS_MAPPING=YES", nullptr};
    return source_->IsSame(other.source_.get(), options.data()) != FALSE;
}

Point CoordinateSystem::fromLonLat(Point place) const {
    return projector()(place);
}

std::function<Point(Point)> CoordinateSystem::projector() const {
    if (isLonLat()) {
        return std::identity();
    }
    // A transformation serves one thread at a time, so each call borrows one.
    struct Pool {
        std::mutex mutex;
        std::shared_ptr<OGRCoordinateTransformation> forward;
        std::vector<std::unique_ptr<OGRCoordinateTransformation>> idle;
    };
    const auto pool = std::make_shared<Pool>();
    pool->forward.reset(transformation_->Clone());
    return [pool](Point place) {
        std::unique_lock lock(pool->mutex);
        if (pool->idle.empty()) {
            const GdalErrors quiet;
            if (const auto& made = pool->idle.emplace_back(pool->forward->GetInverse())) {
                made->SetEmitErrors(false);
            }
        }
        std::unique_ptr<OGRCoordinateTransformation> inverse = std::move(pool->idle.back());
        pool->idle.pop_back();
        lock.unlock();
        const bool hasPlace = inverse && inverse->Transform(1, &place.x, &place.y) != FALSE;
        lock.lock();
        pool->idle.push_back(std::move(inverse));
        return hasPlace ? place : Point{std::nan(""), std::nan("")};
    };
}

std::string CoordinateSystem::doubtAbout(const Box& source, const Box& lonLat,
                                         const char* flag) const {
    if (isProjected_ && source.min.x <= source.max.x &&
        source.intersection({{-180, -90}, {360, 90}}) == source) {
        return Message::tr("its coordinates run from %1 to %2 and look like degrees, but are "
                           "labelled as %3; if they are degrees, set %4 to EPSG:4326")
            .with(source.min, source.max, name_, flag);
    }
    if (isDatumShiftUnknown_) {
        return Message::tr("no datum shift from %1 to WGS 84 is known, so places may be off by "
                           "hundreds of metres; if you know the system's EPSG code, set %2 to it")
            .with(name_, flag);
    }
    constexpr Point kMargin{10, 5};
    const auto isInUse = [&](double turn) {
        return Box{areaOfUse_->min - kMargin, areaOfUse_->max + kMargin}.meets(
            lonLat.relativeTo({turn, 0}));
    };
    if (areaOfUse_ && lonLat.min.x <= lonLat.max.x && !isInUse(0) && !isInUse(360) &&
        !isInUse(-360)) {
        return Message::tr("it comes to lie at %1, far from the area that %2 is made for; check "
                           "for swapped axes, and check %3")
            .with(toText(lonLat.centre().x, 4) + ", " + toText(lonLat.centre().y, 4), name_, flag);
    }
    return {};
}

std::string mixedSystemsRemark(const std::string& assumedCode) {
    return Message::tr("only some of its geometries name their coordinate system, and the others "
                       "are taken to be in %1")
        .with(assumedCode);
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
