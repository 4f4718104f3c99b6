#pragma once

#include "ui/map/canvas/canvas.h"
#include "ui/panels/sensor_table.h"
#include "ui/teaching/lesson/lesson_panel.h"

#include <QMainWindow>
#include <QTabWidget>

namespace quadcover {

class FileController;

/// What the menus act on.
struct Workspace {
    QMainWindow& window;
    SceneModel& model;
    Canvas& canvas;
    SensorTable& table;
    LessonPanel& lesson;
    QTabWidget& panels;
    FileController& files;

    /// Adds a command to a menu, and to the window so that its shortcut outlives a hidden menu bar.
    /// `name` is its object name, and its icon's if there is one.
    QAction* command(QMenu& menu, const QString& name, const QString& text,
                     const QList<QKeySequence>& shortcuts,
                     const std::function<void()>& action) const;
    /// A hidden dock, `width` characters wide. Showing it hides the others on that side.
    QDockWidget* addLeftDock(const QString& name, const QString& title, QWidget* content,
                             int width) const;
    /// A command that shows and hides a dock.
    void toggleOf(QDockWidget& dock, QMenu& menu, const QString& name, const QString& text,
                  Qt::Key key) const;

    /// What the side panel needs for its tabs and figures.
    [[nodiscard]] int leastSideWidth() const;
    /// Brings the panel of this name forward: a tab of the side panel, or the table of "sensors".
    void showPanel(const QString& name) const;
    /// Takes what is being typed in a cell or a field, as leaving it would.
    void finishTyping() const;
    /// A passing word in the status bar.
    void tell(const QString& text) const;
    /// A message that waits to be read, without blocking. The text is never taken as markup.
    void warn(const QString& title, const QString& text) const;
};

} // namespace quadcover
