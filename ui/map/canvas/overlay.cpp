#include "ui/map/canvas/overlay.h"

#include "ui/map/layers/graticule.h"
#include "ui/map/layers/map_annotations.h"
#include "ui/map/layers/shapes.h"
#include "ui/map/tools/feedback.h"

namespace quadcover {
namespace {

void paintSelection(QPainter& painter, const ToolContext& context) {
    const Selection& selection = context.document().selection();
    if (selection.size() > Picture::kSmallSelection) {
        return;
    }
    const Theme& theme = context.theme();
    for (const std::uint32_t index : selection) {
        const Disk& disk = context.document().sensors()[index].disk;
        const QPainterPath rim = diskPath(context, disk);
        painter.strokePath(rim, QPen(theme.accent, 2));
        if (const QPointF centre = context.toScreen(disk.centre);
            context.camera().screen().contains(centre)) {
            // A disk of a few pixels needs a mark that stands out among thousands.
            const double size = rim.boundingRect().width() < 24 ? 6 : 4;
            painter.setPen(QPen(theme.paper, size / 3));
            painter.setBrush(theme.accent);
            painter.drawEllipse(centre, size, size);
        }
    }
}

void paintInspectedCell(QPainter& painter, const ToolContext& context) {
    const auto& subject = context.model().inspection().subject();
    if (!subject) {
        return;
    }
    const Chart& chart = *subject->run->trees[subject->cell.tree].chart;
    Ring outline;
    constexpr int kStepsPerSide = 8;
    forEachEdge(subject->report.place.box.corners(), [&](Point from, Point to) {
        for (int i = 0; i < kStepsPerSide; ++i) {
            outline.push_back(from + 1.0 * i / kStepsPerSide * (to - from));
        }
    });
    const QPolygonF shape =
        screenPolygon(context.projection().ringToMap(outline, chart), context.camera());
    const QRectF bounds = shape.boundingRect();
    painter.setBrush(Qt::NoBrush);
    for (const QPen& pen : {QPen(context.theme().paper, 4.5), QPen(context.theme().accent, 2)}) {
        painter.setPen(pen);
        painter.drawPolygon(shape);
        // A ring leads the eye to a cell of a few pixels.
        if (!shape.isEmpty() && std::max(bounds.width(), bounds.height()) < 14) {
            painter.drawEllipse(bounds.center(), 16, 16);
        }
    }
}

void paintSpotlight(QPainter& painter, const ToolContext& context) {
    const RingSet& rings = context.model().planning().spotlight();
    QPainterPath path = screenPath(rings.views(), context.camera());
    if (const Box& bounds = rings.bounds();
        !rings.views().empty() && bounds.longerSide() * context.camera().scale < 6) {
        path.addEllipse(context.camera().toScreen(bounds.centre()), 6, 6);
    }
    // Wide lines along a long coast would take a frame's time.
    const bool isLong = path.elementCount() > 4000;
    painter.strokePath(path, QPen(context.theme().paper, isLong ? 0 : 4.5, Qt::SolidLine,
                                  Qt::FlatCap, Qt::BevelJoin));
    painter.strokePath(path, QPen(context.theme().accent, isLong ? 0 : 2, Qt::SolidLine,
                                  Qt::FlatCap, Qt::BevelJoin));
}

void paintSnapPoints(QPainter& painter, const ToolContext& context) {
    const Camera& camera = context.camera();
    const Point step = context.snapStep();
    QPolygonF points;
    constexpr int kProbeSpacing = 10;
    for (int y = 0; y <= camera.size.height(); y += kProbeSpacing) {
        for (int x = 0; x <= camera.size.width(); x += kProbeSpacing) {
            const Point probe = context.toScene(QPointF(x, y));
            const QPointF place =
                context.toScreen({snapped(probe.x, step.x), snapped(probe.y, step.y)});
            if (const QPointF offset = place - QPointF(x, y);
                std::max(std::abs(offset.x()), std::abs(offset.y())) <= kProbeSpacing / 2.0) {
                points.push_back(place);
            }
        }
    }
    painter.setPen(QPen(context.theme().faintInk, 1.4));
    painter.drawPoints(points);
}

void paintInvitation(QPainter& painter, const ToolContext& context) {
    const Document& document = context.document();
    if (!document.region().empty() && !document.sensors().empty()) {
        return;
    }
    QString text = Tool::tr("Now drop a few sensors on it with the disk tool (D)");
    if (document.region().empty()) {
        text = document.surface() == Surface::Earth
                   ? Tool::tr("Find a place, take a country (B), or draw a region (P)")
                   : Tool::tr("Draw a region: pick the polygon tool (P) and click its corners");
    }
    const QFontMetricsF metrics(painter.font());
    // It fits in the margin around a fitted scene.
    QRectF pill(0, 3, metrics.horizontalAdvance(text) + 28, metrics.height() + 7);
    pill.moveLeft((context.camera().size.width() - pill.width()) / 2);
    painter.setPen(Qt::NoPen);
    painter.setBrush(withAlpha(context.theme().ink, 0.85));
    painter.drawRoundedRect(pill, pill.height() / 2, pill.height() / 2);
    painter.setPen(context.theme().paper);
    painter.drawText(pill, Qt::AlignCenter, text);
}

} // namespace

void paintOverlay(QPainter& painter, const ToolContext& context) {
    if (context.isSnapping()) {
        paintSnapPoints(painter, context);
    }
    paintSpotlight(painter, context);
    paintSelection(painter, context);
    paintInspectedCell(painter, context);
    paintInvitation(painter, context);

    const QFont usual = painter.font();
    QFont small = usual;
    small.setPointSizeF(0.88 * usual.pointSizeF());
    painter.setFont(small);
    if (context.model().appearance().layer("grid").isVisible) {
        paintGridLabels(painter, context.projection(), context.camera(), context.theme());
    }
    if (context.projection().isEarth()) {
        paintScaleBar(painter, context.projection(), context.camera(), context.theme());
    }
    painter.setFont(usual);
}

} // namespace quadcover
