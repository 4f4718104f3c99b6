#include "core/planning/placement/site.h"

#include "core/surface/earth/geodesic_cap.h"

#include <algorithm>
#include <numeric>

namespace quadcover {

Site::Site(const Disk& inScene, Surface surface)
    : disk(inScene), cap(surface == Surface::Earth
                             ? fitCap(inScene).cap
                             : Cap{{inScene.centre.x, inScene.centre.y, 0}, inScene.radius}) {}

Sites sitesAt(std::span<const Point> centres, double radius, Surface surface) {
    Sites sites;
    std::ranges::transform(centres, std::back_inserter(sites),
                           [&](Point centre) { return Site({centre, radius}, surface); });
    return sites;
}

Sites sitesOf(std::span<const Disk> disks, Surface surface) {
    Sites sites;
    std::ranges::transform(disks, std::back_inserter(sites),
                           [surface](const Disk& disk) { return Site(disk, surface); });
    return sites;
}

std::vector<Point> centresOf(const Sites& sites) {
    std::vector<Point> centres;
    std::ranges::transform(sites, std::back_inserter(centres),
                           [](const Site& site) { return site.disk.centre; });
    return centres;
}

Sites withRadius(Sites sites, double radius, Surface surface) {
    std::ranges::transform(sites, sites.begin(), [&](const Site& site) {
        return Site({site.disk.centre, radius}, surface);
    });
    return sites;
}

std::vector<Disk> disksOf(const Sites& sites) {
    std::vector<Disk> disks;
    std::ranges::transform(sites, std::back_inserter(disks), &Site::disk);
    return disks;
}

SiteFrame::SiteFrame(const Site& site, Surface surface)
    : site_(site), surface_(surface),
      axes_(surface == Surface::Earth ? toSphere(site.disk.centre) : Vector3{0, 0, 1}) {
    if (surface == Surface::Plane) {
        axes_.up = site.cap.centre;
        axes_.east = {1, 0, 0};
        axes_.north = {0, 1, 0};
    }
}

Site SiteFrame::at(Point offset) const {
    if (offset == Point()) {
        return site_;
    }
    const Vector3 position = beside(offset);
    return {{surface_ == Surface::Earth ? toLonLat(position) : Point{position.x, position.y},
             site_.disk.radius},
            surface_};
}

Point SiteFrame::gradientAt(Point offset, Vector3 gradient) const {
    const double stretch = surface_ == Surface::Earth ? length(beside(offset)) : 1;
    return site_.cap.radius / stretch *
           Point{dot(gradient, axes_.east), dot(gradient, axes_.north)};
}

Neighbours::Neighbours(std::span<const Site> sites, double margin) : starts_(sites.size() + 2) {
    // A sweep along a direction that no lattice, meridian or parallel is square to.
    constexpr Vector3 kAxis{0.6, 0.64, 0.48};
    std::vector<std::pair<double, std::uint32_t>> order;
    order.reserve(sites.size());
    for (std::uint32_t i = 0; i < sites.size(); ++i) {
        order.emplace_back(dot(sites[i].cap.centre, kAxis) - (1 + margin) * sites[i].cap.radius, i);
    }
    std::ranges::sort(order);
    std::vector<std::pair<std::uint32_t, std::uint32_t>> pairs;
    pairs.reserve(4 * sites.size());
    for (auto one = order.begin(); one != order.end(); ++one) {
        const Site& site = sites[one->second];
        for (auto other = one + 1;
             other != order.end() && other->first < one->first + 2 * (1 + margin) * site.cap.radius;
             ++other) {
            const Site& next = sites[other->second];
            if (site.isNear(next, margin * (site.cap.radius + next.cap.radius))) {
                pairs.emplace_back(one->second, other->second);
                ++starts_[one->second + 2];
                ++starts_[other->second + 2];
            }
        }
    }
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    lists_.resize(2 * pairs.size());
    for (const auto& [one, other] : pairs) {
        lists_[starts_[one + 1]++] = other;
        lists_[starts_[other + 1]++] = one;
    }
}

} // namespace quadcover
