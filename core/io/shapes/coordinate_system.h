#pragma once

#include "core/geometry/box.h"

#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>

class OGRCoordinateTransformation;
class OGRSpatialReference;

namespace quadcover {

/// WGS 84 longitude and latitude, as a file's coordinate system.
constexpr const char* kLonLat = "OGC:CRS84";

/// Takes a system's coordinates, eastward first, to WGS 84 longitude and latitude.
class CoordinateSystem {
public:
    /// In any form that PROJ knows, short of a file or a link. Throws OptionError.
    explicit CoordinateSystem(const std::string& definition);

    /// PROJ picks a datum shift for each point, and so a map may jump by metres where two meet.
    /// This keeps to the one that best serves a file within `source`, in the system's own
    /// coordinates.
    void pinDatumShift(const Box& source);

    [[nodiscard]] bool isSameAs(const CoordinateSystem& other) const;
    /// Whether there is nothing to convert.
    [[nodiscard]] bool isLonLat() const { return transformation_ == nullptr; }
    /// Whether its coordinates are not the longitude and latitude of some datum.
    [[nodiscard]] bool isProjected() const { return isProjected_; }
    /// The size of its unit: in metres if it is projected, and otherwise in degrees.
    [[nodiscard]] double unitSize() const { return unitSize_; }
    [[nodiscard]] const std::string& name() const { return name_; }
    /// Its code, as "EPSG:32632", or its name if it has none.
    [[nodiscard]] const std::string& code() const { return code_; }

    /// A point that has no place on the earth becomes NaN.
    void toLonLat(std::span<Point> points) const;
    /// Not finite where the system has no such place.
    [[nodiscard]] Point fromLonLat(Point place) const;
    /// The same, for many places and for several threads at once. It may outlive this.
    [[nodiscard]] std::function<Point(Point)> projector() const;
    /// The longitude in the middle of its map.
    [[nodiscard]] double centralMeridian() const { return centralMeridian_; }

    /// What casts doubt on data that lies in `source` and came to `lonLat`: an unknown shift of
    /// the datum, degrees under the name of a projection, or a place that the system is not for.
    /// `flag` is the one that overrules the system. Empty if nothing does.
    [[nodiscard]] std::string doubtAbout(const Box& source, const Box& lonLat,
                                         const char* flag) const;

private:
    std::string name_ = "WGS 84";
    std::string code_ = "EPSG:4326";
    bool isProjected_ = false;
    double unitSize_ = 1;
    double centralMeridian_ = 0;
    bool isDatumShiftUnknown_ = false;
    /// In degrees. Its east may lie beyond 180.
    std::optional<Box> areaOfUse_;
    /// Both are null if there is nothing to convert.
    std::shared_ptr<OGRSpatialReference> source_;
    std::shared_ptr<OGRCoordinateTransformation> transformation_;
};

/// False for an empty definition. Throws OptionError.
[[nodiscard]] inline bool namesProjection(const std::string& definition) {
    return !definition.empty() && CoordinateSystem(definition).isProjected();
}

/// For a file in which only some geometries name their system.
[[nodiscard]] std::string mixedSystemsRemark(const std::string& assumedCode);

} // namespace quadcover
