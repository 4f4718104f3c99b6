#include "core/demand/point_tree.h"

#include "core/base/compensated_sum.h"
#include "core/surface/distance.h"
#include "core/surface/earth/wgs84.h"

#include <algorithm>
#include <limits>
#include <numeric>

namespace quadcover {

namespace {

constexpr std::uint32_t kPointsOfLeaf = 16;
constexpr std::array kAxes{&Vector3::x, &Vector3::y, &Vector3::z};

Vector3 positionOf(Point place, Surface surface) {
    if (surface == Surface::Plane) {
        return {place.x, place.y, 0};
    }
    const double sine = std::sin(place.y * kRadiansPerDegree);
    const double primeVertical =
        wgs84::kEquatorialRadiusKm / std::sqrt(1 - wgs84::kEccentricitySquared * sine * sine);
    const double parallel = primeVertical * std::cos(place.y * kRadiansPerDegree);
    return {parallel * std::cos(place.x * kRadiansPerDegree),
            parallel * std::sin(place.x * kRadiansPerDegree),
            primeVertical * (1 - wgs84::kEccentricitySquared) * sine};
}

} // namespace

struct PointTree::Query {
    Query(const Disk& given, Surface surface)
        : disk(given), centre(positionOf(given.centre, surface)) {
        // Decimal input puts a point that is on the circle a rounding away from it.
        if (surface == Surface::Plane) {
            disk.radius += 4 * std::numeric_limits<double>::epsilon() *
                           (std::abs(centre.x) + std::abs(centre.y) + disk.radius);
            surelyIn = surelyOut = disk.radius * disk.radius;
            return;
        }
        constexpr double kRoundingKm = 1e-10;
        disk.radius += kRoundingKm;
        // A geodesic bends no more than a circle of the one radius, and no less than one of the
        // other.
        const auto squaredChord = [this](double curvatureRadius, double margin) {
            return std::pow(std::max(0.0, 2 * curvatureRadius *
                                                  std::sin(std::min(disk.radius / curvatureRadius,
                                                                    std::numbers::pi) /
                                                           2) +
                                              margin),
                            2);
        };
        surelyIn = squaredChord(6320, -kRoundingKm);
        surelyOut = squaredChord(6420, kRoundingKm);
    }

    void add(Range range) {
        if (!found.empty() && found.back().end == range.first) {
            found.back().end = range.end;
        } else {
            found.push_back(range);
        }
    }

    Disk disk;
    Vector3 centre;
    /// Squared straight distances. Between the two, the geodesic decides.
    double surelyIn = 0;
    double surelyOut = 0;
    std::vector<Range> found;
};

PointTree::PointTree(Surface surface, std::vector<DemandPoint> points)
    : surface_(surface), points_(std::move(points)) {
    std::vector<std::pair<Vector3, DemandPoint>> entries;
    entries.reserve(points_.size());
    for (const DemandPoint& point : points_) {
        entries.emplace_back(positionOf(point.place, surface), point);
    }
    if (!entries.empty()) {
        build(0, {0, static_cast<std::uint32_t>(entries.size())}, entries);
    }
    CompensatedSum sum;
    for (std::size_t i = 0; i < entries.size(); ++i) {
        positions_.push_back(entries[i].first);
        points_[i] = entries[i].second;
        sum.add(points_[i].value);
        sumsBefore_.push_back(sum.value());
    }
}

void PointTree::build(std::size_t node, Range range,
                      std::span<std::pair<Vector3, DemandPoint>> entries) {
    const std::span own = entries.subspan(range.first, range.end - range.first);
    Node box{own.front().first, own.front().first};
    for (const auto& [position, point] : own) {
        for (const auto axis : kAxes) {
            box.least.*axis = std::min(box.least.*axis, position.*axis);
            box.most.*axis = std::max(box.most.*axis, position.*axis);
        }
    }
    nodes_.resize(std::max(nodes_.size(), node + 1));
    nodes_[node] = box;
    if (own.size() > kPointsOfLeaf) {
        const auto widest = std::ranges::max(
            kAxes, {}, [&](auto axis) { return box.most.*axis - box.least.*axis; });
        const std::uint32_t middle = std::midpoint(range.first, range.end);
        std::ranges::nth_element(own, own.begin() + (middle - range.first), {},
                                 [widest](const auto& entry) { return entry.first.*widest; });
        build(2 * node + 1, {range.first, middle}, entries);
        build(2 * node + 2, {middle, range.end}, entries);
    }
}

void PointTree::search(std::size_t node, Range range, Query& query) const {
    double nearest = 0;
    double farthest = 0;
    for (const auto axis : kAxes) {
        const double before = nodes_[node].least.*axis - query.centre.*axis;
        const double beyond = query.centre.*axis - nodes_[node].most.*axis;
        nearest += std::pow(std::max({before, beyond, 0.0}), 2);
        farthest += std::pow(std::min(before, beyond), 2);
    }
    if (nearest > query.surelyOut) {
        return;
    }
    if (farthest <= query.surelyIn) {
        query.add(range);
    } else if (range.end - range.first > kPointsOfLeaf) {
        const std::uint32_t middle = std::midpoint(range.first, range.end);
        search(2 * node + 1, {range.first, middle}, query);
        search(2 * node + 2, {middle, range.end}, query);
    } else {
        for (std::uint32_t i = range.first; i < range.end; ++i) {
            const Vector3 offset = positions_[i] - query.centre;
            const double squared = dot(offset, offset);
            if (squared <= query.surelyIn ||
                (squared <= query.surelyOut &&
                 distanceOn(surface_, points_[i].place, query.disk.centre) <= query.disk.radius)) {
                query.add({i, i + 1});
            }
        }
    }
}

std::vector<PointTree::Range> PointTree::rangesIn(const Disk& disk) const {
    Query query(disk, surface_);
    if (disk.radius > 0 && !points_.empty()) {
        search(0, {0, static_cast<std::uint32_t>(points_.size())}, query);
    }
    return std::move(query.found);
}

double PointTree::demandIn(const Disk& disk) const {
    double demand = 0;
    for (const auto [first, end] : rangesIn(disk)) {
        demand += end == first + 1 ? points_[first].value : sumsBefore_[end] - sumsBefore_[first];
    }
    return demand;
}

std::vector<int> PointTree::multiplicities(std::span<const Disk> disks) const {
    std::vector<int> counts(points_.size() + 1);
    for (const Disk& disk : disks) {
        for (const auto [first, end] : rangesIn(disk)) {
            ++counts[first];
            --counts[end];
        }
    }
    counts.pop_back();
    std::partial_sum(counts.begin(), counts.end(), counts.begin());
    return counts;
}

} // namespace quadcover
