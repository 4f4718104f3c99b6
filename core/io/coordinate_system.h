#pragma once

#include "core/point.h"

#include <memory>
#include <span>
#include <string>

class OGRCoordinateTransformation;

namespace quadcover {

/// WGS 84 longitude and latitude, as a file's coordinate system.
constexpr const char* kLonLat = "OGC:CRS84";

/// Takes a system's coordinates, eastward first, to WGS 84 longitude and latitude.
class CoordinateSystem {
public:
    /// In any form that PROJ knows, short of a file or a link. Throws OptionError.
    explicit CoordinateSystem(const std::string& definition);

    /// Whether there is nothing to convert.
    [[nodiscard]] bool isLonLat() const { return transformation_ == nullptr; }
    [[nodiscard]] bool isProjected() const { return isProjected_; }
    [[nodiscard]] const std::string& name() const { return name_; }

    /// A point that has no place on the earth becomes NaN.
    void toLonLat(std::span<Point> points) const;

private:
    std::string name_ = "WGS 84";
    bool isProjected_ = false;
    std::shared_ptr<OGRCoordinateTransformation> transformation_;
};

} // namespace quadcover
