#include "tests/scenes/earth_reference.h"

#include <GeographicLib/Ellipsoid.hpp>
#include <GeographicLib/Geodesic.hpp>
#include <boost/math/tools/toms748_solve.hpp>

namespace quadcover::test {
namespace {

/// How far east and west of its centre a disk reaches along a parallel, in degrees.
double halfWidth(const Disk& disk, double latitude) {
    const auto excess = [&](double longitude) {
        double metres = 0;
        GeographicLib::Geodesic::WGS84().Inverse(disk.centre.y, 0, latitude, longitude, metres);
        return metres / 1000 - disk.radius;
    };
    if (excess(0) >= 0 || excess(180) <= 0) {
        return excess(0) >= 0 ? 0 : 180;
    }
    std::uintmax_t steps = 100;
    return boost::math::tools::toms748_solve(excess, 0.0, 180.0,
                                             boost::math::tools::eps_tolerance<double>(36), steps)
        .first;
}

double coveredDegrees(const Box& box, const std::vector<Disk>& disks, double latitude) {
    std::vector<std::pair<double, double>> stretches;
    for (const Disk& disk : disks) {
        const double half = halfWidth(disk, latitude);
        for (const double turn : {-360, 0, 360}) {
            stretches.emplace_back(disk.centre.x + turn - half, disk.centre.x + turn + half);
        }
    }
    std::ranges::sort(stretches);
    double covered = 0;
    double reached = box.min.x;
    for (const auto& [west, east] : stretches) {
        covered += std::max(0.0, std::min(east, box.max.x) - std::max(west, reached));
        reached = std::max(reached, east);
    }
    return covered;
}

} // namespace

double quadrangleArea(const Box& box) {
    const GeographicLib::Ellipsoid& ellipsoid = GeographicLib::Ellipsoid::WGS84();
    const auto height = [&](double latitude) {
        return GeographicLib::Math::sind(ellipsoid.AuthalicLatitude(latitude));
    };
    return ellipsoid.Area() / 2e6 * (height(box.max.y) - height(box.min.y)) * box.width() / 360;
}

double coveredAlongParallels(const Box& box, const std::vector<Disk>& disks) {
    constexpr int kBands = 20'000;
    const double step = box.height() / kBands;
    double area = 0;
    for (int i = 0; i < kBands; ++i) {
        const double south = box.min.y + i * step;
        const double north = std::min(south + step, box.max.y);
        area +=
            quadrangleArea({{0, south}, {coveredDegrees(box, disks, (south + north) / 2), north}});
    }
    return area;
}

} // namespace quadcover::test
