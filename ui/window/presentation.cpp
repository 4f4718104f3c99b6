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
    // The lesson keeps a layout of its own, which must not be taken for the usual one.
    const int lessonPage = space_.lesson.page();
    if (isActive) {
        usualFont_ = QApplication::font();
        usualGeometry_ = window.saveGeometry();
        usualLayout_ = lessonPage < 0 ? window.saveState() : QByteArray();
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
    } else {
        window.setWindowState(window.windowState() & ~Qt::WindowFullScreen);
        window.restoreGeometry(usualGeometry_);
    }
    makeRoomForMap();
    if (!isActive && lessonPage < 0 && !usualLayout_.isEmpty()) {
        window.restoreState(usualLayout_);
    }
    emit toggled(isActive);
}

/// The map gets seven tenths of the width, until the presenter opens another panel.
void Presentation::makeRoomForMap() {
    auto* side = space_.window.findChild<QDockWidget*>("side");
    for (QDockWidget* dock :
         isActive_ ? space_.window.findChildren<QDockWidget*>() : QList<QDockWidget*>()) {
        dock->setVisible(dock == side && !side->isHidden());
    }
    const int most =
        isActive_ ? space_.window.screen()->size().width() * 29 / 100 : QWIDGETSIZE_MAX;
    space_.panels.setElideMode(isActive_ ? Qt::ElideRight : Qt::ElideNone);
    side->widget()->setMinimumWidth(isActive_ ? std::min(most, space_.leastSideWidth()) : 0);
    side->widget()->setMaximumWidth(most);
    space_.window.resizeDocks({side}, {std::min(most, space_.leastSideWidth())}, Qt::Horizontal);
}

} // namespace quadcover
