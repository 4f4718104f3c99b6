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
    const bool isNewMap =
        isNewScene || (isNewRegion && !scene_.projection.suits(content.surface, *content.region));
    if (isNewMap) {
        scene_.reproject(content);
        inspection_.clear();
        playback_.finish();
        analysis_.forget();
    } else {
        scene_.update(content);
    }
    analysis_.setScene(scene_);
    planning_.setScene(scene_, content.districts, isNewMap);
    if (isNewMap) {
        emit mapChanged();
    }
}

void SceneModel::followSelection() {
    const Selection& selection = document_.selection();
    selection_ = selection.empty() ? nullptr : std::make_shared<Selection>(selection);
    emit pictureChanged();
}

} // namespace quadcover
