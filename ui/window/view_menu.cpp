#include "ui/map/layers/looks.h"
#include "ui/window/menus.h"
#include "ui/window/presentation.h"

#include <QApplication>
#include <QDockWidget>
#include <QLineEdit>
#include <QMenu>

namespace quadcover {

namespace {

void addLooks(QMenu& menu, const Workspace& space) {
    Appearance& appearance = space.model.appearance();
    const QStringList titles{Menus::tr("&Coverage"), Menus::tr("&Quadtree"), Menus::tr("&Gaps")};
    for (int i = 0; i < titles.size(); ++i) {
        const auto look = static_cast<Look>(i);
        QAction* action = space.command(menu, "look-" + lookNames()[i], titles[i],
                                        {static_cast<Qt::Key>(Qt::Key_1 + i)},
                                        [&appearance, look] { showLook(look, appearance); });
        action->setCheckable(true);
        const auto follow = [action, &appearance, look] {
            action->setChecked(shownLook(appearance) == look);
        };
        QObject::connect(&appearance, &Appearance::changed, action, follow);
        QObject::connect(action, &QAction::triggered, action, follow);
        follow();
    }
}

void addPanels(QMenu& menu, const Workspace& space) {
    QList<QPair<QWidget*, QString>> panels;
    for (int i = 0; i < space.panels.count(); ++i) {
        panels.emplaceBack(space.panels.widget(i), space.panels.tabText(i));
    }
    panels.insert(2, {space.window.findChild<QWidget*>("sensors"), Menus::tr("Sensors")});
    for (int i = 0; i < panels.size(); ++i) {
        QWidget* panel = panels[i].first;
        const QKeySequence shortcut(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + i));
        space.command(menu, "show-" + panel->objectName(), panels[i].second, {shortcut},
                      [space, panel] {
                          space.showPanel(panel->objectName());
                          panel->setFocus();
                      });
    }
    space.toggleOf(*space.window.findChild<QDockWidget*>("sensor-table"), menu, "table",
                   Menus::tr("&Table"), Qt::Key_T);
}

} // namespace

void Menus::fillView(QMenu& menu, const Workspace& space) {
    menu.setObjectName("view-menu");
    Canvas& canvas = space.canvas;
    addLooks(menu, space);
    menu.addSeparator();
    space.command(menu, "find", tr("Find a Pl&ace"), {QKeySequence::Find}, [space] {
        auto* finder = space.window.findChild<QLineEdit*>("place-finder");
        if (finder->isVisible()) {
            finder->setFocus();
            finder->selectAll();
        } else {
            space.tell(tr("Places are on the earth. Start with File > New on the Earth."));
        }
    });
    space.command(menu, "fit", tr("&Fit the Scene"), {Qt::Key_F, Qt::CTRL | Qt::Key_0},
                  [&canvas] { canvas.fitScene(); });
    space.command(menu, "zoom-in", tr("Zoom &In"),
                  {Qt::Key_Plus, Qt::Key_Equal, Qt::CTRL | Qt::Key_Plus},
                  [&canvas] { canvas.zoom(1.5); });
    space.command(menu, "zoom-out", tr("Zoom &Out"), {Qt::Key_Minus, Qt::CTRL | Qt::Key_Minus},
                  [&canvas] { canvas.zoom(1 / 1.5); });
    menu.addSeparator();

    space.command(menu, "show-map", tr("Go to the &Map"), {Qt::Key_F6},
                  [&canvas] { canvas.setFocus(); });
    addPanels(menu, space);
    auto* side = space.window.findChild<QDockWidget*>("side");
    space.command(menu, "side-panel", tr("Show or Hide the &Side Panel"), {Qt::Key_F9},
                  [side] { side->setVisible(side->isHidden()); });
    menu.addSeparator();

    Appearance& appearance = space.model.appearance();
    QAction* dark =
        space.command(menu, "theme", tr("&Dark Theme"), {Qt::CTRL | Qt::Key_T}, [&appearance] {
            appearance.set(&MapStyle::theme,
                           appearance.theme().isDark ? &Theme::light() : &Theme::dark());
        });
    dark->setCheckable(true);
    const auto followTheme = [dark, &appearance] {
        dark->setChecked(appearance.theme().isDark);
        if (const QPalette palette = appearance.theme().palette();
            palette != QApplication::palette()) {
            QApplication::setPalette(palette);
        }
    };
    QObject::connect(&appearance, &Appearance::changed, dark, followTheme);
    followTheme();

    auto* presentation = new Presentation(space);
    QAction* present =
        space.command(menu, "present", tr("&Presentation"), {Qt::Key_F5},
                      [presentation] { presentation->setActive(!presentation->isActive()); });
    present->setCheckable(true);
    QObject::connect(presentation, &Presentation::toggled, present, &QAction::setChecked);
    QObject::connect(&canvas, &Canvas::escaped, presentation,
                     [presentation] { presentation->setActive(false); });
}

} // namespace quadcover
