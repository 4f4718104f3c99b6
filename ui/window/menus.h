#pragma once

#include "ui/panels/workspace.h"

class QMenu;

namespace quadcover {

/// Each function fills one menu, in a file of its own.
class Menus {
    Q_DECLARE_TR_FUNCTIONS(quadcover::Menus)

public:
    static void fillFile(QMenu& menu, const Workspace& space);
    static void addExports(QMenu& menu, const Workspace& space);
    static void fillEdit(QMenu& menu, const Workspace& space);
    static void fillTools(QMenu& menu, const Workspace& space);
    static void fillView(QMenu& menu, const Workspace& space);
    static void fillPlan(QMenu& menu, const Workspace& space);
    static void fillCompare(QMenu& menu, const Workspace& space);
    static void fillExamples(QMenu& menu, const Workspace& space);
    static void fillHelp(QMenu& menu, const Workspace& space);

    /// What a right click at this position of the map offers.
    static void fillForMap(QMenu& menu, const Workspace& space, QPointF position);

    /// The title of a built-in scene.
    static QString exampleTitle(std::string_view name);
};

} // namespace quadcover
