#include "ui/jobs/inspection.h"

namespace quadcover {

std::optional<CellRef> cellAt(const Run& run, const Playhead& playhead, Point inScene) {
    for (std::size_t i = 0; i < run.trees.size(); ++i) {
        // The roots of neighbouring sheets overlap, and each counts within its extent alone.
        if (run.trees.size() > 1 && !(*run.sheets)[i].region->extentContains(inScene)) {
            continue;
        }
        const CellTree& tree = run.trees[i];
        const Point point = tree.chart->toSheet(inScene);
        CellTree::Place place{0, tree.root, 0};
        while (!tree.isLeaf(place.index) && playhead.isSplit({i, place.index}, place.depth)) {
            place = tree.child(place, place.box.quadrantOf(point));
        }
        if (tree.root.contains(point) && playhead.isClassified({i, place.index}, place.depth)) {
            return CellRef{i, place.index};
        }
    }
    return std::nullopt;
}

Inspection::Inspection(const Playback& playback) : playback_(playback) {
    connect(&playback, &Playback::changed, this, [this] {
        const Playhead playhead = playback_.playhead();
        if (playhead.mode == Playhead::Mode::Cells && playhead != playhead_) {
            pin_.reset();
        }
        playhead_ = playhead;
        refresh();
    });
}

void Inspection::inspectAt(Point inScene) {
    pin_ = inScene;
    refresh();
    emit pinned();
}

void Inspection::clear() {
    pin_.reset();
    refresh();
}

void Inspection::refresh() {
    const std::shared_ptr<const Run>& run = playback_.run();
    std::optional<CellRef> cell;
    if (pin_ && run) {
        cell = cellAt(*run, playhead_, *pin_);
    } else if (playhead_.mode == Playhead::Mode::Cells && playhead_.stepsOfCell > 0) {
        cell = playhead_.cell;
    }
    if (!cell) {
        job_.cancel();
        if (std::exchange(subject_, nullptr)) {
            emit changed();
        }
        return;
    }
    job_.start([this, run, cell = *cell](const std::stop_token& stop) {
        const auto subject = std::make_shared<Subject>(
            Subject{run, cell, inspectCell(*run, cell.tree, cell.node, {stop})});
        return [this, subject] {
            subject_ = subject;
            emit changed();
        };
    });
}

} // namespace quadcover
