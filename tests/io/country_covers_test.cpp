// What holds of every cover, on real countries with seeded radii and demands.

#include "core/base/random.h"
#include "core/index/region_rows.h"
#include "core/io/scene/load_scene.h"
#include "core/io/world/world.h"
#include "core/surface/distance.h"
#include "quadcover/prepared_scene.h"
#include "tests/support/suite.h"

#include <numbers>
#include <set>

namespace quadcover::test {
namespace {

struct CountryCase {
    Scene scene;
    double radius = 0;
    /// The sensors of a plain hexagonal lattice over the land.
    int lattice = 0;
    std::uint64_t seed = 0;
};

/// The sites whose cells hold a sample of the land, on the azimuthal equidistant map around its
/// middle. No length on the earth exceeds its image there, so their disks cover the land.
int plainLatticeSize(const Region& land, double radius) {
    const Point middle = boundsOf(land).centre();
    Region flat = land;
    for (Polygon& part : flat) {
        part.holes.clear();
        for (Point& vertex : part.outline) {
            vertex = offsetOn(Surface::Earth, middle, vertex);
        }
    }
    std::set<std::pair<double, double>> cells;
    const auto add = [&](Point place) {
        std::pair<double, std::pair<double, double>> nearest(HUGE_VAL, {});
        for (const double above : {0, 1}) {
            const double row = std::floor(place.y / (1.5 * radius)) + above;
            const double column = std::round(place.x / (std::numbers::sqrt3 * radius) - row / 2);
            const Point site{std::numbers::sqrt3 * radius * (column + row / 2), 1.5 * radius * row};
            nearest = std::min(nearest, {squaredLength(site - place), {row, column}});
        }
        cells.insert(nearest.second);
    };
    const RingSet rings(flat);
    for (const RingView& ring : rings.views()) {
        forEachEdge(ring.points, [&](Point from, Point to) {
            const int steps =
                1 + static_cast<int>(50 * std::sqrt(squaredLength(to - from)) / radius);
            for (int i = 0; i < steps; ++i) {
                add(from + 1.0 * i / steps * (to - from));
            }
        });
    }
    const RegionRows rows(rings.views());
    const Box& box = rings.bounds();
    for (int i = 0; i < 2 * box.width() / radius; ++i) {
        for (int j = 0; j < 2 * box.height() / radius; ++j) {
            if (const Point place = box.min + radius / 2 * Point{1.0 * i, 1.0 * j};
                rows.contains(place)) {
                add(place);
            }
        }
    }
    return static_cast<int>(cells.size());
}

/// By turns none, points, a patchy raster, and a few districts.
Demand seededDemand(std::uint64_t seed, const Region& land, Random& random) {
    const Box box = boundsOf(land);
    if (seed % 4 == 1) {
        std::vector<DemandPoint> points(3000);
        std::ranges::generate(points, [&] {
            return DemandPoint{randomPointIn(random, box), random.uniform(0.01, 100)};
        });
        return {Surface::Earth, points};
    }
    if (seed % 4 == 2) {
        DemandRaster raster{box.min, 1.0 / 30 * (box.max - box.min), 30, std::vector<double>(900)};
        std::ranges::generate(raster.values,
                              [&] { return std::max(0.0, random.uniform(-50, 50)); });
        return {Surface::Earth, raster};
    }
    if (seed % 4 == 3) {
        std::vector<DemandPolygon> districts(20);
        std::ranges::generate(districts, [&] {
            return DemandPolygon{
                {{ringAround(Box::around(randomPointIn(random, box), box.longerSide() / 9))}},
                random.uniform(1, 1000)};
        });
        return {Surface::Earth, districts};
    }
    return {};
}

CountryCase countryCase(std::uint64_t seed) {
    Random random(seed);
    const std::vector<Country>& countries = builtInWorld().countries;
    const Country* country = nullptr;
    while (country == nullptr || country->code.empty() || country->bounds.area() < 4 ||
           country->bounds.longerSide() > 25) {
        country = &countries[static_cast<std::size_t>(
            random.integer(0, static_cast<int>(countries.size()) - 1))];
    }
    Scene scene = loadScene({}, {}, {.countries = {country->code}}).scene;
    const double radius =
        std::sqrt(computeCoverage(scene).regionArea / (2.6 * std::pow(random.uniform(3, 14), 2)));
    const int lattice = plainLatticeSize(scene.region, radius);
    scene.demand = seededDemand(seed, scene.region, random);
    return {std::move(scene), radius, lattice, seed};
}

double reachedBy(const Placement& placement) {
    return placement.after.hasDemand() ? placement.after.coveredDemandFraction()
                                       : placement.after.coveredFraction();
}

constexpr double kAll = 1 - 1e-9;
constexpr std::array kEfforts{0.001, 0.02, 0.05};

} // namespace

class CountryCoversTest : public QObject {
    Q_OBJECT

