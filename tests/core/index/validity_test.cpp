#include "quadcover/coverage.h"
#include "tests/core/assertions.h"
#include "tests/scenes/scenes.h"

#include <gtest/gtest.h>

namespace quadcover::test {
namespace {

std::string faultOf(const Region& region, Surface surface = Surface::Plane) {
    return messageOf<InputError>([&] { checkValidity(region, surface); });
}

TEST(ValidityTest, ringsMayTouchAlsoAfterRounding) {
    for (const auto& [name, scene] : seededScenes(20, 40)) {
        EXPECT_EQ(faultOf(scene.region), "") << name;
        EXPECT_EQ(faultOf(transformed(scene,
                                      [](Point p) {
                                          return 0.6 * p + 0.8 * Point{-p.y, p.x} + Point{1e6, 0.7};
                                      })
                              .region),
                  "")
            << name;
    }
    EXPECT_EQ(faultOf(caribbeanScene().region, Surface::Earth), "");
}

TEST(ValidityTest, aFaultIsFoundWhereNoEdgesCross) {
    const Polygon square = rectangle({{0, 0}, {4, 4}});
    EXPECT_CONTAINS(faultOf({square, square}), "parts 1 and 2 overlap");
    // It enters at one vertex of the square and leaves at another.
    EXPECT_CONTAINS(faultOf({square, {{{0, 0}, {4, 4}, {-1, 9}}}}), "overlap");
    EXPECT_CONTAINS(
        faultOf({{square.outline,
                  {rectangle({{1, 1}, {3, 3}}).outline, rectangle({{1, 1}, {2, 2}}).outline}}}),
        "part 1 crosses itself or has a hole");
    EXPECT_CONTAINS(faultOf({rectangle({{-180, 0}, {190, 1}})}, Surface::Earth),
                    "more than once round");
}

} // namespace
} // namespace quadcover::test
