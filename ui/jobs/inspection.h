#pragma once

#include "core/inspection/cell_details.h"
#include "ui/jobs/playback.h"

namespace quadcover {

/// The cell under study: the one that was clicked, or the one that playback has in hand.
class Inspection : public QObject {
    Q_OBJECT

public:
    struct Subject {
        std::shared_ptr<const Run> run;
        CellRef cell;
        CellDetails report;
    };

    explicit Inspection(const Playback& playback);

    /// Follows whichever cell shows at this place of the scene, through edits too.
    void inspectAt(Point inScene);
    void clear();

    /// Null while there is none.
    [[nodiscard]] const std::shared_ptr<const Subject>& subject() const { return subject_; }
    [[nodiscard]] bool isPinned() const { return pin_.has_value(); }
    [[nodiscard]] bool isBusy() const { return job_.isBusy(); }

signals:
    void changed();
    /// The user has asked about a cell.
    void pinned();

private:
    void refresh();

    const Playback& playback_;
    Playhead playhead_;
    std::optional<Point> pin_;
    std::shared_ptr<const Subject> subject_;
    LatestJob job_{std::chrono::milliseconds(100)};
};

/// The deepest classified cell that shows at a place of the scene.
[[nodiscard]] std::optional<CellRef> cellAt(const Run& run, const Playhead& playhead,
                                            Point inScene);

} // namespace quadcover
