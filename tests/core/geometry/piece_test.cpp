#include "core/geometry/diameter.h"
#include "core/geometry/green.h"
#include "core/geometry/piece.h"
#include "tests/support/scenes.h"
#include "tests/support/suite.h"

namespace quadcover::test {

class PieceTest : public QObject {
    Q_OBJECT

private slots:
    void quartersKeepTheArea() {
        for (std::uint64_t seed = 0; seed < 200; ++seed) {
            const RingSet rings((seed % 2 == 0 ? randomScene(seed) : gridScene(seed)).region);
            const Box box = rings.bounds().enclosingSquare();
            Arena arena;
            const Piece whole = pieceIn(rings.views(), box, arena);
            const std::array<Piece, 4> parts = quarter(whole, box, arena);
            double sum = 0;
            for (unsigned q = 0; q < 4; ++q) {
                sum += Integrator().area(parts[q], box.quadrant(q));
            }
            VERIFY_RELATIVE(sum, Integrator().area(whole, box), 1e-14);
        }
    }

    void edgesAlongTheCutLeaveFullAndEmptyQuarters() {
        const RingSet ell(Region{{{{0, 0}, {2, 0}, {2, 1}, {1, 1}, {1, 2}, {0, 2}}}});
        Arena arena;
        const auto parts = quarter(pieceIn(ell.views(), ell.bounds(), arena), ell.bounds(), arena);
        QVERIFY(parts[0].fillsBox() && parts[1].fillsBox() && parts[2].fillsBox());
        QVERIFY(parts[3].isEmpty());
    }

    void diameterIsTheLongestOfAllPairs() {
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
            VERIFY_RELATIVE(diameter(rings.views()), longest, 1e-15);
        }
    }
};

QUADCOVER_SUITE(PieceTest)

} // namespace quadcover::test

#include "piece_test.moc"
