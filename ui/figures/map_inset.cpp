#include "ui/figures/map_inset.h"

#include "core/base/message.h"
#include "quadcover/errors.h"
#include "ui/figures/page.h"
#include "ui/map/layers/map_annotations.h"
#include "ui/map/layers/multiplicity_raster.h"

namespace quadcover {

namespace {

/// In square pixels, roughly, counting those under sensors twice.
double contentIn(const QRectF& rect, const Snapshot& scene, const Camera& map) {
    constexpr int kStep = 8;
    const Camera coarse{map.toMap(rect.center()), map.scale / kStep,
                        (rect.size() / kStep).toSize().expandedTo({1, 1})};
    MultiplicityRaster raster;
    raster.start(coarse, 1);
    raster.add(scene.region->mapRings());
    for (const MapDisk& disk : scene.sensors->mapDisks()) {
        raster.add(disk);
    }
    raster.finish();
    int content = 0;
    for (int y = 0; y < coarse.size.height(); ++y) {
        for (const std::int32_t value : raster.row(y)) {
            content += std::clamp(value / MultiplicityRaster::kOne, 0, 2);
        }
    }
    return content * kStep * kStep;
}

} // namespace

MapInset::MapInset(const Box& part, const Snapshot& scene, const Camera& map,
                   const QRectF& keepFree)
    : source_(map.toScreen(part)) {
    std::optional<std::tuple<bool, bool, double>> least;
    for (const double fraction : {0.44, 0.37, 0.31, 0.26}) {
        const QSize size =
            source_.size()
                .scaled(QSizeF(fraction * map.size.width(), 1.2 * fraction * map.size.height()),
                        Qt::KeepAspectRatio)
                .toSize();
        if (!map.screen().intersects(source_) || size.width() < 1.2 * source_.width() ||
            size.isEmpty()) {
            break;
        }
        constexpr double kMargin = 10;
        const QRectF room = map.screen().adjusted(kMargin, kMargin, -kMargin - size.width(),
                                                  -kMargin - size.height());
        for (const QPointF corner :
             {room.topRight(), room.topLeft(), room.bottomLeft(), room.bottomRight()}) {
            const QRectF frame(corner, size);
            // A larger inset is worth it while less than a fifth of what it adds hides anything.
            const std::tuple cost(frame.intersects(source_), frame.intersects(keepFree),
                                  contentIn(frame, scene, map) -
                                      0.2 * frame.width() * frame.height());
            if (!least || cost < *least) {
                least = cost;
                frame_ = frame;
            }
        }
    }
    if (!least) {
        throw OptionError(
            Message::tr(
                "the inset must be a small part of what the map shows; choose a smaller box in it")
                .text());
    }
    camera_ = {.size = frame_.size().toSize(), .pixelRatio = map.pixelRatio};
    camera_.fit(part, 0);
}

void MapInset::paint(QPainter& painter, const MapProjection& projection, const Theme& theme,
                     const std::function<void(const Camera&)>& paintLayers) const {
    painter.save();
    painter.setPen(QPen(theme.ink, 0.8));
    // The two lines that pass outside both boxes.
    const QPointF offset = frame_.center() - source_.center();
    const bool isRising = offset.x() * offset.y() < 0;
    painter.drawLine(isRising ? QLineF(source_.topLeft(), frame_.topLeft())
                              : QLineF(source_.topRight(), frame_.topRight()));
    painter.drawLine(isRising ? QLineF(source_.bottomRight(), frame_.bottomRight())
                              : QLineF(source_.bottomLeft(), frame_.bottomLeft()));
    const QPen edge(theme.ink, 1.4, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin);
    painter.setPen(edge);
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(source_);
    painter.fillRect(frame_, theme.paper);
    painter.translate(frame_.topLeft());
    paintClipped(painter, camera_.screen(), [&] { paintLayers(camera_); });
    painter.drawRect(camera_.screen());
    paintScaleBar(painter, projection, camera_, theme, 0.6);
    painter.restore();
}

} // namespace quadcover
