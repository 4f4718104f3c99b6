#include "core/analysis/placement/fence.h"
#include "core/analysis/placement/free_ground.h"
#include "core/io/examples/examples.h"
#include "core/planning.h"
#include "tests/support/scenes.h"
#include "tests/support/suite.h"

#include <numbers>

namespace quadcover::test {
namespace {

/// The first `moving` disks move. The tolerance is a share of the largest possible slope.
void verifyGradients(const Scene& scene, std::size_t moving, double tolerance) {
    Scene fixed = scene;
    Sites sites;
    for (std::size_t i = 0; i < moving; ++i) {
        sites.emplace_back(scene.disks[i], scene.surface);
        fixed.disks[i].radius = 0;
    }
    const RunControl control;
    Job job(control, 1);
    const FreeGround ground(fixed, 1000, job);
    Workshop workshop;
    std::vector<Vector3> pulls(moving);
    const double covered = computeCoverage(scene).coveredArea();
    VERIFY_NEAR(ground.areaUnder(sites, pulls, workshop),
                covered - computeCoverage(fixed).coveredArea(), 1e-5 * covered);
    const double step = scene.surface == Surface::Earth ? 1e-4 : 1e-5;
    for (std::size_t i = 0; i < moving; ++i) {
        const SiteFrame frame(sites[i], scene.surface);
        const auto areaAt = [&](Point offset) {
            Scene moved = scene;
            moved.disks[i] = frame.at(offset).disk;
            return computeCoverage(moved).coveredArea();
        };
        for (const Point direction : {Point{1, 0}, Point{0, 1}}) {
            VERIFY_NEAR(dot(frame.slopeAt({}, pulls[i]), direction),
                        (areaAt(step * direction) - areaAt(-step * direction)) / (2 * step),
                        tolerance * 2 * std::pow(scene.disks[i].radius, 2));
        }
    }
}

} // namespace

class PlacementTest : public QObject {
    Q_OBJECT

private slots:
    void gradientsEqualFiniteDifferencesOfTheExactArea() {
        for (std::uint64_t seed = 0; seed < 20; ++seed) {
            const Scene scene = randomScene(seed);
            verifyGradients(scene, scene.disks.size(), 1e-6);
        }
        verifyGradients(crowdedScene(40, 12), 8, 2e-4);
        verifyGradients(loadExample("caribbean").scene, 12, 1e-3);
        verifyGradients(
            sceneIn(Box::world(),
                    {{{179, 0}, 900}, {{-175, 2}, 700}, {{0, 88}, 600}, {{90, 83}, 500}},
                    Surface::Earth),
            4, 1e-3);
    }

    void theBestKnownCoveringsOfTheSquareAreFound() {
        const Scene square = sceneIn({{0, 0}, {1, 1}}, {});
        VERIFY_NEAR(placeSensors(square, {.count = 10, .radius = 0.2183}).after.coveredFraction(),
                    1.0, 1e-9);
        QVERIFY(placeSensors(square, {.count = 35, .radius = 0.1, .effort = 0.3})
                    .after.coveredFraction() >= 0.963);
    }

    void newSensorsFillWhatTheOldOnesLeave() {
        const Scene scene =
            sceneIn({{0, 0}, {2, 2}}, {{{0.5, 0.5}, 0.71}, {{1.5, 0.5}, 0.71}, {{0.5, 1.5}, 0.71}});
        const Placement placement =
            placeSensors(scene, {.count = 1, .radius = 0.71, .effort = 0.05});
        QVERIFY(std::ranges::equal(scene.disks, std::span(placement.disks).first(3)));
        VERIFY_NEAR(placement.after.coveredFraction(), 1.0, 1e-9);
    }

    void onlyTheMovableOnesMoveAndTheyKeepTheirRadii() {
        const Scene scene =
            sceneIn({{0, 0}, {10, 10}}, {{{0, 0}, 1}, {{90, 90}, 2}, {{5, 5}, 1.5}, {{5, 5}, 1.5}});
        const Placement placement = placeSensors(scene, {.movable = {1, 3}, .effort = 0.05});
        QVERIFY(placement.disks[0] == scene.disks[0] && placement.disks[2] == scene.disks[2]);
        VERIFY_RELATIVE(placement.after.coveredArea(), std::numbers::pi * (0.25 + 4 + 2 * 2.25),
                        1e-8);
    }