    static CountryCase fetched() {
        QFETCH_GLOBAL(const int, seed);
        return countryCase(static_cast<std::uint64_t>(seed));
    }

private slots:
    void initTestCase_data() {
        QTest::addColumn<int>("seed");
        // More are tried with, for example, QUADCOVER_COUNTRIES=100.
        for (int seed = 0; seed < std::max(4, qEnvironmentVariableIntValue("QUADCOVER_COUNTRIES"));
             ++seed) {
            QTest::addRow("%d", seed) << seed;
        }
    }

    void theFewestAreNoMoreThanTheLatticeNorWithMoreEffort() {
        const auto [given, radius, lattice, seed] = fetched();
        const PreparedScene scene(given);
        int mostForAll = lattice;
        int mostForPart = lattice;
        for (const double effort : kEfforts) {
            const Placement all = scene.cover({.radius = radius, .effort = effort, .seed = seed});
            QVERIFY(reachedBy(all) >= kAll);
            VERIFY_AT_MOST(all.count, std::exchange(mostForAll, all.count));
            const Placement part =
                scene.cover({.radius = radius, .effort = effort, .seed = seed}, 0.97);
            QVERIFY(reachedBy(part) >= 0.97);
            VERIFY_AT_MOST(part.count, std::exchange(mostForPart, part.count));
        }
    }

    void theLeastRadiusIsNoMoreThanTheLatticesNorWithMoreEffort() {
        const auto [given, radius, lattice, seed] = fetched();
        const PreparedScene scene(given);
        double most = radius;
        for (const double effort : kEfforts) {
            const Placement all = scene.cover({.count = lattice, .effort = effort, .seed = seed});
            QVERIFY(reachedBy(all) >= kAll);
            VERIFY_AT_MOST(all.count, lattice);
            VERIFY_AT_MOST(all.radius, std::exchange(most, all.radius));
        }
    }

    void moreEffortCoversNoLess() {
        const auto [given, radius, lattice, seed] = fetched();
        const PreparedScene scene(given);
        double least = 0;
        for (const double effort : kEfforts) {
            const double reached = reachedBy(scene.place(
                {.count = lattice / 3, .radius = radius, .effort = effort, .seed = seed}));
            VERIFY_AT_MOST(std::exchange(least, reached), reached);
        }
    }

    void aStopAlwaysGivesALayout() {
        const auto [given, radius, lattice, seed] = fetched();
        const PreparedScene scene(given);
        const std::stop_source stop;
        stop.request_stop();
        const RunControl stopped{stop.get_token()};
        QVERIFY(reachedBy(scene.cover({.radius = radius, .effort = 1000}, 1, stopped)) >= kAll);
        QVERIFY(reachedBy(scene.cover({.count = lattice, .effort = 1000}, 0.9, stopped)) >= 0.9);
        const Placement ample =
            scene.place({.count = 2 * lattice, .radius = radius, .effort = 1000}, stopped);
        QVERIFY(reachedBy(ample) >= kAll);
        VERIFY_AT_MOST(ample.count, lattice);
    }
};

QUADCOVER_SUITE(CountryCoversTest)

} // namespace quadcover::test

#include "country_covers_test.moc"
