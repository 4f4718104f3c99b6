#include "core/io/examples.h"

#include "core/experiments/paper_scenes.h"
#include "core/io/regions/wkt.h"

#include <QFile>

#include <array>

namespace quadcover {
namespace {

constexpr std::uint64_t kPaperSeed = 42;

LoadedScene caribbeanExample() {
    QFile land(QStringLiteral(":/examples/caribbean.wkt"));
    if (!land.open(QIODevice::ReadOnly)) {
        throw std::logic_error("the program was built without its examples");
    }
    const Refusal fail = [](const std::string& words, std::size_t) {
        throw std::logic_error(words);
    };
    LoadedScene loaded{{Surface::Earth, parseWkt(land.readAll().toStdString(), fail).polygons}};
    for (NamedDisk& sensor : caribbeanSensors(kPaperSeed)) {
        loaded.scene.disks.push_back(sensor.disk);
        loaded.sensorNames.push_back(std::move(sensor.name));
    }
    return loaded;
}

LoadedScene paperExample() {
    LoadedScene loaded{syntheticScene(50, 30, kPaperSeed)};
    loaded.sensorNames.resize(loaded.scene.disks.size());
    return loaded;
}

constexpr std::array kExamples{Example{"caribbean", caribbeanExample},
                               Example{"paper", paperExample}};

} // namespace

std::span<const Example> allExamples() {
    return kExamples;
}

LoadedScene loadExample(std::string_view name) {
    for (const Example& example : kExamples) {
        if (example.name == name) {
            return example.load();
        }
    }
    throw OptionError(Message::tr("there is no example \"%1\"; choose one of %2")
                          .with(name, listOf(kExamples, &Example::name)));
}

} // namespace quadcover
