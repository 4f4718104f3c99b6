#include "core/io/examples/examples.h"

#include "core/base/random.h"
#include "core/experiments/paper_scenes.h"
#include "core/io/demand/windows.h"
#include "core/io/formats/wkt.h"
#include "core/io/scene/load_scene.h"
#include "core/io/world/world.h"
#include "core/planning/scatter.h"
#include "core/surface/distance.h"

#include <QFile>

#include <array>
#include <cmath>
#include <numbers>

namespace quadcover {
namespace {

constexpr std::uint64_t kPaperSeed = 42;

Region caribbeanLand() {
    QFile land(QStringLiteral(":/examples/caribbean.wkt"));
    if (!land.open(QIODevice::ReadOnly)) {
        throw std::logic_error("the program was built without its examples");
    }
    const Refusal fail = [](const std::string& words, std::size_t) {
        throw std::logic_error(words);
    };
    return polygonsInWkt(land.readAll().toStdString(), fail);
}

LoadedScene caribbeanExample() {
    LoadedScene loaded{.scene = {Surface::Earth, caribbeanLand()}, .credit = kLandCredit};
    for (NamedDisk& sensor : caribbeanSensors(kPaperSeed)) {
        loaded.scene.disks.push_back(sensor.disk);
        loaded.sensorNames.push_back(std::move(sensor.name));
    }
    return loaded;
}

LoadedScene paperExample() {
    return {syntheticScene(50, 30, kPaperSeed)};
}

LoadedScene lakeExample() {
    const Ring shore{{0, 2}, {4, 0}, {11, 0.5}, {13, 5}, {10, 9}, {3, 8.5}};
    const Ring lake{{3.5, 3}, {8, 2}, {10, 5}, {8, 7}, {4, 6.5}};
    const Ring island{{5.5, 4}, {7.5, 3.5}, {8, 5.5}, {6, 5.5}};
    return {{Surface::Plane,
             {{shore, {lake}}, {island}},
             {{{2.5, 3}, 2.5}, {{5.5, 6.5}, 2}, {{9, 2.5}, 2.5}, {{10.5, 5.5}, 2}}}};
}

LoadedScene rosetteExample() {
    Scene scene{Surface::Plane, {{{{-4, -3.5}, {4.5, -3.5}, {4.5, 3.5}, {-4, 3.5}}}}};
    for (int i = 0; i < 12; ++i) {
        const double angle = std::numbers::pi * i / 6;
        scene.disks.push_back({2 * Point{std::cos(angle), std::sin(angle)}, 2});
    }
    return {std::move(scene)};
}

LoadedScene crowdExample() {
    Scene scene{Surface::Earth, caribbeanLand()};
    Random random(kPaperSeed);
    for (const Point centre :
         scatter(scene.surface, scene.region, Pattern::Random, 100'000, kPaperSeed + 1)) {
        scene.disks.push_back({centre, random.uniform(1.5, 4.5)});
    }
    return {.scene = std::move(scene), .credit = kLandCredit};
}

/// The towns of Colombia, with a transmitter in each of its largest cities that is not near a
/// larger one.
LoadedScene peopleExample() {
    constexpr double kRadiusKm = 60;
    constexpr std::size_t kTransmitters = 12;
    LoadedScene loaded = loadScene({}, {}, {.countries = {"CO"}});
    loaded.account = {};
    loaded.credit = std::string(kLandCredit) + "; " + kCitiesCredit;
    loaded.demandOrigin = {"GeoNames", true, windowsAround(loaded.scene.region, Surface::Earth)};
    std::vector<DemandPoint> towns;
    std::vector<Disk>& disks = loaded.scene.disks;
    for (const City& city : builtInCities()) {
        if (meetsAny({city.place, city.place}, loaded.demandOrigin.windows, Surface::Earth)) {
            towns.push_back({city.place, city.population});
        }
        if (city.countryCode == "CO" && disks.size() < kTransmitters &&
            std::ranges::none_of(disks, [&](const Disk& disk) {
                return distanceOn(Surface::Earth, disk.centre, city.place) < 1.5 * kRadiusKm;
            })) {
            disks.push_back({city.place, kRadiusKm});
            loaded.sensorNames.push_back(city.name);
        }
    }
    loaded.scene.demand = Demand(Surface::Earth, std::move(towns));
    return loaded;
}

constexpr std::array kExamples{
    Example{"caribbean", caribbeanExample}, Example{"people", peopleExample},
    Example{"paper", paperExample},         Example{"lake", lakeExample},
    Example{"rosette", rosetteExample},     Example{"crowd", crowdExample}};

} // namespace

std::span<const Example> allExamples() {
    return kExamples;
}

const Example& findExample(std::string_view name) {
    for (const Example& example : kExamples) {
        if (example.name == name) {
            return example;
        }
    }
    throw OptionError(Message::tr("there is no example \"%1\"; choose one of %2")
                          .with(name, listOf(kExamples, &Example::name)));
}

} // namespace quadcover
