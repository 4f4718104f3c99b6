#include "ui/figures/map_margins.h"

#include "core/io/text/number_format.h"

namespace quadcover {

MapAxes::MapAxes(const MapProjection& projection, const Camera& camera,
                 const QFontMetricsF& metrics)
    : lines_(Graticule(projection, camera, Graticule::kPrintedSpacing).lines()),
      frame_(camera.screen()), metrics_(metrics) {
    std::erase_if(lines_, [&](const Graticule::Line& line) {
        const double length = line.axis == Qt::Horizontal ? frame_.width() : frame_.height();
        return !line.edgePosition || *line.edgePosition < -1 || *line.edgePosition > length + 1;
    });
}

double MapAxes::leftMargin() const {
    double widest = 0;
    for (const Graticule::Line& line : lines_) {
        widest = std::max(widest,
                          line.axis == Qt::Vertical ? metrics_.horizontalAdvance(line.label) : 0);
    }
    return widest + 0.5 * metrics_.height();
}

void MapAxes::paint(QPainter& painter, const QRectF& paper, const Theme& theme) const {
    painter.setPen(QPen(theme.ink, 1.2, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(frame_);
    const double tick = metrics_.height() / 4;
    QList<QRectF> taken;
    for (const Graticule::Line& line : lines_) {
        const double position = line.edgePosition.value_or(0);
        const QSizeF size(metrics_.horizontalAdvance(line.label), metrics_.capHeight());
        const bool isBelow = line.axis == Qt::Horizontal;
        const QPointF foot = isBelow ? QPointF(position, frame_.bottom()) : QPointF(0, position);
        const QRectF label(foot + (isBelow
                                       ? QPointF(-size.width() / 2, 2 * tick)
                                       : QPointF(-size.width() - 1.7 * tick, -size.height() / 2)),
                           size);
        const QRectF room = label.adjusted(-2 * tick, -tick / 2, 2 * tick, tick / 2);
        painter.drawLine(foot, foot + (isBelow ? QPointF(0, tick) : QPointF(-tick, 0)));
        if (paper.contains(label) && std::ranges::none_of(taken, [&](const QRectF& other) {
                return other.intersects(room);
            })) {
            taken.push_back(label);
            painter.drawText(label.bottomLeft(), line.label);
        }
    }
}

ColourBar::ColourBar(const MapStyle& style, int levels, const QFontMetricsF& metrics)
    : style_(style), levels_(levels), metrics_(metrics) {}

QString ColourBar::labelOf(int level) const {
    return readersLocale().toString(level) + (level == style_.levels ? "+" : "");
}

double ColourBar::width() const {
    return 2.7 * metrics_.height() + metrics_.horizontalAdvance(labelOf(levels_));
}

void ColourBar::paint(QPainter& painter, const QRectF& frame) const {
    const double line = metrics_.height();
    const double step = std::min(frame.height() / levels_, 2 * line);
    const QRectF bar(frame.right() + 0.6 * line, frame.center().y() - step * levels_ / 2,
                     0.7 * line, step * levels_);
    const int stride = static_cast<int>(std::ceil(0.9 * line / step));
    painter.setPen(QPen(style_.theme->ink, 1, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
    for (int level = levels_; level >= 1; --level) {
        // Each colour runs on under the lower ones, which leaves no seam.
        const double top = bar.bottom() - level * step;
        painter.fillRect(QRectF(QPointF(bar.left(), top), bar.bottomRight()),
                         style_.theme->heat(level, style_.levels));
        if ((levels_ - level) % stride == 0) {
            painter.drawText(
                QPointF(bar.right() + line / 4, top + (step + metrics_.capHeight()) / 2),
                labelOf(level));
        }
    }
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(bar);
    const QString longer = tr("Covering sensors");
    const QString title =
        metrics_.horizontalAdvance(longer) < frame.height() ? longer : tr("Sensors");
    painter.save();
    painter.translate(frame.right() + width() - metrics_.descent(), frame.center().y());
    painter.rotate(-90);
    painter.drawText(QPointF(-metrics_.horizontalAdvance(title) / 2, 0), title);
    painter.restore();
}

} // namespace quadcover
