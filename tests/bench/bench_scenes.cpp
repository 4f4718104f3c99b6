#include "tests/bench/bench_scenes.h"

#include "core/base/random.h"
#include "core/geometry/rings.h"
#include "core/io/examples/examples.h"
#include "core/io/scene/load_scene.h"
#include "core/io/source/source_file.h"
#include "quadcover/coverage.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <cmath>
#include <numbers>

namespace quadcover::bench {
namespace {

std::vector<BenchScene> listedScenes(const std::filesystem::path& folder) {
    const std::string text = *SourceFile(folder / "scenes.json").bytes();
    const QJsonObject list = QJsonDocument::fromJson(QByteArray::fromStdString(text)).object();
    std::vector<BenchScene> scenes;
    for (const QString& name : list.keys()) {
        const QJsonObject entry = list[name].toObject();
        const auto file = [&](const char* key) {
            return folder / entry[key].toString().toStdString();
        };
        scenes.push_back({name.toStdString(), loadScene(file("region"), file("sensors")).scene,
                          entry["covered_area"].toDouble()});
    }
    std::ranges::sort(scenes, {}, [](const BenchScene& entry) { return entry.scene.disks.size(); });
    return scenes;
}

/// The Caribbean's outline as plain numbers, under disks that cover it about twice over.
Scene uniformScene(int count) {
    Scene scene{Surface::Plane, loadExample("caribbean").scene.region};
    scene.disks = uniformDisks(boundsOf(scene.region), count);
    return scene;
}

} // namespace

Region raggedIsland(int vertices) {
    Ring coast;
    for (int i = 0; i < vertices; ++i) {
        const double angle = 2 * std::numbers::pi * i / vertices;
        double radius = 1;
        for (int waves = 3; waves < vertices / 2; waves = 2 * waves + 1) {
            radius += 0.3 * std::sin(waves * (angle + 1)) / std::pow(waves, 0.8);
        }
        coast.push_back(radius * Point{std::cos(angle), std::sin(angle)});
    }
    return {{coast}};
}

std::vector<Disk> uniformDisks(const Box& box, int count) {
    const double radius = std::sqrt(0.6 * box.area() / count);
    Random random(1);
    std::vector<Disk> disks(static_cast<std::size_t>(count));
    for (Disk& disk : disks) {
        disk = {randomPointIn(random, box), radius * random.uniform(0.5, 1.5)};
    }
    return disks;
}

std::function<Work()> timedCoverage(std::function<Scene()> make, const Options& options) {
    return [make = std::move(make), options]() -> Work {
        return [scene = std::make_shared<Scene>(make()), options] {
            benchmark::DoNotOptimize(computeCoverage(*scene, options));
            return kNoError;
        };
    };
}

std::vector<BenchScene> benchScenes(const std::filesystem::path& folder) {
    if (std::filesystem::exists(folder / "scenes.json")) {
        return listedScenes(folder);
    }
    std::vector<BenchScene> scenes{{"generated-paper", loadExample("paper").scene},
                                   {"generated-uniform-10k", uniformScene(10'000)},
                                   {"generated-uniform-100k", uniformScene(100'000)}};
    for (BenchScene& entry : scenes) {
        entry.coveredArea = computeCoverage(entry.scene).coveredArea();
    }
    return scenes;
}

} // namespace quadcover::bench
