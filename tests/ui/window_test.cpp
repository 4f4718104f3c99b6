#include "core/io/examples/examples.h"
#include "core/io/text/language.h"
#include "tests/scenes/scenes.h"
#include "tests/support/driver.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"
#include "ui/document/edits.h"
#include "ui/figures/figure_dialog.h"
#include "ui/files/data_exporter.h"
#include "ui/files/file_controller.h"
#include "ui/files/import/import_dialog.h"
#include "ui/panels/comparison/compare_panel.h"
#include "ui/panels/comparison/experiment_dialog.h"
#include "ui/window/manual_window.h"
#include "ui/window/window_host.h"

#include <QAccessible>
#include <QCheckBox>
#include <QDir>
#include <QDockWidget>
#include <QSettings>
#include <QTabBar>

namespace quadcover::test {
namespace {

void openEveryDialog(MainWindow& window) {
    for (const char* name : {"compare", "experiments", "scatter", "export-figure", "manual"}) {
        window.findChild<QAction*>(name)->trigger();
    }
    (new ImportDialog({}, window.workspace().model, &window))->open();
    QCoreApplication::processEvents();
}

/// As a screen reader finds it: its own, or that of its label.
QString spokenName(QWidget& widget) {
    const QAccessibleInterface* control = QAccessible::queryAccessibleInterface(&widget);
    const auto labels = control->relations(QAccessible::Label);
    if (!labels.isEmpty()) {
        return labels.front().first->text(QAccessible::Name);
    }
    // A combo box gives its current text for its name.
    return widget.inherits("QComboBox") ? widget.accessibleName()
                                        : control->text(QAccessible::Name);
}

void beginLongJob(Driver& user, const QString& job, const Scratch& scratch) {
    if (job == "analysis") {
        user.model.analysis().setOptions({.method = "aqbf", .levels = 8, .epsilon = 1e-7});
    } else if (job == "export-data") {
        user.find<DataExporter>().exportSubject("levels", scratch.path("levels.gpkg").c_str());
    } else if (job == "import") {
        user.window.workspace().files.open(
            {scratch.write("masts.csv", "x,y,r\n" + QByteArray("1,2,3\n").repeated(200'000))
                 .c_str()});
    } else {
        user.find<QAction>(job).trigger();
    }
    if (job == "experiments" || job == "plan-place") {
        user.find<QPushButton>(job == "experiments" ? "experiment-run" : "place-button").click();
    }
}

} // namespace

class WindowTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() {
        QSettings().clear();
        useLanguage("en");
        QLocale::setDefault(QLocale::English);
    }

    void aSceneCanBeDrawnByKeysAlone() {
        Driver user;
        const auto press = [&](Qt::Key key, int times = 1, Qt::KeyboardModifiers modifiers = {}) {
            for (int i = 0; i < times; ++i) {
                user.key(key, modifiers);
            }
        };
        press(Qt::Key_R);
        press(Qt::Key_Left, 5);
        press(Qt::Key_Space, 1, Qt::ShiftModifier);
        press(Qt::Key_Right, 10);
        press(Qt::Key_Up, 8);
        press(Qt::Key_Space);
        press(Qt::Key_Space);
        QCOMPARE(user.document.sensors().size(), 1);
        QCOMPARE(user.document.sensors().front().disk.centre, boundsOf(user.document.region()).max);
        VERIFY_RELATIVE(user.exact().coveredArea(),
                        std::numbers::pi / 4 * std::pow(user.canvas.toolContext().radius(), 2),
                        1e-12);
    }

    void spaceWorksTheControlThatHasTheFocus() {
        Driver user(loadExample("lake").scene);
        user.find<QCheckBox>("gaps-switch").setFocus();
        user.key(Qt::Key_Space);
        QVERIFY(user.model.appearance().layer("gaps").isVisible &&
                !user.model.playback().isPlaying());
        user.key(Qt::Key_F6);
        user.key(Qt::Key_Space);
        QVERIFY(user.model.playback().isPlaying());
    }

    void everyControlHasAnAccessibleName() {
        Driver user(loadExample("lake").scene);
        openEveryDialog(user.window);
        QStringList nameless;
        for (QWidget* widget : user.window.findChildren<QWidget*>()) {
            // The parts of a compound control go by its name.
            const bool isPart =
                widget->focusProxy() == widget->parent() ||
                widget->objectName().startsWith("qt_") || widget->inherits("QTabBar") ||
                widget->inherits("QComboBoxListView") || widget->inherits("QTableCornerButton");
            if (!isPart && (widget->focusPolicy() & Qt::TabFocus) != 0 &&
                spokenName(*widget).isEmpty()) {
                nameless << QString("%1 %2 in %3")
                                .arg(widget->metaObject()->className(), widget->objectName(),
                                     widget->parent()->metaObject()->className());
            }
        }
        QVERIFY2(nameless.isEmpty(), qPrintable(nameless.join("; ")));
    }

    void inChineseNoControlIsLeftInEnglish() {
        useLanguage("zh_CN");
        Driver user(loadExample("lake").scene);
        openEveryDialog(user.window);
        QStringList texts;
        for (const QObject* child : user.window.findChildren<QObject*>()) {
            for (const char* property :
                 {"text", "title", "toolTip", "accessibleName", "placeholderText", "currentText"}) {
                texts << child->property(property).toString();
            }
        }
        const QStringList english =
            texts.filter(QRegularExpression(R"(^\P{Han}*[A-Za-z]{4}\P{Han}*$)"));
        QVERIFY(texts.contains("热力图"));
        QVERIFY2(english.isEmpty(), qPrintable(english.join("; ")));
    }

    void anotherLanguageKeepsTheWork() {
        WindowHost host(false);
        host.model().document().reset(contentOf(loadExample("lake"), {}));
        host.show();
        Document& document = host.model().document();
        document.apply(Edits::removeSensors({0}));
        host.model().appearance().showLayer("gaps", true);
        host.window().findChild<QAction*>("experiments")->trigger();
        host.window().findChild<ExperimentDialog*>()->add(
            {.tables = {{"table-results", "Results", {"n"}}}});
        host.switchLanguage("es");
        const auto* experiments = host.window().findChild<ExperimentDialog*>();
        QVERIFY(experiments != nullptr && experiments->findings().tables.size() == 1);
        Driver::waitFor([&] { return !host.model().analysis().isBusy(); });
        QVERIFY(host.window().findChild<QLabel*>("percent")->text().contains(
            QRegularExpression("^\\d+,\\d\\d.?% cubierto$")));
        QVERIFY(host.window().isWindowModified() &&
                host.model().appearance().layer("gaps").isVisible);
        document.history().undo();
        host.model().appearance().showLayer("gaps", false);
        QVERIFY(!host.window().isWindowModified());
    }

    void theLayoutIsRemembered() {
        {
            WindowHost host(false);
            host.show();
            host.window().findChild<QAction*>("plan-zones")->trigger();
            host.window().findChild<QAction*>("show-method")->trigger();
            host.window().findChild<QAction*>("theme")->trigger();
        }
        WindowHost later(false);
        later.show();
        QVERIFY(later.window().findChild<QComboBox*>("zone-field")->isVisible());
        QCOMPARE(later.window().workspace().panels.currentWidget()->objectName(), "method");
        QVERIFY(later.model().appearance().theme().isDark);
    }

    void everyLinkOfTheManualLeadsSomewhere() {
        Driver user;
        user.key(Qt::Key_F1);
        auto& manual = user.find<ManualWindow>();
        QVERIFY(manual.isVisible());
        QStringList pages = QDir(":/manual/docs")
                                .entryList({"*.md"})
                                .replaceInStrings(QRegularExpression("^"), "docs/");
        QCOMPARE(manual.findChild<QListWidget*>()->count(), pages.size() + 1);
        for (const QString& page : pages << "README.md") {
            QFile file(":/manual/" + page);
            QVERIFY(file.open(QIODevice::ReadOnly));
            for (const QRegularExpressionMatch& link :
                 QRegularExpression("[]][(]([^)]+)[)]").globalMatch(QString(file.readAll()))) {
                QVERIFY(manual.follow("qrc:/manual/" + page));
                QVERIFY2(link.captured(1).contains("images/") || manual.follow(link.captured(1)),
                         qPrintable(page + ": " + link.captured(1)));
            }
        }
    }

    void anyLongJobSurvivesAnotherFileOrTheWindowsEnd_data() {
        QTest::addColumn<QString>("job");
        for (const char* job :
             {"analysis", "compare", "experiments", "show-sensors", "plan-redundant", "plan-gaps",
              "plan-place", "scatter", "export-figure", "export-data", "import"}) {
            QTest::newRow(job) << job;
        }
    }

    void anyLongJobSurvivesAnotherFileOrTheWindowsEnd() {
        QFETCH(const QString, job);
        const Scratch scratch;
        for (const bool opensAnother : {false, true}) {
            Driver user;
            user.window.workspace().files.replaceWith(contentOf({crowdedScene(20'000, 0.5)}, {}));
            beginLongJob(user, job, scratch);
            QTest::qWait(job == "compare" ? 900 : 40);
            if (opensAnother) {
                user.window.workspace().files.replaceWith(contentOf(loadExample("lake"), {}));
                QCOMPARE(user.exact().coveredArea(),
                         computeCoverage(loadExample("lake").scene).coveredArea());
                QCOMPARE(user.document.sensors().size(), 4);
            } else {
                QVERIFY(user.window.close());
            }
        }
    }
};

QUADCOVER_SUITE(WindowTest)

} // namespace quadcover::test

#include "window_test.moc"
