#include "tests/scenes/scenes.h"
#include "tests/support/driver.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"
#include "ui/charts/plot_view.h"
#include "ui/document/edits.h"
#include "ui/files/file_controller.h"
#include "ui/map/layers/looks.h"
#include "ui/panels/planning/place_panel.h"
#include "ui/panels/planning/sensors_panel.h"
#include "ui/widgets/report_view.h"

#include <QAbstractItemModelTester>

namespace quadcover::test {
namespace {

Scene overlappingField() {
    return sceneIn({{0, 0}, {12, 10}}, {{{5, 5}, 5}, {{3, 5}, 1}});
}

void startPlacing(Driver& user, const QString& count, const QString& radius) {
    user.key(Qt::Key_A);
    for (const auto& [name, text] : {std::pair("place-count", count), {"place-radius", radius}}) {
        auto& field = user.find<QLineEdit>(name);
        field.setFocus();
        field.selectAll();
        QTest::keyClicks(&field, text);
    }
    user.key(Qt::Key_Return);
    QCoreApplication::processEvents();
}

} // namespace

class PlanningWindowTest : public QObject {
    Q_OBJECT

private slots:
    void theTableShowsBothAreasAndSortsByThem() {
        Driver user(overlappingField());
        user.key(Qt::Key_3, Qt::ControlModifier);
        user.settle();
        SensorTable& table = user.window.workspace().table;
        table.sortByColumn(SensorModel::UniqueArea, Qt::AscendingOrder);
        const auto cell = [&](int row, int column) {
            return table.sensors().index(row, column).data().toString();
        };
        QCOMPARE(cell(0, SensorModel::Area), "3.14");
        QCOMPARE(cell(0, SensorModel::UniqueArea), "0");
        QCOMPARE(cell(1, SensorModel::UniqueArea), "75.40");
    }

    void aSelectedSensorsOwnGroundLightsUp() {
        Driver user(overlappingField());
        user.showOnly({"region", "own"});
        user.document.select({0});
        VERIFY_NEAR(user.colourAt({7, 7}).green(),
                    0.35 * Theme::light().accent.green() + 0.65 * Theme::light().land.green(), 2);
        QCOMPARE(user.colourAt({3.5, 5}), Theme::light().land);
        QCOMPARE(user.colourAt({0.6, 0.9}), Theme::light().land);
    }

    void redundantSensorsAreOfferedAndSwitchedOff() {
        Driver user(overlappingField());
        user.find<QAction>("plan-redundant").trigger();
        Driver::waitFor([&] { return !user.find<SensorsPanel>().isBusy(); });
        QCOMPARE(user.document.selection(), Selection{1});
        user.find<QPushButton>("redundant-button").click();
        QVERIFY(user.document.sensors()[0].isOn && !user.document.sensors()[1].isOn);
    }

    void choosingAGapGoesThere() {
        Driver user(overlappingField());
        user.key(Qt::Key_U);
        user.settle();
        auto& list = user.find<ReportView>("gaps-list");
        const QAbstractItemModelTester tester(list.model());
        QCOMPARE(list.model()->rowCount(), 3);
        list.selectRow(0);
        QVERIFY(user.canvas.camera().centre.x > 8);
        QVERIFY(!user.model.planning().spotlight().views().empty());
        user.document.apply(Edits::removeSensors({0}));
        user.settle();
        QCOMPARE(list.model()->rowCount(), 1);
    }

    void zonesAreListedShadedAndSaved() {
        LoadedScene loaded{sceneIn({{0, 0}, {8, 4}}, {{{2, 2}, 2.9}})};
        loaded.districts = {"",
                            {"name"},
                            {{{rectangle({{0, 0}, {4, 4}})}, {"West, \"old\""}},
                             {{rectangle({{5, 0}, {8, 4}})}, {"East"}}}};
        Driver user(contentOf(loaded, {}));
        user.key(Qt::Key_Z);
        QTest::keyClick(&user.find<QComboBox>("zone-field"), Qt::Key_Down);
        QCOMPARE(user.colourAt({1.1, 0.9}), Theme::light().zoneRamp.back());
        QCOMPARE(user.colourAt({7.1, 0.9}), Theme::light().zoneRamp.front());
        VERIFY_CONTAINS(user.text("zones-remark"), "87.5%");
        user.key(Qt::Key_F6);
        user.key(Qt::Key_L);
        QVERIFY(shownOpacities(user.model.appearance()).contains("heatmap"));
        user.key(Qt::Key_L);
        user.settle();
        QVERIFY(user.model.appearance().layer("heatmap").isVisible &&
                !shownOpacities(user.model.appearance()).contains("heatmap"));
        user.model.playback().seek(1);
        QVERIFY(shownOpacities(user.model.appearance()).contains("boundary"));
        auto& list = user.find<ReportView>("zones-list");
        list.sortByColumn(1, Qt::AscendingOrder);
        QCOMPARE(list.model()->index(0, 0).data().toString(), "East");

        const Scratch scratch;
        const QString path = scratch.path("zones.qcov").c_str();
        QVERIFY(user.window.workspace().files.saveTo(path));
        Driver later;
        later.window.workspace().files.open({path});
        Driver::waitFor([&] { return later.model.planning().zones() != nullptr; });
        QVERIFY(later.document.content().districts->all == loaded.districts.all);
    }

