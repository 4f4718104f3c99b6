#include "tests/scenes/scenes.h"
#include "tests/support/driver.h"
#include "tests/support/suite.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QMessageBox>

namespace quadcover::test {

class SensorTableTest : public QObject {
    Q_OBJECT

private slots:
    void editsSortsAndSharesItsSelection() {
        Driver user(sceneIn({{0, 0}, {12, 8}}, {{{2, 2}, 1.5}, {{6, 4}, 0.5}, {{9, 5}, 1}}));
        SensorTable& table = user.window.workspace().table;
        const QAbstractItemModelTester tester(table.model());
        const auto cell = [&](int row, int column) {
            return table.visualRect(table.model()->index(row, column)).center();
        };
        user.key(Qt::Key_3, Qt::ControlModifier);
        user.click({6, 4});
        QVERIFY(table.selectionModel()->isRowSelected(1));

        QTest::mouseClick(table.horizontalHeader()->viewport(), Qt::LeftButton, {},
                          {cell(0, SensorModel::Radius).x(), 5});
        user.settle();
        QVERIFY(table.selectionModel()->isRowSelected(0));
        QCOMPARE(user.document.selection(), Selection{1});
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, cell(2, SensorModel::Radius));
        QCOMPARE(user.document.selection(), Selection{0});

        table.setFocus();
        user.key(Qt::Key_Return);
        Driver::type(*QApplication::focusWidget(), "2");
        VERIFY_RELATIVE(user.exact().coveredArea(), 5.25 * 3.141592653589793, 1e-13);
        QVERIFY(!table.model()->setData(table.model()->index(0, SensorModel::Radius), "-1"));
        user.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(user.document.sensors().at(0).disk.radius, 1.5);
    }

    void theSortArrowGoesWhenAnEditBreaksTheOrder() {
        const Driver user(sceneIn({{0, 0}, {12, 8}}, {{{2, 2}, 1}, {{6, 4}, 2}}));
        SensorTable& table = user.window.workspace().table;
        table.sortByColumn(SensorModel::Radius, Qt::AscendingOrder);
        table.model()->setData(table.model()->index(0, SensorModel::Radius), "1.5");
        QCOMPARE(table.horizontalHeader()->sortIndicatorSection(), SensorModel::Radius);
        table.model()->setData(table.model()->index(0, SensorModel::Radius), "3");
        QCOMPARE(table.horizontalHeader()->sortIndicatorSection(), -1);
        QCOMPARE(table.sensors().sensorAt(0), 0U);
    }

    void aScatteredSelectionCanStillBeToggledAndReplaced() {
        Driver user(crowdedScene(1000, 0.1));
        SensorTable& table = user.window.workspace().table;
        user.key(Qt::Key_3, Qt::ControlModifier);
        Selection even;
        for (std::uint32_t i = 0; i < 1000; i += 2) {
            even.push_back(i);
        }
        user.document.select(even);
        const auto clickRow = [&](int row, Qt::KeyboardModifiers modifiers) {
            QTest::mouseClick(table.viewport(), Qt::LeftButton, modifiers,
                              table.visualRect(table.model()->index(row, 1)).center());
        };
        clickRow(2, Qt::ControlModifier);
        QCOMPARE(user.document.selection().size(), 499U);
        clickRow(3, {});
        QCOMPARE(user.document.selection(), Selection{3});
    }

    void copiedSensorsComeBackToTheLastBit() {
        Content content = contentOf({randomScene(1)}, {});
        Sensors sensors = *content.sensors;
        sensors[0].name = "=SUM(A1)";
        sensors[1] = {sensors[1].disk, "tab\there \"quoted\"", false};
        content.sensors = std::make_shared<Sensors>(sensors);
        Driver user(content);
        user.key(Qt::Key_A, Qt::ControlModifier);
        user.key(Qt::Key_X, Qt::ControlModifier);
        QVERIFY(user.document.sensors().empty());
        VERIFY_CONTAINS(QApplication::clipboard()->text(), "\n'=SUM(A1)\t");
        user.key(Qt::Key_V, Qt::ControlModifier);
        QVERIFY(user.document.sensors() == sensors);
    }

    void pastesFromSpreadsheets_data() {
        QTest::addColumn<QString>("text");
        QTest::newRow("bare") << "7.5\t45\t2\r\n";
        QTest::newRow("named") << "Mast\t7.5\t45\t2";
        QTest::newRow("headed, in metres") << "Latitude\tradius_m\tLongitude\n45\t2000\t7.5\n\n";
        QTest::newRow("commas") << "7.5, 45, 2";
    }

    void pastesFromSpreadsheets() {
        const QFETCH(QString, text);
        Driver user(sceneIn({{7, 44}, {8, 46}}, {}, Surface::Earth));
        QApplication::clipboard()->setText(text);
        user.key(Qt::Key_V, Qt::ControlModifier);
        QVERIFY((user.document.sensors().at(0).disk == Disk{{7.5, 45}, 2}));
    }

    void aColumnPastesOverCellsAndABadRowPastesNothing() {
        Driver user(sceneIn({{0, 0}, {12, 8}}, {{{2, 2}, 1}, {{6, 4}, 1}}));
        SensorTable& table = user.window.workspace().table;
        user.key(Qt::Key_3, Qt::ControlModifier);
        table.setCurrentIndex(table.model()->index(0, SensorModel::Radius));
        QApplication::clipboard()->setText("0.5\n0.25\n");
        user.key(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(user.document.sensors().at(1).disk.radius, 0.25);

        QApplication::clipboard()->setText("1\t1\t1\n2\t#N/A\t1");
        user.key(Qt::Key_V, Qt::ControlModifier);
        VERIFY_CONTAINS(user.find<QMessageBox>().text(), "Row 2 is not a place");
        QCOMPARE(user.document.sensors().size(), 2U);
    }
};

QUADCOVER_SUITE(SensorTableTest)

} // namespace quadcover::test

#include "sensor_table_test.moc"
