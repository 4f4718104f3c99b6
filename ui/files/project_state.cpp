#include "ui/files/project_state.h"

#include <QJsonArray>

namespace quadcover {
namespace {

QStringList colouringNames() {
    return {"plain", "rule", "samples"};
}

/// The map's own coordinates depend on its projection, so the view is kept in the scene's.
QJsonObject viewJson(const Workspace& space) {
    const Camera& camera = space.canvas.camera();
    const Projection& projection = space.bench.projection();
    const Appearance& appearance = space.bench.appearance();
    QJsonObject layers;
    for (const auto& layer : allLayers()) {
        const LayerState state = appearance.layer(layer->id());
        layers[layer->id()] = QJsonObject{{"visible", state.isVisible}, {"opacity", state.opacity}};
    }
    const Point centre = projection.toScene(camera.centre);
    return {{"centre", QJsonArray{centre.x, centre.y}},
            {"height", camera.size.height() / camera.scale * projection.groundScale(camera.centre)},
            {"layers", layers},
            {"colouring", colouringNames().at(static_cast<int>(appearance.style().colouring))}};
}

void restoreView(const QJsonObject& view, const Workspace& space) {
    Appearance& appearance = space.bench.appearance();
    for (const auto& layer : allLayers()) {
        const QJsonObject saved = view["layers"].toObject().value(layer->id()).toObject();
        const LayerState usual = layer->initialState();
        appearance.setLayer(layer->id(),
                            {saved["visible"].toBool(usual.isVisible),
                             std::clamp(saved["opacity"].toDouble(usual.opacity), 0.05, 1.0)});
    }
    appearance.set(&MapStyle::colouring,
                   static_cast<LeafColouring>(std::max<qsizetype>(
                       0, colouringNames().indexOf(view["colouring"].toString()))));

    const Projection& projection = space.bench.projection();
    const Disk seen{{view["centre"][0].toDouble(), view["centre"][1].toDouble()},
                    view["height"].toDouble()};
    if (isUsable(seen, space.bench.document().surface())) {
        const Point centre = projection.toMap(seen.centre);
        const double reach = seen.radius / projection.groundScale(centre) / 2;
        if (reach > 1e-13 * std::max({std::abs(centre.x), std::abs(centre.y), 1e-140}) &&
            reach < 1e150) {
            space.canvas.showHeight(centre, 2 * reach);
        }
    }
}

} // namespace

Project WindowState::project() const {
    Project project{.content = {{content.surface, *content.region}},
                    .title = content.title.toStdString(),
                    .options = options,
                    .view = view};
    std::ranges::transform(content.detailColumns, std::back_inserter(project.content.detailColumns),
                           &QString::toStdString);
    for (const Sensor& sensor : *content.sensors) {
        project.content.scene.disks.push_back(sensor.disk);
        project.content.sensorNames.push_back(sensor.name.toStdString());
        project.content.sensorDetails.push_back(sensor.details.toStdString());
        project.isOn.push_back(sensor.isOn);
    }
    return project;
}

WindowState stateOf(const Workspace& space) {
    if (const auto& before = space.lesson.saved()) {
        return {before->content, before->options, {}};
    }
    return {space.bench.document().settled(), space.bench.analysis().options(), viewJson(space)};
}

WindowState stateOf(Project project) {
    return {
        contentOf(std::move(project.content), QString::fromStdString(project.title), project.isOn),
        project.options, project.view};
}

void restore(const WindowState& state, const Workspace& space) {
    Options options = state.options;
    options.levels = std::clamp(options.levels, 2, MapStyle::kMostLevels);
    space.bench.document().reset(state.content);
    space.bench.analysis().setOptions(options);
    space.bench.appearance().set(&MapStyle::levels, options.levels);
    restoreView(state.view, space);
}

} // namespace quadcover
