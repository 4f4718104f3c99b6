#pragma once

#include "ui/document/document.h"
#include "ui/model/inspection.h"
#include "ui/model/picture.h"
#include "ui/model/planning.h"

namespace quadcover {

/// The state behind one window, wired so that data flows one way: from the document to a snapshot,
/// to the analysis, to playback and inspection. Widgets read it and listen to it.
class Workbench : public QObject {
    Q_OBJECT

public:
    Workbench();

    [[nodiscard]] Document& document() { return document_; }
    [[nodiscard]] Appearance& appearance() { return appearance_; }
    [[nodiscard]] Analysis& analysis() { return analysis_; }
    [[nodiscard]] Playback& playback() { return playback_; }
    [[nodiscard]] Inspection& inspection() { return inspection_; }

    [[nodiscard]] Planning& planning() { return planning_; }
    [[nodiscard]] const Snapshot& scene() const { return scene_; }
    [[nodiscard]] const Projection& projection() const { return scene_.projection; }
    [[nodiscard]] Picture picture() const;

signals:
    void pictureChanged();
    /// The map's coordinates have a new meaning, so the view must be fitted again.
    void mapChanged();

private:
    void followDocument(bool isNewScene);
    void followSelection();

    Document document_;
    Snapshot scene_;
    std::shared_ptr<const Region> settledRegion_;
    std::shared_ptr<const Selection> selection_;
    Appearance appearance_;
    Analysis analysis_;
    Planning planning_;
    Playback playback_;
    Inspection inspection_{playback_};
};

} // namespace quadcover
