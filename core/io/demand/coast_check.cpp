#include "core/io/demand/coast_check.h"

#include "core/base/message.h"
#include "core/demand/closed_region.h"
#include "core/io/demand/demand_samples.h"
#include "core/io/demand/windows.h"
#include "core/io/text/number_format.h"
#include "core/io/world/world.h"

#include <numbers>

namespace quadcover {

namespace {

constexpr double kLeastWorthTelling = 0.01;
constexpr double kKmOfDegree = 111.2;

/// The km in a degree along each axis at a place, or 1 on the plane.
Point scaleAt(Point place, Surface surface) {
    return surface == Surface::Plane
               ? Point{1, 1}
               : kKmOfDegree * Point{std::max(std::cos(place.y * std::numbers::pi / 180), 0.01), 1};
}

/// Distances to a region's edges, near enough for a warning.
class OutlineDistance {
public:
    OutlineDistance(const Region& region, const std::vector<Box>& windows, Surface surface)
        : surface_(surface), index_(edgesNear(region, windows)) {}

    /// Infinite beyond `limit`.
    [[nodiscard]] double from(Point place, double limit) const {
        const Point scale = scaleAt(place, surface_);
        const auto offset = [&](Point point) {
            return Point{(point.x - place.x) * scale.x, (point.y - place.y) * scale.y};
        };
        // A small search comes first, since a large one may meet thousands of edges.
        for (const double reach : {limit / 64, limit / 8, limit}) {
            double least = Box::kInfinity;
            const Point extent{reach / scale.x, reach / scale.y};
            index_.forEachMeeting({place - extent, place + extent}, [&](std::size_t i) {
                const Point start = offset(edges_[i].first);
                const Point step = offset(edges_[i].second) - start;
                const double along = -dot(start, step);
                const double fraction = along > 0 ? std::min(1.0, along / squaredLength(step)) : 0;
                least = std::min(least, squaredLength(start + fraction * step));
            });
            if (least <= reach * reach) {
                return std::sqrt(least);
            }
        }
        return Box::kInfinity;
    }

private:
    /// On the earth, at each turn of longitude at which they are near a window.
    std::vector<Box> edgesNear(const Region& region, const std::vector<Box>& windows) {
        std::vector<Box> boxes;
        const int turns = surface_ == Surface::Earth ? 1 : 0;
        const auto add = [&](Point from, Point to) {
            for (int turn = -turns; turn <= turns; ++turn) {
                const Point shift{360.0 * turn, 0};
                const Box box = boundsOf(std::array{from + shift, to + shift});
                const Box near{box.min - Point{1, 1}, box.max + Point{1, 1}};
                if (meetsAny(near, windows, Surface::Plane)) {
                    edges_.emplace_back(from + shift, to + shift);
                    boxes.push_back(box);
                }
            }
        };
        const RingSet rings(region);
        for (const RingView& ring : rings.views()) {
            forEachEdge(ring.points, add);
        }
        return boxes;
    }

    Surface surface_;
    std::vector<std::pair<Point, Point>> edges_;
    BoxIndex index_;
};

/// The built-in land around some windows.
class BuiltInLand {
public:
    explicit BuiltInLand(const std::vector<Box>& windows)
        : BuiltInLand(landNear(windows), windows) {}

    /// Whether a place is at sea, off a coast that is the outline which lies `distance` from it.
    [[nodiscard]] bool isOffItsCoast(Point place, double distance) const {
        // The built-in vertices are rounded, so those of the same coast in a file differ a little.
        const double slack = 0.02 + distance / 100;
        return !land_.surrounds(place) &&
               std::abs(coast_.from(place, distance + slack) - distance) <= slack;
    }

    [[nodiscard]] bool hasSeaWithin(double km, Point place) const {
        const Point scale = scaleAt(place, Surface::Earth);
        const Point extent{km / scale.x, km / scale.y};
        return !land_.surrounds(place) ||
               std::ranges::any_of(Box{place - extent, place + extent}.corners(),
                                   [this](Point corner) { return !land_.surrounds(corner); });
    }

private:
    BuiltInLand(const Region& land, const std::vector<Box>& windows)
        : land_(land, Surface::Earth), coast_(land, windows, Surface::Earth) {}

    static Region landNear(const std::vector<Box>& windows) {
        Region land;
        for (const Country& country : builtInWorld().countries) {
            std::ranges::copy_if(country.land, std::back_inserter(land), [&](const Polygon& part) {
                const Box box = boundsOf(part.outline);
                return meetsAny({box.min - Point{1, 1}, box.max + Point{1, 1}}, windows,
                                Surface::Earth);
            });
        }
        return land;
    }

