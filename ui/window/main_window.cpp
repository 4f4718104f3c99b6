#include "ui/window/main_window.h"

#include "ui/files/file_controller.h"
#include "ui/map/layers/looks.h"
#include "ui/panels/layers_panel.h"
#include "ui/panels/legend_bar.h"
#include "ui/panels/map_bar.h"
#include "ui/panels/method_panel.h"
#include "ui/panels/planning/sensors_panel.h"
#include "ui/panels/result_panel.h"
#include "ui/teaching/algorithm_panel.h"
#include "ui/teaching/cell_panel.h"
#include "ui/teaching/playback_bar.h"
#include "ui/window/lesson_layout.h"
#include "ui/window/menus.h"

#include <QDockWidget>
#include <QDropEvent>
#include <QKeyEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QStatusBar>
#include <QTabBar>
#include <QToolBar>
#include <QToolButton>

namespace quadcover {

MainWindow::MainWindow(SceneModel& model) : MainWindow(model, *new Canvas(model)) {}

MainWindow::MainWindow(SceneModel& model, Canvas& canvas)
    : space_{*this,
             model,
             canvas,
             *new SensorTable(model.document()),
             *new LessonPanel(canvas),
             *new QTabWidget,
             *new FileController(space_, this)} {
    setContextMenuPolicy(Qt::NoContextMenu);
    showLook(
        openingLook(model.document().sensors().size(), static_cast<bool>(model.scene().demand)),
        model.appearance());
    addDocks();
    addMenus();
    addCentre();
    addTools();
    addStatus();
    new LessonLayout(space_);
    setAcceptDrops(true);
    space_.files.start();
    space_.canvas.setFocus();
    resize(1280, 720);
}

bool MainWindow::event(QEvent* event) {
    // Space works the control that has the focus before it works the playback, but for the
    // playback's own lists.
    if (event->type() == QEvent::ShortcutOverride &&
        dynamic_cast<QKeyEvent&>(*event).key() == Qt::Key_Space) {
        const QWidget* focus = focusWidget();
        if (focus != nullptr &&
            (focus->inherits("QAbstractButton") ||
             (focus->inherits("QComboBox") && !findChild<PlaybackBar*>()->isAncestorOf(focus)) ||
             focus->inherits("QAbstractItemView"))) {
            event->accept();
            return true;
        }
    }
    return QMainWindow::event(event);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(space_.files.settleUnsavedWork());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    const QList<QUrl> urls = event->mimeData()->urls();
    event->setAccepted(!urls.isEmpty() && std::ranges::all_of(urls, &QUrl::isLocalFile));
}

void MainWindow::dropEvent(QDropEvent* event) {
    QStringList paths;
    std::ranges::transform(event->mimeData()->urls(), std::back_inserter(paths),
                           &QUrl::toLocalFile);
    // A move would let the file manager delete the files.
    event->setDropAction(Qt::CopyAction);
    event->accept();
    space_.files.open(paths);
}

void MainWindow::addCentre() {
    auto* playback = new PlaybackBar(space_.model);
    auto* footer = new QVBoxLayout;
    footer->setContentsMargins(10, 5, 10, 2);
    footer->setSpacing(3);
    footer->addWidget(new LegendBar(space_.model, space_.canvas));
    footer->addWidget(playback);

    auto* centre = new QWidget;
    auto* row = new QHBoxLayout(centre);
    row->setContentsMargins({});
    row->setSpacing(0);
    auto* column = new QVBoxLayout;
    row->addLayout(column, 1);
    row->addWidget(&space_.lesson);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);

    column->addWidget(new MapBar(space_.model, space_.canvas,
                                 findChildren<QAction*>(QRegularExpression("^look-"))));
    column->addWidget(&space_.canvas, 1);
    column->addLayout(footer);
    setCentralWidget(centre);

    // The lesson chooses its own layers, and has no panels.
    const auto showWork = [this](const QString& panel) {
        if (space_.lesson.page() >= 0) {
            return;
        }
        if (Appearance& appearance = space_.model.appearance();
            !shownOpacities(appearance).contains("boundary")) {
            showLook(Look::Quadtree, appearance);
        }
        space_.showPanel(panel);
    };
    connect(playback, &PlaybackBar::started, this, [showWork] { showWork("algorithm"); });
    connect(&space_.model.inspection(), &Inspection::pinned, this,
            [showWork] { showWork("cell"); });
    connect(&space_.canvas, &Canvas::toolChanged, this, [this, showWork] {
        if (space_.canvas.tool().id() == "inspect") {
            showWork("cell");
        }
    });
    connect(&space_.canvas, &Canvas::menuRequested, this, [this](QPointF position) {
        auto* menu = new QMenu(this);
        menu->setObjectName("map-menu");
        menu->setAttribute(Qt::WA_DeleteOnClose);
        Menus::fillForMap(*menu, space_, position);
        menu->popup(space_.canvas.mapToGlobal(position.toPoint()));
    });
}

