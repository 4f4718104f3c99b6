#include "ui/jobs/scene_model.h"

namespace quadcover {

SceneModel::SceneModel() {
    connect(&document_, &Document::changed, this, &SceneModel::followDocument);
    connect(&document_, &Document::selectionChanged, this, &SceneModel::followSelection);
    connect(&analysis_, &Analysis::changed, this, [this] {
        playback_.setRun(analysis_.chosen());
        emit pictureChanged();
    });
    // Playback needs the cells, which would make way for the zones.
    const auto followZones = [this] {
        appearance_.setHasZones(planning_.zones() != nullptr && playback_.isFinished());
        emit pictureChanged();
    };
    connect(&planning_, &Planning::zonesChanged, this, followZones);
    connect(&playback_, &Playback::changed, this, followZones);
    connect(&appearance_, &Appearance::changed, this, [this] {
        if (Options options = analysis_.options(); options.levels != appearance_.style().levels) {
            options.levels = appearance_.style().levels;
            analysis_.setOptions(options);
        }
        emit pictureChanged();
    });
    followDocument(true);
}

Picture SceneModel::picture() const {
    return {
        scene_,     analysis_.exact(), playback_.run(), playback_.playhead(), appearance_.style(),
        selection_, planning_.zones()};
}

void SceneModel::followDocument(bool isNewScene) {
    const Content& content = document_.content();
    // The map never shifts under a drag.
    const bool isNewRegion = !document_.isPreviewing() &&
                             std::exchange(settledRegion_, content.region) != content.region;
    // The world map can show any region, so what is drawn on it stays where it was drawn.
    const bool outgrowsChart = isNewRegion &&
                               scene_.projection.kind() == MapProjection::Kind::Chart &&
                               !scene_.projection.suits(content.surface, *content.region);
    if (isNewScene || outgrowsChart) {
        startMap(bestProjectionFor(content), isNewScene);
        return;
    }
    scene_.update(content);
    analysis_.setScene(scene_);
    planning_.setScene(scene_, content.districts, false);
}

void SceneModel::setProjection(const MapProjection& projection) {
    if (projection != scene_.projection) {
        startMap(projection, false);
    }
}

void SceneModel::startMap(const MapProjection& projection, bool isNewScene) {
    scene_.reproject(document_.content(), projection);
    inspection_.clear();
    playback_.finish();
    analysis_.forget();
    analysis_.setScene(scene_);
    planning_.setScene(scene_, document_.content().districts, true);
    emit mapChanged(isNewScene);
}

void SceneModel::followSelection() {
    const Selection& selection = document_.selection();
    selection_ = selection.empty() ? nullptr : std::make_shared<Selection>(selection);
    emit pictureChanged();
}

} // namespace quadcover
