#include "core/base/random.h"
#include "core/io/shapes/region_repairer.h"
#include "core/io/shapes/repair.h"
#include "core/io/shapes/vertex_move.h"
#include "quadcover/coverage.h"
#include "tests/support/suite.h"

namespace quadcover::test {

class VertexMoveTest : public QObject {
    Q_OBJECT

private slots:
    void aFreeMoveNeverNeedsRepair() {
        Region region{
            {{{0, 0}, {6, 0}, {12, 0}, {12, 6}, {6, 6}, {0, 6}}, {{{2, 2}, {2, 4}, {4, 3}}}},
            {{{5, 8}, {7, 8}, {6, 10}}}};
        Random random(1);
        int freeMoves = 0;
        for (int step = 0; step < 5000; ++step) {
            Region moved = region;
            Ring& ring = *std::array{&moved.front().outline, &moved.front().holes.front(),
                                     &moved.back().outline}
                              .at(static_cast<std::size_t>(step % 3));
            // On a small grid, vertices often land on edges and on each other.
            ring.at(static_cast<std::size_t>(random.integer(0, 5)) %
                    ring.size()) = {1.0 * random.integer(0, 12), 1.0 * random.integer(0, 12)};
            if (isCollisionFreeMove(region, moved)) {
                const RepairedRegion repaired = repairRegion(moved);
                QVERIFY(repaired.faultCount == 0 && repaired.region == moved);
                region = moved;
                ++freeMoves;
            }
        }
        QVERIFY(freeMoves > 300);
    }

    void repairingNearAMovedVertexLeavesWhatRepairingAllDoes() {
        const Region sound{{{{0, 0}, {3, 0}, {6, 0}, {6, 6}, {3, 2}, {0, 6}}},
                           {{{2, 5}, {4, 5}, {3, 4}}},
                           {{{8, 0}, {11, 0}, {11, 3}}},
                           {{{8, 8}, {11, 8}, {11, 11}}}};
        RegionRepairer repairer;
        Random random(1);
        for (int step = 0; step < 300; ++step) {
            std::ignore = repairer.repair(std::make_shared<Region>(sound));
            Region moved = sound;
            Ring& ring = moved.at(static_cast<std::size_t>(step % 4)).outline;
            ring.at(static_cast<std::size_t>(random.integer(0, 5)) %
                    ring.size()) = {1.0 * random.integer(0, 12), 1.0 * random.integer(0, 12)};
            const RepairedRegion near = repairer.repair(std::make_shared<Region>(moved));
            const RepairedRegion all = repairRegion(moved);
            QCOMPARE(near.region.size(), all.region.size());
            QCOMPARE(near.faultCount, all.faultCount);
            VERIFY_RELATIVE(computeCoverage({Surface::Plane, near.region}).regionArea,
                            computeCoverage({Surface::Plane, all.region}).regionArea, 1e-13);
        }
    }

    void otherEditsAreNotFreeMoves() {
        const Region triangle{{{{0, 0}, {4, 0}, {0, 3}}}};
        QVERIFY(isCollisionFreeMove(triangle, {{{{0, 0}, {5, 1}, {0, 3}}}}));
        QVERIFY(!isCollisionFreeMove(triangle, {{{{0, 0}, {5, 1}, {0, 4}}}}));
        QVERIFY(!isCollisionFreeMove(triangle, {{{{0, 0}, {4, 0}, {4, 3}, {0, 3}}}}));
        QVERIFY(!isCollisionFreeMove(triangle, {}));
    }
};

QUADCOVER_SUITE(VertexMoveTest)

} // namespace quadcover::test

#include "vertex_move_test.moc"
