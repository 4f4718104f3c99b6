#include "core/base/job.h"
#include "core/base/random.h"
#include "core/surface/earth/project_ring.h"
#include "tests/core/assertions.h"
#include "tests/core/instruction_sets.h"
#include "tests/scenes/scenes.h"

namespace quadcover::test {
namespace {

TEST(EarthKernelTest, projectsAsThePlainFormDoes) {
    Random random(1);
    const EarthChart chart(toSphere({-70, 15}));
    std::vector<Point> places{{0, 90}, {-180, -90}, {-90, 0}, {-45, 45}, {-540, 0}};
    while (places.size() < 10'003) {
        places.push_back(randomPointIn(random, {{-540, -90}, {540, 90}}));
    }
    const auto projected = [&] {
        std::vector<Point> flat(places.size());
        chart.toSheet(places, flat);
        return flat;
    };
    const std::vector<Point> flat = projected();
    for (std::size_t i = 0; i < places.size(); ++i) {
        const Point plain = chart.toSheet(places[i]);
        // The chart's scale grows with the square of the distance.
        ASSERT_LT(std::sqrt(squaredLength(flat[i] - plain)), 2e-15 * (1 + squaredLength(plain)))
            << i;
    }
    expectSameBitsOnEveryTarget(projected);
}

TEST(EarthKernelTest, integratesAroundARingAsThePlainFormDoes) {
    const EarthMeasure measure(Compass(toSphere({10, 60})));
    Ring ring{{0.3, 0.3}};
    for (int i = 0; i < 1001; ++i) {
        ring.push_back(Point{0.3, 0.2} +
                       0.02 * Point{std::cos(0.005 * i + 2), std::sin(0.005 * i + 2)});
    }
    ASSERT_RELATIVE(measure.aroundRing(ring), measure.Measure::aroundRing(ring), 1e-13);
    expectSameBitsOnEveryTarget([&] { return measure.aroundRing(ring); });
}

TEST(EarthKernelTest, aMemoChangesNoProjectedPoint) {
    Region region = caribbeanScene().region;
    const RunControl control;
    Job job(control, 0);
    ProjectionMemo memo;
    Random random(2);
    for (int edit = 0; edit < 12; ++edit) {
        Ring& ring = std::ranges::max_element(region, {}, [](const Polygon& part) {
                         return part.outline.size();
                     })->outline;
        // The ends of the stretches that the memo keeps.
        ring.at(static_cast<std::size_t>(511 + edit % 3)).x += random.uniform(0, 0.1);
        if (edit % 5 == 4) {
            ring.erase(ring.begin() + 100);
            region.erase(region.begin() + 7);
        }
        const EarthChart chart(toSphere({edit < 8 ? -70.0 : -71.0, 15}));
        const double tolerance = edit < 10 ? 1e-8 : 1e-9;
        const RingSet rings(region);
        ASSERT_TRUE(projectRings(rings.views(), chart, tolerance, job, &memo) ==
                    projectRings(rings.views(), chart, tolerance, job));
    }
}

} // namespace
} // namespace quadcover::test
