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
    // The same fraction of the screen's height on any projector.
    const double enlargement = std::clamp(window.screen()->size().height() / 540.0, 1.3, 2.4);
    if (isActive) {
        usualFont_ = QApplication::font();
        usualGeometry_ = window.saveGeometry();
        usualLayout_ = window.saveState();
    }
    QFont font = usualFont_;
    font.setPointSizeF(usualFont_.pointSizeF() * (isActive ? enlargement : 1));
    QApplication::setFont(font);
    space_.model.appearance().set(&MapStyle::emphasis, isActive ? 1.2 * enlargement : 1);
    window.menuBar()->setVisible(!isActive);
    window.statusBar()->setVisible(!isActive);
    // The layouts must know the new type now, or they would hold the docks wide, or make the window
    // grow out of full screen. Each round passes the news up one level.
    QCoreApplication::sendPostedEvents(nullptr, QEvent::ApplicationFontChange);
    constexpr int kDeepestLayout = 12;
    for (int round = 0; round < kDeepestLayout; ++round) {
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    }
    if (isActive) {
        window.setWindowState(window.windowState() | Qt::WindowFullScreen);
        window.resizeDocks({window.findChild<QDockWidget*>("side")}, {space_.leastSideWidth()},
                           Qt::Horizontal);
    } else {
        window.setWindowState(window.windowState() & ~Qt::WindowFullScreen);
        window.restoreGeometry(usualGeometry_);
        window.restoreState(usualLayout_);
    }
    emit toggled(isActive);
}

} // namespace quadcover
