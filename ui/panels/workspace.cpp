#include "ui/panels/workspace.h"

#include "ui/style/icons.h"

#include <QDockWidget>
#include <QMenu>
#include <QMessageBox>
#include <QRegularExpression>
#include <QStatusBar>
#include <QTabBar>
#include <QVBoxLayout>

namespace quadcover {
namespace {

/// Gives a dock its first width. The window remembers any that the user then drags it to.
class OpeningWidth final : public QWidget {
public:
    OpeningWidth(QWidget* content, int characters) : characters_(characters) {
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->addWidget(content);
    }

    [[nodiscard]] QSize sizeHint() const override {
        return {characters_ * fontMetrics().averageCharWidth(), 0};
    }

private:
    int characters_;
};

} // namespace

QAction* Workspace::command(QMenu& menu, const QString& name, const QString& text,
                            const QList<QKeySequence>& shortcuts,
                            const std::function<void()>& action) const {
    auto* command = new QAction(icon(name), text, &window);
    command->setObjectName(name);
    command->setShortcuts(shortcuts);
    // Chinese adds its mnemonics in brackets, which on a button would look like shortcuts.
    command->setIconText(command->iconText().remove(QRegularExpression(R"(\([A-Z]\))")));
    command->setToolTip(command->iconText());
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
    dock->setWidget(new OpeningWidth(content, width));
    dock->setFeatures(QDockWidget::DockWidgetClosable);
    window.addDockWidget(Qt::LeftDockWidgetArea, dock);
    dock->hide();
    QObject::connect(
        dock->toggleViewAction(), &QAction::toggled, dock,
        [&window = window, &canvas = canvas, dock](bool isShown) {
            if (!isShown) {
                canvas
                    .setFocus(); // Left to Qt, it goes to a field that would swallow the next key.
            }
            for (QDockWidget* other :
                 isShown ? window.findChildren<QDockWidget*>() : QList<QDockWidget*>()) {
                if (other != dock && !other->isHidden() &&
                    window.dockWidgetArea(other) == Qt::LeftDockWidgetArea) {
                    other->hide();
                    // Or it would keep the width of the one that it replaces.
                    window.resizeDocks({dock}, {dock->sizeHint().width()}, Qt::Horizontal);
                }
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

int Workspace::leastSideWidth() const {
    return std::max(panels.tabBar()->sizeHint().width() + 12,
                    42 * panels.fontMetrics().horizontalAdvance('0'));
}

void Workspace::showPanel(const QString& name) const {
    if (name == "sensors") {
        window.findChild<QDockWidget*>("sensor-table")->show();
        return;
    }
    window.findChild<QDockWidget*>("side")->show();
    for (int i = 0; i < panels.count(); ++i) {
        if (panels.widget(i)->objectName() == name) {
            panels.setCurrentIndex(i);
        }
    }
}

void Workspace::finishTyping() const {
    if (const QWidget* focus = window.focusWidget();
        focus != nullptr && focus->inherits("QLineEdit")) {
        table.isAncestorOf(focus) ? table.setFocus() : canvas.setFocus();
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
