#include "ui/panels/comparison/compare_panel.h"
#include "ui/panels/comparison/experiment_dialog.h"
#include "ui/window/menus.h"

#include <QDockWidget>
#include <QMenu>

namespace quadcover {

void Menus::fillCompare(QMenu& menu, const Workspace& space) {
    QDockWidget* dock =
        space.addLeftDock("comparison", tr("Compare methods"), new ComparePanel(space.model), 78);
    space.toggleOf(*dock, menu, "compare", tr("&Compare Methods"), Qt::Key_C);
    space.command(menu, "experiments", tr("The Paper’s &Experiments…"), {}, [space] {
        auto* dialog = space.window.findChild<ExperimentDialog*>();
        dialog = dialog != nullptr ? dialog
                                   : new ExperimentDialog(space.model.appearance(), &space.window);
        dialog->show();
        dialog->activateWindow();
    });
}

} // namespace quadcover
