#include "core/geometry/green.h"
#include "tests/core/assertions.h"

#include <numbers>

namespace quadcover::test {

TEST(GreenTest, diskInRing) {
    constexpr double kPi = std::numbers::pi;
    struct Case {
        const char* name;
        Ring ring;
        double expected;
    };
    const std::vector<Case> cases{
        {"ring around the disk", Ring{{-2, -2}, {2, -2}, {2, 2}, {-2, 2}}, kPi},
        {"clockwise ring", Ring{{-2, 2}, {2, 2}, {2, -2}, {-2, -2}}, -kPi},
        {"four tangents", Ring{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}, kPi},
        {"vertices on the circle", Ring{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}, 2.0},
        {"vertex at the centre", Ring{{0, 0}, {3, 0}, {0, 3}}, kPi / 4},
        {"upper half", Ring{{-2, 0}, {2, 0}, {2, 2}, {-2, 2}}, kPi / 2},
        {"lower half", Ring{{-2, -2}, {2, -2}, {2, 0}, {-2, 0}}, kPi / 2},
        {"left half", Ring{{-2, -2}, {0, -2}, {0, 2}, {-2, 2}}, kPi / 2},
        {"three quarters", Ring{{0, 0}, {0, 2}, {-2, 2}, {-2, -2}, {2, -2}, {2, 0}}, 3 * kPi / 4},
        {"touching from outside", Ring{{-1, 0}, {-3, 1}, {-3, -1}}, 0.0},
        {"repeated vertices", Ring{{0, 0}, {1, 0}, {1, 0}, {1, 1}, {1, 1}, {0, 1}}, kPi / 4}};
    for (const auto& [name, ring, expected] : cases) {
        SCOPED_TRACE(name);

        const DiskFrame unit({{0, 0}, 1}, Box::around({}, 3));
        Ring turned = ring;
        for (std::size_t start = 0; start < ring.size(); ++start) {
            ASSERT_NEAR(Integrator().areaInDisk(turned, {}, unit), expected, 1e-15);
            std::ranges::rotate(turned, turned.begin() + 1);
        }
    }
}

TEST(GreenTest, flatArcsKeepTheirDigits) {
    ASSERT_RELATIVE(circularSegmentArea(1e9, 1e-9), 1e-9 / 12, 1e-15);
    ASSERT_RELATIVE(circularSegmentArea(2, -0.75), -2 * (0.75 - std::sin(0.75)), 4e-15);
    ASSERT_RELATIVE(circularSegmentArea(1, 2 * std::numbers::pi), std::numbers::pi, 1e-15);
}

} // namespace quadcover::test
