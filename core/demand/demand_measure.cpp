#include "core/demand/demand_measure.h"

#include "core/surface/disk_bounds.h"

#include <numbers>
#include <utility>

namespace quadcover {

/// Integrates one map's fields along curves on the earth.
class DemandMeasure::Follower {
public:
    Follower(const DemandMeasure& measure, const View& view)
        : measure_(measure), view_(view),
          projection_(view.map->projection ? &*view.map->projection : nullptr) {}

    [[nodiscard]] double along(const Conic& curve) const {
        const Conic image(toMap(curve.from()), toMap(curve.middle()), toMap(curve.to()),
                          curve.quarterTangent());
        if (isNearlyStraight(curve, image)) {
            return measure_.alongImage(image, view_);
        }
        int budget = kMostPieces;
        const double total = follow(curve, image, 0, budget);
        return budget >= 0 ? total : followEvenly(curve, image, kEvenHalvings);
    }

private:
    /// A curve is a point by then, and what is left of its image is a leap.
    static constexpr int kMostHalvings = 44;
    /// The budget of one curve. A smooth image needs far fewer pieces, but one that jitters, as a
    /// projection's may near a pole, is never close to a conic.
    static constexpr int kMostPieces = 4096;
    /// Past the budget, the curve is cut into equal pieces instead.
    static constexpr int kEvenHalvings = 7;

    struct Halves {
        std::array<Conic, 2> curves;
        std::array<Conic, 2> images;
    };

    /// The same for curves that are given in longitude and latitude.
    [[nodiscard]] Follower inDegrees() const {
        Follower other = *this;
        other.isInDegrees_ = true;
        return other;
    }

    /// Moving a curve onto the sides of a window changes nothing that it encloses in there.
    [[nodiscard]] Point inWindow(Point onSheet) const {
        const Box& window = projection_->window;
        const Point place = measure_.earth_->toScene(onSheet);
        return {std::clamp(view_.middle + std::remainder(place.x - view_.middle, 360), window.min.x,
                           window.max.x),
                std::clamp(place.y, window.min.y, window.max.y)};
    }

    [[nodiscard]] Point toMap(Point point) const {
        if (projection_ != nullptr) {
            return projection_->toRaster(isInDegrees_ ? point : inWindow(point));
        }
        Point onMap = toEqualArea(measure_.earth_->unproject(point));
        onMap.x -= std::abs(onMap.x - view_.middle) > turn_ / 2
                       ? turn_ * std::round((onMap.x - view_.middle) / turn_)
                       : 0;
        return onMap;
    }

    /// How far a conic may lie from the image of `curve`, on the map.
    [[nodiscard]] double allowedStray(const Conic& curve, const Conic& image) const {
        const double chord = std::sqrt(squaredLength(image.to() - image.from()));
        double size = std::min(chord, 4 * view_.cellSize);
        // Near a pole the equal-area map makes a short way long, and a stray across it counts for
        // more.
        if (projection_ == nullptr && chord > 0) {
            size = std::min(size, measure_.area_.density(curve.middle()) *
                                      squaredLength(curve.to() - curve.from()) / chord);
        }
        // A projection is computed to no more than this.
        const double rounding =
            projection_ != nullptr ? 1e-7 * view_.cellSize : 1e-10 * longitudeNoise(curve, image);
        return measure_.stray_ * size + rounding;
    }

    /// How many times as coarsely a longitude is rounded here as at the equator.
    [[nodiscard]] double longitudeNoise(const Conic& curve, const Conic& image) const {
        if (std::abs(image.middle().y) < 0.99 * turn_ / (2 * std::numbers::pi)) {
            return 1;
        }
        const Vector3 position = measure_.earth_->unproject(curve.middle());
        return 1 / std::max(std::hypot(position.x, position.y), 1e-16);
    }

    /// Most edges of a coast are so short that the bow of their image foretells the rest.
    [[nodiscard]] bool isNearlyStraight(const Conic& curve, const Conic& image) const {
        constexpr double kLongestEdge = 1e-3;
        return projection_ == nullptr && curve.quarterTangent() == 0 &&
               squaredLength(curve.to() - curve.from()) < kLongestEdge * kLongestEdge &&
               64 * squaredLength(image.middle() - midpoint(image.from(), image.to())) <
                   allowedStray(curve, image) * std::sqrt(squaredLength(image.to() - image.from()));
    }

