#include "ui/map/layers/layer.h"

namespace quadcover {

std::unique_ptr<Layer> basemapLayer();
std::unique_ptr<Layer> regionLayer();
std::unique_ptr<Layer> gridLayer();
std::unique_ptr<Layer> gapsLayer();
std::unique_ptr<Layer> heatmapLayer();
std::unique_ptr<Layer> demandLayer();
std::unique_ptr<Layer> cellLayer(CellKind kind);
std::unique_ptr<Layer> sketchLayer();
std::unique_ptr<Layer> samplesLayer();
std::unique_ptr<Layer> outlineLayer();
std::unique_ptr<Layer> candidatesLayer();
std::unique_ptr<Layer> sensorsLayer();
std::unique_ptr<Layer> namesLayer();
std::unique_ptr<Layer> uniqueCoverageLayer();
std::unique_ptr<Layer> zonesLayer();

const std::vector<std::shared_ptr<const Layer>>& allLayers() {
    static const auto kLayers = [] {
        std::vector<std::shared_ptr<const Layer>> layers;
        layers.push_back(basemapLayer());
        layers.push_back(gridLayer());
        layers.push_back(regionLayer());
        layers.push_back(zonesLayer());
        layers.push_back(heatmapLayer());
        layers.push_back(demandLayer());
        layers.push_back(gapsLayer());

        layers.push_back(cellLayer(CellKind::Exterior));
        layers.push_back(cellLayer(CellKind::Interior));
        layers.push_back(cellLayer(CellKind::Boundary));
        layers.push_back(uniqueCoverageLayer());
        layers.push_back(sketchLayer());
        layers.push_back(samplesLayer());
        layers.push_back(outlineLayer());
        layers.push_back(candidatesLayer());
        layers.push_back(sensorsLayer());
        layers.push_back(namesLayer());
        return layers;
    }();
    return kLayers;
}

void PaintContext::paintPixels(const std::function<void(QImage&)>& fill) const {
    if (ownImage != nullptr) {
        fill(*ownImage);
        return;
    }
    QImage image = blankImage(camera);
    fill(image);
    painter.drawImage(camera.screen(), image);
}

Box PaintContext::windowOfArea(double margin) const {
    const QRectF pixels = area();
    const QPointF more(margin, margin);
    return boundsOf(std::array{camera.toMap(pixels.topLeft() / camera.pixelRatio - more),
                               camera.toMap(pixels.bottomRight() / camera.pixelRatio + more)});
}

void resetLayers(Appearance& appearance) {
    for (const auto& layer : allLayers()) {
        appearance.setLayer(layer->id(), layer->initialState());
    }
}

LayerState Layer::shownState(const Appearance& appearance) const {
    const LayerState chosen = appearance.layer(id_);
    const double factor = appearance.showsZones() ? opacityOverZones() : 1;
    return factor > 0 ? LayerState{chosen.isVisible, factor * chosen.opacity}
                      : LayerState{false, chosen.opacity};
}

QHash<QString, double> shownOpacities(const Appearance& appearance) {
    QHash<QString, double> opacities;
    for (const auto& layer : allLayers()) {
        if (const LayerState state = layer->shownState(appearance); state.isVisible) {
            opacities[layer->id()] = state.opacity;
        }
    }
    return opacities;
}

RunDetail runDetailFor(const QHash<QString, double>& layers, LeafColouring colouring) {
    if (layers.contains("samples") ||
        (layers.contains("boundary") && colouring == LeafColouring::BySamples)) {
        return RunDetail::Samples;
    }
    const bool showsRun = std::ranges::any_of(allLayers(), [&](const auto& layer) {
        return layer->inputs().run && layers.contains(layer->id());
    });
    return showsRun ? RunDetail::Cells : RunDetail::None;
}

} // namespace quadcover
