#include "ui/files/file_controller.h"
#include "ui/files/import/import_form.h"
#include "ui/map/layers/looks.h"
#include "ui/panels/planning/gaps_panel.h"
#include "ui/panels/planning/place_panel.h"
#include "ui/panels/planning/sensors_panel.h"
#include "ui/panels/planning/zones_panel.h"
#include "ui/widgets/recent_files.h"
#include "ui/window/menus.h"

#include <QDockWidget>
#include <QFileDialog>
#include <QMenu>
#include <QObject>
#include <QString>
#include <QTabWidget>
#include <QWidget>

namespace quadcover {

void Menus::fillPlan(QMenu& menu, const Workspace& space) {
    auto* tabs = new QTabWidget;
    tabs->setDocumentMode(true);
    tabs->setObjectName("planning-tabs");
    tabs->setAccessibleName(tr("Planning"));
    QDockWidget* dock = space.addLeftDock("planning", tr("Planning"), tabs, 58);
    space.toggleOf(*dock, menu, "plan", tr("&Planning"), Qt::Key_N);
    menu.addSeparator();
    const auto add = [&](const char* name, const QString& tab, const QString& command, Qt::Key key,
                         QWidget* panel) {
        tabs->addTab(panel, tab);
        space.command(menu, name, command, {key}, [dock, tabs, panel] {
            tabs->setCurrentWidget(panel);
            dock->show();
            panel->setFocus();
        });
    };
    auto* place = new PlacePanel(space.model, space.canvas.toolContext());
    auto* zones = new ZonesPanel(space.model, space.canvas);
    QObject::connect(place, &PlacePanel::placed, &space.canvas, &Canvas::revealSelection);
    QObject::connect(zones, &ZonesPanel::fileWanted, space.window.findChild<QAction*>("take-zones"),
                     &QAction::trigger);
    QObject::connect(dock->toggleViewAction(), &QAction::toggled, dock,
                     [&appearance = space.model.appearance()](bool isShown) {
                         if (isShown && shownLook(appearance) == Look::Quadtree) {
                             showLook(Look::Coverage, appearance);
                         }
                     });
    add("plan-place", tr("Place"), tr("P&lace Sensors"), Qt::Key_A, scrolling(place));
    add("plan-gaps", tr("Gaps"), tr("&Gaps"), Qt::Key_U, new GapsPanel(space.model, space.canvas));
    add("plan-zones", tr("Zones"), tr("&Zones"), Qt::Key_Z, zones);
    space.command(menu, "plan-redundant", tr("Find &Redundant Sensors"), {}, [space] {
        space.showPanel("sensors");
        space.window.findChild<SensorsPanel*>()->findRedundant();
    });
    menu.addSeparator();
    const QAction* addition =
        space.command(menu, "add-candidates", tr("Add &Candidate Sites from a File…"), {}, [space] {
            space.files.addCandidates(QFileDialog::getOpenFileName(
                &space.window, tr("Add candidate sites"), lastFolder(), importFilter()));
        });
    QObject::connect(place, &PlacePanel::candidatesWanted, addition, &QAction::trigger);
    QAction* removal = space.command(menu, "remove-candidates", tr("Re&move the Candidate Sites"),
                                     {}, [space] { space.files.removeCandidates(); });
    const auto offerRemoval = [removal, &document = space.model.document()] {
        removal->setEnabled(document.content().candidates != nullptr);
    };
    QObject::connect(&space.model.document(), &Document::changed, removal, offerRemoval);
    offerRemoval();

    const auto offerExport = [&](QWidget* table, const char* subject) {
        auto* command = space.window.findChild<QAction*>(QString("export-") + subject);
        table->addAction(tr("&Export Table…"), command, &QAction::trigger);
    };
    offerExport(&space.table, "shares");
    offerExport(tabs->findChild<QWidget*>("gaps-list"), "gaps");
    offerExport(tabs->findChild<QWidget*>("zones-list"), "zones");
    QObject::connect(&space.model.planning(), &Planning::failed, dock,
                     [space](const QString& reason) { space.tell(reason); });
}

} // namespace quadcover
