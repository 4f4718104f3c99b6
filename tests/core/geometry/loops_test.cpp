#include "core/geometry/flatten.h"
#include "core/geometry/rings.h"
#include "quadcover/errors.h"
#include "tests/core/assertions.h"

#include <numbers>

namespace quadcover::test {
namespace {

std::vector<Arc> edgesAround(const std::vector<Ring>& rings) {
    std::vector<Arc> arcs;
    for (const Ring& ring : rings) {
        forEachEdge(ring, [&](Point from, Point to) { arcs.push_back(Arc::straight(from, to)); });
    }
    return arcs;
}

} // namespace

TEST(LoopsTest, facesThatTouchGetSeparateLoops) {
    const std::vector<Loop> loops = linkLoops(
        edgesAround(
            {{{0, 0}, {2, 0}, {1, 1}}, {{1, 1}, {2, 2}, {0, 2}}, {{1, 1}, {3, 0.5}, {3, 1.5}}}),
        1);
    ASSERT_EQ(loops.size(), 3);
    for (const Loop& loop : loops) {
        EXPECT_EQ(areaOf(loop), 1);
    }
}

TEST(LoopsTest, aHoleThatTouchesItsOuterLoopJoinsIt) {
    const std::vector<Loop> loops =
        linkLoops(edgesAround({{{0, 0}, {4, 0}, {0, 4}}, {{0, 0}, {1, 2}, {2, 1}}}), 1);
    ASSERT_EQ(loops.size(), 1);
    EXPECT_EQ(areaOf(loops.front()), 6.5);
}

TEST(LoopsTest, endsThatTangencyCanPartAreBridged) {
    std::vector<Arc> arcs = edgesAround({{{0, 0}, {1, 0}, {0, 1}}});
    arcs[1].to.x -= 1e-7;
    const std::vector<Loop> loops = linkLoops(arcs, 1);
    ASSERT_EQ(loops.size(), 1);
    EXPECT_EQ(loops.front().size(), 4);
    EXPECT_NEAR(areaOf(loops.front()), 0.5, 1e-15);
}

TEST(LoopsTest, aLooseEndIsReportedWithItsPlace) {
    std::vector<Arc> arcs = edgesAround({{{0, 0}, {1, 0}, {0, 1}}});
    arcs[1].to.x = 0.999;
    EXPECT_CONTAINS(messageOf<InputError>([&] { std::ignore = linkLoops(arcs, 1); }),
                    "does not close at (0.999, 0)");
}

TEST(LoopsTest, aWholeCircleIsKeptHoweverSmall) {
    const std::vector<Loop> loops =
        linkLoops({{{}, {1e-13, 0}, {1e-13, 0}, 2 * std::numbers::pi}}, 1);
    ASSERT_EQ(loops.size(), 1);
    ASSERT_RELATIVE(areaOf(loops.front()), 1e-26 * std::numbers::pi, 1e-14);
}

TEST(LoopsTest, aBrokenPreconditionIsCaught) {
    EXPECT_CONTAINS(messageOf<std::logic_error>(
                        [] { std::ignore = areaOf(Loop{Arc::straight({0, 0}, {1, 0})}); }),
                    "loops.cpp");
}

TEST(LoopsTest, aFlatCircleExcusesNoLooseEndElsewhere) {
    std::vector<Arc> arcs = edgesAround({{{0, 0}, {1, 0}, {0, 1}}});
    arcs[1].to.x = 0.999;
    arcs.insert(arcs.end(),
                {{{2.5, 1e10}, {2, 0}, {3, 0}, 1e-10}, Arc::straight({3, 1e-6}, {2, 0})});
    EXPECT_CONTAINS(messageOf<InputError>([&] { std::ignore = linkLoops(arcs, 1); }), "(0.999, 0)");
}

TEST(LoopsTest, aFlattenedArcEnclosesTheSameArea) {
    const Loop half{{{}, {1, 0}, {-1, 0}, std::numbers::pi}, Arc::straight({-1, 0}, {1, 0})};
    ASSERT_RELATIVE(signedArea(flattened(half, 1e-4, 1)), std::numbers::pi / 2, 1e-7);
}

} // namespace quadcover::test
