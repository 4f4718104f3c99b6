#include "tests/bench/geos_way.h"
#include "tests/bench/rows.h"

#include <memory>
#include <string>
#include <vector>

namespace quadcover::bench {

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
        report.add({alone, timed({.threads = 1}), {geos}});
        report.add({entry.name + "/exact-2-threads", timed({.threads = 2}), {geos, cgal, alone}});
    }
}

} // namespace quadcover::bench
