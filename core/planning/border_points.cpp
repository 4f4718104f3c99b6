#include "core/planning/border_points.h"

#include "core/base/tolerances.h"
#include "core/demand/closed_region.h"
#include "core/demand/demand_coverage.h"
#include "core/surface/scene_limits.h"

#include <algorithm>
#include <bit>
#include <map>
#include <numbers>

namespace quadcover {
namespace {

constexpr unsigned kSidesTried = 32;

/// A zone with an edge at a point.
struct BorderingZone {
    std::size_t zone = 0;
    /// Whether the zone alone would count the point.
    bool holdsPoint = false;
    /// A place of the zone that stands for the point if it does not.
    Point standIn{};
    /// A bit for each direction around the point in which the zone lies.
    std::uint32_t sides = 0;
};

/// How far apart two zones may have the same border.
double borderWidth(const std::vector<Region>& zones, Surface surface) {
    // Each ring of a projected file is bent into degrees on its own, to 1e-7 of its size.
    constexpr double kBending = 3e-7;
    constexpr double kRounding = 8 * std::numeric_limits<double>::epsilon();
    double width = 0;
    for (const Region& zone : zones) {
        for (const Polygon& part : zone) {
            const Box box = boundsOf(part.outline);
            width =
                std::max({width, surface == Surface::Earth ? kBending * box.longerSide() : 0,
                          kRounding * std::max({-box.min.x, -box.min.y, box.max.x, box.max.y})});
        }
    }
    return width;
}

BorderingZone borderingAt(Point place, std::size_t zone, const ClosedRegion& shape, double width) {
    constexpr double kStepInWidths = 16;
    BorderingZone found{zone, shape.contains(place), place};
    for (unsigned i = 0; i < kSidesTried; ++i) {
        const double angle = 2 * std::numbers::pi * (i + kOffLatticeMiddle) / kSidesTried;
        const Point beside =
            place + kStepInWidths * width * Point{std::cos(angle), std::sin(angle)};
        if (shape.surrounds(beside)) {
            found.sides |= 1U << i;
            found.standIn = found.holdsPoint ? place : beside;
        }
    }
    return found;
}

/// The zones that count a point: those on the side of it where the first zone lies.
std::vector<BorderingZone> zonesThatCount(std::vector<BorderingZone> bordering) {
    const auto first = std::ranges::find_if(bordering, &BorderingZone::sides);
    if (first == bordering.end()) {
        return {bordering.front()}; // They are all spikes here.
    }
    const std::uint32_t side = 1U << static_cast<unsigned>(std::countr_zero(first->sides));
    std::erase_if(bordering,
                  [side](const BorderingZone& each) { return (each.sides & side) == 0; });
    return bordering;
}

class BorderSettler {
public:
    BorderSettler(const FlatScene& scene, const std::vector<Region>& zones)
        : scene_(scene), zones_(zones), points_(demandOf(scene)->points()),
          width_(borderWidth(zones, scene.surface())), inside_(zones.size()),
          atEdge_(zones.size()) {}

    std::vector<Demand> settle(Job& job) {
        job.forEachOf(zones_.size(), 1, 0, [this](std::size_t zone) { sortPointsOf(zone); });
        std::map<std::size_t, std::vector<BorderingZone>> byPoint;
        for (const auto& ofZone : atEdge_) {
            for (const auto& [point, zone] : ofZone) {
                byPoint[point].push_back(zone);
            }
        }
        for (const auto& [point, bordering] : byPoint) {
            job.checkpoint();
            handOut(points_[point], bordering);
        }
        std::vector<Demand> demands;
        demands.reserve(zones_.size());
        for (std::vector<DemandPoint>& points : inside_) {
            demands.emplace_back(scene_.surface(), std::move(points));
        }
        return demands;
    }

private:
    void sortPointsOf(std::size_t zone) {
        const ClosedRegion shape(zones_[zone], scene_.surface());
        const Box bounds = shape.bounds();
        const auto first = std::ranges::lower_bound(
            points_, bounds.min.y - width_, {}, [](const DemandPoint& one) { return one.place.y; });
        for (auto i = static_cast<std::size_t>(first - points_.begin());
             i < points_.size() && points_[i].place.y <= bounds.max.y + width_; ++i) {
            const Point place = points_[i].place;
            if (shape.hasEdgeWithin(width_, place)) {
                atEdge_[zone].emplace_back(i, borderingAt(place, zone, shape, width_));
            } else if (shape.surrounds(place)) {
                inside_[zone].push_back(points_[i]);
            }
        }
    }

    void handOut(const DemandPoint& point, std::vector<BorderingZone> bordering) {
        if (std::ranges::any_of(bordering, &BorderingZone::holdsPoint)) {
            std::erase_if(bordering, [](const BorderingZone& each) { return !each.holdsPoint; });
        } else if (bordering.size() == 1 || !isInRegion(point.place)) {
            return; // It is outside, and not in a crack between two zones.
        }
        for (const BorderingZone& each : zonesThatCount(std::move(bordering))) {
            inside_[each.zone].push_back({each.standIn, point.value});
        }
    }

    bool isInRegion(Point place) {
        if (!region_) {
            region_.emplace(scene_.region(), scene_.surface());
        }
        return region_->contains(place);
    }

    const FlatScene& scene_;
    const std::vector<Region>& zones_;
    const std::vector<DemandPoint>& points_;
    double width_;
    std::optional<ClosedRegion> region_;
    std::vector<std::vector<DemandPoint>> inside_;
    /// For each zone, by the points' positions.
    std::vector<std::vector<std::pair<std::size_t, BorderingZone>>> atEdge_;
};

} // namespace

std::vector<Demand> pointsOfZones(const FlatScene& scene, const std::vector<Region>& zones,
                                  Job& job) {
    for (const Region& zone : zones) {
        std::ignore = checkRegion(zone, scene.surface());
    }
    return BorderSettler(scene, zones).settle(job);
}

} // namespace quadcover
