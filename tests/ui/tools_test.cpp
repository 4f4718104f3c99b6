#include "core/base/random.h"
#include "tests/scenes/earth_reference.h"
#include "tests/scenes/scenes.h"
#include "tests/support/driver.h"
#include "tests/support/suite.h"

#include <QComboBox>
#include <QLineEdit>

#include <numbers>

namespace quadcover::test {
namespace {

/// Keys also come in the middle of drags, as they do from real hands.
void doSomething(Driver& user, Random& random) {
    const auto anywhere = [&] {
        return user.canvas.toolContext().toScene(
            {random.uniform(20, 800), random.uniform(20, 500)});
    };
    const auto anyKey = [&] {
        constexpr std::array kKeys{Qt::Key_V,      Qt::Key_V,      Qt::Key_V,      Qt::Key_P,
                                   Qt::Key_R,      Qt::Key_H,      Qt::Key_D,      Qt::Key_D,
                                   Qt::Key_O,      Qt::Key_G,      Qt::Key_Delete, Qt::Key_Left,
                                   Qt::Key_Return, Qt::Key_Escape, Qt::Key_I,      Qt::Key_Period};
        constexpr std::array kWithControl{Qt::Key_Z, Qt::Key_D, Qt::Key_Y, Qt::Key_Z, Qt::Key_D};
        const auto pick = [&](const auto& keys) {
            return keys[static_cast<std::size_t>(
                random.integer(0, static_cast<int>(keys.size()) - 1))];
        };
        random.integer(0, 4) > 0 ? user.key(pick(kKeys))
                                 : user.key(pick(kWithControl), Qt::ControlModifier);
    };
    const int choice = random.integer(0, 9);
    const Region& region = user.document.region();
    const Point from = choice == 9 && !region.empty() ? region.back().outline.front() : anywhere();
    if (choice < 3) {
        anyKey();
    } else if (choice < 5) {
        choice == 3 ? user.click(from) : user.doubleClick(from);
    } else {
        user.press(from, choice == 5 ? Qt::ShiftModifier : Qt::NoModifier);
        user.hover(anywhere());
        if (choice == 6) {
            anyKey();
        }
        const Point to = anywhere();
        user.hover(to, choice == 7 ? Qt::ControlModifier : Qt::NoModifier);
        user.release(to);
    }
    QCoreApplication::processEvents();
    user.window.repaint();
}

} // namespace

class ToolsTest : public QObject {
    Q_OBJECT

private slots:
    void aNewcomerDrawsAPolygonAndDropsThreeDisks() {
        Driver user;
        user.key(Qt::Key_G);
        user.key(Qt::Key_P);
        for (const Point corner : {Point{1, 1}, {11, 1}, {11, 7}, {1, 7}, {1, 1}}) {
            user.click(corner + Point{0.03, -0.02});
        }
        QCOMPARE(user.exact().regionArea, 60.0);
        QCOMPARE(user.canvas.tool().id(), "disk");
        VERIFY_CONTAINS(user.text("hint"), "Click to drop");

        user.click({2.5, 4});
        user.drag({6, 4}, {7.5, 4});
        user.click({9, 4});
        VERIFY_RELATIVE(user.exact().coveredArea(), 5.5 * std::numbers::pi, 1e-13);
        QCOMPARE(user.text("percent"), "28.80% covered");
        QCOMPARE(user.document.history().count(), 4);
    }

    void aPolygonCanBeCorrectedCancelledAndFinishedByKey() {
        Driver user;
        user.key(Qt::Key_G);
        user.key(Qt::Key_P);
        user.click({5, 5});
        user.key(Qt::Key_Escape);
        for (const Point corner : {Point{1, 1}, {5, 1}, {9, 7}}) {
            user.click(corner);
        }
        user.key(Qt::Key_Backspace);
        user.key(Qt::Key_Return);
        QVERIFY(user.document.region().empty());
        user.doubleClick({1, 4});
        QCOMPARE(user.exact().regionArea, 6.0);
    }

