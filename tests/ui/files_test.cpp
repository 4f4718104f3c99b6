#include "tests/scenes/scenes.h"
#include "tests/support/driver.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"
#include "ui/files/file_controller.h"
#include "ui/files/import/demand_dialog.h"
#include "ui/files/import/import_dialog.h"
#include "ui/widgets/recent_files.h"

#include <QApplication>
#include <QDirIterator>
#include <QMessageBox>
#include <QMimeData>
#include <QRegularExpression>
#include <QStatusBar>

namespace quadcover::test {

class FilesTest : public QObject {
    Q_OBJECT

private:
    Scratch scratch_;

    QString write(const QString& name, const QByteArray& content) {
        return scratch_.write(name, content).c_str();
    }

    static ImportDialog& importDialogOf(Driver& user) {
        Driver::waitFor([&] { return user.window.findChild<ImportDialog*>() != nullptr; });
        auto& dialog = user.find<ImportDialog>();
        Driver::waitFor([&] { return !dialog.isBusy(); });
        return dialog;
    }

    /// Presses a button of the next question, and counts the questions.
    static std::unique_ptr<QTimer> answer(QMessageBox::StandardButton button, int& asked) {
        auto timer = std::make_unique<QTimer>();
        connect(timer.get(), &QTimer::timeout, timer.get(), [button, &asked] {
            if (auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget())) {
                ++asked;
                box->button(button)->click();
            }
        });
        timer->start(5);
        return timer;
    }

private slots:
    void droppedFilesArePreviewedCorrectedAndImported() {
        Driver user;
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(
                          write("masts.csv", "name,lat,lon,size\n<b>Hill</b>,45.5,7.25,2\n")),
                      QUrl::fromLocalFile(write("district.geojson", kDistrict))});
        QDragEnterEvent enter({300, 300}, Qt::CopyAction, &data, {}, {});
        QDropEvent drop({300, 300}, Qt::CopyAction, &data, {}, {});
        QCoreApplication::sendEvent(user.window.windowHandle(), &enter);
        QCoreApplication::sendEvent(user.window.windowHandle(), &drop);
        const ImportDialog& dialog = importDialogOf(user);
        QVERIFY(!user.find<QPushButton>("import").isEnabled());
        VERIFY_CONTAINS(user.find<QPlainTextEdit>().toPlainText(),
                        "no column for the radius; give one for all sensors with “One radius”, or "
                        "choose the column with “Radius column”");
        QCOMPARE(user.find<QComboBox>("--columns x=...").currentText(), "lon");

        QTest::keyClicks(&user.find<QComboBox>("--columns radius=..."), "s");
        importDialogOf(user);
        QTest::keyClicks(&user.find<QComboBox>("--radius-unit"), "k");
        auto& map = user.find<RegionPreview>();
        QTest::mousePress(&map, Qt::LeftButton, {}, {2, 2});
        QTest::mouseMove(&map, map.rect().center());
        QTest::mouseRelease(&map, Qt::LeftButton, {}, {map.width() / 2, map.height() - 2});
        importDialogOf(user);
        VERIFY_NEAR(dialog.request().options.window.value_or(Box()).max.x, 7.5, 0.01);
        user.find<QPushButton>("import").click();
        Driver::waitFor([&] { return !user.document.sensors().empty(); });
        VERIFY_RELATIVE(user.exact().coveredArea(), 4 * 3.14159265, 1e-7);
        VERIFY_RELATIVE(user.exact().regionArea, 8686.0 / 2, 0.02);
        QCOMPARE(recentFiles().front().size(), 2);
    }

    void aTypedRadiusHasItsUnitBesideItAndTheAccountIsShown() {
        Driver user;
        user.window.workspace().files.open(
            {write("district.geojson", kDistrict), write("sites.csv", "lat,lon\n45.5,7.25\n")});
        importDialogOf(user);
        QCOMPARE(user.find<QComboBox>("one-radius-unit").currentText(), "km");
        QTest::keyClicks(&user.find<QLineEdit>("--radius"), "3");
        const ImportOutcome& outcome = importDialogOf(user).outcome();
        QCOMPARE(outcome.content.value_or(Content()).sensors->at(0).disk.radius, 3.0);
        VERIFY_CONTAINS(
            user.find<QPlainTextEdit>().toPlainText(),
            "sites.csv: 1 sensor; x = lon, y = lat, radius = 3 for all, in km as chosen");
        QTest::keyClicks(&user.find<QComboBox>("one-radius-unit"), "n");
        importDialogOf(user);
        QCOMPARE(outcome.content.value_or(Content()).sensors->at(0).disk.radius, 3 * 1.852);
    }

    void filesOpenedWithoutTheDialogStillGetTheirAccount() {
        Driver user;
        user.window.workspace().files.openDirectly(
            {write("district.geojson", kDistrict).toStdString(),
             write("sites.csv", "lat,lon,radius\n45.5,7.25,900\n").toStdString()});
        Driver::waitFor([&] { return !user.document.sensors().empty(); });
        const QString told = user.window.statusBar()->currentMessage();
        QVERIFY2(told.startsWith("sites.csv: 1 sensor;") && told.contains("assumed"),
                 qPrintable(told));
    }

    void aWidePreviewShowsTheUsedColumnsFirst() {
        Driver user;
        const QByteArray remarks = QByteArray("remark,").repeated(20);
        user.window.workspace().files.open(
            {write("district.geojson", kDistrict),
             write("wide.csv", remarks + "lon,lat,r_km\n" + remarks + "7.25,45.5,1\n")});
        const auto* table = importDialogOf(user).findChild<QTableWidget*>();
        QCOMPARE(table->horizontalHeaderItem(table->columnAt(0))->text(), "lon");
    }

    void theDemandDialogHasEveryChoice() {
        Driver user(sceneIn({{0, 0}, {10, 10}}, {{{2.5, 2.5}, 2}}));
        const auto answerTo = [&](const char* control, const char* text) {
            auto& dialog = user.find<DemandDialog>();
            Driver::type(user.find<QLineEdit>(control), text);
            Driver::waitFor([&] { return !dialog.isBusy(); });
            return user.text("demand-account");
        };
        user.window.workspace().files.addDemand(
            {scratch_.write("west.csv", "x,y,sex,n\n1,1,all,40\n1,1,men,19\n3,1,all,-7\n"),
             scratch_.write("east.csv", "x,y,sex,n\n11,1,all,8\n11,1,men,5\n9,1,all,2\n")},
            {.field = "n"});
        VERIFY_CONTAINS(answerTo("demand-cell", "1"), "use “No data”=-7");
        VERIFY_CONTAINS(answerTo("demand-nodata", "-9; -7"), "keep one set with “Keep only”");
        VERIFY_CONTAINS(answerTo("demand-cell", "2"), "6 cells of 2");
        VERIFY_CONTAINS(answerTo("demand-where", "sex = all"), "50 in the file, 42 in the region");
        user.find<QPushButton>("demand-use").click();
        VERIFY_RELATIVE(user.exact().regionDemand, 42.0, 1e-12);
    }

    /// Goes through the readers' sources, so that a new message cannot bring a flag into the
    /// dialog.
    void everyFlagInAReadersMessageHasItsControl() {
        ImportRequest request;
        ControlNames names;
        Driver user;
        const RegionForm region(request, user.model.appearance().theme(), names);
        const SensorForm sensors(request, names);
        int count = 0;
        for (QDirIterator files(QUADCOVER_SOURCE "/core/io", {"*.cpp"}, QDir::Files,
                                QDirIterator::Subdirectories);
             files.hasNext();) {
            QFile file(files.next());
            if (file.fileName().contains(QRegularExpression(
                    "/export/|/demand/|project|districts|countries|extend_scene")) ||
                !file.open(QIODevice::ReadOnly)) {
                continue;
            }
            const QString source =
                QString(file.readAll()).remove(QRegularExpression(R"(\x22\s*\n\s*\x22|/{2}.*)"));
            for (const QRegularExpressionMatch& match :
                 QRegularExpression(R"((?<=[\x22 (])--[a-z][^\n\x22]*(?=\x22))")
                     .globalMatch(source)) {
                const QString shown = names.reworded(match.captured());
                QVERIFY2(!shown.contains(QRegularExpression("--|=\\.\\.|”-")), qPrintable(shown));
                ++count;
            }
        }
        QVERIFY(count > 50);
    }

    void thePreviewGoesToTheFeaturesThatAFilterKeeps() {
        Driver user;
        user.window.workspace().files.open(
            {write("two.geojson", R"({"type": "FeatureCollection", "features": [
            {"type": "Feature", "properties": {"name": "near"}, "geometry":
                {"type": "Polygon", "coordinates": [[[0, 0], [2, 0], [2, 2], [0, 0]]]}},
            {"type": "Feature", "properties": {"name": "far"}, "geometry":
                {"type": "Polygon", "coordinates": [[[50, 0], [52, 0], [52, 2], [50, 0]]]}}]})")},
            {.where = {{"name", "far"}}});
        importDialogOf(user);
        QVERIFY(user.find<RegionPreview>().camera().centre == Point(51, 1));
    }

    void sensorsAloneGoOnTheCurrentRegionAsOneStep() {
        Driver user(sceneIn({{0, 0}, {12, 8}}, {{{1, 1}, 1}}));
        user.window.workspace().files.open(
            {write("disks.csv", "x,y,r,owner\n5,4,2,Ann\n9,4,1,Bo")});
        importDialogOf(user).accept();
        Driver::waitFor([&] { return user.document.sensors().size() == 2; });
        QCOMPARE(user.exact().regionArea, 96.0);
        QCOMPARE(user.window.workspace()
                     .table.model()
                     ->index(1, SensorModel::ColumnCount)
                     .data()
                     .toString(),
                 "Bo");
        user.document.history().undo();
        QCOMPARE(user.document.sensors().size(), 1U);
    }

    void aFailedLoadLeavesTheSceneAsItWas() {
        const Driver user(randomScene(1));
        const Content before = user.document.content();
        FileController& files = user.window.workspace().files;
        files.open({write("broken.qcov", "PK\3\4 and no more")});
        Driver::waitFor([&] { return !files.isLoading(); });
        VERIFY_CONTAINS(user.find<QMessageBox>().text(), "broken.qcov");
        QVERIFY(user.document.content().region == before.region &&
                user.document.content().sensors == before.sensors);
    }

    void aSavedProjectReopensWithItsParametersAndView() {
        const QString path = scratch_.path("scene.qcov").c_str();
        Driver user(sceneIn({{7, 45}, {8, 46}}, {{{7.5, 45.5}, 20}}, Surface::Earth));
        user.drag({7.5, 45.5}, {7.9, 45.4});
        user.scroll({200, 200}, 3);
        user.model.analysis().setOptions(
            {.method = "aqbf", .levels = 8, .epsilon = 1e-3, .seed = 5});
        user.model.appearance().showLayer("gaps", true);
        QVERIFY(user.window.isWindowModified());
        QVERIFY(user.window.workspace().files.saveTo(path));
        QVERIFY(!user.window.isWindowModified());

        Driver later;
        later.window.workspace().files.open({path});
        Driver::waitFor([&] { return !later.window.workspace().files.isLoading(); });
        later.settle();
        QVERIFY(later.document.sensors() == user.document.sensors());
        QVERIFY(later.model.analysis().options() == user.model.analysis().options());
        QVERIFY(later.model.appearance().layer("gaps").isVisible);
        QVERIFY(QLineF(later.at({7.2, 45.8}), user.at({7.2, 45.8})).length() < 0.01);
    }

    void aNameWithADotStillGetsItsExtension() {
        const Driver user(randomScene(1));
        QTimer::singleShot(0, this, [this] {
            auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
            dialog->findChild<QLineEdit*>("fileNameEdit")
                ->setText(scratch_.path("plan v1.2").c_str());
            dialog->accept();
        });
        QVERIFY(user.window.workspace().files.saveAs());
        QVERIFY(QFile::rename(scratch_.path("plan v1.2.qcov"), scratch_.path("plan.bak")));
        QVERIFY(isProjectPath(scratch_.path("plan.bak")));
    }

    void whatIsBeingTypedIsSaved() {
        Driver user(sceneIn({{0, 0}, {12, 8}}, {{{6, 4}, 2}}));
        SensorTable& table = user.window.workspace().table;
        user.key(Qt::Key_3, Qt::ControlModifier);
        table.setCurrentIndex(table.model()->index(0, SensorModel::Name));
        user.key(Qt::Key_Return);
        QTest::keyClicks(QApplication::focusWidget(), "Hill");
        QVERIFY(user.window.workspace().files.saveTo(scratch_.path("typed.qcov").c_str()));
        QCOMPARE(readProject(SourceFile(scratch_.path("typed.qcov"))).content.sensorNames.at(0),
                 "Hill");
    }

    void aWindowThatCannotBeReadHoldsTheImportBack() {
        Driver user;
        user.window.workspace().files.open({write("district.geojson", kDistrict)});
        importDialogOf(user);
        QTest::keyClicks(&user.find<QLineEdit>("--bbox"), "7,45,8");
        QVERIFY(!importDialogOf(user).isBusy() && !user.find<QPushButton>("import").isEnabled());
        QTest::keyClicks(&user.find<QLineEdit>("--bbox"), ",46");
        QVERIFY(importDialogOf(user).request().options.window &&
                user.find<QPushButton>("import").isEnabled());
    }

    void unsavedWorkIsAskedAboutEvenBehindALesson() {
        Driver user(sceneIn({{0, 0}, {12, 8}}, {{{6, 4}, 2}}));
        user.drag({6, 4}, {8, 4});
        const Sensors moved = user.document.sensors();
        user.key(Qt::Key_L);
        int asked = 0;
        auto hand = answer(QMessageBox::Cancel, asked);
        QVERIFY(!user.window.close());
        user.find<QAction>("new").trigger();
        QCOMPARE(asked, 2);
        QVERIFY(*stateOf(user.window.workspace()).content.sensors == moved);
        hand = answer(QMessageBox::Discard, asked);
        user.find<QAction>("new").trigger();
        QVERIFY(user.document.region().empty() && user.window.close());
        QCOMPARE(asked, 3);
    }

    void workIsRecoveredAfterACrashAndOnlyThen() {
        std::ranges::for_each(Recovery::orphans(),
                              [](const QString& path) { QFile::remove(path); });
        Sensors moved;
        const Scratch scratch;
        const QString path = scratch.path("plan.qcov").c_str();
        {
            Driver user(sceneIn({{0, 0}, {12, 8}}, {{{6, 4}, 2}}));
            FileController& files = user.window.workspace().files;
            QVERIFY(files.saveTo(path));
            user.drag({6, 4}, {8, 4});
            moved = user.document.sensors();
            files.autosave();
            Driver::waitFor([&] { return !files.recovery().isBusy(); });
            QVERIFY(Recovery::orphans().isEmpty());
            // What a crash leaves: the copy, with no lock held on it.
            QVERIFY(
                QFile::copy(files.recovery().path(), files.recovery().path() + ".crashed.qcov"));
        }
        QCOMPARE(Recovery::orphans().size(), 1);
        Driver user;
        int asked = 0;
        const auto hand = answer(QMessageBox::Open, asked);
        user.window.workspace().files.offerRecovery();
        Driver::waitFor([&] { return !user.window.workspace().files.isLoading(); });
        QVERIFY(user.document.sensors() == moved && user.window.isWindowModified());
        QCOMPARE(user.window.workspace().files.path(), path);
        VERIFY_CONTAINS(user.window.windowTitle(), "plan.qcov");
        QVERIFY(Recovery::orphans().isEmpty());
    }
};

QUADCOVER_SUITE(FilesTest)

} // namespace quadcover::test

#include "files_test.moc"
