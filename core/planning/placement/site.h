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

    /// Between the centres of the caps.
    [[nodiscard]] double squaredDistanceTo(const Site& other) const {
        const Vector3 offset = other.cap.centre - cap.centre;
        return dot(offset, offset);
    }

    /// Errs towards yes. `margin` is in the unit of the caps' radii.
    [[nodiscard]] bool isNear(const Site& other, double margin = 0) const {
        const double reach = cap.radius + other.cap.radius + margin;
        return squaredDistanceTo(other) < reach * reach;
    }

    Disk disk;
    /// On the conformal sphere; on the plane, the disk itself at z = 0.
    Cap cap;
};

using Sites = std::vector<Site>;

/// Where a cap's centre would lie: on the conformal sphere, or on the plane at z = 0.
[[nodiscard]] inline Vector3 lifted(Point place, Surface surface) {
    return surface == Surface::Earth ? toSphere(place) : Vector3{place.x, place.y, 0};
}

[[nodiscard]] Sites sitesAt(std::span<const Point> centres, double radius, Surface surface);
[[nodiscard]] Sites sitesOf(std::span<const Disk> disks, Surface surface);
[[nodiscard]] std::vector<Point> centresOf(const Sites& sites);
[[nodiscard]] Sites withRadius(Sites sites, double radius, Surface surface);
[[nodiscard]] std::vector<Disk> disksOf(const Sites& sites);

/// Coordinates around a site's centre: east and north, in units of its radius.
class SiteFrame {
public:
    SiteFrame(const Site& site, Surface surface);

    [[nodiscard]] Site at(Point offset) const;
    /// About the offset of a place, which is given as `lifted` gives it.
    [[nodiscard]] Point offsetOf(Vector3 place) const {
        const Vector3 step = place - axes_.up;
        return 1 / site_.cap.radius * Point{dot(step, axes_.east), dot(step, axes_.north)};
    }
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
    /// `margin` is in the radii of each of two sites.
    explicit Neighbours(std::span<const Site> sites, double margin = 0);
    [[nodiscard]] std::span<const std::uint32_t> of(std::size_t site) const {
        return std::span(lists_).subspan(starts_[site], starts_[site + 1] - starts_[site]);
    }

private:
    std::vector<std::uint32_t> lists_;
    std::vector<std::size_t> starts_;
};

} // namespace quadcover
