#include "ui/figures/map_figure.h"

#include "core/base/message.h"
#include "ui/figures/map_inset.h"
#include "ui/figures/map_margins.h"
#include "ui/map/layers/labels.h"
#include "ui/map/layers/map_annotations.h"

namespace quadcover {
namespace {

constexpr int kFontPixels = 20;
/// Shapes are thinned to a third of a pixel, which no printer resolves.
constexpr double kVectorPixelRatio = 1.5;
/// A layer with more vertices than this would slow a viewer and swell the file.
constexpr std::size_t kMostVectorVertices = 200'000;

} // namespace

MapFigure::MapFigure(MapContent content, const Page& page, std::stop_token stop)
    : content_(std::move(content)), unit_(1.0 * page.fontPoints / kFontPixels), dpi_(page.dpi),
      stop_(std::move(stop)) {
    content_.picture.style.theme = &page.theme();
    content_.picture.style.emphasis = 1;
    content_.picture.selection = nullptr;
}

PaintFigure MapFigure::painting(const Playhead& playhead) {
    return [this, playhead](QPainter& painter, const QRectF& area) {
        content_.picture.playhead = playhead;
        paint(painter, area);
    };
}

void MapFigure::showRoots() {
    const Picture& picture = content_.picture;
    for (const CellTree& tree : picture.run->trees) {
        if (picture.scene.projection.isAlignedWith(*tree.chart)) {
            roots_.include(
                boundsOf(picture.scene.projection.ringToMap(ringAround(tree.root), *tree.chart)));
        }
    }
}

Camera MapFigure::cameraWithin(QSizeF room) const {
    const Snapshot& scene = content_.picture.scene;
    Box whole = scene.mapBounds();
    whole.include(roots_);
    const Box box = content_.view.value_or(whole);
    const bool isExact = content_.view || scene.projection.kind() == MapProjection::Kind::World;
    const QSizeF size =
        isExact ? QSizeF(box.width(), box.height()).scaled(room, Qt::KeepAspectRatio) : room;
    if (std::min(size.width(), size.height()) < 4 * kFontPixels) {
        refuseCrampedPage();
    }
    Camera camera{.size = size.toSize(), .pixelRatio = kVectorPixelRatio};
    camera.fit(box, isExact ? 0 : kFontPixels / 2.0);
    return camera;
}

QList<LegendEntry> MapFigure::legend(const PaintContext& context) const {
    QList<LegendEntry> entries;
    for (const auto& layer : allLayers()) {
        const bool isThere =
            layer->id() == "region"
                ? !context.picture.scene.region->drawn()->empty()
                : layer->id() == "sensors" && !context.picture.scene.sensors->list()->empty();
        if (isThere && content_.layers.contains(layer->id())) {
            entries += layer->legend(context.picture);
        }
    }
    for (const auto& layer : allLayers() | std::views::reverse) {
        // The heatmap has its colour bar.
        if (content_.layers.contains(layer->id()) && layer->id() != "heatmap" &&
            !layer->isBlank(context.picture, context.camera)) {
            entries += layer->legendInView(context);
        }
    }
    return entries;
}

void MapFigure::paint(QPainter& painter, const QRectF& area) {
    const Picture& picture = content_.picture;
    const MapProjection& projection = picture.scene.projection;
    const Theme& theme = *picture.style.theme;
    painter.translate(area.topLeft());
    painter.scale(unit_, unit_);
    QFont font = painter.font();
    font.setPixelSize(kFontPixels);
    painter.setFont(font);
    const QFontMetricsF metrics(font);

    const QRectF page(QPointF(), area.size() / unit_);
    // The legend depends on what is in view, and the view a little on the legend. It is that of the
    // finished run, so that the frames of a playback have one layout.
    const Camera rough = cameraWithin(page.size());
    Picture finished = picture;
    finished.playhead = {};
    const PaintContext roughly{painter, rough, finished, rasters_, stop_};
    const int levels =
        content_.layers.contains("heatmap") ? std::max(1, heatLevelsInView(roughly)) : 0;
    const std::optional<ColourBar> bar =
        levels > 0 ? std::optional(ColourBar(picture.style, levels, metrics)) : std::nullopt;
    const QList<LegendEntry> entries = legend(roughly);
    const QList<QRectF> places = flowLegend(entries, metrics, page.width());
    if (std::ranges::any_of(places,
                            [&](const QRectF& place) { return place.right() > page.width(); })) {
        refuseCrampedPage();
    }
    const double legendHeight =
        places.isEmpty() ? 0 : places.back().bottom() + metrics.height() / 4;
    QMarginsF margins(0, metrics.height() / 2, bar ? bar->width() : metrics.height() / 2,
                      MapAxes::bottomMargin(metrics) + legendHeight);
    // The labels depend on the frame, and the frame on their width.
    Camera camera = cameraWithin(page.marginsRemoved(margins).size());
    for (int round = 0; round < 3; ++round) {
        margins.setLeft(
            std::max(margins.left(), MapAxes(projection, camera, metrics).leftMargin()));
        camera = cameraWithin(page.marginsRemoved(margins).size());
    }
    const QPointF origin = page.marginsRemoved(margins).center() - camera.screen().center();
    painter.translate(origin);
    const QRectF paper = page.translated(-origin);

    paintClipped(painter, camera.screen(), [&] { paintLayers(painter, camera); });
    MapAxes(projection, camera, metrics).paint(painter, paper, theme);
    const Qt::Alignment barSide = freeSideFor(picture.scene, camera, metrics.height());
    paintScaleBar(painter, projection, camera, theme, 0.6, barSide);
    if (content_.inset) {
        const MapInset inset(*content_.inset, picture.scene, camera,
                             scaleBarRoom(camera, metrics.height(), barSide));
        inset.paint(painter, projection, theme,
                    [&](const Camera& close) { paintLayers(painter, close); });
    }
    if (bar) {
        bar->paint(painter, camera.screen());
    }
    paintLegendAtBottom(painter,
                        {paper.left(), 0, paper.width(), camera.size.height() + margins.bottom()},
                        entries, theme.ink);
}

void MapFigure::paintLayers(QPainter& painter, const Camera& camera) {
    const Picture& picture = content_.picture;
    for (const auto& layer : allLayers()) {
        if (!content_.layers.contains(layer->id()) || layer->isBlank(picture, camera)) {
            continue;
        }
        painter.save();
        painter.setOpacity(content_.layers[layer->id()]);
        if (layer->printedVertices(picture, camera) <= kMostVectorVertices) {
            layer->print({painter, camera, picture, rasters_, stop_});
        } else {
            Camera fine = camera;
            fine.pixelRatio = unit_ * dpi_ / 72;
            QImage image = blankImage(fine);
            QPainter onImage(&image);
            onImage.setRenderHint(QPainter::Antialiasing);
            layer->paint({onImage, fine, picture, rasters_, stop_, &image});
            onImage.end();
            image.setDevicePixelRatio(1);
            painter.setRenderHint(QPainter::SmoothPixmapTransform);
            painter.drawImage(QRectF(QPointF(), QSizeF(image.size()) / fine.pixelRatio), image);
            imageLayers_.push_back(layer->title());
        }
        painter.restore();
    }
    painter.save();
    LabelLayer(content_.layers).print({painter, camera, picture, rasters_, stop_});
    painter.restore();
    imageLayers_.removeDuplicates();
}

QHash<QString, double> layersNamed(const QStringList& names) {
    QHash<QString, QStringList> meanings{{"cells", {"interior", "exterior", "boundary"}},
                                         {"region", {"outline"}}};
    for (const auto& layer : allLayers()) {
        meanings[layer->id()].push_back(layer->id());
    }
    QHash<QString, double> layers;
    for (const QString& name : names) {
        if (!meanings.contains(name)) {
            QStringList known = meanings.keys();
            known.sort();
            throw OptionError(Message::tr("there is no layer \"%1\"; choose among %2")
                                  .with(name.toStdString(), known.join(", ").toStdString()));
        }
        for (const QString& id : meanings[name]) {
            layers[id] = 1;
        }
    }
    return layers;
}

} // namespace quadcover