void MainWindow::addDocks() {
    SceneModel& model = space_.model;
    QTabWidget& panels = space_.panels;
    panels.setDocumentMode(true);
    panels.setObjectName("side-tabs");
    panels.setUsesScrollButtons(false);
    panels.setAccessibleName(tr("Side Panel"));
    const auto add = [&](const char* name, const QString& title, QWidget* panel) {
        panel->setObjectName(name);
        panels.addTab(panel, title);
    };
    add("layers", tr("Layers"), scrolling(new LayersPanel(model)));
    add("method", tr("Method"), scrolling(new MethodPanel(model)));

    add("algorithm", tr("Algorithm"), scrolling(new AlgorithmPanel(model)));
    add("cell", tr("Cell"), scrolling(new CellPanel(model)));

    auto* side = new QWidget;
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(2);
    auto* result = new ResultPanel(model);
    column->addWidget(result);
    column->addWidget(&panels, 1);
    column->addWidget(result->remarkLabel());
    auto* dock = new QDockWidget(tr("Side Panel"), this);
    dock->setObjectName("side");
    dock->setWidget(side);
    // The tabs say what it holds, and a title bar would only take room.
    dock->setTitleBarWidget(new QWidget);
    addDockWidget(Qt::RightDockWidgetArea, dock);
    resizeDocks({dock}, {space_.leastSideWidth()}, Qt::Horizontal);

    auto* sensors = new SensorsPanel(model, space_.table);
    sensors->setObjectName("sensors");
    auto* below = new QDockWidget(tr("Sensors"), this);
    below->setObjectName("sensor-table");
    below->setWidget(sensors);
    below->setTitleBarWidget(new QWidget);
    addDockWidget(Qt::BottomDockWidgetArea, below);
    below->hide();
    connect(sensors, &SensorsPanel::dismissed, below, &QWidget::hide);
    connect(below->toggleViewAction(), &QAction::toggled, this, [this](bool isShown) {
        if (!isShown) {
            space_.canvas.setFocus();
        }
    });
}

void MainWindow::addMenus() {
    Menus::fillFile(*menuBar()->addMenu(tr("&File")), space_);
    Menus::fillEdit(*menuBar()->addMenu(tr("&Edit")), space_);
    Menus::fillTools(*menuBar()->addMenu(tr("&Tools")), space_);
    Menus::fillView(*menuBar()->addMenu(tr("&View")), space_);
    Menus::fillPlan(*menuBar()->addMenu(tr("&Plan")), space_);
    Menus::fillCompare(*menuBar()->addMenu(tr("&Methods")), space_);
    Menus::fillExamples(*menuBar()->addMenu(tr("E&xamples")), space_);
    Menus::fillHelp(*menuBar()->addMenu(tr("&Help")), space_);
}

void MainWindow::addTools() {
    QToolBar* bar = addToolBar(tr("Tools"));
    bar->setObjectName("tools");
    bar->setMovable(false);
    bar->setIconSize({22, 22});
    const auto add = [&](const QStringList& names) {
        for (const QString& name : names) {
            name.isEmpty() ? static_cast<void>(bar->addSeparator())
                           : bar->addAction(findChild<QAction*>(name));
        }
    };
    add({"new", "open", "save", "", "undo", "redo", ""});
    for (const auto& tool : space_.canvas.tools()) {
        add({tool->id()});
    }
    add({"", "scatter", "snap", "fit", ""});

    ToolContext& context = space_.canvas.toolContext();
    auto* radius = new NumberField(1e-150, 1e150);
    auto* radiusLabel = new QLabel;
    radius->setObjectName("radius");
    radius->setToolTip(tr("The radius of the sensors that a click drops"));
    radius->setFixedWidth(10 * fontMetrics().averageCharWidth());
    radiusLabel->setBuddy(radius);
    radiusLabel->setContentsMargins(6, 0, 6, 0);
    bar->addWidget(radiusLabel);
    bar->addWidget(radius);
    const auto showRadius = [=, &context] {
        radiusLabel->setText(context.projection().isEarth() ? tr("Radius (km)") : tr("Radius"));
        radius->setValue(context.radius());
    };
    connect(&context, &ToolContext::radiusChanged, this, showRadius);
    connect(&space_.model, &SceneModel::mapChanged, this, showRadius);
    connect(radius, &NumberField::valueEdited, this,
            [radius, &context] { context.setRadius(radius->value().value_or(1)); });
    connect(radius, &NumberField::returnPressed, &space_.canvas, qOverload<>(&QWidget::setFocus));
    showRadius();

    auto* spring = new QWidget;
    spring->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(spring);
    add({"table", "plan", "compare", "lesson", "present", "theme"});
    // In a presentation's large type there is no room for all the words.
    followFont(*bar, [this, bar, usual = fontMetrics().height()] {
        for (const QString name : {"table", "plan", "compare", "lesson"}) {
            const bool hasWords = fontMetrics().height() <= usual || name == "compare";
            qobject_cast<QToolButton*>(bar->widgetForAction(findChild<QAction*>(name)))
                ->setToolButtonStyle(hasWords ? Qt::ToolButtonTextBesideIcon
                                              : Qt::ToolButtonIconOnly);
        }
    });
}

void MainWindow::addStatus() {
    auto* hint = new QLabel(space_.canvas.tool().hint());
    auto* position = new QLabel;
    hint->setObjectName("hint");
    hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    hint->setContentsMargins(8, 0, 0, 0);
    hint->setForegroundRole(QPalette::PlaceholderText);
    position->setObjectName("position");
    position->setContentsMargins(0, 0, 8, 0);
    statusBar()->setSizeGripEnabled(false);
    statusBar()->addWidget(hint, 1);
    statusBar()->addPermanentWidget(position);
    connect(&space_.canvas, &Canvas::hintChanged, hint, &QLabel::setText);
    connect(&space_.canvas, &Canvas::pointerMoved, position, &QLabel::setText);
    connect(&space_.model, &SceneModel::mapChanged, position, &QLabel::clear);
    const auto tell = [this](const QString& text) { space_.tell(text); };
    connect(&space_.canvas.toolContext(), &ToolContext::notice, this, tell);
    connect(&space_.table.sensors(), &SensorModel::refused, this, tell);
    connect(&space_.model.land(), &LandChooser::failed, this, tell);
}

} // namespace quadcover