    /// A long curve could pass through a small window between two of the points that are tried.
    [[nodiscard]] bool mayMissWindow(const Conic& curve) const {
        if (projection_ == nullptr || isInDegrees_) {
            return false;
        }
        const double length = std::sqrt(squaredLength(curve.to() - curve.from()));
        return length > view_.window.radius / 16 &&
               length > std::sqrt(squaredLength(curve.middle() - view_.window.centre)) -
                            view_.window.radius;
    }

    [[nodiscard]] Halves halve(const Conic& curve, const Conic& image) const {
        const double s = curve.threeQuarters();
        const double tangent = s * curve.quarterTangent();
        const std::array halves{Conic(curve.from(), curve.at(-s), curve.middle(), tangent),
                                Conic(curve.middle(), curve.at(s), curve.to(), tangent)};
        return {halves,
                {Conic(image.from(), toMap(halves[0].middle()), image.middle(), tangent),
                 Conic(image.middle(), toMap(halves[1].middle()), image.to(), tangent)}};
    }

    /// The result has no meaning once `budget` is negative.
    [[nodiscard]] double follow(const Conic& curve, const Conic& image, int halvings,
                                int& budget) const {
        if (--budget < 0) {
            return 0;
        }
        if (halvings == kMostHalvings) {
            return acrossSeam(curve, image);
        }
        const auto [halves, images] = halve(curve, image);
        const double s = curve.threeQuarters();
        const double stray = std::max(squaredLength(images[0].middle() - image.at(-s)),
                                      squaredLength(images[1].middle() - image.at(s)));
        if (stray > std::pow(allowedStray(curve, image), 2) || mayMissWindow(curve)) {
            const double first = follow(halves[0], images[0], halvings + 1, budget);
            return first + follow(halves[1], images[1], halvings + 1, budget);
        }
        return measure_.alongImage(images[0], view_) + measure_.alongImage(images[1], view_);
    }

    [[nodiscard]] double followEvenly(const Conic& curve, const Conic& image, int halvings) const {
        if (halvings == 0) {
            return measure_.alongImage(image, view_);
        }
        const auto [halves, images] = halve(curve, image);
        return followEvenly(halves[0], images[0], halvings - 1) +
               followEvenly(halves[1], images[1], halvings - 1);
    }

    /// A curve that leaves the map on one side and comes back on the other is joined by way of the
    /// anchored pole. On the equal-area map that way adds nothing. Any other leap is the
    /// projection's own, and is bridged.
    [[nodiscard]] double acrossSeam(const Conic& curve, const Conic& image) const {
        if (projection_ == nullptr) {
            return 0;
        }
        const Point from = isInDegrees_ ? curve.from() : inWindow(curve.from());
        const Point to = isInDegrees_ ? curve.to() : inWindow(curve.to());
        if (isInDegrees_ || std::abs(to.x - from.x) < projection_->window.width() / 2) {
            return measure_.alongImage(
                {image.from(), midpoint(image.from(), image.to()), image.to(), 0}, view_);
        }
        const double pole = measure_.anchor_ == DensityField::Anchor::Top
                                ? projection_->window.max.y
                                : projection_->window.min.y;
        const std::array way{from, Point{from.x, pole}, Point{to.x, pole}, to};
        double total = 0;
        for (std::size_t i = 1; i < way.size(); ++i) {
            total += inDegrees().along({way[i - 1], midpoint(way[i - 1], way[i]), way[i], 0});
        }
        return total;
    }

