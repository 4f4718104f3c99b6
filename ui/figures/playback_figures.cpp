#include "ui/figures/playback_figures.h"

#include "core/base/message.h"
#include "ui/jobs/playback.h"
#include "ui/style/readouts.h"

namespace quadcover {

std::vector<Figure> playbackFigures(MapFigure& map, const std::shared_ptr<const Run>& run,
                                    const Page& page, int cellFrames) {
    Playback playback;
    playback.setRun(run);
    playback.setByLevels(cellFrames == 0);
    if (playback.length() == 0) {
        throw OptionError(Message::tr("there is nothing to play back; choose an epsilon that makes "
                                      "fewer than three million cells")
                              .text());
    }
    map.showRoots();
    constexpr int kFramesWithoutLevels = 20;
    const int usual = playback.hasTree() ? playback.length() : kFramesWithoutLevels;
    const int frames = std::min(cellFrames == 0 ? usual : cellFrames, playback.length());
    std::vector<Figure> figures;
    for (int frame = 1; frame <= frames; ++frame) {
        playback.seek(static_cast<int>(std::int64_t{playback.length()} * frame / frames));
        const QString total = Readouts::area(playback.runningTotal(), run->coverage.regionArea,
                                             run->scene.projection.isEarth());
        const QString ofTree =
            cellFrames == 0
                ? Layer::tr("Level %L1: %2 so far").arg(frame - 1).arg(total)
                : Layer::tr("Cell %L1: %2 so far").arg((playback.position() + 1) / 2).arg(total);
        const QString step = playback.hasTree() ? ofTree : Layer::tr("So far: %1").arg(total);
        figures.push_back({page, map.painting(playback.playhead())});
        figures.back().page.title = page.title.isEmpty() ? step : page.title + '\n' + step;
    }
    return figures;
}

} // namespace quadcover
