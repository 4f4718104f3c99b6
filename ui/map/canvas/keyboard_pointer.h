#pragma once

#include "ui/style/theme.h"

#include <QEvent>
#include <QKeyEvent>
#include <QObject>
#include <QPainter>
#include <QPointF>
#include <QString>

namespace quadcover {

class Canvas;

/// A crosshair that the arrow keys move and Space clicks, so that every tool works without a mouse.
/// The tools see only mouse events.
class KeyboardPointer : public QObject {
    Q_OBJECT

public:
    explicit KeyboardPointer(Canvas& canvas);

    [[nodiscard]] bool isActive() const { return isActive_; }
    void setActive(bool isActive);

    [[nodiscard]] static QString hint();
    void paint(QPainter& painter, const Theme& theme) const;

signals:
    void toggled(bool isActive);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// Returns whether it used the key.
    bool take(const QKeyEvent& key);
    void send(QEvent::Type type);

    Canvas& canvas_;
    bool isActive_ = false;
    bool isHeld_ = false;
    QPointF position_;
};

/// Which way an arrow key points on the screen; nowhere for any other key.
[[nodiscard]] QPointF directionOf(int key);

} // namespace quadcover
