#include "ui/window/workspace.h"

#include "ui/style/icons.h"

#include <QDockWidget>
#include <QMenu>
#include <QMessageBox>
#include <QStatusBar>

namespace quadcover {

QAction* Workspace::command(QMenu& menu, const QString& name, const QString& text,
                            const QList<QKeySequence>& shortcuts,
                            const std::function<void()>& action) const {
    auto* command = new QAction(icon(name), text, &window);
    command->setObjectName(name);
    command->setShortcuts(shortcuts);
    if (!shortcuts.isEmpty()) {
        command->setToolTip(QStringLiteral("%1 (%2)").arg(
            command->toolTip(), shortcuts.front().toString(QKeySequence::NativeText)));
    }
    QObject::connect(command, &QAction::triggered, &window, action);
    menu.addAction(command);
    window.addAction(command);
    return command;
}

QDockWidget* Workspace::addLeftDock(const QString& name, const QString& title, QWidget* content,
                                    int width) const {
    auto* dock = new QDockWidget(title, &window);
    dock->setObjectName(name);
    dock->setWidget(content);
    dock->setFeatures(QDockWidget::DockWidgetClosable);
    window.addDockWidget(Qt::LeftDockWidgetArea, dock);
    dock->hide();
    QObject::connect(
        dock->toggleViewAction(), &QAction::toggled, dock,
        [&window = window, dock, width](bool isShown) {
            for (QDockWidget* other :
                 isShown ? window.findChildren<QDockWidget*>() : QList<QDockWidget*>()) {
                if (other != dock && window.dockWidgetArea(other) == Qt::LeftDockWidgetArea) {
                    other->hide();
                }
            }
            if (isShown) {
                window.resizeDocks({dock}, {width * dock->fontMetrics().averageCharWidth()},
                                   Qt::Horizontal);
            }
        });
    return dock;
}

void Workspace::toggleOf(QDockWidget& dock, QMenu& menu, const QString& name, const QString& text,
                         Qt::Key key) const {
    QAction* toggle =
        command(menu, name, text, {key}, [&dock] { dock.setVisible(dock.isHidden()); });
    toggle->setCheckable(true);
    QObject::connect(dock.toggleViewAction(), &QAction::toggled, toggle, &QAction::setChecked);
}

void Workspace::showPanel(const QString& name) const {
    window.findChild<QDockWidget*>("side")->show();
    for (int i = 0; i < panels.count(); ++i) {
        if (panels.widget(i)->objectName() == name) {
            panels.setCurrentIndex(i);
        }
    }
}

void Workspace::tell(const QString& text) const {
    constexpr int kReadingTimeMs = 6000;
    window.statusBar()->showMessage(text, kReadingTimeMs);
}

void Workspace::warn(const QString& title, const QString& text) const {
    auto* box = new QMessageBox(QMessageBox::Warning, title, text, QMessageBox::Ok, &window);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

} // namespace quadcover
