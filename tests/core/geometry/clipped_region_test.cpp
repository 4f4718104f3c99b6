#include "core/geometry/clipped_region.h"
#include "core/geometry/diameter.h"
#include "core/geometry/green.h"
#include "tests/core/assertions.h"
#include "tests/scenes/scenes.h"

namespace quadcover::test {

TEST(ClippedRegionTest, quartersKeepTheArea) {
    for (std::uint64_t seed = 0; seed < 200; ++seed) {
        const RingSet rings((seed % 2 == 0 ? randomScene(seed) : gridScene(seed)).region);
        const Box box = rings.bounds().enclosingSquare();
        Arena arena;
        const ClippedRegion whole = clipToBox(rings.views(), box, arena);
        const std::array<ClippedRegion, 4> parts = quarter(whole, box, arena);
        double sum = 0;
        for (unsigned q = 0; q < 4; ++q) {
            sum += Integrator().area(parts[q], box.quadrant(q));
        }
        ASSERT_RELATIVE(sum, Integrator().area(whole, box), 1e-14);
    }
}

TEST(ClippedRegionTest, edgesAlongTheCutLeaveFullAndEmptyQuarters) {
    const RingSet ell(Region{{{{0, 0}, {2, 0}, {2, 1}, {1, 1}, {1, 2}, {0, 2}}}});
    Arena arena;
    const auto parts = quarter(clipToBox(ell.views(), ell.bounds(), arena), ell.bounds(), arena);
    ASSERT_TRUE(parts[0].fillsBox() && parts[1].fillsBox() && parts[2].fillsBox());
    ASSERT_TRUE(parts[3].isEmpty());
}

TEST(ClippedRegionTest, diameterIsTheLongestOfAllPairs) {
    for (std::uint64_t seed = 0; seed < 200; ++seed) {
        const RingSet rings((seed % 2 == 0 ? randomScene(seed) : gridScene(seed)).region);
        Ring all;
        for (const RingView& ring : rings.views()) {
            all.insert(all.end(), ring.points.begin(), ring.points.end());
        }
        double longest = 0;
        for (const Point a : all) {
            for (const Point b : all) {
                longest = std::max(longest, std::sqrt(squaredLength(a - b)));
            }
        }
        ASSERT_RELATIVE(diameter(rings.views()), longest, 1e-15);
    }
}

} // namespace quadcover::test
