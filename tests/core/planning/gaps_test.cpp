#include "core/index/region_rows.h"
#include "quadcover/planning.h"
#include "tests/core/assertions.h"
#include "tests/scenes/scenes.h"

#include <numbers>

namespace quadcover::test {
namespace {

void verifyGaps(const Scene& scene, double tolerance) {
    const Coverage whole = computeCoverage(scene);
    const std::vector<Gap> gaps = findGaps(scene);
    ASSERT_TRUE(std::ranges::is_sorted(gaps, std::greater(), &Gap::area));
    const RingSet rings(scene.region);
    const RegionRows region(rings.views());
    double total = 0;
    for (const Gap& gap : gaps) {
        total += gap.area;
        ASSERT_TRUE(gap.area < 1e-9 * whole.regionArea || region.contains(gap.place));
        ASSERT_TRUE(scene.surface == Surface::Earth ||
                    std::ranges::all_of(scene.disks, [&](const Disk& disk) {
                        return squaredLength(gap.place - disk.centre) >= disk.radius * disk.radius;
                    }));
    }
    ASSERT_NEAR(total, whole.regionArea - whole.coveredArea(), tolerance * whole.regionArea);
}

} // namespace

TEST(GapsTest, gapsAddUpToTheUncoveredArea) {
    for (std::uint64_t seed = 0; seed < 400; ++seed) {
        verifyGaps(seed % 2 == 0 ? randomScene(seed) : gridScene(seed), 1e-12);
    }
    verifyGaps(crowdedScene(5000, 1), 1e-12);
    // Tracing every pair of this pile is out of the question.
    Scene pile = crowdedScene(100'000, 1);
    std::ranges::for_each(pile.disks, [](Disk& disk) { disk = {0.1 * disk.centre, 20}; });
    verifyGaps(pile, 1e-12);
    verifyGaps(rosetteScene(12, 2 * std::numbers::pi), 1e-12);
    verifyGaps(caribbeanScene(), 1e-9);
}

TEST(GapsTest, touchingDisksPartTheGaps) {
    Scene scene = sceneIn({{0, 0}, {1, 1}}, {});
    for (int i = 0; i < 25; ++i) {
        const auto [row, column] = std::div(i, 5);
        scene.disks.push_back({{0.1 + 0.2 * column, 0.1 + 0.2 * row}, 0.1});
    }
    const std::vector<Gap> gaps = findGaps(scene);
    ASSERT_EQ(gaps.size(), 36);
    const double between = 0.04 - 0.01 * std::numbers::pi;
    ASSERT_RELATIVE(gaps[15].area, between, 1e-12);
    ASSERT_RELATIVE(gaps[16].area, between / 2, 1e-12);
    ASSERT_RELATIVE(gaps[35].area, between / 4, 1e-12);
}

TEST(GapsTest, aGapWithinARingOfDisksKeepsItsOwnIsland) {
    Scene scene = sceneIn({{-10, -10}, {10, 10}}, {{{0, 0}, 1}, {{8, 8}, 1}});
    for (int i = 0; i < 12; ++i) {
        scene.disks.push_back(
            {5 * Point{std::cos(i * std::numbers::pi / 6), std::sin(i * std::numbers::pi / 6)},
             1.5});
    }
    const std::vector<Gap> gaps = findGaps(scene);
    scene.disks.erase(scene.disks.begin());
    const std::vector<Gap> without = findGaps(scene);
    ASSERT_EQ(gaps.size(), 2);
    ASSERT_RELATIVE(gaps[0].area, without[0].area, 1e-14);
    ASSERT_RELATIVE(gaps[1].area, without[1].area - std::numbers::pi, 1e-13);
}

TEST(GapsTest, aHoleThatTouchesTheMiddleOfAnEdgePartsGaps) {
    for (const auto& [surface, radius] : {std::pair(Surface::Plane, 4.5), {Surface::Earth, 500}}) {
        const Scene scene{surface,
                          {{{{0, 0}, {8, 0}, {8, 8}, {0, 8}}, {{{0, 4}, {3, 2}, {3, 6}}}}},
                          {{{6, 4}, radius}}};
        ASSERT_EQ(findGaps(scene).size(), 2);
    }
}

TEST(GapsTest, aGapGoesOnAcrossSeams) {
    const Scene globe =
        sceneIn(Box::world(), {{{0, 0}, 900}, {{179, -60}, 3000}, {{5, 3}, 700}}, Surface::Earth);
    ASSERT_EQ(findGaps(globe).size(), 1);
    verifyGaps(globe, 1e-7);
    const Scene split{Surface::Earth,
                      {rectangle({{170, -20}, {180, -10}}), rectangle({{-180, -18}, {-175, -5}})},
                      {{{179.9, -15}, 100}}};
    ASSERT_EQ(findGaps(split).size(), 1);
    verifyGaps(split, 1e-7);
}

TEST(GapsTest, aGapIsWholeWhereOneSheetBordersOnMany) {
    const Scene antipode =
        sceneIn({{-172, -22}, {-168, -18}}, {{{10, 20}, 19'900}}, Surface::Earth);
    ASSERT_EQ(findGaps(antipode).size(), 1);
}

TEST(GapsTest, aGapOfAFewMetresIsWholeAcrossTheAntimeridian) {
    Scene band = sceneIn({{-180, -1}, {180, 1}}, {}, Surface::Earth);
    for (int i = 0; i < 3; ++i) {
        const double angle = 2 * std::numbers::pi * (i + 0.25) / 3;
        band.disks.push_back(
            {Point{180, 0} + 0.105 / 111 * Point{std::cos(angle), std::sin(angle)}, 0.1});
    }
    ASSERT_EQ(findGaps(band).size(), 2);
}

TEST(GapsTest, cutsBetweenSheetsJoinNothingThatIsApart) {
    // A comb whose teeth are each cut off by a disk.
    const Scene scene{Surface::Earth,
                      {{{{-170, -60},
                         {-150, -60},
                         {-150, -50},
                         {170, -50},
                         {170, -46},
                         {-150, -46},
                         {-150, 0},
                         {170, 0},
                         {170, 4},
                         {-170, 4}}}},
                      {{{-140, -48}, 400}, {{-140, 2}, 400}}};
    ASSERT_EQ(findGaps(scene).size(), 3);
    verifyGaps(scene, 1e-7);
}

TEST(GapsTest, coveredAndEmptyRegionsHaveNone) {
    ASSERT_TRUE(findGaps(sceneIn({{0, 0}, {1, 1}}, {{{0, 0}, 2}})).empty());
    ASSERT_TRUE(findGaps({}).empty());
}

TEST(GapsTest, aGapGoesOnAcrossAnEdgeThatTwoPartsShare) {
    Random random(1);
    for (int i = 0; i < 300; ++i) {
        const Point low{random.uniform(3, 7), 0};
        const Point high{random.uniform(3, 7), 10};
        const Scene scene{Surface::Plane,
                          {{{{0, 0}, low, high, {0, 10}}}, {{low, {10, 0}, {10, 10}, high}}},
                          {{low + 0.3 * (high - low), random.uniform(0.5, 1.5)},
                           {low + 0.7 * (high - low) + Point{0.2, 0}, random.uniform(0.5, 1.5)}}};
        ASSERT_EQ(findGaps(scene).size(), 1) << i;
    }
}

} // namespace quadcover::test
