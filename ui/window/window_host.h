#pragma once

#include "ui/window/main_window.h"

#include <QObject>
#include <QString>

#include <memory>

namespace quadcover {

/// Keeps a window over a SceneModel, as the user left it last time: its place, docks, tabs, theme
/// and language. For another language it builds the window anew, with the work left as it is.
class WindowHost : public QObject {
    Q_OBJECT

public:
    /// Takes up the saved language and theme. The window comes with show().
    explicit WindowHost(bool isDesktopDark);
    ~WindowHost() override;

    void show();
    /// An empty code follows the system.
    void switchLanguage(const QString& code);

    [[nodiscard]] SceneModel& model() { return model_; }
    [[nodiscard]] MainWindow& window() { return *window_; }

private:
    void addLanguageMenu();
    void saveLayout();

    SceneModel model_;
    std::unique_ptr<MainWindow> window_;
};

} // namespace quadcover
