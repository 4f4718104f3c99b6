#include "ui/map/canvas/keyboard_pointer.h"

#include "ui/map/canvas/canvas.h"

#include <QCoreApplication>
#include <QMetaObject>
#include <QMouseEvent>
#include <QPen>

#include <utility>

namespace quadcover {

QPointF directionOf(int key) {
    const auto sign = [key](int positive, int negative) {
        return (key == positive ? 1.0 : 0.0) - (key == negative ? 1.0 : 0.0);
    };
    return {sign(Qt::Key_Right, Qt::Key_Left), sign(Qt::Key_Down, Qt::Key_Up)};
}

KeyboardPointer::KeyboardPointer(Canvas& canvas) : QObject(&canvas), canvas_(canvas) {
    canvas.installEventFilter(this);
    canvas.viewport()->installEventFilter(this);
}

void KeyboardPointer::setActive(bool isActive) {
    if (std::exchange(isActive_, isActive) == isActive) {
        return;
    }
    if (isActive) {
        position_ = canvas_.camera().screen().center();
        send(QEvent::MouseMove);
    } else if (isHeld_) {
        send(QEvent::MouseButtonRelease);
    }
    emit toggled(isActive);
}

QString KeyboardPointer::hint() {
    return tr("Arrows move the crosshair, finely with Shift. Space clicks, Shift+Space holds or "
              "lets go, and Enter closes an outline.");
}

void KeyboardPointer::paint(QPainter& painter, const Theme& theme) const {
    for (const QPen& pen : {QPen(theme.paper, 4), QPen(isHeld_ ? theme.fault : theme.ink, 1.6)}) {
        painter.setPen(pen);
        for (const QPointF arm : {QPointF(1, 0), QPointF(-1, 0), QPointF(0, 1), QPointF(0, -1)}) {
            painter.drawLine(position_ + 4 * arm, position_ + 13 * arm);
        }
    }
}

bool KeyboardPointer::eventFilter(QObject* /*watched*/, QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::KeyPress) {
        return take(dynamic_cast<QKeyEvent&>(*event));
    }
    if (type == QEvent::ShortcutOverride && isActive_ &&
        dynamic_cast<QKeyEvent&>(*event).key() == Qt::Key_Space) {
        event->accept();
        return true;
    }
    if (event->spontaneous() && (type == QEvent::MouseMove || type == QEvent::MouseButtonPress)) {
        setActive(false);
    }
    return false;
}

bool KeyboardPointer::take(const QKeyEvent& key) {
    const bool hasShift = key.modifiers().testFlag(Qt::ShiftModifier);
    const QPointF direction = directionOf(key.key());
    if (!direction.isNull() && canvas_.tool().aims() &&
        !canvas_.toolContext().document().isPreviewing()) {
        setActive(true);
    }
    if (!isActive_) {
        return false;
    }
    if (!direction.isNull()) {
        // Past the edge, the map moves instead.
        const QPointF wanted = position_ + (hasShift ? 2 : 20) * direction;
        Camera camera = canvas_.camera();
        if (camera.screen().adjusted(10, 10, -10, -10).contains(wanted)) {
            position_ = wanted;
        } else {
            camera.centre = camera.centre + (camera.toMap(wanted) - camera.toMap(position_));
            canvas_.setCamera(camera);
        }
        send(QEvent::MouseMove);
    } else if (key.key() == Qt::Key_Space) {
        const bool holds = hasShift && !isHeld_;
        if (!isHeld_) {
            send(QEvent::MouseButtonPress);
        }
        if (!holds) {
            send(QEvent::MouseButtonRelease);
        }
    } else if (key.key() == Qt::Key_Escape) {
        // The tool cancels first, so that letting go then changes nothing.
        QMetaObject::invokeMethod(this, [this] { setActive(false); }, Qt::QueuedConnection);
    }
    return !direction.isNull() || key.key() == Qt::Key_Space;
}

void KeyboardPointer::send(QEvent::Type type) {
    const bool isMove = type == QEvent::MouseMove;
    isHeld_ = isMove ? isHeld_ : type == QEvent::MouseButtonPress;
    QMouseEvent event(type, position_, canvas_.viewport()->mapToGlobal(position_),
                      isMove ? Qt::NoButton : Qt::LeftButton,
                      isHeld_ ? Qt::LeftButton : Qt::NoButton, {});
    QCoreApplication::sendEvent(canvas_.viewport(), &event);
}

} // namespace quadcover
