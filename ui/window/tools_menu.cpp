#include "ui/window/menus.h"

#include <QActionGroup>
#include <QMenu>

namespace quadcover {

void Menus::fillTools(QMenu& menu, const Workspace& space) {
    Canvas& canvas = space.canvas;
    auto* group = new QActionGroup(&menu);
    for (const auto& tool : canvas.tools()) {
        QAction* action = space.command(menu, tool->id(), tool->title(), {tool->shortcut()},
                                        [&canvas, id = tool->id()] {
                                            canvas.setTool(id);
                                            canvas.setFocus();
                                        });
        action->setCheckable(true);
        action->setChecked(tool.get() == &canvas.tool());
        group->addAction(action);
        QObject::connect(&canvas, &Canvas::toolChanged, action, [action, &canvas] {
            action->setChecked(action->objectName() == canvas.tool().id());
        });
    }
    menu.addSeparator();
    ToolContext& context = canvas.toolContext();
    space
        .command(menu, "snap", tr("Snap to the &Grid"), {Qt::Key_G},
                 [&context] { context.setSnapping(!context.isSnapping()); })
        ->setCheckable(true);
    QAction* crosshair =
        space.command(menu, "crosshair", tr("Point with the &Keyboard"), {Qt::Key_K}, [&canvas] {
            canvas.setFocus();
            canvas.crosshair().setActive(!canvas.crosshair().isActive());
        });
    crosshair->setCheckable(true);
    QObject::connect(&canvas.crosshair(), &KeyboardPointer::toggled, crosshair,
                     &QAction::setChecked);
}

} // namespace quadcover
