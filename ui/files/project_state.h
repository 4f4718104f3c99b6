#pragma once

// Between what a window holds and what a project file does.

#include "core/io/project/project.h"
#include "ui/panels/workspace.h"

namespace quadcover {

/// Cheap to take on the GUI thread, and turned into a project on any.
struct WindowState {
    Content content;
    Options options;
    QJsonObject view;

    [[nodiscard]] Project project() const;
    [[nodiscard]] bool hasSameScene(const WindowState& other) const;
    /// The parameters, the layers and the zones. Where the map looks does not count.
    [[nodiscard]] bool hasSameSettings(const WindowState& other) const;
};

[[nodiscard]] WindowState stateOf(const Workspace& space);
[[nodiscard]] WindowState stateOf(Project project);

/// Starts afresh with this state. What the view does not say, or says wrongly, stays as it is.
void restore(const WindowState& state, const Workspace& space);

/// The view alone.
void restoreView(const QJsonObject& view, const Workspace& space);

} // namespace quadcover
