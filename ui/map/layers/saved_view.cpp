#include "ui/map/layers/saved_view.h"

#include "ui/map/layers/layer.h"

#include <algorithm>

namespace quadcover {

LeafColouring colouringNamed(const QString& name) {
    return static_cast<LeafColouring>(std::max<qsizetype>(0, colouringNames().indexOf(name)));
}

QJsonObject appearanceJson(const Appearance& appearance) {
    QJsonObject layers;
    for (const auto& layer : allLayers()) {
        const LayerState state = appearance.layer(layer->id());
        layers[layer->id()] = QJsonObject{{"visible", state.isVisible}, {"opacity", state.opacity}};
    }
    return {{"layers", layers},
            {"colouring", colouringNames().at(static_cast<int>(appearance.style().colouring))}};
}

void restoreAppearance(const QJsonObject& view, Appearance& appearance) {
    for (const auto& layer : allLayers()) {
        const QJsonObject saved = view["layers"].toObject().value(layer->id()).toObject();
        const LayerState usual = layer->initialState();
        appearance.setLayer(layer->id(),
                            {saved["visible"].toBool(usual.isVisible),
                             std::clamp(saved["opacity"].toDouble(usual.opacity), 0.05, 1.0)});
    }
    appearance.set(&MapStyle::colouring, colouringNamed(view["colouring"].toString()));
}

} // namespace quadcover
