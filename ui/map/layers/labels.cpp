#include "ui/map/layers/labels.h"

#include "ui/map/layers/map_annotations.h"
#include "ui/map/layers/marks.h"

#include <QPainterPath>

namespace quadcover {

namespace {

/// Centres the lines in `rect`, edged with the paper's colour so that they read over any layer.
void paintWithHalo(QPainter& painter, const QRectF& rect, const QStringList& lines,
                   const QColor& ink, const Theme& theme) {
    const QFontMetricsF metrics(painter.font());
    QList<QPointF> starts;
    QPainterPath outline;
    for (const QString& line : lines) {
        const double middle =
            rect.top() + (static_cast<double>(starts.size()) + 0.5) * metrics.height();
        starts << QPointF(rect.center().x() - metrics.horizontalAdvance(line) / 2,
                          middle + metrics.capHeight() / 2);
        outline.addText(starts.back(), painter.font(), line);
    }
    painter.strokePath(outline, QPen(withAlpha(theme.paper, 0.75), 0.2 * metrics.height(),
                                     Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setPen(ink);
    for (qsizetype i = 0; i < lines.size(); ++i) {
        painter.drawText(starts[i], lines[i]);
    }
}

QStringList linesOf(const Label& label) {
    QStringList lines = (label.isSpaced ? label.text.toUpper() : label.text).split('\n');
    for (QString& line : lines) {
        line = printable(line);
    }
    return lines;
}

std::vector<const Layer*> labellingLayers(const QHash<QString, double>& layers) {
    std::vector<const Layer*> sources;
    for (const auto& layer : allLayers() | std::views::reverse) {
        if (layer->hasLabels() && layers.contains(layer->id())) {
            sources.push_back(layer.get());
        }
    }
    return sources;
}

LayerInputs inputsOf(const std::vector<const Layer*>& layers) {
    LayerInputs inputs{.projection = true};
    for (const Layer* layer : layers) {
        inputs.sensors = inputs.sensors || layer->inputs().sensors;
        inputs.zones = inputs.zones || layer->inputs().zones;
    }
    return inputs;
}

} // namespace

Labels::Labels(const PaintContext& context, bool isPrinted)
    : context_(context), isPrinted_(isPrinted), font_(context.painter.font()),
      line_(QFontMetricsF(font_).height()),
      // On the screen, the grid's coordinates stand inside the left and the bottom edge.
      frame_(context.camera.screen().marginsRemoved(
          line_ * (isPrinted ? QMarginsF(0.2, 0.2, 0.2, 0.2) : QMarginsF(3, 0.2, 0.2, 1.4)))),
      taken_{scaleBarRoom(context.camera, line_)} {}

QFont Labels::fontOf(const Label& label) const {
    QFont font = font_;
    font.setPixelSize(qRound(label.size * QFontInfo(font_).pixelSize()));
    // The halo follows the glyphs' true outlines.
    font.setHintingPreference(QFont::PreferVerticalHinting);
    if (label.isSpaced) {
        font.setLetterSpacing(QFont::AbsoluteSpacing, 0.12 * font.pixelSize());
    }
    return font;
}

QSizeF Labels::sizeOf(const Label& label) const {
    const QFontMetricsF metrics(fontOf(label));
    QSizeF size(0, 0);
    for (const QString& line : linesOf(label)) {
        size = {std::max(size.width(), metrics.horizontalAdvance(line)),
                size.height() + metrics.height()};
    }
    return size;
}

bool Labels::isFree(const QRectF& rect, double spacing) const {
    const QRectF room = rect.adjusted(-spacing - line_ / 4, -spacing, spacing + line_ / 4, spacing);
    return frame_.contains(rect) && std::ranges::none_of(taken_, [&](const QRectF& other) {
               return other.intersects(room);
           });
}

bool Labels::placeAt(const Label& label, QPointF centre) {
    QRectF rect({}, sizeOf(label));
    rect.moveCenter(centre);
    const bool fits = isFree(rect, 0);
    if (fits) {
        draw(label, rect);
    }
    return fits;
}

bool Labels::placeBeside(const Label& label, QPointF point, double spacing) {
    const double gap = 0.4 * line_;
    const QRectF mark(point - QPointF(gap, gap) / 2, QSizeF(gap, gap));
    if (!isFree(mark, spacing)) {
        return false;
    }
    const QSizeF size = sizeOf(label);
    const QPointF offset(size.width() / 2 + gap, size.height() / 2 + gap / 2);
    for (const QPointF side : {QPointF(offset.x(), 0), QPointF(-offset.x(), 0),
                               QPointF(0, -offset.y()), QPointF(0, offset.y())}) {
        QRectF rect({}, size);
        rect.moveCenter(point + side);
        if (isFree(rect, spacing)) {
            draw(label, rect);
            taken_.push_back(mark);
            return true;
        }
    }
    return false;
}

bool Labels::placeWithDot(const Label& label, QPointF point, double spacing) {
    const bool fits = placeBeside(label, point, spacing);
    if (fits) {
        // Hollow, since a sensor's centre is a solid dot.
        context_.painter.setPen(QPen(label.ink, line_ / 14));
        context_.painter.setBrush(context_.theme().paper);
        context_.painter.drawEllipse(point, 0.16 * line_, 0.16 * line_);
    }
    return fits;
}

void Labels::draw(const Label& label, const QRectF& rect) {
    taken_.push_back(rect);
    QPainter& painter = context_.painter;
    const QFont font = fontOf(label);
    if (isPrinted_) {
        painter.setFont(font);
        paintWithHalo(painter, rect, linesOf(label), label.ink, context_.theme());
        return;
    }
    // Stroking a halo takes far longer than stamping it.
    const double ratio = context_.camera.pixelRatio;
    const QPointF margin(line_ / 4, line_ / 4);
    const QString key =
        QStringLiteral("%1 %2 %3 ").arg(font.toString()).arg(label.ink.rgb()).arg(ratio) +
        label.text;
    const QImage& stamp = context_.rasters.labelImage(key, [&] {
        QImage image = blankImage(
            {.size = (rect.size() + QSizeF(line_, line_) / 2).toSize(), .pixelRatio = ratio});
        QPainter stamper(&image);
        stamper.setRenderHint(QPainter::Antialiasing);
        stamper.setFont(font);
        paintWithHalo(stamper, {margin, rect.size()}, linesOf(label), label.ink, context_.theme());
        return image;
    });
    painter.drawImage(QPointF(((rect.topLeft() - margin) * ratio).toPoint()) / ratio, stamp);
}

LabelLayer::LabelLayer(const QHash<QString, double>& layers)
    : LabelLayer(labellingLayers(layers)) {}

LabelLayer::LabelLayer(std::vector<const Layer*> sources)
    : Layer("labels", inputsOf(sources)), sources_(std::move(sources)) {}

bool LabelLayer::isBlank(const Picture& picture, const Camera& camera) const {
    return std::ranges::all_of(sources_,
                               [&](const Layer* layer) { return layer->isBlank(picture, camera); });
}

void LabelLayer::place(const PaintContext& context, bool isPrinted) const {
    Labels labels(context, isPrinted);
    for (const Layer* layer : sources_) {
        if (!layer->isBlank(context.picture, context.camera)) {
            layer->label(context, labels);
        }
    }
}

} // namespace quadcover