    void aPlacementIsOneStep() {
        Driver user(sceneIn({{0, 0}, {2, 2}}, {}));
        startPlacing(user, "4", "0.71");
        Driver::waitFor([&] { return !user.find<PlacePanel>().isRunning(); });
        VERIFY_NEAR(user.exact().coveredFraction(), 1.0, 1e-9);
        QCOMPARE(user.document.sensors().back().name, "New 4");
        QCOMPARE(user.document.history().count(), 1);
        user.document.history().undo();
        QVERIFY(user.document.sensors().empty());
    }

    void noneArePlacedWhereAllIsCovered() {
        Driver user(sceneIn({{0, 0}, {2, 2}}, {{{1, 1}, 2}}));
        startPlacing(user, "4", "0.71");
        Driver::waitFor([&] { return !user.find<PlacePanel>().isRunning(); });
        VERIFY_CONTAINS(user.text("place-status"), "Only 0 of the 4");
        QCOMPARE(user.document.sensors().size(), 1U);
        QVERIFY(!user.document.isPreviewing());
    }

    void theFewestCandidatesAreFoundAndTheCurveOffersOtherLayouts() {
        LoadedScene loaded{sceneIn({{0, 0}, {10, 10}}, {})};
        loaded.candidates = std::make_shared<LoadedScene>(LoadedScene{
            {.disks = {{{5, 5}, 4}, {{5, 4}, 1}, {{0, 0}, 3}}}, {"Hill", "Mill", "Pier"}});
        Driver user(contentOf(loaded, {}));
        user.key(Qt::Key_A);
        QTest::keyClick(&user.find<QComboBox>("place-sought"), Qt::Key_Down);
        Driver::type(user.find<QLineEdit>("place-coverage"), "55");
        const Placer& placer = user.find<PlacePanel>().placer();
        Driver::waitFor([&] { return !placer.curve().empty() && !placer.isTracing(); });
        QCOMPARE(user.find<QLineEdit>("place-count").text(), "2");
        VERIFY_CONTAINS(user.text("place-status"), "optimal");
        QCOMPARE(user.document.sensors().back().name, "Pier");

        emit user.find<PlotView>("place-curve").pointClicked({0, 1});
        QCOMPARE(user.document.sensors().size(), 1U);
        QCOMPARE(user.document.history().count(), 1);

        const Scratch scratch;
        const QString path = scratch.path("sites.qcov").c_str();
        QVERIFY(user.window.workspace().files.saveTo(path));
        Driver later;
        later.window.workspace().files.open({path});
        Driver::waitFor([&] { return later.document.content().candidates != nullptr; });
        QCOMPARE(later.document.content().candidates->sensorNames, loaded.candidates->sensorNames);
        QCOMPARE(later.find<QLineEdit>("place-coverage").text(), "55");
    }

    void aDroppedDemandTakesTheHeadlineAndFollowsADrag() {
        const Scratch scratch;
        Driver user(sceneIn({{0, 0}, {10, 10}}, {{{2.5, 2.5}, 2}}));
        user.window.workspace().files.open(
            {scratch
                 .write("people.asc",
                        "ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 5\n0 75\n25 0\n")
                 .c_str()});
        Driver::waitFor([&] {
            const auto* use = user.window.findChild<QPushButton*>("demand-use");
            return use != nullptr && use->isEnabled();
        });
        VERIFY_CONTAINS(user.text("demand-account"), "100 in the file");
        user.find<QPushButton>("demand-use").click();
        user.settle();
        QCOMPARE(user.text("percent"), "12.6% of the people");
        QCOMPARE(user.text("land-percent"), "12.6% of the land");
        QCOMPARE(shownLook(user.model.appearance()), Look::Coverage);
        QVERIFY(user.colourAt({8.1, 8.1}).lightness() < user.colourAt({8.1, 1.1}).lightness());
        user.press({2.5, 2.5});
        user.hover({7.5, 7.5});
        user.settle();
        QCOMPARE(user.text("percent"), "37.7% of the people");
    }

    void aClickElsewhereKeepsTheBestAndEscapeKeepsNothing() {
        for (const bool keeps : {true, false}) {
            Driver user(sceneIn({{0, 0}, {2, 2}}, {}));
            startPlacing(user, "60", "0.15");
            Driver::waitFor([&] { return user.document.isPreviewing(); });
            keeps ? user.click({1, 1}) : user.key(Qt::Key_Escape);
            QVERIFY(!user.find<PlacePanel>().isRunning() && !user.document.isPreviewing());
            user.settle();
            QCOMPARE(user.document.sensors().size(), keeps ? 60 : 0);
        }
    }
};

QUADCOVER_SUITE(PlanningWindowTest)

} // namespace quadcover::test

#include "planning_panels_test.moc"
