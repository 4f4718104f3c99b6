#include "core/geometry/green.h"
#include "tests/support/suite.h"

#include <numbers>

namespace quadcover::test {

class GreenTest : public QObject {
    Q_OBJECT

private slots:
    void diskInRing_data() {
        QTest::addColumn<Ring>("ring");
        QTest::addColumn<double>("expected");
        constexpr double kPi = std::numbers::pi;
        QTest::newRow("ring around the disk") << Ring{{-2, -2}, {2, -2}, {2, 2}, {-2, 2}} << kPi;
        QTest::newRow("clockwise ring") << Ring{{-2, 2}, {2, 2}, {2, -2}, {-2, -2}} << -kPi;
        QTest::newRow("four tangents") << Ring{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}} << kPi;
        QTest::newRow("vertices on the circle") << Ring{{1, 0}, {0, 1}, {-1, 0}, {0, -1}} << 2.0;
        QTest::newRow("vertex at the centre") << Ring{{0, 0}, {3, 0}, {0, 3}} << kPi / 4;
        QTest::newRow("upper half") << Ring{{-2, 0}, {2, 0}, {2, 2}, {-2, 2}} << kPi / 2;
        QTest::newRow("lower half") << Ring{{-2, -2}, {2, -2}, {2, 0}, {-2, 0}} << kPi / 2;
        QTest::newRow("left half") << Ring{{-2, -2}, {0, -2}, {0, 2}, {-2, 2}} << kPi / 2;
        QTest::newRow("three quarters")
            << Ring{{0, 0}, {0, 2}, {-2, 2}, {-2, -2}, {2, -2}, {2, 0}} << 3 * kPi / 4;
        QTest::newRow("touching from outside") << Ring{{-1, 0}, {-3, 1}, {-3, -1}} << 0.0;
        QTest::newRow("repeated vertices")
            << Ring{{0, 0}, {1, 0}, {1, 0}, {1, 1}, {1, 1}, {0, 1}} << kPi / 4;
    }

    void diskInRing() {
        const QFETCH(Ring, ring);
        const QFETCH(double, expected);
        const DiskFrame unit({{0, 0}, 1}, Box::around({}, 3));
        Ring turned = ring;
        for (std::size_t start = 0; start < ring.size(); ++start) {
            VERIFY_NEAR(Integrator().areaInDisk(turned, {}, unit), expected, 1e-15);
            std::ranges::rotate(turned, turned.begin() + 1);
        }
    }

    void flatArcsKeepTheirDigits() {
        VERIFY_RELATIVE(bulgeArea(1e9, 1e-9), 1e-9 / 12, 1e-15);
        VERIFY_RELATIVE(bulgeArea(2, -0.75), -2 * (0.75 - std::sin(0.75)), 4e-15);
        VERIFY_RELATIVE(bulgeArea(1, 2 * std::numbers::pi), std::numbers::pi, 1e-15);
    }
};

QUADCOVER_SUITE(GreenTest)

} // namespace quadcover::test

#include "green_test.moc"
