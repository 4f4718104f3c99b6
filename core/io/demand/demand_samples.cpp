#include "core/io/demand/demand_samples.h"

#include "core/base/random.h"
#include "core/index/region_rows.h"
#include "core/io/demand/georeference.h"

namespace quadcover {

namespace {

/// Systematic sampling: one at each equal step along the running sum of the values.
class DemandSampler {
public:
    DemandSampler(double total, std::size_t count) : step_(total / static_cast<double>(count)) {}

    void add(const DemandPoint& point) {
        places.insert(places.end(), due(point.value), point.place);
    }

    void add(const DemandPolygon& polygon) {
        const std::size_t count = due(polygon.value);
        if (count == 0) {
            return;
        }
        const RingSet rings(polygon.shape);
        const RegionRows rows(rings.views());
        for (std::size_t i = 0; i < count; ++i) {
            places.push_back(placeIn(rings, rows));
        }
    }

    void add(const DemandData::HeldTile& held) {
        const auto& [raster, projection] = held.tile;
        std::vector<Point> found;
        for (std::size_t row = 0; row < held.field->rows(); ++row) {
            for (std::size_t column = 0; column < held.field->columns(); ++column) {
                for (std::size_t i = due(held.field->valueAt(column, row)); i > 0; --i) {
                    const Point within = placeIn({{0, 0}, {1, 1}});
                    found.push_back(raster.corner +
                                    Point{(static_cast<double>(column) + within.x) * raster.step.x,
                                          (static_cast<double>(row) + within.y) * raster.step.y});
                }
            }
        }
        if (projection) {
            found = Georeference::defined(projection->definition).toScene(std::move(found));
            // Its pixels reach beyond its window, where those of the next tile count.
            std::erase_if(found, [&window = projection->window](Point place) {
                return window.hasArea() && !window.contains(place);
            });
        }
        places.insert(places.end(), found.begin(), found.end());
    }

    std::vector<Point> places;

private:
    std::size_t due(double value) {
        ahead_ += value / step_;
        const auto count = static_cast<std::size_t>(std::max(ahead_, 0.0));
        ahead_ -= static_cast<double>(count);
        return count;
    }

    Point placeIn(const Box& box) {
        return {random_.uniform(box.min.x, box.max.x), random_.uniform(box.min.y, box.max.y)};
    }

    Point placeIn(const RingSet& rings, const RegionRows& rows) {
        constexpr int kMostTries = 200;
        for (int i = 0; i < kMostTries; ++i) {
            if (const Point place = placeIn(rings.bounds()); rows.contains(place)) {
                return place;
            }
        }
        return rings.views().front().points.front();
    }

    double step_;
    double ahead_ = 0.5;
    Random random_{1};
};

} // namespace

std::vector<Point> samplesOf(const DemandData& demand, std::size_t count) {
    DemandSampler sampler(demand.total(), count);
    const auto add = [&](const auto& item) { sampler.add(item); };
    if (demand.total() > 0) {
        std::ranges::for_each(demand.points(), add);
        std::ranges::for_each(demand.polygons(), add);
        std::ranges::for_each(demand.tiles(), add);
    }
    return std::move(sampler.places);
}

} // namespace quadcover
