#include "core/surface/earth/footprint.h"

#include <algorithm>
#include <vector>

namespace quadcover {
namespace {

/// A region around the whole sphere has a mean position this near to its centre.
constexpr double kNoDirection = 1e-6;

/// At this distance from its centre a chart stretches lengths 2.4 times.
constexpr double kWidestFootprint = 100 * kRadiansPerDegree;

/// In degrees. Less is not noticed.
constexpr double kMostTilt = 3;

/// A footprint centred beyond this latitude is shown around its pole.
constexpr double kPolarLatitude = 80;

/// Small caps that together cover the rings' bounding boxes.
std::vector<Cap> tileBounds(std::span<const RingView> rings) {
    Box all;
    for (const RingView& ring : rings) {
        all.include(ring.bounds);
    }
    const double step = std::min(4.0, all.longerSide() / 16);
    std::vector<Cap> tiles;
    for (const RingView& ring : rings) {
        const int columns = 1 + static_cast<int>(ring.bounds.width() / step);
        const int rows = 1 + static_cast<int>(ring.bounds.height() / step);
        const Point size{ring.bounds.width() / columns, ring.bounds.height() / rows};
        for (int row = 0; row < rows; ++row) {
            const double south = ring.bounds.min.y + row * size.y;
            const double narrowing =
                std::cos(std::clamp(0.0, south, south + size.y) * kRadiansPerDegree);
            // The conformal sphere stretches either side by up to 0.7%.
            const double reach = 1.01 * kRadiansPerDegree *
                                 std::sqrt(squaredLength({narrowing * size.x, size.y})) / 2;
            for (int column = 0; column < columns; ++column) {
                const Point offset{(column + 0.5) * size.x, (row + 0.5) * size.y};
                tiles.push_back({toSphere(ring.bounds.min + offset), reach});
            }
        }
    }
    return tiles;
}

} // namespace

Point roundedLonLat(Vector3 position) {
    const auto [longitude, latitude] = 0x1p24 * toLonLat(position);
    return 0x1p-24 * Point{std::round(longitude), std::round(latitude)};
}

Cap boundingCap(std::span<const RingView> rings) {
    const std::vector<Cap> tiles = tileBounds(rings);
    Vector3 low = tiles.front().centre;
    Vector3 high = low;
    for (const auto& [centre, radius] : tiles) {
        low = {std::min(low.x, centre.x), std::min(low.y, centre.y), std::min(low.z, centre.z)};
        high = {std::max(high.x, centre.x), std::max(high.y, centre.y), std::max(high.z, centre.z)};
    }
    Cap cap{length(low + high) > kNoDirection ? normalised(low + high) : tiles.front().centre};
    // Its longitude and latitude then name this centre to the last bit.
    cap.centre = toSphere(roundedLonLat(cap.centre));
    for (const Cap& tile : tiles) {
        cap.radius = std::max(cap.radius, angleBetween(cap.centre, tile.centre) + tile.radius);
    }
    return cap;
}

std::optional<Vector3> northUpCentre(std::span<const RingView> rings, const Cap& footprint) {
    const Point middle = toLonLat(footprint.centre);
    if (std::abs(middle.y) > kPolarLatitude &&
        footprint.radius > (90 - std::abs(middle.y)) * kRadiansPerDegree) {
        // Just off the pole, so that the prime meridian is upright.
        return toSphere({0, std::copysign(90 - 0x1p-7, middle.y)});
    }
    if (rings.size() < 2 || footprint.radius > kWidestFootprint ||
        footprint.radius < kMostTilt * kRadiansPerDegree / 10) {
        return std::nullopt;
    }
    std::vector<double> areas;
    for (const RingView& ring : rings) {
        areas.push_back(std::abs(signedArea(ring.points)) *
                        std::cos(ring.bounds.centre().y * kRadiansPerDegree));
    }
    const auto largest = static_cast<std::size_t>(std::ranges::max_element(areas) - areas.begin());
    const Point mainland = roundedLonLat(boundingCap(rings.subspan(largest, 1)).centre);
    // The convergence of the meridians.
    const double tilt = std::remainder(mainland.x - middle.x, 360) *
                        std::sin((mainland.y + middle.y) / 2 * kRadiansPerDegree);
    return std::abs(tilt) > kMostTilt ? std::optional(toSphere(mainland)) : std::nullopt;
}

std::optional<Vector3> chooseChartCentre(const Cap& footprint, std::span<const Cap> caps,
                                         const std::optional<Vector3>& preferred) {
    if (footprint.radius > kWidestFootprint) {
        return std::nullopt;
    }
    // A circle that nearly touches the antipode would be needlessly vast in the chart.
    const double margin = std::min(0.02, footprint.radius / 4);
    const auto isFree = [&](Vector3 antipode) {
        return std::ranges::all_of(caps, [&](const Cap& cap) {
            const bool isFar = cap.radius < 1.5 && dot(antipode, cap.centre) < 0;
            return isFar || angleBetween(antipode, cap.centre) > cap.radius + margin;
        });
    };
    if (preferred &&
        angleBetween(*preferred, footprint.centre) + footprint.radius <= kWidestFootprint &&
        isFree(-1 * *preferred)) {
        return preferred;
    }
    if (isFree(-1 * footprint.centre)) {
        return footprint.centre;
    }
    const Compass compass(footprint.centre);
    constexpr int kBearings = 16;
    double distance = 0.75 * std::numbers::pi;
    while (distance > 2 * footprint.radius) {
        for (int i = 0; i < kBearings; ++i) {
            const Vector3 antipode = compass.travel(2 * std::numbers::pi * i / kBearings, distance);
            if (isFree(antipode)) {
                return -1 * antipode;
            }
        }
        distance /= 2;
    }
    return std::nullopt;
}

} // namespace quadcover
