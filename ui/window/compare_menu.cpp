#include "ui/charts/compare_panel.h"
#include "ui/charts/experiment_dialog.h"
#include "ui/window/menus.h"

#include <QDockWidget>
#include <QMenu>

namespace quadcover {

void Menus::fillCompare(QMenu& menu, const Workspace& space) {
    auto* dock = new QDockWidget(tr("Compare methods"), &space.window);
    dock->setObjectName("comparison");
    dock->setWidget(new ComparePanel(space.bench));
    space.window.addDockWidget(Qt::LeftDockWidgetArea, dock);
    dock->hide();
    QAction* toggle =
        space.command(menu, "compare", tr("&Compare Methods"), {Qt::Key_C}, [space, dock] {
            dock->setVisible(dock->isHidden());
            space.window.resizeDocks({dock}, {74 * dock->fontMetrics().averageCharWidth()},
                                     Qt::Horizontal);
        });
    toggle->setCheckable(true);
    QObject::connect(dock->toggleViewAction(), &QAction::toggled, toggle, &QAction::setChecked);

    space.command(menu, "experiments", tr("The Paper’s &Experiments…"), {}, [space] {
        auto* dialog = space.window.findChild<ExperimentDialog*>();
        dialog = dialog != nullptr ? dialog
                                   : new ExperimentDialog(space.bench.appearance(), &space.window);
        dialog->show();
        dialog->activateWindow();
    });
}

} // namespace quadcover
