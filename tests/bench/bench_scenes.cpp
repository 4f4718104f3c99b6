#include "tests/bench/bench_scenes.h"

#include "core/coverage.h"
#include "core/experiments/random.h"
#include "core/geometry/rings.h"
#include "core/io/examples.h"
#include "core/io/source_file.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <cmath>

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
    const Box bounds = boundsOf(scene.region);
    const double radius = std::sqrt(0.6 * bounds.area() / count);
    Random random(1);
    for (int i = 0; i < count; ++i) {
        scene.disks.push_back({random.pointIn(bounds), radius * random.uniform(0.5, 1.5)});
    }
    return scene;
}

} // namespace

std::vector<BenchScene> benchScenes(const std::filesystem::path& folder) {
    if (std::filesystem::exists(folder / "scenes.json")) {
        return listedScenes(folder);
    }
    std::vector<BenchScene> scenes{{"generated-paper", loadExample("paper").scene},
                                   {"generated-10k", uniformScene(10'000)},
                                   {"generated-100k", uniformScene(100'000)}};
    for (BenchScene& entry : scenes) {
        entry.coveredArea = computeCoverage(entry.scene).coveredArea();
    }
    return scenes;
}

} // namespace quadcover::bench
