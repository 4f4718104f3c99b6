#include "core/io/examples/examples.h"
#include "core/io/scene/load_scene.h"
#include "quadcover/planning.h"
#include "tests/bench/rows.h"

#include <QStringList>

#include <filesystem>
#include <functional>
#include <numeric>
#include <string>
#include <vector>

namespace quadcover::bench {
namespace {

template <class Ask>
std::function<Work()> timedQuestion(const std::function<Scene()>& make, const Ask& ask) {
    return [make, ask]() -> Work {
        return [scene = make(), ask] {
            benchmark::DoNotOptimize(ask(scene));
            return kNoError;
        };
    };
}

void addQuestionRows(Report& report, const std::string& name, const std::function<Scene()>& make) {
    const std::string area = "plan/" + name + "/area";
    report.add({area, timedCoverage(make)});
    report.add({"plan/" + name + "/per-sensor",
                timedQuestion(make, [](const Scene& scene) { return computeSensorShares(scene); }),
                {area}});
    report.add({"plan/" + name + "/redundant",
                timedQuestion(make, [](const Scene& scene) { return findRedundantSensors(scene); }),
                {area}});
    report.add({"plan/" + name + "/gaps",
                timedQuestion(make, [](const Scene& scene) { return findGaps(scene); }),
                {area}});
}

/// The fewest sensors for 95% of the land, and then the placing of as many.
void addCoverRows(Report& report, const std::function<Scene()>& ecuador) {
    const auto options = std::make_shared<PlacementOptions>(PlacementOptions{.radius = 30});
    report.add(
        {"plan/ecuador/cover-95-percent", timedQuestion(ecuador, [options](const Scene& scene) {
             return options->count = coverRegion(scene, {.radius = options->radius}, 0.95).count;
         })});
    report.add(
        {"plan/ecuador/place-as-many",
         timedQuestion(ecuador,
                       [options](const Scene& scene) { return placeSensors(scene, *options); }),
         {"plan/ecuador/cover-95-percent"}});
}

} // namespace

void addPlanningRows(Report& report, const std::filesystem::path& data) {
    if (const QStringList files = ecuadorArguments(data); !files.isEmpty()) {
        const auto ecuador = [files] {
            return loadScene(files[0].toStdString(), files[1].toStdString(),
                             {.where = {{"NAME", "Ecuador"}}})
                .scene;
        };
        addQuestionRows(report, "ecuador", ecuador);
        addCoverRows(report, ecuador);
    }
    addQuestionRows(report, "crowd", [] { return loadExample("crowd").scene; });
    const auto caribbean = [] { return loadExample("caribbean").scene; };
    report.add({"plan/caribbean/place-71", timedQuestion(caribbean, [](const Scene& scene) {
                    return placeSensors({scene.surface, scene.region},
                                        {.count = 71, .radius = 100});
                })});
    report.add({"plan/caribbean/move-71", timedQuestion(caribbean, [](const Scene& scene) {
                    PlacementOptions options{.movable =
                                                 std::vector<std::size_t>(scene.disks.size()),
                                             .keepsInside = true};
                    std::iota(options.movable.begin(), options.movable.end(), 0);
                    return placeSensors(scene, options);
                })});
}

} // namespace quadcover::bench
