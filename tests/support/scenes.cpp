#include "tests/support/scenes.h"

#include "core/experiments/paper_scenes.h"
#include "core/io/shapes/repair.h"
#include "core/random.h"

#include <cmath>

namespace quadcover::test {

Polygon rectangle(const Box& box) {
    const auto corners = box.corners();
    return {{corners.begin(), corners.end()}};
}

Scene sceneIn(const Box& box, std::vector<Disk> disks, Surface surface) {
    return {surface, {rectangle(box)}, std::move(disks)};
}

Scene randomScene(std::uint64_t seed) {
    Random random(seed);
    Scene scene = syntheticScene(random.integer(8, 150), 0, seed);
    scene.region.front().holes.push_back(rectangle(Box::around({}, 1.5)).outline);
    scene.region.push_back({{{-1, -1}, {1, -0.5}, {0, 1}}});
    for (int count = random.integer(1, 30); count > 0; --count) {
        scene.disks.push_back(
            {random.pointIn(Box::around({}, 6)), std::exp(random.uniform(-2.5, 1.5))});
    }
    return scene;
}

Scene gridScene(std::uint64_t seed) {
    Random random(seed);
    const int size = random.integer(0, 1) == 0 ? 4 : 8;
    const auto gridPoint = [&] {
        return Point{1.0 * random.integer(0, size), 1.0 * random.integer(0, size)};
    };
    Scene scene;
    while (scene.region.empty()) {
        const Point corner = gridPoint();
        scene.region = repairRegion({rectangle({corner, corner + Point{2, 3}}),
                                     {{gridPoint(), gridPoint(), gridPoint(), gridPoint()}}})
                           .region;
    }
    for (int count = random.integer(2, 24); count > 0; --count) {
        scene.disks.push_back({gridPoint(), 1.0 * random.integer(1, size / 2 + 1)});
    }
    return scene;
}

Scene crowdedScene(int disks, double radius) {
    Scene scene = transformed(syntheticScene(400, 0, 1), [](Point p) { return 10 * p; });
    Random random(2);
    for (int i = 0; i < disks; ++i) {
        scene.disks.push_back(
            {random.pointIn(Box::around({}, 50)), radius * random.uniform(0.5, 1.5)});
    }
    return scene;
}

Scene transformed(Scene scene, const std::function<Point(Point)>& move, double scale) {
    for (Polygon& polygon : scene.region) {
        std::ranges::transform(polygon.outline, polygon.outline.begin(), move);
        for (Ring& hole : polygon.holes) {
            std::ranges::transform(hole, hole.begin(), move);
        }
    }
    for (Disk& disk : scene.disks) {
        disk = {move(disk.centre), scale * disk.radius};
    }
    return scene;
}

double lensArea(const Disk& a, const Disk& b) {
    const double distance = std::sqrt(squaredLength(a.centre - b.centre));
    const auto segment = [distance](double own, double other) {
        const double half =
            std::acos((distance * distance + own * own - other * other) / (2 * distance * own));
        return own * own * (half - std::sin(half) * std::cos(half));
    };
    return segment(a.radius, b.radius) + segment(b.radius, a.radius);
}

} // namespace quadcover::test
