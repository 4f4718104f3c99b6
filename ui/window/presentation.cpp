#include "ui/window/presentation.h"

#include <QApplication>
#include <QDockWidget>
#include <QMenuBar>
#include <QScreen>
#include <QStatusBar>

namespace quadcover {

Presentation::~Presentation() {
    if (isActive_) {
        QApplication::setFont(usualFont_);
    }
}

void Presentation::setActive(bool isActive) {
    if (std::exchange(isActive_, isActive) == isActive) {
        return;
    }
    QMainWindow& window = space_.window;
    // The same share of the screen's height on any projector.
    const double enlargement = std::clamp(window.screen()->size().height() / 540.0, 1.3, 2.4);
    if (isActive) {
        usualFont_ = QApplication::font();
        usualLayout_ = window.saveState();
    }
    QFont font = usualFont_;
    font.setPointSizeF(usualFont_.pointSizeF() * (isActive ? enlargement : 1));
    QApplication::setFont(font);
    space_.bench.appearance().set(&MapStyle::emphasis, isActive ? 1.2 * enlargement : 1);
    window.menuBar()->setVisible(!isActive);
    window.statusBar()->setVisible(!isActive);
    window.setWindowState(window.windowState().setFlag(Qt::WindowFullScreen, isActive));
    if (!isActive) {
        window.restoreState(usualLayout_);
    } else if (auto* dock = window.findChild<QDockWidget*>("side")) {
        window.resizeDocks({dock}, {qRound(enlargement * dock->width())}, Qt::Horizontal);
    }
    emit toggled(isActive);
}

} // namespace quadcover