    void rectanglesMakePartsAndHolesCutThem() {
        Driver user;
        user.key(Qt::Key_G);
        for (const auto& [from, to] : {std::pair(Point{1, 1}, Point{5, 5}), {{8, 6}, {4, 4}}}) {
            user.key(Qt::Key_R);
            user.drag(from, to);
        }
        QCOMPARE(user.exact().regionArea, 23.0);
        user.key(Qt::Key_H);
        user.drag({2, 2}, {3, 3});
        user.drag({10, 1}, {11, 2});
        QCOMPARE(user.exact().regionArea, 22.0);
        for (const Point corner : {Point{6, 3}, {8, 5}, {6, 5}, {6, 3}}) {
            user.click(corner);
        }
        QCOMPARE(user.exact().regionArea, 20.5);
    }

    void verticesMoveComeAndGo() {
        Driver user(sceneIn({{0, 0}, {8, 6}}, {}));
        user.key(Qt::Key_G);
        user.drag({8, 6}, {8, 4});
        QCOMPARE(user.exact().regionArea, 40.0);
        user.drag({4, 0}, {4, 1});
        QCOMPARE(user.exact().regionArea, 36.0);
        user.key(Qt::Key_Delete);
        QCOMPARE(user.exact().regionArea, 40.0);
        user.doubleClick({0, 3});
        QCOMPARE(user.document.region().front().outline.size(), 5U);
        user.key(Qt::Key_Delete, Qt::ShiftModifier);
        QVERIFY(user.document.region().empty());
    }

    void aCrossedOutlineIsMarkedAndKeepsBothLobes() {
        Driver user(Scene{Surface::Plane, {{{{0, 0}, {8, 6}, {8, 0}, {0, 6}}}}});
        QCOMPARE(user.exact().regionArea, 24.0);
        VERIFY_CONTAINS(user.text("remarks"), "crosses itself");
        const QColor ring =
            user.picture().pixelColor((user.at({4, 3}) + QPointF(0, 7.2)).toPoint());
        QVERIFY(ring.red() > ring.green() + 80);
    }

