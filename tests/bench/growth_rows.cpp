#include "core/base/random.h"
#include "core/geometry/rings.h"
#include "core/io/scene/load_scene.h"
#include "core/surface/earth/sphere.h"
#include "tests/bench/rows.h"

#include <cmath>
#include <filesystem>
#include <functional>
#include <numbers>
#include <string>
#include <utility>
#include <vector>

namespace quadcover::bench {
namespace {

/// Spread evenly over the globe, which they would cover about twice over.
std::vector<Disk> disksAroundTheGlobe(int count) {
    const double radius = kMeanEarthRadiusKm * std::sqrt(2.4 * std::numbers::pi / count);
    Random random(1);
    std::vector<Disk> disks(static_cast<std::size_t>(count));
    for (Disk& disk : disks) {
        disk = {{random.uniform(-180, 180), std::asin(random.uniform(-1, 1)) / kRadiansPerDegree},
                radius * random.uniform(0.5, 1.5)};
    }
    return disks;
}

void addTenfoldRows(Report& report, const std::string& topic,
                    const std::function<Scene(int)>& make) {
    std::string smaller;
    for (const int count : {10'000, 100'000, 1'000'000}) {
        const std::string name = "growth/" + topic + "-" + std::to_string(count);
        report.add({name,
                    timedCoverage([make, count] { return make(count); }),
                    {std::exchange(smaller, name)}});
    }
}

} // namespace

void addGrowthRows(Report& report, const std::filesystem::path& data) {
    addTenfoldRows(report, "disks", [](int count) {
        return Scene{Surface::Plane, raggedIsland(3000), uniformDisks(Box::around({}, 1.3), count)};
    });
    addTenfoldRows(report, "vertices", [](int count) {
        return Scene{Surface::Plane, raggedIsland(count), uniformDisks(Box::around({}, 1.3), 1000)};
    });
    if (const std::filesystem::path land = data / "ne_10m_land.zip";
        std::filesystem::exists(land)) {
        addTenfoldRows(report, "world", [land](int count) {
            return Scene{Surface::Earth, loadScene(land, {}).scene.region,
                         disksAroundTheGlobe(count)};
        });
    }
}

} // namespace quadcover::bench
