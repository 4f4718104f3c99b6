#pragma once

#include "ui/panels/workspace.h"

namespace quadcover {

/// Lays the canvas, the panels and the menus out and wires them together.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// `model` outlives the window.
    explicit MainWindow(SceneModel& model);

    [[nodiscard]] const Workspace& workspace() const { return space_; }

protected:
    bool event(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    MainWindow(SceneModel& model, Canvas& canvas);

    void addCentre();
    void addDocks();
    void addMenus();
    void addTools();
    void addStatus();

    Workspace space_;
};

} // namespace quadcover
