#include "ui/map/layers/labels.h"

#include "ui/map/layers/looks.h"
#include "ui/map/layers/map_annotations.h"
#include "ui/map/layers/marks.h"

#include <QPainterPath>

namespace quadcover {

namespace {

/// In pixels, of the raster that tells where the coverage is.
constexpr int kCoarseStep = 4;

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
    painter.strokePath(outline, QPen(withAlpha(theme.paper, 0.9), 0.24 * metrics.height(),
                                     Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setPen(ink);
    for (qsizetype i = 0; i < lines.size(); ++i) {
        painter.drawText(starts[i], lines[i]);
    }
}

QRectF markAt(QPointF point, double line) {
    return {point - 0.2 * QPointF(line, line), 0.4 * QSizeF(line, line)};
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
      taken_{scaleBarRoom(context.camera, line_,
                          isPrinted ? freeSideFor(context.picture.scene, context.camera, line_)
                                    : Qt::AlignRight)} {}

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

const MultiplicityRaster& Labels::covered() const {
    if (covered_) {
        return *covered_;
    }
    MultiplicityRaster& raster = covered_.emplace();
    raster.start({context_.camera.centre, context_.camera.scale / kCoarseStep,
                  context_.camera.size / kCoarseStep},
                 1);
    // A crowd would take long to count, and may be anywhere in its region.
    if (const Snapshot& scene = context_.picture.scene;
        scene.sensors->list()->size() >= kLeastCrowd) {
        raster.add(scene.region->mapRings());
    } else {
        for (const MapDisk& disk : scene.sensors->mapDisks()) {
            raster.add(disk);
        }
    }
    raster.finish();
    return raster;
}

double Labels::coveredAreaIn(const QRectF& rect) const {
    const QRect pixels =
        QRectF(rect.topLeft() / kCoarseStep, rect.size() / kCoarseStep).toAlignedRect() &
        QRect({}, context_.camera.size / kCoarseStep);
    std::ptrdiff_t count = 0;
    for (int y = pixels.top(); !pixels.isEmpty() && y <= pixels.bottom(); ++y) {
        count += std::ranges::count_if(
            covered().row(y).subspan(static_cast<std::size_t>(pixels.left()),
                                     static_cast<std::size_t>(pixels.width())),
            [](std::int32_t value) { return value > 0; });
    }
    return static_cast<double>(count * kCoarseStep * kCoarseStep);
}

bool Labels::isBusyAt(QPointF point) const {
    // It is asked for thousands of points, and QRectF's own test is not inlined.
    const auto holds = [point](const QRectF& rect) {
        return point.x() >= rect.left() && point.x() <= rect.right() && point.y() >= rect.top() &&
               point.y() <= rect.bottom();
    };
    return !holds(frame_) || std::ranges::any_of(taken_, holds) ||
           coveredAreaIn({point, QSizeF(0.1, 0.1)}) > 0;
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

/// Of the free sides, the first of those that hide the least coverage.
std::optional<QRectF> Labels::roomBeside(QSizeF size, QPointF point, double spacing) const {
    const double gap = 0.4 * line_;
    const QPointF offset(size.width() / 2 + gap, size.height() / 2 + gap / 2);
    std::optional<QRectF> best;
    for (const QPointF side : {QPointF(offset.x(), 0), QPointF(-offset.x(), 0),
                               QPointF(0, -offset.y()), QPointF(0, offset.y())}) {
        QRectF rect({}, size);
        rect.moveCenter(point + side);
        if (isFree(rect, spacing) && (!best || coveredAreaIn(rect) < 0.7 * coveredAreaIn(*best))) {
            best = rect;
        }
    }
    return best;
}

bool Labels::placeBeside(const Label& label, QPointF point) {
    const QRectF mark = markAt(point, line_);
    const std::optional<QRectF> rect =
        isFree(mark, 0) ? roomBeside(sizeOf(label), point, 0) : std::nullopt;
    if (rect) {
        draw(label, *rect);
        taken_.push_back(mark);
    }
    return rect.has_value();
}

bool Labels::placeWithDot(const Label& label, QPointF point, double spacing) {
    constexpr double kMostHidden = 0.05;
    const QRectF mark = markAt(point, line_);
    const std::optional<QRectF> rect =
        isFree(mark, spacing) ? roomBeside(sizeOf(label), point, spacing) : std::nullopt;
    const double mayHide =
        mayHide_ ? *mayHide_ : kMostHidden * coveredAreaIn(context_.camera.screen());
    mayHide_ = mayHide;
    if (!rect || coveredAreaIn(*rect) > mayHide) {
        return false;
    }
    mayHide_ = mayHide - coveredAreaIn(*rect);
    draw(label, *rect);
    taken_.push_back(mark);
    // Hollow, since a sensor's centre is a solid dot.
    context_.painter.setPen(QPen(label.ink, line_ / 14));
    context_.painter.setBrush(context_.theme().paper);
    context_.painter.drawEllipse(point, 0.16 * line_, 0.16 * line_);
    return true;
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