    void sensorsAreMovedResizedCopiedAndSwitched() {
        Driver user(sceneIn({{0, 0}, {12, 8}}, {{{2, 2}, 1}, {{6, 4}, 1}}));
        const auto disk = [&](std::size_t i) { return user.document.sensors().at(i).disk; };
        user.key(Qt::Key_G);
        user.drag({2.3, 2.3}, {2.3, 5.3});
        QVERIFY((disk(0) == Disk{{2, 5}, 1}));
        user.drag({3, 5}, {4, 5});
        QCOMPARE(disk(0).radius, 2.0);
        user.drag({6, 4}, {10, 4}, Qt::ControlModifier);
        VERIFY_RELATIVE(user.exact().coveredArea(), 6 * std::numbers::pi, 1e-13);
        QCOMPARE(user.document.history().count(), 3);

        user.doubleClick({10, 4});
        VERIFY_RELATIVE(user.exact().coveredArea(), 5 * std::numbers::pi, 1e-13);
        user.key(Qt::Key_O);
        user.key(Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(user.document.selection(), Selection{3});
        QVERIFY(user.document.sensors().at(3).isOn);
    }

    void manyAreSelectedNudgedAndDeleted() {
        Driver user(sceneIn({{0, 0}, {12, 8}},
                            {{{2, 2}, 0.5}, {{4, 3}, 0.5}, {{9, 6}, 0.5}, {{10, 2}, 0.5}}));
        user.drag({1, 1}, {5, 5});
        user.click({9, 6}, Qt::ShiftModifier);
        user.click({2, 2}, Qt::ShiftModifier);
        QCOMPARE(user.document.selection(), (Selection{1, 2}));
        user.key(Qt::Key_G);
        for (int i = 0; i < 4; ++i) {
            user.key(Qt::Key_Right);
        }
        QCOMPARE(user.document.sensors().at(1).disk.centre.x, 6.0);
        QCOMPARE(user.document.history().count(), 1);
        user.key(Qt::Key_Delete);
        QCOMPARE(user.document.sensors().size(), 2U);
        user.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(user.document.selection(), (Selection{1, 2}));
        user.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(user.document.sensors().at(1).disk.centre.x, 4.0);
    }

    void figuresFollowADragAndEscapeTakesItBack() {
        Driver user(sceneIn({{0, 0}, {12, 8}}, {{{6, 4}, 2}}));
        user.key(Qt::Key_G);
        user.press({6, 4});
        user.hover({12, 4});
        VERIFY_RELATIVE(user.exact().coveredArea(), 2 * std::numbers::pi, 1e-13);
        VERIFY_RELATIVE(user.model.analysis().chosen()->coverage.coveredArea(),
                        2 * std::numbers::pi, 1e-13);
        user.key(Qt::Key_Escape);
        user.hover({10, 2});
        user.release({10, 2});
        VERIFY_RELATIVE(user.exact().coveredArea(), 4 * std::numbers::pi, 1e-13);
        QCOMPARE(user.document.history().count(), 0);
    }

    void scatteringIsPreviewedAndIsOneStep() {
        Driver user(sceneIn({{0, 0}, {12, 8}}, {}));
        user.key(Qt::Key_S);

        user.find<QComboBox>("pattern").setCurrentIndex(2);
        Driver::waitFor([&] { return user.document.sensors().size() == 20; });
        Driver::type(user.find<QLineEdit>("count"), "37");
        Driver::waitFor([&] { return !user.document.isPreviewing(); });
        QCOMPARE(user.document.sensors().size(), 37U);
        QCOMPARE(user.document.history().count(), 1);
    }

    void drawingOnTheEarthAcrossTheAntimeridian() {
        Driver user(sceneIn({{172, -20}, {188, -10}}, {}, Surface::Earth));
        user.key(Qt::Key_G);
        user.key(Qt::Key_H);
        user.drag({178, -16}, {-178, -14});
        VERIFY_RELATIVE(user.exact().regionArea,
                        quadrangleArea({{172, -20}, {188, -10}}) -
                            quadrangleArea({{178, -16}, {182, -14}}),
                        1e-8);
        user.key(Qt::Key_D);
        Driver::type(user.find<QLineEdit>("radius"), "50");
        user.click({-174, -12});
        VERIFY_RELATIVE(user.exact().coveredArea(), 2500 * std::numbers::pi, 1e-5);
        VERIFY_CONTAINS(user.text("position"), "174.00°W");
        VERIFY_CONTAINS(user.text("exact"), "km²");
    }

    void randomEditsUndoneWholeRestoreTheScene_data() {
        QTest::addColumn<int>("seed");
        for (int seed = 0; seed < 4; ++seed) {
            QTest::addRow("%d", seed) << seed;
        }
    }

    void randomEditsUndoneWholeRestoreTheScene() {
        const QFETCH(int, seed);
        Scene scene = randomScene(static_cast<std::uint64_t>(seed));
        if (seed % 2 == 1) {
            scene = transformed(scene, [](Point p) { return p + Point{20, 50}; }, 60);
            scene.surface = Surface::Earth;
        }
        Driver user(scene);
        const Content start = user.document.content();
        const Coverage before = user.exact();
        Random random(static_cast<std::uint64_t>(seed));
        for (int i = 0; i < 300; ++i) {
            doSomething(user, random);
        }
        user.key(Qt::Key_Escape);
        const QUndoStack& history = user.document.history();
        const Content end = user.document.content();
        const int steps = history.index();
        QVERIFY(steps > 20);

        while (history.canUndo()) {
            user.key(Qt::Key_Z, Qt::ControlModifier);
        }
        QVERIFY(*user.document.content().region == *start.region &&
                user.document.sensors() == *start.sensors);
        VERIFY_RELATIVE(user.exact().coveredArea(), before.coveredArea(), 1e-7);
        while (history.index() < steps) {
            user.key(Qt::Key_Y, Qt::ControlModifier);
        }
        QVERIFY(*user.document.content().region == *end.region &&
                user.document.sensors() == *end.sensors);
        user.settle();
        QCOMPARE(user.model.analysis().failure(), "");
    }
};

QUADCOVER_SUITE(ToolsTest)

} // namespace quadcover::test

#include "tools_test.moc"
