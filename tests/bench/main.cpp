// quadcover_bench [--benchmark_filter=REGEX] [FOLDER_OF_SCENES]

#include "core/coverage.h"
#include "core/io/examples.h"
#include "tests/bench/bench_scenes.h"
#include "tests/bench/geos_way.h"
#include "tests/bench/loading_rows.h"
#include "tests/bench/window_rows.h"
#include "ui/window/application.h"

#include <iostream>
#include <span>

namespace quadcover::bench {
namespace {

std::function<Work()> timed(const BenchScene& entry, const Options& options) {
    return [&entry, options]() -> Work {
        return [&entry, options] {
            return computeCoverage(entry.scene, options).coveredArea() / entry.coveredArea - 1;
        };
    };
}

void runBenchmarks(const std::filesystem::path& folder) {
    Report report;
    const std::vector<BenchScene> scenes = benchScenes(folder);
    for (const BenchScene& entry : scenes) {
        const std::string geos = entry.name + "/geos";
        report.add({geos, [&entry]() -> Work {
                        return [&entry, way = std::make_shared<GeosWay>(entry.scene)] {
                            return way->coveredArea() / entry.coveredArea - 1;
                        };
                    }});
        report.add({entry.name + "/exact-1-thread", timed(entry, {.threads = 1}), geos});
        report.add({entry.name + "/exact-2-threads", timed(entry, {.threads = 2}), geos});
    }
    BenchScene earth{"example-caribbean", loadExample("caribbean").scene};
    earth.coveredArea = computeCoverage(earth.scene).coveredArea();
    report.add({earth.name + "/exact", timed(earth, {})});
    report.add({earth.name + "/aqbf", timed(earth, {.method = "aqbf"}), earth.name + "/exact"});
    addLoadingRows(report, folder / ".." / "data");
    addWindowRows(report);
    benchmark::RunSpecifiedBenchmarks(&report);
}

} // namespace
} // namespace quadcover::bench

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    const std::span arguments(argv, static_cast<std::size_t>(argc));
    const quadcover::Application application(quadcover::Application::Screen::None);
    try {
        quadcover::bench::runBenchmarks(arguments.size() > 1 ? arguments[1] : ".");
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
    return 0;
}