    void centresKeepInsideWhenAsked() {
        Scene atoll = sceneIn({{-2, -2}, {2, 2}}, {});
        atoll.region.front().holes.push_back(rectangle({{-1.5, -1.5}, {1.5, 1.5}}).outline);
        VERIFY_NEAR(placeSensors(atoll, {.count = 1, .radius = 2.9, .effort = 0.02})
                        .after.coveredFraction(),
                    1.0, 1e-9);
        const Point centre =
            placeSensors(atoll, {.count = 1, .radius = 2.9, .keepsInside = true, .effort = 0.02})
                .disks[0]
                .centre;
        VERIFY_NEAR(std::max(std::abs(centre.x), std::abs(centre.y)), 1.5 + 5e-6, 5e-6);

        const Scene islands{Surface::Earth, loadExample("caribbean").scene.region};
        const Fence fence(islands.surface, islands.region);
        for (const Disk& disk :
             placeSensors(islands,
                          {.count = 30, .radius = 250, .keepsInside = true, .effort = 0.03})
                 .disks) {
            QVERIFY(fence.holds(disk.centre));
        }
    }

    void polesAndTheAntimeridianAreOrdinaryPlaces() {
        const Placement polar = placeSensors(sceneIn({{-180, 85}, {180, 90}}, {}, Surface::Earth),
                                             {.count = 1, .radius = 559, .effort = 0.02});
        VERIFY_NEAR(polar.after.coveredFraction(), 1.0, 1e-7);
        // Four caps cover a sphere from 70.53 degrees on, which is 7,842 km.
        const Placement global = placeSensors(sceneIn(Box::world(), {}, Surface::Earth),
                                              {.count = 4, .radius = 7900, .effort = 0.05});
        VERIFY_NEAR(global.after.coveredFraction(), 1.0, 1e-6);
    }

    void theGapThatAVastDiskLeavesIsFilled() {
        const Scene globe = sceneIn(Box::world(), {{{0, 0}, 15'000}}, Surface::Earth);
        VERIFY_NEAR(placeSensors(globe, {.count = 1, .radius = 5100, .effort = 0.2})
                        .after.coveredFraction(),
                    1.0, 1e-6);
    }

    void theSeedAloneDecides() {
        const Scene scene = randomScene(3);
        const auto disks = [&](std::uint64_t seed, int threads) {
            return placeSensors(scene, {.count = 30,
                                        .radius = 0.4,
                                        .effort = 0.02,
                                        .seed = seed,
                                        .threads = threads})
                .disks;
        };
        QVERIFY(disks(1, 1) == disks(1, 3));
        QVERIFY(disks(1, 1) != disks(2, 1));
    }

    void aStopKeepsTheBestSoFar() {
        const Scene square = sceneIn({{0, 0}, {1, 1}}, {});
        const std::stop_source stop;
        std::vector<double> areas;
        const Placement placement = placeSensors(
            square,
            {.count = 40,
             .radius = 0.09,
             .effort = 1000,
             .improved =
                 [&](const std::vector<Disk>& disks) {
                     areas.push_back(
                         computeCoverage({square.surface, square.region, disks}).coveredArea());
                     if (areas.size() == 3) {
                         stop.request_stop();
                     }
                 }},
            {stop.get_token()});
        QVERIFY(areas.size() >= 3 && std::ranges::is_sorted(areas));
        QCOMPARE(placement.after.coveredArea(), areas.back());
    }

    void whatCannotBePlacedIsRefused() {
        const Scene square = sceneIn({{0, 0}, {1, 1}}, {});
        VERIFY_CONTAINS(
            messageOf<OptionError>([&] { std::ignore = placeSensors(square, {.count = 3}); }),
            "radius is 0");
        VERIFY_CONTAINS(
            messageOf<OptionError>([&] { std::ignore = placeSensors(square, {.movable = {0}}); }),
            "movable");
        VERIFY_CONTAINS(messageOf<InputError>(
                            [&] { std::ignore = placeSensors({}, {.count = 1, .radius = 1}); }),
                        "region is empty");
    }
};

QUADCOVER_SUITE(PlacementTest)

} // namespace quadcover::test

#include "placement_test.moc"
