#include "tests/support/driver.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"
#include "ui/document/edits.h"
#include "ui/files/file_controller.h"
#include "ui/files/import/import_dialog.h"
#include "ui/widgets/number_dialog.h"

#include <QComboBox>
#include <QHeaderView>
#include <QHelpEvent>
#include <QMenu>
#include <QPushButton>
#include <QToolTip>

namespace quadcover::test {

/// Hovering, the right button, and long lists of sensors.
class MapActionsTest : public QObject {
    Q_OBJECT

    static Content masts() {
        LoadedScene loaded{{Surface::Plane,
                            {{ringAround({{0, 0}, {12, 8}}), {ringAround({{9, 5}, {10, 6}})}}},
                            {{{2, 2}, 1}, {{5, 2}, 1}, {{8, 2}, 1}}},
                           {"North <b>", "B", "C"},
                           {"radio"},
                           {"LTE", "GSM", "LTE"}};
        return contentOf(std::move(loaded), {});
    }

    static void choose(Driver& user, Point place, const QString& item) {
        user.mouse(QEvent::MouseButtonPress, user.at(place), Qt::RightButton);
        user.mouse(QEvent::MouseButtonRelease, user.at(place), Qt::RightButton);
        auto& menu = user.find<QMenu>("map-menu");
        const QList<QAction*> actions = menu.actions();
        const auto action = std::ranges::find(actions, item, &QAction::objectName);
        QVERIFY(action != actions.end());
        menu.close();
        (*action)->trigger();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }

    static void filter(Driver& user, int column, const QString& value) {
        auto& columns = user.find<QComboBox>("filter-column");
        columns.setCurrentIndex(column + 1);
        emit columns.activated(column + 1);
        Driver::type(*user.find<QComboBox>("filter-value").lineEdit(), value);
        user.settle();
    }

private slots:
    void hoveringNamesASensorWithItsAreas() {
        const Driver user(masts());
        const QPoint position = user.at({2.2, 2.2}).toPoint();
        QHelpEvent rest(QEvent::ToolTip, position, user.canvas.mapToGlobal(position));
        QCoreApplication::sendEvent(user.canvas.viewport(), &rest);
        VERIFY_CONTAINS(QToolTip::text(), "North &lt;b&gt;");
        VERIFY_CONTAINS(QToolTip::text(), "LTE");
        Driver::waitFor([] { return !QToolTip::text().contains("…"); });
        QCOMPARE(QToolTip::text().count("3.142"), 2);
        QToolTip::hideText();
    }

    void aDragWithTheRightButtonOpensNoMenu() {
        Driver user(masts());
        user.mouse(QEvent::MouseButtonPress, {200, 200}, Qt::RightButton);
        user.mouse(QEvent::MouseMove, {240, 200}, Qt::NoButton);
        user.mouse(QEvent::MouseButtonRelease, {240, 200}, Qt::RightButton);
        QCOMPARE(user.window.findChild<QMenu*>("map-menu"), nullptr);
    }

    void aSelectionGetsOneRadius() {
        Driver user(masts());
        user.document.select({0, 2});
        choose(user, {8, 2}, "set-radius");
        auto& dialog = user.find<NumberDialog>();
        Driver::type(*dialog.findChild<QLineEdit*>(), "-1");
        QVERIFY(dialog.isVisible());
        Driver::type(*dialog.findChild<QLineEdit*>(), "0.5");
        VERIFY_RELATIVE(user.exact().coveredArea(), 1.5 * std::numbers::pi, 1e-12);
        QCOMPARE(user.document.history().count(), 1);
    }

    void aVertexIsTyped() {
        Driver user(masts());
        choose(user, {12, 8}, "type-vertex");
        Driver::type(*user.find<NumberDialog>().findChild<QLineEdit*>(), "13.25");
        QCOMPARE(user.document.region()[0].outline[2], (Point{13.25, 8}));
    }

    void aPolygonMovesWithItsHole() {
        Driver user(masts());
        choose(user, {4, 6}, "move-polygon");
        user.drag({4, 6}, {5, 6.5});
        VERIFY_NEAR(user.document.region()[0].outline[0].x, 1, 0.02);
        VERIFY_NEAR(user.document.region()[0].holes[0][0].y, 5.5, 0.02);
        QCOMPARE(user.document.sensors()[0].disk.centre, (Point{2, 2}));
        QCOMPARE(user.document.history().count(), 1);
        choose(user, {4, 6}, "delete-ring");
        QVERIFY(user.document.region().empty());
    }

