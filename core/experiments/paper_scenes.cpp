#include "core/experiments/paper_scenes.h"

#include "core/base/random.h"
#include "core/geometry/diameter.h"

#include <array>
#include <cmath>
#include <numbers>

namespace quadcover {

Scene syntheticScene(int vertices, int disks, std::uint64_t seed) {
    Random random(seed);
    Scene scene;
    for (int i = 0; i < disks; ++i) {
        scene.disks.push_back({randomPointIn(random, Box::around({}, 4)), random.uniform(1, 2.5)});
    }
    Ring outline;
    for (int i = 0; i < vertices; ++i) {
        const double angle = 2 * std::numbers::pi * (i + random.uniform(0.2, 0.8)) / vertices;
        outline.push_back(random.uniform(0.7, 1) * Point{std::cos(angle), std::sin(angle)});
    }
    const double scale = 10 / diameter(std::array{RingView{outline, {}}});
    for (Point& vertex : outline) {
        vertex = scale * vertex;
    }
    scene.region.push_back({std::move(outline)});
    return scene;
}

std::vector<NamedDisk> caribbeanSensors(std::uint64_t seed) {
    struct Group {
        const char* name;
        int count;
        Box range;
        double leastKm;
        double mostKm;
    };
    // The paper gives areas A and B only as "near 15°N 85°W" and "along 10°N, 65°W to 75°W".
    constexpr std::array kGroups{Group{"Cuba", 15, {{-85, 19.5}, {-74, 23.5}}, 30, 120},
                                 Group{"Hispaniola", 12, {{-75, 17.5}, {-68, 20}}, 25, 100},
                                 Group{"Trinidad", 9, {{-62, 10}, {-60.5, 11}}, 20, 80},
                                 Group{"Area A", 15, {{-87, 13}, {-83, 17}}, 40, 100},
                                 Group{"Area B", 20, {{-75, 9}, {-65, 11}}, 35, 90}};
    Random random(seed);
    std::vector<NamedDisk> sensors;
    for (const Group& group : kGroups) {
        for (int i = 1; i <= group.count; ++i) {
            sensors.push_back({std::string(group.name) + " " + std::to_string(i),
                               {randomPointIn(random, group.range),
                                random.uniform(group.leastKm, group.mostKm)}});
        }
    }
    return sensors;
}

} // namespace quadcover
