#include "core/io/examples/examples.h"
#include "tests/support/driver.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"
#include "ui/files/file_controller.h"
#include "ui/map/layers/looks.h"
#include "ui/panels/legend_bar.h"
#include "ui/panels/planning/place_panel.h"
#include "ui/widgets/widgets.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QToolButton>

namespace quadcover::test {

class LooksTest : public QObject {
    Q_OBJECT

    static Scene twoDisks() {
        return {Surface::Plane, {{ringAround({{0, 0}, {12, 8}})}}, {{{4, 4}, 2}, {{6, 4}, 2}}};
    }

    static QString legendOf(Driver& user) {
        user.settle();
        QStringList labels;
        for (const LegendEntry& entry : user.find<LegendBar>().entries()) {
            labels << entry.label;
        }
        return labels.join(", ");
    }

private slots:
    void eachLookIsOneKeyAway() {
        Driver user(twoDisks());
        QCOMPARE(legendOf(user), "Boundary cell, Interior cell, Exterior cell, 1, 2 sensors deep");
        user.key(Qt::Key_1);
        QCOMPARE(legendOf(user), "1, 2 sensors deep");
        QVERIFY(user.find<QAction>("look-coverage").isChecked());
        user.key(Qt::Key_3);
        QCOMPARE(legendOf(user), "Uncovered");
        QCOMPARE(user.colourAt({9.3, 6.3}), Theme::light().gap);
        QVERIFY(!user.find<QCheckBox>("heatmap-switch").isVisible());
        user.find<QToolButton>("customise").click();
        QVERIFY(user.find<QCheckBox>("heatmap-switch").isVisible());
        user.find<QCheckBox>("heatmap-switch").click();
        QVERIFY(!user.find<QAction>("look-gaps").isChecked());
    }

    void theCellsLeaveTheHeatmapAsItIs() {
        Driver user(twoDisks());
        const QImage withCells = user.picture();
        user.key(Qt::Key_1);
        const QImage plain = user.picture();
        int same = 0;
        const QRect lens = QRectF(user.at({4.5, 5}), user.at({5.5, 3})).toRect();
        for (int y = lens.top(); y <= lens.bottom(); ++y) {
            for (int x = lens.left(); x <= lens.right(); ++x) {
                same += withCells.pixel(x, y) == plain.pixel(x, y) ? 1 : 0;
            }
        }
        QVERIFY(same > 0.75 * lens.width() * lens.height());
        QVERIFY(same < lens.width() * lens.height());
    }

    void theLegendListsOnlyWhatIsOnScreen() {
        Driver user(twoDisks());
        user.canvas.showBox(Box::around({2.9, 4}, 0.1));
        QCOMPARE(legendOf(user), "Interior cell, Covered");
        user.key(Qt::Key_3);
        QCOMPARE(legendOf(user), "");
    }

    void zoneColoursSpanTheValuesThatOccur() {
        Content content = contentOf(
            {{Surface::Plane, {{ringAround({{0, 0}, {4, 2}})}}, {{{1, 1}, 1}, {{3, 1}, 0.95}}}},
            {});
        content.districts = std::make_shared<Districts>(Districts{
            "",
            {"name"},
            {{{{ringAround({{0, 0}, {2, 2}})}}, "a"}, {{{ringAround({{2, 0}, {4, 2}})}}, "b"}}});
        Driver user(content);
        user.model.planning().setZoneField("name");
        QCOMPARE(legendOf(user), "70.9%, 72.8%, 74.7%, 76.6%, 78.6% of a zone covered");
        user.key(Qt::Key_1);
        QCOMPARE(legendOf(user), "Covered");
    }

    void theLookFollowsTheTask() {
        Driver user;
        QVERIFY(user.window.workspace().files.replaceWith(contentOf({twoDisks()}, {})));
        user.settle();
        const Appearance& appearance = user.model.appearance();
        user.key(Qt::Key_A);
        QCOMPARE(shownLook(appearance), Look::Coverage);
        user.key(Qt::Key_U);
        QCOMPARE(shownLook(appearance), Look::Gaps);
        user.key(Qt::Key_N);
        QCOMPARE(shownLook(appearance), Look::Coverage);
        user.key(Qt::Key_Period);
        QCOMPARE(shownLook(appearance), Look::Quadtree);
        user.key(Qt::Key_3);
        user.key(Qt::Key_I);
        QCOMPARE(shownLook(appearance), Look::Quadtree);
        Scene many = twoDisks();
        many.disks.resize(kLeastCrowd, {{1, 1}, 0.1});
        QVERIFY(user.window.workspace().files.replaceWith(contentOf({many}, {})));
        QCOMPARE(shownLook(appearance), Look::Coverage);
        QVERIFY(!user.window.isWindowModified());
    }

    void aParameterOrALayerIsAnUnsavedChange() {
        const Scratch scratch;
        Driver user(twoDisks());
        FileController& files = user.window.workspace().files;
        QVERIFY(files.saveTo(scratch.path("a.qcov").c_str()));
        user.key(Qt::Key_Plus);
        QVERIFY(!files.isModified());
        user.key(Qt::Key_3);
        QVERIFY(user.window.isWindowModified());
        user.key(Qt::Key_2);
        QVERIFY(!user.window.isWindowModified());
        Options options = user.model.analysis().options();
        options.epsilon = 0.01;
        user.model.analysis().setOptions(options);
        QVERIFY(user.window.isWindowModified());
    }

    void aWarningDoesNotMoveTheTabs() {
        Driver user(loadExample("paper").scene);
        const QPoint before = user.window.workspace().panels.pos();
        Options options = user.model.analysis().options();
        options.maxSamples = 10;
        user.model.analysis().setOptions(options);
        user.settle();
        QVERIFY(user.find<QLabel>("remarks").isVisible());
        QCOMPARE(user.window.workspace().panels.pos(), before);
    }

    void spacePlaysAfterASpeedIsChosen() {
        Driver user(twoDisks());
        user.find<QComboBox>("playback-speed").setFocus();
        user.key(Qt::Key_Down);
        user.key(Qt::Key_Space);
        QVERIFY(user.model.playback().isPlaying());
        QCOMPARE(QApplication::activePopupWidget(), nullptr);
    }

    void aNumberIsNeverCut() {
        NumberLabel label("total");
        label.setText("Total: 339,958.02 km²");
        label.resize(70, 20);
        QVERIFY(QFontMetrics(label.fittedFont()).horizontalAdvance(label.text()) <= 70);
        label.resize(400, 20);
        QCOMPARE(label.fittedFont(), label.font());
    }

    void placedSensorsAreBroughtIntoView() {
        Driver user(twoDisks());
        user.canvas.showBox(Box::around({5, 4}, 0.5));
        user.key(Qt::Key_A);
        Driver::type(user.find<QWidget>("place-count"), "2");
        Driver::waitFor([&] { return !user.find<PlacePanel>().isRunning(); });
        QCOMPARE(user.document.selection(), (Selection{2, 3}));
        for (const std::uint32_t sensor : user.document.selection()) {
            QCOMPARE(user.colourAt(user.document.sensors()[sensor].disk.centre),
                     Theme::light().accent);
        }
    }
};

QUADCOVER_SUITE(LooksTest)

} // namespace quadcover::test

#include "looks_test.moc"
