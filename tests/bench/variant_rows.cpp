#include "core/geometry/rings.h"
#include "core/io/examples/examples.h"
#include "core/methods/registry.h"
#include "core/surface/flat_scene.h"
#include "quadcover/coverage_tracker.h"
#include "tests/bench/rows.h"

#include <functional>
#include <string>
#include <vector>

namespace quadcover::bench {
namespace {

/// The same rings and circles, with plain area for their measure.
std::vector<Sheet> asPlane(const Sheet& sheet, Job& job) {
    Scene scene{.disks = {sheet.disks.all().begin(), sheet.disks.all().end()}};
    for (const RingView& ring : sheet.rings.views()) {
        const Ring points(ring.points.begin(), ring.points.end());
        if (signedArea(points) > 0) {
            scene.region.push_back({points});
        } else {
            scene.region.back().holes.push_back(points);
        }
    }
    return *FlatScene::borrowing(scene).sheets(job);
}

/// Each time another disk goes to where a third once was, or near.
Work movingOneDisk(const Scene& scene) {
    const auto tracker = std::make_shared<CoverageTracker>(PreparedScene(scene));
    Work work = [tracker, &scene, random = Random(1)]() mutable {
        const auto any = [&] {
            return static_cast<std::size_t>(
                random.integer(0, static_cast<int>(scene.disks.size()) - 1));
        };
        const Disk& model = scene.disks[any()];
        tracker->setDisk(
            any(), {randomPointIn(random, Box::around(model.centre, model.radius)), model.radius});
        benchmark::DoNotOptimize(tracker->coverage());
        return kNoError;
    };
    // The first answer is a whole computation, and the first edit builds the index.
    work();
    work();
    return work;
}

void addEarthRows(Report& report, const std::string& name, const std::function<Scene()>& make) {
    const auto timed = [make](bool isPlane) {
        return [make, isPlane]() -> Work {
            const RunControl control;
            Job job(control, 0);
            const std::vector<Sheet> sheets = *FlatScene::borrowing(make()).sheets(job);
            return [sheets = isPlane ? asPlane(sheets.front(), job) : sheets, control] {
                Job run(control, 0);
                benchmark::DoNotOptimize(measureSheets(sheets, {}, run));
                return kNoError;
            };
        };
    };
    const std::string prefix = "earth/" + name;
    report.add({prefix + "/as-plane", timed(true)});
    report.add({prefix + "/projected", timed(false), {prefix + "/as-plane"}});
    report.add({prefix + "/with-projection", timedCoverage(make), {prefix + "/projected"}});
}

} // namespace

void addVariantRows(Report& report, const std::vector<BenchScene>& scenes) {
    addEarthRows(report, "caribbean", [] { return loadExample("caribbean").scene; });
    addEarthRows(report, "crowd", [] { return loadExample("crowd").scene; });
    for (const BenchScene& entry : scenes) {
        if (entry.name.find("uniform") != std::string::npos) {
            report.add(
                {entry.name + "/exact-k-3",
                 timedCoverage([&entry] { return entry.scene; }, {.levels = 3, .threads = 2}),
                 {entry.name + "/exact-2-threads"}});
            report.add({entry.name + "/move-one-disk",
                        [&entry] { return movingOneDisk(entry.scene); },
                        {entry.name + "/exact-2-threads"}});
        }
    }
}

} // namespace quadcover::bench
