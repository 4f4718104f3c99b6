#include "ui/window/menus.h"

#include <QMenu>

namespace quadcover {

void Menus::fillFile(QMenu& menu, const Workspace& space) {
    const auto startNew = [space](Surface surface) {
        space.lesson.leave();
        space.bench.document().apply({tr("New scene"), Content{surface}});
        space.canvas.setTool("polygon");
    };
    space.command(menu, "new", tr("&New on the Plane"), {QKeySequence::New},
                  [startNew] { startNew(Surface::Plane); });
    space.command(menu, "new-earth", tr("New on the &Earth"), {Qt::CTRL | Qt::SHIFT | Qt::Key_N},
                  [startNew] { startNew(Surface::Earth); });
    menu.addSeparator();
    space.command(menu, "quit", tr("&Quit"), {Qt::CTRL | Qt::Key_Q},
                  [space] { space.window.close(); });
}

} // namespace quadcover
