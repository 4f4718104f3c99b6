#include "ui/teaching/lesson/formula.h"

#include <QFile>
#include <QPainter>
#include <QSvgRenderer>

#include <stdexcept>

namespace quadcover {

Formula::Formula(const QString& name, const QString& spoken) {
    QFile file(":/formulas/" + name + ".svg");
    if (!file.open(QIODevice::ReadOnly)) {
        throw std::logic_error("the program was built without its formulas");
    }
    svg_ = file.readAll();
    size_ = QSvgRenderer(svg_).viewBoxF().size();
    setAccessibleName(spoken);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

QSize Formula::sizeHint() const {
    // Computer Modern looks small beside a screen's type.
    return (size_ * 0.135 * QFontInfo(font()).pixelSize()).toSize();
}

void Formula::paintEvent(QPaintEvent* /*event*/) {
    QRectF place({}, size_.scaled(sizeHint().boundedTo(size()), Qt::KeepAspectRatio));
    place.moveCenter(QRectF(rect()).center());
    QPainter painter(this);
    QSvgRenderer(
        QByteArray(svg_).replace("currentColor", palette().windowText().color().name().toLatin1()))
        .render(&painter, place);
}

} // namespace quadcover