    void aFilterChoosesRowsAndIsSaved() {
        const Scratch scratch;
        Driver user(masts());
        const SensorModel& rows = user.window.workspace().table.sensors();
        user.key(Qt::Key_T);
        user.document.select({0, 1});
        filter(user, SensorModel::ColumnCount, "Lte");
        QCOMPARE(user.document.selection(), Selection{0});
        QCOMPARE(rows.listedSensors(), (Selection{0, 2}));
        QCOMPARE(user.text("filter-count"), "2 of 3");
        user.document.select({1, 2});
        user.find<QAction>("select-all").trigger();
        QCOMPARE(user.document.selection(), (Selection{0, 2}));
        user.find<QPushButton>("filter-use").click();
        VERIFY_RELATIVE(user.exact().coveredArea(), 2 * std::numbers::pi, 1e-12);
        FileController& files = user.window.workspace().files;
        QVERIFY(files.saveTo(scratch.path("a.qcov").c_str()));
        filter(user, SensorModel::X, "5.0");
        QCOMPARE(rows.listedSensors(), Selection{1});
        files.open({scratch.path("a.qcov").c_str()});
        Driver::waitFor([&] { return !files.isLoading(); });
        QCOMPARE(rows.listedSensors(), (Selection{0, 2}));
    }

    void aWideTableDoesNotScrollSideways() {
        Content content = masts();
        for (int i = 0; i < 30; ++i) {
            content.detailColumns << QString("heading %1").arg(i);
        }
        Driver user(content);
        user.key(Qt::Key_T);
        user.settle();
        SensorTable& table = user.window.workspace().table;
        QCOMPARE(user.window.width(), 1280);
        QVERIFY(table.horizontalHeader()->length() <= table.viewport()->width());
        const int last = table.sensors().columnCount({}) - 1;
        QVERIFY(table.isColumnHidden(last));
        table.chooseColumn(last, true);
        QVERIFY(!table.isColumnHidden(last));
        QVERIFY(table.horizontalHeader()->length() <= table.viewport()->width());
    }

    void aSecondListIsAddedAsOneStep() {
        const Scratch scratch;
        Driver user(masts());
        user.document.apply(Edits::switchSensors(user.document.content(), {1}));
        user.window.workspace().files.addSensors(
            scratch.write("b.csv", "x,y,radius,owner\n3,6,1,city\n6,6,1,state\n").c_str());
        auto& dialog = user.find<ImportDialog>();
        for (const char* name : {"--sensors-where field", "--sensors-where value"}) {
            Driver::waitFor([&] { return !dialog.isBusy(); });
            auto& box = user.find<QComboBox>(name);
            box.setCurrentIndex(box.count() - 1);
            emit box.activated(box.count() - 1);
        }
        Driver::waitFor([&] { return !dialog.isBusy(); });
        dialog.accept();
        Driver::waitFor([&] { return user.document.sensors().size() > 3; });
        QCOMPARE(user.document.content().detailColumns, (QStringList{"radio", "owner", "file"}));
        QCOMPARE(detailOf(user.document.sensors().at(3), 1), "state");
        VERIFY_RELATIVE(user.exact().coveredArea(), 3 * std::numbers::pi, 1e-12);
        user.document.history().undo();
        QCOMPARE(user.document.sensors().size(), 3U);
    }

    void zonesComeFromAFileOfTheirOwn() {
        const Scratch scratch;
        Driver user(masts());
        FileController& files = user.window.workspace().files;
        files.takeZones(scratch
                            .write("z.csv",
                                   "Name,wkt\nwest,\"POLYGON ((-1 -1, 5 -1, 5 9, -1 9, -1 "
                                   "-1))\"\neast,\"POLYGON ((5 0, 12 0, 12 8, 5 8, 5 0))\"\n")
                            .c_str());
        Driver::waitFor([&] { return !files.isLoading(); });
        user.settle();
        QVERIFY(files.isModified());
        VERIFY_RELATIVE(user.model.planning().zones()->coverages.at(1).regionArea, 55, 1e-12);
        const QPoint position = user.at({2, 6}).toPoint();
        QHelpEvent rest(QEvent::ToolTip, position, user.canvas.mapToGlobal(position));
        QCoreApplication::sendEvent(user.canvas.viewport(), &rest);
        VERIFY_CONTAINS(QToolTip::text(), "west");
        VERIFY_CONTAINS(QToolTip::text(), "11.78%");
        QToolTip::hideText();
        user.document.history().undo();
        QVERIFY(user.model.planning().zoneField().isEmpty());
        user.document.history().redo();
        QCOMPARE(user.model.planning().zoneField(), "Name");
    }
};

QUADCOVER_SUITE(MapActionsTest)

} // namespace quadcover::test

#include "map_actions_test.moc"
