// quadcover_bench [--benchmark_filter=REGEX] [FOLDER_OF_SCENES]

#include "tests/bench/rows.h"
#include "ui/window/application.h"

#include <iostream>
#include <span>

namespace quadcover::bench {
namespace {

void runBenchmarks(const std::filesystem::path& folder) {
    Report report;
    const std::vector<BenchScene> scenes = benchScenes(folder);
    const std::filesystem::path data = folder / ".." / "data";
    addOtherLibraryRows(report, scenes);
    addVariantRows(report, scenes);
    addCliffRows(report, scenes.back().name + "/exact-2-threads");
    addGrowthRows(report, data);
    addSamplerRows(report);
    addPlanningRows(report, data);
    addDemandRows(report, data);
    addProcessRows(report, data);
    addLoadingRows(report, data);
    addWindowRows(report);
    benchmark::RunSpecifiedBenchmarks(&report);
}

} // namespace
} // namespace quadcover::bench

int main(int argc, char** argv) {
    quadcover::keepFreedMemory();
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
