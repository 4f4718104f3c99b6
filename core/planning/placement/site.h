#pragma once

#include "core/surface/earth/sphere.h"
#include "quadcover/scene.h"

#include <cstdint>
#include <span>
#include <vector>

namespace quadcover {

/// A disk that is being placed, with what is needed to move it and to find its neighbours.
struct Site {
    Site(const Disk& inScene, Surface surface);

    /// Errs towards yes. `margin` is in the unit of the caps' radii.
    [[nodiscard]] bool isNear(const Site& other, double margin = 0) const {
        const Vector3 offset = other.cap.centre - cap.centre;
        const double reach = cap.radius + other.cap.radius + margin;
        return dot(offset, offset) < reach * reach;
    }

    Disk disk;
    /// On the conformal sphere; on the plane, the disk itself at z = 0.
    Cap cap;
};

using Sites = std::vector<Site>;

[[nodiscard]] Sites withRadius(Sites sites, double radius, Surface surface);
[[nodiscard]] std::vector<Disk> disksOf(const Sites& sites);

/// Coordinates around a site's centre: east and north, in units of its radius.
class SiteFrame {
public:
    SiteFrame(const Site& site, Surface surface);

    [[nodiscard]] Site at(Point offset) const;
    /// The gradient in these coordinates, from one by the position of the cap's centre.
    [[nodiscard]] Point gradientAt(Point offset, Vector3 gradient) const;

private:
    [[nodiscard]] Vector3 beside(Point offset) const {
        return axes_.up + site_.cap.radius * (offset.x * axes_.east + offset.y * axes_.north);
    }

    Site site_;
    Surface surface_;
    Compass axes_;
};

/// For each site, those that are near it.
class Neighbours {
public:
    explicit Neighbours(std::span<const Site> sites);
    [[nodiscard]] std::span<const std::uint32_t> of(std::size_t site) const {
        return std::span(lists_).subspan(starts_[site], starts_[site + 1] - starts_[site]);
    }

private:
    std::vector<std::uint32_t> lists_;
    std::vector<std::size_t> starts_;
};

} // namespace quadcover