    ClosedRegion land_;
    OutlineDistance coast_;
};

/// The longest diagonal of a pixel. Zero without any.
double pixelDiagonalOf(const DemandData& demand) {
    double longest = 0;
    for (const DemandData::HeldTile& held : demand.tiles()) {
        const auto& [raster, projection] = held.tile;
        const double unit = demand.surface() == Surface::Earth ? kKmOfDegree : 1;
        const Point middle =
            projection && projection->window.hasArea() ? projection->window.centre() : Point();
        longest =
            std::max(longest, projection ? std::sqrt(2 / std::abs(arealScaleOf(*projection, middle,
                                                                               demand.surface())))
                                         : unit * std::sqrt(squaredLength(raster.step)));
    }
    return longest;
}

/// A sample of the demand outside the region.
struct Outsider {
    Point place;
    double distance = 0;
};

/// Beyond a border the demand goes on, and beyond a coast it ends. This is the distance from the
/// region at which it does, or zero. `beyondWindows` is in samples, and infinite if it is not
/// known.
double reachOfDemand(const std::vector<Outsider>& outsiders, double size, double beyondWindows,
                     Surface surface) {
    const auto within = [&](double reach) {
        return static_cast<double>(std::ranges::count_if(
            outsiders, [reach](const Outsider& one) { return one.distance <= reach; }));
    };
    constexpr double kLittleMore = 1.3;
    if (const double reach = size / 10;
        surface == Surface::Earth &&
        within(Box::kInfinity) + beyondWindows <= kLittleMore * within(reach)) {
        return reach;
    }
    const double reach = size / 100;
    return within(2 * reach) <= kLittleMore * within(reach) ? reach : 0;
}

} // namespace

std::string doubtAboutCoast(const LoadedScene& loaded, const DemandAccount& account,
                            double regionArea, const Reading& reading) {
    constexpr std::size_t kSamples = 20'000;
    // No coast is as coarse as this, but it may lack an island.
    constexpr double kFarthestKm = 50;
    const Scene& scene = loaded.scene;
    const DemandData& demand = DemandData::of(scene.demand);
    if (account.inRegion <= 0 ||
        demand.total() - account.inRegion <= kLeastWorthTelling * account.inRegion) {
        return {};
    }
    const bool isEarth = scene.surface == Surface::Earth;
    const std::vector<Box>& windows = loaded.demandOrigin.windows;
    const double size = std::sqrt(regionArea);
    const double weight = demand.total() / kSamples;
    const ClosedRegion region(scene.region, scene.surface);
    const OutlineDistance outline(scene.region, windows, scene.surface);
    std::vector<Outsider> outsiders;
    for (Point place : samplesOf(demand, kSamples)) {
        reading.checkpoint();
        place.x = isEarth ? std::remainder(place.x, 360) : place.x;
        if (!region.contains(place)) {
            outsiders.push_back({place, outline.from(place, isEarth ? kFarthestKm : size / 50)});
        }
    }
    const double reach = reachOfDemand(
        outsiders, size,
        std::max(0.0, account.inFile.value_or(Box::kInfinity) - demand.total()) / weight,
        scene.surface);
    // A density on the coast is that of its pixel's land, and stands for nobody in its sea.
    const double least = account.isDensity ? pixelDiagonalOf(demand) : 0;
    std::erase_if(outsiders, [least](const Outsider& one) {
        return one.distance < least || std::isinf(one.distance);
    });
    std::optional<BuiltInLand> land;
    if (isEarth && !outsiders.empty()) {
        land.emplace(windows);
    }
    std::vector<double> distances;
    for (const auto [place, distance] : outsiders) {
        reading.checkpoint();
        const bool isAtTheEnd =
            distance <= reach && (!land || land->hasSeaWithin(std::max(2.0, distance), place));
        if (isAtTheEnd || (land && land->isOffItsCoast(place, distance))) {
            distances.push_back(distance);
        }
    }
    const double lost = weight * static_cast<double>(distances.size());
    if (lost < kLeastWorthTelling * account.inRegion || distances.empty()) {
        return {};
    }
    const double share = lost / (lost + account.inRegion);
    const NumberFormat format(QLocale::c());
    return Message::tr("%1 of the demand in and around the region lies just outside it, within %2, "
                       "and is not counted; if that is off a coast, use a finer outline")
        .with(format.percent(share, share < 0.1 ? 1 : 0).toStdString(),
              format.rounded(std::ranges::max(distances), 2).toStdString() +
                  (isEarth ? " km" : ""));
}

} // namespace quadcover