    const DemandMeasure& measure_;
    const View& view_;
    const RasterProjection* projection_;
    bool isInDegrees_ = false;
    double turn_ = 360 * equalAreaDegree();
};

DemandMeasure::DemandMeasure(const DemandData& demand, const Chart& chart, const Box& extent,
                             double stray)
    : demand_(demand), chart_(chart), earth_(dynamic_cast<const EarthChart*>(&chart)),
      area_(chart.integrator()), stray_(stray),
      anchor_(earth_ != nullptr && extent.max.y > -extent.min.y && extent.max.y > 89
                  ? DensityField::Anchor::Top
                  : DensityField::Anchor::Bottom) {
    for (const DemandMap& map : demand.maps()) {
        View view = viewOf(map, extent);
        if (!view.fields.empty()) {
            const double scale =
                map.projection
                    ? arealScaleOf(*map.projection,
                                   earth_ != nullptr ? map.projection->window.centre() : Point(),
                                   demand.surface())
                    : 1;
            view.orientation = std::copysign(1, scale);
            cellSize_ =
                std::min(cellSize_, view.cellSize / std::sqrt(std::abs(scale) * area_.density({})));
            views_.push_back(std::move(view));
        }
    }
}

DemandMeasure::View DemandMeasure::viewOf(const DemandMap& map, const Box& extent) const {
    View view{&map};
    const auto add = [&](const DensityField& field, double shift) {
        view.fields.emplace_back(&field, shift);
        view.cellSize = std::min(view.cellSize, field.cellSize());
    };
    if (earth_ == nullptr) {
        std::ranges::for_each(map.fields, [&](const auto& field) { add(*field, 0); });
    } else if (!map.projection) {
        // The seam lies far from the region, and on no meridian that an edge is likely to follow.
        view.middle = (extent.centre().x + kOffLatticeShift) * equalAreaDegree();
        const Box region{onEqualAreaMap(extent.min - Point{1, 1}),
                         onEqualAreaMap(extent.max + Point{1, 1})};
        for (const auto& field : map.fields) {
            for (int turns = -3; turns <= 3; ++turns) {
                if (const double shift = 360 * turns * equalAreaDegree();
                    field->bounds().meets(region.relativeTo({shift, 0}))) {
                    add(*field, shift);
                }
            }
        }
    } else if (const Box& window = map.projection->window;
               mayReach(window, extent, Surface::Earth)) {
        add(*map.fields.front(), 0);
        view.middle = window.centre().x + kOffLatticeShift;
        view.window.centre = earth_->toSheet(window.centre());
        for (const Point corner : window.corners()) {
            view.window.radius = std::max(
                view.window.radius,
                1.5 * std::sqrt(squaredLength(earth_->toSheet(corner) - view.window.centre)));
        }
        view.window.radius = std::min(view.window.radius, 4.0);
    }
    return view;
}

double DemandMeasure::alongImage(const Conic& onMap, const View& view) const {
    const auto [left, right] = std::minmax({onMap.from().x, onMap.middle().x, onMap.to().x});
    const double margin = (right - left) / 2;
    double total = 0;
    for (const auto& [field, shift] : view.fields) {
        if (const Box bounds = field->bounds();
            left - margin - shift < bounds.max.x && right + margin - shift > bounds.min.x) {
            const Point east{shift, 0};
            total += field->along(shift == 0 ? onMap
                                             : Conic(onMap.from() - east, onMap.middle() - east,
                                                     onMap.to() - east, onMap.quarterTangent()),
                                  anchor_);
        }
    }
    return view.orientation * total;
}

double DemandMeasure::along(const Conic& onSheet) const {
    double total = 0;
    for (const View& view : views_) {
        if (earth_ != nullptr) {
            total += Follower(*this, view).along(onSheet);
            continue;
        }
        // The two origins are subtracted first, which keeps the digits of a small region far from
        // zero.
        const auto toMap = [&, shift = chart_.toScene({}) - view.map->origin,
                            unit = std::sqrt(area_.density({}))](Point point) {
            return view.map->projection ? view.map->projection->toRaster(chart_.toScene(point))
                                        : shift + unit * point;
        };
        total += alongImage({toMap(onSheet.from()), toMap(onSheet.middle()), toMap(onSheet.to()),
                             onSheet.quarterTangent()},
                            view);
    }
    return total;
}

double DemandMeasure::alongSegment(Point from, Point to) const {
    return along({from, midpoint(from, to), to, 0});
}

double DemandMeasure::alongArc(const Arc& arc) const {
    const int parts =
        std::max(1, static_cast<int>(std::ceil(std::abs(arc.sweep) / (std::numbers::pi / 2))));
    const double tangent = std::tan(std::abs(arc.sweep) / (4 * parts));
    double total = 0;
    Point from = arc.from;
    for (int i = 1; i <= parts; ++i) {
        const Point to = i == parts ? arc.to : arc.at(1.0 * i / parts);
        total += along({std::exchange(from, to), arc.at((i - 0.5) / parts), to, tangent});
    }
    return total;
}

double DemandMeasure::density(Point point) const {
    double density = 0;
    for (const View& view : views_) {
        density += demand_.densityAt(chart_.toScene(point), *view.map);
    }
    return density * area_.density(point);
}

} // namespace quadcover
