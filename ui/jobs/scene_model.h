#pragma once

#include "ui/document/document.h"
#include "ui/jobs/inspection.h"
#include "ui/jobs/land_chooser.h"
#include "ui/jobs/picture.h"
#include "ui/jobs/planning.h"

namespace quadcover {

/// The state behind one window, wired so that data flows one way: from the document to a snapshot,
/// to the analysis, to playback and inspection. Widgets read it and listen to it.
class SceneModel : public QObject {
    Q_OBJECT

public:
    SceneModel();

    [[nodiscard]] Document& document() { return document_; }
    [[nodiscard]] Appearance& appearance() { return appearance_; }
    [[nodiscard]] Analysis& analysis() { return analysis_; }
    [[nodiscard]] Playback& playback() { return playback_; }
    [[nodiscard]] Inspection& inspection() { return inspection_; }

    [[nodiscard]] Planning& planning() { return planning_; }
    [[nodiscard]] LandChooser& land() { return land_; }
    [[nodiscard]] const Snapshot& scene() const { return scene_; }
    [[nodiscard]] const MapProjection& projection() const { return scene_.projection; }
    [[nodiscard]] Picture picture() const;

    /// Shows the same scene on another map of the earth.
    void setProjection(const MapProjection& projection);

signals:
    void pictureChanged();
    /// The map's coordinates have a new meaning: for a new scene, or for the same in another
    /// projection.
    void mapChanged(bool isNewScene);

private:
    void followDocument(bool isNewScene);
    void followSelection();
    void startMap(const MapProjection& projection, bool isNewScene);

    Document document_;
    Snapshot scene_;
    std::shared_ptr<const Region> settledRegion_;
    std::shared_ptr<const Selection> selection_;
    Appearance appearance_;
    Analysis analysis_;
    Planning planning_;
    Playback playback_;
    Inspection inspection_{playback_};
    LandChooser land_{document_};
};

} // namespace quadcover
