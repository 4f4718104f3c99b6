#include "tests/bench/geos_way.h"
#include "tests/bench/rows.h"

#include <bit>
#include <memory>
#include <string>
#include <vector>

namespace quadcover::bench {

namespace {

/// The least that any method must do: it looks at every number once.
std::uint64_t bitsOfAll(const Scene& scene) {
    std::uint64_t bits = 0;
    const auto look = [&](Point point) {
        bits ^= std::bit_cast<std::uint64_t>(point.x) ^ std::bit_cast<std::uint64_t>(point.y);
    };
    for (const Polygon& polygon : scene.region) {
        std::ranges::for_each(polygon.outline, look);
        for (const Ring& hole : polygon.holes) {
            std::ranges::for_each(hole, look);
        }
    }
    for (const Disk& disk : scene.disks) {
        look(disk.centre);
        look({disk.radius, 0});
    }
    return bits;
}

} // namespace

void addOtherLibraryRows(Report& report, const std::vector<BenchScene>& scenes) {
    for (const BenchScene& entry : scenes) {
        const auto timed = [&entry](const Options& options) {
            return [&entry, options]() -> Work {
                return [&entry, options] {
                    return computeCoverage(entry.scene, options).coveredArea() / entry.coveredArea -
                           1;
                };
            };
        };
        const std::string geos = entry.name + "/geos";
        const std::string cgal = entry.name + "/cgal";
        const std::string alone = entry.name + "/exact-1-thread";
        report.add({geos, [&entry]() -> Work {
                        return [&entry, way = std::make_shared<GeosWay>(entry.scene)] {
                            return way->coveredArea() / entry.coveredArea - 1;
                        };
                    }});
        report.add({cgal, timed({.method = "cgal", .threads = 1})});
        const std::string reading = entry.name + "/read-once";
        report.add({reading, [&entry]() -> Work {
                        return [&entry] {
                            benchmark::DoNotOptimize(bitsOfAll(entry.scene));
                            return kNoError;
                        };
                    }});
        report.add({alone, timed({.threads = 1}), {geos, reading}});
        report.add({entry.name + "/exact-2-threads", timed({.threads = 2}), {geos, cgal, alone}});
    }
}

} // namespace quadcover::bench
