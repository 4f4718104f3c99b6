#include "ui/files/project_state.h"

#include "ui/map/layers/saved_view.h"

#include <QJsonArray>

namespace quadcover {
namespace {

/// The map's own coordinates depend on its projection, so the view is kept in the scene's.
QJsonObject viewJson(const Workspace& space) {
    const Camera& camera = space.canvas.camera();
    const MapProjection& projection = space.model.projection();
    const Point centre = projection.toScene(camera.centre);
    QJsonObject view = appearanceJson(space.model.appearance());
    view["centre"] = QJsonArray{centre.x, centre.y};
    view["height"] = camera.size.height() / camera.scale * projection.trueScale(camera.centre);
    view["zones"] = space.model.planning().zoneField();
    if (const QJsonObject& placing = space.model.planning().placeSettings(); !placing.isEmpty()) {
        view["place"] = placing;
    }
    if (const SensorFilter& filter = space.table.sensors().filter(); filter.isSet()) {
        view["filter"] = QJsonObject{{"column", filter.column}, {"value", filter.value}};
    }
    return view;
}

} // namespace

Project WindowState::project() const {
    return {loadedSceneOf(content), switchesOf(content), content.title.toStdString(), options,
            view};
}

bool WindowState::hasSameScene(const WindowState& other) const {
    const auto same = [](const auto& a, const auto& b) { return a == b || *a == *b; };
    return content.surface == other.content.surface && content.demand == other.content.demand &&
           content.candidates == other.content.candidates &&
           same(content.region, other.content.region) &&
           same(content.sensors, other.content.sensors) &&
           (content.districts == other.content.districts ||
            content.districts->all == other.content.districts->all);
}

bool WindowState::hasSameSettings(const WindowState& other) const {
    return options == other.options &&
           std::ranges::all_of(std::array{"layers", "colouring", "zones"},
                               [&](const char* key) { return view[key] == other.view[key]; });
}

WindowState stateOf(const Workspace& space) {
    if (const auto& before = space.lesson.saved()) {
        QJsonObject view = before->appearance;
        view["zones"] = before->zoneField;
        return {before->content, before->options, view};
    }
    return {space.model.document().settled(), space.model.analysis().options(), viewJson(space)};
}

WindowState stateOf(Project project) {
    return {
        contentOf(std::move(project.content), QString::fromStdString(project.title), project.isOn),
        project.options, project.view};
}

void restore(const WindowState& state, const Workspace& space) {
    Options options = state.options;
    options.levels = std::clamp(options.levels, 2, MapStyle::kMostLevels);
    space.model.document().reset(state.content);
    space.model.analysis().setOptions(options);
    space.model.appearance().set(&MapStyle::levels, options.levels);
    restoreView(state.view, space);
}

void restoreView(const QJsonObject& view, const Workspace& space) {
    restoreAppearance(view, space.model.appearance());
    space.model.planning().setZoneField(view["zones"].toString());
    space.model.planning().setPlaceSettings(view["place"].toObject());
    space.table.sensors().setFilter(
        {view["filter"]["column"].toInt(-1), view["filter"]["value"].toString()});
    const MapProjection& projection = space.model.projection();
    const Disk seen{{view["centre"][0].toDouble(), view["centre"][1].toDouble()},
                    view["height"].toDouble()};
    if (isUsable(seen, space.model.document().surface())) {
        const Point centre = projection.toMap(seen.centre);
        const double reach = seen.radius / projection.trueScale(centre) / 2;
        // A narrower view would be lost in the rounding of its centre.
        constexpr double kLeastRelativeReach = 1e-13;
        constexpr double kLeastCoordinate = 1e-140;
        if (reach > kLeastRelativeReach *
                        std::max({std::abs(centre.x), std::abs(centre.y), kLeastCoordinate}) &&
            reach < 1e150) {
            space.canvas.showHeight(centre, 2 * reach);
        }
    }
}

} // namespace quadcover
