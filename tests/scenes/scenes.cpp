#include "tests/scenes/scenes.h"

#include "core/base/random.h"
#include "core/experiments/paper_scenes.h"

#include <array>
#include <cmath>
#include <fstream>
#include <iterator>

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
            {randomPointIn(random, Box::around({}, 6)), std::exp(random.uniform(-2.5, 1.5))});
    }
    return scene;
}

Scene gridScene(std::uint64_t seed) {
    Random random(seed);
    const int size = random.integer(0, 1) == 0 ? 4 : 8;
    const auto gridPoint = [&] {
        return Point{1.0 * random.integer(0, size), 1.0 * random.integer(0, size)};
    };
    const std::array<Region, 6> shapes{
        Region{{{{0, 0}, {4, 0}, {4, 4}, {0, 4}}}},
        Region{{{{0, 1}, {3, 0}, {2, 2}, {4, 3}, {1, 4}, {1, 2}}}},
        // Rings that touch: in a vertex of both, and in the middle of an edge.
        Region{{{{0, 0}, {4, 0}, {2, 2}}}, {{{2, 2}, {4, 4}, {0, 3}}}},
        Region{{{{0, 0}, {2, 0}, {2, 4}, {0, 4}}}, {{{2, 1}, {4, 0}, {4, 4}}}},
        Region{{{{0, 0}, {4, 0}, {4, 4}, {0, 4}}, {{{0, 2}, {2, 1}, {3, 2}, {2, 3}}}}},
        Region{{{{0, 0}, {4, 0}, {4, 4}, {0, 4}}, {{{1, 1}, {3, 1}, {3, 3}, {1, 3}}}},
               {{{1, 1}, {3, 2}, {2, 3}}}}};
    Scene scene = transformed({.region = shapes.at(static_cast<std::size_t>(random.integer(0, 5)))},
                              [size](Point p) { return size / 4.0 * p; });
    for (int count = random.integer(2, 24); count > 0; --count) {
        scene.disks.push_back({gridPoint(), 1.0 * random.integer(1, size / 2 + 1)});
    }
    return scene;
}

std::vector<NamedScene> seededScenes(std::uint64_t random, std::uint64_t onGrid) {
    std::vector<NamedScene> scenes;
    scenes.reserve(random + onGrid);
    for (std::uint64_t seed = 0; seed < random; ++seed) {
        scenes.push_back({"random " + std::to_string(seed), randomScene(seed)});
    }
    for (std::uint64_t seed = 0; seed < onGrid; ++seed) {
        scenes.push_back({"grid " + std::to_string(seed), gridScene(seed)});
    }
    return scenes;
}

Scene crowdedScene(int disks, double radius) {
    Scene scene = transformed(syntheticScene(400, 0, 1), [](Point p) { return 10 * p; });
    Random random(2);
    for (int i = 0; i < disks; ++i) {
        scene.disks.push_back(
            {randomPointIn(random, Box::around({}, 50)), radius * random.uniform(0.5, 1.5)});
    }
    return scene;
}

Scene rosetteScene(int disks, double spread) {
    Scene scene = sceneIn({{-4, -3.5}, {4.5, 3.5}}, {});
    for (int i = 0; i < disks; ++i) {
        const double angle = spread * i / disks;
        scene.disks.push_back({2 * Point{std::cos(angle), std::sin(angle)}, 2});
    }
    return scene;
}

Scene caribbeanScene() {
    // The readers need Qt, and this file's WKT is plain enough to do without them.
    std::ifstream wkt(QUADCOVER_SOURCE "/resources/examples/caribbean.wkt");
    Scene scene{Surface::Earth};
    int depth = 0;
    Ring* ring = nullptr;
    for (char c = 0; wkt >> c;) {
        depth += static_cast<int>(c == '(') - static_cast<int>(c == ')');
        if (c == '(' && depth == 1) {
            scene.region.emplace_back();
        }
        if (c == '(' && depth == 2) {
            ring = scene.region.back().outline.empty() ? &scene.region.back().outline
                                                       : &scene.region.back().holes.emplace_back();
        }
        if (Point vertex; depth == 2 && wkt >> vertex.x >> vertex.y) {
            ring->push_back(vertex);
        }
    }
    std::ranges::transform(caribbeanSensors(42), std::back_inserter(scene.disks), &NamedDisk::disk);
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
